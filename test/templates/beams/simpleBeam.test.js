const { check } = require("../../../src/checking/check");
require("../../support/near");

const beam = (inputs) => check("simple-beam", inputs);

test("a held edge cannot buckle, and a free one can", () => {
  expect(beam().results.u_ltb).toPrintAs(0.417);
  // l_ef = 0.9·6000 + 2·360 = 6120. I_z = 21.87e6, I_tor = 87.48e6·(1 − 0.63/4) = 73.71e6, W = 1.944e6.
  // σ_crit = π·√(10800·21.87e6·540·73.71e6)/(6120·1.944e6) = 25.60; λ = √(30/25.60) = 1.083; k = 0.748.
  expect(beam({ restraint: "none" }).results.u_ltb).toPrintAs((0.41706 / 0.748).toFixed(3), 1);
  expect(beam({ restraint: "spaced", a_restraint: 1500 }).results.l_ef).toBe(1500 + 2 * 360);
});

test("8 Hz is enough under EN, and 9 Hz is needed in Finland", () => {
  // 11.56·√(72/133) = 8.51 Hz.
  expect(["EN", "FI", "FI-2007"].map((basis) => beam({ basis, m_floor: 133 }).verdict)).toEqual([
    "OK",
    "FAIL",
    "FAIL",
  ]);
});

test("EN has 1.35 on the permanent load beside a variable one, and its own ψ_2 for assembly areas", () => {
  expect(beam({ basis: "EN" }).results.q_d).toBeCloseTo(1.1 * (1.35 * 0.65 + 1.5 * 1.8));
  expect(["EN", "FI"].map((basis) => beam({ basis, category: "C" }).results.psi_2)).toEqual([0.6, 0.3]);
});

test("a heavy floor is governed by its permanent load alone", () => {
  const { q_d, k_mod } = beam({ g_area: 5, q_area: 0.5 }).results;
  expect(q_d).toBeCloseTo(1.1 * 1.35 * 4.7);
  expect(k_mod).toBe(0.6);
});

test.each([
  ["C24", 100, { k_c_90: 1.5, k_h: 1, k_cr_ef: 0.67, gamma_M: 1.4 }],
  ["D30", 100, { k_c_90: 1, k_h: 1, k_cr_ef: 0.67, gamma_M: 1.4 }],
  ["Kerto-S", 100, { k_c_90: 1, k_h: (300 / 360) ** 0.12, k_cr_ef: 1, gamma_M: 1.2 }],
  ["GL30c", 401, { k_c_90: 1 }],
])("%s on a %d mm bearing has its own factors", (grade, l_support, factors) => {
  expect(beam({ grade, l_support }).results).toMatchObject(factors);
});

test("the user may enter k_cr = 1", () => {
  expect(beam({ k_cr: 1 }).results.u_shear).toBeCloseTo(0.2908649 * 0.67, 6);
});

test.each([
  [{ basis: "FI-BRIDGE" }, "basis", /no load factors/],
  [{ L: 800 }, "L", /twice the depth/],
  [{ span: 6000 }, "span", /not an input/],
])("%j is refused", (inputs, key, message) => {
  expect(beam(inputs)).toMatchObject({
    verdict: "CHECK INPUT",
    results: {},
    problems: [{ key, message: expect.stringMatching(message) }],
  });
});
