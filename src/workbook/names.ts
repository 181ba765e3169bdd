/** Names that Excel accepts. */

const LAST_COLUMN = "XFD";
const LONGEST_SHEET_NAME = 31;

function isAddress(name: string): boolean {
  const column = /^([A-Z]{1,3})\d+$/.exec(name)?.[1];
  const a1 = column !== undefined && (column.length < 3 || column <= LAST_COLUMN);
  return a1 || /^(R\d*)?(C\d*)?$/.test(name);
}

/**
 * A cell name for each key. Excel's names ignore case and cannot be an address, so such a key takes
 * trailing underscores. An earlier key has first claim.
 */
export function cellNames(keys: readonly string[]): Map<string, string> {
  const taken = new Set(["TRUE", "FALSE"]);
  const names = new Map<string, string>();
  for (const key of keys) {
    let name = key;
    while (taken.has(name.toUpperCase()) || isAddress(name.toUpperCase())) name += "_";
    taken.add(name.toUpperCase());
    names.set(key, name);
  }
  return names;
}

/**
 * Excel refuses a name that reads as a row or a column in the user's language: S in Finnish and German, L in French, and so on.
 * Formulas call such a cell by a second name, and its own is given wherever Excel takes it.
 */
export const isRefusedSomewhere = (name: string): boolean => /^([RZLFWS]\d*)?([CSKO]\d*)?$/i.test(name);

export const isRefusedInFinnish = (name: string): boolean => /^(R\d*)?(S\d*)?$/i.test(name);

export const safeName = (name: string): string => (isRefusedSomewhere(name) ? `_${name}` : name);

/** The name that a safe one stands for. */
export const plainName = (name: string): string => (safeName(name.slice(1)) === name ? name.slice(1) : name);

/** "name", or "name (2)" and so on where that is taken. */
export function freeSheetName(wanted: string, existing: readonly string[]): string {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  // A cut may leave half a character, or an apostrophe, which no name may end in.
  const fitted = (ending: string) =>
    wanted.slice(0, LONGEST_SHEET_NAME - ending.length).replace(/'*\p{Cs}?$/u, "") + ending;
  let name = fitted("");
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = fitted(` (${n})`);
  return name;
}

/** As Excel compares names. */
export const same = (a = "", b = ""): boolean => a.toLowerCase() === b.toLowerCase();
