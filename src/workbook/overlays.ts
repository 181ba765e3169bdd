/**
 * Shows the reader's language over the words that formulas and programs read. A number format does that, so the cell keeps its
 * English value. In English there is nothing to show.
 */
import type { Expr } from "../compiler/program";
import type { Input, Working } from "../compiler/working";
import { keyName, tableText } from "../rules/kit/text";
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

/** A further cell that repeats an input or a step, such as one for other sheets to read. */
export interface Echo {
  readonly key: string;
  readonly expr: Expr;
}

/** The words that the cell of each input and step may come to hold. */
export function wordsByKey(
  { inputs, steps, analysis }: Working,
  echoes: readonly Echo[] = [],
): Map<string, string[]> {
  const known = new Map(inputs.map((input) => [input.key, wordsOf(input)]));
  const possible = (expr: Expr): unknown[] => {
    if (expr.kind === "value") return [expr.value];
    if (expr.kind === "ref") return known.get(expr.key) ?? [];
    if (expr.kind === "op" && expr.op === "join")
      return expr.args
        .map(possible)
        .reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => `${start}${end}`)));
    if (expr.kind === "op")
      return (
        expr.op === "stem" ? expr.args : expr.op === "if" || expr.op === "pick" ? expr.args.slice(1) : []
      ).flatMap(possible);
    const [{ rows, columns }, [, column]] = [expr.table, expr.args];
    const read = (_: unknown, i: number) => column.kind !== "value" || columns[i] === column.value;
    return expr.kind === "lookup" ? [...rows.values()].flatMap((entries) => entries.filter(read)) : [];
  };
  // A text such as the place that governs is in the reader's language already.
  for (const { key, expr } of [...steps, ...(analysis?.steps ?? []), ...echoes].filter(
    (step) => !/^(at|names)_/.test(step.key),
  ))
    known.set(
      key,
      [...new Set(possible(expr))].filter((word) => typeof word === "string"),
    );
  return known;
}

/** One rule for each word, from the first of these cells that may hold it to the last. A step that is not used keeps its dash. */
function rulesFor(draft: Draft, keys: readonly string[], words: ReadonlyMap<string, string[]>): Highlight[] {
  return [...new Set(keys.flatMap((key) => words.get(key) ?? []))].flatMap((word) => {
    const cells = keys.filter((key) => words.get(key)?.includes(word)).map((key) => draft.place(key));
    const [rows, columns] = [cells.map(([row]) => row), cells.map(([, column]) => column)];
    const top = Math.min(...rows);
    const range = area(top, Math.min(...columns), Math.max(...rows), Math.max(...columns));
    return wordsOver(range, [word], tableText, `$${address(top, STATE)}<>""`);
  });
}

/** LibreOffice applies only a cell's first rule that holds, so an input's word comes before the grey of one that is not used. */
export function addOverlays(draft: Draft, working: Working, echoes: readonly Echo[] = []): void {
  const words = wordsByKey(working, echoes);
  const [inputs, steps] = [working.inputs, [...working.steps, ...echoes]].map((items) =>
    items.map(({ key }) => key),
  );
  draft.highlights.unshift(...rulesFor(draft, inputs, words));
  draft.highlights.push(...rulesFor(draft, steps, words));
}
