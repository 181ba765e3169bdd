/** The tables of a working. */
import { unnumbered } from "../compiler/brief";
import { governingRow } from "../compiler/grid";
import type { Grid } from "../compiler/working";
import type { Value } from "../rules/kit/value";

/** The same steps for several items. The row that governs is worked in full, or else every row. */
export interface Tabled {
  /** The step that it follows. */
  readonly after: string;
  readonly columns: Grid["columns"];
  /** Set where the working does not come to every column, so that each needs its description. */
  readonly described?: boolean;
  readonly rows: readonly {
    /** With the number that its symbols end in, if they do. */
    readonly title: string;
    readonly values: readonly (Value | undefined)[];
    readonly governs: boolean;
  }[];
}

/**
 * Without the rows that are not there. Of one row, it adds the steps that are worked in the table to `needed`.
 * @param valueAt of a step that applies
 */
export function briefTable(
  grid: Grid,
  valueAt: (key: string) => Value | undefined,
  needed: Set<string>,
): Tabled[] {
  const { titles, keys, columns } = grid;
  const there = keys.flatMap((own, row) => (own.some((key) => valueAt(key) !== undefined) ? row : []));
  if (there.length === 0) return [];
  const governs = governingRow(grid, valueAt);
  const own = keys[governs ?? there[0]];
  const worked = own.filter((_, column) => !columns[column].given || column === own.length - 1);
  for (const key of worked) needed.add(key);
  return [
    {
      after: worked[worked.length - 1],
      described: true,
      columns: columns.map((column) => ({ ...column, symbol: unnumbered(column.symbol) })),
      rows: there.map((row) => ({
        title: titles[row],
        values: keys[row].map(valueAt),
        governs: row === governs,
      })),
    },
  ];
}
