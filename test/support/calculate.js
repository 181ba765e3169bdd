const {
  CellError: FormulaError,
  ErrorType,
  FunctionPlugin,
  HyperFormula,
  SimpleRangeValue,
} = require("hyperformula");
const { CellError, loadAddIn } = require("./addIn");
const { byTier } = require("./tier");

const { metadata, spill } = loadAddIn();

/** The built add-in's functions, plugged into HyperFormula. */
class AddIn extends FunctionPlugin {
  static implementedFunctions = Object.fromEntries(
    metadata.functions.map(({ id }) => [`EC5.${id}`, { method: "run" }]),
  );

  run({ procedureName, args }, state) {
    const passed = (value) =>
      typeof value === "symbol" ? null : (value.data?.map((row) => row.map(passed)) ?? value.val ?? value);
    const rows = spill(
      procedureName.slice("EC5.".length),
      ...args.map((arg) => passed(this.evaluateAst(arg, state))),
    );
    const [[first]] = rows;
    if (first instanceof CellError) return new FormulaError(ErrorType.VALUE, first.message);
    return rows.flat().length > 1 ? SimpleRangeValue.onlyValues(rows) : first;
  }
}
HyperFormula.registerFunctionPlugin(AddIn, {
  enGB: Object.fromEntries(Object.keys(AddIn.implementedFunctions).map((name) => [name, name])),
});

/** The analysis of a sheet whose forces are given. It is slow to load and nothing reads it, so the quick tier leaves it out. */
function isIdle({ name }, host) {
  const served = / analysis$/.test(name) && host.sheet(name.replace(/ analysis$/, ""));
  const { top, left } = (served && served.names.get("forces")) || {};
  return top !== undefined && served.cells[top][left].value === "given";
}

function newEngine(host) {
  const engine = HyperFormula.buildEmpty({
    licenseKey: "gpl-v3",
    useArrayArithmetic: true,
    smartRounding: false,
  });
  const content = ({ formula, value } = {}) =>
    formula ?? (typeof value === "string" ? (value ? `'${value}` : null) : value);
  engine.batch(() => {
    engine.addNamedExpression("TRUE", "=TRUE()");
    engine.addNamedExpression("FALSE", "=FALSE()");
    for (const { name } of host.sheets) engine.addSheet(name);
    for (const { name, names, cells } of host.sheets.filter((sheet) => byTier(!isIdle(sheet, host), true))) {
      const id = engine.getSheetId(name);
      for (const [key, { top, left }] of names) {
        engine.addNamedExpression(key, `='${name}'!$${String.fromCharCode(65 + left)}$${top + 1}`, id);
      }
      engine.setSheetContent(
        id,
        Array.from(cells, (row = []) => Array.from(row, content)),
      );
    }
  });
  return engine;
}

let last = {};

/** An engine is slow to build, so it serves until the workbook changes. */
function engineOf(host) {
  const contents = JSON.stringify(host.sheets.map(({ name, names, cells }) => [name, [...names], cells]));
  if (last.contents !== contents) last = { contents, engine: newEngine(host) };
  return last.engine;
}

/** For a host's `calculator`. An error is its text, as Office.js gives it. */
function calculator(host) {
  const engine = engineOf(host);
  return ({ name }, row, col) => {
    const value = engine.getCellValue({ sheet: engine.getSheetId(name), row, col });
    return value?.value ?? value ?? "";
  };
}

/** Calculates what a host holds. Gives a function from a sheet's name to the values of its names. */
function calculate(host) {
  const engine = engineOf(host);
  return (name) => {
    const value = ([key, { top, left }]) => [
      key,
      engine.getCellValue({ sheet: engine.getSheetId(name), row: top, col: left }),
    ];
    return Object.fromEntries([...host.sheet(name).names].map(value));
  };
}

module.exports = { calculate, calculator };
