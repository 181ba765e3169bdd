/** Where a formula's references point. */
import { MAX_COLS, MAX_ROWS, parseA1Ref, parseStructRef, type RangeA1 } from "@borgar/fx/xlsx";
import { t } from "../rules/kit/text";
import { address, area as areaText, onSheet } from "../workbook/model";
import { same } from "../workbook/names";
import type { Book } from "../xlsx/package/book";
import { areaOf, type Area } from "../xlsx/package/cells";
import { child } from "../xlsx/package/xml";

/** Why a call cannot stay live. */
export class NotLive extends Error {}

/** Where a formula stands. A defined name has no cell, and perhaps no sheet. */
export interface Place {
  readonly sheet?: string;
  readonly cell?: { readonly row: number; readonly column: number };
}

export interface Region extends Area {
  readonly sheet: string;
}

export function regionText({ sheet, top, left, bottom, right }: Region): string {
  const single = top === bottom && left === right;
  return onSheet(sheet, single ? address(top, left, true) : areaText(top, left, bottom, right, true));
}

/** Such as B2 or B2:C9. */
export const extentOf = ({ top, left, bottom, right }: Area): string =>
  top === bottom && left === right ? address(top, left) : areaText(top, left, bottom, right);

export function boundsOf({ top, left, bottom, right }: RangeA1): Area {
  return { top: top ?? 0, left: left ?? 0, bottom: bottom ?? MAX_ROWS, right: right ?? MAX_COLS };
}

/** Nothing for a range in another workbook or across sheets. */
export function rangeRegion(text: string, book: Book, place: Place): Region | undefined {
  const found = parseA1Ref(text);
  if (!found || !("range" in found) || (found.workbookName && found.workbookName !== "0")) return undefined;
  const { range } = found;
  const sheet = book.sheet(found.sheetName || place.sheet)?.name;
  const moves =
    (range.top !== null && !(range.$top && range.$bottom)) ||
    (range.left !== null && !(range.$left && range.$right));
  if (!place.cell && (moves || !found.sheetName))
    throw new NotLive(t`it reads a name whose cells depend on where it is used`);
  return sheet === undefined ? undefined : { sheet, ...boundsOf(range) };
}

/** The cells of a reference such as Beams[[#This Row],[b]]. */
export function tableRegion(text: string, book: Book, { sheet, cell }: Place): Region | undefined {
  const { table: name, columns = [], sections = [], workbookName } = parseStructRef(text) ?? {};
  const table = book.tables.find(({ element: { attributes }, sheet: home }) => {
    if (name) return same(attributes.displayName ?? attributes.name, name);
    const { top, left, bottom, right } = areaOf(attributes.ref);
    return (
      home === sheet &&
      cell &&
      cell.row >= top &&
      cell.row <= bottom &&
      cell.column >= left &&
      cell.column <= right
    );
  });
  if (!table || workbookName) return undefined;
  const { ref, headerRowCount = "1", totalsRowCount = "0" } = table.element.attributes;
  const whole = areaOf(ref);
  const titles = child(table.element, "tableColumns")?.children ?? [];
  const chosen = columns.map((column) => titles.findIndex(({ attributes }) => same(attributes.name, column)));
  if (chosen.includes(-1)) return undefined;
  if (sections.includes("this row") && !cell)
    throw new NotLive(t`it reads a name whose cells depend on where it is used`);
  const [first, last] = [whole.top + Number(headerRowCount), whole.bottom - Number(totalsRowCount)];
  const spans: Record<string, number[]> = {
    all: [whole.top, whole.bottom],
    data: [first, last],
    headers: [whole.top],
    totals: [whole.bottom],
    "this row": [cell?.row ?? 0],
  };
  const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) => spans[section]);
  const across = chosen.length > 0 ? chosen.map((index) => whole.left + index) : [whole.left, whole.right];
  return {
    sheet: table.sheet,
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: Math.min(...across),
    right: Math.max(...across),
  };
}

/** The cell of a row or a column that is level with the formula, as @ picks it. */
export function levelWith(region: Region, { cell }: Place): Region | undefined {
  const row = region.top === region.bottom ? region.top : (cell?.row ?? -1);
  const column = region.left === region.right ? region.left : (cell?.column ?? -1);
  const inside = row >= region.top && row <= region.bottom && column >= region.left && column <= region.right;
  return inside ? { sheet: region.sheet, top: row, bottom: row, left: column, right: column } : undefined;
}
