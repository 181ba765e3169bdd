const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { newDesign } = require("../../src/checking/newDesign");
const { OWN_BASES } = require("../support/ownValues");

test.each(TEMPLATE_RULES.map(({ sheet }) => sheet.id))(
  "%s passes as a new design, on a current basis",
  (id) => {
    for (const basis of [undefined, "EN"]) {
      const { verdict, inputs } = check(id, newDesign(id, basis));
      expect(verdict).toBe("OK");
      expect([undefined, basis ?? "FI"]).toContain(inputs.basis);
      expect([undefined, "loads"]).toContain(inputs.forces);
    }
    // As a Finnish form holds it.
    const typed = Object.entries(newDesign(id)).map(([key, value]) => [key, `${value}`.replace(".", ",")]);
    expect(check(id, Object.fromEntries(typed)).problems).toEqual([]);
  },
);

test("the worked example stays the default", () => {
  expect(check("column").inputs).toMatchObject({ basis: "FI-2007", consequence_class: "CC3", s_k: 1.5 });
  expect(check("truss").inputs.forces).toBe("given");
});

test("an office's own basis is taken, and one that the sheet refuses gives way to a current one", () => {
  expect(newDesign("column", OWN_BASES[0]).basis).toContain(";");
  expect(["FI-BRIDGE", "", "nonsense"].map((basis) => newDesign("column", basis).basis)).toEqual([
    "FI",
    "FI",
    "FI",
  ]);
});
