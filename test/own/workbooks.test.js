/** The user's own values in native formulas: a sheet, a schedule and a shared copy. */
const { check } = require("../../src/checking/check");
const { schedule } = require("../../src/schedule/schedule");
const { OWN_GRADES } = require("../support/ownValues");

const [grade] = OWN_GRADES;

test("a table's row takes own values whole, though their name holds a grade's", () => {
  const table = `Member,Strength class,b,h\nA,"${grade}",48,198\nB,"${grade.replace("26.5", "265")}",48,198`;
  const { rows } = schedule("simple-beam", Buffer.from(table));
  expect(rows[0].results.u_bending).toBeCloseTo(
    check("simple-beam", { grade, b: 48, h: 198 }).results.u_bending,
    12,
  );
  expect(
    rows[0].results.u_bending / check("simple-beam", { grade: "C24", b: 48, h: 198 }).results.u_bending,
  ).toBeCloseTo(24 / 26.5, 9);
  expect(rows[1]).toMatchObject({ verdict: "CHECK INPUT", problem: expect.stringMatching(/f_m_k is "265"/) });
});
