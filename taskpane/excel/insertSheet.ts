/** Inserts a calculation sheet. It may take values from other sheets, and joins the list of a project. */
import { templateRule } from "../../src/checking/catalogue";
import { refuseAny } from "../../src/project/model";
import { requestFor } from "../../src/project/projectSheets";
import { projectIn, sourcesIn, type SheetView } from "../../src/project/views";
import { completed, wire } from "../../src/project/wiring";
import { t } from "../../src/rules/kit/text";
import type { SheetRequest } from "../../src/workbook/calculationSheet";
import type { Sheet } from "../../src/workbook/model";
import { templateSheets } from "../../src/workbook/templateSheets";
import type { Order } from "../sheets/form";
import { finish, format, groundIn, sheetNames, unchanged, write } from "./adding";
import { explained, told } from "./failure";
import { joinList, projectTab } from "./projectList";
import { readViews } from "./readViews";
import { writing } from "./writing";

/** Resolves to what to tell the user. */
export async function insertSheet(order: Order, portable: boolean): Promise<string> {
  try {
    return await writing((context) => insert(context, order, portable));
  } catch (error) {
    throw explained(error, unchanged());
  }
}

/** The same for a sheet that needs no tables of ours. */
export async function insertOne(make: (taken: readonly string[]) => Sheet, remark: string): Promise<string> {
  try {
    return await writing(async (context) => {
      const names = await sheetNames(context, unchanged());
      const inProject = !!(await projectTab(context, names));
      const sheet = make(names);
      await write(context, [sheet]);
      const unformatted = await format(context, [sheet]);
      const listed = inProject && (await joinList(context, sheet.name));
      return told([
        t`Inserted the sheet “${sheet.name}”.`,
        remark,
        unformatted,
        listed,
        await finish(context, [sheet]),
      ]);
    });
  } catch (error) {
    throw explained(error, unchanged());
  }
}

/** With the values that the other sheets give now. Refuses a link that no longer holds. */
function requestOf(order: Order, views: readonly SheetView[]): SheetRequest {
  const { id, inputs = {}, links = {}, start = {}, part, schedule } = order;
  const inProject = !!projectIn(views);
  const calculation = completed({ name: id, template: id, part, inputs, links }, start, inProject);
  if (Object.keys(calculation.links).length === 0 && !inProject)
    return { ...order, inputs: calculation.inputs };
  const { given, outcome } = wire(calculation, sourcesIn(views));
  refuseAny([...new Set(outcome.problems.map(({ message }) => message))]);
  if (schedule) return { ...order, inputs: given };
  // Which of them later sheets will take is not known.
  const passed = inProject ? templateRule(id).sheet.passes : [];
  return { ...order, ...requestFor({ ...calculation, given }, views), passed };
}

async function insert(context: Excel.RequestContext, order: Order, portable: boolean): Promise<string> {
  const names = await sheetNames(context, unchanged());
  const linked = Object.keys(order.links ?? {}).length > 0 || (await projectTab(context, names));
  const views = linked ? await readViews(context, names) : [];
  const request = requestOf(order, views);
  const { data, tables, namespace, strayScratch, remarks } = await groundIn(context, names, portable);
  const sheets = templateSheets(request, names, data, namespace);
  // While nothing has been written, should the site be out of reach.
  await sheets[0].picture?.load();
  await write(context, [...tables, ...sheets], strayScratch);
  const unformatted = await format(context, [...sheets, ...tables]);
  const listed = projectIn(views) && (await joinList(context, sheets[0].name));

  const own = sheets.filter((sheet) => sheet.own).map(({ name }) => `“${name}”`);
  return told([
    sheets.length === 1 + own.length
      ? t`Inserted the sheet “${sheets[0].name}”.`
      : sheets[1].aside
        ? t`Inserted the sheet “${sheets[0].name}” and its analysis “${sheets[1].name}”. Keep the two together.`
        : t`Inserted the sheet “${sheets[0].name}” and its table “${sheets[1].name}”.`,
    own.length > 0 && t`It reads your own values from ${own.join(", ")}.`,
    unformatted,
    ...remarks,
    listed,
    await finish(context, sheets),
  ]);
}
