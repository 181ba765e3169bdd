/** The truss, the frame and the arch with forces from loads: against the handbook and a checker's arithmetic, and as workbooks. */
const { check } = require("../../../src/checking/check");
const { portableWorkbook } = require("../../../src/xlsx/portable");
const { differences } = require("../../support/near");
const { recalculate, typeInto } = require("../../support/spreadsheet");
const { describeWith } = require("../../support/tools");
const DESIGNS = require("./designs.json");

const IDS = ["truss", "portal-frame", "three-hinged-arch"];
const LOADS = { forces: "loads" };

describeWith(["LibreOffice"], "in LibreOffice", () => {
  const named = ({ results, verdict }) => ({
    verdict,
    ...Object.fromEntries(
      Object.entries(results).filter(
        ([key]) => /^(u|ok|at|[NVM]_Ed|[RH])_|^alpha_cr|^w_/.test(key) && !key.includes("__"),
      ),
    ),
  });

  test("a worked example that is switched to loads gives the library's values, and so does a schedule's row", async () => {
    const designs = IDS.map((id) => DESIGNS.findLast((design) => design.id === id));
    const file = await portableWorkbook([
      ...designs.map(({ id }) => ({ id })),
      { id: "truss", inputs: LOADS },
      { id: "truss", inputs: LOADS, schedule: true },
    ]);
    const sheets = await recalculate(
      await typeInto(file, [...designs.map(({ inputs }) => inputs), { s_k: null }]),
    );
    designs.forEach(({ id, inputs }, i) => {
      expect([id, differences(sheets[i].values, named(check(id, inputs)), 1e-8)]).toEqual([id, []]);
      expect(sheets[i].rows.flat()).toContainEqual(expect.stringMatching(/^forces has been changed/));
    });
    expect(sheets[3].values).toMatchObject({
      verdict: "CHECK INPUT",
      problem: expect.stringContaining("s_k must be"),
    });
    const { rows } = sheets[4];
    expect(rows[4][rows[3].indexOf("u_bottom_uplift")]).toBeCloseTo(
      check("truss", LOADS).results.u_bottom_uplift,
      8,
    );
  });
});
