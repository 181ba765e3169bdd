/**
 * The everyday sheets. In designs.json, a design that is `printed` holds a source's values, which docs/house.md cites. The others were
 * worked in separate scripts, by a model that had not written the sheet.
 */
const ec5 = require("../../../src");
const { differences } = require("../../support/near");
const { check } = require("../../../src/checking/check");
const { expectResults, failing } = require("../../support/templates");
const DESIGNS = require("./designs.json");

const refused = (id, inputs) => ec5.check(id, inputs).problems.map(({ key }) => key);
const expectNear = (id, inputs, expected) =>
  expect(differences(ec5.check(id, inputs).results, expected, 0.01)).toEqual([]);

test.each(DESIGNS)("$id: $name", ({ id, inputs, expected, tolerance = 0.002 }) => {
  expect(differences(ec5.check(id, inputs).results, expected, tolerance)).toEqual([]);
});

test.each(["rafter", "stud-wall", "shear-wall"])("%s: a plate has its own grade, and is not of LVL", (id) => {
  expectResults(id, { grade: "Kerto-S" }, { f_c_90_plate: 2.5, gamma_M_plate: 1.3 });
  expect(refused(id, { grade_plate: "Kerto-S" })).toEqual(["grade_plate"]);
});

describe("rafter", () => {
  test("pressure lifts the foot of a steep one", () => {
    const steep = {
      alpha: 60,
      L: 2500,
      L_eaves: 300,
      b: 73,
      spacing: 900,
      g_roof: 0.3,
      w_down: 0.8,
      w_up: 0.8,
    };
    // 1.5·(0.72·5/2/cos 60° − 0.72·5·cos 60°) − 0.9·1.102
    expectNear("rafter", steep, { R_wall_W: -1.532, R_ridge_W: 3.6, T_wall: 1.708 });
  });

  test("the ridge's plate may govern", () => {
    const steep = {
      alpha: 55,
      L: 2500,
      L_eaves: 0,
      b: 73,
      h: 248,
      spacing: 1200,
      g_roof: 0.5,
      w_down: 1.2,
      t_notch: 29,
    };
    expectNear("rafter", steep, { R_ridge_W: 5.471, u_plate: 13.09 / 12.45 });
  });

  test("suction presses the foot of a steep one on its plate", () => {
    const steep = {
      alpha: 65,
      L: 2500,
      L_eaves: 0,
      b: 73,
      h: 248,
      t_notch: 20,
      spacing: 900,
      s_roof: 0.7,
      w_up: 0.9,
    };
    expectNear("rafter", { ...steep, w_down: 0.3 }, { u_plate: 1.09 });
  });

  test("a wider plate does not weaken the notch", () => {
    const notched = { alpha: 40, L: 3000, h: 248, t_notch: 55, spacing: 1200 };
    for (const b_plate of [98, 248])
      expectNear("rafter", { ...notched, b_plate }, { k_v: 0.6, u_shear: 0.93 });
    expect(failing("rafter", { t_notch: 75 })).toContain("ok_notch");
  });

  test("its reactions balance the loads", () => {
    const { R_wall_c2, R_ridge_c1, R_wall_c1, g_k, l_span, l_eaves } = ec5.check("rafter").results;
    expect([R_wall_c1 + R_ridge_c1, R_wall_c2]).toEqual([
      expect.closeTo(1.35 * g_k * (l_span + l_eaves), 9),
      // (1.15·0.4135/cos 25° + 1.5·1.2)·4²/(2·3.4)
      expect.closeTo(5.47, 2),
    ]);
  });
});

describe("purlin", () => {
  test.each([
    [1, 0.125, 0, 0.5, 0, 5 / 384],
    [2, 0.0703, 0.125, 0.375, 1.25, 0.005416],
    [3, 0.08, 0.1, 0.4, 1.1, 0.006884],
    [4, 0.0772, 3 / 28, 11 / 28, 8 / 7, 0.00646],
    [5, 0.0779, 2 / 19, 15 / 38, 43 / 38, 0.00657],
  ])("%i equal spans have the tabulated coefficients", (n_spans, sag, hog, end, inner, w) => {
    const expected = {
      M_sag_uniform: sag,
      M_hog_uniform: hog,
      R_end_uniform: end,
      R_inner_uniform: inner,
      w_EI_uniform: w,
    };
    expectNear("purlin", { L: 1000, n_spans, l_support: 100 }, expected);
  });

  test("a drift and an edge zone on one span", () => {
    // A triangle has q·L²/(9·√3) and q·L/3; a block over half has 9·q·L²/128 and 3·q·L/8.
    const loads = { n_spans: 1, s_drift: 4, l_drift: 6000, l_edge: 3000 };
    expectNear("purlin", loads, { M_sag_drift: 2.309, R_end_drift: 2, M_sag_edge: 2.531, R_end_edge: 2.25 });
  });

  test("maintenance hogs it where there is little snow", () => {
    const light = {
      basis: "EN",
      grade: "C24",
      b: 48,
      h: 198,
      L: 4500,
      spacing: 1800,
      alpha: 5,
      g_roof: 0.15,
      s_roof: 0.2,
    };
    // (1.35·0.3175 + 1.5·0.717)·cos 5°·4.5²/8
    expectNear("purlin", light, { M_bottom_c2: 3.793 });
  });

  test("LVL has its flat shear strength along the slope", () => {
    const LVL = { grade: "Kerto-Q", b: 69, h: 400, restraint_bottom: "continuous", alpha: 45, n_spans: 1 };
    const [held, free] = ["yes", "no"].map(
      (slope_held) => check("purlin", { ...LVL, slope_held, w_down: 0 }).results,
    );
    // At 45°, the vertical loads shear it as much in either direction.
    expect(free.u_shear / held.u_shear).toBeCloseTo(Math.hypot(1, 4.5 / 1.3), 6);
  });
});

test("a stud at a door spreads its load on one side", () => {
  const door = { spacing: 1050, g_k: 10, w_net: 0.6 };
  expectNear("stud-wall", door, { u_plate: 0.95 });
  expectNear("stud-wall", { ...door, plate_ends: "yes" }, { u_plate: (0.95 * 108) / 78 });
});

describe("shear wall", () => {
  test("a sheet that does not count does not lengthen the lever", () => {
    // 5.7·2.7/1.2 − 0.9·1.5
    for (const l_1 of [1200, 1800])
      expectResults("shear-wall", { l_1, F_w: 3.8 }, { T_d: 11.475, v_d: 4.75 });
    expect(failing("shear-wall", { l_1: 600 })).toEqual(["u_racking", "u_panel", "ok_sheets"]);
  });

  test("the nails hold as in the lighter timber, and the permanent load alone may press the hardest", () => {
    expectNear("shear-wall", { grade: "Kerto-S", b: 75, F_w: 12 }, { u_racking: 1.042 });
    expectResults("shear-wall", { G_end: 12, Q_end: 0, F_w: 0.5 }, { C_d: 16.2 });
    expect(refused("shear-wall", { F_ax_Rk: 5 })).toEqual(["F_ax_Rk"]);
  });

  test("the weaker of two faces counts with 100, 75 or 50 %", () => {
    const thinner = { second: "other", panel_2: "OSB/3", t_panel_2: 9 };
    const ratio = (inputs) => {
      const { v_Rd, v_nails, v_second } = ec5.check("shear-wall", inputs).results;
      return (v_Rd - Math.max(v_nails, v_second)) / Math.min(v_nails, v_second);
    };
    expect([{ second: "alike" }, thinner, { second: "other" }].map(ratio)).toEqual(
      [1, 0.75, 0.5].map((share) => expect.closeTo(share, 9)),
    );
  });

  test("an end stud is checked without wind too, and needs room for its nails", () => {
    expectNear(
      "shear-wall",
      { G_end: 5, Q_end: 14, F_w: 3 },
      { u_plate: (1.15 * 5 + 1.5 * 14) / (0.8 * 27.75) },
    );
    expect(
      [{ t_plate: 27 }, { s: 151, F_w: 3 }, { l_nail: 34, F_w: 3 }, { spacing: 1300 }].map((given) =>
        failing("shear-wall", given),
      ),
    ).toEqual([["ok_edge"], ["ok_spacing"], ["ok_penetration"], ["ok_studs", "ok_buckling"]]);
  });
});

test("a CLT floor takes no vehicles, and a roof need not be walked on", () => {
  const roof = { category: "H", q_area: 0.4, L: 6500 };
  expect([refused("clt-floor", { category: "G" }), failing("clt-floor", { ...roof, walked: "no" })]).toEqual([
    ["category"],
    [],
  ]);
  expect(failing("clt-floor", roof)).toContain("u_frequency_FI");
});

describe("moment joint", () => {
  const ZERO = Object.fromEntries(
    ["G", "Q", "W"].flatMap((load) => [..."MVN"].map((force) => [`${force}_${load}`, 0])),
  );
  const SLOTTED = { ...ZERO, shape: "rectangle", sides: "slotted", n_row: 4, n_rows: 6, a_1: 100, a_2: 110 };

  test("the shear within the group is that of the worst cut", () => {
    // The columns carry 59.9, 36.0, 12.0 and −11.9 kN.
    expectNear("moment-joint", { ...SLOTTED, M_Q: -30.5, V_Q: 64 }, { V_j: 107.9 / 0.8, u_splitting: 1.116 });
    expectNear("moment-joint", { ...SLOTTED, M_Q: -30.5, V_Q: 64, as_drawn: "yes" }, { V_j: 107.9 / 0.8 });
  });

  test("in a cantilever as drawn, the shear relieves the moment's", () => {
    // Each half of the rectangle has Σx = 1200 mm of I_p = 1 147 000 mm²: 1.5·(60·1200/1147 ∓ 10/2)/0.8.
    const bent = { ...SLOTTED, M_Q: 60, V_Q: 10 };
    expectNear("moment-joint", { ...bent, as_drawn: "yes" }, { V_j: 108.32 });
    expectNear("moment-joint", bent, { V_j: 127.07 });
    // M/(π·r) under a moment alone
    expectNear(
      "moment-joint",
      { ...ZERO, M_Q: 24, n_ring: 24 },
      { V_j: (1.5 * 24) / (Math.PI * 0.285) / 0.8 },
    );
  });

  test("two circles have at least the shear of their worst cut", () => {
    const circles = { ...ZERO, n_ring: 5, r_ring: 500, n_inner: 8, r_inner: 166, h: 1140, M_Q: -5, V_Q: -10 };
    const { V_j } = ec5.check("moment-joint", circles).results;
    expect([V_j >= 21.02, V_j < 1.25 * 21.02]).toEqual([true, true]);
  });

  test("thin timber sides tear out first", () => {
    const spliced = {
      ...ZERO,
      N_Q: 150,
      shape: "rectangle",
      beta: 0,
      n_row: 6,
      a_1: 110,
      a_2: 48,
      h: 400,
      t_1: 45,
    };
    expectNear("moment-joint", spliced, { u_block: 0.777, u_block_side: (0.777 * 165) / 90 });
  });

  test("a lasting load that reverses the forces adds half of them", () => {
    const reversing = { ...ZERO, M_G: -20, M_Q: 45, load: "E" };
    expectNear("moment-joint", reversing, { u_fasteners: 0.867, u_reversed: (0.867 * (49.5 + 13.5)) / 49.5 });
    // A row of six has n_ef = 3.95.
    const row = { shape: "rectangle", beta: 0, n_row: 6, n_rows: 2, a_1: 80, a_2: 100, h: 240, load: "A" };
    expectNear("moment-joint", { ...ZERO, ...row, N_G: -60, N_Q: 135 }, { u_row: 0.996, u_reversed: 1.39 });
    expect(ec5.check("moment-joint", { ...reversing, load: "H" }).unused).toContain("u_reversed");
  });

  test("every utilisation grows in proportion to all the forces, and none changes with their direction", () => {
    const { inputs, checks } = ec5.check("moment-joint", {
      shape: "rectangle",
      beta: 0,
      N_G: 0,
      N_Q: 0,
      N_W: 0,
    });
    const times = (factor) =>
      ec5.check("moment-joint", {
        ...inputs,
        ...Object.fromEntries(
          Object.keys(inputs)
            .filter((key) => /^[MVN]_/.test(key))
            .map((key) => [key, factor * inputs[key]]),
        ),
      }).results;
    for (const factor of [2, -1]) {
      const expected = checks
        .filter(({ key }) => key.startsWith("u_"))
        .map(({ key, value }) => [key, Math.abs(factor) * value]);
      expect(differences(times(factor), Object.fromEntries(expected), 1e-9)).toEqual([]);
    }
  });

  test("sizing varies the counts of the shape that is used", () => {
    const varied = (shape) => Object.keys(ec5.size("moment-joint", { shape }).choices[0].values);
    expect([varied("circle"), varied("rectangle")]).toEqual([["n_ring"], ["n_row", "n_rows"]]);
  });
});
