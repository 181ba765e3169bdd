const { check, governing } = require("../../../src/checking/check");
require("../../support/near");

const tie = (inputs) => check("tie-connection", inputs);

// The handbook prints 77, 55, 110 and 44 mm for d = 11; 12·d is 132.
test.each(Object.entries({ a_1: 77, a_2: 55, a_1_CG: 110, a_2_CG: 44, t: 132 }))(
  "%s passes at %d mm, and fails by name below it",
  (key, least) => {
    expect(tie({ [key]: least }).verdict).toBe("OK");
    const { verdict, checks } = tie({ [key]: least - 0.5 });
    expect([verdict, governing(checks).key]).toEqual(["FAIL", `ok_${key}`]);
  },
);

test("the screws in compression are checked for buckling", () => {
  // c_h = (0.19 + 0.132)·390·135/180 = 94.19; I = 155.3; N_cr = √(94.19·210000·155.3) = 55.43 kN; N_pl = 35.34 kN.
  // λ = 0.7986; k = 0.9655; k_c = 0.6630; R = 23.43 kN. u = 207.89/(17.466·23.43·0.8/1.2).
  expect(tie().results.u_buckling).toPrintAs(0.762);
});

test("a long screw breaks before it pulls out", () => {
  expect(tie({ l_ef: 600 }).results.R_screw).toBeCloseTo(39.76078 / 1.25, 4);
});

test.each([{ d_core: 6.5 }, { d_core: 8.3 }, { l_ef: 65 }, { d: 14 }, { alpha: 20 }, { n_row: 2.5 }])(
  "%j is refused",
  (inputs) => {
    expect(tie(inputs)).toMatchObject({
      verdict: "CHECK INPUT",
      problems: [{ key: Object.keys(inputs)[0] }],
    });
  },
);
