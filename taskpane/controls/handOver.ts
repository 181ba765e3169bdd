/** Gives the user a workbook. In Excel it is opened, because a pane's download may do nothing and cannot tell. */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { save } from "./save";

/** Resolves to what to tell the user. */
export async function handOver(
  name: string,
  ending: "xlsx" | "xlsm",
  file: Uint8Array,
  inExcel: boolean,
): Promise<string> {
  if (!inExcel) return save(name, ending, file);
  const { openAsWorkbook } = await import(/* webpackChunkName: "file" */ "../excel/workbookFile");
  try {
    await openAsWorkbook(file);
    return t`It is open as a new workbook. Save it from there as .${ending}.`;
  } catch (error) {
    const page = location.origin + location.pathname;
    throw new Refusal(
      t`Excel did not open it: ${(error as Error).message} Open ${page} in your browser and download it there, or use the ec5 command.`,
    );
  }
}
