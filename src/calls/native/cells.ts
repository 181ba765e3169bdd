/** How Excel reads and compares what cells hold. A blank is null. An error is an Error: a Refusal, where we know its cause. */
import { readNumberText } from "../../rules/kit/numberText";
import { Refusal } from "../../rules/kit/refusal";
import { decimal, t } from "../../rules/kit/text";
import { shown } from "../../rules/kit/value";

export type Matrix = unknown[][];

/** A part of a formula that Excel may work out, but we cannot. It is no error, so IFERROR does not catch it. */
export class Unworkable extends Refusal {}

/** Excel's #N/A. */
export class NotFound extends Refusal {}

export const isNotFound = (value: unknown): boolean =>
  value instanceof NotFound || (value instanceof Error && /^#(N\/A|PUUTTUU)/.test(value.message));

/** Throws an error that it is given. */
export function sound(value: unknown): number | string | boolean | null {
  if (!(value instanceof Error)) return (value ?? null) as number | string | boolean | null;
  if (value instanceof Refusal) throw value;
  throw new (isNotFound(value) ? NotFound : Refusal)(
    t`A cell that the formula reads shows ${value.message}.`,
  );
}

/** To the 15 digits that Excel keeps. */
export const kept = (number: number): number => Number(number.toPrecision(15));

export function numberOf(cell: unknown): number {
  const value = sound(cell);
  const number = typeof value === "string" ? readNumberText(value) : Number(value);
  if (typeof number === "number") return number;
  throw new Refusal(t`${shown(`${value}`)} is a text, where a number is needed.`);
}

export function textOf(cell: unknown): string {
  const value = sound(cell);
  return typeof value === "number"
    ? decimal(kept(value))
    : typeof value === "boolean"
      ? shown(value)
      : (value ?? "");
}

export const truthOf = (cell: unknown): boolean => numberOf(cell) !== 0;

const RANKS = ["number", "string", "boolean"];

/** Below 0 where the first is the less. Case is ignored, a text is above any number, and a blank is the other's kind of nothing. */
export function order(first: unknown, second: unknown): number {
  const nothing = (other: unknown) =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [a, b] = [sound(first) ?? nothing(second), sound(second) ?? nothing(first)];
  if (typeof a !== typeof b) return RANKS.indexOf(typeof a) - RANKS.indexOf(typeof b);
  return typeof a === "string"
    ? a.localeCompare(b as string, "fi", { sensitivity: "accent" })
    : kept(+a) - kept(+b);
}

export const isSingle = (matrix: Matrix): boolean => matrix.length === 1 && matrix[0].length === 1;

/** One row or one column stands for all. */
export function elementOf(matrix: Matrix, row: number, column: number): unknown {
  const cells = matrix[matrix.length === 1 ? 0 : row];
  const at = cells?.length === 1 ? 0 : column;
  return cells && at < cells.length ? cells[at] : new NotFound(t`The formula's ranges are not of one size.`);
}

/** An error in place of a result. */
export function caught<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal && !(error instanceof Unworkable)) return error;
    throw error;
  }
}

/** As large as the largest of these. A bad element fails alone. */
export const spread = (matrices: readonly Matrix[], at: (row: number, column: number) => unknown): Matrix =>
  Array.from({ length: Math.max(1, ...matrices.map(({ length }) => length)) }, (_, row) =>
    Array.from({ length: Math.max(1, ...matrices.map(([first]) => first.length)) }, (_, column) =>
      caught(() => at(row, column)),
    ),
  );

/** Works on the like elements of some arguments. */
export const byElement = (args: readonly Matrix[], work: (...cells: unknown[]) => unknown): Matrix =>
  spread(args, (row, column) => work(...args.map((arg) => elementOf(arg, row, column))));
