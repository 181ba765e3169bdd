/** Fits rows to their text and to pages. Neither Excel nor a preview does it for a file that they did not write. */
import type { Cell, Row } from "./model";
import { pixels, PRINTED_WIDTHS } from "./page";
import { STYLES, type Style } from "./styles";

/** The mean width of a character of Verdana, in pixels per point of size, rounded up. */
const CHARACTER = 0.74;

/** In points: one line of a symbol with its subscript. */
const LEAST_HEIGHT = 14;

function lines(cell: Cell, column: number): number {
  const style: Style = STYLES[cell.style];
  if (!style.wrap) return 1;
  const columns = PRINTED_WIDTHS.slice(column, column + (cell.span ?? 1));
  const room = columns.reduce((sum, width) => sum + pixels(width), 0) - 6 - 9 * (style.indent ?? 0);
  // A lowered or raised character takes about three quarters of the room.
  const runs = cell.runs ?? [{ text: cell.longest ?? String(cell.value ?? "") }];
  const text = runs
    .map(({ text, shift }) => (shift ? "x".repeat(Math.ceil(0.75 * text.length)) : text))
    .join("");
  const character = style.size * CHARACTER * (style.bold ? 1.13 : 1);
  let [count, used] = [1, 0];
  for (const word of text.split(" ")) {
    const width = word.length * character;
    if (used > 0 && used + width > room) [count, used] = [count + 1, 0];
    count += Math.floor(width / room);
    used += (width % room) + character / 2;
  }
  return count;
}

export function fittedRow(cells: readonly (Cell | undefined)[], least = LEAST_HEIGHT): Row {
  const needed = cells.map((cell, column) =>
    cell ? lines(cell, column) * STYLES[cell.style].size * 1.3 + 2 : 0,
  );
  return { cells, height: Math.min(409, Math.max(least, ...needed.map(Math.ceil))) };
}

/**
 * The rows that start a page. Each page is filled, as far as that leaves every heading with its rows.
 * @param tied the rows that stay on the page of the next one
 * @param repeated how many rows stand at the top of every page
 * @param page in points
 */
export function pageBreaks(
  rows: readonly Row[],
  tied: ReadonlySet<number>,
  repeated: number,
  page: number,
): number[] {
  const heightOf = (from: number, to: number) =>
    rows.slice(from, to).reduce((sum, { height }) => sum + height, 0);
  const breaks: number[] = [];
  let [top, free] = [repeated, repeated];
  for (let row = repeated; row < rows.length; row++) {
    if (!tied.has(row - 1)) free = row;
    if (heightOf(0, repeated) + heightOf(top, row + 1) > page) breaks.push((top = free > top ? free : row));
  }
  return breaks;
}
