/** A step as equations, for the pane and for Word. */
import { isCondition } from "../compiler/working";
import type { Explanation } from "./explanation";
import type { Line, Worked } from "./line";
import { formulaMath, sign, symbolMath, valueMath } from "./mathml";
import { rounded } from "./reasoning";

const stagesOf = ({ symbols, numbers }: Worked, { symbolOf }: Explanation, room?: number): string[][] =>
  [symbols, ...(numbers ? [numbers] : [])].map((expr) => formulaMath(expr, symbolOf, room));

/** Symbols and then numbers, each after its sign; the sign before the result; and the result. */
export function equationOf({ key, symbol, formula, value }: Line, explanation: Explanation, room?: number) {
  const condition = typeof value === "boolean" && formula !== undefined;
  const link = sign(condition ? "⇒" : "=");
  const start = isCondition(key) || !symbol ? [] : [symbolMath(symbol), "", sign(condition ? ":" : "=")];
  const stages = (formula ? stagesOf(formula, explanation, room) : []).map((stage, i) => [
    ...(i > 0 ? [link] : start),
    ...stage,
  ]);
  // A utilisation that just fails is never rounded to 1.
  const figure = typeof value === "number" && !(value > 1 && rounded(value) === 1) ? rounded(value) : value;
  return { stages, link: stages.length > 0 ? [link] : start, result: valueMath(figure) };
}

/** Why a branch holds. */
export const factMath = (fact: Worked, explanation: Explanation, room?: number): string[] =>
  stagesOf(fact, explanation, room).flatMap((stage, i) => (i > 0 ? [sign(":"), "", ...stage] : stage));
