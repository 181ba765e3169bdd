const { templateRule, workingOf } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const guarded = require("../../src/generated/guarded");
const { cellNames } = require("../../src/workbook/names");
const { differences } = require("../support/near");
const { CASES, REFERENCES, TOLERANCE } = require("../support/references");

test.each(REFERENCES)("$id has the reference's inputs, defaults and units", ({ id, inputs, results }) => {
  const working = workingOf(templateRule(id));
  const ours = working.inputs.map(({ key, initial, domain }) => [key, [initial, domain.unit ?? ""]]);
  expect(Object.fromEntries(ours)).toMatchObject(inputs);
  const units = Object.fromEntries(working.steps.map(({ key, unit }) => [key, { unit }]));
  expect(Object.entries(results).filter(([key, { unit }]) => units[key]?.unit !== unit)).toEqual([]);
});

test.each(CASES)(
  "$name agrees with the reference, by its steps and by its function",
  ({ id, set, expected }) => {
    const { results, checks, unused } = check(id, set);
    expect(differences(results, expected, TOLERANCE)).toEqual([]);
    const { name, parameters } = templateRule(id);
    const returned = guarded[name](...parameters.map(({ key }) => set[key]));
    expect(Object.keys(returned).filter((key) => !unused.includes(key))).toEqual(
      checks.map(({ key }) => key),
    );
    expect(differences(results, returned, 1e-12)).toEqual([]);
  },
);

test.each(REFERENCES)(
  "$id gives the reference's keys first claim on their cell names",
  ({ id, inputs, results }) => {
    const working = workingOf(templateRule(id));
    const ours = cellNames([...working.inputs, ...working.steps].map(({ key }) => key));
    const alone = cellNames(Object.keys({ ...inputs, ...results }));
    expect(Object.fromEntries(ours)).toMatchObject(Object.fromEntries(alone));
  },
);
