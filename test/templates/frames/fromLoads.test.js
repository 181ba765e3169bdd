/** The truss, the frame and the arch with forces from loads: against the handbook and a checker's arithmetic, and as workbooks. */
const { check } = require("../../../src/checking/check");
const { plotsOf } = require("../../../src/checking/diagrams");
const { schedule } = require("../../../src/schedule/schedule");
const { scheduleXlsx } = require("../../../src/schedule/xlsx");
const { cellsOf } = require("../../../src/workbook/model");
const { portableSheets } = require("../../../src/xlsx/portable");
const { differences } = require("../../support/near");
const { open } = require("../../support/spreadsheet");
const { failing } = require("../../support/templates");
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

describe("what a checker found by their own analysis", () => {
  const FRAME = { ...LOADS, basis: "FI", consequence_class: "CC2", k_cont: 1, t_lam: 15, h_leg: 450 };
  const frame = (text) => ({
    ...FRAME,
    ...Object.fromEntries(text.split(" ").map((pair) => pair.split("="))),
  });

  test.each([
    [
      "a steep roof is lifted harder",
      "L=38000 alpha=45 theta=45 r_in=7000 l_foot=1000 b=140 h_knee=2115 h_ridge=810 l_rafter=1200 spacing=3100 g_area=0.4 s_k=2.75 q_p=0.65",
      { u_rafter_uplift: 1.18 },
    ],
    [
      "Finland limits sway to H/300",
      "L=24000 alpha=35 theta=45 r_in=4500 b=165 h_knee=945 h_ridge=360 l_rafter=2400 spacing=3300 g_area=0.6 s_k=2 q_p=0.65 c_roof_2=-0.8",
      { u_sway: 1.98 },
    ],
    [
      "the sawn edge buckles too",
      "L=34000 alpha=18 theta=62 r_in=5000 l_foot=1000 b=165 h_knee=1305 h_ridge=450 l_rafter=1800 spacing=2800 g_area=0.9 s_k=2.75 q_p=0.65",
      { u_sawn_edge: 1.13 },
    ],
    [
      "tension across the grain has its own section",
      "basis=EN k_cont=1.1 L=30000 alpha=14 theta=56 r_in=7000 l_foot=2500 b=140 h_knee=1665 h_ridge=1485 l_rafter=4800 h_leg=405 spacing=4800 g_area=0.38 s_k=3.5 q_p=0.86",
      { u_open_tension: 0.456 },
    ],
  ])("%s", (_, text, expected) =>
    expect(differences(check("portal-frame", frame(text)).results, expected, 0.03)).toEqual([]),
  );

  test("a long straight foot is not taken for a curve", () => {
    const tall = frame(
      "L=20000 alpha=15 theta=75 r_in=2500 t_lam=12.5 l_foot=6000 b=215 h_knee=1350 h_ridge=450 h_leg=405 spacing=4800 g_area=0.5 s_k=2.5 q_p=0.5 limit_sway=50",
    );
    const { verdict, results } = check("portal-frame", tall);
    // A rod model gives 869 kNm under the true opening moments, and 3319 under the closing ones.
    const [opening, closing] = [results.sigma_r_crit, results.sigma_m_crit].map(
      (stress) => (stress * results.W_y) / 1e6,
    );
    expect([verdict, opening > 744 && opening < 869, closing < 3319]).toEqual(["OK", true, true]);
  });

  test("an arch's reaction counts half of the drift on the other side", () => {
    const arch = frame(
      "L=16000 rise=3200 h=630 b_f=140 b_w=140 h_hinge=400 t_lam=25 l_z=2400 spacing=4500 g_area=0.4 s_k=2.75 q_p=0.4",
    );
    delete arch.h_leg;
    expect(differences(check("three-hinged-arch", arch).results, { R_max_d: 152.7 }, 0.005)).toEqual([]);
  });
});

test("a rectangular arch has no flanges to refuse", () =>
  expect(
    check("three-hinged-arch", { b_f: 215, h: 405, h_hinge: 400, L: 12_000, rise: 3000 }).results.A,
  ).toBeCloseTo(215 * 405, 6));

test.each(IDS)("%s: more snow, wind or spacing never lowers the highest utilisation", (id) => {
  const highest = (inputs) =>
    Math.max(
      ...check(id, { ...LOADS, ...inputs }).checks.map(({ value }) =>
        typeof value === "number" ? value : 0,
      ),
    );
  for (const [key, values] of Object.entries({
    s_k: [0, 0.5, 1.5, 4],
    q_p: [0, 0.6, 1.2, 2.5],
    spacing: [2000, 4000, 8000],
  })) {
    const found = values.map((value) => highest({ [key]: value }));
    expect([key, found, found.at(-1) > found[0]]).toEqual([key, found.toSorted((a, b) => a - b), true]);
  }
});

test("chords that overlap cannot be built", () =>
  expect(failing("truss", { ...LOADS, L: 6000, h_truss: 900, h_end: 200, n_panels: 4 })).toContain("ok_fit"));

test.each([
  ["truss", { basis: "FI-BRIDGE" }, "basis", /no load factors/],
  ["truss", { n_panels: 7 }, "n_panels", /even/],
  ["truss", { h_end: 5000 }, "h_end", /at most the depth/],
  ["truss", { s_k: null }, "s_k", /blank/],
  ["portal-frame", { alpha: 30 }, "theta", /lean outwards/],
  ["portal-frame", { alpha: 3, theta: 20, r_in: 3000 }, "alpha", /snap through/],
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
      return [/^Sections that govern/, /^Diagrams$/].map((title) => texts.some((text) => title.test(text)));
    };
    expect([printed({}), printed(LOADS)]).toEqual([
      [false, false],
      [true, true],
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
