/** What Share must know of Excel's own functions: the size of their results, and whether they can be moved. */
import { isSingle, ONE, type Operand, type Size } from "./operand";

const names = (list: string) => new Set(list.split(" "));

/** Work on each element of an array by itself. */
const EACH = names(
  "ABS ACOS ASIN ATAN CEILING CHOOSE CONCATENATE COS DEGREES EXP FLOOR IF IFERROR IFNA IFS INT ISBLANK ISERROR ISNUMBER ISTEXT " +
    "LEFT LEN LN LOG LOG10 LOWER MID MOD MROUND NOT NUMBERVALUE POWER RADIANS RIGHT ROUND ROUNDDOWN ROUNDUP SIGN SIN SQRT " +
    "SUBSTITUTE SWITCH TAN TEXT TRIM TRUNC UPPER VALUE",
);

/** Give one value of any arrays. */
const REDUCING = names(
  "AND AVERAGE COLUMNS CONCAT COUNT COUNTA MAX MEDIAN MIN OR PRODUCT ROWS SUBTOTAL SUM SUMPRODUCT SUMSQ TEXTJOIN",
);

/** Give one value for each that they look for, which is their first argument. */
const LOOKING = names("HLOOKUP LOOKUP MATCH VLOOKUP XLOOKUP XMATCH");

/** May give an array of single values. */
const SPREADING = names("EXPAND HSTACK MAKEARRAY MUNIT OFFSET RANDARRAY SEQUENCE TEXTSPLIT VSTACK");

/** Depend on the sheet or the cell that they stand in. */
export const ROOTED = names("CELL INDIRECT SHEET");

export const RANDOM = names("NOW RAND RANDARRAY RANDBETWEEN");

/** Whether the size of its result follows from those of its arguments alone. */
export const keepsSize = (name: string): boolean => EACH.has(name) || REDUCING.has(name);

export function resultSize(name: string, args: readonly Operand[]): Size | "each" | undefined {
  if (REDUCING.has(name)) return ONE;
  if (SPREADING.has(name)) return undefined;
  if (args.every(isSingle)) return ONE;
  if (EACH.has(name)) return "each";
  const [{ size }, ...rest] = args;
  const isVector = (operand?: Operand) => operand?.size?.includes(1);
  if (name === "TRANSPOSE") return size && [size[1], size[0]];
  if (name === "SORT") return size;
  if (name === "INDEX") {
    const whole =
      rest.some(({ here }) => here === "0" || here === "") || (rest.length < 2 && !isVector(args[0]));
    return rest.every(isSingle) && !whole ? ONE : undefined;
  }
  if (name === "XLOOKUP" && !isVector(args[2])) return undefined;
  return LOOKING.has(name) && (name === "XLOOKUP" || rest.slice(2).every(isSingle)) ? size : undefined;
}
