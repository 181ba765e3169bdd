/** Chapter 6 of the handbook. */
const ec5 = require("../../../src");
require("../../support/near");

const expectRow = (row, at, slack) =>
  row.split(" ").forEach((printed, i) => printed !== "-" && expect(at(i)).toPrintAs(printed, slack));

test.each([
  ["S235", 235, 360, 215, 360],
  ["S275", 275, 430, 255, 410],
  // The handbook prints 510, which the corrigendum to EN 1993-1-1 lowers.
  ["S355", 355, 490, 335, 470],
  ["S450", 440, 550, 410, 550],
])("table 6-3: %s", (steel, ...printed) => {
  expect(
    [40, 41].flatMap((t) => ["f_y", "f_u"].map((property) => ec5.steelStrength(steel, property, t))),
  ).toEqual(printed);
});

test.each([
  [4.6, 240, 400],
  [4.8, 320, 400],
  [5.6, 300, 500],
  [5.8, 400, 500],
  [6.8, 480, 600],
  ["8,8", 640, 800],
  [10.9, 900, 1000],
])("table 6-4: class %s", (boltClass, ...printed) => {
  expect(["f_y", "f_u"].map((property) => ec5.boltStrength(boltClass, property))).toEqual(printed);
});

test("table 6-5", () => {
  expectRow("84 157 245 353 459 561", (i) => ec5.stressArea([12, 16, 20, 24, 27, 30][i]));
});

test.each([
  [360, "83 107 151 182 204"],
  [430, "99 127 181 218 244"],
  [510, "118 151 214 258 289"],
])("table 6-8: bearing in a plate of %d MPa", (f_u, row) => {
  // d, d_0, and the spacing, end and edge distances of table 6-7. The scan lacks the figures of d = 20.
  // That table has no M22: its end distance is 2.5·d, as for the other sizes.
  const bolts = [
    [12, 13, 40, 30, 25],
    [16, 18, 55, 40, 30],
    [22, 24, 75, 55, 45],
    [27, 30, 90, 70, 55],
    [30, 33, 100, 75, 60],
  ];
  const capacity = ([d, d_0, p, e_1, e_2]) => ec5.boltBearing(d, d_0, 10, f_u, 800, e_1, e_2, p, p);
  // The last column is rounded down.
  expectRow(row, (i) => capacity(bolts[i]), 0.8);
});

const SIZES = [12, 16, 20, 22, 24, 27, 30];

test.each([
  [4.6, "20 38 59 73 85 110 135", "30 56 88 109 127 165 202"],
  [5.6, "25 47 73 91 106 138 168", "38 71 110 136 159 207 252"],
  [8.8, "40 75 118 145 169 220 269", "61 113 176 218 254 330 404"],
  [10.9, "42 78 122 151 176 229 280", "76 141 220 272 318 413 505"],
])("tables 6-9 and 6-10: class %d", (boltClass, shear, tension) => {
  // The tables round a half down, and one of them a little more.
  expectRow(shear, (i) => ec5.boltShear(SIZES[i], boltClass), 0.51);
  expectRow(tension, (i) => ec5.boltTension(SIZES[i], ec5.boltStrength(boltClass, "f_u")), 0.71);
});

test("tables 6-11 to 6-13: pins", () => {
  expect(["a", "c"].map((measure) => ec5.lugDistance(measure, 470, 10, 30, 235))).toEqual([120, 110]);
  expect([ec5.lugThickness(235, 10, 235), ec5.lugThickness(1, 100, 235)]).toEqual([
    0.7 * Math.sqrt(1000),
    40,
  ]);
  expect(ec5.pinMoment(80, 10, 20, 0)).toBeCloseTo(0.4);
});

test("table 6-14: tie rods", () => {
  const diameters = [26.5, 28, 32, 36, 40, 50];
  expectRow("579 - 844 1069 1319 -", (i) => ec5.tieRodTension(diameters[i], 1050));
  expectRow("- 339 442 - 691 1080", (i) => ec5.tieRodTension(diameters[i], 550));
});

test.each([
  ["S235", "side", "78 104 130 156 182 208 234"],
  ["S235", "end", "95 127 159 191 223 255 286"],
  ["S275", "side", "88 117 146 175 204 234 263"],
  ["S275", "end", "108 143 179 215 250 286 322"],
  ["S355", "side", "98 131 163 196 229 262 294"],
  ["S355", "end", "120 160 200 240 280 320 361"],
])("table 6-15: %s, %s weld", (steel, direction, row) => {
  const asPrinted = steel === "S355" ? 510 / 490 : 1;
  expectRow(row, (i) => asPrinted * ec5.filletWeld(3 + i, 100, steel, direction), 0.71);
});
