/** The operations of the rule language, and what each computes. */
import * as math from "../rules/kit/math";
import { declared, declaredWord, declares, isOwn, own, ownWord, stem } from "../rules/kit/own";
import { spelt } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";

/** Called by name in a rule. */
export const HELPERS = {
  abs: math.abs,
  asin: math.asin,
  atan: math.atan,
  atLeast: math.atLeast,
  atMost: math.atMost,
  cos: math.cos,
  declared,
  declares,
  divide: math.divide,
  exp: math.exp,
  floor: math.floor,
  isOwn,
  ln: math.ln,
  log10: math.log10,
  matches: math.matches,
  max: math.max,
  min: math.min,
  nonZero: math.nonZero,
  own,
  ownWord,
  rounded: math.rounded,
  significant: math.significant,
  sin: math.sin,
  sqrt: math.sqrt,
  stem,
  sum: math.sum,
  tan: math.tan,
  tanh: math.tanh,
};

/** Written between their two operands. */
export const INFIX = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  "**": (a: number, b: number) => a ** b,
  "<": (a: number, b: number) => a < b,
  "<=": (a: number, b: number) => a <= b,
  ">": (a: number, b: number) => a > b,
  ">=": (a: number, b: number) => a >= b,
  "===": (a: Value, b: Value) => a === b,
  "!==": (a: Value, b: Value) => a !== b,
  "&&": (a: boolean, b: boolean) => a && b,
  "||": (a: boolean, b: boolean) => a || b,
};

const OPERATIONS = {
  ...HELPERS,
  ...INFIX,
  declaredWord,
  pi: () => math.PI,
  negate: (a: number) => -a,
  not: (a: boolean) => !a,
  whole: (a: number) => Number.isInteger(a),
  join: (...parts: Value[]) => parts.map(spelt).join(""),
  largestRow: (...values: number[]) => math.largestRow(values),
  pick: (row: number, ...values: Value[]) => values[row - 1],
  if: (condition: boolean, yes: Value, no: Value) => (condition ? yes : no),
};

/**
 * The operations of an analysis on whole columns. `column` lists one's cells. `sumOver`, `maxOver` and `firstRow` take the number
 * of rows and an expression of columns. `at` and `smallest` take a number and a column.
 */
export const OVER_COLUMNS = ["column", "sumOver", "maxOver", "firstRow", "at", "smallest"] as const;

/** `named` is only printed: its first operand is a name in a user's formula, and any others are its arguments. */
export type Operator = keyof typeof OPERATIONS | (typeof OVER_COLUMNS)[number] | "named";

/** TypeScript has checked the operands' types in the rule's source. */
export function apply(operator: Operator, args: readonly Value[]): Value {
  return (OPERATIONS[operator as keyof typeof OPERATIONS] as (...args: readonly Value[]) => Value)(...args);
}
