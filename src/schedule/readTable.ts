/** Reads the tables of a file, as people and programs save them. */
import Papa from "papaparse";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { NAMED } from "../workbook/draft";
import { FORMAT } from "../workbook/imprint";
import { Book, type BookSheet } from "../xlsx/package/book";
import { areaOf } from "../xlsx/package/cells";
import { isCompound, isZip } from "../xlsx/package/zip";
import { SCHEDULE_NAME } from "../workbook/tableSheet";
import { headOf } from "./columns";
import { decoded } from "./decoded";
import type { Grid } from "./grid";
import type { Mapping } from "./mapping";
import { MOST_ROWS, tooManyRows } from "./rows";
import { HEAD_ROWS, type MergeEnd } from "./titles";

export interface Table {
  readonly grid: Grid;
  /** What separates the cells of a text file. */
  readonly separator?: string;
  /** The worksheet's name. */
  readonly sheet?: string;
  readonly hidden?: boolean;
  /** The template that it was made for, where it is a schedule of ours. */
  readonly template?: string;
  /** Any other sheet of ours: a calculation, its data or a summary. */
  readonly ours?: boolean;
  readonly mergeEnd?: MergeEnd;
}

function textTable(file: Uint8Array, id: string, mapping?: Mapping): Table {
  // eslint-disable-next-line no-control-regex -- an old end-of-file mark
  const text = decoded(file).replace(/\r\n?/g, "\n").replace(/\x1a$/, "");
  if (text.includes("\0"))
    throw new Refusal(t`The file is neither text nor a workbook. It must be a .csv or .xlsx file.`);
  const parsed = (delimiter: string, preview: number) =>
    Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const scored = ["\t", ";", ",", "|"].map((separator) => {
    const { score, titles } = headOf(parsed(separator, HEAD_ROWS).data, id, mapping);
    return { separator, score, width: titles.length };
  });
  const [{ separator }] = scored.sort((a, b) => b.score - a.score || b.width - a.width);
  const { data, errors, meta } = parsed(separator, 2 * MOST_ROWS + HEAD_ROWS);
  if (meta.truncated) throw tooManyRows();
  // What follows an unclosed quote would be swallowed unseen.
  if (errors.length > 0)
    throw new Refusal(
      t`Row ${(errors[0].row ?? 0) + 1} has a double quote that is not closed. Close it, or write it twice.`,
    );
  return { grid: data, separator };
}

function sheetTable(book: Book, { name: sheet, element }: BookSheet): Table {
  const { rows, merges } = book.contents(sheet);
  const own = (name: string) =>
    book.name(name, sheet)?.sheet === sheet ? book.name(name, sheet) : undefined;
  const [, mark] = /!(\$?[A-Z]+\$?\d+)$/.exec(own(SCHEDULE_NAME)?.element.text ?? "") ?? [];
  const template =
    mark && own(NAMED.format) ? `${book.held(sheet, areaOf(mark).top, areaOf(mark).left)}` : undefined;
  // A schedule of ours has its working to the right of the verdict.
  const end = template ? areaOf(mark).left : undefined;
  // A formula that has not been calculated must not pass for a blank row.
  const grid = Array.from(rows, (row = []) =>
    row.slice(0, end).map((held) => (held === undefined ? { error: "#N/A" } : held)),
  );
  return {
    grid,
    sheet,
    template,
    hidden: (element.attributes.state ?? "visible") !== "visible",
    ours:
      !template && (own(NAMED.format) !== undefined || rows.slice(0, 2).some((row) => row.includes(FORMAT))),
    mergeEnd: (row, column) => merges.find(({ top, left }) => top === row && left === column)?.right,
  };
}

/** One for each worksheet of a workbook. */
export function readTables(file: Uint8Array, id: string, mapping?: Mapping): Table[] {
  if (!isZip(file) && !isCompound(file)) return [textTable(file, id, mapping)];
  const book = new Book(file);
  return book.sheets.filter(({ link }) => link.kind === "worksheet").map((sheet) => sheetTable(book, sheet));
}
