/** The native formulas of every rule and template agree with its function in LibreOffice, or both refuse. */
const { evaluate } = require("../../src/compiler/evaluate");
const { expand, RESULT } = require("../../src/compiler/expand");
const { methodKey, withoutMethod } = require("../../src/compiler/method");
const { isInner, passedValue } = require("../../src/compiler/working");
const { RULES } = require("../../src/generated/program");
const { dataSheet, NONE } = require("../../src/workbook/dataSheet");
const { Formulas } = require("../../src/workbook/formulas");
const { address, area } = require("../../src/workbook/model");
const { xlsxFile } = require("../../src/xlsx/write");
const { byFunction, counting, subjects, VALID_CASES } = require("../support/agreement");
const { casesOf } = require("../support/arbitraries");
const { differences } = require("../support/near");
const { editSheets, recalculate } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

require("./agreement.test");

/** Stands for the formula of the column's first row. */
const AS_ABOVE = { style: "note", formula: "AS_ABOVE" };

/** One row a case: its inputs, its steps, their problems, and whether the inputs are good. */
function nativeSheet({ working, cases }, name, data) {
  const { inputs, steps } = working;
  const checked = steps.filter(({ guards }) => guards.length > 0);
  const columns = new Map([...inputs, ...steps].map(({ key }, column) => [key, column]));
  const at = (key) => (columns.has(key) ? address(0, columns.get(key)) : undefined);
  const inputsOk = address(0, columns.size + inputs.length + checked.length);
  const formulas = new Formulas(working, { name: at, address: at, inputsOk }, data);
  const worked = [
    ...steps.map((step) => formulas.value(step)),
    ...inputs.map((input) => formulas.inputProblem(input)),
    ...checked.map((step) => formulas.stepProblem(step)),
    `SUMPRODUCT(LEN(${area(0, columns.size, 0, columns.size + inputs.length - 1)}))=0`,
  ];
  const rows = cases.map((given, row) => ({
    height: 15,
    cells: [
      ...inputs.map(({ key }) => ({ style: "note", value: given[key] ?? undefined })),
      ...worked.map((formula) => (row === 0 ? { style: "note", formula } : AS_ABOVE)),
    ],
  }));
  return { ...data.sheet, name, rows };
}

/** As shared formulas, which LibreOffice reads once for a whole column. */
function filledDown(xml) {
  const last = /<dimension ref="A1:[A-Z]+(\d+)"/.exec(xml)[1];
  const ids = new Map();
  return xml.replace(/(<c r="([A-Z]+)\d+"[^>]*>)<f>(AS_ABOVE<\/f>)?/g, (_, cell, column, below) => {
    if (below) return `${cell}<f t="shared" si="${ids.get(column)}"/>`;
    ids.set(column, ids.size);
    return `${cell}<f t="shared" si="${ids.get(column)}" ref="${column}1:${column}${last}">`;
  });
}

function byFormulas({ inputs, steps, results }, row) {
  const worked = row.slice(inputs.length, inputs.length + steps.length);
  const values = Object.fromEntries(steps.map(({ key }, i) => [key, worked[i]]));
  const problems = row
    .slice(inputs.length + steps.length)
    .filter((cell) => typeof cell === "string" && cell !== "");
  const isError = (cell) => /^#[A-Z]/.test(cell);
  // A function's own cell must show the error. A template's verdict also reads every step and problem.
  const refused =
    results[0] === RESULT ? isError(values[RESULT]) : worked.some(isError) || problems.length > 0;
  return { values, refused };
}

describeWith(["LibreOffice"], "native formulas in LibreOffice", () => {
  // An analysis is too large for a row to each case. templates/beams/beamSheet.full.test.js tries it on its own sheet.
  // Where it is a choice, the rest is tried as a schedule has it.
  const native = subjects.flatMap((subject) => {
    const method = methodKey(subject.working);
    if (!method) return subject.working.analysis ? [] : subject;
    const rule = withoutMethod(subject.rule, method);
    return { ...subject, working: expand(rule, RULES), cases: casesOf(rule, VALID_CASES) };
  });
  let sheets;
  beforeAll(async () => {
    const data = dataSheet();
    const file = await xlsxFile([
      ...native.map((subject, i) => nativeSheet(subject, `s${i}`, data)),
      data.sheet,
    ]);
    sheets = await recalculate(editSheets(file, filledDown));
  });

  test.each(native)("$name: the formulas agree with the function", (subject) => {
    const { rows } = sheets[native.indexOf(subject)];
    subject.cases.forEach((inputs, i) => {
      const expected = byFunction(subject, inputs);
      const { values, refused } = byFormulas(subject.working, rows[i]);
      // A check that only the analysis makes is left out, and so passed.
      const leftOut = Object.keys(expected ?? {}).filter((key) => !subject.working.results.includes(key));
      const all = { ...values, ...Object.fromEntries(leftOut.map((key) => [key, passedValue(key)])) };
      const { values: worked, unused } = evaluate(subject.working, inputs);
      const found = {
        inputs,
        refused,
        differences: differences(all, counting(expected ?? {}, unused), 1e-9),
      };
      expect(found).toEqual({ inputs, refused: !expected, differences: [] });
      if (!expected || !subject.rule.sheet) return;
      // So does every named step, in a table too, and whether or not it applies.

      const named = subject.working.steps
        .filter((step) => !isInner(step))
        .map(({ key }) => [key, worked.get(key) ?? NONE]);
      expect({ inputs, differences: differences(values, Object.fromEntries(named), 1e-8) }).toEqual({
        inputs,
        differences: [],
      });
    });
  });
});
