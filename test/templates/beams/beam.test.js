/** The checks of the beam. The three designs were worked by a separate program, from the standard. */
const { templateRule } = require("../../../src/checking/catalogue");
const { check } = require("../../../src/checking/check");
const { explain } = require("../../../src/explain/explanation");
const { explanationText } = require("../../../src/explain/text");
const { TEMPLATES } = require("../../../src/generated/functions");
const { size } = require("../../../src/sizing/size");
const { beamInputs, line, point, uniform } = require("../../support/beams");
const { differences } = require("../../support/near");
const { expectResults, failing } = require("../../support/templates");

const inputsOf = (beam) => beamInputs({ restraint_top: "continuous", spans: [6000], ...beam });
const beam = (given) => check("beam", inputsOf(given));
const expectBeam = (given, expected) => expectResults("beam", inputsOf(given), expected);
const numbered = (field, values) =>
  Object.fromEntries(values.map((value, i) => [`${field}_${i + 1}`, value]));
const where = (given, key) => beam(given).checks.find((found) => found.key === key).where;

test.each([
  [
    "a joist",
    {
      grade: "C24",
      b: 48,
      h: 198,
      spans: [3200, 2600],
      ...numbered("l_support", [70, 100, 70]),
      anchored_3: "yes",
      loads: [uniform("permanent", 0.35), uniform("A", 1.2)],
    },
    {
      u_bending: 0.5171,
      u_ltb_bottom: 0.7284,
      u_shear: 0.3637,
      u_bearing: 0.4635,
      u_w_inst: 0.5554,
      u_w_fin: 0.3514,
      u_w_net: 0.5272,
      F_anchor_1: 0,
      F_anchor_3: 0.1802,
    },
  ],
  [
    "a roof girder under suction, in a fire",
    {
      consequence_class: "CC3",
      b: 215,
      h: 900,
      L_left: 2500,
      spans: [14_000, 16_000, 12_000],
      ...numbered("l_support", [300, 400, 400, 300]),
      ...numbered("anchored", Array(4).fill("yes")),
      restraint_top: "spaced",
      a_top: 2400,
      restraint_bottom: "spaced",
      a_bottom: 4800,
      fire: "yes",
      held_in_fire: "yes",
      loads: [
        uniform("permanent", 2),
        uniform("heavy snow", 6.6),
        uniform("wind", -3),
        point("permanent", 15, 24_500),
      ],
    },
    {
      u_bending: 0.6292,
      u_ltb_top: 0.3852,
      u_ltb_bottom: 0.6292,
      u_shear: 0.5843,
      u_bearing: 0.9155,
      u_w_inst: 0.4684,
      u_w_fin: 0.3019,
      u_w_net: 0.4529,
      u_bending_fi: 0.5514,
      u_shear_fi: 0.3279,
      ...numbered("F_anchor", [20.98, 30.93, 27.93, 13.14]),
    },
  ],
  [
    "a terrace under EN",
    {
      basis: "EN",
      grade: "GL24h",
      service_class: 2,
      b: 140,
      h: 480,
      spans: [6000, 5000],
      L_right: 1500,
      ...numbered("l_support", [140, 200, 140]),
      fire: "yes",
      t_fire: 30,
      limit_inst: 300,
      limit_fin: 150,
      limit_net: 250,
      loads: [
        uniform("permanent", 3),
        uniform("C", 6),
        line("snow", 2, 4, 6000, 12_500),
        point("permanent", 4, 12_500),
      ],
    },
    {
      u_bending: 0.6002,
      u_ltb_bottom: 0.6231,
      u_shear: 0.6117,
      u_bearing: 0.941,
      u_w_inst: 0.4135,
      u_w_fin: 0.327,
      u_w_net: 0.545,
      u_bending_fi: 0.5197,
      u_shear_fi: 0.3667,
    },
  ],
])("%s", (_, given, expected) => {
  expectBeam(given, expected);
  expect(beam(given).verdict).toBe("OK");
});

test.each([
  { basis: "FI", grade: "GL30c", b: 90, h: 360, L: 6000, category: "A", restraint: "none" },
  { basis: "EN", grade: "C24", b: 48, h: 223, L: 3900, category: "C", restraint: "spaced" },
  { basis: "FI-2007", grade: "Kerto-S", b: 75, h: 400, L: 7200, category: "E", restraint: "none" },
])("one span agrees with simple-beam: $basis, $grade", ({ L, category, restraint, ...shared }) => {
  const common = {
    ...shared,
    consequence_class: "CC2",
    spacing: 600,
    m_floor: 5,
    limit_fin: 300,
    l_room: 8000,
  };
  const simple = check("simple-beam", {
    ...common,
    L,
    category,
    restraint,
    // Kerto-S weighs 510 kg/m³, which is more than the usual 5 kN/m³.
    g_beam: ((shared.grade === "Kerto-S" ? 5.1 : 5) * shared.b * shared.h) / 1e6,
    g_area: 0.7,
    q_area: 2,
  });
  const area = (kind, q_area) => ({ kind, shape: "area", q_area });
  const { results } = beam({
    ...common,
    spans: [L],
    restraint_top: restraint,
    floor: "yes",
    boards_spread: simple.inputs.boards_spread,
    loads: [area("permanent", 0.7), area(category, 2)],
  });
  const expected = simple.checks
    .filter(({ key }) => key.startsWith("u_"))
    .map(({ key, value }) => [key.replace("ltb", "ltb_top"), value]);
  expect(expected.length).toBeGreaterThanOrEqual(10);
  expect(differences(results, Object.fromEntries(expected), 1e-6)).toEqual([]);
});

test("each check names its place, its combination and its pattern", () => {
  const given = { spans: [6000, 6000], loads: [uniform("permanent", 3), uniform("A", 5)] };
  expect(where(given, "u_bending")).toMatch(/x = 6000 mm: 1.15·permanent \+ 1.5·A \(loaded: 1 2\)$/);
  expect(where(given, "u_w_inst")).toMatch(/^Span 1, x = 2\d\d\d mm: 1·permanent \+ 1·A \(loaded: 1\)$/);
  expect(where(given, "u_bearing")).toMatch(/^Support 2: /);
  // 1.35·10/0.6 is more than (1.15·10 + 1.5·1)/0.8.
  expect(where({ loads: [uniform("permanent", 10), uniform("A", 1)] }, "u_bending")).toBe(
    "Span 1, x = 3000 mm: 1.35·permanent",
  );
  expect(
    where({ L_right: 300, w_tip: 0, loads: [uniform("permanent", 1), uniform("snow", 2)] }, "u_w_net"),
  ).toMatch(/^Right cantilever, x = 6300 mm, upwards: /);
  expect(where({ loads: [point("A", 50, 0)] }, "u_bearing")).toMatch(/\(loaded: 1\)$/);
});

test("a support that lifts fails until it is anchored", () => {
  // 3 m of span and 1.5 of cantilever. In equilibrium, 0.9·1·1.5 − 1.1·1·1.5²/6 − 1.5·4·1.5/3 = −2.0625 kN.
  const given = {
    b: 140,
    unit_weight: 0,
    spans: [3000],
    L_right: 1500,
    loads: [uniform("permanent", 1), point("A", 4, 4500)],
  };
  expectBeam(given, { R_equ_1: -2.0625, F_anchor_1: 2.0625, F_anchor_2: 0 });
  expect(where(given, "ok_uplift")).toMatch(
    /^Support 1, 2.06\d kN to anchor: EQU: .*1.5·A \(loaded: right\)$/,
  );
  const anchoring = [{}, { anchored_2: "yes" }, { anchored_1: "yes" }];
  expect(anchoring.map((more) => failing("beam", inputsOf({ ...given, ...more })))).toEqual([
    ["ok_uplift"],
    ["ok_uplift"],
    [],
  ]);
});

test("suction buckles the bottom edge, which the roof does not hold", () => {
  // M = (1.5·2 − 0.9·0.162)·6²/8 = 12.84 kNm; k_crit = 0.748, as in simple-beam; k_h·f_m,d·W = 1.0524·1.1·24·1.944 = 54.01 kNm.
  const given = { loads: [uniform("wind", -2)] };
  expectBeam(given, { u_ltb_bottom: 12.844 / (0.748 * 54.01) });
  expect(beam({ ...given, restraint_bottom: "continuous" }).checks.map(({ key }) => key)).not.toContain(
    "u_ltb_bottom",
  );
});

describe("the loads beside a support", () => {
  // 90 × 360 takes 0.67·3.5·90·360/1.5/1.25 = 40.52 kN times k_mod.
  const shear = (given, V_d) => expectBeam({ unit_weight: 0, ...given }, { u_shear: V_d / (0.8 * 40.52) });
  test("cause no shear within h of its edge", () => {
    shear({ loads: [uniform("snow", 10)] }, 15 * (3 - 0.41));
    shear({ loads: [point("snow", 10, 420)] }, 15 * (1 - 0.42 / 6));
    shear({ loads: [point("snow", 10, 400)] }, 15 * (0.4 / 6));
  });
  test("unless they hang or lift", () => {
    shear({ top_loaded: "no", loads: [uniform("snow", 10)] }, 45);
    shear({ loads: [uniform("snow", -10)] }, 45);
  });
  test("but those on the middle of a short span do, and those at a short cantilever's tip", () => {
    shear({ spans: [830], loads: [uniform("snow", 100)] }, (150 * 0.83) / 4);
    shear({ spans: [830], loads: [point("snow", 30, 405), point("snow", 30, 425)] }, 45);
    shear({ L_right: 420, loads: [point("snow", 30, 6400)] }, 45);
  });
  test("take k_c,90 away only if they press on the top", () => {
    const factor = (load, more) => beam({ ...more, loads: [uniform("A", 6), load] }).results.k_c_90_1;
    const near = (P) => point("wind", P, 300);
    expect([
      factor(near(1)),
      factor(near(-1)),
      factor(near(1), { top_loaded: "no" }),
      factor(point("wind", 1, 800)),
    ]).toEqual([1, 1.75, 1.75, 1.75]);
  });
});

test("a precamber comes off the net deflection, and a section that burns away fails", () => {
  const loads = [uniform("permanent", 0.45), uniform("A", 1.8)];
  expectBeam({ loads, w_c: 5 }, { u_w_net: (12.3074 - 5) / 20, u_w_fin: 12.3074 / 30 });
  expect(failing("beam", inputsOf({ loads, fire: "yes" }))).toEqual(["u_bending_fi", "u_shear_fi"]);
});

test.each([
  [{ kind_3: "A", shape_3: "point", P_3: 1, from_3: 6001 }, "from_3", /at most the length of the beam/],
  [{ kind_3: "A", shape_3: "line", from_3: 100, to_3: 7000 }, "to_3", /at most the length of the beam/],
  [{ kind_3: "A", shape_3: "line", from_3: 3000, to_3: 2000 }, "to_3", /beyond the load's start/],
  [{ kind_3: "A", shape_3: "line", from_3: 0, to_3: 6 }, "to_3", /not in metres/],
  [{ kind_3: "A", shape_3: "point", P_3: 1, from_3: 2.5 }, "from_3", /not in metres/],
  [{ kind_3: "A", shape_3: "point", P_3: "" }, "P_3", /blank/],
  [{ L_3: 4000 }, "L_2", /leave no gap/],
  [{ L_1: 0 }, "L_1", /200 mm or more/],
  [{ kind_3: "B", kind_4: "C" }, "kind_4", /no third/],
  [{ L_2: 4000, w_c: 10 }, "w_c", /one span/],
])("%j is refused at %s, also in a table", (inputs, key, message) => {
  expect(check("beam", inputs)).toMatchObject({
    verdict: "CHECK INPUT",
    problems: [{ key, message: expect.stringMatching(message) }],
  });
  expect(() =>
    TEMPLATES.beam(...TEMPLATES.beam.parameters.map((parameter) => inputs[parameter.key])),
  ).toThrow(message);
});

test("the unused cells of a row may hold anything", () => {
  const junk = {
    P_1: "none",
    from_1: 1e9,
    to_2: null,
    q_end_2: "",
    shape_5: 7,
    q_5: "x",
    l_support_4: -1,
    anchored_6: "?",
  };
  expect(check("beam", junk).checks).toEqual(check("beam").checks);
});

test("sizing takes the least section that passes, with its own weight", () => {
  const given = inputsOf({
    spans: [5000, 4000],
    l_support_2: 200,
    loads: [uniform("permanent", 2), uniform("A", 4)],
    anchored_3: "yes",
  });
  const [{ values }] = size("beam", given, "90 115 x 180..450/45").choices;
  const passing = [90, 115].flatMap((b) =>
    [180, 225, 270, 315, 360, 405, 450].flatMap((h) =>
      check("beam", { ...given, b, h }).verdict === "OK" ? b * h : [],
    ),
  );
  expect([values.b * values.h, passing.length < 14]).toEqual([Math.min(...passing), true]);
});

test("Explain opens a check into its section's numbers, and says where it governs", () => {
  const text = explanationText(explain(templateRule("beam"), {}, "u_shear"));
  // (1.15·0.612 + 1.5·1.8)·(3 − 0.41) = 8.816 kN, against 0.8·40.52.
  expect(text).toMatch(/= 8\.816 \/ \(0\.8·1·40\.52\) = 0\.2719/);
  expect(text).toMatch(/From the analysis[^]*Span 1, x = 410 mm: 1.15·permanent \+ 1.5·A/);
});
