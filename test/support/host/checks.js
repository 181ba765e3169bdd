/** What Excel documents that it accepts. */
const { parse, tokenize } = require("@borgar/fx");

class HostError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

function must(condition, message, code = "InvalidArgument") {
  if (!condition) throw new HostError(code, message);
}

const same = (a, b) => a.toLowerCase() === b.toLowerCase();

function corners(given) {
  const address = given.replace(/^(\$?[A-Z]+):(\$?[A-Z]+)$/, (_, left, right) => `${left}1:${right}1048576`);
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d*)(?::\$?([A-Z]{1,3})\$?([1-9]\d*))?$/.exec(address);
  must(match, `${address} is no address`);
  const [, left, top, right = left, bottom = top] = match;
  const index = (letters) =>
    [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  must(index(left) <= index(right) && top - bottom <= 0, `${address} is upside down`);
  return { top: top - 1, bottom: bottom - 1, left: index(left), right: index(right) };
}

function checkFormula(formula) {
  must(formula.startsWith("=") && formula.length <= 8192, `${formula} is no formula`);
  const tokens = tokenize(formula);
  must(
    !tokens.some(({ type, value }) => type === "string" && value.length > 257),
    "A text in a formula is too long",
  );
  try {
    parse(tokens);
  } catch {
    must(false, `${formula} cannot be read`);
  }
  return true;
}

/** What Excel makes of an entry: text is read as if it were typed. */
function entered(entry) {
  must(["number", "string", "boolean"].includes(typeof entry), `${entry} is no value`);
  if (typeof entry !== "string") return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (/^[=+-]/.test(entry))
    return checkFormula(entry.replace(/^=?/, "=")) && { formula: entry.replace(/^=?/, "=") };
  return { value: entry.trim() !== "" && !Number.isNaN(Number(entry)) ? Number(entry) : entry };
}

const colour = (value) => /^#[0-9A-F]{6}$/.test(value);
const truth = (value) => typeof value === "boolean";
const upTo = (limit) => (value) => typeof value === "number" && value >= 0 && value <= limit;
const text = (value) => typeof value === "string" && value.length <= 255;
const oneOf =
  (...words) =>
  (value) =>
    words.includes(value);

/** An object that only takes properties: each is checked, and kept in `store`. */
function settable(checks, store = {}) {
  const setter = ([name, valid]) => [
    `set${name}`,
    (value) => {
      must(valid(value), `${name} cannot be ${JSON.stringify(value)}`);
      store[name] = value;
    },
  ];
  return Object.fromEntries(Object.entries(checks).map(setter));
}

const format = () => ({
  ...settable({
    ColumnWidth: upTo(1790),
    RowHeight: upTo(409),
    HorizontalAlignment: oneOf("Left", "Center", "Right"),
    VerticalAlignment: oneOf("Center"),
    IndentLevel: upTo(250),
    WrapText: truth,
    ShrinkToFit: truth,
  }),
  Font: settable({ Name: text, Size: upTo(409), Bold: truth, Color: colour }),
  Fill: settable({ Color: colour }),
  Borders: {
    item(edge) {
      must(["EdgeBottom", "InsideHorizontal"].includes(edge), `${edge} is no edge`);
      return settable({ Style: oneOf("Continuous"), Color: colour });
    },
  },
});

function validRule({ list, decimal, wholeNumber, ...other }) {
  const between = decimal ?? wholeNumber;
  if (Object.keys(other).length > 0 || Boolean(list) === Boolean(between)) return false;
  return list ? text(list.source) : between.operator === "Between" && between.formula1 <= between.formula2;
}

module.exports = {
  HostError,
  checkFormula,
  colour,
  corners,
  entered,
  format,
  must,
  oneOf,
  same,
  settable,
  text,
  truth,
  upTo,
  validRule,
};
