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
        const named = /^u_(w_|sway)/.test(key) ? [] : ["Governing combination"];
        return [...named, "Characteristic loads", "At that place"]
          .filter((heading) => !headings.includes(heading))
          .map((heading) => `${key}: ${heading}`);
      });
    expect(lacking).toEqual([]);
  },
);
