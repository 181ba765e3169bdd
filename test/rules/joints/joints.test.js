const ec5 = require("../../../src");
require("../../support/near");

const DIAMETERS = [8, 10, 12, 16, 20, 24, 30];

test.each([
  [0, "29.4 28.8 28.1 26.9 25.6 24.3 22.4"],
  [20, "27.9 27.2 26.5 25.1 23.8 22.4 20.5"],
  [40, "24.6 23.9 23.1 21.6 20.2 18.8 16.8"],
  [60, "21.8 20.9 20.1 18.6 17.2 15.9 14.0"],
  [80, "20.2 19.4 18.6 17.1 15.7 14.4 12.6"],
  [90, "20.0 19.2 18.4 16.9 15.5 14.2 12.4"],
])("handbook table 14-1: embedment at %d°", (alpha, row) => {
  row
    .split(" ")
    .forEach((printed, i) => expect(ec5.embedmentStrength(DIAMETERS[i], 390, alpha)).toPrintAs(printed));
});

test("k_90 follows the material", () => {
  const k_90 = (material) =>
    ec5.embedmentStrength(20, 500, 0, material) / ec5.embedmentStrength(20, 500, 90, material);
  expect(["C24", "glulam", "LVL", "D30"].map((material) => k_90(material).toFixed(6))).toEqual([
    "1.650000",
    "1.650000",
    "1.600000",
    "1.200000",
  ]);
});

test.each([
  [510, "34.10 60.91 97.85 206.7 369.3 593.3 1060"],
  [400, "26.74 47.77 76.75 162.1 289.6 465.3 831"],
  [500, "33.43 59.72 95.93 202.7 362.1 581.6 1039"],
  [800, "53.49 95.55 153.49 324.3 579.3 930.6 1662"],
])("handbook table 14-2: yield moments at %d MPa", (f_u_k, row) => {
  row
    .split(" ")
    .forEach((printed, i) => expect(ec5.yieldMoment(DIAMETERS[i], f_u_k) / 1000).toPrintAs(printed));
});

describe("Johansen's modes, for d = 10, f_h = 20 and M_y = 80 000, so that √(M_y·f_h·d) = 4 kN", () => {
  test.each([
    // planes, t_1, t_2, f_h,2
    [[1, 10, 200, 20], "a", 20 * 10 * 10],
    [[1, 200, 10, 30], "b", 30 * 10 * 10],
    [[1, 30, 30, 20], "c", (6000 / 2) * (Math.sqrt(8) - 2)],
    [[1, 40, 200, 40], "d", ((1.05 * 8000) / 4) * (Math.sqrt(12 + (32 * 80000) / (200 * 1600)) - 2)],
    [[1, 200, 40, 40], "e", ((1.05 * 8000) / 5) * (Math.sqrt(24 + (40 * 80000) / (200 * 1600)) - 2)],
    [[1, 200, 200, 20], "f", 1.15 * Math.SQRT2 * 4000],
    [[2, 10, 200, 20], "g", 20 * 10 * 10],
    [[2, 200, 30, 20], "h", 0.5 * 20 * 30 * 10],
    [[2, 40, 200, 20], "j", ((1.05 * 8000) / 3) * (Math.sqrt(4 + 3) - 1)],
    [[2, 200, 200, 60], "k", 1.15 * Math.sqrt(1.5) * Math.SQRT2 * 4000],
  ])("timber to timber, %j is mode %s", ([planes, t_1, t_2, f_h_2], mode, newtons) => {
    const args = [planes, 10, t_1, t_2, 20, f_h_2, 80000];
    expect(ec5.johansenTimberMode(...args)).toBe(mode);
    expect(ec5.johansenTimber(...args)).toBeCloseTo(newtons / 1000, 9);
  });

  const oneHingeInTimber = 1.15 * Math.SQRT2 * 4000;
  test.each([
    // plate, t, t_steel
    [["single", 40, 5], "a", 0.4 * 8000],
    [["single", 200, 2], "b", oneHingeInTimber],
    [["single", 20, 10], "c", 4000],
    [["single", 40, 10], "d", 8000 * (Math.sqrt(3) - 1)],
    [["single", 200, 20], "e", 2.3 * 4000],
    [["centre", 20, 2], "f", 4000],
    [["centre", 40, 2], "g", 8000 * (Math.sqrt(3) - 1)],
    [["centre", 200, 2], "h", 2.3 * 4000],
    [["outer", 40, 5], "j", 0.5 * 8000],
    [["outer", 200, 5], "k", oneHingeInTimber],
    [["outer", 80, 10], "l", 0.5 * 16000],
    [["outer", 200, 10], "m", 2.3 * 4000],
    [["single", 200, 6], "b/e", 0.8 * oneHingeInTimber + 0.2 * 9200],
  ])("steel to timber, %j is mode %s", ([plate, t, t_steel], mode, newtons) => {
    const args = [plate, 10, t, t_steel, 20, 80000];
    expect(ec5.johansenSteelMode(...args)).toBe(mode);
    expect(ec5.johansenSteel(...args)).toBeCloseTo(newtons / 1000, 9);
  });

  test.each(
    Object.entries({ dowel: 0, nail: 0.15, "square nail": 0.25, bolt: 0.25, "threaded nail": 0.5, screw: 1 }),
  )("the rope effect of a %s is at most %d of the rest", (fastener, share) => {
    expect(ec5.johansenSteel("centre", 10, 400, 8, 20, 80000, 100, fastener)).toBeCloseTo(
      9.2 * (1 + share),
      9,
    );
    expect(ec5.johansenSteel("centre", 10, 400, 8, 20, 80000, 2, fastener)).toBeCloseTo(share ? 9.7 : 9.2, 9);
  });

  test("embedment gains nothing from the rope effect", () => {
    expect(ec5.johansenTimber(1, 10, 10, 200, 20, 20, 80000, 50, "screw")).toBe(2);
  });
});

test("n_ef is interpolated to n across the grain, and one fastener is one", () => {
  expect(ec5.effectiveNumber(4, 84, 12, 45)).toBeCloseTo((2.98293 + 4) / 2, 5);
  expect([
    ec5.effectiveNumber(4, 84, 12, 90),
    ec5.effectiveNumber(4, 400, 12),
    ec5.effectiveNumber(1, 20, 12),
  ]).toEqual([4, 4, 1]);
});

test("handbook table 12-2: a nail slips more unless it is predrilled", () => {
  expect(ec5.slipModulus("nail", 4, 400)).toBeCloseTo((8000 * 4 ** 0.8) / 30, 9);
  for (const fastener of ["dowel", "bolt", "screw", "predrilled nail"])
    expect(ec5.slipModulus(fastener, 4, 400)).toBeCloseTo(32000 / 23, 9);
});

test("screws act as n^0.9, and one thinner than 8 mm loses by k_d", () => {
  expect(ec5.screwPullOut(11, 173, 390, 45, 24)).toBeCloseTo(19.16021 * 17.46587, 2);
  expect(ec5.screwPullThrough(15, 10.5, 390, 350, 24)).toBeCloseTo(2.57614 * 17.46587, 3);
  expect(ec5.screwPullOut(6, 100, 350)).toBeCloseTo(
    (0.52 * 6 ** 0.5 * 100 ** 0.9 * 350 ** 0.8 * 0.75) / 1000,
    9,
  );
});
