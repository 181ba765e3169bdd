const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { allTexts, citations } = require("../../src/build/texts");
const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");
const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { newDesign } = require("../../src/checking/newDesign");
const { explain } = require("../../src/explain/explanation");
const { paragraphs } = require("../../src/explain/text");
const { RULES } = require("../../src/generated/program");
const ec5 = require("../../src");
const { useLanguage } = require("../../src/language");
const { FINNISH } = require("../../src/language/finnish");
const { EXAMPLES } = require("../../src/project/examples");
const { projectSheets } = require("../../src/project/projectSheets");
const { solve } = require("../../src/project/solve");
const { KEY_MARK, keyName, wordByWord } = require("../../src/rules/kit/text");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { FRAME_KEYS, frameExamples } = require("../../src/workbook/frameExamples");
const { frameSheet } = require("../../src/workbook/frameSheet");
const { portableSheets } = require("../../src/xlsx/portable");
const { DIST } = require("../support/addIn");
const { englishIn, shownOn } = require("../support/english");
const { example } = require("../support/projects");

const texts = Object.values(allTexts()).flat();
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
    /FALSE|SUPERSEDED|NAME|CHECK INPUT|LASKE|KUMOTTU|EPÄTOSI|ITSEISARVO|NELI|JUURI|PUUTTUU|VIITTAUS|VALUES|ARVOT|CHECK|INPUT|TEVIRHE/;
  const lost = texts
    .filter((text) => !text.startsWith(KEY_MARK))
    .flatMap((text) => {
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

describe("no English is left", () => {
  test("the search for it finds a verdict, a word, a key and a sentence", () => {
    const found = englishIn([
      "FAIL",
      "1,15·permanent",
      "spacing on tyhjä",
      "The sheet",
      "pysyvä (permanent), l_support",
    ]);
    expect(found.map((text) => text.split(":")[0])).toEqual(["fail", "permanent", "spacing", "the", "sheet"]);
  });

  test("on any calculation sheet, its analysis, its schedule or its tables, whatever its verdict", () => {
    const requests = TEMPLATE_RULES.flatMap(({ sheet: { id } }) => [
      { id },
      { id, inputs: newDesign(id) },
      { id, schedule: true },
    ]);
    const sheets = portableSheets([
      ...requests,
      { id: "beam", inputs: { h: 180, floor: "yes", fire: "yes" } },
    ]);
    // An analysis prints its formulas on one level, with the commas of their subscripts.
    const texts = sheets.flatMap((sheet) =>
      shownOn(sheet, sheet.aside ? Infinity : undefined).map((text) => text.replace(/_[\w,]+/g, "_")),
    );
    expect(englishIn(texts)).toEqual([]);
    expect(texts).toEqual(expect.arrayContaining(["HYLÄTTY", "pysyvä", "tasainen", "jako"]));
    expect(texts.filter((text) => /\d\.\d+·|[=:] \d+\.\d+( |$)/.test(text))).toEqual([]);
  });

  test("on the sheets of a project or a plane frame, but for the names of the worksheets", () => {
    const sheets = EXAMPLES.flatMap((id) =>
      projectSheets(solve(example(id)), [], dataSheet()).groups.map(([sheet]) => sheet),
    );
    const names = new RegExp(
      `(?<![(] ?|heavy )\\b(${sheets
        .map(({ name }) => name)
        .sort((a, b) => b.length - a.length)
        .join("|")})\\b`,
      "g",
    );
    const frames = frameExamples().map((frame) =>
      frameSheet(frame, "kehä", "EC5", 13, { mapping: { value: "" } }),
    );
    expect(
      englishIn(
        [...sheets, ...frames].flatMap((sheet) => shownOn(sheet)).map((text) => text.replace(names, "")),
      ),
    ).toEqual([]);
  });

  test("in a function's working, or in its help", () => {
    const workings = FUNCTION_RULES.flatMap((rule) =>
      paragraphs(
        explain(
          rule,
          Object.fromEntries(rule.worksheet.example.map((value, i) => [rule.parameters[i].key, value])),
        ),
      ).map(({ runs }) => runs.map(({ text, shift }) => (shift ? "_" : text)).join("")),
    );
    const { functions } = JSON.parse(readFileSync(join(DIST, "functions.fi.json"), "utf8"));
    const help = functions.flatMap(({ description, parameters }) => [
      description,
      ...parameters.flatMap(({ name, description: own }) => [name, own]),
    ]);
    expect(englishIn([...workings, ...help])).toEqual([]);
    expect(help.filter((text) => text.length > 1024)).toEqual([]);
  });

  test("in the message about any input that is left blank", () => {
    const messages = TEMPLATE_RULES.flatMap(({ sheet: { id }, parameters }) =>
      check(id, Object.fromEntries(parameters.map(({ key }) => [key, ""]))).problems.map(
        ({ message }) => message,
      ),
    );
    expect([messages.length > 700, englishIn(messages)]).toEqual([true, []]);
  });
});

test("a frame's tables take the Finnish that is shown over their words", () => {
  const solved = (tables) => ADD_IN_ONLY.FRAMEREACTIONS.spill(Object.values(tables));
  for (const { tables } of frameExamples()) {
    const retyped = Object.entries(tables).map(([name, rows]) => [
      name,
      rows.map((row) => row.map((cell) => (FRAME_KEYS.includes(cell) ? keyName(cell) : cell))),
    ]);
    expect(solved(Object.fromEntries(retyped))).toEqual(solved(tables));
  }
});

test("a message is in Finnish, with a decimal comma", () => {
  expect(() => ec5.screwPullOut(14.5, 175, 390)).toThrow(
    /^d on 14,5, mutta sen on oltava luku väliltä 6…12 mm\. .* Ks\. EN 1995-1-1/,
  );
  expect(() => ec5.kMod("C24", 1, "x")).toThrow("pysyvä (permanent), pitkäaikainen (long)");
  expect(check("simple-beam", { g_area: "0,75" }).inputs.g_area).toBe(0.75);
});

test("the ribbon has a Finnish text for each of its own", () => {
  const strings = readFileSync(join(DIST, "manifest.xml"), "utf8").match(/<bt:String [^>]*\/>/g);
  expect(strings.map((string) => /id="(.*?)"/.exec(string)[1])).toEqual([
    "Functions.Namespace",
    "Product.Name",
  ]);
});
