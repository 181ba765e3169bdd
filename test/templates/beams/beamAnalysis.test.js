const fc = require("fast-check");
const { beamForces, beamReactions } = require("../../../src/calls/beamCells");
const { check } = require("../../../src/checking/check");
const REFERENCES = require("./beams.json");
const { beamArguments, beamInputs, beamOf, beams, line, point, uniform } = require("../../support/beams");
const { bruteForce } = require("../../support/bruteForceBeam");
const { apart } = require("../../support/near");
const { byTier } = require("../../support/tier");

const USUAL = { b: 115, h: 360, grade: "GL30c", service_class: 1 };

function resultsOf(beam) {
  const { results, problems } = check("beam", { ...beamInputs({ ...USUAL, ...beam }), w_tip: 0 });
  expect(problems).toEqual([]);
  return results;
}

/** Each column of what a function spills, by its key. */
function columnsOf(spill, beam, ...more) {
  const [titles, ...rows] = spill([...beamArguments({ ...USUAL, ...beam }), ...more]);
  return Object.fromEntries(titles.map((title, i) => [title.split(" ")[0], rows.map((row) => row[i])]));
}

/** The sheet's results, as far as the two functions give them. */
function fromFunctions(beam) {
  const [{ x: supports, R_max, R_min }, forces] = [
    columnsOf(beamReactions, beam),
    columnsOf(beamForces, beam),
  ];
  const inSpans = (values) =>
    values.filter((_, i) => forces.x[i] >= supports[0] && forces.x[i] <= supports.at(-1));
  return {
    M_sag_d: Math.max(...forces.M_max),
    M_hog_d: -Math.min(...forces.M_min),
    V_max_d: Math.max(...forces.V_max, ...forces.V_min.map(Math.abs)),
    w_inst: Math.max(...inSpans(forces.w_inst_max)),
    w_fin: Math.max(...inSpans(forces.w_fin_max)),
    ...Object.fromEntries(
      supports.flatMap((_, i) => [
        [`R_max_${i + 1}`, R_max[i]],
        [`R_min_${i + 1}`, R_min[i]],
      ]),
    ),
  };
}

describe.each(REFERENCES)("the reference beam: $name", ({ set, expected }) => {
  test("on the sheet", () => expect(apart(check("beam", set).results, expected, 1e-3, 1e-3)).toEqual([]));
  test("from the functions", () => {
    const found = fromFunctions(beamOf(set));
    expect(apart(found, expected, 1e-3, 1e-3, Object.keys(found))).toEqual([]);
  });
});

// So slender that shear deformation does not count. The coefficients are of q·L² and q·L, as the handbooks' tables have them.
describe.each([
  { n: 2, full: [0.0703, 0.125], patterned: [0.0957, 0.125], R: [0.375, 1.25, 0.375] },
  { n: 3, full: [0.08, 0.1], patterned: [0.1013, 0.1167], R: [0.4, 1.1, 1.1, 0.4] },
  { n: 4, full: [0.0772, 0.1071], patterned: [0.0996, 0.1205], R: [0.3929, 1.1429, 0.9286, 1.1429, 0.3929] },
  {
    n: 5,
    full: [0.0779, 0.1053],
    patterned: [0.1001, 0.1196],
    R: [0.3947, 1.1316, 0.9737, 0.9737, 1.1316, 0.3947],
  },
])("$n equal spans", ({ n, full, patterned, R }) => {
  const beam = (kind) => ({ h: 40, unit_weight: 0, spans: Array(n).fill(10_000), loads: [uniform(kind, 1)] });
  const coefficients = ({ M_sag_d, M_hog_d }) => [M_sag_d / 150, M_hog_d / 150];
  test("under snow on them all", () => {
    const results = resultsOf(beam("snow"));
    expect(apart(coefficients(results), full, 0, 1e-4)).toEqual([]);
    expect(
      apart(
        R.map((_, i) => results[`R_snow_${i + 1}`] / 10),
        R,
        0,
        1e-4,
      ),
    ).toEqual([]);
  });
  test("under an imposed load in its worst pattern", () =>
    expect(apart(coefficients(resultsOf(beam("A"))), patterned, 0, 1e-4)).toEqual([]));
});

test("the functions take more spans and loads than the sheet", () => {
  // Far from the ends of many equal spans, the beam is as if fixed at its supports: q·L²/12 and q·L²/24, and P·L/8 for both.
  const spans = Array(41).fill(10_000);
  const loads = [uniform("permanent", 1), ...spans.map((L, i) => point("permanent", 8, (i + 0.5) * L))];
  const { x, M_max } = columnsOf(beamForces, { h: 40, unit_weight: 0, spans, loads }, "characteristic");
  expect(
    apart([M_max[x.indexOf(200_000)], M_max[x.indexOf(205_000)]], [-100 / 12 - 10, 100 / 24 + 10], 1e-6, 0),
  ).toEqual([]);
});

const lengthOf = ({ L_left, spans, L_right }) => spans.reduce((sum, L) => sum + L, L_left + L_right);

const forAll = (numRuns, holds) =>
  fc.assert(
    fc.property(beams, (beam) => holds({ ...USUAL, ...beam })),
    {
      seed: 14,
      numRuns,
      endOnFailure: true,
    },
  );

test("the reactions of each action balance its loads, and their moment", () =>
  forAll(byTier(20, 200), (beam) => {
    const [results, length] = [resultsOf(beam), lengthOf(beam)];
    const places = beam.spans.reduce((all, L) => [...all, all.at(-1) + L], [beam.L_left]);
    const own = uniform("permanent", (5 * beam.b * beam.h) / 1e6);
    const imposed = [...new Set(beam.loads.map(({ kind }) => kind))].filter((kind) => kind.length === 1);
    const keys = { permanent: ["G"], snow: ["snow"], wind: ["wind"], "wind 2": ["wind2"] };
    imposed.forEach((kind, i) => (keys[kind] = [`Q${i + 1}_max`, `Q${i + 1}_min`]));
    for (const [kind, parts] of Object.entries(keys)) {
      const sums = [0, 0];
      const add = (force, at) => sums.forEach((_, power) => (sums[power] += force * (at / 1e3) ** power));
      for (const { shape, P, q, q_end = q, from = 0, to = length } of [...beam.loads, own].filter(
        (load) => load.kind === kind,
      ))
        if (shape === "point") add(P, from);
        else
          [q, q_end].forEach((end, i) => add((end * (to - from)) / 2e3, from + ((to - from) * (i + 1)) / 3));
      places.forEach((at, i) => parts.forEach((part) => add(-results[`R_${part}_${i + 1}`], at)));
      expect(apart(sums, [0, 0], 0, 1e-4)).toEqual([]);
    }
  }));

test("a beam and its mirror image have the same results", () =>
  forAll(byTier(20, 200), (any) => {
    // A load that stands on a support is patterned with the segment on its left, and a place close to 0 is taken for one in metres.
    const length = lengthOf(any);
    const supports = any.spans.reduce((all, L) => [...all, all.at(-1) + L], [any.L_left]);
    const onSupport = ({ shape, from, to }) =>
      (shape === "point" && supports.includes(from)) ||
      [from, to].some((at) => at < length && at > length - 60);
    const beam = { ...any, loads: any.loads.filter((load) => !onSupport(load)) };
    const turned = ({ kind, shape, P, q, q_end, from, to }) =>
      shape === "line"
        ? line(kind, q_end, q, length - to, length - from)
        : shape === "point"
          ? point(kind, P, length - from)
          : uniform(kind, q);
    const mirror = {
      ...beam,
      L_left: beam.L_right,
      L_right: beam.L_left,
      spans: beam.spans.toReversed(),
      loads: beam.loads.map(turned),
    };
    const [ours, theirs] = [resultsOf(beam), resultsOf(mirror)];
    const keys =
      "M_sag_d M_hog_d V_max_d w_inst w_fin u_bending u_ltb_top u_ltb_bottom u_shear u_bearing u_w_inst u_w_fin u_w_net";
    expect(apart(ours, theirs, 1e-6, 1e-5, keys.split(" "))).toEqual([]);
    const reactions = (results) => [0, ...beam.spans].map((_, i) => results[`R_equ_${i + 1}`]);
    expect(apart(reactions(ours), reactions(theirs).reverse(), 1e-6, 1e-5)).toEqual([]);
  }));

test("the envelopes are those of a brute force, on the sheet and from the functions", () =>
  forAll(byTier(5, 200), (beam) => {
    const [expected, spilled] = [bruteForce(beam), fromFunctions(beam)];
    const results = resultsOf(beam);
    // A segment's own deflections come from a parabola, and are held to a share of the greater of its two.
    const isOfSegment = (key) => /^w_(inst|fin)_/.test(key);
    const greater = (key) =>
      Math.max(...["$1", "$1up_"].map((to) => expected[key.replace(/^(w_inst_|w_fin_)(up_)?/, to)]));
    const amount = (key) => (isOfSegment(key) ? 0.02 * Math.max(1, greater(key)) : 0.02);
    expect(
      Object.keys(expected).flatMap((key) => apart(results, expected, 5e-3, amount(key), [key])),
    ).toEqual([]);
    const lengths = { left: 2 * beam.L_left, right: 2 * beam.L_right, ...[0, ...beam.spans] };
    const used = (name, limit) =>
      Math.max(
        ...Object.entries(lengths).map(([segment, L]) =>
          L > 0 ? (limit * greater(`${name}_${segment}`)) / L : 0,
        ),
      );
    expect(
      apart(results, { u_w_inst: used("w_inst", 400), u_w_fin: used("w_fin", 200) }, 5e-3, 1e-3),
    ).toEqual([]);
    expect(apart(spilled, expected, 5e-3, 0.02, Object.keys(spilled))).toEqual([]);
  }));
