/** Hands a sheet to the user. The writers are the bulk of the pane, so they load when they are first needed. */
import { t } from "../../src/rules/kit/text";
import { save } from "../controls/save";
import type { Pane } from "../pane";
import type { Order } from "./form";

/** Inserts it in Excel, and elsewhere downloads it. Resolves to what to tell the user. */
export async function deliver(request: Order, { inExcel, settings }: Pane): Promise<string> {
  if (inExcel)
    return (await import(/* webpackChunkName: "insert" */ "../excel/insertSheet")).insertSheet(
      request,
      settings.portable,
    );
  const { portableWorkbook } = await import(/* webpackChunkName: "download" */ "../../src/xlsx/portable");
  const saved = save(
    request.schedule ? `${request.id} schedule` : request.id,
    "xlsx",
    await portableWorkbook([{ ...request, inputs: { ...request.start, ...request.inputs } }]),
  );
  return `${saved} ${t`It needs no add-in.`}`;
}

/** Inserts the selected row of a schedule as a calculation sheet. */
export async function openScheduleRow(pane: Pane): Promise<string> {
  const { selectedMember } = await import(/* webpackChunkName: "selection" */ "../excel/selection");
  const { id, inputs, name } = await selectedMember();
  const project = [pane.settings.project, name].filter(Boolean).join(": ");
  return deliver({ id, inputs, part: name, identification: { ...pane.settings, project } }, pane);
}
