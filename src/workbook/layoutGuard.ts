/**
 * How a sheet notices that its rows have been sorted, copied, inserted or deleted, or that an input has been cut away. An absolute
 * reference follows a cell that is moved, and stays behind when a formula is copied.
 */
import { excelLiteral } from "../compiler/excel";
import type { Step } from "../compiler/working";
import { t } from "../rules/kit/text";
import { CLAUSE, NAMED, REMARK, SYMBOL, type Draft } from "./draft";
import { address, area } from "./model";

export type Rows = readonly [first: number, last: number];

/** What is said of each kind of edit, on the sheet and by whatever reads it. */
export const editTexts = () => ({
  moved: t`A row or an input has been moved, or copied over another. Undo that: copy yellow cells only, and never cut them.`,
  deleted: t`A row or a formula of this sheet has been deleted. Undo that, or insert the sheet again.`,
  inserted: t`A row has been inserted in a table of inputs, and is not read. Delete it, and fill in a row that is free.`,
  stray: t`A number among the inputs is not read. Move it to a yellow cell, or away from the inputs.`,
});

const unlessMoved = (tests: readonly string[], remark: string): string =>
  `IF(IFERROR(AND(${tests}),FALSE),${remark},${excelLiteral(`${editTexts().moved} `)})`;

/** The remark of a row that must stay where it is. */
export const stayingRemark = (row: number): string =>
  unlessMoved([`ROW(${address(row, 0, true)})=ROW()`], '""');

/**
 * The remark of a row of inputs, while each is in its own cell.
 * @param above any row, to compare columns with
 */
export function placedRemark(draft: Draft, keys: readonly string[], above: number, remark: string): string {
  const tests = keys.flatMap((key) => {
    const [cell, [, column]] = [draft.address(key, true), draft.place(key)];
    return [`ROW(${cell})=ROW()`, `COLUMN(${cell})=COLUMN(${address(above, column, true)})`];
  });
  return unlessMoved(tests, remark);
}

export interface Layout {
  /** The template's, unless it is the project sheet. */
  readonly id?: string;
  /** Blocks in which no row with a remark may be lost. */
  readonly remarked: readonly Rows[];
  /** Each table of inputs, from its head to the row after it. */
  readonly tables: readonly Rows[];
  /** The block of the inputs, and the keys of the cells in it that may hold a number. */
  readonly inputs: Rows;
  readonly keys: readonly string[];
  readonly steps: readonly Step[];
}

/** Of a function in Excel. */
const MOST_ARGUMENTS = 255;

/** Empty text, or what has been done to the sheet. For a draft that is laid out. */
export function layoutRemark(draft: Draft, { id, remarked, tables, inputs, keys, steps }: Layout): string {
  const block = ([first, last]: Rows, left: number, right = left) => area(first, left, last, right, true);
  const kept = (rows: Rows, left: number, right = left) =>
    `COUNTA(${block(rows, left, right)})<${draft.filled(rows, left, right)}`;
  const worked = steps.map(({ key }) => draft.place(key)[0]);
  const deleted = [
    ...(id === undefined ? [] : [`${draft.address(NAMED.template, true)}<>${excelLiteral(id)}`]),
    ...remarked.map((rows) => kept(rows, REMARK)),
    kept([Math.min(...worked), Math.max(...worked)], SYMBOL, CLAUSE),
  ];
  const inserted = tables.map((rows) => `ROWS(${block(rows, 0)})>${rows[1] - rows[0] + 1}`);
  const cells = keys.map((key) => draft.address(key, true));
  const read = Array.from(
    { length: Math.ceil(cells.length / MOST_ARGUMENTS) },
    (_, i) => `COUNT(${cells.slice(i * MOST_ARGUMENTS, (i + 1) * MOST_ARGUMENTS)})`,
  );
  const stray = [`COUNT(${block(inputs, SYMBOL, CLAUSE)})>${read.join("+")}`];
  const said = editTexts();
  const remark = (
    [
      [deleted, said.deleted],
      [inserted, said.inserted],
      [stray, said.stray],
    ] as const
  ).reduceRight(
    (next, [tests, text]) => (tests.length > 0 ? `IF(OR(${tests}),${excelLiteral(text)},${next})` : next),
    '""',
  );
  return `IFERROR(${remark},${excelLiteral(said.deleted)})`;
}
