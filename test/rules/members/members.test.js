/** Chapters 8 to 13 and 15 to 17 of the handbook, against their print or arithmetic on it. */
const ec5 = require("../../../src");
require("../../support/near");

describe.each([
  ["GL30c", { f_t_0_k: "9.8 11.4 13.0 14.6 17.9", f_c_0_k: "12.3 14.3 16.3 18.4 22.5" }, 10830],
  ["GL30h", { f_t_0_k: "12.0 14.0 16.0 18.0 22.0", f_c_0_k: "15.0 17.5 20.0 22.5 27.5" }, 11330],
])("tables 17-1 and 17-2: %s", (grade, own, E_d) => {
  const shared = {
    f_m_k: "15.0 17.5 20.0 22.5 27.5",
    f_t_90_k: "0.3 0.3 0.3 0.4 0.5",
    f_c_90_k: "1.3 1.5 1.7 1.9 2.3",
    f_v_k: "1.8 2.0 2.3 2.6 3.2",
    f_r_k: "0.6 0.7 0.8 0.9 1.1",
  };
  test.each(Object.entries({ ...shared, ...own }))("%s", (property, row) => {
    for (const serviceClass of [1, 2])
      row
        .split(" ")
        .forEach((printed, i) =>
          expect(ec5.designStrength(grade, property, serviceClass, "PLMSI"[i], "FI-2007")).toPrintAs(printed),
        );
  });

  test("the modulus for a second-order analysis", () => {
    expect(ec5.designModulus(grade, "FI-2007") / 10).toPrintAs(E_d / 10);
  });
});

test("LVL's length factor stops at 1.1, and other timber has none", () => {
  expect([ec5.lengthFactor("Kerto-S", 3000), ec5.lengthFactor("Kerto-S", 200)]).toEqual([1, 1.1]);
  expect(() => ec5.lengthFactor("GL30c", 3000)).toThrow('material is "GL30c", but must be LVL');
});

test("table 8-4: either axis may lead, with 0.7 on the other", () => {
  expect(
    [
      ec5.biaxialCheck(10, 2, 20, 20),
      ec5.biaxialCheck(2, 10, 20, 20),
      ec5.biaxialCheck(2, 10, 20, 20, 1),
    ].map((u) => u.toFixed(6)),
  ).toEqual(["0.570000", "0.570000", "0.600000"]);
});

test("table 8-7: a corbel counts for 8·t, with half of f_v along the grain and all of f_r across it", () => {
  expect(ec5.corbelCheck(30, 100, 300, 50, 2, "along")).toBe(1);
  expect(ec5.corbelCheck(40, 100, 900, 50, 0.8, "across")).toBe(1.25);
});

test.each([
  // Saint-Venant's solution: h/b, I_tor/hb³ and W_tor/hb².
  [1, 0.141, 0.208],
  [1.5, 0.196, 0.231],
  [2, 0.229, 0.246],
  [3, 0.263, 0.267],
  [5, 0.291, 0.291],
  [10, 0.312, 0.312],
])("torsion of a rectangle of ratio %d", (ratio, stiffness, modulus) => {
  const [b, h] = [100, 100 * ratio];
  expect(ec5.torsionConstant(b, h) / (h * b ** 3)).toPrintAs(stiffness, 1);
  expect(1e6 / ec5.torsionStress(1, h, b) / (h * b ** 2)).toPrintAs(modulus, 1);
});

test("k_shape has the limits of its edition", () => {
  expect(["EN", "FI", "FI-2007", "FI-BRIDGE"].map((basis) => ec5.shapeFactor(100, 1000, basis))).toEqual([
    1.3, 1.3, 2, 2,
  ]);
});

test("tables 8-10 and 8-11: each side adds up to 30 mm, and less at an angle", () => {
  expect([
    ec5.bearingLength(100, 500, 5000),
    ec5.bearingLength(20, 500, 5000),
    ec5.bearingLength(100, 10, 40),
  ]).toEqual([160, 60, 130]);
  expect(ec5.angledBearingLength(100, 30, 500, 5000)).toBeCloseTo(130);
});

test("tables 8-12 and 8-13: the author's k_1 is off unless it is given", () => {
  expect([4, 4.1].map((g_k) => ec5.bearingLoadFactor(g_k, 10, 0.8, 1.2).toFixed(3))).toEqual([
    "1.500",
    "1.000",
  ]);
  expect(ec5.bearingCheck(35, 100, 100, 2, 1.75)).toBe(1);
  expect(ec5.bearingCheck(35, 100, 100, 2, 1.75, 2)).toBe(0.5);
  expect(ec5.angledStrength(90, 16.33, 2.5 / 1.5, 1.75, 1.5)).toBeCloseTo(1.75 * 2.5);
});

test("table 8-14: with enough screws, the timber at their tips governs", () => {
  // l_ef,2 = 360 + 0.25·450·e^1.65 = 945.8 mm.
  const args = [190, 900, 360, 450, 12, 15, 2.5, 1.75];
  expect(ec5.reinforcedBearing(...args)).toPrintAs((0.19 * 945.79 * 2.5).toFixed(2));
  expect(ec5.reinforcedBearingMode(...args)).toBe("tips");
});

test.each([
  ["pinned", 1000, 1000],
  ["fixed-pinned", 700, 850],
  ["cantilever", 2000, 2250],
  ["fixed", 500, 700],
  ["fixed-sway", 1000, 1200],
])("table 9-1: %s", (ends, theoretical, recommended) => {
  expect([ec5.bucklingLength(1000, ends, "theoretical"), ec5.bucklingLength(1000, ends)]).toEqual([
    theoretical,
    recommended,
  ]);
});

test("table 9-3: leaning columns", () => {
  // A rigid cantilever takes the tilt alone.
  expect(ec5.leaningForce(9, 1000, 200, 0, 0, 1e6, 5000, 10000, 1e20)).toBeCloseTo(
    1000 * (0.003 + 0.015 / 3),
  );
  // The frame is unstable where Σ P/L reaches the cantilever's stiffness, 3·10000·2e9/5000³ = 480 N/mm.
  const force = (Sigma) => ec5.leaningForce(4, 400, Sigma, 0, 0, 500, 5000, 10000, 2e9);
  expect(force(240)).toBeCloseTo(2 * 4.2);
  expect(() => force(481)).toThrow("Sigma_P_L is 481");
});

test("table 9-5", () => {
  const loadings = ["moment", "uniform", "point", "cantilever uniform", "cantilever point"];
  expect(loadings.map((loading) => ec5.lateralLength(1000, 100, loading, "centre"))).toEqual([
    1000, 900, 800, 500, 800,
  ]);
  expect(["top", "bottom"].map((level) => ec5.lateralLength(1000, 100, "uniform", level))).toEqual([
    1100, 850,
  ]);
  expect([1, 0, -0.5, -1].map((mu) => Math.round(ec5.lateralLengthMoments(1000, mu)))).toEqual([
    1000, 600, 400, 400,
  ]);
  expect(ec5.lateralLengthPoint(1000, 100, 500, "top")).toBeCloseTo(560 + 740 / 4 + 200);
});

test("table 9-7: a glulam beam with l_ef·h/b² up to 140 does not buckle", () => {
  const k_crit = (ratio) =>
    ec5.lateralBucklingFactor(
      ec5.bendingSlenderness("GL30c", ec5.criticalBendingStress(100, 1000, 10 * ratio, "GL30c")),
    );
  expect(k_crit(140)).toBe(1);
  expect(k_crit(170)).toBeLessThan(1);
});

test.each([
  [0.75, 0.4, 0.5],
  [0.5, 0.3, 0.4],
])("table 10-1: k_v of a usual notch that leaves %d of the depth", (share, least, greatest) => {
  const k_v = ec5.notchFactor("glulam", 600, 600 * share, 120);
  expect([k_v >= least, k_v <= greatest]).toEqual([true, true]);
});

describe("tables 10-3 to 10-5: hung loads", () => {
  test("effective thickness", () => {
    const joints = ["nailed timber", "nailed steel", "dowelled"];
    expect(joints.map((joint) => ec5.hungThickness(400, 10, 200, joint))).toEqual([240, 300, 120]);
    expect([ec5.hungThickness(90, 10, 200, joints[0]), ec5.hungThickness(400, 10, 40, joints[0])]).toEqual([
      90, 80,
    ]);
  });

  test.each([1, 3, 10])("k_r of %d rows", (n) => {
    const sum = Array.from({ length: n }, (_, i) => (150 / (150 + 40 * i)) ** 2).reduce((a, b) => a + b);
    expect(ec5.hungRowFactor(n, 150, 40)).toBeCloseTo(n / sum, 12);
  });

  test("a long joint gains by k_s, until it is longer than the beam is deep", () => {
    // (200·500)^0.8 = 10⁴, and 6.5 + 18/4 = 11.
    const capacity = (a_r) => ec5.hungCapacity(500, 250, a_r, 200, 0.3, "medium");
    expect(capacity(500)).toBeCloseTo(2.1 * 33);
    expect(capacity(1000)).toBeCloseTo((3.5 * 33) / 2);
  });

  test("a joint near the edge takes short loads only", () => {
    expect(() => ec5.hungCapacity(500, 50, 0, 200, 0.3, "medium")).toThrow(
      "h_e is 50, but must be at least 0.2·h",
    );
    expect(ec5.hungCapacity(500, 50, 0, 200, 0.3, "short")).toBeCloseTo(6.68 * 3);
  });

  test("the force in the reinforcement", () => {
    expect(ec5.hungForce(100, 500, 150)).toBeCloseTo(100 * (1 - 3 * 0.09 + 2 * 0.027));
  });
});

describe("tables 10-6 to 10-10: holes", () => {
  const limits = (h, h_d, reinforced) =>
    ["l_v", "l_z", "l_a", "h_r", "a", "h_d", "r"].map((measure) =>
      ec5.holeLimit(measure, h, h_d, reinforced),
    );

  test("limits", () => {
    expect(limits(1000, 100, false)).toEqual([1000, 1500, 500, 350, 400, 300, 25]);
    expect(limits(1000, 100, true)).toEqual([1000, 1000, 500, 250, 250, 400, 25]);
    expect(limits(180, 100, true)).toEqual([180, 300, 90, 45, 180, 72, 25]);
  });

  test("a round hole", () => {
    // h_r = 300 + 0.15·200 = 330. The cracks are 0.7·200 = 140 apart. l_t,90 = 70 + 450 and k_t,90 = √0.5.
    expect(ec5.holeAnchorage(900, 200, 400, "round")).toBe(330);
    expect(ec5.holeForce(90, 33, 900, 200, 400, "round")).toBeCloseTo(3.5 * (3 - (14 / 90) ** 2) + 0.8);
    expect(ec5.holeCapacity(100, 900, 200, 0.3, "round")).toBeCloseTo(0.5 * 52 * 0.3 * Math.SQRT1_2);
  });

  test("a hole beyond the method is refused", () => {
    expect(() => ec5.holeForce(10, 10, 500, 210, 140, "round")).toThrow(
      "h_d is 210, but must be at most 0.4·h",
    );
    expect(() => ec5.holeCapacity(90, 500, 160, 0.3, "round")).toThrow(
      "h_d is 160, but must be at most 0.3·h",
    );
  });
});

test.each([
  ["single", (x) => 600 + (900 * x) / 20000],
  ["double", (x) => 600 + (900 * x) / 10000],
])("table 11-2: a search of a %s-tapered beam finds the same section", (taper, depth) => {
  const stress = (x) => (x * (20000 - x)) / depth(x) ** 2;
  const x_m = Array.from({ length: 10000 }, (_, x) => x).reduce((best, x) =>
    stress(x) > stress(best) ? x : best,
  );
  expect(ec5.criticalSection(20000, 600, 1500, taper)).toPrintAs(x_m);
  expect(ec5.criticalDepth(600, 1500, taper)).toPrintAs(Math.round(depth(x_m)));
});

test("tables 11-9 and 11-11: k_dis, and a volume of at most two thirds of the beam", () => {
  expect(
    ["double-tapered", "curved", "pitched cambered"].map((beam) => ec5.distributionFactor(beam)),
  ).toEqual([1.4, 1.4, 1.7]);
  expect([
    ec5.taperedVolume(200, 2000, 0.9),
    ec5.curvedVolume(200, 1000, 9000, 20, 0.9),
    ec5.camberedVolume(215, 1600, 18000, 12, 9, 0.9),
  ]).toEqual([0.6, 0.6, 0.6]);
  expect([ec5.volumeFactor(0.32, "glulam"), ec5.volumeFactor(0.32, "C24")]).toEqual([0.5, 1]);
});

test.each([1, 1.5, 2, 2.5, 2.6, 3, 4])(
  "deflection with h_ap = %d·h_0 is within 4 %% of that by virtual work",
  (ratio) => {
    const [L, b, h_0, E, G, strips] = [20000, 200, 600, 13000, 650, 2000];
    let exact = 0;
    for (let i = 0.5; i < strips; i++) {
      const [x, h] = [(i / strips) * (L / 2), h_0 * (1 + ((ratio - 1) * i) / strips)];
      exact +=
        ((((x * (L - x)) / 2) * x) / ((E * b * h ** 3) / 12) + (1.2 * (L / 2 - x)) / (G * b * h)) *
        (L / 2 / strips);
    }
    const ours = [
      ec5.taperedDeflection(1, L, b, h_0, ratio * h_0, E, G),
      ec5.camberedDeflection(1, L, b, h_0, ratio * h_0, 0, 0, E, G),
    ];
    expect(ours.filter((w) => Math.abs(w / exact - 1) > 0.04)).toEqual([]);
  },
);

test("a cantilever deflects as half of a beam twice as long", () => {
  const point = (F, L, span) => ec5.pointDeflection(F, L, 90, 360, "GL30c", "GL30c", span);
  expect(point(1, 3000, "cantilever")).toBeCloseTo(point(2, 6000, "simple"), 9);
  // qL⁴/8EI = 3000⁴/(8·13000·349.92e6) = 2.2258; 1.2qL²/2GA = 0.2564.
  expect(ec5.uniformDeflection(1, 3000, 90, 360, 13000, 650, "cantilever")).toPrintAs(2.482);
});

test.each([
  ["EN beam", [500, 300], [300, 150], [350, 250]],
  ["EN cantilever", [250, 150], [150, 75], [175, 125]],
  ["FI main", [400, 400], [200, 200], [300, 300]],
  ["FI secondary", null, [150, 150], [200, 200]],
  ["FI sway", null, null, [300, 300]],
  ["floor", [600, 400], [300, 300], [250, 200]],
])("table 12-4: %s", (member, ...printed) => {
  const ratios = (deflection) => {
    try {
      return ["strict", "lenient"].map((end) =>
        Math.round(6000 / ec5.deflectionLimit(6000, member, deflection, end)),
      );
    } catch (error) {
      return /^deflection is/.test(error.message) ? null : error;
    }
  };
  expect(["w_inst", "w_fin", "w_net_fin"].map(ratios)).toEqual(printed);
});

test("tables 13-1 and 13-2", () => {
  expect([false, true].map((plate) => ec5.contactStrength(0, 20, 2, plate))).toEqual([16, 20]);
  expect([30, 50, 60, 70].map((beta) => ec5.greatestStepDepth(240, beta))).toEqual([60, 60, 40, 40]);
  expect(ec5.leastStepLength(1, 100, 45, 2.5)).toBe(150);
  expect(ec5.stepShearCheck(64, 100, 60, 200, 40, 2.5)).toBeCloseTo(32 / 25);
});

test.each([
  [10, 40, 25, "0.55", "36.8", "13.9 17.4 27.8"],
  [12, 48, 30, "0.59", "46.3", "20.2 25.3 40.5"],
  [16, 64, 40, "0.64", "66.3", "37.7 47.1 75.4"],
  [20, 80, 50, "0.69", "87.3", "58.8 73.5 117.6"],
])("tables 14-23 and 14-24: a glued-in M%d", (d, spacing, edge, k_1, bond, steel) => {
  expect([ec5.rodSpacing(d, "spacing"), ec5.rodSpacing(d, "edge")]).toEqual([spacing, edge]);
  expect(ec5.rodBondFactor(d, 350)).toPrintAs(k_1);
  expect(ec5.rodBond(d, 350, 1)).toPrintAs(bond);
  expect(ec5.rodBond(d, 350, 2) / 0.85).toPrintAs(bond);
  steel.split(" ").forEach((printed, i) => expect(ec5.rodTension(d, [400, 500, 800][i])).toPrintAs(printed));
  expect(() => ec5.rodBond(d, 350, 3)).toThrow("service_class is 3");
});

test("stress areas follow from the coarse pitches", () => {
  const pitches = {
    8: 1.25,
    10: 1.5,
    12: 1.75,
    14: 2,
    16: 2,
    18: 2.5,
    20: 2.5,
    22: 2.5,
    24: 3,
    27: 3,
    30: 3.5,
    33: 3.5,
    36: 4,
    39: 4,
    42: 4.5,
    45: 4.5,
    48: 5,
  };
  for (const [d, pitch] of Object.entries(pitches))
    expect((Math.PI / 4) * (d - 0.9382 * pitch) ** 2).toPrintAs(ec5.stressArea(Number(d)));
  expect(() => ec5.stressArea(25)).toThrow("d is 25, but must be a metric size");
});

test("tables 15-1 and 16-1 to 16-3", () => {
  expect(["solid", "glulam"].map((material) => ec5.braceForce(1000, material, 2))).toEqual([40, 25]);
  const divisor = (girder) =>
    1000 / (10 * 1 * ec5.stabilisingLoad(ec5.chordForce(1000, 1000, girder), 10000, 1, 50));
  expect(divisor("beam")).toPrintAs(33);
  expect(divisor("truss")).toBe(50);
  expect(["initial", "final"].map((stage) => ec5.bowLimit(10000, stage))).toEqual([20, 40]);
});

test("EN 1995-1-2 tables 2.1 and 3.1", () => {
  const of = (material) => [
    ec5.charringRate(material, "one-dimensional"),
    ec5.charringRate(material),
    ec5.fireFactor(material),
  ];
  expect(["C24", "glulam", "LVL", "D30"].map(of)).toEqual([
    [0.65, 0.8, 1.25],
    [0.65, 0.7, 1.15],
    [0.65, 0.7, 1.1],
    [0.5, 0.55, 1.25],
  ]);
  expect([ec5.fireDepth(360, 49, 4), ec5.fireWidth(90, 49)]).toEqual([262, 0]);
});
