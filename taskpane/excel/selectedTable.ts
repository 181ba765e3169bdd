/** The table that the user has selected. */
import { MAX_COLS, MAX_ROWS } from "@borgar/fx/xlsx";
import { t } from "../../src/rules/kit/text";
import type { Grid } from "../../src/schedule/grid";
import { explained } from "./failure";
import { cellCount, locate, readCells, usedPart, type Located } from "./usedCells";

/** A single cell stands for its whole sheet. */
export async function selectedTable(): Promise<{ place: Located; grid: Grid }> {
  try {
    return await Excel.run(async (context) => {
      const selected = context.workbook.getSelectedRange().load("address");
      await context.sync();
      const chosen = locate(selected.address);
      const whole =
        cellCount(chosen) > 1 ? chosen : { ...chosen, top: 0, left: 0, bottom: MAX_ROWS, right: MAX_COLS };
      const place = await usedPart(context, whole);
      return { place, grid: await readCells(context, place) };
    });
  } catch (error) {
    throw explained(error, t`Nothing was changed.`);
  }
}
