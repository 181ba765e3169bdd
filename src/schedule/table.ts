/** Checks the rows under one header. A range in Excel and a sheet of a file both come through here. */
import type { Parameter } from "../rules/kit/guarded";
import { atMost } from "../rules/kit/math";
import { advance } from "../rules/kit/progress";
import { decimal, keyName, spelt, t, tableText } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { headOf, lacksForces, type Header } from "./columns";
import { doubtsOf, type Doubt } from "./doubts";
import { ASSUMED_DURATION, WARNING } from "./framed";
import { cellText, fitted, type Grid } from "./grid";
import { caseObjection } from "./loadCases";
import { AXIAL, SECTION } from "./meanings";
import { memberRows, type Row } from "./members";
import { badRow, MOST_ROWS, rowChecker, tooManyRows, type Checked } from "./rows";
import { convertsTo } from "./units";

/** The column in which a schedule of ours says why a row has no verdict. */
export const UNRESOLVED = "unresolved";

export interface CheckedRow extends Row, Checked {
  /** Its problem lies in the table, and not in a value that the template would refuse by itself. */
  readonly held: boolean;
}

export interface CheckedTable {
  readonly header: Header;
  readonly doubts: readonly Doubt[];
  readonly rows: readonly CheckedRow[];
}

interface Caller {
  /** Its own doubts about the table. */
  readonly doubts?: readonly Doubt[];
  /** Says how a mapping is given there. */
  readonly remedy: string;
  /** Why a row cannot be trusted, if it cannot. */
  readonly objection: (cells: readonly unknown[]) => string | undefined;
}

/** A row of titles or of units. */
function beginsTable(cells: readonly unknown[], id: string): boolean {
  const units = cells.filter((cell) => convertsTo(cellText(cell).replace(/[[\]()]/g, ""), "mm", "kN", "kNm"));
  return units.length > 1 || headOf([cells], id).score > 1.5;
}

export function checkTable(grid: Grid, header: Header, caller: Caller): CheckedTable {
  const found = memberRows(grid, header);
  if (found.length > MOST_ROWS) throw tooManyRows();
  const own = doubtsOf(grid, header);
  const doubts = [...own, ...(caller.doubts ?? [])];
  const checked = rowChecker(header);
  const unfactored = caseObjection(header);
  const unresolved = header.columns.find(({ title }) => title === UNRESOLVED);
  const textOf = (cells: readonly unknown[] = []) =>
    header.titles.map(({ index }) => cellText(cells[index]).trim()).join("\t");
  const headRows = new Set(Array.from(grid.slice(0, header.body), textOf));
  let doubt =
    doubts.length > 0
      ? fitted([...doubts.map(({ message }) => message), caller.remedy].join(" ").trim())
      : "";

  const rows: CheckedRow[] = [];
  for (const row of found) {
    advance(rows.length / found.length);
    const objection =
      doubt ||
      (unresolved && cellText(row.cells[unresolved.index])) ||
      unfactored(row.cells) ||
      caller.objection(row.cells);
    const outcome = objection ? badRow(objection) : checked(row.cells);
    if (outcome.problem && !row.cells.some((cell) => typeof cell === "number")) {
      // A printed table repeats its header on each page. Another header begins another table.
      if (headRows.has(textOf(row.cells))) continue;
      if (!doubt && beginsTable(row.cells, header.id)) {
        doubt = t`Row ${row.line} is another header, so the columns from there on may be others. Give that table a sheet or a range of its own.`;
        rows.push({ ...row, ...badRow(doubt), held: true });
        continue;
      }
    }
    const { line, cells, name } = row;
    const { verdict, results, governing, utilisation, problem } = outcome;
    rows.push({
      line,
      cells,
      name,
      verdict,
      results,
      governing,
      utilisation,
      problem,
      held: Boolean(objection),
    });
  }
  return { header, doubts, rows };
}

/** A key and its value, as a program reads them back, or as a reader sees them. */
interface Naming {
  readonly key: (key: string) => string;
  readonly value: (value: Value) => string;
}

const AS_TYPED: Naming = { key: String, value: String };
const AS_READ: Naming = { key: keyName, value: (value) => tableText(spelt(value)) };

/** What stood in for each input that the table lacks. */
export function defaultList(
  { zeros, defaults }: Header,
  followed?: (key: string) => Value | undefined,
  naming = AS_TYPED,
): string {
  const text = ({ key, initial, leaders = [] }: Parameter) => {
    const value = leaders.length > 0 ? followed?.(key) : initial;
    return value === undefined
      ? t`${naming.key(key)} follows ${leaders.map(naming.key).join("/")}`
      : `${naming.key(key)} = ${naming.value(value)}`;
  };
  return [...defaults.map(text), ...zeros.map(({ key }) => `${naming.key(key)} = 0`)].join(", ");
}

export function defaultsText(header: Header): string {
  const list = defaultList(header, undefined, AS_READ);
  return list ? t`Defaults: ${list}.` : t`No defaults.`;
}

/** How the columns that are not our own keys were read. */
export function readingNotes(header: Header): string[] {
  const { columns, values, framed } = header;
  const notes = columns.flatMap(({ title, target, by, inputs, factor }) => {
    if (inputs.length === 0 || by === "key" || by === "case") return [];
    if (target === AXIAL)
      return factor > 0
        ? t`${title} is the normal force, with tension positive.`
        : t`${title} is the normal force, with compression positive.`;
    if (target === "M_y_d") return t`${title} is M_y_d, which bends the depth h.`;
    if (target === "M_x_d") return t`${title} is the torque M_x_d.`;
    const keys = inputs.map(({ key }) => key);
    return t`${title} is ${target === SECTION ? keys.join(", ") : `${factor < 0 ? "−" : ""}${keyName(target ?? "")}`}.`;
  });
  const given = [...values].map(([key, value]) => `${AS_READ.key(key)} = ${AS_READ.value(value)}`);
  return [
    ...notes,
    ...(values.size > 0 ? [t`In every row: ${given.join(", ")}.`] : []),
    ...columns.flatMap(({ name, unit }) =>
      framed && name === "note"
        ? t`This is one combination${unit && ` (${unit})`}. Check the others too, among them the permanent load alone.`
        : [],
    ),
    ...(lacksForces(header) ? [t`No force is read from the table, so the example's stand in.`] : []),
  ];
}

/** Gives what a row's verdict must be read with. Only a frame's rows have any. */
export function warningsIn({ framed, columns }: Header): (cells: readonly unknown[]) => string[] {
  const [warning, assumed] = [WARNING, ASSUMED_DURATION].map((title) =>
    framed ? columns.find(({ name }) => name === title) : undefined,
  );
  return (cells) =>
    [
      warning ? cellText(cells[warning.index]) : "",
      assumed?.inputs.length
        ? t`No load_duration is given, so it is taken as ${t(cellText(cells[assumed.index]))}. Give it in the combination or in the mapping.`
        : "",
      assumed?.inputs.length && cells[assumed.index] !== "permanent"
        ? t`The permanent load alone may govern. Check it as a combination of its own.`
        : "",
    ].filter(Boolean);
}

/** In few digits, but never so few that one above 1 reads 1.00. Nothing for a bad row. */
export const utilisationText = ({ utilisation, problem }: Checked): string =>
  problem ? "" : decimal((atMost(utilisation, 1) ? utilisation : Math.max(utilisation, 1.01)).toFixed(2));
