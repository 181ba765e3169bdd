/** Reads a workbook's project, and rewrites its list of calculations. */
import { contentsRows, extentIn, lapsesIn } from "../../src/project/contents";
import { pagedContents } from "../../src/project/projectSheet";
import { worstOf } from "../../src/project/solve";
import { projectIn, sourcesIn, type SheetView } from "../../src/project/views";
import type { Source } from "../../src/project/wiring";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { NAMED, STATE } from "../../src/workbook/draft";
import { address, area } from "../../src/workbook/model";
import { explained } from "./failure";
import { pulseOf } from "./pulse";
import { readViews, type More } from "./readViews";
import { tabs } from "./tabs";
import { entryOf, writeHeights } from "./writeSheet";
import { isWriting } from "./writing";

/** The names of the project sheets among these, whatever they have been renamed to. */
async function projectTabs(context: Excel.RequestContext, names: readonly string[]): Promise<string[]> {
  const marks = names.map((name) =>
    context.workbook.worksheets.getItem(name).names.getItemOrNullObject(NAMED.above),
  );
  await context.sync();
  return names.filter((_, i) => !marks[i].isNullObject);
}

export const projectTab = async (
  context: Excel.RequestContext,
  names: readonly string[],
): Promise<string | undefined> => (await projectTabs(context, names))[0];

export const allViews = async (context: Excel.RequestContext, more?: More): Promise<SheetView[]> =>
  readViews(context, await tabs(context), more);

export interface Survey {
  readonly sources: readonly Source[];
  /** Nothing where the workbook has no project sheet. */
  readonly project?: ReturnType<typeof lapsesIn> & { readonly verdict: string };
  /** What the project sheet says beside its verdict. */
  readonly reason?: string;
  /** Excel calculates only when it is asked to, so any value may be out of date. */
  readonly manual?: boolean;
  /** Resolves to whether the project's sheets, data or verdicts have changed since. It reads little. */
  readonly hasChanged?: () => Promise<boolean>;
}

/** It only reads. */
export const surveyed = (): Promise<Survey> =>
  Excel.run(async (context) => {
    // The pulse comes first. A change while the rest is read then differs from it, and the workbook is read again.
    const project = projectIn(await readViews(context, await projectTabs(context, await tabs(context))));
    // It has the project sheet down to the end of its list.
    const pulse =
      project && (await pulseOf(context, project.name, area(0, 0, extentIn(project)[1] + 1, STATE)));
    const application = context.workbook.application.load("calculationMode");
    const views = await allViews(context);
    const [sources, manual] = [sourcesIn(views), application.calculationMode === "Manual"];
    if (!project || !pulse || !projectIn(views)) return { sources, manual };
    const { top = 0, left = 0 } = project.place(NAMED.verdict) ?? {};
    const verdict = worstOf([`${pulse.values[top]?.[left]}`]);
    const reason = `${pulse.values[top]?.[left + 1] ?? ""}`;
    const hasChanged = async () => !isWriting() && pulse.hasChanged();
    return { sources, manual, project: { ...lapsesIn(views), verdict }, reason, hasChanged };
  });

/** Queues the new list. Returns how many calculations it has. */
function writeList({ workbook }: Excel.RequestContext, views: readonly SheetView[]): number {
  const project = projectIn(views);
  if (!project) throw new Refusal(t`This workbook has no project sheet.`);
  const [first, last] = extentIn(project);
  const room = (last - first + 1) / 2;
  if (!Number.isInteger(room) || project.place(NAMED.listed)?.left !== STATE)
    throw new Refusal(
      t`A row or a column has been added to the project's list, or removed from it. Undo that: each calculation has two rows.`,
    );
  const { entries, breaks } = pagedContents(views);
  if (entries.length > room)
    throw new Refusal(
      t`The workbook has ${entries.length} calculations, but the project's list has room for ${room}.`,
    );
  const target = workbook.worksheets.getItem(project.name);
  const rows = contentsRows(entries, first, room);
  target.getRange(area(first, 0, first + rows.length - 1, STATE)).formulas = rows.map(({ cells }) =>
    Array.from({ length: STATE + 1 }, (_, column) => entryOf(cells[column])),
  );
  target.getRange(address(first - 1, STATE)).formulas = [
    [entryOf({ style: "note", value: `${entries.length}` })],
  ];
  writeHeights(target, rows, first);
  target.horizontalPageBreaks.removePageBreaks();
  // The list starts a page with its gap, its title and its head, and so does what follows it.
  for (const row of [first - 3, ...breaks.map((within) => first + within), last + 1])
    target.horizontalPageBreaks.add(address(row, 0));
  return entries.length;
}

/** Resolves to what to tell the user. */
export async function refreshList(): Promise<string> {
  try {
    return await Excel.run(async (context) => {
      const views = await allViews(context);
      const count = writeList(context, views);
      const { deleted } = lapsesIn(views);
      await context.sync();
      const dropped =
        deleted.length > 0 ? ` ${t`Deleted, and no longer listed: ${deleted.join(", ")}.`}` : "";
      return t`Calculations in the list: ${count}.` + dropped;
    });
  } catch (error) {
    throw explained(error, t`The list may be out of date.`);
  }
}

/**
 * Lists a new sheet, and moves it behind the other calculations, so that its pages can be numbered. Resolves to what to tell the
 * user. A list that has lost a sheet is left to be refreshed: that loss must not turn to OK unseen.
 */
export async function joinList(context: Excel.RequestContext, name?: string): Promise<string | undefined> {
  try {
    const views = await allViews(context);
    const project = projectIn(views);
    if (!project) return undefined;
    const { deleted } = lapsesIn(views);
    if (deleted.length > 0) throw new Refusal(t`It still lists ${deleted.join(", ")}, which is deleted.`);
    const joining = views.find((view) => view.name === name && view.place(NAMED.pages));
    const order = views.filter((view) => view !== joining);
    if (joining) {
      const gap = order.findIndex((view, i) => i > order.indexOf(project) && !view.place(NAMED.pages));
      const position = gap < 0 ? order.length : gap;
      order.splice(position, 0, joining);
      context.workbook.worksheets.getItem(joining.name).position = position;
    }
    writeList(context, order);
    await context.sync();
    return name && t`The project lists it.`;
  } catch (error) {
    return `${t`The project's list was not refreshed, so its verdict leaves a sheet out.`} ${explained(error, "").message}`.trim();
  }
}
