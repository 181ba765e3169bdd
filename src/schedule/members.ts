/** A member may have several rows, one for each combination, with its name and section on the first alone. */
import { placesOf, type Header } from "./columns";
import { cellText, isBlank, isEmptyRow, type Grid } from "./grid";
import { isLoad, isSide } from "./meanings";
import type { Checked } from "./rows";

export interface Row {
  /** Its row in the table, from 1. */
  readonly line: number;
  /** With those that it takes from its member's first row. */
  readonly cells: readonly unknown[];
  /** Its member's. Empty where it has none. */
  readonly name: string;
}

/** The rows to check. A blank is filled only from the first row of the same member, and a force never is. */
export function memberRows(grid: Grid, { body, columns, member }: Header): Row[] {
  const loads = placesOf(columns, isLoad);
  const duration = placesOf(columns, ({ key }) => key === "load_duration");
  const own = placesOf(columns, () => true).filter(
    (index) => !loads.includes(index) && !duration.includes(index),
  );
  const sides = placesOf(columns, isSide);
  // A row that repeats the section, or else any input, is meant to be whole.
  const telling = sides.length > 0 ? sides : own;
  // Robot's first column is "Bar/Node/Case".
  const nameIn = (cells: readonly unknown[]) => {
    const text = member ? cellText(cells[member.index]).trim() : "";
    return member?.name.includes("/") ? text.split("/")[0].trim() : text;
  };
  const blankAt = (cells: readonly unknown[], at: readonly number[]) =>
    at.filter((index) => isBlank(cells[index])).length;

  const rows: Row[] = [];
  const firsts = new Map<string, Row>();
  const further = new Map<Row, Row>();
  let current: Row | undefined;
  for (let i = body; i < grid.length; i++) {
    const cells = grid[i];
    if (isEmptyRow(cells)) {
      current = undefined;
      continue;
    }
    const row = { line: i + 1, cells, name: nameIn(cells) };
    const first = row.name ? firsts.get(row.name) : current;
    const continues =
      first !== undefined &&
      blankAt(cells, loads) < loads.length &&
      (blankAt(cells, own) === 0 || blankAt(cells, telling) === telling.length) &&
      own.every((index) => isBlank(cells[index]) || cells[index] === first.cells[index]);
    if (continues) further.set(row, first);
    else if (row.name) firsts.set(row.name, row);
    current = continues ? first : row.name ? row : undefined;
    rows.push(row);
  }
  if (further.size === 0) return rows;

  // A duration that any further row gives belongs to the combination, and not to the member.
  const once = [...further.keys()].every(({ cells }) => blankAt(cells, duration) === duration.length);
  const shared = [...own, ...(once ? duration : []), member?.index as number];
  const continued = new Set(further.values());
  const isHeading = ({ cells }: Row) => cells.every((cell, index) => isBlank(cell) || shared.includes(index));
  return rows.flatMap((row) => {
    const first = further.get(row);
    if (!first) return continued.has(row) && isHeading(row) ? [] : [row];
    const cells = [...row.cells];
    for (const index of shared) if (isBlank(cells[index])) cells[index] = first.cells[index];
    return [{ ...row, cells, name: first.name }];
  });
}

const GRAVITY = ["OK", "FAIL", "CHECK INPUT"];

/** The worst first. */
export const byGravity = (a: Checked, b: Checked): number =>
  GRAVITY.indexOf(b.verdict) - GRAVITY.indexOf(a.verdict) || b.utilisation - a.utilisation;

/** For each member that has a name, its rows and the worst of them. Nothing where no member has several. */
export function worstRows<Found extends Row & Checked>(
  rows: readonly Found[],
): Map<string, { worst: Found; count: number }> {
  const members = new Map<string, { worst: Found; count: number }>();
  let several = false;
  for (const row of rows) {
    if (!row.name) continue;
    const member = members.get(row.name) ?? { worst: row, count: 0 };
    if (byGravity(row, member.worst) < 0) member.worst = row;
    if (++member.count > 1) several = true;
    members.set(row.name, member);
  }
  return several ? members : new Map();
}
