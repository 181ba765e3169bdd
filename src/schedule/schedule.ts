/** Checks every member of a file's tables. */
import { templateId } from "../checking/templateId";
import { TEMPLATES } from "../generated/functions";
import { readNumberText } from "../rules/kit/numberText";
import { inParts } from "../rules/kit/progress";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { isNumeric, readHeader, type Header } from "./columns";
import { isBlank } from "./grid";
import { checkMapped, readMapping, type Mapping, type Pair } from "./mapping";
import { readTables, type Table } from "./readTable";
import { MOST_ROWS, tooManyRows } from "./rows";
import { namedDoubts } from "./statements";
import {
  checkTable, defaultsText, readingNotes, warningsIn, type CheckedRow, type CheckedTable,
} from "./table";
import { chooseSheets, type Chosen } from "./worksheets";

export interface ScheduleTable extends CheckedTable {
  /** The worksheet's name, where several are read. */
  readonly sheet?: string;
  readonly source: Table;
}

export interface Schedule {
  readonly id: string;
  readonly tables: readonly ScheduleTable[];
  /** Those of every table. */
  readonly rows: readonly CheckedRow[];
  readonly warnings: readonly string[];
}

export interface ScheduleOptions {
  readonly mapping?: readonly Pair[];
  /** Values for the inputs that neither a column nor the mapping gives, in place of the template's defaults. */
  readonly premises?: Readonly<Record<string, unknown>>;
  /** The worksheets to read, in place of all that hold members. */
  readonly sheets?: readonly string[];
}

/** Of a frame. Its rows hold them all. */
const MOST_WARNINGS = 20;

const DECIMAL_COMMA = /^\s*[-+−]?\d+,\d+\s*$/;
const GROUPED = /^\s*[-+−]?[1-9]\d{0,2}\.\d{3}\s*$/;

function checkOne(
  { grid, separator, sheet: name }: Table,
  header: Header,
  unread: Chosen["unread"],
): CheckedTable {
  // Where other cells prove that the comma is the decimal sign, 1,500 is 1.5 and 1.500 may be 1500.
  const numeric = header.columns.filter(isNumeric).map(({ index }) => index);
  const someNumber = (test: (text: string) => boolean) =>
    grid.some(
      (row, i) => i >= header.body && numeric.some((at) => typeof row[at] === "string" && test(row[at])),
    );
  const commas = someNumber((text) => DECIMAL_COMMA.test(text) && readNumberText(text) !== "ambiguous");
  const points = someNumber((text) => /\d\.\d/.test(text) && !GROUPED.test(text));
  const read = (cell: unknown, at: number) =>
    typeof cell === "string" && numeric.includes(at) && DECIMAL_COMMA.test(cell)
      ? Number(cell.replace(",", ".").replace("−", "-"))
      : cell;
  const commaIsDecimal = !points && (commas || separator === ";");

  const objection = (cells: readonly unknown[]) => {
    if (separator && !cells.slice(header.titles.length).every(isBlank))
      return t`The row has more cells than the header. Put a number with a decimal comma, or a text with a separator, in double quotes.`;
    const doubtful = commas
      ? numeric.map((at) => cells[at]).find((cell) => typeof cell === "string" && GROUPED.test(cell))
      : undefined;
    return typeof doubtful === "string"
      ? t`${shown(doubtful)} is ambiguous in a table with decimal commas. Write it without a point.`
      : undefined;
  };
  const doubts = unread.flatMap(({ sheet, keys }) => {
    const lacking = [...header.defaults, ...header.premised]
      .flatMap(({ key }) => (keys.includes(key) ? key : []))
      .join(", ");
    const message = t`The sheet "${sheet}" gives ${lacking}, but no forces, and is not read. Copy its columns beside the forces, or choose the sheets to read.`;
    return lacking ? [{ message }] : [];
  });
  const tidy = commaIsDecimal ? Array.from(grid, (row = []) => Array.from(row, read)) : grid;
  const checked = checkTable(tidy, header, {
    doubts: [...doubts, ...namedDoubts(name, grid, header).map((message) => ({ message }))],
    objection,
    remedy: "",
  });
  if (checked.rows.length === 0) throw new Refusal(t`The table has a header, but no rows under it.`);
  return checked;
}

/** Names the worksheet in a refusal, where there are several. */
function onSheet<Result>(sheet: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal && sheet
      ? new Refusal(`${sheet}: ${error.message}`, error.argument)
      : error;
  }
}

function scheduleOf(
  id: string,
  all: readonly Table[],
  mapping: Mapping,
  sheets?: readonly string[],
): Schedule {
  const { tables: chosen, warnings, unread } = chooseSheets(all, id, mapping, sheets);
  const named = chosen.map(({ sheet }) => (chosen.length > 1 ? sheet : undefined));
  const headers = chosen.map(({ grid, mergeEnd }, i) =>
    onSheet(named[i], () => readHeader(grid, id, mapping, mergeEnd)),
  );
  checkMapped(
    mapping,
    headers.map(({ titles }) => titles),
  );
  const tables = inParts(chosen, (table, i) => ({
    ...onSheet(named[i], () => checkOne(table, headers[i], unread)),
    sheet: named[i],
    source: table,
  }));
  const rows = tables.flatMap((table) => table.rows);
  if (rows.length > MOST_ROWS) throw tooManyRows();
  const ofFrames = tables.flatMap(({ header, rows: own }) =>
    header.framed ? own.map(({ cells }) => cells).flatMap(warningsIn(header)) : [],
  );
  return { id, tables, rows, warnings: [...warnings, ...[...new Set(ofFrames)].slice(0, MOST_WARNINGS)] };
}

/**
 * Refuses what cannot be read. A bad row fails alone.
 * @param source a file, or the tables that have been read from one or from a range
 */
export function schedule(
  template: string,
  source: Uint8Array | readonly Table[],
  options: ScheduleOptions = {},
): Schedule {
  const id = templateId(template);
  const mapping = readMapping(options.mapping ?? [], id, TEMPLATES[id].parameters);
  const all = Array.isArray(source) ? source : readTables(source as Uint8Array, id, mapping);
  return scheduleOf(id, all, { ...mapping, premises: options.premises }, options.sheets);
}

/** How each table was read, and its defaults. */
export const tableNotes = ({ tables }: Schedule): string[] =>
  tables.map(({ sheet, header }) =>
    [...(sheet ? [`${sheet}:`] : []), ...readingNotes(header), defaultsText(header)].join(" "),
  );

/** The columns of several tables as one list: those of the same title are one. Each has its place in every table. */
export function unitedColumns(
  { tables }: Schedule,
  kept: (column: Header["columns"][number], header: Header) => boolean,
): { title: string; columns: (Header["columns"][number] | undefined)[] }[] {
  const united: ReturnType<typeof unitedColumns> = [];
  tables.forEach(({ header }, i) => {
    for (const column of header.columns.filter((other) => kept(other, header))) {
      const same = united.find(({ title, columns }) => title === column.title && !columns[i]);
      (same ?? united[united.push({ title: column.title, columns: [] }) - 1]).columns[i] = column;
    }
  });
  return united;
}
