const { readdirSync } = require("node:fs");
const { join } = require("node:path");

const folder = join(__dirname, "../reference");

/** The worked examples, from a separate implementation. */
const REFERENCES = readdirSync(folder).map((name) => require(join(folder, name)));

/** Both cases of each example, as the inputs to change and the values to expect. */
const CASES = REFERENCES.flatMap(({ id, results, second_case }) => [
  {
    id,
    name: `${id}, as printed`,
    set: {},
    expected: Object.fromEntries(Object.entries(results).map(([key, { expected }]) => [key, expected])),
  },
  { id, name: `${id}, second case`, ...second_case },
]);

/** Those away from the defaults. */
const SECOND_CASES = CASES.filter(({ name }) => name.endsWith("second case"));

module.exports = { SECOND_CASES, REFERENCES, CASES, TOLERANCE: 1e-3 };
