/** The inputs and results that carry a load from one sheet to the next, against statics. */
const { check } = require("../../src/checking/check");
const { differences } = require("../support/near");

const results = (id, inputs) => check(id, inputs).results;
const expectNear = (found, expected) => expect(differences(found, expected, 1e-9)).toEqual([]);
const checksOf = (...args) => Object.fromEntries(check(...args).checks.map(({ key, value }) => [key, value]));

describe("a column under a beam's reactions", () => {
  const FI = { basis: "FI", consequence_class: "CC2", roof_loads: "reactions" };

  test("is the handbook's, given the reactions of its roof", () => {
    const [R_G, R_S] = [(1.2 + 1.1 * 0.6 * 6) * 10, 1.1 * 0.8 * 1.5 * 6 * 10];
    expectNear(checksOf("column", { roof_loads: "reactions", R_G, R_S }), checksOf("column"));
  });

  test("hands each action to its joint, with compression negative", () => {
    const found = results("column", { ...FI, R_G: 40, R_S: 90, R_W: 7, R_W_2: -30, w_beam: 0 });
    // The windward column, by the propped cantilever's 5/16, 3/16 and 1/8, and half of the wind above the eaves.
    const M = 0.6 * 6 * (((5 * 0.75 + 3 * 0.4) / 16 + 0.35 / 8) * 6 ** 2 + ((0.75 + 0.4) * 0.8 * 6) / 2);
    const N_cr = (Math.PI ** 2 * (13000 / 1.25) * 215 * 405 ** 3) / 12 / 13500 ** 2 / 1e3;
    const [k, tilt] = [1 / (1 - (1.15 * 43 + 1.5 * 90 + 0.9 * 7) / N_cr), 0.005 * Math.sqrt(5 / 6) * 6];
    expectNear(found, { N_joint_G: -43, N_joint_S: -90, N_joint_W: -7, N_joint_W_2: 30 });
    expectNear(found, { M_joint_G: k * tilt * 43, M_joint_S: k * tilt * 90, M_joint_W: k * (M + tilt * 7) });
  });

  test("its joint gets at least the moments of a separate analysis of second order", () => {
    const heavy = { h: 450, g_column: 0.55, R_G: 100, R_S: 200, q_wind: 0.35, w_beam: 0 };
    const { M_joint_G: G, M_joint_S: S, M_joint_W: W } = results("column", { ...FI, ...heavy });
    // On a base as stiff as a dowelled joint. Of first order they are 48.7 and 29.2 kNm.
    expect(1.15 * G + 1.05 * S + 1.5 * W).toBeGreaterThan(83.1);
    expect(1.15 * G + 1.5 * S + 0.9 * W).toBeGreaterThan(71.2);
  });

  test("fails where the wind was worked out for a higher wall", () => {
    expect([6800, 6900].map((z_e) => checksOf("column", { z_e }).ok_height)).toEqual([true, false]);
  });

  test("is in tension where the wind lifts more than the roof weighs", () => {
    expectNear(results("column", { ...FI, R_G: 10, R_W: -50 }), { T_d: 1.5 * 50 - 0.9 * 13 });
    expect(
      check("column", { ...FI, R_G: 10, R_W: -900, w_beam: 0 }).checks.find(({ key }) => key === "u_uplift")
        .passed,
    ).toBe(false);
  });
});

test("purlins load an inner beam with two ends, or with 10/8 of a span where they run on", () => {
  const roof = { alpha: 0, L: 6000, spacing: 1500, s_roof: 2, w_down: 0.3, w_up: 0.6, w_edge: 0 };
  expectNear(results("purlin", { ...roof, n_spans: 1 }), { s_line: 12, w_line: 1.8, w_line_up: -3.6 });
  // Shear deformation takes a little from the inner support.
  expect(differences(results("purlin", { ...roof, n_spans: 2 }), { s_line: 15 }, 0.01)).toEqual([]);
});

test("joists load a wall by their reaction over their spacing, and a beam deflects by 5/384 and shear", () => {
  const load = { kind_2: "A", shape_2: "area", q_area_2: 2 };
  const [EI, GA] = [(13000 * 90 * 360 ** 3) / 12, (650 * 90 * 360) / 1.2];
  expectNear(results("beam", { ...load, L_1: 5000, spacing: 400 }), {
    q_line_1: 5,
    w_unit: (5 * 5000 ** 4) / 384 / EI + 5000 ** 2 / 8 / GA,
  });
});

test("a stud takes its permanent loads alike wherever they are entered, and the wind on the roof besides", () => {
  expectNear(checksOf("stud-wall", { g_k: 1, g_above: 3, g_floor: 2 }), checksOf("stud-wall", { g_k: 6 }));
  expectNear(results("stud-wall", { w_line: 2 }), { N_W: 1.2, N_QS: 0.6 * (4 + 8) });
});

test("a shear wall takes its share of the wind", () => {
  expectNear(checksOf("shear-wall", { F_w: 18, k_share: 0.5 }), checksOf("shear-wall", { F_w: 9 }));
});

test("bracing holds a prismatic beam at midspan", () => {
  expectNear(checksOf("bracing", { prismatic: "yes" }), checksOf("bracing", { x_m: 10000 }));
});

test.each(["double-tapered-beam", "curved-beam", "pitched-cambered-beam"])(
  "%s passes half of its snow to each end",
  (id) => {
    const { inputs, results: found } = check(id);
    const { k_cont, mu_1, s_k, spacing, L } = inputs;
    expectNear(found, { R_S: (k_cont * mu_1 * s_k * spacing * L) / 2e6 });
  },
);

test("what one number cannot carry is not passed on: a drift, or a second category", () => {
  for (const drift of [{ abutting: "yes" }, { obstructed: "yes" }, { roof: "valley" }])
    expect(check("snow", drift).unused).toEqual(expect.arrayContaining(["s_roof", "mu_roof"]));
  expect(check("snow").unused).not.toContain("s_roof");
  expect(check("beam", { kind_3: "E", shape_3: "uniform", q_3: 1 }).unused).toContain("q_line_1");
});

test("a ridge takes two slopes, and pressure on a steep one lifts its wall", () => {
  const roof = { L: 3000, L_eaves: 0, alpha: 55, w_down: 0.5, w_up: 0, spacing: 600 };
  const [l, cos] = [3 / Math.cos((55 * Math.PI) / 180), Math.cos((55 * Math.PI) / 180)];
  // The ridge holds it up and the wall holds it sideways, so moments about the wall give the ridge's share.
  const lift = (0.5 * 0.6 * l ** 2) / 2 / 3 - 0.5 * 0.6 * l * cos;
  expectNear(results("rafter", roof), { s_ridge: 2 * 3, R_wall_up: lift, w_line_up: -lift / 0.6 });
});
