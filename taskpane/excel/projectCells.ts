/** Lets a formula of the pane's follow the project's values. */
import type { Link } from "../../src/checking/links";
import { excelLiteral } from "../../src/compiler/excel";
import { projectIn, wiresOf } from "../../src/project/views";
import { mappingText, type Pair } from "../../src/schedule/mapping";
import { allViews } from "./projectList";

/** The reference that each input takes its value from. There is none without a project. */
export async function projectCells(links: Readonly<Record<string, Link>>): Promise<Map<string, string>> {
  const views = Object.keys(links).length > 0 ? await Excel.run(allViews) : [];
  const wires = projectIn(views) ? [...wiresOf(links, views)] : [];
  return new Map(wires.map(([key, { cell }]) => [key, cell]));
}

/** A mapping for CHECK, with references in place of the values that have one. A basis may be a text of own values. */
export function mappingFormula(pairs: readonly Pair[], cells: ReadonlyMap<string, string>): string {
  const typed = pairs.filter(([key]) => !cells.has(key));
  const taken = pairs
    .filter(([key]) => cells.has(key))
    .map(([key], i) => {
      const start = `${i + typed.length > 0 ? "; " : ""}${key}=`;
      return key === "basis"
        ? `${excelLiteral(start)}&CHAR(34)&SUBSTITUTE(${cells.get(key)},CHAR(34),CHAR(34)&CHAR(34))&CHAR(34)`
        : `${excelLiteral(start)}&${cells.get(key)}`;
    });
  return [...(typed.length > 0 ? [excelLiteral(mappingText(typed))] : []), ...taken].join("&");
}
