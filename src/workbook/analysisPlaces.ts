/** Where the steps of an analysis stand: in tables on a worksheet of their own, or along one row of a schedule. */
import type { Spaced } from "../compiler/excel";
import type { Expr } from "../compiler/program";
import { keysReadBy, placesIn, type Analysis, type Grid, type Step } from "../compiler/working";
import { address, area } from "./model";

/** The single steps and the tables, in the order in which they are worked. */
export function blocksOf({ steps, grids }: Analysis): (Step | Grid)[] {
  const [places, seen] = [placesIn(grids), new Set<Grid>()];
  return steps.flatMap((step): (Step | Grid)[] => {
    const grid = places.get(step.key)?.grid;
    return !grid ? [step] : seen.has(grid) ? [] : (seen.add(grid), [grid]);
  });
}

/** The keys of the steps that lead to what the sheet reads, by whole columns. The others only draw its diagrams. */
function leadingToResults({ taken, grids }: Analysis, steps: ReadonlyMap<string, Step>): Set<string> {
  const [places, needed] = [placesIn(grids), new Set<string>()];
  const need = (key: string) => {
    if (needed.has(key)) return;
    const place = places.get(key);
    for (const cell of place?.grid.keys.map((row) => row[place.column]) ?? [key]) needed.add(cell);
  };
  for (const [key] of taken) need(key);
  for (const key of needed) {
    const step = steps.get(key);
    if (step) keysReadBy(step).forEach(need);
  }
  return needed;
}

/** Each column of a table in one piece, so that it is a range of a row. A row has 16,384 cells, and no diagrams. */
export function inOneRow(analysis: Analysis): Step[] {
  const steps = new Map(analysis.steps.map((step) => [step.key, step]));
  const needed = leadingToResults(analysis, steps);
  const all = blocksOf(analysis).flatMap((block) =>
    "keys" in block
      ? block.columns.flatMap((_, column) => block.keys.map((row) => steps.get(row[column]) as Step))
      : block,
  );
  return all.filter(({ key }) => needed.has(key));
}

export class AnalysisPlaces {
  private readonly spots = new Map<string, [row: number, column: number]>();
  private readonly ranges = new Map<Expr, Spaced | undefined>();

  /** @param absolute whether a range stays as it is when its formula is copied */
  constructor(private readonly absolute: boolean) {}

  put(key: string, row: number, column: number): void {
    this.spots.set(key, [row, column]);
  }

  address(key: string, absolute = false): string | undefined {
    const spot = this.spots.get(key);
    return spot && address(...spot, absolute);
  }

  /** Nothing, unless the cells follow one another evenly, down or across. */
  rangeOf(keys: readonly string[]): Spaced | undefined {
    const spots = keys.map((key) => this.spots.get(key)).filter((spot) => spot !== undefined);
    if (spots.length < keys.length) return undefined;
    const [[top, left], [bottom, right]] = [spots[0], spots[spots.length - 1]];
    const [down, across] = [(bottom - top) / (keys.length - 1), (right - left) / (keys.length - 1)];
    const even = spots.every(([row, column], i) => row === top + i * down && column === left + i * across);
    const inLine = Math.min(down, across) === 0 && down + across > 0;
    return even && inLine
      ? { range: area(top, left, bottom, right, this.absolute), stride: down + across }
      : undefined;
  }

  /** The same for a column of an expression. */
  range(column: Expr): Spaced | undefined {
    if (column.kind === "op" && !this.ranges.has(column))
      this.ranges.set(column, this.rangeOf(column.args.map((cell) => (cell.kind === "ref" ? cell.key : ""))));
    return this.ranges.get(column);
  }
}
