/** A sheet, as both writers take it. Addresses are A1, and formulas have no leading "=". */
import type { Run } from "../compiler/symbols";
import type { Language } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Diagram } from "../sketch/diagrams";
import type { Colours, StyleName } from "./styles";

/** Excel's limit, in characters with the "=". */
export const LONGEST_FORMULA = 8192;

export interface Cell {
  readonly style: StyleName;
  /** A constant, or the cached result of `formula`. Text is always text, whatever it looks like. */
  readonly value?: Value;
  /** Text with subscripts, in place of `value`. */
  readonly runs?: readonly Run[];
  readonly formula?: string;
  readonly format?: string;
  /** The text to leave room for, where a formula may give a longer one than `value`. */
  readonly longest?: string;
  /** The columns that it covers, if more than one. */
  readonly span?: number;
}

export interface Row {
  readonly cells: readonly (Cell | undefined)[];
  /** In points. A row of 0 is hidden. */
  readonly height: number;
}

export type Validation = {
  readonly address: string;
  readonly message: string;
  /** It only warns, because own values are in no list. The sheet checks them itself. */
  readonly lenient?: boolean;
} & (
  | { readonly kind: "decimal" | "whole"; readonly min: number; readonly max: number }
  | { readonly kind: "words"; readonly words: readonly string[] }
  | { readonly kind: "range"; readonly range: string }
);

/** A conditional format. Its formula is written for the range's first cell. */
export interface Highlight extends Colours {
  readonly range: string;
  readonly formula: string;
  /** A number format. */
  readonly format?: string;
}

/** Cells of another sheet. */
export interface Source {
  readonly sheet: string;
  readonly range: string;
}

/** Rows and columns count from 0, and `to` is the first cell that it leaves free. */
export interface Chart extends Diagram<Source> {
  readonly from: { readonly row: number; readonly col: number };
  readonly to: { readonly row: number; readonly col: number };
}

export interface Sheet {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  readonly rows: readonly Row[];
  /** Sheet-scoped names, and the absolute address of each. */
  readonly names: ReadonlyMap<string, string>;
  readonly validations: readonly Validation[];
  readonly highlights: readonly Highlight[];
  /** A PNG that fills the printed columns from a row down. `pictureOf` loads it when the sheet is written. */
  readonly picture?: {
    /** The template's. */
    readonly id: string;
    readonly language: Language;
    readonly row: number;
    readonly description: string;
  };
  readonly charts?: readonly Chart[];
  /** It only serves another sheet, and stands last in a file. */
  readonly aside?: boolean;
  /** It holds the user's own grade or basis. */
  readonly own?: boolean;
  /** What stays in view while the rest scrolls. */
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly print: {
    /** All of them, if omitted. */
    readonly rows?: number;
    readonly columns: number;
    readonly repeatedRows: number;
    readonly landscape?: boolean;
    /** Pages side by side, each with the frozen columns. One, if omitted. */
    readonly across?: number;
    /** The rows that start a page. */
    readonly breaks: readonly number[];
    /** Our own text only: "&" starts a code here. */
    readonly footer: readonly [left: string, centre: string, right: string];
  };
}

/** Rows and columns count from 0. */
export function address(row: number, column: number, absolute = false): string {
  const letters = (index: number): string =>
    (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
  return absolute ? `$${letters(column)}$${row + 1}` : `${letters(column)}${row + 1}`;
}

export function area(top: number, left: number, bottom: number, right: number, absolute = false): string {
  return `${address(top, left, absolute)}:${address(bottom, right, absolute)}`;
}

export const onSheet = (name: string, range: string): string => `'${name.replaceAll("'", "''")}'!${range}`;

/** Every cell with its place. */
export function cellsOf({ rows }: Sheet): { row: number; column: number; cell: Cell }[] {
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) => (cell ? [{ row, column, cell }] : [])),
  );
}
