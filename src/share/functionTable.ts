/** The working of one function: a legend of its symbols, then a row for each result. */
import { workingOf } from "../checking/catalogue";
import { RESULT } from "../compiler/expand";
import type { FunctionRule } from "../compiler/program";
import { formulaRuns, symbolRuns, textRuns, type Run } from "../compiler/symbols";
import { distinctSymbols, type Input } from "../compiler/working";
import { attempted } from "../rules/kit/accept";
import { allowedText } from "../rules/kit/domain";
import { t, wordByWord } from "../rules/kit/text";
import { NONE } from "../workbook/dataSheet";
import { Formulas } from "../workbook/formulas";
import { address, area } from "../workbook/model";
import { BAD_VALUE, resultOf, valuesOf, type Call } from "./calls";
import { elementOf, heldBy, type Operand } from "./operand";
import type { PlainCell, PlainRow } from "./plainSheet";
import { readFormula, tidied, tidyFormula } from "./reading";
import type { Tables } from "./tablesSheet";

export const AT_RESULT = 1;
const AT_INPUTS = 2;

const bold = (...runs: (string | Run[])[]): PlainCell => ({
  runs: runs.flatMap((run) => (typeof run === "string" ? [{ text: run }] : run)),
  bold: true,
});

/** The inputs that are read from cells. One that is a constant in every call is read here and now. */
const liveInputs = (rule: FunctionRule, calls: readonly Call[]): Input[] =>
  workingOf(rule).inputs.filter((_, i) => calls.some(({ args }) => !args[i].constant));

/** The column that holds each argument as it is given, and then that of the ranges. */
export function givenColumns(rule: FunctionRule, calls: readonly Call[]): Record<string, number> {
  const { inputs, steps } = workingOf(rule);
  const [live, first] = [liveInputs(rule, calls), AT_INPUTS + inputs.length + steps.length];
  return {
    ...Object.fromEntries(live.map((input, i) => [inputs.indexOf(input), first + 2 * i])),
    ranges: first + 2 * live.length,
  };
}

export function legend(rule: FunctionRule, calls: readonly Call[]): PlainRow[] {
  const working = workingOf(rule);
  const { inputs, steps } = working;
  const symbols = distinctSymbols(working);
  const symbolOf = (key: string) => symbols.get(key) ?? key;
  const symbol = (key: string) => symbolRuns(symbolOf(key));
  return [
    [],
    [bold(`${rule.worksheet.id}: `, textRuns(t(rule.summary)), `. ${wordByWord(rule.clause)}`)],
    ...inputs.map(({ key, description, domain }) => [
      { runs: symbol(key) },
      { runs: textRuns(`${description}: ${allowedText(domain)}`) },
    ]),
    ...steps.map(({ key, expr, description, unit, clause }) => [
      { runs: symbol(key) },
      {
        runs: [
          { text: "= " },
          ...formulaRuns(expr, symbolOf),
          ...textRuns(`     (${[description, unit, clause].filter(Boolean).join("; ")})`),
        ],
      },
    ]),
    [
      bold(t`Used in`),
      bold(symbol(RESULT)),
      ...inputs.map(({ key }) => bold(symbol(key))),
      bold(t`In range`),
      ...steps.slice(0, -1).map(({ key }) => bold(symbol(key))),
      ...liveInputs(rule, calls).flatMap(({ key }) => [
        bold(symbol(key), `, ${t`as given`}`),
        bold(symbol(key), `, ${t`tidied`}`),
      ]),
      calls.some(({ ranges }) => ranges) ? bold(t`Ranges`) : undefined,
    ],
  ];
}

function givenCell(operand: Operand, row: number, column: number): PlainCell {
  const held = heldBy(operand, row, column);
  if (operand.constant) return { value: held };
  const text = elementOf(operand, row, column);
  // A bare reference would turn a blank into 0.
  const formula = operand.worked || operand.random ? text : `IF(${text}="","",${text})`;
  return {
    formula,
    value: held === null ? "" : held,
    array: !operand.region && operand.anchor !== undefined,
  };
}

/** @param nextShared gives a number that no other filled-down formula of the sheet has */
export function* resultRows(
  rule: FunctionRule,
  calls: readonly Call[],
  top: number,
  tables: Tables,
  nextShared: () => number,
): Generator<PlainRow> {
  const working = workingOf(rule);
  const { inputs, steps } = working;
  const live = liveInputs(rule, calls);
  const atValid = AT_INPUTS + inputs.length;
  const atGiven = atValid + steps.length;
  const columns = new Map([
    ...inputs.map(({ key }, i) => [key, AT_INPUTS + i] as const),
    ...steps.map(({ key }, i) => [key, atValid + 1 + i] as const),
  ]);
  const name = (key: string) => address(top, columns.get(key) as number);
  const formulas = new Formulas(
    working,
    { name, address: name, inputsOk: address(top, atValid) },
    tables.data,
  );

  // The formulas of the first row, which are filled down.
  const filled = new Map<number, string>([
    [AT_RESULT, `IFERROR(${formulas.value(steps[steps.length - 1])},#VALUE!)`],
    [atValid, formulas.inputsGood()],
    ...steps.slice(0, -1).map((step, i) => [atValid + 1 + i, formulas.value(step)] as const),
  ]);
  live.forEach(({ key, domain }, i) => {
    const [given, text] = [address(top, atGiven + 2 * i), address(top, atGiven + 2 * i + 1)];
    filled.set(columns.get(key) as number, readFormula(domain, given, text, tables.spellings, tables.data));
    filled.set(atGiven + 2 * i + 1, tidyFormula(given));
  });
  const count = calls.reduce((sum, { size }) => sum + size[0] * size[1], 0);
  const numbers = new Map([...filled.keys()].map((column) => [column, nextShared()]));

  let first = true;
  for (const call of calls) {
    const { label, args, size, ranges } = call;
    for (let index = 0; index < size[0] * size[1]; index++) {
      const [y, x] = [Math.floor(index / size[1]), index % size[1]];
      const values = valuesOf(call, y, x);
      const good = values !== undefined && values.size > 0;
      const cells: (PlainCell | undefined)[] = [
        { value: size[0] * size[1] > 1 ? `${label} [${y + 1}; ${x + 1}]` : label },
        { value: resultOf(values) },
        ...inputs.map((input, i) => ({
          value:
            values?.get(input.key) ??
            (live.includes(input)
              ? undefined
              : (attempted(input.key, input.domain, heldBy(args[i], y, x)) ?? BAD_VALUE)),
        })),
        { value: good || undefined },
        ...steps.slice(0, -1).map((step) => ({ value: good ? (values.get(step.key) ?? NONE) : undefined })),
        ...live.flatMap((input) => {
          const given = givenCell(args[inputs.indexOf(input)], y, x);
          return [given, { value: given.value === undefined ? undefined : tidied(given.value) }];
        }),
        ranges && index === 0 ? { formula: ranges, array: true } : undefined,
      ];
      for (const [column, formula] of filled) {
        const si = numbers.get(column) as number;
        const shared = first ? { si, ref: area(top, column, top + count - 1, column) } : { si };
        cells[column] = {
          ...cells[column],
          formula: first ? formula : undefined,
          shared: count > 1 ? shared : undefined,
        };
      }
      first = false;
      yield cells;
    }
  }
}
