import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { explained } from "./failure";

/** Writes a formula to a cell, or else to the selected one, if that is empty. Resolves to what to tell the user. */
export async function insertFormula(formula: string, at?: { sheet: string; cell: string }): Promise<string> {
  try {
    return await Excel.run(async (context) => {
      const { workbook } = context;
      const cell = at ? workbook.worksheets.getItem(at.sheet).getRange(at.cell) : workbook.getActiveCell();
      cell.load("address, formulas, values");
      await context.sync();
      // A cell of a spilled range has a value and no formula.
      if (cell.formulas[0][0] !== "" || cell.values[0][0] !== "") {
        throw new Refusal(
          at
            ? t`${cell.address} is not empty. Make room there, then try again.`
            : t`${cell.address} is not empty. Select an empty cell, then try again.`,
        );
      }
      cell.formulas = [[formula]];
      await context.sync();
      return t`Inserted in ${cell.address}.`;
    });
  } catch (error) {
    throw explained(error, t`Nothing was changed.`);
  }
}
