/** Excel's operators, and those of its functions that work on each element by itself. An omitted argument is undefined. */
import { rounded } from "../../rules/kit/math";
import { Refusal } from "../../rules/kit/refusal";
import { decimal, t } from "../../rules/kit/text";
import { LONGEST_CELL_TEXT, shown } from "../../rules/kit/value";
import { isNotFound, kept, NotFound, numberOf, order, textOf, truthOf, Unworkable } from "./cells";

type OnCells = (...cells: unknown[]) => unknown;

function quotient(a: number, b: number): number {
  if (b === 0) throw new Refusal(t`The formula divides by zero.`);
  return a / b;
}

/** To a multiple of a step. 4.35·100 is 435 to Excel, though its last binary digit is short. */
const toStep = (way: (count: number) => number, number: number, step: number): number =>
  step === 0 ? 0 : kept(way(kept(number / step)) * step);

const toDigits =
  (way: (count: number) => number) =>
  (number: number, digits = 0) =>
    Math.sign(number) * toStep(way, Math.abs(number), 10 ** -Math.trunc(digits));

const OF_NUMBERS: Readonly<Record<string, (...numbers: number[]) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": quotient,
  "^": Math.pow,
  ABS: Math.abs,
  ACOS: Math.acos,
  ASIN: Math.asin,
  ATAN: Math.atan,
  ATAN2: (x, y) => Math.atan2(y, x),
  CEILING: (number, step) => toStep(Math.ceil, number, step),
  "CEILING.MATH": (number, step = 1, away = 0) =>
    toStep(away && number < 0 ? Math.floor : Math.ceil, number, Math.abs(step)),
  COS: Math.cos,
  COSH: Math.cosh,
  DEGREES: (angle) => (angle * 180) / Math.PI,
  EXP: Math.exp,
  FLOOR: (number, step) => toStep(Math.floor, number, step),
  "FLOOR.MATH": (number, step = 1, towards = 0) =>
    toStep(towards && number < 0 ? Math.ceil : Math.floor, number, Math.abs(step)),
  INT: (number) => toStep(Math.floor, number, 1),
  LN: Math.log,
  LOG: (number, base = 10) => kept(Math.log(number) / Math.log(base)),
  LOG10: Math.log10,
  MOD: (number, divisor) => number - divisor * Math.floor(quotient(number, divisor)),
  MROUND: (number, step) => toStep(Math.round, number, step),
  PI: () => Math.PI,
  POWER: Math.pow,
  RADIANS: (angle) => (angle * Math.PI) / 180,
  ROUND: toDigits(Math.round),
  ROUNDDOWN: toDigits(Math.floor),
  ROUNDUP: toDigits(Math.ceil),
  SIGN: Math.sign,
  SIN: Math.sin,
  SINH: Math.sinh,
  SQRT: Math.sqrt,
  TAN: Math.tan,
  TANH: Math.tanh,
  TRUNC: toDigits(Math.floor),
  VALUE: (number) => number,
};

const numeric = ([name, work]: [string, (...numbers: number[]) => number]): [string, OnCells] => [
  name,
  (...cells) => {
    const numbers = cells.map(numberOf);
    const result = work(...numbers);
    if (Number.isFinite(result)) return result + 0;
    throw new Refusal(t`${name} has no result for ${numbers.map(shown).join("; ")}.`);
  },
];

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (found) => found === 0,
  "<>": (found) => found !== 0,
  "<": (found) => found < 0,
  "<=": (found) => found <= 0,
  ">": (found) => found > 0,
  ">=": (found) => found >= 0,
};

function formatted(number: unknown, format: unknown): string {
  const [known, decimals = "", percent = ""] = /^0(?:[.,](0+))?( ?%)?$/.exec(textOf(format)) ?? [];
  if (!known) throw new Unworkable(t`The pane reads only such formats of TEXT as 0.00 and 0 %.`);
  const scaled = kept(numberOf(number) * (percent ? 100 : 1));
  return decimal(rounded(scaled, decimals.length).toFixed(decimals.length)) + percent;
}

const joined: OnCells = (...cells) => cells.map(textOf).join("");

export const ELEMENTWISE: ReadonlyMap<string, OnCells> = new Map<string, OnCells>([
  ...Object.entries(OF_NUMBERS).map(numeric),
  ...Object.entries(COMPARISONS).map(([sign, holds]): [string, OnCells] => [
    sign,
    (a, b) => holds(order(a, b)),
  ]),
  ...Object.entries<OnCells>({
    "&": joined,
    CONCATENATE: joined,
    EXACT: (a, b) => textOf(a) === textOf(b),
    FALSE: () => false,
    FIND: (part, text, start = 1) => {
      const found = numberOf(start) < 1 ? -1 : textOf(text).indexOf(textOf(part), numberOf(start) - 1);
      if (found < 0) throw new Refusal(t`FIND does not find ${shown(textOf(part))}.`);
      return found + 1;
    },
    ISBLANK: (cell) => cell === null,
    ISERROR: (cell) => cell instanceof Error,
    ISLOGICAL: (cell) => typeof cell === "boolean",
    ISNA: isNotFound,
    ISNUMBER: (cell) => typeof cell === "number",
    ISTEXT: (cell) => typeof cell === "string",
    LEFT: (text, count = 1) => textOf(text).slice(0, numberOf(count)),
    LEN: (text) => textOf(text).length,
    LOWER: (text) => textOf(text).toLowerCase(),
    MID: (text, start, count) =>
      textOf(text)
        .slice(numberOf(start) - 1)
        .slice(0, numberOf(count)),
    NA: () => new NotFound(t`The formula gives #N/A.`),
    NOT: (cell) => !truthOf(cell),
    REPT(text, count) {
      const [part, times] = [textOf(text), Math.trunc(numberOf(count))];
      if (times < 0 || part.length * times > LONGEST_CELL_TEXT)
        throw new Refusal(t`${"REPT"} has no result for ${shown(times)}.`);
      return part.repeat(times);
    },
    RIGHT: (text, count = 1) => textOf(text).slice(Math.max(0, textOf(text).length - numberOf(count))),
    SUBSTITUTE: (text, old, put, which) => {
      let found = 0;
      const chosen = () => which === undefined || ++found === numberOf(which);
      return textOf(text).replaceAll(textOf(old), (part) => (part && chosen() ? textOf(put) : part));
    },
    TEXT: formatted,
    TRIM: (text) => textOf(text).replace(/ +/g, " ").replace(/^ | $/g, ""),
    TRUE: () => true,
    UPPER: (text) => textOf(text).toUpperCase(),
  }),
]);
