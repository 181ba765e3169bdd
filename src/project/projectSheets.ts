/** Lays a whole project out, and a calculation that joins one. */
import type { Link } from "../checking/links";
import { PROJECT } from "../compiler/program";
import { advance } from "../rules/kit/progress";
import type { SheetRequest } from "../workbook/calculationSheet";
import type { Data } from "../workbook/dataSheet";
import { NAMED } from "../workbook/draft";
import type { Sheet } from "../workbook/model";
import { freeSheetName, same } from "../workbook/names";
import { templateSheets } from "../workbook/templateSheets";
import type { Entry } from "./contents";
import { refuseAny } from "./model";
import { pagedContents, projectSheet } from "./projectSheet";
import { problemsOf, type Solved, type Worked } from "./solve";
import { projectIn, SheetView, wiresOf } from "./views";

/** What lays a calculation out among these sheets. Its links must have been found good. */
export function requestFor(
  { name, template, part, given, links }: Pick<Worked, "name" | "template" | "part" | "given" | "links">,
  views: readonly SheetView[],
): SheetRequest {
  const request = { id: template, sheetName: name, inputs: given, wires: wiresOf(links, views) };
  const project = projectIn(views);
  if (!project) return request;
  const lines = [NAMED.project, NAMED.author, NAMED.checker, NAMED.date, NAMED.issue];
  const identification = Object.fromEntries(lines.map((line) => [line, project.text(line)]));
  const cells = Object.fromEntries(lines.map((line) => [line, project.reference(line)]));
  return {
    ...request,
    identification,
    within: { part: part ?? "", revision: identification[NAMED.issue], cells },
  };
}

export interface Layout {
  /** The project sheet with its own basis, and then each calculation with the sheets that serve it. */
  readonly groups: readonly (readonly Sheet[])[];
  /** As they stand in a file: what the contents list, the other printed sheets, the tables and the analyses. */
  readonly inOrder: readonly Sheet[];
}

/**
 * Refuses bad input, so that no workbook starts out wrong.
 * @param taken the names of the workbook's other sheets
 */
export function projectSheets(
  solved: Solved,
  taken: readonly string[],
  data: Data,
  namespace?: string,
): Layout {
  refuseAny(problemsOf(solved));
  const { project, calculations } = solved;
  const used = [...taken, PROJECT, data.sheet.name];
  const names = new Map([[PROJECT, PROJECT]]);
  for (const { name } of calculations) {
    names.set(name.toLowerCase(), freeSheetName(name, used));
    used.push(names.get(name.toLowerCase()) as string);
  }
  const renamed = ({ sheet, key }: Link) => ({ sheet: names.get(sheet.toLowerCase()) as string, key });
  const allLinks = calculations.flatMap(({ links }) => Object.values(links));

  const front = (entries: readonly Entry[]) =>
    projectSheet(project.cover, solved.data, entries, [...taken, ...names.values()], data);
  const bare = front([]);
  used.push(...bare.map(({ name }) => name));
  const views = [SheetView.of(bare[0])];
  const made = new Map<string, Sheet[]>();
  for (const calculation of calculations) {
    advance(made.size / calculations.length);
    const name = names.get(calculation.name.toLowerCase()) as string;
    const links = Object.fromEntries(
      Object.entries(calculation.links).map(([key, link]) => [key, renamed(link)]),
    );
    const passed = allLinks.filter(({ sheet }) => same(sheet, calculation.name)).map(({ key }) => key);
    const request = { ...requestFor({ ...calculation, name, links }, views), passed };
    const sheets = templateSheets(
      request,
      used.filter((other) => other !== name),
      data,
      namespace,
    );
    used.push(...sheets.slice(1).map((sheet) => sheet.name));
    views.push(SheetView.of(sheets[0]));
    made.set(calculation.name, sheets);
  }

  const listed = project.calculations.map(({ name }) => made.get(name) as Sheet[]);
  const ordered = [views[0], ...listed.map(([sheet]) => SheetView.of(sheet))];
  const groups = [front(pagedContents(ordered).entries), ...listed];
  const serving = groups.flatMap((sheets) => sheets.slice(1));
  return {
    groups,
    inOrder: [
      ...groups.map(([sheet]) => sheet),
      ...serving.filter(({ aside }) => !aside),
      data.sheet,
      ...serving.filter(({ aside }) => aside),
    ],
  };
}
