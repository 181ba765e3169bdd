/** A checked schedule as a live, portable workbook. */
import { workingOf } from "../checking/catalogue";
import { isLarge } from "../compiler/working";
import { TEMPLATES } from "../generated/functions";
import { attempted } from "../rules/kit/accept";
import { idle } from "../rules/kit/domain";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { longTableFile } from "../xlsx/longTable";
import { scheduledRule, scheduleRequest } from "../workbook/scheduleSheet";
import type { TableRow } from "../workbook/tableRows";
import type { Column, Header } from "./columns";
import { cellText } from "./grid";
import { worstRows } from "./members";
import { inputReaders } from "./rows";
import { tableNotes, unitedColumns, type Schedule } from "./schedule";
import { UNRESOLVED, type CheckedRow } from "./table";

export const MOST_LIVE_ROWS = 10_000;

/** Where each row is large, this many make as many formulas. */
const MOST_ANALYSED_ROWS = 100;

/** What cannot be read stays as text, which the sheet refuses in its turn. One that follows others is left out. */
function inputsIn(header: Header): (row: CheckedRow) => Record<string, Value> {
  const readers = inputReaders(header);
  const { parameters } = TEMPLATES[header.id];
  return ({ cells }) =>
    Object.fromEntries(
      parameters.flatMap((input, i): [string, Value][] => {
        const { key, domain, initial, leaders } = input;
        try {
          const cell = readers[i](cells);
          if (cell === undefined) return leaders ? [] : [[key, initial as Value]];
          // An input that is not used may be out of its range, and must still be a number in its cell.
          return [
            [key, attempted(key, idle(domain), cell) ?? (typeof cell === "number" ? cell : cellText(cell))],
          ];
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          const column = header.columns.find(({ inputs }) => inputs.includes(input));
          return [[key, `? ${cellText(column && cells[column.index])}`]];
        }
      }),
    );
}

/** Refuses more rows than a workbook of formulas should have. */
export function scheduleXlsx(schedule: Schedule): Promise<Uint8Array> {
  const { id, tables, rows, warnings } = schedule;
  const refuseAbove = (most: number) => {
    if (rows.length > most)
      throw new Refusal(
        t`The table has ${rows.length} rows, but a live workbook may have ${most}. Write a .csv file, or split the table.`,
      );
  };
  refuseAbove(isLarge(workingOf(scheduledRule(id, []))) ? MOST_ANALYSED_ROWS : MOST_LIVE_ROWS);
  const members = worstRows(rows);
  const [grouped, sheeted, held] = [members.size > 0, tables.length > 1, rows.some((row) => row.held)];
  // The members' names come first, in one column, unless the table's own already holds them as they are.
  const isName = (column: Column, { member }: Header) =>
    grouped && column === member && !column.name.includes("/");
  const carried = unitedColumns(
    schedule,
    (column, header) => column.inputs.length === 0 && column.title !== UNRESOLVED && !isName(column, header),
  );
  const titles = [
    ...(grouped ? [t`Member`] : []),
    ...(sheeted ? ["sheet"] : []),
    ...carried.map(({ title }) => title),
    ...(held ? [UNRESOLVED] : []),
  ];
  const written = tables.flatMap(({ sheet = "", header, rows: own }, i) => {
    const inputs = inputsIn(header);
    return own.map((row): TableRow => ({
      texts: [
        ...(grouped ? [row.name || `${sheet} ${t`row ${row.line}`}`.trim()] : []),
        ...(sheeted ? [sheet] : []),
        ...carried.map(({ columns: { [i]: column } }) => cellText(column && row.cells[column.index])),
        ...(held ? [row.held ? row.problem : ""] : []),
      ],
      inputs: inputs(row),
    }));
  });
  const holding = held
    ? [
        t`A row has no verdict while its cell under "unresolved" holds a text. Correct its inputs, then clear that cell.`,
      ]
    : [];
  const note = [
    ...holding,
    ...new Set(tables.flatMap(({ doubts }) => doubts.map(({ message }) => message))),
    ...warnings,
    ...tableNotes(schedule),
  ].join(" ");
  const request = scheduleRequest(id, titles, written);
  if (isLarge(workingOf(request.template))) refuseAbove(MOST_ANALYSED_ROWS);
  return longTableFile({ ...request, note, held, grouped }, id);
}
