/** What makes a calculation sheet easier to work on. */
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { inShownOrder } = require("../../src/checking/inputOrder");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { templateSheets } = require("../../src/workbook/templateSheets");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { calculate } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { useOfficeJs } = require("../support/officeJs");

let host;
useOfficeJs(() => host);
beforeEach(() => (host = new ExcelHost()));

test("the verdict is in the frozen rows, which leave room to type on a small screen", async () => {
  await insertSheet({ id: "simple-beam" }, true);
  const { frozen, names } = host.sheet("simple-beam");
  expect(frozen).toMatchObject({ top: 0, bottom: names.get("verdict").top });
  const heights = TEMPLATE_RULES.filter(({ sheet }) => sheet.id.includes("joint")).map(
    ({ sheet: { id } }) => {
      const [{ rows, frozen: kept }] = templateSheets({ id }, [], dataSheet());
      return rows.slice(0, kept.rows).reduce((sum, { height }) => sum + height, 0);
    },
  );
  // In points.
  expect(Math.max(...heights)).toBeLessThan(110);
});

test("a member's measures and loads come before its basis, and no input is lost", async () => {
  await insertSheet({ id: "simple-beam" }, true);
  const rows = ["grade", "L", "h", "q_area", "basis"].map(
    (key) => host.sheet("simple-beam").names.get(key).top,
  );
  expect(rows).toEqual(rows.toSorted((a, b) => a - b));
  const keysOf = (inputs) => inputs.map(({ key }) => key).sort();
  for (const { parameters } of TEMPLATE_RULES)
    expect(keysOf(inShownOrder(parameters))).toEqual(keysOf(parameters));
});

test("a deleted sheet of tables is named, and the grade is not blamed", async () => {
  await insertSheet({ id: "member" }, true);
  host.deleteSheet("EC5 data");
  expect(calculate(host)("member")).toMatchObject({
    verdict: "CHECK INPUT",
    problem: expect.stringMatching(/^The worksheet “EC5 data”.*has been deleted/),
  });
});
