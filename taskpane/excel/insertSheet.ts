/** Inserts a calculation sheet. It may take values from other sheets, and joins the list of a project. */
import { projectIn } from "../../src/project/views";
import { t } from "../../src/rules/kit/text";
import type { Sheet } from "../../src/workbook/model";
import { pictureOf } from "../../src/workbook/picture";
import type { Order } from "../sheets/form";
import { inWorker } from "../work/inWorker";
import { partOf, UNWATCHED, type Progress } from "../work/progress";
import { finish, format, groundIn, sheetNames, unchanged, undone, write } from "./adding";
import { explained, told } from "./failure";
import { joinList, projectTab } from "./projectList";
import { readSnapshots } from "./readViews";
import { viewOf } from "./snapshot";
import { writing } from "./writing";

/** Resolves to what to tell the user. */
export async function insertSheet(order: Order, portable: boolean, progress = UNWATCHED): Promise<string> {
  try {
    return await writing((context) => insert(context, order, portable, progress));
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

async function insert(
  context: Excel.RequestContext,
  order: Order,
  portable: boolean,
  progress: Progress,
): Promise<string> {
  const names = await sheetNames(context, unchanged());
  const linked = Object.keys(order.links ?? {}).length > 0 || (await projectTab(context, names));
  const others = linked ? await readSnapshots(context, names) : [];
  const { site, tables, remarks } = await groundIn(context, names, portable);
  const sheets = await inWorker(partOf(progress, 0, 0.3), "orderedSheets", order, others, site);
  // While nothing has been written, should the site be out of reach.
  await pictureOf(sheets[0]);
  progress(0.3);
  await write(context, [...tables, ...sheets], partOf(progress, 0.3, 0.6));
  const unformatted = await format(context, [...sheets, ...tables], partOf(progress, 0.6, 1)).catch(
    async (error: unknown) => {
      throw await undone(
        context,
        [...tables, ...sheets].map(({ name }) => name),
        error,
      );
    },
  );
  const listed = projectIn(others.map(viewOf)) && (await joinList(context, sheets[0].name));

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
