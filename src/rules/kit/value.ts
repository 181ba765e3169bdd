import { decimal, t } from "./text";

/** What a cell, an argument or a step holds. */
export type Value = number | string | boolean;

/** In characters, as Excel limits it. */
export const LONGEST_CELL_TEXT = 32_767;

const LONGEST_QUOTE = 30;

/** A value as a message shows it. */
export function shown(value: Value): string {
  if (typeof value === "number") return decimal(Number(value.toPrecision(12)));
  if (typeof value === "boolean") return value ? t`TRUE` : t`FALSE`;
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

/** "a, b or c" */
export function alternatives(items: readonly string[]): string {
  return items.length < 2
    ? items.join("")
    : t`${items.slice(0, -1).join(", ")} or ${items[items.length - 1]}`;
}

/** A word to type, after its translation where it has one. */
export function glossed(word: Value): string {
  if (typeof word === "boolean") return shown(word);
  return typeof word === "number" || t(word) === word ? `${word}` : `${t(word)} (${word})`;
}

/** A verdict as a reader sees it. Cells and programs keep the English word. */
export const verdictText = (verdict: string): string =>
  verdict === "FAIL" ? t`FAIL` : verdict === "CHECK INPUT" ? t`CHECK INPUT` : verdict;
