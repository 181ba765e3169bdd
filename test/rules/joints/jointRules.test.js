/** The rules for joints beyond one shear plane: distances, groups, other methods, and what holds for any input. */
const ec5 = require("../../../src");
const { RULES } = require("../../../src/generated/program");
const { sample, validInputs } = require("../../support/arbitraries");
require("../../support/near");

const DISTANCES = ["a_1", "a_2", "a_3_t", "a_3_c", "a_4_t", "a_4_c"];

/** The six distances over d, along the grain and then across it. */
const multiples = (spacing, d) =>
  [0, 90].map((alpha) =>
    DISTANCES.map((distance) => Number((spacing(distance, d, alpha) / d).toFixed(6))).join(" "),
  );

test.each([
  ["light timber", 4, [350], "10 5 15 10 5 5", "5 5 10 10 7 5"],
  ["light timber, a thick nail", 5, [420], "12 5 15 10 5 5", "5 5 10 10 10 5"],
  ["dense timber", 4, [421], "15 7 20 15 7 7", "7 7 15 15 9 7"],
  ["a bridge", 5, [350, false, "timber", "FI-BRIDGE"], "15 7 20 15 7 7", "7 7 15 15 12 7"],
  ["predrilled", 4, [700, true], "5 3 12 7 3 3", "4 4 7 7 5 3"],
  ["predrilled, a thick nail", 8, [350, true], "5 3 12 7 3 3", "4 4 7 7 7 3"],
  ["under a panel", 4, [350, false, "plywood"], "8.5 4.25 15 10 5 5", "4.25 4.25 10 10 7 5"],
  ["under steel", 4, [350, false, "steel"], "7 3.5 15 10 5 5", "3.5 3.5 10 10 7 5"],
])("NCCI 5 table 10 and Taipale's figure 5: nails in %s", (_, d, rest, ...printed) => {
  expect(multiples((...args) => ec5.nailSpacing(...args, ...rest), d)).toEqual(printed);
});

test.each([
  ["Kerto-S", false, "12 5 15 10 5 5", "5 5 10 10 10 5"],
  ["Kerto-Q", false, "7 5 7 4 3 3", "5 5 4 4 7 3"],
  ["Kerto-Q", true, "5 3 7 4 3 3", "4 4 4 4 7 3"],
  ["GL30h", false, "15 7 20 15 7 7", "7 7 15 15 12 7"],
])("Taipale's figure 5: screws in %s", (grade, predrilled, ...printed) => {
  expect(multiples((...args) => ec5.rilScrewSpacing(...args, grade, predrilled), 5)).toEqual(printed);
});

test("NCCI 5 tables 11 and 12, and the dowel's unloaded end after A2", () => {
  expect(multiples(ec5.boltSpacing, 20)).toEqual(["5 4 7 4 3 3", "4 4 7 7 4 3"]);
  expect(multiples((...args) => ec5.dowelSpacing(...args, "FI-BRIDGE"), 20)).toEqual([
    "5 3 7 3 3 3",
    "3 3 7 7 4 3",
  ]);
  expect([20, 8].map((d) => ec5.dowelSpacing("a_3_c", d, 180))).toEqual([70, 40]);
  expect(ec5.boltSpacing("a_3_c", 10, 240)).toBeCloseTo(10 + 60 * Math.sin(Math.PI / 3));
});

test("NCCI 5 table 13 and Taipale's tables 1 and 2", () => {
  const of = (face) =>
    ["a_1", "a_2", "a_1_CG", "a_2_CG", "t"].map((distance) => ec5.axialSpacing(distance, 10, face));
  expect([of("face"), of("edge")]).toEqual([
    [70, 50, 100, 40, 120],
    [100, 50, 120, 50, 120],
  ]);
});

test("a screw is a nail up to 6 mm and a bolt above", () => {
  expect([6, 8].map((d) => ec5.screwSpacing("a_1", d, 0, 350))).toEqual([72, 40]);
  expect(ec5.screwEmbedment(6, 4, 390, 90)).toPrintAs("21.1");
  expect([47.9, 48].map((reach) => ec5.effectiveDiameter(12, 8, reach))).toEqual([8.8, 12]);
});

test("Kerto-Q has its own embedment strength, which stops falling at 45°", () => {
  expect([0, 45, 90].map((alpha) => ec5.kertoQEmbedment(10, alpha, "face").toFixed(2))).toEqual([
    "33.30",
    "28.96",
    "28.96",
  ]);
  expect(ec5.kertoQEmbedment(20, 0, "edge")).toBeCloseTo(0.87 * 29.6);
});

test("table 4.1: coatings", () => {
  expect([4, 4.1].map((d) => [1, 2, 3].map((serviceClass) => ec5.leastCoating(d, serviceClass)))).toEqual([
    ["none", "Fe/Zn 12c", "Fe/Zn 25c"],
    ["none", "none", "Fe/Zn 25c"],
  ]);
});

test("several planes add up only where their modes may be combined", () => {
  // √(M_y·f_h·d) = 4 kN. Thin outer timber fails by embedment at 2 kN, and thin inner timber at 3 kN.
  const plates = (t_1, t_2) => ec5.johansenPlates(3, 10, t_1, t_2, 10, 20, 80000);
  expect([plates(10, 30), plates(10, 200), plates(200, 30)]).toEqual([2 * 2 + 4 * 3, 6 * 2, 6 * 3]);
  expect(plates(40, 200)).toBeCloseTo(2 * 8 * (Math.sqrt(3) - 1) + 4 * 9.2);
  expect(ec5.johansenLayers(2, 10, 10, 200, 200, 20, 20, 80000)).toBe(4 * 2);
});

test("annex A: the depth of a plug", () => {
  expect(["a", "b", "e"].map((mode) => ec5.plugDepth(mode, 10, 40, 20, 80000))).toEqual([16, 28, 40]);
  expect(ec5.plugDepth("g", 10, 40, 20, 80000)).toBeCloseTo(40 * (Math.sqrt(3) - 1));
  expect(ec5.blockShear(0, 1000, 100, 20, 4)).toBe(280);
});

test("RIL 205: the truss joint's figures for a plate between thin and thick", () => {
  const inner = (t_steel) => 1000 * ec5.rilSteel("outer", 12, 500, t_steel, 31.03, 97850);
  [6, 8, 12].forEach((t_steel, i) => expect(inner(t_steel)).toPrintAs([12072, 14084, 18108][i], 1));
  expect([10, 48, 200].map((t) => ec5.rilSteelMode("centre", 12, t, 8, 31.03, 97850))).toEqual([
    "embedment",
    "one hinge",
    "yielding",
  ]);
});

test("a smooth nail adds its two utilisations, and loses its hold below 12·d", () => {
  expect(ec5.combinedCheck(3, 5, 2, 4, "nail")).toBeCloseTo(1.1);
  expect(ec5.nailPullOut(4, 8, 30, 40, 350)).toBeCloseTo(0.5 * 2.45 * 0.16);
});

test.each([
  ["screwPullOut", [5, 60, 350], /d is 5.*THINSCREWPULLOUT/],
  ["screwPullOut", [14, 200, 350], /d is 14.*SCREWPULLOUTDECLARED/],
  ["screwPullOut", [8, 200, 350, 20], /alpha is 20.*maker's approval/],
  ["thinScrewPullOut", [8, 100, 350], /d is 8.*use SCREWPULLOUT/],
  ["nailEmbedmentStrength", [10, 350, true], /d is 10.*use EMBEDMENT/],
  ["boltSpacing", ["a_1", 4, 0], /d is 4.*NAILSPACING/],
  ["crossedScrews", [1, 5, 5, 75], /alpha is 75.*JOHANSENTT/],
  ["plugDepth", ["c", 10, 40, 20, 80000], /mode is "c".*use BLOCKSHEAR/],
])("%s%j names what to use instead", (name, args, message) => {
  expect(() => ec5[name](...args)).toThrow(message);
});

describe("for seeded inputs", () => {
  const call = (name, inputs) => ec5[name](...RULES[name].parameters.map(({ key }) => inputs[key]));
  const inside = ({ t_1, t_2, t, ...rest }) =>
    Math.max(t_1 ?? 0, t_2 ?? 0, t ?? 0) < 1000 &&
    Object.entries(rest).every(([key, value]) => !key.startsWith("f_h") || value < 150);
  const cases = (name) =>
    sample(validInputs(RULES[name]), 1500)
      .filter(inside)
      .map((inputs, i) => ({ ...inputs, F_ax_Rk: (i % 3) * 5 }));

  test.each([
    ["johansenTimber", ["t_1", "t_2", "f_h_1_k", "f_h_2_k"]],
    ["johansenSteel", ["t", "f_h_k"]],
  ])("%s: a thicker or denser member never lowers the capacity", (name, keys) => {
    const lowered = cases(name).flatMap((inputs) =>
      keys
        .filter(
          (key) => call(name, { ...inputs, [key]: 1.2 * inputs[key] }) < call(name, inputs) * (1 - 1e-12),
        )
        .map((key) => ({ key, inputs })),
    );
    expect(lowered).toEqual([]);
  });

  test("swapping the members of a joint in single shear changes nothing", () => {
    for (const { d, t_1, t_2, f_h_1_k, f_h_2_k, M_y_Rk, F_ax_Rk, fastener } of cases("johansenTimber")) {
      const swapped = ec5.johansenTimber(1, d, t_2, t_1, f_h_2_k, f_h_1_k, M_y_Rk, F_ax_Rk, fastener);
      expect(
        swapped / ec5.johansenTimber(1, d, t_1, t_2, f_h_1_k, f_h_2_k, M_y_Rk, F_ax_Rk, fastener),
      ).toBeCloseTo(1, 9);
    }
  });

  test("the capacity is continuous where the plate becomes thin and thick", () => {
    for (const inputs of cases("johansenSteel").filter(({ d }) => d > 2)) {
      for (const limit of [inputs.d / 2, inputs.d]) {
        const [below, above] = [1 - 1e-9, 1 + 1e-9].map((near) =>
          call("johansenSteel", { ...inputs, t_steel: near * limit }),
        );
        expect(below / above).toBeCloseTo(1, 6);
      }
    }
  });

  test.each([
    ["johansenTimber", "timberModeCapacity"],
    ["johansenSteel", "steelModeCapacity"],
  ])("%s is the capacity in the mode that governs", (name, byMode) => {
    const letters = new Set();
    for (const inputs of cases(name)) {
      const mode = call(`${name}Mode`, inputs);
      if (mode.length > 1) continue;
      letters.add(mode);
      expect(call(byMode, { ...inputs, mode }) / call(name, inputs)).toBeCloseTo(1, 9);
    }
    expect(letters.size).toBe(RULES[byMode].parameters[0].domain.words.words.length);
  });
});
