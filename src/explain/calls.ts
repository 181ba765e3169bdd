/** Explains a formula: the whole of it, and then each of our calls that it came to. */
import type { CallExpression } from "@borgar/fx/xlsx";
import { addInFunctions } from "../calls/addInHelp";
import { matrixOf, type Surroundings } from "../calls/evaluate";
import { elementOf, Unworkable, type Matrix } from "../calls/native/cells";
import { argumentsOf, ourCalls, type Node } from "../calls/parse";
import { functionRule } from "../checking/catalogue";
import type { FunctionRule } from "../compiler/program";
import { numberer } from "../compiler/working";
import { t } from "../rules/kit/text";
import { explain, type Explanation } from "./explanation";
import { FormulaWorking, isPlain } from "./formula";

export interface ExplainedCall {
  /** A function's or a template's. That of a whole formula is empty. */
  readonly id: string;
  /** How many results it spills. */
  readonly count: number;
  /** @param index of a result, row by row */
  explanation(index: number): Explanation;
}

export interface ExplainedFormula {
  /** Nothing where a part of it cannot be worked out here. */
  readonly result?: Matrix;
  /** The outermost first. */
  readonly calls: readonly ExplainedCall[];
}

const MOST_PROBLEMS = 5;

const EMPTY: Explanation = {
  title: "",
  clause: "",
  inputs: [],
  lines: [],
  steps: [],
  tables: [],
  problems: [],
  symbolOf: (key) => key,
};

const placeOf = (matrix: Matrix, index: number) =>
  [Math.floor(index / matrix[0].length), index % matrix[0].length] as const;

const countOf = (matrix: Matrix): number => matrix.length * matrix[0].length;

/** The causes of its errors, and of the rows of a table that have no verdict. */
function problemsIn(result: Matrix): string[] {
  const causes = result.flatMap((row) =>
    row.includes("CHECK INPUT")
      ? `${row.at(-1)}`
      : row.flatMap((cell) => (cell instanceof Error ? cell.message : [])),
  );
  return [...new Set(causes)].slice(0, MOST_PROBLEMS);
}

/** A word without its quotes, such as C24, is the address of a blank cell. */
const unquoted = ({ parameters }: FunctionRule, call: CallExpression, given: readonly unknown[]): string[] =>
  argumentsOf(call).flatMap((argument, i) => {
    const { domain } = parameters[i];
    const words = domain.kind === "word" ? domain.words : domain.named?.words;
    return argument?.type === "ReferenceIdentifier" &&
      given[i] === null &&
      words?.find(argument.value) !== undefined
      ? t`${argument.value} is read as a cell, which is blank. If it is a word, write it in double quotes.`
      : [];
  });

function explainCall(id: string, call: CallExpression, values: ReadonlyMap<Node, Matrix>): ExplainedCall {
  const [rule, result] = [functionRule(id), values.get(call) as Matrix];
  const args = argumentsOf(call).map((argument) => argument && values.get(argument));
  if (rule && args.length <= rule.parameters.length && !args.includes(undefined)) {
    const explanation = (index: number) => {
      const given = args.map((matrix) => (matrix ? elementOf(matrix, ...placeOf(result, index)) : undefined));
      const found = explain(
        rule,
        Object.fromEntries(given.map((value, i) => [rule.parameters[i].key, value])),
      );
      const causes = [...found.problems, ...unquoted(rule, call, given)];
      // Ranges that do not match leave no element to blame.
      return causes.length === 0 && elementOf(result, ...placeOf(result, index)) instanceof Error
        ? { ...EMPTY, title: found.title, problems: problemsIn(result) }
        : { ...found, problems: causes };
    };
    return { id, count: countOf(result), explanation };
  }
  const title = t((rule ?? addInFunctions().find(({ worksheet }) => worksheet.id === id))?.summary ?? id);
  const note = rule
    ? undefined
    : t`${id} is a search or a table, and has no working of its own. Insert the member as a sheet to see one.`;
  return { id, count: 1, explanation: () => ({ ...EMPTY, title, note, problems: problemsIn(result) }) };
}

export function explainFormula(formula: Node, around: Surroundings): ExplainedFormula {
  const { namespace } = around;
  const trace = new Map<Node, Matrix>();
  const workedOut = (node: Node) => {
    try {
      return matrixOf(node, { ...around, trace });
    } catch (error) {
      if (error instanceof Unworkable) return error;
      throw error;
    }
  };
  const [result, all] = [workedOut(formula), ourCalls(formula, [namespace])];
  // Which of them the formula came to is then not known.
  if (result instanceof Unworkable) for (const { call } of all) workedOut(call);
  const reached = all.filter(({ call }) => trace.has(call));
  const calls = reached.map(({ id, call }) => explainCall(id, call, trace));
  const title = t`The whole formula`;
  if (result instanceof Unworkable)
    return {
      calls: [
        { id: "", count: 1, explanation: () => ({ ...EMPTY, title, problems: [result.message] }) },
        ...calls,
      ],
    };
  if (
    reached[0]?.call === formula &&
    argumentsOf(reached[0].call).every((argument) => !argument || isPlain(argument))
  )
    return { result, calls };

  const distinct = numberer();
  const symbols = new Map<Node, string>(
    all.map(({ id, call }) => {
      const returned = functionRule(id)?.result;
      return [call, distinct((returned?.kind === "value" && returned.symbol) || id)];
    }),
  );
  const explanation = (index: number): Explanation => {
    const at = placeOf(result, index);
    const working = new FormulaWorking(trace, at, namespace, (call) => symbols.get(call) as string);
    working.add(formula, { symbol: "", description: t`Result`, unit: "" });
    const { lines } = working;
    const cell = elementOf(result, ...at);
    return { ...EMPTY, title, lines, steps: lines, problems: cell instanceof Error ? [cell.message] : [] };
  };
  return { result, calls: [{ id: "", count: countOf(result), explanation }, ...calls] };
}
