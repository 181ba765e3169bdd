/** The beam as a workbook: written to a file, and inserted through Office.js. */
const { strFromU8, unzipSync } = require("fflate");
const { templateRule, workingOf } = require("../../../src/checking/catalogue");
const { useLanguage } = require("../../../src/language");
const { stepsNamed } = require("../../../src/compiler/working");
const { cellsOf } = require("../../../src/workbook/model");
const { portableSheets } = require("../../../src/xlsx/portable");
const { xlsxFile } = require("../../../src/xlsx/write");
const { insertSheet } = require("../../../taskpane/excel/insertSheet");
const { FULLEST } = require("../../support/beams");
const { ExcelHost } = require("../../support/excelHost");
const { useOfficeJs } = require("../../support/officeJs");

const sheets = portableSheets([{ id: "beam" }]);
const [sheet] = sheets;

test("it has at most 18,500 formulas, and prints every step that it lists", () => {
  expect(sheets.flatMap(cellsOf).filter(({ cell }) => cell.formula).length).toBeLessThanOrEqual(18_500);
  const { prints } = templateRule("beam").sheet;
  const rowOf = (key) => Number(sheet.names.get(key)?.match(/\d+/)[0]);
  expect(prints.filter((key) => stepsNamed(workingOf(templateRule("beam")), key).length === 0)).toEqual([]);
  expect(
    ["M_sag_d", "R_min_6", "w_fin", "u_net_right"].filter((key) => !(rowOf(key) <= sheet.print.rows)),
  ).toEqual([]);
});

test("it takes five pages in Finnish too", async () => {
  await useLanguage("fi");
  const [finnish] = portableSheets([{ id: "beam" }]);
  await useLanguage("en");
  expect([sheet, finnish].map(({ print }) => print.breaks.length + 1)).toEqual([5, 5]);
});

test("its file has four scatter charts of straight lines, over the analysis's cells, and no bitmap", async () => {
  const parts = unzipSync(await xlsxFile(sheets));
  const charts = Object.keys(parts)
    .filter((name) => /charts\/chart\d+\.xml$/.test(name))
    .map((name) => strFromU8(parts[name]));
  expect([charts.length, Object.keys(parts).filter((name) => name.includes("media"))]).toEqual([4, []]);
  for (const xml of charts) {
    const count = (pattern) => xml.match(pattern).length;
    expect([
      count(/<c:scatterChart>/g),
      count(/<c:smooth val="0"\/>/g),
      count(/<c:f>'beam analysis'!/g) / 2,
    ]).toEqual([1, ...Array(2).fill(count(/<c:ser>/g))]);
  }
});

describe("through Office.js", () => {
  let host;
  useOfficeJs(() => host);
  beforeEach(() => (host = new ExcelHost()));

  test("it comes with its analysis and its charts, in requests of under 5 MB", async () => {
    expect(await insertSheet({ id: "beam", inputs: FULLEST }, false)).toBe(
      "Inserted the sheet “beam” and its analysis “beam analysis”. Keep the two together.",
    );
    expect([host.largestRequest < 2e6, host.active.name]).toEqual([true, "beam"]);
    const { charts, images } = host.sheet("beam");
    const drawn = charts.map(({ series }) =>
      series.map(({ Name, x, y }) => [Name, x.sheet.name, x.address, y.address]),
    );
    expect(drawn).toEqual(
      sheet.charts.map(({ lines }) =>
        lines.map(({ name, x, y }) => [name, "beam analysis", x.range, y.range]),
      ),
    );
    expect([charts.map(({ values }) => values.ReversePlotOrder), images]).toEqual([
      [false, true, false, true],
      [],
    ]);
  });

  test("so does its schedule", async () => {
    expect(await insertSheet({ id: "beam", schedule: true }, true)).toBe(
      "Inserted the sheet “beam schedule”.",
    );
    expect(host.largestRequest).toBeLessThan(2e6);
  });
});
