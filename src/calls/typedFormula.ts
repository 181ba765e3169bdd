/** A formula as a person types it. A Finnish Excel has semicolons between arguments, decimal commas, and its own names for functions. */
import { language } from "../rules/kit/text";

const QUOTED = String.raw`"[^"]*"|'[^']*'|\[[^\]]*\]`;

/** By the Finnish name. */
// prettier-ignore
const ENGLISH_NAMES: Readonly<Record<string, string>> = {
  ASTEET: "DEGREES", EI: "NOT", EKSPONENTTI: "EXP", EPÄTOSI: "FALSE", ETSI: "FIND", INDEKSI: "INDEX", ITSEISARVO: "ABS", JA: "AND", JAKOJ: "MOD",
  JOS: "IF", JOSVIRHE: "IFERROR", KESKIARVO: "AVERAGE", KOKONAISLUKU: "INT", LUONNLOG: "LN", MAKS: "MAX", NELIÖJUURI: "SQRT",
  PHAKU: "VLOOKUP", PII: "PI", POTENSSI: "POWER", PYÖRISTÄ: "ROUND", "PYÖRISTÄ.DES.ALAS": "ROUNDDOWN", "PYÖRISTÄ.DES.YLÖS": "ROUNDUP",
  RADIAANIT: "RADIANS", SUMMA: "SUM", TAI: "OR", TOSI: "TRUE", TULO: "PRODUCT", "TULOJEN.SUMMA": "SUMPRODUCT", VASTINE: "MATCH", VHAKU: "HLOOKUP",
};

/** What an Excel of the language in use calls one of its own functions, as far as we know. */
export const localName = (name: string): string =>
  (language() === "fi" && Object.keys(ENGLISH_NAMES).find((own) => ENGLISH_NAMES[own] === name)) || name;

/** Changes what stands outside quotes. `inArray` says whether it stands in braces. */
function respelt(formula: string, change: (sign: string, inArray: boolean) => string | undefined): string {
  let inArray = false;
  return formula.replace(new RegExp(String.raw`${QUOTED}|\p{L}[\p{L}\d_.]*|[{},;.\\]`, "gu"), (found) => {
    if (found === "{" || found === "}") inArray = found === "{";
    return change(found, inArray) ?? found;
  });
}

/** For the user to paste or type, in the language in use. */
export const localFormula = (formula: string): string =>
  language() === "en"
    ? formula
    : respelt(formula, (sign, inArray) =>
        new Map([
          [".", ","],
          [",", inArray ? "\\" : ";"],
          ["TRUE", "TOSI"],
          ["FALSE", "EPÄTOSI"],
        ]).get(sign),
      );

/** In English. An array with commas and no backslash is taken for an English one. */
export function fromFinnish(formula: string): string {
  const finnishArrays = formula.replace(new RegExp(QUOTED, "g"), "").includes("\\");
  return respelt(formula, (sign, inArray) => {
    if (inArray && !finnishArrays && /^[,;]$/.test(sign)) return sign;
    const name = sign.toUpperCase();
    return Object.hasOwn(ENGLISH_NAMES, name)
      ? ENGLISH_NAMES[name]
      : new Map([
          [",", "."],
          [";", inArray ? ";" : ","],
          ["\\", ","],
        ]).get(sign);
  });
}

const outside = (formula: string): string =>
  formula.replace(new RegExp(String.raw`${QUOTED}|\{[^}]*\}`, "g"), "?");

/** It has semicolons between its arguments. */
export const isFinnish = (formula: string): boolean => outside(formula).includes(";");

/** Each of its commas stands within a number, as in KCRIT(0,93). */
export const mayBeFinnish = (formula: string): boolean =>
  !outside(formula)
    .replace(/(?<![\p{L}\d$.,])\d+,\d+(?![\d,.])/gu, "")
    .includes(",");
