/**
 * The test that holds the design together. For every rule and template, on valid and invalid inputs, the TypeScript
 * function and our evaluator of its steps agree, or both refuse. The thorough tier adds its native formulas.
 */
const { evaluate } = require("../../src/compiler/evaluate");
const { ANALYSES } = require("../../src/generated/functions");
const guarded = require("../../src/generated/guarded");
const { byFunction, counting, subjects, VALID_CASES } = require("../support/agreement");
const { differences } = require("../support/near");
const { byTier } = require("../support/tier");

test.each(subjects)("$name: the steps agree with the function", (subject) => {
  const accepted = subject.cases.filter((inputs, i) => {
    const expected = byFunction(subject, inputs);
    // The steps of an analysis take a second, so all but the first cases leave it to its code.
    const { values, refusals, unused } = evaluate(
      subject.working,
      inputs,
      i < byTier(1, 4) ? undefined : ANALYSES,
    );
    expect({ inputs, refused: refusals.length > 0 }).toEqual({ inputs, refused: !expected });
    expect(
      differences(
        Object.fromEntries(values),
        counting(expected ?? {}, unused),
        subject.working.analysis ? 1e-9 : 1e-12,
      ),
    ).toEqual([]);
    return expected;
  });
  const { example, expected: printed } = subject.rule.worksheet ?? {};
  if (typeof printed === "number") expect(guarded[subject.name](...example)).toPrintAs(printed, 1);
  else if (example) expect(guarded[subject.name](...example)).toBe(printed);
  // Neither side may pass by refusing everything, or nothing.
  expect(accepted.length).toBeGreaterThanOrEqual(byTier(3, 8));
  // The beam has so many unused inputs that spoiling them adds to its count.
  if (!subject.working.analysis) expect(accepted.length).toBeLessThanOrEqual(VALID_CASES);
  // Only an input that is unused may hold a bad value.
  const spoiled = (inputs) => subject.rule.parameters[subject.cases.indexOf(inputs) - VALID_CASES];
  expect(accepted.map(spoiled).filter((parameter) => parameter && !parameter.when)).toEqual([]);
});

for (const { name, working, cases } of subjects.filter(({ working }) =>
  working.steps.some(({ applies }) => applies),
))
  test(`${name}: its cases take and leave a choice`, () => {
    const accepted = cases
      .map((inputs) => evaluate(working, inputs, ANALYSES))
      .filter(({ refusals }) => refusals.length === 0);
    const ways = ({ key }) => new Set(accepted.map(({ unused }) => unused.has(key))).size;
    expect(working.steps.some((step) => ways(step) === 2)).toBe(true);
  });
