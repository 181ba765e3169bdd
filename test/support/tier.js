/**
 * How much a suite tries in the quick tier, and how much in the thorough one.
 * A suite that asks this runs in both: `name.full.test.js` requires `name.test.js`.
 */
const byTier = (quick, thorough) => (globalThis.THOROUGH ? thorough : quick);

module.exports = { byTier };
