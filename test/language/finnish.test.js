const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { allTexts, citations } = require("../../src/build/texts");
const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { explain } = require("../../src/explain/explanation");
const { explanationText } = require("../../src/explain/text");
const { RULES } = require("../../src/generated/program");
const ec5 = require("../../src");
const { useLanguage } = require("../../src/language");
const { FINNISH } = require("../../src/language/finnish");
const { wordByWord } = require("../../src/rules/kit/text");
const { cellsOf } = require("../../src/workbook/model");
const { portableSheets } = require("../../src/xlsx/portable");
const { DIST } = require("../support/addIn");

const texts = Object.values(allTexts()).flat();
const ENGLISH =
  /(?<![\p{L}_-])(the|of|and|with|for|from|must|table|is|in|at|design|load)(?![\p{L}_:-]| \(| Excel)/u;
beforeEach(() => useLanguage("fi"));

test("every text is translated, and no translation is left over", () => {
  expect(texts.filter((text) => !FINNISH.get(text))).toEqual([]);
  const wanted = new Set(texts);
  expect([...FINNISH.keys()].filter((text) => !wanted.has(text))).toEqual([]);
});

test("a translation keeps its placeholders, symbols, function names and numbers", () => {
  const kept = (text) =>
    (text.replace(/(\d),(?=\d)/g, "$1.").match(/\{\d\}|\p{L}+_\w+|\b[A-Z]{5,}\b|\d+\.\d+/gu) ?? []).sort();
  const translated =
    /FALSE|SUPERSEDED|NAME|CHECK INPUT|LASKE|KUMOTTU|EPÄTOSI|ITSEISARVO|NELI|JUURI|PUUTTUU|VIITTAUS|VALUES|ARVOT/;
  const lost = texts.flatMap((text) => {
    const [english, finnish] = [kept(text), kept(FINNISH.get(text))].map((list) =>
      [...new Set(list.filter((item) => !translated.test(item)))].join(" "),
    );
    return english === finnish ? [] : [[text, english, finnish]];
  });
  expect(lost).toEqual([]);
});

test("no clause or unit keeps an English word", () => {
  const words = Object.values(RULES)
    .flatMap(citations)
    .map(wordByWord)
    .join(" ")
    .match(/(?<![\p{L}/])\p{Ll}{3,}/gu);
  expect([...new Set(words)].sort()).toEqual([
    "esimerkki",
    "kansallinen",
    "kuva",
    "kuvat",
    "liite",
    "luku",
    "min",
    "taulukko",
    "taulukot",
    "valinta",
    "vrt",
  ]);
});

test("no English is left in a sheet, a working or the functions' help", () => {
  const cells = portableSheets(
    TEMPLATE_RULES.flatMap(({ sheet: { id } }) => [{ id }, { id, schedule: true }]),
  )
    .filter(({ name }) => name !== "beam analysis")
    .flatMap(cellsOf)
    .map(
      ({ cell }) =>
        cell.runs?.map(({ text, shift }) => (shift ? "" : text)).join("") ?? `${cell.value ?? ""}`,
    );
  const workings = FUNCTION_RULES.flatMap((rule) =>
    explanationText(
      explain(
        rule,
        Object.fromEntries(rule.worksheet.example.map((value, i) => [rule.parameters[i].key, value])),
      ),
    ).split("\n"),
  );
  const { functions } = JSON.parse(readFileSync(join(DIST, "functions.fi.json"), "utf8"));
  const help = functions.flatMap(({ description, parameters }) => [
    description,
    ...parameters.map((parameter) => parameter.description),
  ]);
  // A key, such as "load duration", names a cell, a word or a table's column in both languages.
  const prose = [...cells, ...workings, ...help].map((text) =>
    text
      .replace(/\b((top )?load( duration| relief| \d)?|bolt in steel|d from 5|(held|imposed) in fire)\b/g, "")
      .replace(/^(at|from( \[mm\])?|(from \d+(; )?)+)$|P, from ja to|design tai characteristic.*/, ""),
  );
  expect([...new Set(prose.filter((text) => ENGLISH.test(text)))]).toEqual([]);
  expect(help.filter((text) => text.length > 1024)).toEqual([]);
});

test("a message is in Finnish, with a decimal comma", () => {
  expect(() => ec5.screwPullOut(14.5, 175, 390)).toThrow(
    /^d on 14,5, mutta sen on oltava luku väliltä 6…12 mm\. .* Ks\. EN 1995-1-1/,
  );
  expect(() => ec5.kMod("C24", 1, "x")).toThrow("permanent (pysyvä), long (pitkäaikainen)");
  expect(check("simple-beam", { g_area: "0,75" }).inputs.g_area).toBe(0.75);
});

test("the ribbon has a Finnish text for each of its own", () => {
  const strings = readFileSync(join(DIST, "manifest.xml"), "utf8").match(/<bt:String [^>]*\/>/g);
  expect(strings.map((string) => /id="(.*?)"/.exec(string)[1])).toEqual([
    "Functions.Namespace",
    "Product.Name",
  ]);
});
