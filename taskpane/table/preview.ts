/** How a table is read under a mapping. Its columns are listed even where it is refused, so that they can be mapped. A worker does this. */
import { TEMPLATES } from "../../src/generated/functions";
import { during } from "../../src/rules/kit/progress";
import { Refusal } from "../../src/rules/kit/refusal";
import { headOf } from "../../src/schedule/columns";
import { scheduleCsv } from "../../src/schedule/csv";
import { cellText } from "../../src/schedule/grid";
import { handleOf, NO_MAPPING } from "../../src/schedule/mapping";
import { IGNORED, isSectionForce, MEMBER } from "../../src/schedule/meanings";
import { readTables, type Table } from "../../src/schedule/readTable";
import { schedule, type ScheduleOptions } from "../../src/schedule/schedule";
import { isUnit } from "../../src/schedule/units";
import { chooseSheets } from "../../src/schedule/worksheets";
import type { Source } from "./sources";
import { summaryOf, type Summary } from "./summary";

export interface ShownColumn {
  /** What a mapping calls it. */
  readonly handle: string;
  readonly title: string;
  readonly sample: string;
  /** What it is read as, if it is. */
  readonly target?: string;
  /** Its title names its unit. */
  readonly hasUnit: boolean;
  readonly doubt?: string;
}

export interface Preview {
  readonly sheets: readonly { readonly name: string; readonly chosen: boolean }[];
  readonly columns: readonly ShownColumn[];
  /** The inputs that no column gives, but for the forces. */
  readonly lacking: readonly string[];
  readonly checked?: Summary;
  readonly refusal?: string;
}

const SAMPLES = 3;

/** A file is unpacked once for a template, and not at each change of the mapping. */
let unpacked: { key: string; tables: readonly Table[] } | undefined;

function tablesOf(id: string, { read, content }: Source): readonly Table[] {
  if (!(content instanceof Uint8Array)) return content;
  const key = `${id} ${read}`;
  if (unpacked?.key !== key) unpacked = { key, tables: readTables(content, id) };
  return unpacked.tables;
}

function attempt<Result>(work: () => Result): { result?: Result; refusal?: string } {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

export function preview(id: string, source: Source, options: ScheduleOptions): Preview {
  const { sheets } = options;
  const { result: all, refusal: unreadable } = attempt(() => tablesOf(id, source));
  if (!all) return { sheets: [], columns: [], lacking: [], refusal: unreadable };
  const { result: checked, refusal } = attempt(() => schedule(id, all, options));
  const tables =
    checked?.tables.map(({ source: table }) => table) ?? chooseSheets(all, id, NO_MAPPING, sheets).tables;
  const columns = tables.flatMap(({ grid, mergeEnd }, i) => {
    const { header, doubts = [], rows = [] } = checked?.tables[i] ?? {};
    const { titles, body } = header ?? headOf(grid, id, NO_MAPPING, mergeEnd);
    return titles.flatMap((title): ShownColumn[] => {
      const cells = grid.slice(body, body + 50).map((row) => cellText(row?.[title.index]));
      const sample = [...new Set(cells.filter(Boolean))].slice(0, SAMPLES).join("; ");
      const read = header?.columns.find(({ index }) => index === title.index);
      // A row that is held back names the column that may release it.
      const remedy = ` ${handleOf(title, titles)}=${IGNORED}.`;
      const doubt =
        doubts.find(({ index }) => index === title.index)?.message ??
        (doubts.length > 0 ? undefined : rows.find(({ problem }) => problem.endsWith(remedy))?.problem);
      const target = read && (read.inputs.length > 0 || read.target === MEMBER ? read.target : IGNORED);
      const listed = (title.title || sample) && (read || !header);
      return listed
        ? [
            {
              handle: handleOf(title, titles),
              title: (read ?? title).title,
              sample,
              target,
              hasUnit: isUnit(title.unit),
              doubt,
            },
          ]
        : [];
    });
  });
  const lacking =
    checked?.tables.flatMap(({ header }) => [...header.premised, ...header.defaults]) ??
    TEMPLATES[id].parameters;
  return {
    sheets: all.flatMap((table) =>
      table.sheet === undefined || table.ours ? [] : { name: table.sheet, chosen: tables.includes(table) },
    ),
    columns: columns.filter(({ handle }, i) => columns.findIndex((other) => other.handle === handle) === i),
    lacking: lacking.flatMap((input) => (isSectionForce(input) ? [] : input.key)),
    checked: checked && summaryOf(checked),
    refusal,
  };
}

export async function tableFile(
  id: string,
  source: Source,
  options: ScheduleOptions,
  ending: "xlsx" | "csv",
): Promise<Uint8Array> {
  const checked = during(0, 0.3, () => schedule(id, tablesOf(id, source), options));
  if (ending === "csv") return during(0.3, 1, () => scheduleCsv(checked));
  return (await import(/* webpackChunkName: "download" */ "../../src/schedule/xlsx")).scheduleXlsx(checked);
}
