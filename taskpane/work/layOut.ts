/** The jobs that lay sheets out for a workbook. */
import { templateRule } from "../../src/checking/catalogue";
import { refuseAny, type Project } from "../../src/project/model";
import { projectSheets, requestFor, type Layout } from "../../src/project/projectSheets";
import { solve, type Solved } from "../../src/project/solve";
import { projectIn, sourcesIn, type SheetView } from "../../src/project/views";
import { completed, wire } from "../../src/project/wiring";
import type { SheetRequest } from "../../src/workbook/calculationSheet";
import { dataSheet } from "../../src/workbook/dataSheet";
import type { Sheet } from "../../src/workbook/model";
import { templateSheets } from "../../src/workbook/templateSheets";
import { viewOf, type Snapshot } from "../excel/snapshot";
import type { Order } from "../sheets/form";

/** The workbook that the sheets go into. */
export interface Site {
  /** The names of its sheets. */
  readonly taken: readonly string[];
  /** The name of the data sheet. */
  readonly tables: string;
  /** Nothing, for the portable form. */
  readonly namespace?: string;
}

/** With the values that the other sheets give now. Refuses a link that no longer holds. */
function requestOf(order: Order, views: readonly SheetView[]): SheetRequest {
  const { id, inputs = {}, links = {}, start = {}, part, schedule } = order;
  const inProject = !!projectIn(views);
  const calculation = completed(
    { name: order.sheetName ?? id, template: id, part, inputs, links },
    start,
    inProject,
  );
  if (Object.keys(calculation.links).length === 0 && !inProject)
    return { ...order, inputs: calculation.inputs };
  const { given, outcome } = wire(calculation, sourcesIn(views));
  refuseAny([...new Set(outcome.problems.map(({ message }) => message))]);
  if (schedule) return { ...order, inputs: given };
  // Which of them later sheets will take is not known.
  const passed = inProject ? templateRule(id).sheet.passes : [];
  return { ...order, ...requestFor({ ...calculation, given }, views), passed };
}

export const orderedSheets = (
  order: Order,
  others: readonly Snapshot[],
  { taken, tables, namespace }: Site,
): Sheet[] => templateSheets(requestOf(order, others.map(viewOf)), taken, dataSheet(tables), namespace);

/** One whose mistakes have been looked for, so that it needs no places for them. */
export type SoundProject = Omit<Project, "placeOf">;

const solved = (project: SoundProject): Solved => solve({ ...project, placeOf: (sheet) => sheet });

export const projectLayout = (project: SoundProject, { taken, tables, namespace }: Site): Layout =>
  projectSheets(solved(project), taken, dataSheet(tables), namespace);

export const projectFile = async (project: SoundProject): Promise<Uint8Array> =>
  (await import(/* webpackChunkName: "download" */ "../../src/project/projectWorkbook")).projectWorkbook(
    solved(project),
  );
