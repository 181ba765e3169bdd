/** Those of Excel's functions that take whole ranges: they sum them up, or look a value up in them. */
import { readNumberText } from "../../rules/kit/numberText";
import { Refusal } from "../../rules/kit/refusal";
import { t } from "../../rules/kit/text";
import { shown } from "../../rules/kit/value";
import {
  byElement, NotFound, numberOf, order, sound, textOf, truthOf, Unworkable, type Matrix,
} from "./cells";
import { COMPARISONS } from "./elementwise";

/** An omitted argument is a blank. */
type OnRanges = (...ranges: Matrix[]) => Matrix;

/** Texts and blanks are passed over. */
const numbersIn = (ranges: readonly Matrix[]): number[] =>
  ranges
    .flat(2)
    .map(sound)
    .filter((value) => typeof value === "number");

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

const rising = (numbers: readonly number[]): number[] => [...numbers].sort((a, b) => a - b);

function some(number: number | undefined): number {
  if (Number.isFinite(number)) return number as number;
  throw new Refusal(t`A range of the formula has too few numbers.`);
}

/** A text or a truth value counts in these where it is an argument of its own, and not in a range. */
export const OF_ALL_NUMBERS: Readonly<Record<string, (numbers: number[]) => number>> = {
  AVERAGE: (numbers) => some(sum(numbers) / numbers.length),
  MAX: (numbers) => rising(numbers).at(-1) ?? 0,
  MEDIAN: (numbers) =>
    some(sum([Math.floor, Math.ceil].map((way) => rising(numbers)[way((numbers.length - 1) / 2)])) / 2),
  MIN: (numbers) => rising(numbers)[0] ?? 0,
  PRODUCT: (numbers) => (numbers.length > 0 ? numbers.reduce((product, number) => product * number) : 0),
  SUM: sum,
  SUMSQ: (numbers) => sum(numbers.map((number) => number ** 2)),
};

const truths = (ranges: readonly Matrix[]): boolean[] =>
  ranges.flat(2).flatMap((cell) => (typeof sound(cell) === "string" || cell === null ? [] : truthOf(cell)));

function literally<Wanted>(wanted: Wanted): Wanted {
  if (typeof wanted === "string" && /[*?~]/.test(wanted))
    throw new Unworkable(t`The pane does not look for patterns such as ${shown(wanted)}.`);
  return wanted;
}

/** As COUNTIF reads its criterion. */
function meets(criterion: unknown): (cell: unknown) => boolean {
  const [, sign = "=", rest] = /^(<>|<=|>=|<|>|=)?(.*)$/s.exec(literally(textOf(criterion))) ?? [];
  const wanted = typeof criterion === "string" ? (readNumberText(rest) ?? rest) : criterion;
  return (cell) => {
    const held = cell ?? (wanted === "" ? "" : null);
    return typeof held === typeof wanted ? COMPARISONS[sign](order(held, wanted)) : sign === "<>";
  };
}

/** @param mode 0 for the first that is equal, 1 for the last of a rising list that is not above it, and −1 the reverse */
function placeOf(wanted: unknown, list: readonly unknown[], mode: number): number {
  const against = list.map((cell) =>
    typeof cell === typeof sound(wanted) && cell !== null ? order(cell, wanted) : NaN,
  );
  const place = mode === 0 ? against.indexOf(0) : against.findLastIndex((found) => found * mode <= 0);
  if (place < 0) throw new NotFound(t`${shown(textOf(wanted))} is not found in the range.`);
  return place;
}

const transposed = (range: Matrix): Matrix => range[0].map((_, column) => range.map((row) => row[column]));

function item<Item>(list: readonly Item[], place: unknown): Item {
  const at = Math.trunc(numberOf(place));
  if (at >= 1 && at <= list.length) return list[at - 1];
  throw new Refusal(t`The formula asks for item ${at}, but the range has ${list.length}.`);
}

const downwards: OnRanges = (wanted, table, column, sorted = [[true]]) =>
  byElement([wanted, column, sorted], (value, at, near) => {
    const mode = Number(truthOf(near));
    return item(
      table[
        placeOf(
          mode ? value : literally(value),
          table.map(([first]) => first),
          mode,
        )
      ],
      at,
    );
  });

const index: OnRanges = (range, first, second) => {
  const [rows, columns] = second
    ? [first, second]
    : range.length === 1
      ? [[[1]], first]
      : [first, [[range[0].length === 1 ? 1 : 0]]];
  if (![rows, columns].some(([[place]]) => numberOf(place) === 0))
    return byElement([rows, columns], (row, column) => item(item(range, row), column));
  const part = <Item>(list: Item[], [[place]]: Matrix) =>
    numberOf(place) === 0 ? list : [item(list, place)];
  return part(range, rows).map((row) => part(row, columns));
};

const across: OnRanges = (wanted, keys, values, otherwise, mode = [[0]], from = [[1]]) => {
  const [list, way] = [keys.flat(), numberOf(mode[0][0])];
  if (Math.abs(way) > 1 || numberOf(from[0][0] ?? 1) !== 1 || values.flat().length !== list.length)
    throw new Unworkable(t`The pane works XLOOKUP out for one column of results, searched from its start.`);
  return byElement([wanted], (value) => {
    const near = list.filter(
      (cell) =>
        typeof cell === typeof sound(value) &&
        (way ? order(cell, value) * way >= 0 : order(cell, value) === 0),
    );
    const [found] = near.sort((a, b) => way * order(a, b));
    if (found === undefined && otherwise && otherwise[0][0] !== undefined) return otherwise[0][0];
    return values.flat()[placeOf(found ?? value, found === undefined ? [] : list, 0)];
  });
};

export const OF_RANGES: ReadonlyMap<string, OnRanges> = new Map<string, OnRanges>([
  ...Object.entries(OF_ALL_NUMBERS).map(([name, work]): [string, OnRanges] => [
    name,
    (...ranges) => [[work(numbersIn(ranges))]],
  ]),
  ...Object.entries<OnRanges>({
    AND: (...ranges) => [[truths(ranges).every(Boolean)]],
    COLUMNS: (range) => [[range[0].length]],
    CONCAT: (...ranges) => [[ranges.flat(2).map(textOf).join("")]],
    COUNT: (...ranges) => [[ranges.flat(2).filter((cell) => typeof cell === "number").length]],
    COUNTA: (...ranges) => [[ranges.flat(2).filter((cell) => cell !== null).length]],
    COUNTIF: (range, criteria) =>
      byElement([criteria], (criterion) => range.flat().filter(meets(criterion)).length),
    HLOOKUP: (wanted, table, ...rest) => downwards(wanted, transposed(table), ...rest),
    INDEX: index,
    LARGE: (range, places) =>
      byElement([places], (place) => item(rising(numbersIn([range])).reverse(), place)),
    MATCH: (wanted, list, mode = [[1]]) =>
      byElement(
        [wanted, mode],
        (value, way) =>
          1 + placeOf(numberOf(way) ? value : literally(value), list.flat(), Math.sign(numberOf(way))),
      ),
    OR: (...ranges) => [[truths(ranges).some(Boolean)]],
    ROWS: (range) => [[range.length]],
    SMALL: (range, places) => byElement([places], (place) => item(rising(numbersIn([range])), place)),
    SUMIF: (range, criteria, summed = range) =>
      byElement([criteria], (criterion) => {
        const chosen = range.flat().map(meets(criterion));
        return sum(numbersIn([[summed.flat().filter((_, i) => chosen[i])]]));
      }),
    SUMPRODUCT: (...ranges) => {
      if (new Set(ranges.map((range) => `${range.length} ${range[0].length}`)).size > 1)
        throw new Refusal(t`The formula's ranges are not of one size.`);
      const [first, ...others] = ranges.map((range) =>
        range.flat().map((cell) => (typeof sound(cell) === "number" ? Number(cell) : 0)),
      );
      return [[sum(first.map((number, i) => others.reduce((product, other) => product * other[i], number)))]];
    },
    TRANSPOSE: transposed,
    VLOOKUP: downwards,
    XLOOKUP: across,
  }),
]);
