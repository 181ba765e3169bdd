/** The calls that are worked on the working sheet. */
import { workingOf } from "../checking/catalogue";
import { evaluate } from "../compiler/evaluate";
import { excelLiteral } from "../compiler/excel";
import { RESULT } from "../compiler/expand";
import type { FunctionRule } from "../compiler/program";
import { workedRows } from "../rules/kit/spareRows";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { all } from "../workbook/formulas";
import type { Held } from "../xlsx/package/cells";
import { inlined } from "./inline";
import { broadcast, heldBy, isSingle, ONE, type Operand, type Size } from "./operand";
import { NotLive, regionText } from "./references";

/** The rows of the working sheet. */
export const MOST_RESULTS = 500_000;

/** Its columns, but for that of the labels. */
const MOST_COLUMNS = 16_383;

export const BAD_VALUE = { error: "#VALUE!" };

export interface Call {
  readonly rule: FunctionRule;
  /** The cell or name that it stood in. */
  readonly label: string;
  /** One for each parameter. */
  readonly args: readonly Operand[];
  readonly size: Size;
  /** The formula that the user's cell compares its own ranges with. */
  readonly ranges: string;
}

/** Stands for an address on the working sheet until that is laid out. A number is an argument's. No formula can hold \0. */
const mark = (kind: "result" | "ranges" | number, index: number): string => `\0${kind} ${index}\0`;
export const MARK = /\0(\w+) (\d+)\0/g;

export const constant = (value: Value): Operand => {
  const text = excelLiteral(value);
  return { here: text, there: text, size: ONE, constant: true, held: () => value };
};

const REFUSED: Operand = { here: BAD_VALUE.error, there: BAD_VALUE.error, size: ONE, held: () => BAD_VALUE };

/** Every value of one element's working: nothing where an argument's is unknown, and none for a bad input. */
export function valuesOf(
  { rule, args }: Pick<Call, "rule" | "args">,
  row: number,
  column: number,
): ReadonlyMap<string, Value> | undefined {
  const held = args.map((operand) => heldBy(operand, row, column));
  // An error may only be that of the missing add-in.
  if (held.some((value) => value === undefined || (typeof value === "object" && value !== null)))
    return undefined;
  const { values, refusals } = evaluate(
    workingOf(rule),
    Object.fromEntries(rule.parameters.map(({ key }, i) => [key, held[i]])),
  );
  return refusals.length > 0 ? new Map() : values;
}

export const resultOf = (values?: ReadonlyMap<string, Value>): Held =>
  values && (values.get(RESULT) ?? BAD_VALUE);

/** Up to a range's last row that has a value. Below an error there may be a spill that Excel was still waiting for. */
function usedRows(operand: Operand): number {
  const [rows, columns] = operand.size ?? ONE;
  const cells = (row: number) => Array.from({ length: columns }, (_, column) => heldBy(operand, row, column));
  let used = rows;
  while (operand.region && used > 0 && cells(used - 1).every((held) => held === null || held === "")) used--;
  return used > 0 && cells(used - 1).some((held) => held && typeof held === "object") ? rows : used;
}

/** The size of the add-in's result, which leaves out spare rows. Nothing where it refuses the shapes. */
function resultSize(args: readonly Operand[]): Size | undefined {
  const whole = broadcast(args);
  const tall = args.filter(({ size = ONE }) => size[0] > 1);
  // What Excel's own function makes of spare rows may be blank, or may not.
  const unsure = ({ region, worked, anchor }: Operand) =>
    !region && !worked && anchor?.size && workedRows(anchor.size[0], usedRows(anchor)) < anchor.size[0];
  if (!whole || tall.some(unsure))
    throw new NotLive(t`only Excel can tell how many values its arguments have`);
  if (whole[1] > MOST_COLUMNS) throw new NotLive(t`its result is too wide for the working sheet`);
  const rows = workedRows(whole[0], Math.max(0, ...tall.map(usedRows)));
  const fits = ({ size: [height, width] = ONE }: Operand) =>
    (height === 1 || height >= rows) && (width === 1 || width === whole[1]);
  return args.every(fits) ? [rows, whole[1]] : undefined;
}

/** The size and place of each range as text, and that the rows which were left out are still blank. */
function rangesOf(args: readonly Operand[], side: "here" | "there", rows: number): string {
  const parts = args.flatMap((operand) => {
    const { anchor, region, size = ONE } = operand;
    if (operand.constant || isSingle(operand)) return [];
    const count = side === "here" ? `ROWS(${operand.here})*COLUMNS(${operand.here})` : `${size[0] * size[1]}`;
    if (region && size[0] > rows) {
      const rest = regionText({ ...region, top: region.top + rows });
      const blanks = side === "here" ? `COUNTBLANK(${rest})` : `${(size[0] - rows) * size[1]}`;
      return [
        count,
        blanks,
        ...["ROW", "COLUMN"].map((place) => `SUM(${place}(INDEX(${operand[side]},1,1)))`),
      ];
    }
    return anchor ? [count, `SUM(ROW(${anchor[side]}))`, `SUM(COLUMN(${anchor[side]}))`] : [count];
  });
  return parts.length > 0 ? `${parts.join('&"|"&')}&""` : "";
}

/**
 * The result, while the working still belongs to the cell. Without the test, a formula that is copied or sorted to
 * another row would go on showing the first row's result.
 */
function guardedResult(args: readonly Operand[], index: number, rows: number, flat: boolean): string {
  const ranges = rangesOf(args, "here", rows);
  const tests = [
    ...args.flatMap((operand, i) =>
      operand.constant || operand.random || !isSingle(operand)
        ? []
        : [`${operand.worked ? `(${operand.here})` : operand.here}=${mark(i, index)}`],
    ),
    ...(ranges ? [`${ranges}=${mark("ranges", index)}`] : []),
  ];
  if (tests.length === 0) return mark("result", index);
  return flat
    ? `CHOOSE(1*${tests.map((test) => `(${test})`).join("*")},${mark("result", index)})`
    : `IF(${all(tests)},${mark("result", index)},NA())`;
}

export class Calls {
  readonly list: Call[] = [];
  /** Set for a formula that is near Excel's limits: each call then takes one level, as it did. */
  flat = false;
  private results = 0;

  /** Takes back the calls from that index on. */
  truncate(length: number): void {
    for (const { size } of this.list.splice(length)) this.results -= size[0] * size[1];
  }

  /** @param given nothing for an omitted argument */
  add(rule: FunctionRule, label: string, given: readonly (Operand | undefined)[]): Operand {
    const args = rule.parameters.flatMap(
      ({ initial }, i) => given[i] ?? (initial === undefined ? [] : constant(initial)),
    );
    if (args.length < rule.parameters.length || given.length > args.length) return REFUSED;
    const size = resultSize(args);
    if (!size) return REFUSED;
    const shared = {
      size,
      held: (row: number, column: number) => resultOf(valuesOf({ rule, args }, row, column)),
      random: args.some(({ random }) => random),
    };
    const short = this.flat ? undefined : inlined(rule, args);
    if (short) return { ...shared, here: short("here"), there: short("there") };

    if (this.results + size[0] * size[1] > MOST_RESULTS)
      throw new NotLive(t`the working would have more than ${MOST_RESULTS} rows`);
    this.results += size[0] * size[1];
    const index = this.list.push({ rule, label, args, size, ranges: rangesOf(args, "there", size[0]) }) - 1;
    return { ...shared, there: mark("result", index), here: guardedResult(args, index, size[0], this.flat) };
  }
}
