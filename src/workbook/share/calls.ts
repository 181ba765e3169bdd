/** The calls that are worked on the working sheet. */
import { workingOf } from "../../catalogue";
import { evaluate } from "../../compiler/evaluate";
import { excelLiteral } from "../../compiler/excel";
import { RESULT } from "../../compiler/expand";
import type { FunctionRule } from "../../compiler/program";
import { SPARE_ROWS } from "../../rules/kit/spareRows";
import { t } from "../../rules/kit/text";
import type { Value } from "../../rules/kit/value";
import { all } from "../formulas";
import type { Held } from "../package/cells";
import { inlined } from "./inline";
import { broadcast, heldBy, isSingle, ONE, type Operand, type Size } from "./operand";
import { NotLive, regionText } from "./references";

/** The rows of the working sheet. */
export const MOST_RESULTS = 500_000;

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

/** The rows that the add-in works: it leaves out many blank ones at the end. */
function usedRows(args: readonly Operand[], rows: number): number {
  const tall = args.filter(({ size = ONE }) => size[0] > 1);
  if (rows <= SPARE_ROWS || !tall.every(({ region }) => region)) return rows;
  const isBlank = (operand: Operand, row: number) => {
    for (let column = 0; column < (operand.size ?? ONE)[1]; column++)
      if (![null, ""].includes(heldBy(operand, row, column) as string)) return false;
    return true;
  };
  let used = rows;
  while (used > 1 && tall.every((operand) => isBlank(operand, used - 1))) used--;
  return rows - used < SPARE_ROWS ? rows : used;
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
    const whole = broadcast(args);
    if (!whole) throw new NotLive(t`only Excel can tell how many values its arguments have`);
    if (args.some((operand) => operand.size?.some((length, i) => length > 1 && length !== whole[i])))
      return REFUSED;
    const size: Size = [usedRows(args, whole[0]), whole[1]];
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
