/** The keys of `expected` where `actual` is further off than the relative tolerance, with both values. */
function differences(actual, expected, tolerance) {
  return Object.entries(expected)
    .filter(([key, wanted]) =>
      typeof wanted === "number"
        ? typeof actual[key] !== "number" ||
          !(Math.abs(actual[key] - wanted) <= tolerance * Math.abs(wanted) + 1e-12)
        : actual[key] !== wanted,
    )
    .map(([key, wanted]) => ({ key, actual: actual[key], expected: wanted }));
}

/** Those of `keys` that differ by more than a share, and by more than an amount. */
const apart = (found, expected, share, amount, keys = Object.keys(expected)) =>
  keys
    .filter(
      (key) => !(Math.abs(found[key] - expected[key]) <= Math.max(share * Math.abs(expected[key]), amount)),
    )
    .map((key) => `${key}: ${found[key]}, not ${expected[key]}`);

/** Whether a number rounds to a printed one, give or take `slack` of its last digit. */
function asPrinted(actual, printed, slack = 0.5) {
  const decimals = String(printed).split(".")[1]?.length ?? 0;
  return Math.abs(actual - Number(printed)) <= slack * 10 ** -decimals + 1e-9;
}

expect.extend({
  toPrintAs(actual, printed, slack) {
    return {
      pass: asPrinted(actual, printed, slack),
      message: () => `${actual} does not print as ${printed}`,
    };
  },
});

module.exports = { apart, differences };
