/** Reads a range as far as it is used, in replies that stay within the web's 5 MB. */
import { MAX_COLS, MAX_ROWS, parseA1Range } from "@borgar/fx/xlsx";
import type { Matrix } from "../../src/calls/native/cells";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { area } from "../../src/workbook/model";
import { sizeOf, type Area } from "../../src/xlsx/package/cells";
import { codeOf } from "./failure";

/** About 1 MB of numbers. A reply of long texts that is too large is asked for again in smaller parts. */
const CELLS_A_REPLY = 20_000;

const MOST_CELLS = 3_000_000;

export interface Located extends Area {
  readonly sheet: string;
}

/** From an address as Excel gives it, such as 'Floor 2'!A:C. */
export function locate(address: string): Located {
  const at = address.lastIndexOf("!");
  const { top, left, bottom, right } = parseA1Range(address.slice(at + 1)) ?? {};
  return {
    sheet: address.slice(0, at).replace(/^'(.*)'$/, (_, name: string) => name.replaceAll("''", "'")),
    ...{ top: top ?? 0, left: left ?? 0, bottom: bottom ?? MAX_ROWS, right: right ?? MAX_COLS },
  };
}

export const cellCount = (place: Area): number => sizeOf(place)[0] * sizeOf(place)[1];

export const isSmall = (place: Area): boolean => cellCount(place) <= CELLS_A_REPLY / 10;

const rangeAt = ({ workbook }: Excel.RequestContext, { sheet, top, left, bottom, right }: Located) =>
  workbook.worksheets.getItem(sheet).getRange(area(top, left, bottom, right));

/** The same first cell, and the last that holds a value. */
export async function usedPart(context: Excel.RequestContext, place: Located): Promise<Located> {
  const used = rangeAt(context, place).getUsedRangeOrNullObject(true).load("address");
  await context.sync();
  const { bottom, right } = used.isNullObject
    ? { bottom: place.top, right: place.left }
    : locate(used.address);
  return { ...place, bottom: Math.min(bottom, place.bottom), right: Math.min(right, place.right) };
}

/** Of a loaded range. A blank is null, and an error is an Error. */
export const cellsOf = ({ values, valueTypes }: Excel.Range): Matrix =>
  values.map((row, y) =>
    row.map((value, x) =>
      valueTypes[y][x] === "Empty" ? null : valueTypes[y][x] === "Error" ? new Error(value) : value,
    ),
  );

export async function readCells(context: Excel.RequestContext, place: Located): Promise<Matrix> {
  if (cellCount(place) > MOST_CELLS)
    throw new Refusal(
      t`The range uses ${cellCount(place)} cells, but the pane reads up to ${MOST_CELLS}. Take a smaller one.`,
    );
  const read = async (top: number, rows: number): Promise<Matrix> => {
    if (top > place.bottom) return [];
    const part = rangeAt(context, { ...place, top, bottom: Math.min(place.bottom, top + rows - 1) }).load(
      "values, valueTypes",
    );
    try {
      await context.sync();
    } catch (error) {
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || rows === 1) throw error;
      return read(top, Math.ceil(rows / 4));
    }
    return cellsOf(part).concat(await read(top + rows, rows));
  };
  return read(place.top, Math.ceil(CELLS_A_REPLY / sizeOf(place)[1]));
}
