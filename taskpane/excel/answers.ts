/** Has Excel calculate formulas, and tells in any of its languages which of them it is still waiting for. */
import { address, area } from "../../src/workbook/model";

/** What ERROR.TYPE gives for #GETTING_DATA, which is how a formula sees #BUSY!. */
const WAITING_TYPE = 8;

/** #NAME? ends in a question mark in every language. */
const SETTLED = /\?$|^#(VALUE|N\/A|NUM|REF|DIV|NULL|FIELD|CALC|SPILL|BLOCKED|CONNECT)/;

export interface Answer {
  readonly value: unknown;
  readonly waiting: boolean;
}

const namesErrors = (): boolean =>
  typeof Office !== "undefined" && Office.context?.requirements?.isSetSupported("ExcelApi", "1.16") === true;

/** Queues the formulas in the first column of a scratch sheet. Beside each is its kind of error, for an Excel that names none. */
export function ask(scratch: Excel.Worksheet, formulas: readonly string[]): Excel.Range {
  const range = scratch.getRange(area(0, 0, formulas.length - 1, 1));
  range.formulas = formulas.map((formula, row) => [formula, `=ERROR.TYPE(${address(row, 0)})`]);
  return range;
}

/** Queues their reading. The function that it returns is for after the sync. */
export function listen(range: Excel.Range): () => Answer[] {
  const named = namesErrors();
  range.load("values, valueTypes");
  if (named) range.load("valuesAsJson");
  return () =>
    range.values.map(([value, type], row) => {
      if (range.valueTypes[row][0] !== "Error") return { value, waiting: false };
      const { errorType } = named ? (range.valuesAsJson[row][0] as { errorType?: string }) : {};
      if (errorType) return { value, waiting: errorType === "Busy" || errorType === "GettingData" };
      return { value, waiting: typeof type === "number" ? type === WAITING_TYPE : !SETTLED.test(value) };
    });
}
