/** A table's cells, whether they come from a file or from a range. */
import { readNumberText } from "../rules/kit/numberText";
import { LONGEST_CELL_TEXT } from "../rules/kit/value";

export type Grid = readonly (readonly unknown[])[];

export const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");

/** Desktop Excel may pass a blank as 0. */
export const isVoid = (cell: unknown): boolean => cell === 0 || isBlank(cell);

export const isEmptyRow = (row: readonly unknown[] = []): boolean => row.every(isBlank);

/** A cell as text. */
export const cellText = (cell: unknown): string =>
  isBlank(cell) ? "" : typeof cell === "object" ? ((cell as { error?: string }).error ?? "#N/A") : `${cell}`;

/** As much of a text as a cell holds. */
export const fitted = (text: string): string =>
  text.length > LONGEST_CELL_TEXT ? `${text.slice(0, LONGEST_CELL_TEXT - 2).replace(/\p{Cs}$/u, "")}…` : text;

/** Roughly, to tell what a column holds: also those of "600 kN" and of "1,500". */
export const numbersIn = (cells: readonly unknown[]): number[] =>
  cells.flatMap((cell) => {
    const number =
      typeof cell === "string"
        ? readNumberText(cell.replace(/\s*([kM]N\S*|[cm]?m)$/, "").replace(/^(\d+),(\d{3})$/, "$1.$2"))
        : cell;
    return typeof number === "number" ? number : [];
  });
