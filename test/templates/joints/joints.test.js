/** The joints' sheets, beyond their reference examples. */
const { check, governing } = require("../../../src/checking/check");
const { VARIANTS } = require("../../../src/generated/variants");
const { expectResults, failing } = require("../../support/templates");

test.each([
  ["coach-screw-joint", ["u_screws_EN"]],
  ["screw-reinforced-hole", ["u_corner_shear", "u_free_shear"]],
])("%s opens as FAIL", (id, keys) => {
  expect(failing(id)).toEqual(keys);
});

test.each([
  "dowelled-truss-joint",
  "inclined-screw-joint",
  "bolted-joint",
  "nailed-joint",
  "axial-screws",
  "pin-joint",
  "screw-selector",
])("%s opens as OK", (id) => {
  expect(check(id).verdict).toBe("OK");
});

test.each([
  ["dowelled-truss-joint", { a_1: 59 }, /Spacing a_1/],
  ["dowelled-truss-joint", { a_2: 20 }, /Spacing a_2/],
  ["dowelled-truss-joint", { a_3: 83 }, /End distance a_3/],
  ["dowelled-truss-joint", { h: 150 }, /Edge distances/],
  ["dowelled-truss-joint", { l_dowel: 186 }, /t_1 of at least 4·d/],
  ["dowelled-truss-joint", { t_s: 59 }, /t_s of at least 5·d/],
  ["dowelled-truss-joint", { e_2: 10 }, /Plate: end and edge/],
  ["coach-screw-joint", { n_row: 2, a_1: 59 }, /Spacing a_1/],
  ["coach-screw-joint", { alpha_1: 90, a_4: 40 }, /Under the head: edge/],
  ["inclined-screw-joint", { n: 2, a_2: 32 }, /Spacing a_2/],
  ["inclined-screw-joint", { a_1_CG: 64 }, /End distance/],
  ["bolted-joint", { a_1: 30 }, /Main member: spacing a_1/],
  ["bolted-joint", { a_4: 100 }, /Main member: edge/],
  ["bolted-joint", { a_3_side: 111 }, /Timber sides: end/],
  ["bolted-joint", { sides: "steel", e: 20 }, /Steel sides: distance e/],
  ["bolted-joint", { d_w: 47 }, /washer/],
  ["nailed-joint", { a_1: 10 }, /Spacing a_1/],
  ["nailed-joint", { a_3: 46 }, /End distance/],
  ["nailed-joint", { l_nail: 69 }, /Penetration/],
  ["nailed-joint", { t_1: 21 }, /predrilling/],
  ["nailed-joint", { n_row: 1, n_rows: 1 }, /two nails/],
  ["axial-screws", { a_2_CG: 31 }, /Edge distance/],
  ["axial-screws", { service_class: 3 }, /coating/],
  ["pin-joint", { c_side: 36 }, /Distance c/],
  ["screw-selector", { l_screw: 200 }, /length fits/],
])("%s with %j fails, and names why", (id, inputs, reason) => {
  const { verdict, checks } = check(id, inputs);
  expect([verdict, governing(checks).description]).toEqual(["FAIL", expect.stringMatching(reason)]);
});

test("dowelled-truss-joint: the chord's angle as printed, and EN beside RIL", () => {
  expect(check("dowelled-truss-joint").results.alpha.toFixed(1)).toBe("1.3");
  // EN: the outer planes have mode g, 13.18/1.3 = 10.14 kN. The inner ones lie between k and l:
  // 1.15·√(2·97850·31.03·12) = 9.817, and 13.218, so 9.817 + (13.218 − 9.817)/3 = 10.95 kN.
  expectResults("dowelled-truss-joint", {}, { R_d_EN: (2 * (10.14 + 10.95) * 0.8) / 1.3 });
});

test("coach-screw-joint: the verdict, and EN beside RIL", () => {
  // EN's mode a: 26.02·8·9.35 = 1.946 kN.
  expectResults("coach-screw-joint", {}, { u_screws: 1.5 / ((3.158 * 0.8) / 1.3), R_k_EN: 1.946 });
});

test("inclined-screw-joint: the chosen arrangement counts", () => {
  expectResults("inclined-screw-joint", {}, { u_screws: 3 / 5.475 });
  expectResults("inclined-screw-joint", { arrangement: "inclined" }, { u_screws: 3 / 3.449 });
});

describe("bolted-joint", () => {
  // f_h = 0.082·0.84·390 = 26.86, M_y = 324 282. The washer: 7.5·π/4·(48² − 17²) = 11.87 kN, a quarter 2.967.
  // n_ef = 2·3^0.9·(112/208)^0.25 = 4.605.
  const u = (perPlane) => 90 / ((4.605 * 2 * perPlane * 0.8) / 1.3);

  test("timber sides", () => {
    // Mode j: 1.05·28.37/3·(√(4 + 12·324282/(26.86·16·66²)) − 1) = 14.55 kN.
    // The main member tears out: 1.5·63·115·19.5 = 211.9 kN. A side: 1.5·63·66·19.5 = 121.6 kN.
    expectResults(
      "bolted-joint",
      {},
      {
        mode_timber: "j",
        u_fasteners: u(14.55 + 2.967),
        u_block: 90 / ((211.9 * 0.8) / 1.3),
        u_block_side: 45 / ((121.6 * 0.8) / 1.3),
        u_net: 90000 / (115 * 191) / 12,
      },
    );
  });

  test("steel sides", () => {
    // A thin plate: mode k is 1.15·√(2·324282·26.86·16) = 19.20 kN. A thick one: mode l is 0.5·26.86·115·16 = 24.71 kN.
    // The plate is a washer of 4·d, which holds 7.5·π·(64² − 17²)/4 = 22.4 kN, so the rope effect is at its limit of 25 %.
    expectResults(
      "bolted-joint",
      { sides: "steel" },
      { mode_steel: "k", u_fasteners: u(1.25 * 19.2), u_block_side: 0 },
    );
    expectResults(
      "bolted-joint",
      { sides: "steel", t_steel: 16 },
      { mode_steel: "l", u_fasteners: u(24.71) },
    );
    expectResults("bolted-joint", { sides: "steel", t_steel: 16, clearance: 2 }, { mode_steel: "k" });
  });

  test("a post on a beam", () => {
    // h_e = 152: 14·115·√(152/(1 − 152/225)) = 34.85 kN.
    expectResults(
      "bolted-joint",
      { alpha: 90, crossing: "square", h_side: 370 },
      { alpha_side: 0, n_ef_main: 6, u_splitting: 90 / ((34.85 * 0.8) / 1.3), u_splitting_side: 0 },
    );
  });
});

test("nailed-joint", () => {
  // f_h = 0.082·350·3.1^−0.3 = 20.44, M_y = 3410. Mode f: 1.15·√(2·3410·20.44·3.1) = 0.756 kN.
  // a_1 = 12.9·d, so k_ef = 0.9589.
  const R_d = (0.756 * 0.8) / 1.3;
  expectResults(
    "nailed-joint",
    {},
    { mode_timber: "f", u_nails: 5 / (16 * R_d), u_rows: 5 / (4 * 4 ** 0.9589 * R_d) },
  );
  // The smooth point holds 20e-6·350²·3.1·45 = 0.342 kN, whatever is declared. A quarter of that is below 15 %.
  const roped = { F_ax_Rk: 2, staggered: "yes" };
  expectResults("nailed-joint", roped, { u_rows: (5 * 1.3) / (16 * 0.8 * (0.756 + 0.342 / 4)) });
  // At 90 mm it holds twice that, and the limit of 15 % governs.
  expectResults("nailed-joint", { ...roped, l_nail: 135, t_2: 98 }, { u_rows: 5 / (16 * 1.15 * R_d) });
  expectResults("nailed-joint", { F_ax_Rk: 2, basis: "FI-BRIDGE" }, { F_timber_Rk: 0.756 });
  // Plywood: 0.11·400·3.1^−0.3 = 31.34.
  expectResults("nailed-joint", { side: "panel", t_1: 12 }, { f_h_1_k: 31.34, a_1_min: 0.85 * 31 });
});

test("axial-screws", () => {
  // n_ef = 3.482. 0.52·√8·390^0.8·l^0.9 = 14.86 kN at 140 mm and 12.93 kN at 120. The core: 0.9·21.24 = 19.11 kN.
  const F = 25 / 3.482;
  expectResults(
    "axial-screws",
    {},
    {
      u_point: F / ((14.86 * 0.8) / 1.3),
      u_head: F / ((12.93 * 0.8) / 1.3),
      u_steel: F / (19.11 / 1.25),
      u_buckling: 0,
    },
  );
  expectResults("axial-screws", { hold: "head" }, { F_head_Rk: 4.4 * 0.256 * (390 / 350) ** 0.8 });
  expect(failing("axial-screws", { hold: "steel", sense: "compression", F_ax_Ed: 30 })).toEqual([
    "u_buckling",
  ]);
});

test("pin-joint", () => {
  // A 50 mm pin of S355 has 335 and 470 MPa. M = 400/8·68 = 3.4 kNm and W = 12 272 mm³.
  expectResults(
    "pin-joint",
    {},
    {
      u_shear: 200 / ((0.6 * 1.9635 * 470) / 1.25),
      u_bending: 3.4 / (1.5 * 0.012272 * 335),
      u_bearing: 400 / (1.5 * 1.5 * 335),
      a_min: 400000 / (60 * 355) + (2 * 52) / 3,
      u_weld: 400 / ((2 * 490 * 6 * 0.13) / (Math.SQRT2 * 0.9) / 1.25),
    },
  );
});

describe("screw-selector", () => {
  test("its screw", () => {
    // The head holds 4.4·16² = 1.126 kN. d_ef = 5.72 and f_h = 27.06. Mode f: 1.15·√(2·22300·27.06·5.72) = 3.022 kN.
    expectResults(
      "screw-selector",
      { pilot_holes: "yes" },
      {
        mode_axial: "head side",
        F_ax_Rd: (1.126 * 0.8) / 1.3,
        mode_lateral: "f",
        F_v_Rd: ((3.022 + 1.126 / 4) * 0.8) / 1.3,
      },
    );
    // Without predrilling f_h = 0.082·350/5.72^0.3 = 17.01, and mode d governs.
    const mode_d =
      ((1.05 * 17.01 * 48 * 5.72) / 3) * (Math.sqrt(4 + (12 * 22300) / (17.01 * 5.72 * 48 ** 2)) - 1);
    expectResults(
      "screw-selector",
      {},
      { mode_lateral: "d", F_v_Rd: ((mode_d / 1e3 + 1.126 / 4) * 0.8) / 1.3 },
    );
    expectResults(
      "screw-selector",
      { side: "steel", t_1: 6, l_screw: 150 },
      { mode_axial: "withdrawal", F_ax_Rd: (12.8 * 0.64 * 0.8) / 1.3 },
    );
  });

  test("a screw that does not reach fails, and is no error", () => {
    expect(check("screw-selector", { l_screw: 40, l_thread: 30 })).toMatchObject({
      verdict: "FAIL",
      results: { u_axial: 999, ok_length: false },
    });
  });

  test("every screw that it comes with is marked as generic, and the default is one of them", () => {
    const { rows } = VARIANTS["screw-selector"];
    expect(rows.filter(({ source }) => !/^Generic/.test(source))).toEqual([]);
    expect(check("screw-selector").inputs).toMatchObject(rows[3].inputs);
  });
});
