import type { Rewrite } from "../../src/project/relink";
import { address } from "../../src/workbook/model";
import { entryOf, writeHeights } from "./writeSheet";

/** Queues changes to single cells of a sheet, in order. */
export function queueRewrites(
  { workbook }: Excel.RequestContext,
  sheet: string,
  rewrites: readonly Rewrite[],
): void {
  const target = workbook.worksheets.getItem(sheet);
  for (const { row, column, formula, value, format, height } of rewrites) {
    const cell = target.getRange(address(row, column));
    cell.formulas = [[entryOf({ style: "input", formula, value })]];
    if (format) cell.numberFormat = [[format]];
    if (height !== undefined) writeHeights(target, [{ height }], row);
  }
}
