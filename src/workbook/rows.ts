/** Fits rows to their text and to pages. Neither Excel nor a preview does it for a file that they did not write. */
import type { Cell, Row } from "./model";
import { pixels, PRINTED_WIDTHS } from "./page";
import { STYLES, type Style } from "./styles";

/** The widths of Verdana's characters, in ems, rounded up. */
const WIDTHS: [characters: RegExp, width: number][] = [
  [/[ ijl.,·'|]/, 0.36],
  [/[ftrI;:()[\]/-]/, 0.45],
  [/[mwMW=+−<>≤≥≠√%◄]/, 0.9],
  [/\p{Lu}/u, 0.73],
];
const USUAL_WIDTH = 0.63;

const measured = new Map<string, number>();

function widthOf(character: string): number {
  const width =
    measured.get(character) ?? WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? USUAL_WIDTH;
  measured.set(character, width);
  return width;
}

/** Of a lowered or raised character. */
const SHIFTED = 0.68;

/** In points: one line of a symbol with its subscript, with room to spare and without. */
const [LEAST_HEIGHT, CLOSE_HEIGHT] = [14, 12.75];

type Sized = Omit<Cell, "formula">;

function lines(cell: Sized, column: number): number {
  const style: Style = STYLES[cell.style];
  if (!style.wrap) return 1;
  const columns = PRINTED_WIDTHS.slice(column, column + (cell.span ?? 1));
  const room = columns.reduce((sum, width) => sum + pixels(width), 0) - 6 - 9 * (style.indent ?? 0);
  const em = ((style.size * 4) / 3) * (style.bold ? 1.13 : 1);
  const words = [0];
  for (const { text, shift } of cell.runs ?? [{ text: cell.longest ?? String(cell.value ?? "") }]) {
    for (const character of text) {
      if (character === " ") words.push(0);
      else if (character === "\n") words.push(Infinity, 0);
      else words[words.length - 1] += widthOf(character) * em * (shift ? SHIFTED : 1);
    }
  }
  let [count, used] = [1, 0];
  for (const width of words) {
    if (width === Infinity) {
      [count, used] = [count + 1, 0];
      continue;
    }
    if (used > 0 && used + width > room) [count, used] = [count + 1, 0];
    count += Math.floor(width / room);
    used += (width % room) + WIDTHS[0][1] * em;
  }
  return count;
}

export function fittedRow<Held extends Sized>(
  cells: readonly (Held | undefined)[],
  least?: number,
  close = false,
): { cells: typeof cells; height: number } {
  if (least === 0) return { cells, height: 0 };
  const needed = cells.map((cell, column) =>
    cell ? lines(cell, column) * STYLES[cell.style].size * 1.3 + (close ? 0 : 2) : 0,
  );
  const usual = close ? CLOSE_HEIGHT : LEAST_HEIGHT;
  return { cells, height: Math.min(409, Math.max(least ?? usual, ...needed.map(Math.ceil))) };
}

/**
 * The rows that start a page. Each page is filled, as far as that leaves every heading with its rows.
 * @param tied the rows that stay on the page of the next one
 * @param repeated how many rows stand at the top of every page
 * @param page in points
 * @param forced rows that start a page in any case
 */
export function pageBreaks(
  rows: readonly Pick<Row, "height">[],
  tied: ReadonlySet<number>,
  repeated: number,
  page: number,
  forced: readonly number[] = [],
): number[] {
  const tops = [0];
  for (const { height } of rows) tops.push(tops[tops.length - 1] + height);
  const breaks: number[] = [];
  let [first, free] = [repeated, repeated];
  for (let row = repeated; row < rows.length; row++) {
    if (!tied.has(row - 1)) free = row;
    if (!forced.includes(row) && tops[repeated] + tops[row + 1] - tops[first] <= page) continue;
    first = free > first ? free : row;
    breaks.push(first);
  }
  return breaks;
}
