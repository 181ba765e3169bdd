/** Every rule and template with its seeded cases, for the tests that its forms agree. */
const { expand } = require("../../src/compiler/expand");
const { isPart } = require("../../src/compiler/program");
const guarded = require("../../src/generated/guarded");
const { RULES } = require("../../src/generated/program");
const { Refusal } = require("../../src/rules/kit/refusal");
const { casesOf } = require("./arbitraries");
const { byTier } = require("./tier");

const VALID_CASES = byTier(30, 60);

/** What `npm run try` narrows the test to. */
const TRIED = process.env.EC5_TRY?.split(" ");

// A part has no function of its own: it is tested in each rule that uses it.
const subjects = Object.values(RULES)
  .filter((rule) => !isPart(rule) && (TRIED?.includes(rule.name) ?? true))
  .map((rule) => ({
    name: rule.name,
    rule,
    working: expand(rule, RULES),
    cases: casesOf(rule, VALID_CASES),
  }));

/** The results by key, or undefined for a refusal. */
function byFunction({ rule, working }, inputs) {
  try {
    const result = guarded[rule.name](...rule.parameters.map(({ key }) => inputs[key]));
    return rule.sheet ? result : { [working.results[0]]: result };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** What a template's function gives, as far as it counts. Where a check does not, its step may keep a value for information. */
const counting = (results, unused) =>
  Object.fromEntries(Object.entries(results).filter(([key, value]) => value !== 0 || !unused.has(key)));

module.exports = { byFunction, counting, subjects, VALID_CASES };
