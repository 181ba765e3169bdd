const { check } = require("../../src/checking/check");
const { SIZINGS } = require("../../src/generated/sizings");
const { search } = require("../../src/sizing/search");
const { readSections } = require("../../src/sizing/sections");
const { size } = require("../../src/sizing/size");
const { STRUCTURES } = require("../support/templates");
const { byTier } = require("../support/tier");

const WIDTHS = [90, 165, 265, 380];
const DEPTHS = [180, 270, 360, 495, 630, 855, 1215, 1620, 2025, 2700];

/** Every combination through `check`, which works the steps and shares no code with the search. */
function bruteForce(id, given, widths, depths) {
  const { vary, varied, amount, updates } = SIZINGS[id];
  const first = check(id, given).inputs;
  const changed = (values) =>
    Object.entries(updates?.({ ...first, ...values }, first, first.grade) ?? {}).filter(
      ([key, value]) => value !== first[key],
    );
  const lists = Object.entries(vary)
    .filter(([key]) => varied?.(first).includes(key) ?? true)
    .map(([key, list]) => [key, { width: widths, depth: depths }[list] ?? list]);
  return lists
    .reduce(
      (made, [key, list]) => made.flatMap((values) => list.map((value) => ({ ...values, [key]: value }))),
      [{}],
    )
    .filter((values) => {
      // A value that lapses with the size is updated next.
      const { problems, checks } = check(id, { ...given, ...values });
      return problems.length === 0 && checks.every(({ key, passed }) => passed || key === "ok_left_over");
    })
    .map((values) => ({ ...values, ...Object.fromEntries(changed(values)) }))
    .map((values) => ({ values, ...check(id, { ...given, ...values }) }))
    .filter(({ verdict }) => verdict === "OK")
    .map(({ values, inputs }) => ({ values, amount: amount(inputs) }))
    .sort((a, b) => a.amount - b.amount);
}

test.each(STRUCTURES.map(({ sheet }) => sheet.id))("%s: the search finds what brute force does", (id) => {
  const given = /bridge-(girder|beam)/.test(id) ? { l_support: 750 } : {};
  const passing = bruteForce(id, given, WIDTHS, DEPTHS);
  const { choices } = size(id, given, `${WIDTHS.join(" ")} x ${DEPTHS.join(" ")}`);
  expect(passing.length).toBeGreaterThan(0);
  expect(choices.map(({ amount }) => amount)).toEqual(
    passing.slice(0, 5).map(({ amount }) => expect.closeTo(amount, 8)),
  );
  expect(passing.map(({ values }) => values)).toEqual(
    expect.arrayContaining(choices.map(({ values }) => values)),
  );
});

test.each(byTier([7200], [4000, 7200, 12000]))(
  "a beam of %i mm passes, and no standard section with less timber does",
  (L) => {
    const [{ values, amount }] = size("simple-beam", { L }).choices;
    const { b, h } = values;
    const lamellas = Array.from({ length: 42 }, (_, i) => 45 * (i + 4));
    expect(
      bruteForce("simple-beam", { L }, [90, 115, 140, 165, 190, 215, 240, 265], lamellas)[0].values,
    ).toEqual(values);
    expect([h, h - 45].map((depth) => check("simple-beam", { L, ...values, h: depth }).verdict)).toEqual([
      "OK",
      "FAIL",
    ]);
    expect(amount).toBeCloseTo((b * h * L) / 1e9, 9);
  },
);

test("a size comes with its own weight, and with the critical force of its stiffness", () => {
  const [{ values: beam }] = size("simple-beam", { L: 12000 }).choices;
  expect(beam.g_beam).toBeCloseTo((5 * beam.b * beam.h) / 1e6, 2);
  const { inputs } = check("portal-frame");
  const [{ values: frame }] = size("portal-frame", {}, "265 x 1215").choices;
  const stiffness = (265 / inputs.b) * (1215 / inputs.h_knee) ** 3;
  expect(frame.N_cr / (inputs.N_cr * stiffness)).toBeCloseTo(1, 2);
});

test("the column of 165 × 405, which is at 1.07 on its net section, is not chosen", () => {
  const { choices } = size("column", {}, "165 x 405 450");
  expect(choices.map(({ values }) => values.h)).toEqual([450]);
});

test("a joint has the fewest fasteners", () => {
  // 24 screws are at 0.9318, and the capacity goes as n^0.9: 23 are at 0.968, and 22 at 1.008.
  expect(size("tie-connection").choices[0]).toMatchObject({
    amount: 23,
    utilisation: expect.closeTo(0.968, 3),
  });
});

test("the grade chooses the stock", () => {
  const widths = ["C24", "Kerto-S"].map(
    (grade) => size("simple-beam", { grade, L: 3000 }).choices[0].values.b,
  );
  expect(widths).toEqual([48, 45]);
});

test.each(["double-tapered-beam", "curved-beam", "pitched-cambered-beam"])(
  "%s is sized by its sheet's volume",
  (id) => {
    const { inputs, results } = check(id);
    expect(SIZINGS[id].amount(inputs)).toBeCloseTo(results.V_b, 9);
  },
);

test("a larger candidate that fails does not end the search", () => {
  const candidates = [6, 5, 4, 3, 2, 1].map((n) => ({ values: { n }, amount: n }));
  const { passing } = search(candidates, ({ n }) => ({ u: n === 2 || n === 6 ? 0.5 : 2 }), 5);
  expect(passing.map(({ amount }) => amount)).toEqual([2, 6]);
});

test("where nothing passes, the check that stops the closest is named", () => {
  const { choices, closest } = size("simple-beam", { l_support: 20, q_area: 40 });
  expect([choices, closest.governing, closest.values.b]).toEqual([[], "u_bearing", 265]);
});

test("bad input is refused, not searched around", () => {
  expect(() => size("simple-beam", { L: 6 })).toThrow("If you mean 6 m");
  expect(() => size("simple-beam", { span: 6000 })).toThrow("not an input");
});

test("a list of sections is read as people write it", () => {
  expect([...readSections("90, 115 × 180..270/45;\n 90x47,5")]).toEqual([
    [90, [180, 225, 270, 47.5]],
    [115, [180, 225, 270]],
  ]);
  for (const bad of [
    "",
    "90",
    "90 x",
    "90 x deep",
    "90 x 900..180/45",
    "90 x 180..900/0",
    "-90 x 180",
    "5..900/1 x 5..900/1",
  ])
    expect(() => readSections(bad)).toThrow(/^sections is .* must be/);
});
