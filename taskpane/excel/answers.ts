/** Has Excel calculate formulas, and tells in any of its languages which of them it is still waiting for. */
import { address, area } from "../../src/workbook/model";

/** What ERROR.TYPE gives for #GETTING_DATA, which is how a formula sees #BUSY!. */
const WAITING_TYPE = 8;

/** For where ERROR.TYPE is itself kept waiting. #NAME? ends in a question mark in every language. */
const SETTLED = /\?$|^#(VALUE|N\/A|NUM|REF|DIV|NULL|FIELD|CALC|SPILL|BLOCKED|CONNECT)/;

export interface Answer {
  readonly value: unknown;
  readonly waiting: boolean;
}

/** Queues the formulas in the first column of a scratch sheet. Beside each is its kind of error, as a number. */
export function ask(scratch: Excel.Worksheet, formulas: readonly string[]): Excel.Range {
  const range = scratch.getRange(area(0, 0, formulas.length - 1, 1));
  range.formulas = formulas.map((formula, row) => [formula, `=ERROR.TYPE(${address(row, 0)})`]);
  return range;
}

/** Queues their reading. The function that it returns is for after the sync. */
export function listen(range: Excel.Range): () => Answer[] {
  range.load("values, valueTypes");
  return () =>
    range.values.map(([value, type], row) => ({
      value,
      waiting:
        range.valueTypes[row][0] === "Error" &&
        (typeof type === "number" ? type === WAITING_TYPE : !SETTLED.test(value)),
    }));
}
