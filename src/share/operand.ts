/** A part of a user's formula, in a form that can be worked on another sheet. */
import { address, onSheet } from "../workbook/model";
import type { Book } from "../xlsx/package/book";
import { sizeOf, type Held } from "../xlsx/package/cells";
import { regionText, type Region } from "./references";

export type Size = readonly [rows: number, columns: number];

export interface Operand {
  /** As it reads in the user's cell. */
  readonly here: string;
  /** As it reads anywhere else. */
  readonly there: string;
  /** Nothing where only Excel can tell. */
  readonly size?: Size;
  /** One element of it, where there is a plainer way than INDEX. */
  readonly element?: (row: number, column: number) => string;
  /** The cached value of an element, where it is known. */
  readonly held?: (row: number, column: number) => Held;
  /** Set on a plain reference. */
  readonly region?: Region;
  /** A range that it reads, whose place tells whether the formula has been copied elsewhere. */
  readonly anchor?: Operand;
  readonly constant?: boolean;
  /** An operator's result: it is never a blank, and needs brackets as an operand. */
  readonly worked?: boolean;
  /** Differs each time it is worked out. */
  readonly random?: boolean;
}

export const ONE: Size = [1, 1];

export const isSingle = ({ size }: Operand): boolean => size?.[0] === 1 && size[1] === 1;

/** The size of what is worked element by element. */
export function broadcast(operands: readonly Operand[]): Size | undefined {
  const sizes = operands.flatMap(({ size }) => (size ? [size] : []));
  if (sizes.length < operands.length) return undefined;
  return [Math.max(1, ...sizes.map(([rows]) => rows)), Math.max(1, ...sizes.map(([, columns]) => columns))];
}

/** The place in an operand that goes with a place in the result. A single row or column serves them all. */
const within = ({ size = ONE }: Operand, row: number, column: number) =>
  [size[0] > 1 ? row : 0, size[1] > 1 ? column : 0] as const;

export function elementOf(operand: Operand, row: number, column: number): string {
  if (isSingle(operand)) return operand.there;
  const [y, x] = within(operand, row, column);
  const [rows, columns] = operand.size ?? ONE;
  if (y >= rows || x >= columns) return "NA()";
  return operand.element?.(y, x) ?? `INDEX(${operand.there},${y + 1},${x + 1})`;
}

export const heldBy = (operand: Operand, row: number, column: number): Held =>
  operand.held?.(...within(operand, row, column));

export function regionOperand(here: string, region: Region, book: Book): Operand {
  const plain: Operand = {
    here,
    there: regionText(region),
    size: sizeOf(region),
    region,
    element: (row, column) => onSheet(region.sheet, address(region.top + row, region.left + column, true)),
    held: (row, column) => book.held(region.sheet, region.top + row, region.left + column),
  };
  return { ...plain, anchor: isSingle(plain) ? undefined : plain };
}

/** An operator or a function of operands. */
export function combined(
  operands: readonly Operand[],
  print: (texts: string[]) => string,
  size: Size | "each" | undefined,
): Operand {
  const bracketed = (text: (operand: Operand) => string) =>
    print(operands.map((operand) => (operand.worked ? `(${text(operand)})` : text(operand))));
  return {
    here: bracketed(({ here }) => here),
    there: bracketed(({ there }) => there),
    size: size === "each" ? broadcast(operands) : size,
    element:
      size === "each" ? (row, column) => bracketed((operand) => elementOf(operand, row, column)) : undefined,
    anchor: operands.find(({ anchor }) => anchor)?.anchor,
    random: operands.some(({ random }) => random),
  };
}
