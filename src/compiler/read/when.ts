/** Reads when an input is used. */
import type { Node } from "ts-morph";
import { literal, op, ref, type Expr, type RuleParameter } from "../program";
import { fail } from "./source";

/**
 * `@when sides is steel`, `@when side is timber or panel`, `@when kind is not none` or `@when n_row above 1`, or several of them
 * with `and`. A field may name one of its own row, or with `previous` one of the row before, which the first row does not have.
 */
export function readWhen(
  node: Node,
  text: string | undefined,
  { cell }: RuleParameter,
  parameters: readonly RuleParameter[],
): Expr | undefined {
  const named = (wanted: string) => parameters.find(({ key }) => key === wanted);
  const conditions = (text?.split(" and ") ?? []).flatMap((condition): Expr | [] => {
    const [, previous, name, relation, rest] =
      /^(previous )?(\w+) (is not|is|above) (.+)$/.exec(condition) ?? [];
    if (previous && cell?.row === 0) return [];
    const { key = "", domain } =
      (cell && named(`${name}_${cell.row + (previous ? 0 : 1)}`)) ?? named(name) ?? {};
    if (relation === "above" && domain?.kind === "number" && Number.isFinite(Number(rest)))
      return op(">", ref(key), literal(Number(rest)));
    const words = rest?.split(" or ") ?? [];
    if (
      relation === "above" ||
      domain?.kind !== "word" ||
      !words.every((word) => domain.words.words.includes(word))
    )
      return fail(node, "write @when input is word, or @when input above number");
    return words
      .map((word): Expr => op(relation === "is" ? "===" : "!==", ref(key), literal(word)))
      .reduce((all, next) => op(relation === "is" ? "||" : "&&", all, next));
  });
  return conditions.length > 0 ? conditions.reduce((all, next) => op("&&", all, next)) : undefined;
}
