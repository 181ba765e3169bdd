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
    expectNear(found, {
      N_joint_G: -43,
      N_joint_S: -90,
      N_joint_W: -7,
      N_joint_W_2: 30,
      M_joint_G: 0,
      M_joint_W: M,
    });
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
