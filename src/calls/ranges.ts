/** Calls a rule for every element of its ranges. */
import type { Guarded } from "../rules/kit/guarded";
import { Refusal } from "../rules/kit/refusal";
import { SHEET_ROWS, workedRows } from "../rules/kit/spareRows";
import { keyName, t } from "../rules/kit/text";

type Matrix = readonly (readonly unknown[])[];

/** An argument as a range, though it be one value or omitted. */
export const matrixOf = (given: unknown): Matrix => (Array.isArray(given) ? given : [[given ?? undefined]]);

/** Up to its last row that has a value. Desktop Excel may fill the rest of a column with zeros. */
function usedRows(range: Matrix): number {
  let used = range.length;
  const zeros = used > SHEET_ROWS - 1000 && range[used - 1].includes(0);
  while (used > 0 && range[used - 1].every((cell) => cell === null || cell === "" || (zeros && cell === 0)))
    used--;
  return used;
}

/**
 * Single values, rows and columns are broadcast. A bad element is a Refusal in the result; shapes that do not
 * match are thrown as one.
 * @param given as Excel passes them: a 2-D array each, and null for one that is omitted
 * @param refused makes something else of a bad element
 */
export function overRanges(
  rule: Guarded,
  given: readonly unknown[],
  refused = (refusal: Refusal): unknown => refusal,
): unknown[][] {
  // Excel appends an invocation object after the declared arguments.
  const ranges = rule.parameters.map((_, i) => matrixOf(given[i]));
  const tallest = Math.max(...ranges.map(({ length }) => length));
  const rows = workedRows(tallest, Math.max(0, ...ranges.filter(({ length }) => length > 1).map(usedRows)));
  const columns = Math.max(...ranges.map((range) => range[0]?.length ?? 0));
  ranges.forEach((range, i) => {
    const [height, width] = [range.length, range[0]?.length ?? 0];
    if ((height === 1 || height >= rows) && (width === 1 || width === columns)) return;
    const { key } = rule.parameters[i];
    const size = (high: number, wide: number) => `${high} × ${wide}`;
    const found = t`${keyName(key)} is a range of ${size(height, width)} cells, but the other arguments make ${size(rows, columns)}`;
    throw new Refusal(t`${found}. Give ranges of one size, or one row, one column or one value.`, key);
  });

  // Plain loops, because this runs for every cell of a long range.
  const args = ranges.map((range) => range[0]?.[0]);
  const varying = ranges.flatMap((range, i) => (range.length > 1 || range[0]?.length > 1 ? i : []));
  // A refusal is dear, and a run of blanks or zeros has the same one.
  let repeated: unknown;
  const element = (row: number, column: number): unknown => {
    for (let k = 0; k < varying.length; k++) {
      const range = ranges[varying[k]];
      const cells = range[range.length === 1 ? 0 : row];
      const cell = cells[cells.length === 1 ? 0 : column];
      if (repeated && cell !== args[varying[k]]) repeated = undefined;
      args[varying[k]] = cell;
    }
    if (repeated) return repeated;
    try {
      return rule(...args);
    } catch (error) {
      if (error instanceof Refusal) return (repeated = refused(error));
      throw error;
    }
  };
  const results = new Array<unknown[]>(rows);
  for (let row = 0; row < rows; row++) {
    results[row] = [element(row, 0)];
    for (let column = 1; column < columns; column++) results[row].push(element(row, column));
  }
  return results;
}
