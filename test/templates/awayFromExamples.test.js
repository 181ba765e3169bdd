/** The sheets as a checker tries them: far from their worked examples. */
const ec5 = require("../../src");
const { asChecked, FAULTS } = require("../support/faults");
const { expectResults, failing } = require("../support/templates");

const { check } = ec5;

test.each(FAULTS)("$id: $name", (fault) => {
  const { verdict, inputs, results } = check(fault.id, fault.set);
  expect({ verdict, ...inputs, ...results }).toMatchObject(asChecked(fault));
});

test("simple-beam: too low a self-weight fails where it hides a failure", () => {
  // 265 × 900 weighs 1.19 kN/m, and g_beam says 0.2.
  const heavy = { b: 265, h: 900, L: 9000, l_support: 50, q_area: 8.3 };
  expect(failing("simple-beam", heavy)).toEqual(["ok_self_weight"]);
  expect(failing("simple-beam", { ...heavy, g_beam: 1.2 })).toEqual(["u_bearing"]);
});

test("apex-reinforcement: the steel takes the largest load, though a lasting one governs the timber", () => {
  // A rod M12 of 500 MPa: 0.6·500·84.3/1.25 = 20.23 kN. The example's moment puts 19.957 kN into it.
  expectResults("apex-reinforcement", {}, { u_steel: 19.957 / 20.23 });
  expectResults(
    "apex-reinforcement",
    { load_duration: "permanent" },
    { u_steel: (19.957 * 0.8) / 0.6 / 20.23 },
  );
});

test("apex-reinforcement: a curved beam has its whole stress in the outer quarters", () => {
  // 1.5·979.77e6/(215·1600·18800) = 0.2272 MPa, on 215 × 600 and two rods.
  expectResults("apex-reinforcement", { alpha: 0, basis: "EN" }, { F_curve: (0.22725 * 215 * 0.6) / 2 });
});

test("pitched-cambered-beam: deflection is that of a fine integration along its outline", () => {
  // 2000 strips of the half span, by virtual work in bending and shear.
  const other = { L: 12000, b: 165, h_ap: 585, alpha: 6, beta: 5, r_in: 25000 };
  const unit = (inputs) => check("pitched-cambered-beam", inputs).results.w_profile;
  expect([unit({}) / 5.551, unit(other) / 14.72]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)]);
});

test("portal-frame: an opening moment is checked with shear", () => {
  const { u_open_shear, ...others } = check("portal-frame", { M_open: 100, V_open: 100 }).results;
  const alone = check("portal-frame", { M_open: 100, V_open: 0 }).results.u_open_shear;
  expect(u_open_shear - alone).toBeCloseTo((1.5 * 100e3) / (0.67 * 215 * 1530) / 2.3333, 4);
  expect(alone).toBeCloseTo(others.sigma_t_90_d / (1.4 * others.k_vol * 0.33333), 4);
});

test("column: sway counts where it has a limit", () => {
  // Each column takes (0.75 + 0.4)·0.6·6/2 = 2.07 kN/m, and 0.8 m more of it at its top. EI = 16 289 kNm², GA/1.2 = 40 219 kN.
  const w = 2.07 * ((6 ** 4 / 8 + (0.8 * 6 ** 3) / 3) / 16289 + (18 + 0.8 * 6) / 40219) * 1e3;
  expectResults("column", { b: 165, h: 450 }, { w_sway: w, u_sway: 0 });
  expectResults("column", { b: 165, h: 450, limit_sway: 300 }, { u_sway: w / 20 });
});

test("member: solid softwood takes (6.32), and a bridge shares short loads only", () => {
  // σ_crit = 0.78·48²·7400/(198·4000) = 16.79 MPa, and λ = √(24/16.79) = 1.1955.
  expectResults("member", { grade: "C24", b: 48, h: 198, l_ef: 4000 }, { k_crit: 1.56 - 0.75 * 1.1955 });
  const k_sys = (load_duration) =>
    check("member", { basis: "FI-BRIDGE", system: "shared", load_duration }).results.k_sys;
  expect(["short", "medium"].map(k_sys)).toEqual([1.1, 1]);
  expect(failing("member", { grade: "Kerto-S", M_x_d: 1 })).toContain("ok_LVL");
});

test.each(["beam-with-hole", "screw-reinforced-hole"])(
  "%s: the corner, under a part of the imposed load",
  (id) => {
    // CC3: 1.1·1.15·2.3 = 2.9095 kN/m lies on the span, and 1.1·1.5·5 = 8.25 kN/m on the 4.15 m beyond the hole's end.
    const V = 2.9095 * 1.15 + (8.25 * 4.15 ** 2) / 12;
    const peak = 1.84 * (1 + 360 / 495) * (145 / 495) ** 0.2;
    expectResults(
      id,
      { l_a: 1850, h_d: 145, a: 360, h_ro: 175 },
      { kappa_max: peak, u_free_shear: (peak * 1.5 * V * 1e3) / (0.67 * 90 * 350) / 2.3333 },
    );
  },
);

test("coach-screw-joint: in a crossing member, the rows lie along a_2", () => {
  const joint = { t_1: 48, l_screw: 140, l_thread: 84, alpha_2: 90, n_rows: 5, a_2: 48, F_d: 16 };
  const { R_d, d_ef } = check("coach-screw-joint", joint).results;
  const n_ef = 5 ** 0.9 * ((48 * 48) / (50 * d_ef ** 2)) ** 0.25;
  expectResults("coach-screw-joint", joint, { u_screws_crossed: 16 / (n_ef * R_d), ok_a_2_crossed: false });
});

test("nailed-joint: OSB embeds by (8.22), and a short point holds little", () => {
  expectResults(
    "nailed-joint",
    { side: "panel", panel: "OSB/3", t_1: 12 },
    { f_h_1_k: 65 * 3.1 ** -0.7 * 12 ** 0.1, k_mod_joint: Math.sqrt(0.8 * 0.7) },
  );
  const pulled = { F_ax_Rk: 0.34, F_ax_Ed: 1.5, F_d: 0, load_duration: "short", l_nail: 75 };
  const point = ((30 / 12.4 - 2) * 2.45 * 3.1 * 30) / 1e3;
  expectResults("nailed-joint", pulled, { u_combined_point: 1.5 / 16 / ((0.9 * point) / 1.3) });
});

test("bolted-joint: a plate's net section, along and across the rows", () => {
  const net = (width, holes) => (2 * 0.9 * (width - holes * 17) * 8 * 0.49) / 1.25;
  expectResults(
    "bolted-joint",
    { sides: "steel", n_row: 1, alpha: 90 },
    { u_plate_net: 90 / net(160, 2), u_plate_across: 90 / net(80, 1) },
  );
});

test("bolted-joint: a plug under one plate gains nothing from the timber behind it", () => {
  const joint = {
    sides: "steel",
    planes: 1,
    d: 12,
    n_row: 8,
    a_1: 60,
    a_2: 48,
    a_3: 84,
    h: 180,
    a_4: 63,
    t_steel: 12,
    F_d: 80,
  };
  // t_ef = 29.85 mm: 0.7·406.5·(35 + 2·29.85)·3.5 = 94.3 kN.
  for (const t_2 of [190, 400])
    expectResults("bolted-joint", { ...joint, t_2 }, { u_plug: 80 / ((0.8 * 94.3) / 1.3) });
});

test("nailed-joint: the rope effect is no more than the point holds", () => {
  expectResults(
    "nailed-joint",
    { t_1: 65, F_ax_Rk: 1 },
    { F_rope_Rk: ((25 / 12.4 - 2) * 2.45 * 3.1 * 25) / 1e3 },
  );
});

test("footbridge: the outer of three girders takes 4/9 of a crowd's full width", () => {
  // Its share of a load e m off centre is 1/3 + e/2, from 0 at e = −2/3 to 4/3 at the edge.
  expectResults(
    "footbridge",
    { b_deck: 4000, n_girders: 3, spacing: 1000 },
    { q_outer: (5 * (4 / 3) * (8 / 3)) / 2 },
  );
});

test("pitched-cambered-beam: beyond the handbook's formula, virtual work alone counts", () => {
  const beam = {
    basis: "FI",
    consequence_class: "CC2",
    L: 24000,
    b: 240,
    h_ap: 1800,
    alpha: 8,
    beta: 1,
    r_in: 20000,
    spacing: 1800,
    g_beam: 1.4,
    g_area: 0.4,
  };
  expect(failing("pitched-cambered-beam", beam)).toEqual([]);
});

test("dowelled-truss-joint: a plate of S235 has 360 MPa", () => {
  expectResults(
    "dowelled-truss-joint",
    { f_y: 235 },
    { u_plate_strength: 191 / ((2 * 0.9 * 94 * 8 * 0.36) / 1.25) },
  );
});

test("the distribution factors of a bridge are at least those of statics", () => {
  // Two girders 2 m apart under a deck of 3.5 m: the crowd on 2.75 m, and the vehicle 0.6 m off centre.
  expect(check("footbridge", { n_girders: 2, spacing: 2000 }).inputs).toMatchObject({
    k_dist: expect.closeTo(2.75 ** 2 / 2 / 2 / 1.75, 9),
    k_vehicle: expect.closeTo(0.5 + 0.6 / 2, 9),
  });
  // Five girders 1 m apart, with the lane 1.7 m off centre: 1/5 + 1.7·2/(2·1² + 2·2²).
  expect(check("bridge-girder", { n_girders: 5, overhang: 1500 }).inputs.k_dist).toBeCloseTo(0.54, 9);
  // Of eight, the outer one takes 1/8 + e/12 of lanes 3.2 and 0.2 m off centre.
  expect(check("bridge-girder", { n_girders: 8, overhang: 1500 }).inputs.k_dist).toBeCloseTo(
    1 / 8 + 3.2 / 12 + (2 / 3) * (1 / 8 + 0.2 / 12),
    9,
  );
});

test.each([
  ["bridge-girder", { l_support: 750, k_dist: 0.1 }, "ok_share"],
  ["footbridge", { life: 100 }, "ok_life"],
  ["composite-bridge-beam", { life: 100 }, "ok_life"],
  ["stress-laminated-deck", { d_hole: 25 }, "ok_hole"],
  ["truss", { n_holes: 6 }, "ok_holes"],
  ["fire-beam", { n_dowels: 12 }, "ok_dowels"],
  ["dowelled-truss-joint", { h_chord: 140 }, "ok_a_4_chord"],
  ["dowelled-truss-joint", { l_plate: 150 }, "ok_plate_length"],
  ["bolted-joint", { d_w: 90 }, "ok_washer_room"],
  ["bolted-joint", { sides: "steel", h_plate: 150 }, "ok_plate_width"],
  ["inclined-screw-joint", { l_g: 400 }, "ok_thread"],
  ["pin-joint", { a_w: 30 }, "ok_weld"],
  ["step-joint", { d: 50, F_strut: 5 }, "ok_strut"],
])("%s %j breaks %s", (id, inputs, condition) => {
  expect([check(id).results[condition], check(id, inputs).results[condition]]).toEqual([true, false]);
});

describe("functions", () => {
  test.each([
    [900, 45, 11000, 72, 0.3585, 0.473, 9.71],
    [600, 22, 3500, 50, 0.1423, 0.795, 13.43],
    [900, 45, 11000, 110, 0.3585, 0.473, 8.29],
  ])("a Finnish floor of GL30c 90 × 360 at %d, under boards of %d", (s, t, E, m, k_delta, delta, f_1) => {
    const [EI_l, EI_b] = [(13000 * 90 * 360 ** 3) / 12 / s / 1e6, (E * t ** 3) / 12 / 1e6];
    expect(ec5.floorSpreadFactor(6000, 6000, EI_l, EI_b)).toBeCloseTo(k_delta, 4);
    expect(ec5.finnishFloorDeflection(6000, 6000, s, EI_l, EI_b)).toBeCloseTo(delta, 3);
    expect(ec5.finnishFloorFrequency(6000, EI_l, m)).toBeCloseTo(f_1, 2);
  });

  test("a small room raises the limit, and a narrow floor spreads less", () => {
    expect([2, 3, 4, 5, 7].map((L) => (2 * ec5.finnishFloorLimit(1000, L * 1000)).toFixed(3))).toEqual([
      "1.832",
      "1.515",
      "1.292",
      "1.126",
      "1.000",
    ]);
    expect(ec5.floorSpreadFactor(6000, 1200, 5054, 83.5)).toBeCloseTo(0.2, 9);
  });

  test("the Finnish method counts under the Finnish bases only", () => {
    const floor = { spacing: 600, t_deck: 22, E_deck: 3500 };
    expect(["EN", "FI", "FI-2007"].map((basis) => failing("simple-beam", { ...floor, basis }))).toEqual([
      [],
      ["u_w_point_FI"],
      ["u_w_point_FI"],
    ]);
  });

  test("a stiffness in Nm² is refused", () => {
    expect(() => ec5.fundamentalFrequency(6000, 5054400, 72)).toThrow("in kNm², not Nm²");
  });

  test("a bearing spreads 15 mm in LVL", () => {
    expect(["GL30c", "Kerto-S"].map((grade) => ec5.bearingLength(100, 200, 3000, "FI", grade))).toEqual([
      160, 130,
    ]);
  });

  test("a long notch is refused", () => {
    expect(() => ec5.notchForce(30, 450, 300, 151)).toThrow("at most h/3");
  });
});
