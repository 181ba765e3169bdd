/** Notes which steps stand in tables. A step belongs to a row if it reads that row; any other is worked once, before the table. */
import { misuse, present, type Held } from "./held";
import type { Expr } from "./program";
import { numberer, type Grid } from "./working";

export type Column = Grid["columns"][number];

interface Draft {
  readonly subject: string;
  readonly titles: readonly string[];
  readonly rows: Map<string, Column>[];
  /** The cells that the first row returns, and as what. */
  readonly returned: ReadonlyMap<string, string>;
  /** The keys that `largest` has compared. */
  compared?: readonly string[];
}

export class Tabulation {
  private readonly drafts: Draft[] = [];
  private readonly columns = new Map<string, string[]>();
  private row?: Map<string, Column>;

  /** Whether a row is being written out. Rows within it become its columns. */
  get open(): boolean {
    return this.row !== undefined;
  }

  /** @param order in which the rows are worked */
  tabulate(
    subject: string,
    titles: readonly string[],
    order: readonly number[],
    writeRow: (row: number) => Held,
  ): Held[] {
    const rows = titles.map(() => new Map<string, Column>());
    const results: Held[] = [];
    for (const i of order) {
      this.row = rows[i];
      results[i] = writeRow(i);
    }
    this.row = undefined;
    const heads = new Set(rows.map((row) => [...row.values()].map(({ symbol }) => symbol).join(", ")));
    if (heads.size > 1)
      misuse(`the rows of a table must have the same steps, not ${[...heads].join(" and ")}`);
    const returned = results[0].kind === "record" ? [...results[0].fields] : [["", results[0]] as const];
    const names = returned.flatMap(([name, held]) => {
      const cell = present(held);
      return cell.kind === "ref" ? [[cell.key, name] as const] : [];
    });
    const keys = rows.map((row) => [...row.keys()]);
    keys[0].forEach((_, i) => {
      const column = keys.map((row) => row[i]);
      for (const key of column) this.columns.set(key, column);
    });
    this.drafts.push({ subject, titles, rows, returned: new Map(names) });
    return results;
  }

  inRow(keys: readonly string[]): boolean {
    return keys.some((key) => this.row?.has(key));
  }

  put(key: string, column: Column): void {
    this.row?.set(key, column);
  }

  /** Notes the column whose largest value governs. */
  rank(values: readonly Expr[]): void {
    const keys = values.flatMap((value) => (value.kind === "ref" ? value.key : []));
    const draft = this.drafts.find(({ rows }) => rows.every((row, i) => row.has(keys[i])));
    if (draft) draft.compared = keys;
  }

  /** The keys in the same column of a table. */
  columnOf(key: string): string[] {
    return this.columns.get(key) ?? [];
  }

  /** Without `largest`, the row with the highest utilisation governs. */
  finish(used: ReadonlySet<string>): Grid[] {
    const distinct = numberer();
    return this.drafts.flatMap(({ subject, titles, rows, returned, compared }) => {
      const keys = rows.map((row) => [...row.keys()].filter((key) => used.has(key)));
      const columnAt = (key: string) => rows[0].get(key) as Column;
      const first = keys[0].filter((key) => returned.has(key));
      const symbols = new Map(
        [...new Set([...first, ...keys[0]])].map((key) => [
          key,
          distinct(returned.get(key) || columnAt(key).symbol),
        ]),
      );
      const columns = keys[0].map((key) => ({ ...columnAt(key), symbol: symbols.get(key) as string }));
      const ranks = keys[0].flatMap((key, i) =>
        (compared ? key === compared[0] : returned.has(key) && /^u(_|$)/.test(columns[i].symbol)) ? i : [],
      );
      return columns.length > 0 ? { subject, titles, columns, keys, ranks } : [];
    });
  }
}
