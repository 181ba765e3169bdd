/** The truss, the frame and the arch with forces from loads: against the handbook and a checker's arithmetic, and as workbooks. */
const { check } = require("../../../src/checking/check");
const { plotsOf } = require("../../../src/checking/diagrams");
const { schedule } = require("../../../src/schedule/schedule");
const { scheduleXlsx } = require("../../../src/schedule/xlsx");
const { cellsOf } = require("../../../src/workbook/model");
const { portableSheets, portableWorkbook } = require("../../../src/xlsx/portable");
const { differences } = require("../../support/near");
const { open, recalculate, typeInto } = require("../../support/spreadsheet");
const { failing } = require("../../support/templates");
const { describeWith } = require("../../support/tools");
const DESIGNS = require("./designs.json");

const IDS = ["truss", "portal-frame", "three-hinged-arch"];
const LOADS = { forces: "loads" };

test.each([
  ["truss", { N_Ed_top: 1180, N_Ed_bottom: -1205, N_Ed_post: 504, N_Ed_tie: -613 }, 0.031],
  ["portal-frame", { N_Ed_foot: 299, N_Ed_knee: 368, V_Ed_crown: 88 }, 0.041],
  ["three-hinged-arch", { N_Ed_hinge: 1997, M_Ed_drift: 2519 }, 0.036],
])("%s: the handbook's loads give its printed forces", (id, printed, tolerance) =>
  expect(differences(check(id, { ...LOADS, q_p: 0 }).results, printed, tolerance)).toEqual([]),
);

test.each(DESIGNS)("$id, $name: a checker's own analysis", ({ id, inputs, expected, tolerance = 0.01 }) =>
  expect(differences(check(id, inputs).results, expected, tolerance)).toEqual([]),
);

test.each(IDS)("%s: a load that is entered beside the example's forces is not passed over", (id) => {
  expect(failing(id, { s_k: 2.5 })).toContain("ok_forces");
  expect(check(id, { ...LOADS, s_k: 2.5 }).checks.map(({ key }) => key)).not.toContain("ok_forces");
  expect([plotsOf(check(id)).length, plotsOf(check(id, LOADS)).length]).toEqual([0, 2]);
});

test("the permanent load alone governs a heavy roof, with its own k_mod", () => {
  const { results, checks } = check("truss", { ...LOADS, g_area: 3, s_k: 0.2, q_p: 0 });
  expect([results.k_mod_Ed_tie, checks[0].where]).toEqual([0.6, expect.stringMatching(/1\.485·permanent$/)]);
  expect(results.N_ef_tie / results.N_Ed_tie).toBeCloseTo(0.8 / 0.6, 9);
});

test("uplift buckles a bottom chord that is not held, and lifts the supports", () => {
  const windy = { ...LOADS, g_area: 0.3, q_p: 1 };
  expect([failing("truss", windy), failing("truss", { ...windy, l_bottom_z: 6000 })]).toEqual([
    ["u_bottom_uplift"],
    [],
  ]);
  expect(check("truss", windy).results.R_min_d).toBeLessThan(0);
});

test("chords that overlap cannot be built", () =>
  expect(failing("truss", { ...LOADS, L: 6000, h_truss: 900, h_end: 200, n_panels: 4 })).toContain("ok_fit"));

test.each([
  ["truss", { basis: "FI-BRIDGE" }, "basis", /no load factors/],
  ["truss", { n_panels: 7 }, "n_panels", /even/],
  ["truss", { h_end: 5000 }, "h_end", /at most the depth/],
  ["truss", { s_k: null }, "s_k", /blank/],
  ["portal-frame", { alpha: 30 }, "theta", /lean outwards/],
  ["portal-frame", { L: 12_000 }, "L", /straight rafters/],
])("%s refuses %j", (id, set, key, message) =>
  expect(check(id, { ...LOADS, ...set }).problems).toMatchObject([
    { key, message: expect.stringMatching(message) },
  ]),
);

test.each(IDS)(
  "%s prints the method that it is written with, and its diagrams only with an analysis",
  (id) => {
    const printed = (inputs) => {
      const [sheet] = portableSheets([{ id, inputs }]);
      const texts = cellsOf(sheet)
        .filter(({ row }) => row < sheet.print.rows)
        .map(({ cell }) => cell.value);
      return [/^Sections that govern/, /^If forces are still/, /^Diagrams$/].map((title) =>
        texts.some((text) => title.test(text)),
      );
    };
    expect([printed({}), printed(LOADS)]).toEqual([
      [false, true, false],
      [true, false, true],
    ]);
  },
);

test("a schedule of given forces has no analysis, and so takes as many rows as any other", async () => {
  const table = (forces) =>
    Buffer.from(
      ["Member,forces,N_top", ...Array.from({ length: 101 }, (_, i) => `T${i},${forces},900`)].join("\n"),
    );
  const [{ rows }] = await open(await scheduleXlsx(schedule("truss", table("given"))));
  expect([rows.length, rows[3].includes("s_k [kN/m²]"), rows[3].length < 300]).toEqual([105, false, true]);
  expect(() => scheduleXlsx(schedule("truss", table("loads")))).toThrow(/may have 100/);
});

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
