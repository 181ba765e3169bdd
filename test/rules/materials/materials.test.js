/** The material tables, against the sources' print. */
const ec5 = require("../../../src");
const { GRADE } = require("../../../src/rules/materials/grades");
require("../../support/near");

/** Rows of a table as printed: a property, then its value for each grade, or one value for all. */
function expectTable(grades, rows) {
  for (const [property, ...values] of rows) {
    const expected = grades.map((_, i) => values[values.length === 1 ? 0 : i]);
    expect([property, ...grades.map((grade) => ec5.timberProperty(grade, property))]).toEqual([
      property,
      ...expected,
    ]);
  }
}

const glulam = (suffix) => [20, 22, 24, 26, 28, 30, 32].map((strength) => `GL${strength}${suffix}`);

const EVERY_GLULAM = [
  ["f_m_k", 20, 22, 24, 26, 28, 30, 32],
  ["f_t_90_k", 0.5],
  ["f_c_90_k", 2.5],
  ["f_v_k", 3.5],
  ["f_r_k", 1.2],
  ["E_90_05", 250],
  ["G_05", 540],
  ["E_90_mean", 300],
  ["G_mean", 650],
];

test("handbook table 7-4, with EN 14080's mean density of GL28c", () => {
  expectTable(glulam("c"), [
    ...EVERY_GLULAM,
    ["f_t_0_k", 15, 16, 17, 19, 19.5, 19.5, 19.5],
    ["f_c_0_k", 18.5, 20, 21.5, 23.5, 24, 24.5, 24.5],
    ["E_0_05", 8600, 8600, 9100, 10000, 10400, 10800, 11200],
    ["E_0_mean", 10400, 10400, 11000, 12000, 12500, 13000, 13500],
    ["rho_k", 355, 355, 365, 385, 390, 390, 400],
    ["rho_mean", 390, 390, 400, 420, 420, 430, 440],
  ]);
});

test("handbook table 7-5", () => {
  expectTable(glulam("h"), [
    ...EVERY_GLULAM,
    ["f_t_0_k", 16, 17.6, 19.2, 20.8, 22.3, 24, 25.6],
    ["f_c_0_k", 20, 22, 24, 26, 28, 30, 32],
    ["E_0_05", 7000, 8800, 9600, 10100, 10500, 11300, 11800],
    ["E_0_mean", 8400, 10500, 11500, 12100, 12600, 13600, 14200],
    ["rho_k", 340, 370, 385, 405, 425, 430, 440],
    ["rho_mean", 370, 410, 420, 445, 460, 480, 490],
  ]);
});

test("NCCI 5 table 4.2", () => {
  const grades = ["C24:2009", "C30:2009", "C35:2009", "Kerto-S", "Kerto-T", "Kerto-Q"];
  expectTable(grades, [
    ["f_m_k", 24, 30, 35, 44, 27, 32],
    ["f_t_0_k", 14, 18, 21, 35, 24, 26],
    ["f_t_90_k", 0.4, 0.4, 0.4, 0.8, 0.5, 6],
    ["f_c_0_k", 21, 23, 25, 35, 26, 26],
    ["f_c_90_k", 2.5, 2.7, 2.8, 6, 4, 9],
    ["f_v_k", 4, 4, 4, 4.1, 2.4, 4.5],
    ["E_0_mean", 11000, 12000, 13000, 13800, 10000, 10500],
    ["E_0_05", 7400, 8000, 8700, 11600, 8800, 8800],
    ["G_mean", 690, 750, 810, 600, 400, 600],
    ["G_05", 460, 500, 540, 400, 300, 400],
    ["rho_k", 350, 380, 400, 480, 410, 480],
    ["rho_mean", 420, 460, 480, 510, 440, 510],
  ]);
  expectTable(grades.slice(0, 3), [["E_90_mean", 370, 400, 430]]);
  expectTable(["C24", "C30", "C35"], [["G_05", 460, 500, 540]]);
});

test("NCCI 5 tables 4.3 and 4.4", () => {
  const older = ["24c", "28c", "32c", "24h", "28h", "32h"].map((name) => `GL${name}:EN1194`);
  expectTable(
    [...older, "GL30c:VTT", "GL30h:VTT"],
    [
      ["f_m_k", 24, 28, 32, 24, 28, 32, 30, 30],
      ["f_t_0_k", 14, 16.5, 19.5, 16.5, 19.5, 22.5, 20, 24],
      ["f_t_90_k", 0.35, 0.4, 0.45, 0.4, 0.45, 0.5, 0.5, 0.5],
      ["f_c_0_k", 21, 24, 26.5, 24, 26.5, 29, 25, 30],
      ["f_c_90_k", 2.4, 2.7, 3, 2.7, 3, 3.3, 3, 3],
      ["f_v_k", 2.2, 2.7, 3.2, 2.7, 3.2, 3.8, 3.5, 3.5],
      ["E_0_mean", 11600, 12600, 13700, 11600, 12600, 13700, 13000, 13600],
      ["E_0_05", 9400, 10200, 11100, 9400, 10200, 11100, 10800, 11300],
      ["E_90_mean", 320, 390, 420, 390, 420, 460, 300, 300],
      ["G_mean", 590, 720, 780, 720, 780, 850, 650, 650],
      ["G_05", 480, 580, 630, 580, 630, 690, 540, 540],
      ["rho_k", 350, 380, 410, 380, 410, 430, 390, 430],
      ["rho_mean", 390, 430, 470, 420, 460, 500, 430, 480],
    ],
  );
});

test("the 26 classes of EN 338 follow the relations that the standard derives them by", () => {
  const grades = GRADE.words.filter((grade) => /^[CD]\d\d$/.test(grade));
  expect(grades).toHaveLength(26);
  for (const grade of grades) {
    const of = (property) => ec5.timberProperty(grade, property);
    const [soft, E] = [grade[0] === "C", of("E_0_mean")];
    const off = (property, value, rounding) => (Math.abs(of(property) - value) > rounding ? [property] : []);
    expect([
      grade,
      ...off("f_m_k", Number(grade.slice(1)), 0),
      ...off("f_t_0_k", soft ? 0.73 * of("f_m_k") - 3.07 : 0.6 * of("f_m_k"), 0.4),
      ...off("f_c_0_k", 4.3 * Math.sqrt(of("f_m_k")), 0.5),
      ...off("f_c_90_k", of("rho_k") * (soft ? 0.007 : of("rho_k") < 700 ? 0.01 : 0.015), 0.051),
      ...off("E_0_05", E * (soft ? 0.67 : 0.84), 50.1),
      ...off("E_90_mean", E / (soft ? 30 : 15), 5),
      ...off("G_mean", E / 16, 5),
      ...off("rho_mean", 1.2 * of("rho_k"), 5),
    ]).toEqual([grade]);
  }
});

test("handbook table 7-3: k_mod", () => {
  const row = (material, serviceClass) =>
    [..."PLMSI"].map((duration) => ec5.kMod(material, serviceClass, duration));
  for (const material of ["solid", "D30", "glulam", "LVL", "plywood"]) {
    const dry = [0.6, 0.7, 0.8, 0.9, 1.1];
    expect([1, 2, 3].map((serviceClass) => row(material, serviceClass))).toEqual([
      dry,
      dry,
      [0.5, 0.55, 0.65, 0.7, 0.9],
    ]);
  }
  expect(row("OSB/2", 1)).toEqual([0.3, 0.45, 0.65, 0.85, 1.1]);
  for (const material of ["OSB/3", "OSB/4"]) {
    expect([row(material, 1), row(material, 2)]).toEqual([
      [0.4, 0.5, 0.7, 0.9, 1.1],
      [0.3, 0.4, 0.55, 0.7, 0.9],
    ]);
    expect(() => row(material, 3)).toThrow("service_class is 3");
  }
});

test.each([
  ["solid", 0.6, 0.8, 2],
  ["glulam", 0.6, 0.8, 2],
  ["LVL", 0.6, 0.8, 2],
  ["plywood", 0.8, 1, 2.5],
  ["OSB/2", 2.25],
  ["OSB/3", 1.5, 2.25],
  ["OSB/4", 1.5, 2.25],
])("handbook table 12-1: k_def of %s", (material, ...values) => {
  expect(values.map((_, i) => ec5.kDef(material, i + 1))).toEqual(values);
  expect(() => ec5.kDef(material, values.length + 1)).toThrow("service_class");
});

test.each([
  ["EN", [1.3, 1.3, 1.3, 1.3, 1.25, 1.2, 1.2, 1.2], 1.3],
  ["FI", [1.3, 1.3, 1.3, 1.3, 1.25, 1.2, 1.2, 1.2], 1.3],
  ["FI-2007", [1.4, 1.4, 1.25, 1.4, 1.2, 1.2, 1.25, 1.25]],
  ["FI-BRIDGE", [1.4, 1.4, 1.25, 1.4, 1.2, 1.2, 1.2, 1.2]],
])("γ_M under %s", (...[basis, factors, joints]) => {
  const materials = ["solid", "C30", "C35", "D40", "GL30c", "Kerto-S", "plywood", "OSB/3"];
  expect(materials.map((material) => ec5.gammaM(material, basis))).toEqual(factors);
  expect(materials.map((material) => ec5.gammaMJoint(material, basis))).toEqual(
    factors.map((factor) => joints ?? factor),
  );
});

test("k_cr", () => {
  expect(["C24", "D30", "glulam", "LVL", "plywood"].map((material) => ec5.crackFactor(material, 2))).toEqual([
    0.67, 0.67, 0.67, 1, 1,
  ]);
  expect([1, 2, 3].map((serviceClass) => ec5.crackFactor("C30", serviceClass, "FI-BRIDGE"))).toEqual([
    0.67, 1, 1,
  ]);
});

test.each([
  // Handbook tables 8-1 and 8-3: 1.1 below 231 mm and 1 above 600 mm.
  ["glulam", 231, 1.1],
  ["glulam", 601, 1],
  ["C24", 100, 1.5 ** 0.2],
  ["C24", 30, 1.3],
  ["C24", 200, 1],
  ["D60", 100, 1.5 ** 0.2],
  ["D65", 100, 1],
  ["Kerto-S", 600, 0.5 ** 0.12],
  ["Kerto-T", 150, 2 ** 0.15],
  ["LVL", 40, 1.2],
])("k_h of %s at %d mm", (material, h, factor) => {
  expect(ec5.sizeFactor(material, h)).toBeCloseTo(factor, 12);
});
