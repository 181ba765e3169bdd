import { Refusal } from "./refusal";
import { t } from "./text";

/** A table's cell; null where the source gives no value. */
export type Entry = number | string | null;

/** Tabulated data. Rules read it with `lookup`, and workbooks carry it on the `EC5 data` sheet. */
export interface Table<Column extends string = string> {
  readonly title: string;
  readonly source: string;
  readonly columns: readonly Column[];
  /** Of each column. */
  readonly places: ReadonlyMap<string, number>;
  readonly rows: ReadonlyMap<string, readonly Entry[]>;
}

/** A row that depends on two things is keyed by both, with a space between: "glulam 2". */
export function table<const Column extends string>(
  title: string,
  source: string,
  columns: readonly Column[],
  rows: Readonly<Record<string, readonly Entry[]>>,
): Table<Column> {
  const ragged = Object.keys(rows).find((key) => rows[key].length !== columns.length);
  if (ragged !== undefined) throw new Error(`Row ${ragged} of "${title}" needs ${columns.length} entries`);
  const places = new Map(columns.map((column, i) => [column, i]));
  return { title, source, columns, places, rows: new Map(Object.entries(rows)) };
}

/** The entry in a row and column, or null where there is none. */
export function entry(from: Table, row: string, column: string): Entry {
  return from.rows.get(row)?.[from.places.get(column) ?? -1] ?? null;
}

/** Whether the table has a number in that row and column. */
export function listed<Column extends string>(
  from: Table<Column>,
  row: string,
  column: NoInfer<Column>,
): boolean {
  return typeof entry(from, row, column) === "number";
}

/** The entry in a row and column, typed as the step that takes it. Where there may be none, demand `listed` first. */
export function lookup<Column extends string, Found extends number | string = number>(
  from: Table<Column>,
  row: string,
  column: NoInfer<Column>,
): Found {
  const found = entry(from, row, column);
  if (found === null) throw new Refusal(t`The table "${t(from.title)}" has no ${column} for ${row}.`);
  return found as Found;
}
