/** Tables 14-3 to 14-22 of the handbook, for GL30c. A figure in brackets is a misprint, and is not asked for. */
const ec5 = require("../../../src");
require("../../support/near");

const ANGLES = [0, 30, 60, 90];
const f_h = (d, alpha) => ec5.embedmentStrength(d, 390, alpha);

/** Each printed figure, at the four angles, to its last digit. */
function expectRow(row, at) {
  const off = row.split(" ").flatMap((printed, i) => {
    const digit = printed.includes(".") ? 0.1 : 1;
    const agrees = Math.abs(at(ANGLES[i]) - Number(printed.replace(/[()]/g, ""))) <= 1.01 * digit;
    return agrees === printed.startsWith("(") ? [[printed, at(ANGLES[i])]] : [];
  });
  expect(off).toEqual([]);
}

test.each([
  // d, t_1, t_2 in single shear, R_k, t_2 in double shear, R_k
  [8, "47 47 46 45", "47 51 57 59", "4.6 4.5 4.2 4.1", "39 43 49 52", "9.2 9.0 8.5 8.3"],
  [10, "57 56 55 55", "57 61 69 73", "6.8 6.6 6.2 6.1", "47 52 60 63", "13.6 13.2 12.5 12.2"],
  [12, "67 65 64 63", "67 (67) (72) 86", "9.3 9.1 8.6 8.3", "55 61 71 76", "18.7 18.2 (17.2) 16.7"],
  [16, "86 84 83 82", "86 (97) 107 113", "15.3 (14.5) 13.9 13.5", "71 (83) 93 100", "30.7 (29.1) 27.7 26.9"],
  [
    20,
    "105 (105) 101 100",
    "105 (111) 134 142",
    "22.4 (21.9) 20.0 19.4",
    "87 (93) 117 125",
    "44.7 (43.7) 40.1 38.8",
  ],
  [24, "125 123 119 118", "125 138 161 172", "30.3 29.0 26.9 26.0", "104 117 141 152", "60.5 58.0 53.8 52.0"],
])("tables 14-3 and 14-4: d = %d", (d, t_1, t_2, R_single, t_middle, R_double) => {
  const joint = (alpha) => [f_h(d, 0), f_h(d, alpha), ec5.yieldMoment(d, 510)];
  const thickness = (member) => (alpha) => ec5.ductileTimberThickness(member, d, ...joint(alpha));
  const capacity = (planes) => (alpha) => ec5.ductileTimber(planes, d, 500, 500, ...joint(alpha));
  expectRow(t_1, thickness("first"));
  expectRow(t_2, thickness("second"));
  expectRow(R_single, capacity(1));
  expectRow(t_middle, thickness("middle"));
  expectRow(R_double, capacity(2));
});

test.each([
  // d, rope effect, then t_2 and R_k with thin plates and with thick ones
  [8, "3.0", "35 37 40 42", "8.2 7.7 7.0 6.7", "49 52 57 59", "11.5 10.9 9.9 9.5"],
  [10, "4.7", "42 44 49 51", "12.1 11.4 10.3 9.8", "59 63 69 73", "17.1 16.1 14.5 13.9"],
  [12, "6.9", "49 52 58 61", "16.6 15.6 14.0 13.4", "69 74 82 86", "23.4 22.0 19.8 18.9"],
  [16, "12.8", "63 (70) 76 80", "27.2 (24.6) 22.6 21.5", "89 (99) 107 113", "38.4 (34.8) 32.0 30.5"],
  [20, "20.0", "77 (81) 94 99", "39.6 (37.9) 32.5 30.8", "109 (114) 133 141", "56.0 (53.6) 45.9 43.6"],
  [24, "28.8", "92 100 114 120", "53.6 49.4 43.3 41.0", "130 141 161 170", "75.8 69.8 61.2 58.0"],
  [30, "45.9", "114 125 145 154", "76.8 70.2 60.8 57.3", "162 177 205 217", "108.7 99.2 85.9 81.0"],
])("tables 14-5 and 14-6: d = %d", (d, rope, t_thin, R_thin, t_thick, R_thick) => {
  const joint = (t_steel, alpha) => [t_steel, f_h(d, alpha), ec5.yieldMoment(d, 400)];
  for (const [t_steel, t, R] of [
    [d / 2, t_thin, R_thin],
    [d, t_thick, R_thick],
  ]) {
    expectRow(t, (alpha) => ec5.ductileSteelThickness("outer", d, ...joint(t_steel, alpha)));
    expectRow(R, (alpha) => ec5.ductileSteel("outer", d, 500, ...joint(t_steel, alpha)));
  }
  // The tables' rope effect is a quarter of the bolt's tensile capacity over 1.1.
  expectRow(rope, () => ec5.boltTension(d, 400) / 1.1 / 4);
});

test.each([
  [16, 20, 34.8],
  [20, 16, 53.6],
])("the misprinted 30° of d = %d has the embedment strength of d = %d", (d, other, printed) => {
  expect(ec5.ductileSteel("outer", d, 500, d, f_h(other, 30), ec5.yieldMoment(d, 400))).toPrintAs(printed);
});

test.each([
  [8, [57, 60, 66, 69], [12.2, 11.5, 10.5, 10]],
  [10, [68, 73, 81, 84], [18, 17, 15.3, 14.7]],
  [12, [80, 85, 95], [24.7, 23.2, 20.9, 20]],
  [16, [103, 110, 124], [40.5, 37.8, 33.7, 32.1]],
  [20, [126, 136, 155, 163], [59, 54.8, 48.4, 46]],
  [24, [149, 162, 186, 197], [79.9, 73.6, 64.5, 61.1]],
  [30, [186, 190, 221, 235], [114.6, 104.6, 90.6, 85.4]],
])("table 14-7 prints 0.934 of its own formula for d = %d", (d, thicknesses, capacities) => {
  const joint = (i) => [8, f_h(d, ANGLES[i]), ec5.yieldMoment(d, 510)];
  capacities.forEach((printed, i) =>
    expect(0.934 * ec5.ductileSteel("centre", d, 500, ...joint(i))).toPrintAs(printed.toFixed(1), 1),
  );
  thicknesses.forEach((printed, i) =>
    expect(Math.abs(printed / ec5.ductileSteelThickness("centre", d, ...joint(i)) - 1)).toBeLessThan(0.052),
  );
});

describe("tables 14-8 to 14-12: 12 mm dowels through several plates, in slots of 10 mm", () => {
  const M_y = ec5.yieldMoment(12, 510);
  const t_req = (alpha) => ec5.ductileSteelThickness("centre", 12, 8, f_h(12, alpha), M_y);
  const t_min = (alpha) => (t_req(alpha) * Math.SQRT2) / 4.6;

  test("thicknesses, to the middle of the slots", () => {
    expectRow("29 31 33 35", (alpha) => t_min(alpha) + 5);
    expectRow("83 88 98 102", (alpha) => t_req(alpha) + 5);
    expectRow("88 93 103 107", (alpha) => t_req(alpha) + 10);
  });

  test.each([
    // plates, then the whole width and R_k with the thinnest outer timber and with enough of it
    [2, "146 154 170 176", "43 40 36 34", "255 270 298 311", "53 50 45 43"],
    [3, "235 248 272 283", "69 65 58 (60)", "343 363 400 417", "79 74 67 64"],
    [4, "323 341 375 390", "96 90 81 77", "432 457 503 524", "106 99 90 85"],
    [5, "411 435 477 497", "122 115 103 99", "520 550 605 631", "132 124 112 107"],
  ])("%d plates", (n, narrow, R_narrow, wide, R_wide) => {
    for (const [t_1, width, R] of [
      [t_min, narrow, R_narrow],
      [t_req, wide, R_wide],
    ]) {
      expectRow(width, (alpha) => 2 * t_1(alpha) + (n - 1) * t_req(alpha) + 10 * n);
      expectRow(R, (alpha) => ec5.ductilePlates(n, 12, t_1(alpha), t_req(alpha), f_h(12, alpha), M_y));
    }
  });

  test.each([2, 5, 10])("the line 26.3·n − 9.8 at n = %d", (n) => {
    expect(ec5.ductilePlates(n, 12, 24, 78, f_h(12, 0), M_y) / (26.3 * n - 9.8)).toPrintAs("1.00", 0.6);
  });
});

test("thinner timber lowers the capacity in proportion", () => {
  const joint = [28.14, 28.14, 97850];
  expect(ec5.ductileTimber(1, 12, 500, 33.42, ...joint)).toPrintAs((9.349 / 2).toFixed(2));
  expect(ec5.ductilePlates(1, 12, 39.15, 1, 28.14, 97850)).toPrintAs("13.2");
});

describe.each([8, 10, 12, 16, 20, 24])("tables 14-13 to 14-16: d = %d", (d) => {
  const all = (spacing) => ["a_2", "a_1", "a_3_t", "a_3_c", "a_4_c"].map(spacing);
  const end = { 8: 80, 10: 80, 12: 84, 16: 112, 20: 140, 24: 168 }[d];

  test("along the grain", () => {
    expect(all((distance) => ec5.dowelSpacing(distance, d, 0, "FI-2007"))).toEqual([
      3 * d,
      5 * d,
      end,
      3 * d,
      3 * d,
    ]);
    expect(all((distance) => ec5.boltSpacing(distance, d, 0))).toEqual([4 * d, 5 * d, end, 4 * d, 3 * d]);
  });

  test("across a diagonal at 40°, 60° and 90°, to keep 5·d along the chord", () => {
    const printed = {
      8: [26, 35, 40],
      10: [33, 44, 50],
      12: [39, 52, 60],
      16: [52, 70, 80],
      20: [65, 87, 100],
      24: [78, 104, 120],
    }[d];
    expect(
      [40, 60, 90].map((gamma) =>
        Math.ceil(ec5.dowelSpacing("a_1", d, 0) * Math.sin((gamma * Math.PI) / 180)),
      ),
    ).toEqual(printed);
  });
});

test.each([
  [2, 35, "1.22", 17, 510, 83],
  [2.5, 36, "1.34", 18, 540, 88],
  [3, 38, "1.47", 19, 570, 93],
  [5, 41, "1.72", 20, 600, 98],
])("tables 14-20 and 14-21: a nailing plate of %d mm", (t_steel, t_req, R_k, depth, perWidth, perLength) => {
  const joint = [t_steel, ec5.nailEmbedmentStrength(4, 390), ec5.nailYieldMoment(4, 600, "threaded nail")];
  expect(ec5.ductileSteelThickness("single", 4, ...joint)).toPrintAs(t_req);
  expect(ec5.ductileSteel("single", 4, 50, ...joint)).toPrintAs(R_k);
  expect(ec5.nailingPlatePlug(1000, 10, depth, 20, 3.5)).toBe(perWidth);
  // The table rounds 0.7·3.5 = 2.45 down to 2.4.
  expect(ec5.nailingPlatePlug(10, 1000, depth, 20, 3.5) - 24.5).toPrintAs(perLength);
});

test("tables 14-1, 14-2 and 14-22: nails", () => {
  expect(ec5.nailEmbedmentStrength(4, 390)).toPrintAs("21.1");
  expect(ec5.nailYieldMoment(4, 600, "nail") / 1000).toPrintAs("6.62");
  expect([20, 14, 12, 10, 7].map((s) => ec5.nailExponent(4 * s, 4).toFixed(3))).toEqual([
    "1.000",
    "1.000",
    "0.925",
    "0.850",
    "0.700",
  ]);
  expect([true, false].map((predrilled) => ec5.nailExponent(16, 4, predrilled))).toEqual([0.5, 0]);
});
