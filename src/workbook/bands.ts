/** A table on a calculation sheet: an item a row. One that is too wide for the page is cut into bands. */
import { symbolRuns } from "../compiler/symbols";
import { CLAUSE, REMARK, SYMBOL, type Draft, type DraftCell } from "./draft";

const WIDEST = CLAUSE - SYMBOL + 1;

export interface Banded {
  readonly columns: readonly { readonly symbol: string; readonly unit: string }[];
  /** By row and column. */
  readonly keys: readonly (readonly string[])[];
  /** What stands above the titles. */
  readonly corner?: string;
  title(row: number): DraftCell;
  cell(key: string, row: number): DraftCell;
  /** The formula of what is wrong with a cell, if anything can be. */
  problem(key: string): (() => string) | undefined;
}

/** Returns the first and the last row of each band's body. */
export function addBands(draft: Draft, table: Banded): [top: number, bottom: number][] {
  const { columns, keys } = table;
  const bands = Math.ceil(columns.length / WIDEST);
  const width = Math.ceil(columns.length / bands);
  const filled = (cells: DraftCell[], style: DraftCell["style"]) =>
    Array.from({ length: WIDEST }, (_, i) => cells[i] ?? { style });
  return Array.from({ length: bands }, (_, band) => {
    const within = <Item>(items: readonly Item[]) => items.slice(band * width, (band + 1) * width);
    const heads = within(columns).map(({ symbol, unit }): DraftCell => ({
      style: "cellHead",
      runs: [...symbolRuns(symbol), { text: unit && ` [${unit}]` }].filter(({ text }) => text),
    }));
    draft.keep(keys.length + 1);
    const head = draft.addCells([{ style: "column", value: table.corner }, ...filled(heads, "column")]);
    keys.map(within).forEach((own, item) => {
      const cells = [
        table.title(item),
        ...filled(
          own.map((key) => table.cell(key, item)),
          "small",
        ),
      ];
      const problems = own.flatMap((key) => table.problem(key) ?? []);
      if (problems.length > 0)
        cells[REMARK] = {
          style: "remark",
          formula: () => problems.map((problem) => problem()).join("&"),
          value: "",
        };
      const row = draft.addCells(cells);
      own.forEach((key, column) => draft.define(key, row, SYMBOL + column));
    });
    return [head + 1, head + keys.length];
  });
}
