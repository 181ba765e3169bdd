/** Hands a sheet to the user. The writers are the bulk of the pane, so they load when they are first needed. */
import { t } from "../../src/rules/kit/text";
import { save } from "../controls/save";
import type { Pane } from "../pane";
import { inWorker } from "../work/inWorker";
import type { Progress } from "../work/progress";
import type { Order } from "./form";

/** Inserts it in Excel, and elsewhere downloads it. Resolves to what to tell the user. */
export async function deliver(
  request: Order,
  { inExcel, settings }: Pane,
  progress: Progress,
): Promise<string> {
  if (inExcel)
    return (await import(/* webpackChunkName: "insert" */ "../excel/insertSheet")).insertSheet(
      request,
      settings.portable,
      progress,
    );
  const saved = save(
    request.schedule ? `${request.id} schedule` : request.id,
    "xlsx",
    await inWorker(progress, "workbook", [{ ...request, inputs: { ...request.start, ...request.inputs } }]),
  );
  return `${saved} ${t`It needs no add-in.`}`;
}

/** Inserts the selected row of a schedule as a calculation sheet. */
export async function openScheduleRow(pane: Pane, progress: Progress): Promise<string> {
  const { selectedMember } = await import(/* webpackChunkName: "selection" */ "../excel/selection");
  const { id, inputs, name } = await selectedMember();
  const project = [pane.settings.project, name].filter(Boolean).join(": ");
  return deliver({ id, inputs, part: name, identification: { ...pane.settings, project } }, pane, progress);
}
