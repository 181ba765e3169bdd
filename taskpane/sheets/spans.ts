/** Takes a span out of a beam, so that every other support and load stays where it was on its own span. */
import { plays } from "../../src/rules/kit/domain";
import type { RuleParameter } from "../../src/compiler/program";
import { readNumberText } from "../../src/rules/kit/numberText";
import { isTaken, presetOf, typedValue, type Typed } from "./form";
import { InputRows } from "./rows";

/**
 * A place within that span is left blank, so that the form asks for it.
 * @param values with each link's value in its place
 */
export function withoutSpan(
  parameters: readonly RuleParameter[],
  typed: Typed,
  values: Typed,
  span: number,
): Typed {
  const numberIn = (key: string) => {
    const input = parameters.find((other) => other.key === key) as RuleParameter;
    const number = readNumberText(values[key] ?? presetOf(input));
    return typeof number === "number" ? number : NaN;
  };
  const spans = new InputRows(parameters, "spans", typed);
  const lengths = spans.rows.map(([{ key }]) => numberIn(key));
  const start = lengths.slice(0, span).reduce((sum, length) => sum + length, numberIn("L_left"));

  const places = new InputRows(parameters, "loads", typed).rows
    .flat()
    .filter((input) => plays(input, "position"))
    .flatMap(({ key, domain }) => {
      const place = numberIn(key);
      if (place === 0 || place <= start || Number.isNaN(place)) return [];
      const moved = place - lengths[span];
      return [
        [key, moved >= start && !isTaken(typed[key]) ? typedValue(domain, Number(moved.toFixed(6))) : ""],
      ];
    });

  // An end span takes its outer support along. Within the beam two supports become one, and the shorter bearing stays.
  const [left, right] = [1, 2].map((side) => numberIn(`l_support_${span + side}`));
  const inner = span > 0 && span !== spans.there.at(-1);
  const support = (inner ? left <= right : span > 0) ? span + 1 : span;
  return {
    ...new InputRows(parameters, "supports", spans.removed(span)).removed(support),
    ...Object.fromEntries(places),
  };
}
