/**
 * Designs on which revision 1 of the sheets gave the wrong verdict, each on top of the Finnish new design. A result in quotes is a
 * checker's, or from the arithmetic beside it.
 */
const joist = {
  restraint_top: "continuous",
  grade: "C24",
  b: 48,
  h: 98,
  spacing: 400,
  shape_1: "area",
  shape_2: "area",
};
const terrace = { ...joist, L_1: 1800, service_class: 3, q_area_1: 0.2, kind_2: "A", q_area_2: 2 };
const crowded = {
  ...joist,
  h: 148,
  L_1: 1500,
  q_area_1: 0.5,
  kind_2: "C",
  shape_2: "line",
  q_2: 1.2,
  kind_3: "C",
  shape_3: "line",
  q_3: 0.8,
};
const plank = { restraint_top: "continuous", L_1: 600, l_support_1: 48, l_support_2: 48 };
const floor = {
  restraint_top: "continuous",
  grade: "Kerto-S",
  b: 51,
  h: 300,
  spacing: 400,
  q_2: 0.8,
  floor: "yes",
};
const roof = {
  restraint_top: "continuous",
  grade: "C24",
  b: 48,
  h: 198,
  L_1: 4200,
  q_1: 0.55,
  kind_2: "snow",
  q_2: 0.6,
};
const girder = {
  ...{
    restraint_top: "continuous",
    grade: "Kerto-S",
    b: 75,
    h: 500,
    L_1: 2400,
    l_support_1: 350,
    l_support_2: 150,
    q_1: 1,
  },
  ...{ kind_2: "snow", shape_2: "point", P_2: 72, from_2: 800 },
};
const short = { grade: "C24", b: 48, h: 98, L: 1800, spacing: 400, g_beam: 0.03, g_area: 0.2, t_deck: 28 };
const unsheathed = { system: "shared", sheathing: "none", g_k: 4, q_k: 0, s_line: 5.5, w_net: 0 };
const circle = {
  ...{
    grade: "GL28h",
    d: 20,
    n_ring: 6,
    r_ring: 145,
    h: 450,
    a_3: 150,
    t_2: 90,
    fastener: "bolt",
    shape: "circle",
  },
  ...{ M_G: 3.2, M_Q: 7.6, M_W: 0, V_G: 0, V_Q: 0, V_W: 0, N_G: 0, N_Q: 0, N_W: 0 },
};
const wideTruss = { b: 355, n_plates: 4, h_truss: 2400, h_end: 1700, h_chord: 450, h_web: 270 };

// prettier-ignore
const UNSOUND = [
  // 1.5·2·1.8/4 + 1.15·0.1035·1.8²/8 = 1.398 kNm, against 0.7·1.544.
  ["beam", "Q_k on a terrace's joist", terrace, "FAIL", { M_P_d: "1.398", u_point_bending: "1.29" }],
  ["beam", "Q_k of category C", { ...joist, L_1: 1500, q_area_1: 0.4, kind_2: "C", q_area_2: 4 }, "FAIL", { Q_k_ef: 4, u_point_bending: "1.66" }],
  ["beam", "Q_k of a department store", { ...terrace, kind_2: "D", q_area_2: 5 }, "FAIL", { Q_k_ef: 7 }],
  ["beam", "the user's own Q_k", { ...terrace, point_load: "own", Q_point: 1 }, "OK", { M_P_d: "0.723" }],
  // 1.5·1·4.2/4 + 1.15·0.5975·4.2²/8, without snow.
  ["beam", "a person on a roof", { ...roof, h: 198, L_1: 4200, limit_net: 200 }, "OK", { Q_k_ef: 1, M_P_d: "3.090" }],
  // 1.35 + 1.15·0.11·1.8²/8 = 1.401 kNm, against 0.7·1.544.
  ["simple-beam", "Q_k on a short joist", { ...short, service_class: 3 }, "FAIL", { u_point_bending: "1.30" }],
  // 1.5·7·2/4 + 1.15·0.75·2²/8.
  ["fire-beam", "Q_k in a store", { L: 2000, Q_point: 7 }, "OK", { M_P_d: "5.681" }],

  ["beam", "Kerto-S laid flat", { ...plank, grade: "Kerto-S", b: 200, h: 75, q_1: 0.2, kind_2: "snow", shape_2: "point", P_2: 18, from_2: 150 }, "FAIL", { f_v_k: 2.3, f_c_90_k: 1.8, k_h: "1.136", u_shear: "1.32" }],
  ["beam", "Kerto-Q laid flat", { ...plank, grade: "Kerto-Q", b: 600, h: 69, q_1: 15, kind_2: "E", q_2: 65 }, "FAIL", { f_v_k: 1.3, u_shear: "1.14" }],
  // 1.5·20 000/15 000 = 2 MPa, against 0.8·2.3/1.2.
  ["member", "LVL laid flat", { grade: "Kerto-S", b: 200, h: 75, L: 600, N_c_d: 0, M_y_d: 1, M_z_d: 0, V_z_d: 20 }, "FAIL", { u_shear_z: "1.304" }],
  ["member", "LVL on edge, sheared sideways", { grade: "Kerto-S", b: 75, h: 200, L: 600, N_c_d: 0, M_y_d: 1, M_z_d: 0, V_z_d: 0, V_y_d: 10 }, "OK", { u_shear_y: "0.652" }],
  ["simple-beam", "LVL laid flat", { grade: "Kerto-T", b: 200, h: 75 }, "FAIL", { f_v_k: 1.3, f_c_90_k: 1 }],
  ["notched-beam", "LVL laid flat", { grade: "Kerto-S", b: 400, h: 75, h_ef: 65, V_d: 5, reinforcement: "none" }, "FAIL", { ok_on_edge: false }],
  ["purlin", "LVL on a pitch", { grade: "Kerto-S", b: 75, h: 300, L: 4800, alpha: 1.4, spacing: 1200, n_spans: 1 }, "OK", { f_v_y: "1.917" }],

  // 3.66·1.8 + 1.37·1.16 = 8.17 mm, against 7.67.
  ["beam", "Kerto-Q creeps more when flat", { restraint_top: "continuous", grade: "Kerto-Q", b: 600, h: 69, L_1: 2300, q_1: 1.4, kind_2: "snow", q_2: 0.6 }, "FAIL", { k_def: 0.8, u_w_net: "1.07" }],
  ["curved-beam", "bent LVL", { grade: "Kerto-S" }, "FAIL", { ok_glulam: false }],
  // 0.082·480·2.8^−0.3/3.
  ["shear-wall", "nails in Kerto-Q's edge", { grade: "Kerto-Q", b: 63, F_w: 11 }, "FAIL", { f_h_2_k: "9.63", u_racking: "1.21" }],
  ["rafter", "no sharing without battens", { system: "shared", a_top: 3700 }, "FAIL", { k_sys: 1 }],
  ["stud-wall", "no sharing through a nogging at the end", { ...unsheathed, l_z: 2690 }, "FAIL", { k_sys: 1 }],
  // 8·1.2 + 0.0355·2.7.
  ["stud-wall", "wide rafters bring their weight too", { spacing_roof: 1200, g_k: 8, s_line: 11 }, "FAIL", { N_G: "9.696" }],
  // 0.1·0.6 + 8·1.2 + 0.0355·2.7: a token entry in g_above does not halve the rest.
  ["stud-wall", "a little of the roof entered apart", { spacing_roof: 1200, g_k: 8, g_above: 0.1, s_line: 11 }, "FAIL", { N_G: "9.756" }],
  ["column", "a wall lower than the roof beam", { L_beam: 28000, g_beam: 2.1, w_beam: 5.2, h_beam: 1935 }, "FAIL", { ok_eaves: false }],
  // 10.5·2/4, and 0.14 of the permanent load.
  ["beam", "rows of a crowd add up to the larger Q_k", { ...joist, h: 198, L_1: 2000, q_area_1: 0.5, kind_2: "C", q_area_2: 3, kind_3: "C", shape_3: "area", q_area_3: 2 }, "FAIL", { Q_k_ef: 7, M_P_d: "5.39" }],
  // M = 1.15·(0.2 + 5·0.048·0.148)·1.5²/8 + 1.5·Q_k·1.5/4.
  ["beam", "line loads of a crowd add up where they overlap", { ...crowded, from_3: 0, to_3: 1500, to_2: 1500 }, "FAIL", { Q_k_ef: 7, M_P_d: "4.01" }],
  ["beam", "line loads of a crowd side by side do not", { ...crowded, from_3: 700, to_3: 1500, to_2: 700 }, "OK", { Q_k_ef: 4, M_P_d: "2.33" }],
  ["beam", "a crowd's line load counts where it is heaviest downwards", { ...crowded, kind_3: "none", q_2: 2, q_end_2: -3, to_2: 1500 }, "FAIL", { Q_k_ef: 7, M_P_d: "4.01" }],
  ["beam", "Q_k lifts a continuous joist by little", { ...joist, h: 198, L_1: 2400, L_2: 2400, L_3: 2400, q_area_1: 0.4, q_area_2: 2 }, "OK", { T_P_d: "0.06" }],
  // 1.5·2·0.9/1.2, less what the permanent load holds down.
  ["beam", "Q_k on a cantilever lifts the far end", { ...joist, h: 198, L_1: 1200, L_right: 900, unit_weight: 0, q_area_1: 3, q_area_2: 0.1 }, "FAIL", { T_P_d: "2.048", ok_point_uplift: false }],

  ["beam", "a load beside the support relieves nothing", { ...girder, kind_3: "permanent", shape_3: "point", P_3: 25, from_3: 550 }, "FAIL", { E_d_v: "72.8", u_shear: "1.07" }],

  ["clt-floor", "a screed has its mass", { L: 4900, t_screed: 60 }, "FAIL", { g_screed: "1.38", f_1_FI: "8.58", ok_screed: false }],
  ["beam", "a concrete deck has its mass", { ...floor, L_1: 5200, q_1: 0.2, t_deck: 60, E_deck: 30000 }, "FAIL", { f_1_FI: "8.44", ok_deck: false }],
  // 138 kg/m² of concrete, and 0.2 kN/m of beam on 0.9 m.
  ["simple-beam", "a concrete deck has its mass", { t_deck: 60, E_deck: 30000 }, "FAIL", { m_ef: "160.2", ok_deck: false }],
  ["clt-floor", "a narrow panel is no small room", { t_outer: 20, t_cross: 20, L: 3400, g_area: 0.5, b_floor: 2400 }, "FAIL", { delta: "0.576", u_w_point_FI: "1.15" }],
  ["beam", "a narrow floor is no small room", { ...floor, L_1: 4000, q_1: 0.24, b_floor: 3000 }, "OK", { delta_lim: 0.5 }],
  ["beam", "the Finnish method has no bare joist", { ...floor, L_1: 4500, q_1: 0.24, b_floor: 5000 }, "OK", { u_w_point: 0, u_frequency_FI: "0.61" }],
  // g = 0.6 + 0.9, and 1.15·1.5 + 1.5·(2 + 0.7·2) = 6.825 kN/m² on 4.5 m.
  ["clt-floor", "snow on a terrace", { s_roof: 2, L: 4500, limit_inst: 300, limit_fin: 200 }, "OK", { M_d: "17.28", s_line: 4.5, g_line: "3.375" }],

  ["shear-wall", "nails in LVL's edge: distance", { grade: "Kerto-T", b: 45 }, "FAIL", { b_min: "56.0", ok_edge: false }],
  ["shear-wall", "nails in LVL's edge: spacing", { grade: "Kerto-T", b: 63, b_end: 189, s: 25, F_w: 30 }, "FAIL", { ok_spacing: false }],
  ["shear-wall", "nails that overlap", { h: 70, b_end: 144, t_panel: 9, l_nail: 75, second: "alike", H: 2400 }, "FAIL", { t_deep: 66, ok_overlap: false }],
  ["shear-wall", "nails that overlap by little", { h: 98, b_end: 144, t_panel: 9, l_nail: 75, second: "alike", H: 2400 }, "OK", { ok_overlap: true }],

  ["beam", "no precamber in sawn timber", { ...roof, w_c: 7 }, "FAIL", { u_w_net: "1.43", ok_precamber: false }],
  ["truss", "no precamber that is not entered", wideTruss, "FAIL", { w_fin: "118", u_w_net: "1.18" }],
  // (118 − 40)/100.
  ["truss", "a precamber that is entered", { ...wideTruss, w_c: 40, n_holes_bottom: 2, n_plates: 2 }, "OK", { u_w_net: "0.78" }],
  ["stud-wall", "no sharing without sheathing", unsheathed, "FAIL", { k_sys: 1, u_buckling_z: "1.03" }],
  ["stud-wall", "sharing with it", { ...unsheathed, sheathing: "one" }, "OK", { k_sys: 1.1 }],
  ["rafter", "no sharing beyond 1.2 m", { system: "shared", grade: "GL30c", b: 90, h: 270, L: 4600, L_eaves: 0, spacing: 2400, b_plate: 198, grade_plate: "GL30c", t_notch: 25, alpha: 8, limit_fin: 100, k_cr: 1 }, "FAIL", { k_sys: 1, u_buckling: "1.06" }],
  ["column", "Finland limits the sway", { h: 405 }, "FAIL", { u_sway: "1.30" }],

  ["rafter", "a Finnish roof has no limit for w_inst", { h: 198, L: 3500, alpha: 30, s_roof: 2, g_roof: 0.5 }, "OK", { limit_inst: 0, u_w_fin: "0.91" }],
  ["rafter", "one that is entered counts", { h: 198, L: 3500, alpha: 30, s_roof: 2, g_roof: 0.5, limit_inst: 300 }, "FAIL", { u_w_inst: "1.07" }],
  ["beam", "a Finnish roof has no limit for w_inst", { ...roof, h: 223, q_1: 0.3, q_2: 0.85 }, "OK", { limit_inst: 0 }],
  ["beam", "a terrace has", { ...roof, h: 223, q_1: 0.3, q_2: 0.85, kind_5: "A", q_5: 0.1 }, "FAIL", { limit_inst: 400 }],
  ["beam", "a stub may rise", { restraint_top: "continuous", grade: "C24", b: 48, h: 223, L_1: 4200, spacing: 400, q_1: 0.25, q_2: 0.8, L_right: 150 }, "OK", { u_w_inst: "0.91" }],
  ["beam", "a load that has changed its shape needs a value", { shape_2: "area" }, "FAIL", { ok_loads: false }],

  ["three-hinged-arch", "the drift follows mu_1", { L: 30000, h: 1125, b_f: 240, b_w: 240, spacing: 5400, l_z: 3000, mu_1: 0.96 }, "FAIL", { mu_drift: "2.40", u_shear_90: "1.13" }],
  ["moment-joint", "splitting at a fastener that is there", { ...circle, sides: "steel", t_steel: 12 }, "FAIL", { y_far: "125.6", u_splitting: "1.12" }],
  // Five fasteners, and the sides' grain across the main member's: towards one edge the farthest is at r·cos 36° = 117.3 mm. 14·140·√(342.3/(1 − 342.3/450)).
  ["moment-joint", "the same in a side member", { ...circle, n_ring: 5, sides: "timber", beta: 90, t_1: 70, h_side: 450 }, "FAIL", { F_90_side: "74.13" }],
  ["portal-frame", "laminations too thick to bend", { r_in: 3000, t_lam: 45 }, "FAIL", { ok_laminations: false }],
  ["curved-beam", "laminations too thick to bend", { r_in: 8000 }, "FAIL", { ok_laminations: false }],
  ["curved-beam", "(6.53) at one section", { b: 190, h: 945, g_beam: 1 }, "OK", { u_apex_shear: "0.84" }],
  ["wind", "an ordinary parapet", { roof: "flat", H: 5000, h_p: 600 }, "OK", { z_e: 5600, c_min_F: -1.2 }],
].map(([id, name, set, verdict, expected]) => ({ id, name, set, verdict, expected }));

module.exports = { UNSOUND };
