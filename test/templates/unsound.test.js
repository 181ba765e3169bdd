/** What a sheet once left out, took for granted, or failed without need. */
const { check, newDesign, size } = require("../../src");
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { headlineOf } = require("../../src/checking/headline");
const { SIZINGS } = require("../../src/generated/sizings");
const { asChecked } = require("../support/faults");
const { UNSOUND } = require("../support/unsoundDesigns");

test.each(UNSOUND)("$id: $name", (fault) => {
  const { verdict, inputs, results } = check(fault.id, { ...newDesign(fault.id), ...fault.set });
  expect({ verdict, ...inputs, ...results }).toMatchObject(asChecked(fault));
});

test("a length in metres is refused with its value in mm, also where 0 is allowed", () => {
  expect(check("stud-wall", { e: 0.05 }).problems[0].message).toBe(
    "e is 0.05, but must be a number from 1 to 500 mm, or 0. If you mean 0.05 m, enter 50.",
  );
  // The beam's spans and places are held to its length instead.
  const unguarded = TEMPLATE_RULES.flatMap(({ sheet, parameters }) =>
    parameters
      .filter(({ domain, cell }) => domain.unit === "mm" && !(sheet.id === "beam" && cell))

      .filter(({ domain }) => !domain.least && domain.min === 0)
      .map(({ key }) => `${sheet.id} ${key}`),
  );
  expect(unguarded).toEqual([]);
});

test("the precamber that a tapered beam's verdict relies on stands beside it", () => {
  // The source's final deflection is 95.2 mm, and L/300 is 66.7.
  expect(headlineOf(check("double-tapered-beam")).map(({ key, text }) => [key, Number(text)])).toEqual([
    ["w_c", expect.closeTo(28.5, 0)],
  ]);
});

test("a truss has holes in its bottom chord, and one support takes the wind, unless they are said to share it", () => {
  const { inputs, results } = check("truss", newDesign("truss"));
  expect(inputs.n_holes_bottom).toBe(3);
  // Wind 2 has −1.1 and −0.8 on slopes that rise 1.04 m: 0.3·0.6·6.6·1.04 kN.
  expect(results.H_W_max).toBeCloseTo(1.236, 3);
  expect(check("truss", { ...newDesign("truss"), wind_shared: "yes" }).results.H_W_max).toBeCloseTo(0.618, 3);
});

test.each(["curved-beam", "pitched-cambered-beam", "column"])(
  "the new %s is near what sizing finds",
  (id) => {
    const design = newDesign(id);
    const [least] = size(id, design).choices;
    expect(SIZINGS[id].amount(check(id, design).inputs) / least.amount).toBeLessThan(1.25);
  },
);
