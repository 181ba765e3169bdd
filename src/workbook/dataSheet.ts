/** The sheet that carries the rules' tables, so that formulas can read them without the add-in. */
import { excelLiteral, type TableRanges } from "../compiler/excel";
import { TABLES } from "../generated/program";
import type { Table } from "../rules/kit/table";
import { t, tableText } from "../rules/kit/text";
import type { Vocabulary } from "../rules/kit/vocabulary";
import { address, area, onSheet, type Cell, type Row, type Sheet } from "./model";
import { footer, FORMAT } from "./imprint";
import { pageHeight, ROW_HEIGHT } from "./page";
import { pageBreaks } from "./rows";
import { overlay } from "./styles";

export const DATA_SHEET = "EC5 data";

/** What a cell shows where it has no value. */
export const NONE = "–";

export interface Data {
  readonly sheet: Sheet;
  ranges(table: Table): TableRanges;
  /** The range that lists exactly these words, if there is one. */
  list(words: Vocabulary): string | undefined;
  /** The formula of a problem, which first says whether this sheet is gone: every input that it lists would take the blame. */
  unlessDeleted(problem: string): string;
}

const entry = (style: Cell["style"], value: number | string): Cell => ({
  style,
  value,
  format: typeof value === "string" ? overlay(value, tableText(value)) : undefined,
});

export function dataSheet(name = DATA_SHEET, tables = TABLES): Data {
  const columns = 1 + Math.max(3, ...tables.map((table) => table.columns.length));
  const row = (cells: Cell[], height = ROW_HEIGHT): Row => ({ cells, height });
  const rows = [
    row([{ style: "title", value: DATA_SHEET, span: columns }], 26),
    row([
      { style: "small", value: FORMAT },
      { style: "note", value: t`The calculations read these tables: a change here changes their results.` },
    ]),
  ];
  const ranges = new Map<Table, TableRanges>();
  const tied = new Set<number>();
  for (const table of tables) {
    const width = table.columns.length;
    rows.push(
      row([]),
      row([{ style: "chapter", value: t(table.title), span: columns }], 18),
      row([{ style: "note", value: t(table.source) }]),
      row([{ style: "column" }, ...table.columns.map((value): Cell => entry("numberColumn", value))]),
    );
    const [top, bottom] = [rows.length, rows.length + table.rows.size - 1];
    for (const above of [3, 2, 1, 0]) tied.add(top - above);
    const range = (...corners: [number, number, number, number]) => onSheet(name, area(...corners, true));
    ranges.set(table, {
      keys: range(top, 0, bottom, 0),
      header: range(top - 1, 1, top - 1, width),
      body: range(top, 1, bottom, width),
      column: (column) =>
        range(top, 1 + table.columns.indexOf(column), bottom, 1 + table.columns.indexOf(column)),
    });
    for (const [key, entries] of table.rows) {
      rows.push(row([entry("strong", key), ...entries.map((found): Cell => entry("number", found ?? NONE))]));
    }
  }
  const keys = tables.flatMap((table) => [...table.rows.keys()]);
  const widths = [
    Math.max(18, ...keys.map((key) => tableText(key).length)),
    ...Array<number>(columns - 1).fill(13),
  ];
  const sheet: Sheet = {
    name,
    widths,
    rows,
    names: new Map(),
    validations: [],
    highlights: [],
    print: {
      columns,
      repeatedRows: 1,
      landscape: true,
      breaks: pageBreaks(rows, tied, 1, pageHeight(widths, true)),
      footer: footer(),
    },
  };
  const rangesOf = (table: Table) => {
    const found = ranges.get(table);
    if (!found) throw new Error(`The table "${table.title}" is not exported`);
    return found;
  };
  return {
    sheet,
    ranges: rangesOf,
    unlessDeleted(problem) {
      const deleted = t`The worksheet “${name}”, whose tables this sheet reads, has been deleted. Insert this sheet again with your own inputs.`;
      return `IF(ISERROR(${onSheet(name, address(1, 0, true))}),${excelLiteral(deleted)},${problem})`;
    },
    list({ words }) {
      const table = tables.find(
        ({ rows }) => rows.size === words.length && words.every((word) => rows.has(`${word}`)),
      );
      return table && rangesOf(table).keys;
    },
  };
}
