/** The formulas of a sheet, and the cells that each reads. */
import { parseA1Ref, translateFormulaToA1, translateFormulaToR1C1, type Token } from "@borgar/fx/xlsx";
import { tokensOf } from "../calls/parse";
import { address } from "../workbook/model";
import type { Book, BookSheet, DefinedName } from "../xlsx/package/book";
import { areaOf, placer, plainFormula } from "../xlsx/package/cells";
import { child, elements, type Element } from "../xlsx/package/xml";
import { boundsOf, NotLive, rangeRegion, tableRegion, type Place, type Region } from "./references";

export interface CellFormula {
  /** Its <f>. */
  readonly element: Element;
  /** Written out, where it is shared with an earlier cell. */
  readonly formula: string;
  readonly place: Place;
  /** The cells that it fills. */
  readonly region: Region;
}

export function* formulasOf(book: Book, { name: sheet, link }: BookSheet): Generator<CellFormula> {
  const masters = new Map<string, string>();
  const placed = placer();
  for (const cells of elements(book.text(link.path), "row"))
    for (const { cell, row, column } of placed(cells)) {
      const element = child(cell, "f");
      if (!element) continue;
      const [{ t: type, ref, si }, at] = [element.attributes, address(row, column)];
      const master = type === "shared" && !element.text ? masters.get(si) : undefined;
      const formula = master === undefined ? plainFormula(element.text) : translateFormulaToA1(master, at);
      if (master === undefined && type === "shared") masters.set(si, translateFormulaToR1C1(formula, at));
      const region = { sheet, ...areaOf(type !== "shared" && ref ? ref : at) };
      yield { element, formula, place: { sheet, cell: { row, column } }, region };
    }
}

/** Those of Sheet1:Sheet3!A1. */
function acrossSheets(text: string, book: Book): Region[] {
  const found = parseA1Ref(text);
  const ends = (found?.sheetName ?? "")
    .split(":")
    .map((name) => book.sheets.indexOf(book.sheet(name) as BookSheet));
  if (!found || !("range" in found) || ends.length !== 2 || ends.includes(-1)) return [];
  const sheets = book.sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  return sheets.map(({ name }) => ({ sheet: name, ...boundsOf(found.range) }));
}

/**
 * The cells that a token stands for, through names too.
 * @param within the names whose formulas are being read
 */
export function regionsOf(
  { type, value }: Token,
  book: Book,
  place: Place,
  within: readonly DefinedName[] = [],
): Region[] {
  if (!/^(range|structured|func)/.test(type)) return [];
  const found = type === "func" || type === "range_named" ? parseA1Ref(value) : undefined;
  const named = found && "name" in found ? found : undefined;
  const defined = named && book.name(named.name, named.sheetName || place.sheet);
  if (defined)
    return within.includes(defined)
      ? []
      : tokensOf(defined.element.text).flatMap((token) =>
          regionsOf(token, book, place, [...within, defined]),
        );
  if (type === "func") return [];
  try {
    const region =
      named || type === "structured"
        ? tableRegion(named ? `${value}[]` : value, book, place)
        : rangeRegion(value, book, place);
    return region ? [region] : acrossSheets(value, book);
  } catch (error) {
    if (error instanceof NotLive) return [];
    throw error;
  }
}
