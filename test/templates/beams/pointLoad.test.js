/** The imposed point load and the loads near a support, against a brute force that knows neither. */
const { check } = require("../../../src/checking/check");
const { beamInputs, point, uniform } = require("../../support/beams");
const { bruteForce } = require("../../support/bruteForceBeam");
const { apart } = require("../../support/near");
const { byTier } = require("../../support/tier");

const SECTION = { b: 48, h: 148, grade: "C24", service_class: 1 };
const HELD = { restraint_top: "continuous", restraint_bottom: "continuous" };

const SHAPES = [
  { L_left: 900, spans: [1200, 2600], L_right: 0 },
  { L_left: 0, spans: [2000, 2000], L_right: 0 },
  { L_left: 0, spans: [1000], L_right: 1400 },
  { L_left: 400, spans: [3000, 800, 2400, 1500], L_right: 700 },
  { L_left: 0, spans: [1500, 1500, 1500, 1500, 1500], L_right: 0 },
];

test.each(SHAPES.slice(0, byTier(2, SHAPES.length)))("Q_k anywhere on %j, with snow", (shape) => {
  const loads = [uniform("permanent", 0.2), uniform("snow", 0.5), point("permanent", 0.4, 1000)];
  const beam = { ...SECTION, ...shape };
  const supports = shape.spans.reduce((all, L) => [...all, all.at(-1) + L], [shape.L_left]);
  const length = supports.at(-1) + shape.L_right;
  const places = [
    ...Array.from({ length: 41 }, (_, i) => (i * length) / 40),
    ...supports.flatMap((at) => [at - 1, at + 1]).filter((at) => at > 0 && at < length),
  ];
  const each = places.map((at) => bruteForce({ ...beam, loads: [...loads, point("A", 2, at)] }));
  const most = (keys, sign = 1) =>
    Math.max(
      ...each.flatMap((found) =>
        Object.keys(found).flatMap((key) => (keys.test(key) ? sign * found[key] : [])),
      ),
    );

  const inputs = {
    ...beamInputs({ ...beam, loads: [...loads, uniform("A", 0.1)] }),
    ...HELD,
    top_loaded: "no",
  };
  const expected = {
    M_P_d: most(/^M_(sag|hog)_d$/),
    V_P_d: most(/^V_max_d$/),
    R_P_d: most(/^R_max_\d/),
  };
  const { results } = check("beam", inputs);
  expect(apart(results, expected, 0.012, 0.005)).toEqual([]);
  // Equilibrium adds to the uplift of the combinations for strength, by up to a fifth of the permanent load on a span, which is about 1 kN.
  const lift = Math.max(0, most(/^R_min_\d/, -1));
  expect(results.T_P_d).toBeGreaterThan(0.99 * lift);
  expect(results.T_P_d).toBeLessThan(lift + 0.2);
});

describe.each([
  ["one span", { spans: [3000] }, 0],
  ["the second of two spans", { spans: [2000, 3000] }, 2000],
])("a load beside a support of %s", (_, shape, start) => {
  const shear = (...loads) =>
    check("beam", {
      ...beamInputs({
        b: 90,
        h: 450,
        grade: "GL30c",
        service_class: 1,
        L_left: 0,
        L_right: 0,
        ...shape,
        loads,
      }),
      unit_weight: 0,
    }).results.u_shear;
  const main = point("snow", 40, start + 900);

  test.each(["permanent", "snow", "A"])("changes nothing in the shear there, if it is %s", (kind) => {
    expect(shear(main, point(kind, 10, start + 400))).toBeCloseTo(shear(main), 9);
    const patch = { kind, shape: "line", q: 30, q_end: 10, from: start + 100, to: start + 450 };
    expect(shear(main, patch)).toBeCloseTo(shear(main), 2);
  });
});
