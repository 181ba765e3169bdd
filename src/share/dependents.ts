/** Finds the formulas that read a kept value, however indirectly. They calculate, but no longer follow all their inputs. */
import { tokensOf } from "../calls/parse";
import type { Book } from "../xlsx/package/book";
import { sizeOf } from "../xlsx/package/cells";
import type { Region } from "./references";
import { formulasOf, regionsOf } from "./storedFormulas";

export interface Dependent {
  readonly region: Region;
  /** The kept cells that it goes back to. */
  readonly origin: Region;
}

/** A range of up to so many cells is looked up by each of them. */
const SMALL = 64;

export const keyOf = ({ sheet, top, left }: Region): string => `${top} ${left} ${sheet}`;

function* cellsOf(region: Region): Generator<string> {
  for (let top = region.top; top <= region.bottom; top++)
    for (let left = region.left; left <= region.right; left++) yield keyOf({ ...region, top, left });
}

const overlap = (a: Region, b: Region): boolean =>
  a.sheet === b.sheet && a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** In the order of the sheets, and column by column. To be called before the sheets are edited. */
export function dependentsOf(book: Book, kept: readonly Region[]): Dependent[] {
  if (kept.length === 0) return [];
  const byCell = new Map<string, Region[]>();
  const byRange = new Map<string, { range: Region; readers: Region[] }>();
  for (const sheet of book.sheets)
    for (const { formula, place, region } of formulasOf(book, sheet))
      for (const range of tokensOf(formula).flatMap((token) => regionsOf(token, book, place))) {
        const [rows, columns] = sizeOf(range);
        const key = `${rows} ${columns} ${keyOf(range)}`;
        if (rows * columns > SMALL)
          (byRange.get(key) ?? byRange.set(key, { range, readers: [] }).get(key))?.readers.push(region);
        else
          for (const cell of cellsOf(range))
            (byCell.get(cell) ?? byCell.set(cell, []).get(cell))?.push(region);
      }

  const reached = new Map(kept.map((region) => [keyOf(region), { region, origin: region }]));
  const own = reached.size;
  // A Map's loop also visits what is added during it.
  for (const { region, origin } of reached.values()) {
    const reach = (reader: Region) => {
      if (!reached.has(keyOf(reader))) reached.set(keyOf(reader), { region: reader, origin });
    };
    for (const cell of cellsOf(region)) byCell.get(cell)?.forEach(reach);
    for (const [key, { range, readers }] of byRange)
      if (overlap(range, region) && byRange.delete(key)) readers.forEach(reach);
  }
  const order = (sheet: string) => book.sheetNames.indexOf(sheet);
  return [...reached.values()]
    .slice(own)
    .sort(
      ({ region: a }, { region: b }) => order(a.sheet) - order(b.sheet) || a.left - b.left || a.top - b.top,
    );
}

/** Makes one of each run down a column, named by what its first cell goes back to. */
export function inRuns(dependents: readonly Dependent[]): Dependent[] {
  const runs: Dependent[] = [];
  for (const { region, origin } of dependents) {
    const last = runs.at(-1);
    const { sheet, left, right, bottom } = last?.region ?? {};
    if (
      last &&
      sheet === region.sheet &&
      left === region.left &&
      right === region.right &&
      bottom === region.top - 1
    )
      runs[runs.length - 1] = { ...last, region: { ...last.region, bottom: region.bottom } };
    else runs.push({ region, origin });
  }
  return runs;
}
