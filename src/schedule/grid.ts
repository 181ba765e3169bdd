/** A table's cells, whether they come from a file or from a range. */

export type Grid = readonly (readonly unknown[])[];

export const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");

export const isEmptyRow = (row: readonly unknown[] = []): boolean => row.every(isBlank);

/** A cell as text. */
export const cellText = (cell: unknown): string =>
  isBlank(cell) ? "" : typeof cell === "object" ? ((cell as { error?: string }).error ?? "#N/A") : `${cell}`;
