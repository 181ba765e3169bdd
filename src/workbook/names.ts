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

/** "name", or "name (2)" and so on where that is taken. */
export function freeSheetName(wanted: string, existing: readonly string[]): string {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  const fitted = (ending: string) => wanted.slice(0, LONGEST_SHEET_NAME - ending.length) + ending;
  let name = fitted("");
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = fitted(` (${n})`);
  return name;
}

/** As Excel compares names. */
export const same = (a = "", b = ""): boolean => a.toLowerCase() === b.toLowerCase();
