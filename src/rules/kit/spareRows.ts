/** A range that ends in this many blank rows is read without them. Fewer are more likely to be inputs that were forgotten. */
const SPARE_ROWS = 10;

export const SHEET_ROWS = 2 ** 20;

/**
 * How many rows of a function's ranges are worked.
 * @param used those up to the last that any of the ranges has a value in
 */
export function workedRows(rows: number, used: number): number {
  // A single result would be taken for every row of a formula around it. A whole column has its title there.
  return rows - used < SPARE_ROWS ? rows : Math.max(used, rows < SHEET_ROWS ? 2 : 1);
}
