/** NCCI 5 has no worked example, so each sheet's default is worked here from its text, in kN, m and MPa. */
const { check } = require("../../../src/checking/check");
const { expectResults, failing } = require("../../support/templates");

const BRIDGES = [
  "footbridge",
  "bridge-girder",
  "stress-laminated-deck",
  "composite-bridge-beam",
  "glued-in-rods",
];

test.each(BRIDGES)("%s passes as it comes, but for a road girder's bearing", (id) => {
  expect(failing(id)).toEqual(/girder|beam/.test(id) ? ["u_bearing"] : []);
  expect(check(id, /girder|beam/.test(id) ? { l_support: 750 } : {}).verdict).toBe("OK");
});

test("footbridge: four GL30c girders of 190 × 945 over 15 m", () => {
  const g = 6 * 0.19 * 0.945 + (0.9 * 3.5 + 1) / 4; // 2.115 kN/m
  const q = (5 * 3.5) / 4; // 4.375 kN/m
  const Q = 0.5 * 120;
  const W = (0.19 * 0.945 ** 2) / 6;
  const M_crowd = ((1.25 * g + 1.35 * q) * 15 ** 2) / 8; // 240.5 kNm
  const M_vehicle = (1.25 * g * 15 ** 2) / 8 + (1.35 * Q * 15) / 4; // 378.1 kNm
  // l_ef = 5 + 2·0.945 = 6.89 m; σ_crit = 0.71·0.19²·10800/(0.945·6.89) = 42.51; λ = √(30/42.51) = 0.840
  const k_crit = 1.56 - 0.75 * 0.84;
  // The vehicle gives most of the shear, so it is taken at the support's edge.
  const V = 1.25 * g * (7.5 - 0.125) + (1.35 * Q * (15 - 0.125)) / 15; // 99.8 kN
  // k_c,90 is 1 under a wheel, and 1.75 under the lasting load.
  const bearing = (2.5 * 0.19 * (0.25 + 0.06) * 1e3) / 1.2;
  const [EI, GA] = [(13e6 * 0.19 * 0.945 ** 3) / 12, (650e3 * 0.19 * 0.945) / 1.2];
  const w_G = (5 * g * 15 ** 4) / (384 * EI) + (g * 15 ** 2) / (8 * GA); // 8.6 mm
  const w_Q = (Q * 15 ** 3) / (48 * EI) + (Q * 15) / (4 * GA); // 26.6 mm, above the crowd's 17.9
  const m = (4 * g * 1e3) / 9.81; // 862 kg/m
  expectResults(
    "footbridge",
    {},
    {
      service_class: 2,
      M_crowd,
      M_vehicle,
      u_bending: M_vehicle / W / 1e3 / ((k_crit * 1.1 * 1.1 * 30) / 1.2),
      u_shear: (1.5 * V) / (0.19 * 0.945) / 1e3 / ((1.1 * 1.1 * 3.5) / 1.2),
      u_bearing: (1.25 * g * 7.5 + 1.35 * Q) / (1.1 * bearing),
      u_bending_lasting: (1.35 * g * 15 ** 2) / 8 / W / 1e3 / ((k_crit * 0.6 * 30) / 1.2),
      u_shear_lasting: (1.5 * 1.35 * g * (7.5 - 0.125 - 0.945)) / (0.19 * 0.945) / 1e3 / ((0.6 * 3.5) / 1.2),
      u_bearing_lasting: (1.35 * g * 7.5) / (0.6 * 1.75 * bearing),
      u_deflection: (0.4 * w_Q) / (15 / 200),
      w_c: 1.8 * w_G * 1e3,
      f_1: (Math.PI / (2 * 15 ** 2)) * Math.sqrt((1.2 * 4 * EI * 1e3) / m), // 6.9 Hz
      u_acceleration: 0,
    },
  );
});

test("footbridge: at 20 m it is lively, and gets a precamber for the eye", () => {
  // f = 6.87·(15/20)² = 3.86 Hz; M = 862.3·20 = 17 246 kg; a = 0.23·13·200/(17 246·0.01) = 3.467 m/s²
  // w_G = 5·2.115·20⁴/(384·173 704) + 2.115·20²/(8·97 256) = 25.36 + 1.09 mm
  expectResults(
    "footbridge",
    { L: 20000 },
    { f_1: 3.861, u_acceleration: 3.467 / 0.7, w_c: 1.8 * 26.45 + 20 },
  );
  expect(failing("footbridge", { L: 20000 })).toEqual(["u_acceleration"]);
  expectResults("footbridge", { overhang: 400 }, { service_class: 3, k_mod: 0.9, k_def: 2 });
});

test("bridge-girder: 240 × 1395 over 14 m", () => {
  const [g, q, P] = [6 * 0.24 * 1.395 + 4, 0.35 * 27, 0.45 * 300]; // 6.009 kN/m, 9.45 kN/m, 135 kN
  const [A, W] = [0.24 * 1.395, (0.24 * 1.395 ** 2) / 6];
  const M = ((1.25 * g + 1.35 * q) * 14 ** 2) / 8 + (1.35 * P * (28 - 1.2) ** 2) / (8 * 14); // 1665 kNm
  // σ_crit = 0.71·0.24²·10800/(1.395·6.29) = 50.34; λ = 0.7720
  const k_crit = 1.56 - 0.75 * 0.772;
  const V = 1.25 * g * 6.8 + (1.35 * q * 13.8 ** 2) / 28 + (1.35 * P * (13.8 + 12.6)) / 14; // 481 kN
  const R = (1.25 * g + 1.35 * q) * 7 + (1.35 * P * (14 + 12.8)) / 14;
  // Lasting: 1.35·6.009/0.6 = 13.5, and (1.25·6.009 + 1.35·0.3·9.45)/0.7 = 16.2, which governs.
  const lasting = 1.25 * g + 1.35 * 0.3 * q;
  // Fatigue: axles of 54 kN. The moment is greatest under the second, 1.5 m from midspan.
  const M_fat = 54 * ((4 * 5.5 ** 2) / 14 - 1.2);
  const V_fat = (54 * (14 + 12.8 + 6.8 + 5.6)) / 14;
  const [M_G, V_G] = [(g * 14 ** 2) / 8, g * 7];
  const k_fat = (R, a, b) => 1 - ((1 - R) / (a * (b - R))) * Math.log10(3 * 50000 * 50);
  const [EI, GA] = [(13e6 * 0.24 * 1.395 ** 3) / 12, (650e3 * A) / 1.2];
  const w_q = (5 * q * 14 ** 4) / (384 * EI) + (q * 14 ** 2) / (8 * GA);
  const w_P = (P * 6.4 * (3 * 14 ** 2 - 4 * 6.4 ** 2)) / (24 * EI) + (P * 6.4) / GA;
  expectResults(
    "bridge-girder",
    {},
    {
      u_bending: M / W / 1e3 / ((k_crit * 1.1 * 1.1 * 30) / 1.2),
      u_shear: (1.5 * V) / A / 1e3 / ((1.1 * 1.1 * 3.5) / 1.2),
      u_bearing: R / (0.24 * 0.46) / 1e3 / (1.1 * 2.5),
      u_bending_lasting: (lasting * 14 ** 2) / 8 / W / 1e3 / ((k_crit * 0.7 * 30) / 1.2),
      u_fatigue_bending: (M_G + M_fat) / W / 1e3 / (30 * k_fat(M_G / (M_G + M_fat), 9.5, 1.1)),
      u_fatigue_shear: (1.5 * (V_G + V_fat)) / A / 1e3 / (3.5 * k_fat(V_G / (V_G + V_fat), 6.7, 1.3)),
      u_deflection: (0.4 * w_q + 0.75 * w_P) / (14 / 400),
      u_frequency: 5 / ((Math.PI / (2 * 14 ** 2)) * Math.sqrt((1.2 * EI * 9.81) / g)),
    },
  );
});

test.each([4000, 9000, 14000, 30000])(
  "bridge-girder: the lorry's moment over %d mm is that of driving it across",
  (L) => {
    let greatest = 0;
    for (let front = 0; front <= L + 8400; front += 10) {
      const axles = [0, 1200, 7200, 8400].map((behind) => front - behind).filter((x) => x > 0 && x < L);
      for (const at of axles) {
        const moment = axles.reduce((sum, x) => sum + (Math.min(x, at) * (L - Math.max(x, at))) / L, 0);
        greatest = Math.max(greatest, (54 * moment) / 1e3);
      }
    }
    expectResults("bridge-girder", { L }, { M_fat: greatest });
  },
);

test("stress-laminated-deck: 630 deep over 10 m", () => {
  const g = 6 * 0.63 + 3;
  // b_ef = 0.4 + 0.22 + 0.63·tan 15° + 0.3 = 1.089 m, held to the 1 m between wheels.
  const M = ((1.25 * g + 1.35 * 9) * 10 ** 2) / 8 + (1.35 * 150 * 18.8 ** 2) / 80; // 1152 kNm/m; LM2 gives 630
  const V = 1.25 * g * 4.9 + (1.35 * 9 * 9.9 ** 2) / 20 + (1.35 * 150 * (9.9 + 8.7)) / 10;
  const sigma_p = 0.38 / (0.6 * 0.63); // 1.005 MPa
  // LM2 has a strip of 0.6 + 0.22 + 0.63·tan 15° + 0.3 = 1.289 m, and gives the greater slip force.
  const slip = (1.35 * 200 * (1 - 0.6 / 1.2888)) / 2 / (0.35 + 0.22 + 0.63); // 60.1 kN/m
  const plate = 0.45 ** 2 - (Math.PI * 0.05 ** 2) / 4;
  const [EI, GA] = [(13e6 * 0.63 ** 3) / 12, (650e3 * 0.63) / 1.2];
  const w_q = (5 * 9 * 10 ** 4) / (384 * EI) + (9 * 10 ** 2) / (8 * GA);
  const w_P = (150 * 4.4 * (300 - 4 * 4.4 ** 2)) / (24 * EI) + (150 * 4.4) / GA;
  expectResults(
    "stress-laminated-deck",
    {},
    {
      F_v_1: (1.35 * 150 * (1 - 0.4)) / 2 / (0.4 + 0.22 + 0.63),
      M_2: (1.25 * g * 100) / 8 + (1.35 * 200 * 10) / 4 / 1.2888,
      u_bending: (6 * M) / 0.63 ** 2 / 1e3 / ((1.2 * 1.1 * 30) / 1.2),
      u_shear: (1.5 * V) / 0.63 / 1e3 / ((1.2 * 1.1 * 3.5) / 1.2),
      u_slip: slip / (0.3 * 0.5 * sigma_p * 630),
      u_bars: (1.1 * 380) / ((950 * 0.552) / 1.15),
      u_anchor: (1.1 * 0.38) / plate / ((1.3 * 0.9 * 2.5) / 1.2),
      u_anchor_lasting: (0.55 * 0.38) / plate / ((1.3 * 0.6 * 2.5) / 1.2),
      u_deflection: (0.4 * w_q + 0.75 * w_P) / (10 / 400),
    },
  );
  expectResults("stress-laminated-deck", { s_wheels: 2000 }, { b_ef_1: 1088.8, b_ef_2: 1288.8 });
  expect(failing("stress-laminated-deck", { P_0: 370 })).toEqual(["ok_prestress"]);
  expect(failing("stress-laminated-deck", { k_loss: 0.66 })).toEqual(["ok_prestress"]);
  expect(failing("stress-laminated-deck", { w_timber: 18 })).toEqual(["ok_moisture"]);
  expect(failing("stress-laminated-deck", { grade: "C24", traffic: "low traffic" })).toContain("ok_grade");
});

test("composite-bridge-beam: 240 × 1260 under 1000 × 200, over 16 m, unpropped", () => {
  const [A, I_t] = [0.24 * 1.26, (0.24 * 1.26 ** 3) / 12];
  const section = (n) => {
    const z = (A * 0.63 + n * 0.2 * 1.36) / (A + n * 0.2); // 1.115 m short-term, 1.046 m long-term
    return { z, I: I_t + A * (z - 0.63) ** 2 + (n * 0.2 ** 3) / 12 + n * 0.2 * (1.36 - z) ** 2 };
  };
  const [short, long] = [section(3), section(2)];
  const [g_1, g_2, q, P] = [6 * A + 25 * 0.2, 3, 9.45, 120];
  const M_Q = 1.35 * (32 * q + (P * 30.8 ** 2) / 128); // 1609 kNm
  const V_Q = 1.35 * (8 * q + (P * 30.8) / 16); // 414 kN
  // Shortening of 0.3 ‰ with E = 13000/1.8: the slab and the timber bend together about their own axes.
  const I_own = I_t + (2 * 0.2 ** 3) / 12;
  const N = (0.3e-3 * 7222.2e3) / (1 / A + 1 / 0.4 + 0.73 ** 2 / I_own); // 116 kN
  const sigma_sh = (N * 0.73 * 0.63) / I_own / 1e3;
  const ratio = (M, { z, I }) => ((M * (z - 0.63)) / I / 19.5 + (M * 0.63) / I / 30) / 1e3;
  const permanent = ((32 * g_1 * 0.63) / I_t / 1e3 + sigma_sh) / 30 + ratio(32 * g_2, long);
  const tau = (V, { z, I }) => (V * z ** 2) / 2 / I / 1e3;
  const flow = (V, n, { z, I }) => (V * n * 0.2 * (1.36 - z)) / I;
  expectResults(
    "composite-bridge-beam",
    {},
    {
      N_sh: N,
      u_bending: (1.25 * permanent + ratio(M_Q, short)) / (1.1 / 1.2),
      u_shear:
        (1.25 * ((1.5 * 8 * g_1) / A / 1e3 + tau(8 * g_2, short)) + tau(V_Q, short)) / ((1.1 * 3.5) / 1.2),
      u_bearing: (1.25 * 8 * (g_1 + g_2) + V_Q) / (0.24 * 0.46) / 1e3 / (1.1 * 2.5),
      u_concrete: (3 * (1.35 * 32 * g_2 + M_Q) * (1.46 - short.z)) / short.I / 1e3 / 19.8,
      u_connectors: flow(1.25 * 8 * g_2 + V_Q, 3, short) / ((1.1 * 180) / 1.25 / 0.3),
      u_frequency:
        5 / ((Math.PI / (2 * 16 ** 2)) * Math.sqrt((1.2 * 13e6 * section(2.5).I * 9.81) / (g_1 + g_2))),
    },
  );
  // Fatigue: axles of 48 kN, at 0, 1.2, 7.2 and 8.4 m from the support.
  const tau_G = (1.5 * 8 * g_1) / A / 1e3 + tau(8 * g_2, short);
  const tau_max = tau_G + tau((48 * (64 - 16.8)) / 16, short);
  const k_fat = 1 - ((1 - tau_G / tau_max) / (6.7 * (1.3 - tau_G / tau_max))) * Math.log10(3 * 50000 * 50);
  expectResults("composite-bridge-beam", {}, { u_fatigue_shear: tau_max / (3.5 * k_fat) });
  expectResults("composite-bridge-beam", { propped: "yes" }, { g_1: 0, g_2: g_1 + g_2 });
});

test("glued-in-rods: four bars of 20 mm, 500 mm into holes of 24 mm", () => {
  const bond = ((6.5 * 1.1 * (1 - 500 / 2000)) / 1.2) * Math.PI * 24 * 0.5; // 168.5 kN
  const steel = (Math.PI * 0.1) / 1.15; // kN per MPa
  expectResults(
    "glued-in-rods",
    {},
    {
      u_steel: 100 / (500 * steel),
      u_bond: 100 / bond,
      u_yield: (550 * steel) / bond,
      u_net: 400e3 / (190 * 270 - Math.PI * 24 ** 2) / ((1.1 * 19.5) / 1.2),
    },
  );
  expectResults(
    "glued-in-rods",
    { rod: "threaded", f_y: 900, f_u: 1000 },
    { R_s_d: (0.9 * 245) / 1.15, R_u_d: 800 * steel },
  );
  // 14·190·√(500/(1 − 500/900)) = 89.2 kN
  expectResults(
    "glued-in-rods",
    { direction: "across", h: 900, F_d: 50 },
    { u_net: 0, u_splitting: 50 / ((1.1 * 89.22) / 1.2) },
  );
  expect(failing("glued-in-rods", { L_a: 400 })).toEqual(["u_yield"]);
  expect(failing("glued-in-rods", { L_a: 400, sense: "compression" })).toEqual([]);
  expect(failing("glued-in-rods", { a_2: 79 })).toEqual(["ok_spacing"]);
  expect(failing("glued-in-rods", { a_2: 91, a_1: 171 })).toEqual(["ok_a_4", "ok_a_3"]);
});

test.each([
  ["glued-in-rods", { service_class: 3, L_a: 700 }, "ok_service_class", "8.11"],
  ["nailed-joint", { grade: "C30", F_d: 1, F_ax_Ed: 0.5, F_ax_Rk: 0.3 }, "ok_fastener", "8.1.1"],
  ["nailed-joint", { grade: "C30", F_ax_Ed: 0.5 }, "ok_fastener", "8.1.1"],
  ["member", { l_z: 6900, N_c_d: 10, M_y_d: 0 }, "ok_slenderness", "6.3.2"],
  ["truss", { l_vertical: 11100 }, "ok_slenderness", "6.3.2"],
  ["portal-frame", { l_leg: 20000 }, "ok_slenderness", "6.3.2"],
  ["three-hinged-arch", { l_z: 30000 }, "ok_slenderness", "6.3.2"],
  ["notched-beam", {}, "ok_slope", "6.5.2"],
  ["coach-screw-joint", {}, "ok_grade", "3.2"],
  ["axial-screws", { coating: "none" }, "ok_coating", "table 5"],
  ...[
    "member",
    "truss",
    "bolted-joint",
    "nailed-joint",
    "axial-screws",
    "dowelled-truss-joint",
    "notched-beam",
    "reinforced-support",
    "screw-selector",
    "step-joint",
    "tie-connection",
  ].map((id) => [id, { grade: "C27" }, "ok_grade", "3.2"]),
])("under FI-BRIDGE, %s with %j fails %s and cites the clause", (id, inputs, key, clause) => {
  const general = id !== "glued-in-rods";
  const { verdict, checks } = check(id, general ? { ...inputs, basis: "FI-BRIDGE" } : inputs);
  const found = checks.find((other) => other.key === key);
  expect({ verdict, passed: found.passed }).toEqual({ verdict: "FAIL", passed: false });
  expect(found.clause).toMatch(new RegExp(`NCCI 5, .*${clause}`));
  if (general) expect(failing(id, { ...inputs, basis: "FI" })).not.toContain(key);
});

test("nailed-joint: a pull along smooth nails adds linearly, and may not last", () => {
  // 16 nails take 1 kN against 0.8·0.3/1.3 = 0.1846 kN each.
  const pulled = { F_d: 0, F_ax_Ed: 1, F_ax_Rk: 0.3 };
  expectResults("nailed-joint", pulled, { u_combined: 1 / (16 * 0.1846) });
  expect(failing("nailed-joint", { ...pulled, load_duration: "long" })).toEqual(["ok_withdrawal"]);
  expect(check("nailed-joint", { F_ax_Ed: 1 }).problems[0].message).toMatch(/F_ax_Rk is 0/);
});
