/** What every view of a table of steps needs: which row governs, and the symbols of its formulas. */
import type { Value } from "../rules/kit/value";
import { largestRow } from "../rules/kit/math";
import { placesIn, type Grid } from "./working";

/** Counted from 0. Nothing, where the table ranks no column or has no values. */
export function governingRow(
  { keys, ranks }: Grid,
  valueOf: (key: string) => Value | undefined,
): number | undefined {
  const highest = keys.map((row) =>
    Math.max(...ranks.map((column) => valueOf(row[column])).filter((value) => typeof value === "number")),
  );
  return highest.some(Number.isFinite) ? largestRow(highest) - 1 : undefined;
}

/** The symbol of a column, in any row. It is never one that stands outside the table. */
export const inAnyRow = (symbol: string): string => `${symbol}_[i]`;

export function symbolsWithin(grid: Grid, symbolOf: (key: string) => string): (key: string) => string {
  const places = placesIn([grid]);
  return (key) => {
    const place = places.get(key);
    return place ? inAnyRow(grid.columns[place.column].symbol) : symbolOf(key);
  };
}

/** A row's title with its number, which a symbol such as M_[2] refers to. */
export const numbered = (title: string, row: number): string =>
  title.endsWith(`${row + 1}`) ? title : `${row + 1}. ${title}`;
