/** A template's diagrams, as the cells of its analysis that they plot and as numbers. */
import { evaluate } from "../compiler/evaluate";
import { pathsIn } from "../compiler/held";
import type { Analysis } from "../compiler/working";
import { DIAGRAMS } from "../generated/diagrams";
import { ANALYSES } from "../generated/functions";
import { t } from "../rules/kit/text";
import type { Diagram } from "../sketch/diagrams";
import { templateRule, workingOf } from "./catalogue";
import type { Outcome } from "./check";

/** In the language in use. */
const diagramsOf = <Values>(id: string, along: (path: string) => Values): Diagram<Values>[] =>
  DIAGRAMS[id].map((diagram) => ({
    ...diagram,
    title: t(diagram.title),
    lines: diagram.lines.map(({ name, x, y, pen }) => ({ name: t(name), x: along(x), y: along(y), pen })),
  }));

/** @param cellsOf some steps of the analysis */
export function chartedCells<Cells>(
  id: string,
  { gives }: Analysis,
  cellsOf: (keys: string[]) => Cells,
): Diagram<Cells>[] {
  const paths = pathsIn(gives).map(([key, path]) => [
    key,
    path.filter((name) => !/^\d/.test(name)).join("."),
  ]);
  return diagramsOf(id, (wanted) => cellsOf(paths.flatMap(([key, path]) => (path === wanted ? key : []))));
}

const numbersAlong = (found: unknown, [name, ...rest]: readonly string[]): number[] =>
  Array.isArray(found)
    ? found.flatMap((row) => numbersAlong(row, [name, ...rest]))
    : name
      ? numbersAlong((found as Record<string, unknown>)[name], rest)
      : [Number(found)];

/** None, where no analysis is made or the input is bad. */
export function plotsOf({ id, inputs, problems }: Outcome): Diagram<number[]>[] {
  if (problems.length > 0 || !Object.hasOwn(DIAGRAMS, id)) return [];
  const { analysed } = evaluate(workingOf(templateRule(id)), inputs, ANALYSES);
  return analysed ? diagramsOf(id, (path) => numbersAlong(analysed, path.split("."))) : [];
}
