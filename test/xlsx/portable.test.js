const { tokenize } = require("@borgar/fx");
const { strFromU8, unzipSync } = require("fflate");
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { calculationSheets } = require("../../src/workbook/calculationSheet");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { address, cellsOf } = require("../../src/workbook/model");
const { viewsOf } = require("../../src/project/storedProject");
const { cellNames, freeSheetName } = require("../../src/workbook/names");
const { portableWorkbook } = require("../../src/xlsx/portable");

const IDS = TEMPLATE_RULES.map(({ sheet }) => sheet.id);

/** Functions that Excel 2016 and LibreOffice both have. */
const PORTABLE =
  "ABS ADDRESS AND ASIN ATAN CHOOSE COLUMN COS COUNT COUNTA COUNTIF DEGREES EXP FIND IF IFERROR INDEX INT ISERROR ISLOGICAL ISNUMBER LEN " +
  "LEFT LN LOG10 MATCH MAX MID MIN NA NOT OR PI RADIANS REPT ROUND ROW ROWS SIN SMALL SQRT SUBSTITUTE SUM SUMPRODUCT TAN TANH TRIM VALUE";

function expectPortable(formula) {
  const called = tokenize(formula).filter(({ type }) => type === "func");
  expect([called.filter(({ value }) => !PORTABLE.split(" ").includes(value)), formula.length < 8192]).toEqual(
    [[], true],
  );
}

test("a sign that XML cannot hold is replaced, in any text", async () => {
  const identification = { project: "A\uFFFE\uFFFF\uD83C 🏠" };
  const [view] = viewsOf(await portableWorkbook([{ id: "pin-joint", identification }]));
  expect(view.named("project").value).toBe("A\uFFFD\uFFFD\uFFFD 🏠");
});

test("keys become names that Excel accepts", () => {
  const names = cellNames(["h", "H", "r", "c", "R", "rc", "a1", "R2C3", "true", "n_40", "zeta1"]);
  expect([...names.values()]).toEqual([
    "h",
    "H_",
    "r_",
    "c_",
    "R__",
    "rc_",
    "a1_",
    "R2C3_",
    "true_",
    "n_40",
    "zeta1",
  ]);
  expect(freeSheetName("truss", ["TRUSS", "truss (2)"])).toBe("truss (3)");
});

test.each(IDS)(
  "%s: its formulas are portable and within Excel's limits, and only inputs are constants",
  (id) => {
    const [sheet, ...others] = calculationSheets({ id }, [], dataSheet());
    const inputs = new Set(sheet.validations.map((validation) => validation.address));
    const constants = [...inputs, sheet.names.get("rules_revision").replaceAll("$", "")];
    for (const { row, column, cell } of cellsOf(sheet)) {
      if (typeof cell.value === "number" && !cell.formula) expect(constants).toContain(address(row, column));
      if (cell.formula) expectPortable(cell.formula);
    }
    for (const { cell } of others.flatMap(cellsOf).filter(({ cell }) => cell.formula))
      expectPortable(cell.formula);
    expect(inputs.size).toBe(Object.keys(check(id).inputs).length);
  },
);

test("a sheet prints on A4, one page wide, under its title and project", async () => {
  const parts = unzipSync(await portableWorkbook([{ id: "simple-beam" }]));
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(
    /fitToPage="1".*paperSize="9".*fitToWidth="1" fitToHeight="0"/s,
  );
  expect(strFromU8(parts["xl/workbook.xml"])).toMatch(/Print_Titles"[^>]*>'simple-beam'!\$1:\$2</);
  expect(Object.keys(parts)).toContain("xl/media/image1.png");
});
