/** How one step came to its value: the branch that was taken and why, and what governs a minimum or a maximum. */
import { valueOf } from "../compiler/evaluate";
import { spelledOut } from "../compiler/fold";
import type { Operator } from "../compiler/operators";
import { asksForOwn, declaresIn, standard } from "../compiler/ownValues";
import { literal, op, type Expr } from "../compiler/program";
import type { Value } from "../rules/kit/value";

type Values = ReadonlyMap<string, Value>;

/** A minimum or a maximum says which of its operands governs. */
export type Marked = Expr & { readonly governing?: number };

export const OPPOSITE: Partial<Record<Operator, Operator>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  atLeast: "<",
  atMost: ">",
  matches: ">",
  "===": "!==",
  "!==": "===",
};

/** The facts that settle a condition, each of them true. */
function factsOf(test: Expr, values: Values): Expr[] {
  const of = (expr: Expr) => valueOf(expr, values, "");
  if (test.kind === "ref") return [op("===", test, literal(of(test)))];
  if (test.kind !== "op" || asksForOwn(test)) return [];
  const [holds, [a, b]] = [of(test), test.args];
  if (test.op === "not") return factsOf(a, values);
  if (test.op === "if") return [...factsOf(a, values), ...factsOf(test.args[of(a) ? 1 : 2], values)];
  if (test.op === "&&" || test.op === "||") {
    const deciding = test.args.filter((arg) => of(arg) === holds);
    return (holds === (test.op === "&&") ? deciding : deciding.slice(0, 1)).flatMap((arg) =>
      factsOf(arg, values),
    );
  }
  // What a word is says more than what it is not.
  if (standard(a).kind === "ref" && b?.kind === "value" && /==/.test(test.op))
    return [op("===", standard(a), literal(of(a)))];
  const opposite = OPPOSITE[test.op];
  return holds ? [test] : [opposite ? op(opposite, a, b) : op("not", test)];
}

/** The expression without the branches that were not taken, the facts that chose the others, and the keys of the own values in it. */
export function reasoned(expr: Expr, values: Values): { taken: Marked; facts: Expr[]; own: string[] } {
  const facts = new Map<string, Expr>();
  const own = new Set<string>();
  const take = (node: Expr): Marked => {
    if (node.kind !== "op") return node;
    const [a, b] = node.args;
    const of = (operand: Expr) => Number(valueOf(operand, values, ""));
    if (node.op === "stem") return a;
    if (node.op === "declared" || node.op === "declaredWord") {
      own.add(`${valueOf(b, values, "")}`);
      return literal(valueOf(node, values, ""));
    }
    // A guard against a zero shows only where it has acted.
    if (node.op === "divide") return take(of(b) > 0 ? op("/", a, b) : spelledOut(node));
    if (node.op === "rounded" || node.op === "significant") return take(a);
    if (node.op === "nonZero") return take(of(a) >= of(b) ? a : spelledOut(node));
    if (node.op === "pick") return take(op("if", op("===", a, literal(of(a))), node.args[of(a)], b));
    if (node.op === "if") {
      for (const asked of valueOf(a, values, "") ? declaresIn(a) : [])
        if (asked.kind === "op" && valueOf(asked, values, ""))
          own.add(`${valueOf(asked.args[1], values, "")}`);
      for (const fact of factsOf(node.args[0], values)) facts.set(JSON.stringify(fact), fact);
      return take(node.args[valueOf(node.args[0], values, "") ? 1 : 2]);
    }
    const args = node.args.map(take);
    if (node.op === "largestRow") return { ...node, args, governing: of(node) - 1 };
    if (node.op !== "min" && node.op !== "max") return { ...node, args };
    const result = valueOf(node, values, "");
    return { ...node, args, governing: args.findIndex((arg) => valueOf(arg, values, "") === result) };
  };
  const taken = take(expr);
  return { taken, facts: [...facts.values()].map(take), own: [...own] };
}

const DIGITS = 4;

/** To so many digits, or all of a whole number's up to a million. */
export const rounded = (value: number, digits = DIGITS): number =>
  Number(
    value.toPrecision(
      Math.max(digits, Math.abs(value) < 1e6 ? String(Math.round(Math.abs(value))).length : 0),
    ),
  );

/** Beyond so many like digits, two numbers differ by rounding alone. */
const MOST_ALIKE = 9;

export type Operation = readonly [Operator | undefined, unknown, unknown];

const mayCancel = (operator?: Operator): operator is Operator =>
  !!operator && (operator in OPPOSITE || operator === "-" || operator === "+");

/** The digits that keep these operations true on paper: 1.00004 > 1 is not 1 > 1, and a small difference of large numbers shows. */
export function digitsFor(operations: readonly Operation[]): number {
  const needs = operations.map(([operator, a, b]) => {
    if (typeof a !== "number" || typeof b !== "number" || !mayCancel(operator)) return 0;
    const alike = Math.floor(Math.log10(Math.abs(a) / Math.abs(operator === "+" ? a + b : a - b)));
    return alike <= MOST_ALIKE ? alike + (operator in OPPOSITE ? 2 : 3) : 0;
  });
  return Math.max(DIGITS, ...needs);
}

/** With the numbers in place of the symbols. */
export function withNumbers(whole: Marked, values: Values): Marked {
  const operations = (expr: Expr): Operation[] =>
    expr.kind !== "op"
      ? []
      : [
          ...(mayCancel(expr.op)
            ? [[expr.op, valueOf(expr.args[0], values, ""), valueOf(expr.args[1], values, "")] as const]
            : []),
          ...expr.args.flatMap(operations),
        ];
  const digits = digitsFor(operations(whole));
  const filled = (expr: Marked): Marked => {
    if (expr.kind === "value") return expr;
    if (expr.kind === "op") return { ...expr, args: expr.args.map(filled) };
    const value = valueOf(expr, values, "");
    return literal(typeof value === "number" ? rounded(value, digits) : value);
  };
  return filled(whole);
}
