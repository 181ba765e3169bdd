/** Reads what links and the project's list need of every sheet: its inputs and its outlets, and none of its working. */
import { placesOf, SheetView, type Content, type Places } from "../../src/project/views";
import { CLAUSE, NAMED, outletName, STATE, VALUE } from "../../src/workbook/draft";
import { FRAME_VERDICT } from "../../src/workbook/frameSheet";
import { area } from "../../src/workbook/model";
import type { Area } from "../../src/xlsx/package/cells";

function wanted(places: Places): Area[] {
  const frame = places.get(FRAME_VERDICT);
  if (frame) return [frame];
  if (!places.has(NAMED.format)) return [];
  const rowsOf = (kept: (name: string) => boolean) =>
    [...places].flatMap(([name, place]) => (place && kept(name) ? place.top : []));
  const box = (rows: number[], right: number, top = Math.min(...rows)) =>
    rows.length > 0 ? [{ top, left: 0, bottom: Math.max(...rows), right }] : [];
  return [
    ...[places.get(NAMED.template) ?? []].flat(),
    ...box(
      rowsOf((name) => name === NAMED.inputsOk),
      CLAUSE,
      0,
    ),
    ...box(
      rowsOf((name) => name === NAMED.links),
      STATE,
    ),
    ...box(
      rowsOf((name) => name === NAMED.above || name === NAMED.below),
      STATE,
    ),
    ...box(
      rowsOf((name) => name.endsWith(outletName("")) || name === NAMED.pages),
      VALUE,
    ),
  ];
}

/** A sheet has up to a thousand names, and a reply may hold 5 MB. */
const SHEETS_A_REPLY = 20;

/** @param names of every sheet, in order */
export async function readViews(
  context: Excel.RequestContext,
  names: readonly string[],
): Promise<SheetView[]> {
  if (names.length === 0) return [];
  const first = await readSome(context, names.slice(0, SHEETS_A_REPLY));
  return [...first, ...(await readViews(context, names.slice(SHEETS_A_REPLY)))];
}

async function readSome(context: Excel.RequestContext, names: readonly string[]): Promise<SheetView[]> {
  const sheets = names.map((name) => {
    const sheet = context.workbook.worksheets.getItem(name);
    return { name, sheet, own: sheet.names.load("items/name, items/formula") };
  });
  await context.sync();
  const read = sheets.map(({ name, sheet, own }) => {
    const places = placesOf(own.items.map((item) => [item.name, `${item.formula}`]));
    const blocks = wanted(places).map((place) => ({
      ...place,
      range: sheet
        .getRange(area(place.top, place.left, place.bottom, place.right))
        .load("values, valueTypes, formulas"),
    }));
    return { name, places, blocks };
  });
  if (read.some(({ blocks }) => blocks.length > 0)) await context.sync();
  return read.map(({ name, places, blocks }) => {
    const at = (row: number, column: number): Content => {
      const block = blocks.find(
        ({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right,
      );
      if (!block) return { value: undefined };
      const { values, valueTypes, formulas } = block.range;
      const [value, type, entry] = [values, valueTypes, formulas].map(
        (grid) => grid[row - block.top][column - block.left],
      );
      return {
        value: type === "Empty" ? null : type === "Error" ? { error: value } : value,
        formula: entry !== value && `${entry}`.startsWith("=") ? entry.slice(1) : undefined,
      };
    };
    return new SheetView(name, places, at);
  });
}
