/** What makes a calculation sheet easier to work on. */
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { inShownOrder } = require("../../src/checking/inputOrder");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { templateSheets } = require("../../src/workbook/templateSheets");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { calculate, calculator } = require("../support/calculate");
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

test.each([
  // It carries 0.8·1.052·24·1.944 = 39.28 kNm.
  [19.64, /: 0.5$/, "OK"],
  [39.33, /: 1.01$/, "FAIL"],
])(
  "beside it stands the utilisation, which never reads 1 where it fails: %s kNm",
  async (M_y_d, text, verdict) => {
    await insertSheet(
      {
        id: "member",
        inputs: { b: 90, h: 360, l_ef: 100, M_y_d, M_z_d: 0, N_c_d: 0, V_z_d: 0, basis: "FI" },
      },
      true,
    );
    const sheet = host.sheet("member");
    const { top, left } = sheet.names.get("verdict");
    const value = calculator(host);
    expect([value(sheet, top, left), value(sheet, top, left + 1)]).toEqual([
      verdict,
      expect.stringMatching(text),
    ]);
  },
);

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
