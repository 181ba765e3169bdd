/** A call that is short enough to be written out in its own cell. */
import { workingOf } from "../checking/catalogue";
import { excelFormula } from "../compiler/excel";
import { literal, ref, type Expr, type FunctionRule } from "../compiler/program";
import { inRange } from "../rules/kit/domain";
import { rangeTests } from "../workbook/formulas";
import { heldBy, isSingle, type Operand } from "./operand";

/** The longest formula that is still read at a glance, with each reference as two characters. */
const LONGEST = 200;
const MOST_STEPS = 5;

const readsTable = (expr: Expr): boolean =>
  expr.kind !== "value" && expr.kind !== "ref" && (expr.kind !== "op" || expr.args.some(readsTable));

/**
 * Only for numbers and plain cells that hold no text: to read a word or a grade takes the working sheet.
 * @returns the formula for the references in one of their two spellings
 */
export function inlined(
  rule: FunctionRule,
  args: readonly Operand[],
): ((side: "here" | "there") => string) | undefined {
  const { inputs, steps } = workingOf(rule);
  if (
    steps.length > MOST_STEPS ||
    steps.some(({ when, applies, expr }) => when || applies || readsTable(expr))
  )
    return undefined;
  const exprs = new Map<string, Expr>();
  const cells = inputs.flatMap(({ key, domain }, i) => {
    const [operand, held] = [args[i], heldBy(args[i], 0, 0)];
    if (domain.kind === "word" || !isSingle(operand)) return [];
    if (operand.constant && typeof held === "number" && inRange(domain, held)) exprs.set(key, literal(held));
    if (!operand.region || domain.named || typeof held === "string" || held === undefined) return [];
    exprs.set(key, ref(key));
    return [{ key, domain, operand }];
  });
  if (exprs.size < inputs.length) return undefined;

  const put = (expr: Expr): Expr =>
    expr.kind === "ref"
      ? (exprs.get(expr.key) as Expr)
      : expr.kind === "op"
        ? { ...expr, args: expr.args.map(put) }
        : expr;
  for (const { key, expr } of steps) exprs.set(key, put(expr));
  const guards = [...inputs, ...steps].flatMap((item) => item.guards.map(({ test }) => test));
  if (guards.some(readsTable)) return undefined;
  const written = (text: (operand: Operand) => string) => {
    const cell = (key: string) => text(cells.find((other) => other.key === key)?.operand as Operand);
    const print = (expr: Expr) => excelFormula(put(expr), { cell, table: undefined as never });
    const tests = [
      ...cells.flatMap(({ key, domain }) => rangeTests(cell(key), domain)),
      ...guards.map(print),
    ];
    const result = print(ref(steps[steps.length - 1].key));
    return tests.length > 0 ? `IF(AND(${tests.join(",")}),${result},#VALUE!)` : `(${result})`;
  };
  return written(() => "A1").length <= LONGEST ? (side) => written((operand) => operand[side]) : undefined;
}
