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
  /** The remark of a row with these cells, from all that can be wrong with them. */
  remark?(keys: readonly string[], problems: string): string;
}

function withRemark(
  cells: DraftCell[],
  keys: readonly string[],
  table: Pick<Banded, "problem" | "remark">,
): DraftCell[] {
  const problems = keys.flatMap((key) => table.problem(key) ?? []);
  const formula = () => {
    const joined = problems.map((problem) => problem()).join("&");
    return table.remark?.(keys, joined) ?? joined;
  };
  return problems.length > 0
    ? Object.assign(cells, { [REMARK]: { style: "remark", formula, value: "" } })
    : cells;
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
      const row = draft.addCells(withRemark(cells, own, table));
      own.forEach((key, column) => draft.define(key, row, SYMBOL + column));
    });
    return [head + 1, head + keys.length];
  });
}

/** The most items that can stand side by side. */
export const ACROSS = CLAUSE - SYMBOL;

export interface Turned extends Pick<Banded, "keys" | "cell" | "problem" | "remark"> {
  readonly titles: readonly string[];
  /** The description and the symbol of each column of `keys`. */
  readonly labels: readonly (readonly [DraftCell, DraftCell])[];
}

/** A table of few items, each in a column, so that no legend is needed. Returns the first and the last row of its body. */
export function addTurned(draft: Draft, table: Turned, heading = ""): [top: number, bottom: number] {
  const { titles, labels, keys } = table;
  const across = (cell: (item: number) => DraftCell, style: DraftCell["style"]) =>
    Array.from({ length: ACROSS }, (_, item) => (item < keys.length ? cell(item) : { style }));
  draft.keep(labels.length + 1);
  const head = draft.addCells([
    { style: "heading", value: heading, span: 2 },
    undefined,
    ...across((item) => ({ style: "itemHead", value: titles[item] }), "column"),
  ]);
  labels.forEach((label, column) => {
    const cells = [...label, ...across((item) => table.cell(keys[item][column], item), "small")];
    const row = draft.addCells(
      withRemark(
        cells,
        keys.map((own) => own[column]),
        table,
      ),
    );
    keys.forEach((own, item) => draft.define(own[column], row, SYMBOL + 1 + item));
  });
  return [head + 1, head + labels.length];
}
