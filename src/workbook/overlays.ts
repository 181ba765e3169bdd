/**
 * Shows the reader's language over the words that formulas and programs read. A number format does that, so the cell keeps its
 * English value. In English there is nothing to show.
 */
import type { Expr } from "../compiler/program";
import type { Input, Working } from "../compiler/working";
import { keyName, t } from "../rules/kit/text";
import { STATE, type Draft } from "./draft";
import { address, area, type Cell, type Highlight } from "./model";
import { overlay } from "./styles";

/** For cells that may hold any of these words. */
export function wordsOver(
  range: string,
  words: readonly string[],
  shownAs: (word: string) => string,
  unless?: string,
): Highlight[] {
  return words.flatMap((word) => {
    const [format, test] = [overlay(word, shownAs(word)), `${range.split(":")[0]}="${word}"`];
    return format ? { range, format, formula: unless ? `AND(${test},NOT(${unless}))` : test } : [];
  });
}

/** A column's title, which a program reads: a key, and its unit in brackets. */
export const titleCell = (style: Cell["style"], title: string): Cell => ({
  style,
  value: title || undefined,
  format: overlay(title, title.replace(/^\w+/, keyName)),
});

const wordsOf = ({ domain }: Input): string[] =>
  domain.kind === "word" ? domain.words.words.filter((word) => typeof word === "string") : [];

/** The words that the cell of each input and step may come to hold. */
export function wordsByKey({ inputs, steps }: Working): Map<string, string[]> {
  const known = new Map(inputs.map((input) => [input.key, wordsOf(input)]));
  const possible = (expr: Expr): unknown[] => {
    if (expr.kind === "value") return [expr.value];
    if (expr.kind === "ref") return known.get(expr.key) ?? [];
    if (expr.kind === "op")
      return (
        expr.op === "stem" ? expr.args : expr.op === "if" || expr.op === "pick" ? expr.args.slice(1) : []
      ).flatMap(possible);
    const [{ rows, columns }, [, column]] = [expr.table, expr.args];
    const read = (_: unknown, i: number) => column.kind !== "value" || columns[i] === column.value;
    return expr.kind === "lookup" ? [...rows.values()].flatMap((entries) => entries.filter(read)) : [];
  };
  for (const { key, expr } of steps)
    known.set(
      key,
      [...new Set(possible(expr))].filter((word) => typeof word === "string"),
    );
  return known;
}

/** One rule for each word of a calculation sheet, from the first cell that may hold it to the last. */
export function addOverlays(draft: Draft, working: Working): void {
  const places = new Map<string, (readonly [row: number, column: number])[]>();
  for (const [key, words] of wordsByKey(working))
    for (const word of words) places.set(word, [...(places.get(word) ?? []), draft.place(key)]);
  for (const [word, cells] of places) {
    const [rows, columns] = [cells.map(([row]) => row), cells.map(([, column]) => column)];
    const top = Math.min(...rows);
    const range = area(top, Math.min(...columns), Math.max(...rows), Math.max(...columns));
    // A step that is not used shows a dash.
    draft.highlights.push(...wordsOver(range, [word], t, `$${address(top, STATE)}<>""`));
  }
}
