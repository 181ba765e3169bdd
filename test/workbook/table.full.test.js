const { check } = require("../../src/checking/check");
const { VARIANTS } = require("../../src/generated/variants");
const { address } = require("../../src/workbook/model");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

describeWith(["LibreOffice"], "the table of screws in LibreOffice", () => {
  const { rows: screws } = VARIANTS["screw-selector"];
  const joint = { service_class: 3, t_1: 70, F_v_Ed: 0.8 };
  const own = { ...screws[3].inputs, f_head_k: 12, coating: "stainless" };
  const typed = (index, inputs) =>
    Object.fromEntries(Object.values(inputs).map((value, i) => [address(4 + index, 2 + i), value]));
  let rows, column;

  beforeAll(async () => {
    const file = await portableWorkbook([{ id: "screw-selector" }]);
    const added = { ...typed(screws.length, own), ...typed(screws.length + 1, { ...own, rho_a: null }) };
    const [, table] = await recalculate(await typeInto(file, [joint, added]));
    rows = table.rows.slice(4);
    column = (title) => table.rows[2].indexOf(title);
  });

  test("every row follows the joint, and so does one that the user adds", () => {
    [...screws.map(({ inputs }) => inputs), own].forEach((inputs, i) => {
      const { verdict, results } = check("screw-selector", { ...joint, ...inputs });
      expect(rows[i][column("Verdict")]).toBe(verdict);
      expect(rows[i][column("Design lateral capacity")]).toBeCloseTo(results.F_v_Rd, 9);
    });
    expect([3, 4].map((i) => rows[i][column("Governing check")])).toEqual([
      "Not met: The coating suits the service class",
      "Lateral force",
    ]);
  });

  test("a row with a blank says so and gives no number, and an unused row is empty", () => {
    const [blank, unused] = rows.slice(screws.length + 1);
    const results = (row) =>
      ["Verdict", "Design lateral capacity", "Governing check"].map((title) => row[column(title)] ?? "");
    expect(results(blank)).toEqual(["CHECK INPUT", "–", expect.stringContaining("Cell J13: rho_a must be")]);
    expect(results(unused)).toEqual(["", "", ""]);
  });
});
