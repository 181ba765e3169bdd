/** Explains each of our calls in a formula. */
import { overRanges } from "../calls/ranges";
import { functionRule } from "../checking/catalogue";
import { checkCount, knownId, matrixOf, type Matrix, type Surroundings } from "../calls/evaluate";
import { calleeOf, ourCalls, type Node } from "../calls/parse";
import { FUNCTIONS } from "../generated/functions";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { explain, type Explanation } from "./explanation";

export interface ExplainedCall {
  readonly id: string;
  /** How many results it spills. */
  readonly count: number;
  /** @param index of a result, row by row */
  explanation(index: number): Explanation;
}

/** The outermost first. */
export function explainCalls(formula: Node, around: Surroundings): ExplainedCall[] {
  const calls = ourCalls(formula, [around.namespace]);
  if (calls.length === 0) throw new Refusal(t`The formula calls no ${around.namespace} function.`);
  return calls.map(({ call }) => {
    const id = knownId(calleeOf(call), around.namespace);
    const rule = functionRule(id);
    if (!rule)
      throw new Refusal(
        t`${id} is a search or a table, and has no working of its own. Insert the member as a sheet to see one.`,
      );
    const args = (call.arguments as (Node | null)[]).map(
      (argument) => argument && matrixOf(argument, around),
    );
    checkCount(call, rule.parameters);
    const results = overRanges(FUNCTIONS[id], args);
    const columns = results[0].length;
    const at = (matrix: Matrix, index: number) =>
      matrix[Math.floor(index / columns) % matrix.length][(index % columns) % matrix[0].length];
    return {
      id,
      count: results.length * columns,
      explanation: (index) =>
        explain(
          rule,
          Object.fromEntries(
            args.map((matrix, i) => [rule.parameters[i].key, matrix ? at(matrix, index) : undefined]),
          ),
        ),
    };
  });
}
