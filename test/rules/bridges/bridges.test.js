/** The tables and figures of NCCI 5. Its tables 4.2 to 4.4 are in materials.test.js, and 10 to 13 in jointRules.test.js. */
const ec5 = require("../../../src");
require("../../support/near");

const BRIDGE = "FI-BRIDGE";

test("table 1", () => {
  const materials = ["C30", "C35", "glulam", "LVL", "plywood"];
  expect(materials.map((material) => ec5.gammaM(material, BRIDGE))).toEqual([1.4, 1.25, 1.2, 1.2, 1.2]);
  expect(materials.map((material) => ec5.gammaMJoint(material, BRIDGE))).toEqual([1.4, 1.25, 1.2, 1.2, 1.2]);
  const uses = ["even bearing", "fatigue", "shear connector", "prestressing steel", "accidental"];
  expect(uses.map((use) => ec5.bridgeGammaM(use))).toEqual([1, 1, 1.25, 1.15, 1]);
  expect([1.8, 1.79, 0].map((edge) => ec5.bearingGammaM("C30", 2.2, edge))).toEqual([1, 1.4, 1.4]);
});

test.each(["solid", "glulam", "LVL", "plywood"])("tables 2 and 3: %s", (material) => {
  const durations = ["permanent", "long", "medium", "short", "instantaneous"];
  expect([1, 2, 3].map((kl) => durations.map((duration) => ec5.kMod(material, kl, duration)))).toEqual([
    [0.6, 0.7, 0.8, 0.9, 1.1],
    [0.6, 0.7, 0.8, 0.9, 1.1],
    [0.5, 0.55, 0.65, 0.7, 0.9],
  ]);
  expect([1, 2, 3].map((kl) => ec5.kDef(material, kl))).toEqual(
    material === "plywood" ? [0.8, 1, 2.5] : [0.6, 0.8, 2],
  );
});

test("2.3.1: loads, their durations and the service class", () => {
  const durations = {
    permanent: ["omapaino", "maanpaine", "tukipainuma"],
    long: ["quasi-permanent"],
    medium: ["kosteus", "lumi"],
    short: ["lämpötila", "tuuli", "työnaikainen"],
    instantaneous: ["liikenne", "onnettomuus"],
  };
  for (const [duration, loads] of Object.entries(durations))
    expect(loads.map((load) => ec5.bridgeDuration(load))).toEqual(loads.map(() => duration));
  const wheel = (model) => [
    ec5.wheelLoad(model),
    ec5.wheelSize(model, "length"),
    ec5.wheelSize(model, "width"),
  ];
  expect([wheel("LM1"), wheel("LM2")]).toEqual([
    [150, 400, 400],
    [200, 350, 600],
  ]);
  expect(ec5.treatedWeight(1000, 1000)).toBe(6);
  const classes = (exposure, life) =>
    [499, 500, 999, 1000].map((overhang) => ec5.bridgeServiceClass(exposure, overhang, 1000, life)).join("");
  expect(
    ["covered", "clad", "creosote", "exposed"].map((exposure) => [
      classes(exposure, 50),
      classes(exposure, 100),
    ]),
  ).toEqual([
    ["3222", "3332"],
    ["2222", "2222"],
    ["2222", "3332"],
    ["3333", "3333"],
  ]);
});

test("(2.2) to (2.5) equal the final moduli of (2.7) where all the load lasts", () => {
  expect(ec5.bridgeFinalDeflection(10, 20, 0.8, 1, 1, 5)).toBeCloseTo(
    (35 * 13000) / ec5.finalModulus(13000, 0.8),
    9,
  );
  expect(ec5.bridgeFinalDeflection(0, 0, 2, 0.75, 0, 10, 0.2)).toBeCloseTo(6, 9);
});

test("3.2, table 4.1 and table 5", () => {
  const grades = ["C22", "C24", "C27", "C30", "C30:2009", "GL24c", "Kerto-T"];
  expect(grades.filter((grade) => !ec5.gradeSuitsBridge(grade))).toEqual(["C22", "C24", "C27"]);
  expect(grades.filter((grade) => !ec5.gradeSuitsBridge(grade, "secondary"))).toEqual(["C22"]);
  const axes = ["along", "tangential", "radial"];
  expect(axes.map((axis) => ec5.thermalMovement(1e6, 1, axis))).toEqual([5, 45, 30]);
  expect(axes.map((axis) => ec5.bridgeMoistureMovement(1e4, 1, axis))).toEqual([1, 30, 15]);
  expect([ec5.moistureSwing("salt"), ec5.moistureSwing("creosote")]).toEqual([3, 2.5]);
  expect([3, 3.1].map((t) => ec5.bridgePlateCoating(t))).toEqual(["stainless", "Fe/Zn 25c"]);
  expect(["Z275", "Z350"].map((coating) => ec5.coatingSuits(coating, 12, 2, BRIDGE))).toEqual([false, true]);
});

test("6.1: bearing and shear", () => {
  expect([0, 20, 100].map((a) => ec5.bearingLength(200, a, 5000, BRIDGE))).toEqual([200, 240, 260]);
  expect([ec5.bearingWidth(100, 0), ec5.bearingWidth(100, 50), ec5.bearingWidth(10, 50)]).toEqual([
    100, 160, 30,
  ]);
  expect([
    ec5.bridgeShear(200, 170, 100),
    ec5.bridgeShear(200, 170, 101),
    ec5.bridgeShear(200, 170, 0, true),
  ]).toEqual([170, 200, 200]);
});

test("tables 6 and 7, and the constants of 6.3 and 6.5", () => {
  const ends = ["fixed", "fixed-sway", "pinned", "fixed-pinned", "cantilever"];
  expect(ends.map((held) => ec5.bucklingLength(1000, held, "recommended", BRIDGE))).toEqual([
    700, 1500, 1000, 850, 2500,
  ]);
  const loadings = [
    "moment",
    "uniform",
    "point",
    "cantilever uniform",
    "cantilever point",
    "cantilever moment",
  ];
  const lengths = (basis) =>
    loadings.map((loading) => ec5.lateralLength(1000, 100, loading, "centre", basis));
  expect(lengths("EN")).toEqual([1000, 900, 800, 500, 800, 2000]);
  expect(lengths(BRIDGE)).toEqual([1000, 900, 800, 1000, 1000, 2000]);
  const grades = ["C30", "GL28h", "GL24c", "GL32c:EN1194", "GL30h:VTT", "Kerto-Q", "Kerto-S", "Kerto-T"];
  expect(grades.map((grade) => ec5.lateralConstant(grade))).toEqual([
    0.78, 0.78, 0.71, 0.71, 0.78, 0.67, 0.58, 0.58,
  ]);
  expect(() => ec5.lateralConstant("D30")).toThrow(/hardwood/);
  expect(
    ["solid", "glulam", "LVL", "Kerto-S", "Kerto-Q"].map((material) => ec5.notchConstant(material, BRIDGE)),
  ).toEqual([5, 6.5, 4.5, 6, 16]);
  expect(ec5.notchConstant("Kerto-Q")).toBe(4.5);
  expect([170, 170.1].map((lambda) => ec5.slendernessSuitsBridge(lambda))).toEqual([true, false]);
  expect(["solid", "LVL"].map((material) => ec5.greatestBow(material, 3000))).toEqual([10, 6]);
});

test("6.6: k_sys", () => {
  expect([
    ec5.bridgeSystemFactor(4, 1200, false, "short"),
    ec5.bridgeSystemFactor(6, 1200, true, "short"),
    ec5.bridgeSystemFactor(3, 1200, false, "short"),
    ec5.bridgeSystemFactor(5, 1200, true, "short"),
    ec5.bridgeSystemFactor(4, 1201, false, "short"),
    ec5.bridgeSystemFactor(4, 1200, false, "medium"),
  ]).toEqual([1.1, 1.1, 1, 1, 1, 1]);
  expect([
    ec5.deckSystemFactor(8, "nailed"),
    ec5.deckSystemFactor(20, "glued"),
    ec5.deckSystemFactor(7, "glued"),
    ec5.deckSystemFactor(7, "glued", 1.15),
  ]).toEqual([1.1, 1.2, 1, 1.15]);
  expect(() => ec5.deckSystemFactor(7, "nailed", 1.15)).toThrow(/k_chart/);
});

test("fatigue leaves a steady stress whole, and never less than nothing", () => {
  expect(ec5.fatigueFactor(1, 1e6, 100, 3, 6.7, 1.3)).toBe(1);
  expect(ec5.fatigueFactor(-1, 1e8, 100, 3, 6.7, 1.3)).toBe(0);
});

test("tables 8 and 9, and the precamber", () => {
  // 400^1.5·23/23 = 8000 N/mm
  expect(
    ["timber", "steel", "concrete"].map((other) => Math.round(ec5.slipModulus("bolt", 23, 400, other))),
  ).toEqual([8000, 16000, 16000]);
  expect(["road", "low traffic", "foot"].map((traffic) => ec5.bridgeDeflectionLimit(8000, traffic))).toEqual([
    20, 40, 40,
  ]);
  expect([15000, 16000, 40000].map((L) => ec5.precamber(10, L, true))).toEqual([10, 26, 40]);
  expect(ec5.precamber(10, 40000, false)).toBe(10);
});

test.each([
  ["pinned", "3.14", "6.28", "9.42"],
  ["fixed", "4.73", "7.85", "11.0"],
  ["fixed-pinned", "3.93", "7.07", "10.2"],
  ["cantilever", "1.88", "4.69", "7.86"],
])("7.3.5: φ of a %s span", (supports, ...printed) => {
  // With L = 1 m and EI/m = 1 m⁴/s², f = φ²/2π.
  printed.forEach((phi, i) =>
    expect(Math.sqrt(2 * Math.PI * ec5.spanFrequency(1000, 1, 1000, supports, i + 1))).toPrintAs(phi),
  );
});

test("7.3.3: limits and damping", () => {
  expect([5, 4.99].map((f) => ec5.needsVibrationCheck(f, "vertical"))).toEqual([false, true]);
  expect([2.5, 2.49].map((f) => ec5.needsVibrationCheck(f, "horizontal"))).toEqual([false, true]);
  expect([ec5.bridgeDamping(false), ec5.bridgeDamping(true)]).toEqual([0.01, 0.015]);
  expect(["vertical", "horizontal", "crowd"].map((kind) => ec5.comfortLimit(kind))).toEqual([0.7, 0.2, 0.4]);
});

test("annex B's formula is the dynamic factor's at resonance, but for π⁴/96", () => {
  const w = (0.2 * 20 ** 3 * 1e3) / (48 * 1e5);
  const resonant = ec5.peakAcceleration(ec5.spanFrequency(20000, 1e5, 500), w, ec5.dynamicFactor(1, 0.01));
  expect(resonant / ec5.pedestrianAcceleration(200, 500 * 20, 0.01)).toBeCloseTo(Math.PI ** 4 / 96, 9);
});

test("chapters 8 and 9", () => {
  const fasteners = ["nail", "axial nail", "naulalevy", "hakanen", "liimatanko", "screw", "bolt", "dowel"];
  const banned = (kl) => fasteners.filter((fastener) => !ec5.fastenerSuitsBridge(fastener, kl));
  expect(banned(2)).toEqual(["axial nail", "naulalevy", "hakanen"]);
  expect(banned(3)).toEqual([...banned(2), "liimatanko"]);
  expect(
    ["nail", "threaded nail", "dowel", "bolt", "screw"].map((fastener) => ec5.ropeLimit(fastener, BRIDGE)),
  ).toEqual([0, 0, 0, 0.25, 1]);
  expect(["bolt", "bolt in steel", "dowel", "nail", "rod"].map((hole) => ec5.greatestHole(10, hole))).toEqual(
    [11, 12, 10, 8, 12.5],
  );
  expect(["spacing", "edge", "end"].map((distance) => ec5.barSpacing(10, distance))).toEqual([40, 25, 40]);
  expect(() => ec5.bondCapacity(20, 26, 500, 1.1, 1.2)).toThrow(/1\.25·d/);
  expect(() => ec5.bondCapacity(20, 25, 1001, 1.1, 1.2)).toThrow(/50·d/);
  expect(ec5.bondCapacity(20, 25, ec5.leastGluedLength(120, 20, 25, 0.9, 1.2), 0.9, 1.2)).toBeCloseTo(120, 9);
  expect([ec5.modularRatio("short"), ec5.modularRatio("long")]).toEqual([3, 2]);
  expect([ec5.trussLimit("frame"), ec5.trussLimit("simplified")]).toEqual([0.9, 0.7]);
});

test("a composite of one material and width is a rectangle", () => {
  const section = [200, 800, 200, 200, 1];
  expect(ec5.compositeSecondMoment(...section)).toBeCloseTo(ec5.secondMoment(200, 1000), 2);
  expect(ec5.compositeStress(100, ...section, "slab top")).toBeCloseTo(-3, 9);
  expect(ec5.compositeStress(100, ...section, "timber top")).toBeCloseTo(-1.8, 9);
  expect(ec5.compositeShearStress(100, ...section)).toBeCloseTo(0.75, 9);
});
