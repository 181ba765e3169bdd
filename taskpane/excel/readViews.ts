/** Reads what links and the project's list need of every sheet: its inputs and its outlets, and none of its working. */
import { placesOf, type SheetView, type Places } from "../../src/project/views";
import { CLAUSE, NAMED, outletName, STATE, VALUE } from "../../src/workbook/draft";
import { FRAME_VERDICT } from "../../src/workbook/frameSheet";
import { area } from "../../src/workbook/model";
import type { Area } from "../../src/xlsx/package/cells";
import { viewOf, type Snapshot } from "./snapshot";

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

/** Further cells of a sheet to read. */
export type More = (name: string, places: Places) => Area[];

/** @param names of every sheet, in order */
export async function readSnapshots(
  context: Excel.RequestContext,
  names: readonly string[],
  more?: More,
): Promise<Snapshot[]> {
  if (names.length === 0) return [];
  const first = await readSome(context, names.slice(0, SHEETS_A_REPLY), more);
  return [...first, ...(await readSnapshots(context, names.slice(SHEETS_A_REPLY), more))];
}

export const readViews = async (
  context: Excel.RequestContext,
  names: readonly string[],
  more?: More,
): Promise<SheetView[]> => (await readSnapshots(context, names, more)).map(viewOf);

async function readSome(
  context: Excel.RequestContext,
  names: readonly string[],
  more?: More,
): Promise<Snapshot[]> {
  const sheets = names.map((name) => {
    const sheet = context.workbook.worksheets.getItem(name);
    return { name, sheet, own: sheet.names.load("items/name, items/formula") };
  });
  await context.sync();
  const read = sheets.map(({ name, sheet, own }) => {
    const places = placesOf(own.items.map((item) => [item.name, `${item.formula}`]));
    const blocks = [...wanted(places), ...(more?.(name, places) ?? [])].map((place) => ({
      ...place,
      range: sheet
        .getRange(area(place.top, place.left, place.bottom, place.right))
        .load("values, valueTypes, formulas"),
    }));
    return { name, places, blocks };
  });
  if (read.some(({ blocks }) => blocks.length > 0)) await context.sync();
  return read.map(({ name, places, blocks }) => ({
    name,
    places,
    blocks: blocks.map(({ range: { values, valueTypes, formulas }, ...place }) => ({
      ...place,
      values,
      valueTypes,
      formulas,
    })),
  }));
}
