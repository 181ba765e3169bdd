/** A truss's continuous chords, against the general solver on a model whose web members are as soft as their joints make them. */
const { loadedFrame } = require("../../../src/calls/frameLoads");
const { check } = require("../../../src/checking/check");
const { newDesign } = require("../../../src/checking/newDesign");
const { sectionsOf } = require("../../../src/frame/along");
const { solveFrame } = require("../../../src/frame/statics");
const { tables } = require("../../support/frames");
const { MODELS } = require("../../support/spanModels");

const [TOP, BOTTOM, WEB] = [/U\d+-U/, /L\d+-L/, /U\d+-L|L\d+-U/];

function sectionsUnder(model, factors, soften = (member) => member) {
  const loaded = loadedFrame([...tables(model), factors]);
  const frame = { ...loaded, members: loaded.members.map(soften) };
  const { ends } = solveFrame(frame);
  return Object.fromEntries(frame.members.map((member, i) => [member.name, sectionsOf(member, ends[i], 8)]));
}

/** The highest N/(A·f) + M/(W·f_m) of each chord's gross section, under even snow. */
function withSlip(inputs, { f_t_b_d, f_c_0_d, f_m_y_d, k_c_top }) {
  const { b, h_chord, h_web, u_slip, h_truss, h_end, n_panels } = inputs;
  const model = MODELS.truss(inputs, "rigid");
  // A level top chord runs through midspan.
  if (h_truss === h_end)
    model.members = model.members.map((member) =>
      member[0].endsWith(`U${n_panels / 2 - 1}-U${n_panels / 2}`) ? member.with(-1, "rigid") : member,
    );
  const served = ["even", "drift l", "drift r"].map((snow) =>
    sectionsUnder(model, [
      ["G", 1],
      [snow, 1],
    ]),
  );
  const soften = (member) => {
    if (!WEB.test(member.name)) return member;
    const F_k = Math.max(...served.map((sections) => Math.abs(sections[member.name][0].N)));
    const stretch = (1e6 * member.L * F_k) / (13000 * b * h_web);
    return {
      ...member,
      mean: { ...member.mean, E: (member.mean.E * stretch) / (stretch + 2 * 1.5 * u_slip) },
    };
  };
  const sections = sectionsUnder(
    model,
    [
      ["G", 1.15],
      ["even", 1.5],
    ],
    soften,
  );
  const worst = (names, strength) =>
    Math.max(
      ...Object.entries(sections).flatMap(([name, along]) =>
        names.test(name)
          ? along.map(
              ({ N, M }) =>
                (1e3 * Math.abs(N)) / (b * h_chord * strength) +
                (6e6 * Math.abs(M)) / (b * h_chord ** 2 * f_m_y_d),
            )
          : [],
      ),
    );
  return { top: worst(TOP, k_c_top * f_c_0_d), bottom: worst(BOTTOM, f_t_b_d) };
}

const LEVEL = {
  L: 24000,
  h_truss: 3100,
  n_panels: 12,
  spacing: 6790,
  h_end: 3100,
  b: 190,
  h_chord: 450,
  t_slot: 10,
  n_holes_bottom: 5,
};
const PITCHED = { L: 18000, h_truss: 2400, n_panels: 6, b: 165, h_chord: 360 };

test.each([
  LEVEL,
  PITCHED,
  {},
  { u_slip: 0 },
  { u_slip: 3, h_end: 3300 },
  { L: 45000, h_truss: 5000, h_end: 2000, n_panels: 14, b: 290, h_chord: 540 },
  { L: 12000, h_truss: 1500, h_end: 1500, n_panels: 8, b: 140, h_chord: 225, h_web: 180 },
])("%j", (design) => {
  const { inputs, results } = check("truss", { ...newDesign("truss"), ...design, q_p: 0 });
  const { top, bottom } = withSlip(inputs, results);
  const gross = (results.u_bottom * results.b_net * results.h_bottom) / (inputs.b * inputs.h_chord);
  for (const ratio of [gross / bottom, results.u_top_buckling / top]) {
    expect(ratio).toBeGreaterThan(0.99);
    expect(ratio).toBeLessThan(1.3);
  }
});

test("the slip fails a level truss whose chords are deep, and the top chord's allowances are not added", () => {
  const [level, pitched] = [LEVEL, PITCHED].map((design) =>
    check("truss", { ...newDesign("truss"), ...design }),
  );
  // A checker's frame models have 1.22 in the first's bottom chord, and (6.19) = 0.80 in the second's top chord, if pinned.
  expect([level.verdict, level.results.u_bottom > 1.22]).toEqual(["FAIL", true]);
  expect([pitched.verdict, pitched.results.u_top_section]).toEqual(["OK", expect.closeTo(0.825, 1.25)]);
});
