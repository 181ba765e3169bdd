/** What the reference examples do not reach: our own sheets, the checks that we add, and impossible input. */
const { check, governing } = require("../../src/checking/check");
const { differences } = require("../support/near");
const { expectResults, failing } = require("../support/templates");

test.each([
  ["double-tapered-beam", ["u_w_inst"]],
  ["pitched-cambered-beam", ["u_apex_tension", "u_apex_shear", "u_w_inst_profile"]],
  ["curved-beam", ["u_apex_tension", "u_apex_shear"]],
  ["three-hinged-arch", ["u_tension_90"]],
  ["beam-with-hole", ["u_corner_shear", "u_free_shear"]],
  ["member", ["u_buckling_z", "u_ltb_combined"]],
])("%s opens as FAIL", (id, keys) => {
  expect(failing(id)).toEqual(keys);
});

test.each([
  "column",
  "bracing",
  "truss",
  "fire-beam",
  "portal-frame",
  "apex-reinforcement",
  "notched-beam",
  "reinforced-support",
  "step-joint",
])("%s opens as OK", (id) => {
  expect(check(id).verdict).toBe("OK");
});

describe("member", () => {
  // GL30c, k_mod 0.8, γ_M 1.25: f_m = 19.2, f_c = 15.68, f_t = 12.48, f_v = 2.24. k_h = (600/360)^0.1 = 1.0524.
  // 140 × 360: σ_c = 150000/50400 = 2.976, σ_y = 30e6/3.024e6 = 9.921, σ_z = 2e6/1.176e6 = 1.701.
  const [c, y, z] = [2.976 / 15.68, 9.921 / 20.206, 1.701 / 19.2];

  test("in compression", () => {
    // λ_rel,y = 48.11/π·√(24.5/10800) = 0.7294, k = 0.7875, k_c = 0.9222. λ_rel,z = 0.9378, k = 0.9716, k_c = 0.8159.
    expectResults(
      "member",
      { l_z: 2500, l_ef: 3220 },
      {
        u_bending: y + 0.7 * z,
        u_section: c ** 2 + y + 0.7 * z,
        u_shear_z: (1.5 * 24000) / (0.67 * 50400) / 2.24,
        u_buckling_y: c / 0.9222 + y + 0.7 * z,
        u_buckling_z: c / 0.8159 + 0.7 * y + z,
        u_ltb_combined: y ** 2 + c / 0.8159 + z,
      },
    );
  });

  test("in tension and torsion, whatever the signs", () => {
    // h/b = 2.571: W_tor = 0.260·360·140² = 1.84e6, k_shape = 1.1286.
    const { results } = check("member", { N_c_d: 0, N_t_d: 150, M_y_d: -30, M_z_d: -2, M_x_d: -2 });
    expect(results.u_tension).toBeCloseTo(2.976 / (1.0524 * 12.48) + y + 0.7 * z, 3);
    expect(results.u_torsion).toBeCloseTo(2 / 1.84 / (1.1286 * 2.24), 2);
    expect(results.u_buckling_y).toBe(0);
  });

  test("a member on its side buckles as it does upright", () => {
    const common = { grade: "C24", N_c_d: 10, l_ef: 6000, V_z_d: 0 };
    const upright = check("member", {
      ...common,
      b: 48,
      h: 220,
      M_y_d: 2,
      M_z_d: 0.1,
      l_y: 4000,
      l_z: 1000,
    }).results;
    const turned = check("member", {
      ...common,
      b: 220,
      h: 48,
      M_y_d: 0.1,
      M_z_d: 2,
      l_y: 1000,
      l_z: 4000,
    }).results;
    expect(upright.k_crit).toBeLessThan(0.6);
    const { u_ltb, u_ltb_combined, u_buckling_y, u_buckling_z } = upright;
    expect(
      differences(
        turned,
        { u_ltb, u_ltb_combined, u_buckling_y: u_buckling_z, u_buckling_z: u_buckling_y },
        1e-12,
      ),
    ).toEqual([]);
  });

  test("LVL takes its length factor in tension, and a bridge limits slenderness", () => {
    expectResults(
      "member",
      { grade: "Kerto-S", L: 12000 },
      { f_t_d: ((0.8 * 35) / 1.2) * 0.25 ** 0.06, k_h_z: 1 },
    );
    expect(failing("member", { basis: "FI-BRIDGE", l_z: 7000, N_c_d: 1 })).toEqual(["ok_slenderness"]);
  });
});

test("notched-beam", () => {
  // τ = 1.5·35000/(0.67·140·340) = 1.646. α = 0.7556: k_v = 6.5/(21.21·(0.4298 + 0.2133·0.8676)) = 0.4984.
  // F = 1.3·35·(3·0.05975 − 2·0.01461) = 6.827. A screw: 0.52·√8·110^0.9·390^0.8 = 11.96 kN.
  expectResults(
    "notched-beam",
    {},
    { u_shear: 1.646 / 2.24, u_reinforcement: 6.827 / ((2 * 0.8 * 11.96) / 1.3) },
  );
  expectResults(
    "notched-beam",
    { reinforcement: "none" },
    { u_shear: 1.646 / 2.24 / 0.4984, u_reinforcement: 0 },
  );
  expectResults("notched-beam", { reinforcement: "none", side: "opposite" }, { u_shear: 1.646 / 2.24 });
  // A rod: ω = 0.016·110/√13 = 0.4881, k_1 = 0.9275, π·13·110·5.5·k_1 = 22.92 kN.
  expectResults(
    "notched-beam",
    { reinforcement: "rod" },
    { u_reinforcement: 6.827 / ((2 * 0.8 * 22.92) / 1.3) },
  );
  expect(failing("notched-beam", { n: 6 })).toEqual(["ok_width"]);
  expect(check("notched-beam", { reinforcement: "none", h_ef: 430 }).verdict).toBe("OK");
});

test("reinforced-support", () => {
  // c_h = 0.298·390 = 116.2, I = 59.48, N_cr = 38.10, N_pl = 21.87, λ = 0.7577, k = 0.9237, k_c = 0.6887: 15.06 kN.
  expectResults(
    "reinforced-support",
    {},
    {
      R_screw_k: 15.06,
      u_plate: 260 / (((1.75 * 0.19 * 390 * 2.5 + 9 * 15.06) * 0.8) / 1.3),
      u_tips: 260 / ((0.19 * 945.8 * 2.5 * 0.8) / 1.3),
      ratio_plain: 260 / (1.75 * 0.19 * 390 * 1.6),
    },
  );
  expect(failing("reinforced-support", { n_rows: 4, n_row: 6, t_plate: 10, F_d: 100, l_1: 1000 })).toEqual([
    "ok_width",
    "ok_length",
    "ok_spread",
    "ok_plate",
  ]);
});

test("step-joint", () => {
  // F·cos β = 36.86 kN. 0.8·f_c,0 = 12.54 and f_c,90 = 1.6 give 7.751 MPa at 17.5° and 3.859 MPa at 35°.
  expectResults(
    "step-joint",
    {},
    {
      u_face: 36860 / (140 * 60 * 7.751),
      u_shear: 36860 / (140 * 300 * 1.12),
      u_strut: 45000 / (140 * 180 * 3.859),
      u_chord: 36860 / (140 * 210) / 12.48 + (36860 * 30 * 6) / (140 * 210 ** 2) / 19.2,
    },
  );
  expect(failing("step-joint", { t: 68 })).toEqual(["ok_t"]);
});

test("column: the other combinations", () => {
  // Leeward: (3·4.455 + 5·2.376)·36/16 + 1.188·36/8 + 5.465·3 = 78.54 kNm, and 1.1·13.93 from the spread.
  // W = 5.878e6, net A = 69660, k_c = 0.3055. With snow leading, N = 199.7 kN and the spread gives 24.51 kNm.
  const u = (N, M, k_mod) => ((N / 69.66 / (0.3055 * 24.5) + M / 5.878 / (1.0401 * 30)) * 1.2) / k_mod;
  expectResults(
    "column",
    {},
    {
      u_wind: u(160.5, 78.54 + 1.1 * 13.93, 1.1),
      u_snow_wind: u(199.7, 0.6 * 78.54 + 24.51, 1.1),
      u_snow: u(199.7, 24.51, 0.8),
      u_permanent: u(1.485 * 54.6, 11.98, 0.6),
    },
  );
  expect(failing("column", { h: 360 })).toContain("u_buckling");
  expect(failing("column", { q_wind: 0, s_k: 3.5, h_rise: 0 })).toEqual(["u_snow"]);
});

test("bracing: snow leading, as the example prints it", () => {
  // The example has q = 3.61 + 4.09 = 7.69 kN/m, where wind leading has 9.27 kN/m and 0.2857.
  expect(check("bracing").results.u_roof_strut_snow).toBeCloseTo((0.2857 * 7.69) / 9.27, 3);
});

test("truss: the first sizing as printed, and the top chord out of plane", () => {
  expectResults("truss", {}, { M_d: 5320, N_chord: 1182 });
  expect(failing("truss", { l_top_z: 9000 })).toEqual(["u_top_buckling_z", "u_top_ltb"]);
});

describe("fire-beam", () => {
  test("a beam that burns away reads FAIL and says so", () => {
    const { verdict, checks, results } = check("fire-beam", { b: 90 });
    expect([verdict, governing(checks).description]).toEqual(["FAIL", "The beam does not burn away"]);
    expect(results).toMatchObject({ b_fi: 0, u_bending_fi: 999 });
    // The example prints these for b = 90.
    expect([results.u_bending.toFixed(2), results.F_v_Rk.toFixed(1), results.u_joint.toFixed(2)]).toEqual([
      "0.42",
      "17.7",
      "0.48",
    ]);
  });

  test("the dowels across the grain, and the cover, count", () => {
    // f_h,90 = 18.39: mode g gives 18.39·66·12·(√(2 + 4·97850/(18.39·12·66²)) − 1) = 8.034 kN a plane.
    expectResults("fire-beam", {}, { u_joint_90: 11.377 / ((2 * 2 * 8.034 * 0.8) / 1.2) });
    expect(failing("fire-beam", { n_dowels: 1, t_cover: 48 })).toEqual(["u_joint_90", "ok_cover"]);
  });
});

test("portal-frame: an opening moment", () => {
  // σ = 300e6·6/(215·1530²) = 3.576, k_p = 0.25·1530/8765. V = 0.215·1.53·8.765·63°·π/180 = 3.170 m³.
  expectResults(
    "portal-frame",
    { M_open: 300 },
    { u_open_tension: (3.576 * 0.04364) / (1.4 * (0.01 / 3.17) ** 0.2 * (1 / 3)) },
  );
});

test("three-hinged-arch: equal widths make a rectangle", () => {
  const [b, h] = [645, 1620];
  expectResults(
    "three-hinged-arch",
    { b_w: b },
    {
      I_y: (b * h ** 3) / 12,
      I_tor: ((h * b ** 3) / 3) * (1 - (0.63 * b) / h),
      sigma_t_90_d: ((6 * 2519e6) / (b * h ** 2)) * (h / (4 * 72667)),
      u_shear: (1.5 * 173000) / (0.67 * b * h) / 2.3333,
    },
  );
});

test("curved-beam: shear with tension, and the cap on the volume", () => {
  // At the end of the curve V = 18.51·2.816 = 52.11 kN, so τ = 1.5·52110/(0.67·165·1575) = 0.4489.
  // The tension falls with the moment, by (5632/20 000)² at that end. The sum is highest in between.
  const sums = Array.from(
    { length: 101 },
    (_, i) => 1.2724 * (1 - (0.002816 * i) ** 2) + (0.004489 * i) / 2.3333,
  );
  expectResults("curved-beam", {}, { u_apex_shear: Math.max(...sums) });
  const { V_ap, V_b } = check("curved-beam", { r_in: 60000 }).results;
  expect(V_ap / V_b).toBeCloseTo(2 / 3, 12);
});

test("pitched-cambered-beam: parallel edges, and a curve that reaches past the critical section", () => {
  expectResults("pitched-cambered-beam", { alpha: 9 }, { k_m_alpha: 1, x_m: 10000 - 2815.8 });
});

describe("beam-with-hole", () => {
  test("the chosen reinforcement counts", () => {
    const chosen = ["screw", "rod", "none"].map(
      (reinforcement) => check("beam-with-hole", { reinforcement }).results.u_tension_90,
    );
    expect(chosen.map((u) => u.toFixed(4))).toEqual(["0.5139", "0.5926", "1.4420"]);
  });

  test("the steel is checked under the largest load, where the permanent one governs the timber", () => {
    // 1.35·8/0.6 is more than (1.15·8 + 1.5·3)/0.8, but 13.7 is more than 10.8. The rod's steel takes 11.136 kN.
    const F = (q) => (6.599464 * 1.1 * q) / 11.1595;
    expectResults(
      "beam-with-hole",
      { reinforcement: "rod", g_k: 8, q_k: 3 },
      { u_rod: F(10.8) / 11.136, u_steel: F(13.7) / 11.136 },
    );
  });

  test("the net section", () => {
    // I = 90·(495³ − 145³)/12 = 886.8e6. M = 25.84 kNm at the far end, and each half takes 13.67 kN over 180 mm.
    expectResults(
      "beam-with-hole",
      {},
      {
        u_net_shear: (1.5 * 27341) / (0.67 * 90 * 350) / 2.3333,
        u_net_bending: ((25.84e6 * 247.5) / 886.8e6 + (13670 * 180 * 6) / (90 * 175 ** 2)) / 20,
      },
    );
  });

  test("a hole at the other end has the same forces", () => {
    expectResults("beam-with-hole", { l_a: 6000 - 550 - 360 }, { F_t_90_d: 6.599464, V_hole_d: 27.34078 });
  });

  test.each([
    [{ l_v: 490 }, ["ok_l_v"]],
    [{ l_a: 240, l_v: 640 }, ["ok_l_a"]],
    [{ h_ro: 120 }, ["ok_h_r"]],
    [{ h_d: 200, h_ro: 150 }, ["ok_h_d"]],
    [{ a: 365 }, ["ok_a"]],
    [{ r_corner: 20 }, ["ok_r"]],
    [{ r_corner: 0, a: 5000, shape: "round" }, []],
    [{ reinforcement: "none" }, ["ok_a"]],
    [{ n: 3 }, ["ok_width"]],
    [{ reinforcement: "rod", grade: "GL24c" }, ["ok_rod_timber"]],
  ])("%j breaks %j", (inputs, conditions) => {
    expect(failing("beam-with-hole", { ...inputs, g_k: 1, q_k: 1 })).toEqual(conditions);
  });
});

test("apex-reinforcement: screws, and the spacing limits", () => {
  // Steel: 0.9·1000·π·8²/4/1.25 = 36.19 kN. Withdrawal: 0.52·√12·400^0.9·390^0.8·0.8/1.2 = 31.20 kN.
  expectResults("apex-reinforcement", { reinforcement: "screw" }, { u_inner: 19.957 / 31.2 });
  expect(failing("apex-reinforcement", { a_inner: 240, a_outer: 1210, M_d: 400, q_d: 8 })).toEqual([
    "ok_a_inner",
    "ok_a_outer",
  ]);
});

test.each([
  ["beam-with-hole", { h_ro: 350 }, "h_ro", /inside the beam/],
  ["beam-with-hole", { h_d: 500 }, "h_d", /inside the beam/],
  ["beam-with-hole", { l_a: 5800 }, "l_a", /inside the span/],
  ["beam-with-hole", { service_class: 3 }, "service_class", /1 or 2/],
  ["notched-beam", { h_ef: 460 }, "h_ef", /less than the depth h/],
  ["notched-beam", { reinforcement: "rod", grade: "C24" }, "reinforcement", /rods need glulam/],
  ["pitched-cambered-beam", { h_ap: 700 }, "h_ap", /top edge is above the bottom edge/],
  ["pitched-cambered-beam", { beta: 13 }, "beta", /at most the slope alpha/],
  ["pitched-cambered-beam", { r_in: 70000, h_ap: 3000 }, "r_in", /fits between the supports/],
  ["curved-beam", { r_in: 70000 }, "r_in", /fits between the supports/],
  ["double-tapered-beam", { alpha: -3 }, "alpha", /from 0.1 to 25/],
  ["double-tapered-beam", { grade: "C24" }, "grade", /a glulam grade/],
  ["three-hinged-arch", { rise: -1000 }, "rise", /from 200/],
  ["three-hinged-arch", { rise: 4000 }, "rise", /snap through/],
  ["three-hinged-arch", { t_f: 810 }, "t_f", /less than half the depth/],
  ["three-hinged-arch", { b_w: 700 }, "b_w", /at most the flange/],
  ["apex-reinforcement", { l_ad: 900 }, "l_ad", /half the depth/],
  ["truss", { n_holes: 19 }, "n_holes", /timber remains/],
  ["bracing", { d_roof: 25 }, "d_roof", /a metric size/],
  ["step-joint", { t: 270 }, "t", /less than the chord's depth/],
  ["reinforced-support", { l_ef: 900 }, "l_ef", /less than the depth h/],
])("%s refuses %j by name", (id, inputs, key, message) => {
  const { verdict, problems } = check(id, inputs);
  expect([verdict, problems[0]]).toEqual(["CHECK INPUT", { key, message: expect.stringMatching(message) }]);
});
