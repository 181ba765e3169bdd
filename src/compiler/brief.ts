/** A template with `@prints` is brief: its sheet and its report show the steps that it lists, and the named columns of its tables. */
import { isSetAside } from "./method";
import type { Rule } from "./program";
import { goesWith, isInner, placesIn, type Grid, type Step, type Working } from "./working";

/** Where the analysis is a choice, the steps that go with it are the brief ones. */
export const isBrief = ({ brief, analysis }: Working, step: Step): boolean =>
  !!brief || goesWith(analysis, step);

/**
 * A step that is not brief is shown, unless it belongs to the method that is not chosen.
 * @param inputs as they have been read
 */
export function shownIn(
  { sheet }: Rule,
  working: Working,
  inputs: Readonly<Record<string, unknown>>,
): (key: string) => boolean {
  const places = placesIn(working.grids);
  const listed = new Set([
    ...(sheet?.prints ?? []),
    ...(sheet?.gives ?? []),
    ...(working.brief ? [] : working.results),
  ]);
  const shown = working.steps.filter(
    (step) =>
      !isSetAside(working, step, inputs) &&
      (!isBrief(working, step) || listed.has(step.key) || (places.has(step.key) && !isInner(step))),
  );
  const keys = new Set(shown.map(({ key }) => key));
  return (key) => keys.has(key);
}

export function withColumns(grid: Grid, wanted: (key: string) => boolean): Grid {
  const kept = grid.keys[0].flatMap((key, column) => (wanted(key) ? column : []));
  return {
    ...grid,
    columns: kept.map((column) => grid.columns[column]),
    keys: grid.keys.map((row) => kept.map((column) => row[column])),
    ranks: grid.ranks.flatMap((rank) => (kept.includes(rank) ? kept.indexOf(rank) : [])),
  };
}

/** Among the few steps that are shown, a symbol needs no number to tell it from its namesakes. */
export const unnumbered = (symbol: string): string => symbol.replace(/_\(\d+\)/g, "");
