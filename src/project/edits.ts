/** Finds what has been done to a saved sheet's rows and inputs. A sheet of an earlier release does not notice that itself. */
import type { Input, Working } from "../compiler/working";
import { t } from "../rules/kit/text";
import { NAMED } from "../workbook/draft";
import { editTexts } from "../workbook/layoutGuard";
import type { Area } from "../xlsx/package/cells";
import type { SheetView } from "./views";

type Placed = Input & Area;

/** The inputs of each table, by its row and its field. */
function tablesOf(inputs: readonly Placed[]): Placed[][][] {
  const tables = new Map<string, Placed[][]>();
  for (const input of inputs) {
    if (!input.cell) continue;
    const rows = tables.get(input.cell.rows) ?? [];
    (rows[input.cell.row] ??= []).push(input);
    tables.set(input.cell.rows, rows);
  }
  return [...tables.values()].map((rows) => rows.filter(Boolean));
}

/** How far each input of a table stands from that of the row before: one cell down, or one across. */
const stridesIn = (rows: readonly Placed[][]): (readonly [down: number, across: number])[] =>
  rows.slice(1).flatMap((row, i) =>
    row.flatMap(({ cell, top, left }) => {
      const before = rows[i].find((other) => other.cell?.field === cell?.field);
      return before ? [[top - before.top, left - before.left] as const] : [];
    }),
  );

/** Why the sheet's verdict cannot be trusted. Nothing where it is as it was laid out. */
export function editIn(view: SheetView, { inputs, steps }: Working): string | undefined {
  const said = editTexts();
  const names = [...inputs, ...steps].map(({ key }) => view.nameOf(key));
  const lost = [...names, NAMED.inputsOk, NAMED.verdict].find((name) => view.has(name) && !view.place(name));
  if (lost) return `${t`${lost} has lost its cell.`} ${said.deleted}`;

  const placed = inputs.flatMap((input): Placed[] => {
    const place = view.place(view.nameOf(input.key));
    return place ? [{ ...input, ...place }] : [];
  });
  const [end, remarks] = [view.place(NAMED.inputsOk), view.place(NAMED.problem)];
  if (!end || !remarks) return said.deleted;
  const cells = new Set(placed.map(({ top, left }) => `${top} ${left}`));
  const strides = tablesOf(placed).flatMap(stridesIn);
  if (
    cells.size < placed.length ||
    placed.some(({ cell, top, left }) => top >= end.top || (!cell && left !== end.left)) ||
    strides.some(([down, across]) => Math.min(down, across) !== 0)
  )
    return said.moved;
  if (strides.some(([down]) => down > 1)) return said.inserted;

  for (let row = Math.min(...placed.map(({ top }) => top)); row < end.top; row++)
    for (let column = 1; column < remarks.left; column++)
      if (typeof view.at(row, column).value === "number" && !cells.has(`${row} ${column}`)) return said.stray;
  const own = view.named(NAMED.layout)?.value;
  return (typeof own === "string" && own) || undefined;
}
