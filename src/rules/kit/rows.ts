/** What a rule can do with rows besides `map`. Rows are numbered from 1. */

export const rowAt = <Row>(rows: readonly Row[], number: number): Row => rows[number - 1];

export const count = (rows: readonly unknown[]): number => rows.length;

/** Rows of rows, one after another. */
export const flat = <Row>(groups: readonly (readonly Row[])[]): Row[] => ([] as Row[]).concat(...groups);

/** 1, 2, … */
export function upTo(last: number): number[] {
  const numbers = [];
  for (let number = 1; number <= last; number++) numbers.push(number);
  return numbers;
}

/** As `map`, but each row also reads the result of the one before it, and the first reads `start`. */
export function carried<Row, Start, Result extends Start>(
  rows: readonly Row[],
  start: Start,
  work: (row: Row, before: Start) => Result,
): Result[] {
  let before = start;
  return rows.map((row) => (before = work(row, before)) as Result);
}

/** The same from the last row. */
export const carriedBack = <Row, Start, Result extends Start>(
  rows: readonly Row[],
  start: Start,
  work: (row: Row, after: Start) => Result,
): Result[] => carried([...rows].reverse(), start, work).reverse();

/** For a default in rows of inputs: it follows another field of its own row. The compiler reads it, and nothing calls it. */
export function like(field: string): never {
  throw new Error(`like("${field}") is a default of a template's rows`);
}

// The rest are for an analysis. Each is one formula over whole columns of a table.

export function sumOver<Row>(rows: readonly Row[], value: (row: Row) => number): number {
  let total = 0;
  for (let i = 0; i < rows.length; i++) total += value(rows[i]);
  return total;
}

export function maxOver<Row>(rows: readonly Row[], value: (row: Row) => number): number {
  let most = -Infinity;
  for (let i = 0; i < rows.length; i++) most = Math.max(most, value(rows[i]));
  return most;
}

/** There must be one. */
export const firstWhere = <Row>(rows: readonly Row[], test: (row: Row) => boolean): Row =>
  rows.find(test) as Row;

export const sorted = (numbers: readonly number[]): number[] => [...numbers].sort((a, b) => a - b);
