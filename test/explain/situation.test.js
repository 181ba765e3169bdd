/** A utilisation that an analysis decides says under which loads, and where. */
const { TEMPLATE_RULES, templateRule, workingOf } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { newDesign } = require("../../src/checking/newDesign");
const { explain } = require("../../src/explain/explanation");

const valuesOf = ({ quantities }) => Object.fromEntries(quantities.map(({ key, value }) => [key, value]));

test("the beam's bending has its span, its loads, its moments by action and its k_mod", () => {
  const inputs = { L_1: 5000, unit_weight: 0, q_1: 1, q_2: 2 };
  const [combination, loads, there] = explain(templateRule("beam"), inputs, "u_bending").situation;
  expect(combination.text).toMatch(/^Span 1, x = 2500 mm: 1.15·permanent \+ 1.5·A/);
  expect(valuesOf(loads)).toMatchObject({ L_1: 5000, kind_1: "permanent", q_1: 1, kind_2: "A", q_2: 2 });
  // q·5²/8
  expect(valuesOf(there)).toEqual({ E_G_m: 3.125, E_1_m: 6.25, k_mod_m: 0.8, E_d_m: 12.97 });
});

test.each(TEMPLATE_RULES.filter((rule) => workingOf(rule).analysis).map(({ sheet }) => sheet.id))(
  "each utilisation of %s has its loads and what acts at its place",
  (id) => {
    const lacking = check(id, newDesign(id))
      .checks.filter(({ value }) => typeof value === "number" && value > 0)
      .flatMap(({ key }) => {
        const headings =
          explain(templateRule(id), newDesign(id), key).situation?.map(({ heading }) => heading) ?? [];
        // A deflection's working shows its combinations, of which it takes the worst.
        const named = /^u_(w_|sway)/.test(key)
          ? []
          : [/^u_point/.test(key) ? /Governing place/ : /Governing combination/];
        return [...named, /Characteristic loads/, /At that place|In that combination|What the check takes/]
          .filter((wanted) => !headings.some((heading) => wanted.test(heading)))
          .map((wanted) => `${key}: ${wanted}`);
      });
    expect(lacking).toEqual([]);
  },
);

test("a moment under the point load has that load, and the cantilever that it stands on", () => {
  const inputs = { L_1: 3000, L_right: 1200, unit_weight: 0, q_1: 0.2, q_2: 0.6 };
  const [place, loads, there] = explain(templateRule("beam"), inputs, "u_point_bending").situation;
  expect([place.text, valuesOf(loads)]).toEqual([
    "x = 3000 mm",
    expect.objectContaining({ L_right: 1200, Q_k_ef: 2 }),
  ]);
  // 1.15·0.2·1.2²/2 + 1.5·2·1.2
  expect(valuesOf(there)).toMatchObject({ M_P_d: 3.766, k_mod_P: 0.9 });
});

test.each(["truss", "portal-frame", "three-hinged-arch"])(
  "%s has its line loads, and all that sets them",
  (id) => {
    const inputs = { ...newDesign(id), spacing: 4000, k_cont: 1.25, s_k: 2, mu_1: 0.8 };
    const { situation, inputs: read } = explain(templateRule(id), inputs, check(id, inputs).checks[0].key);
    // 1.25·4·0.8·2
    expect(valuesOf(situation[1])).toMatchObject({
      spacing: 4000,
      k_cont: 1.25,
      s_k: 2,
      mu_1: 0.8,
      q_even: 8,
    });
    expect(read.map(({ key }) => key)).toEqual(expect.arrayContaining(["L", expect.stringMatching(/^c_/)]));
  },
);

test("a purlin's forces are of several places, and come with their combination's factors", () => {
  const [, , forces] = explain(templateRule("purlin"), newDesign("purlin"), "u_bending").situation;
  expect([forces.heading, valuesOf(forces)]).toEqual([
    "In that combination",
    expect.objectContaining({ f_G_c2: 1.15, f_S_c2: 1.5 }),
  ]);
});

test.each([
  ["portal-frame", "u_shear_base", "unit_weight"],
  ["purlin", "u_w_fin", "g_own"],
])("the loads of %s, %s have the timber's weight", (id, key, weight) => {
  const loads = explain(templateRule(id), newDesign(id), key).situation.find(({ heading }) =>
    /loads/.test(heading),
  );
  expect(Object.keys(valuesOf(loads))).toContain(weight);
});
