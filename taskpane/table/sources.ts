/** The tables that the user has chosen. They may be large, so they are kept in the browser's database, apart from their mappings. */
import { createStore, del, get, keys, set } from "idb-keyval";
import type { Table } from "../../src/schedule/readTable";
import type { Located } from "../excel/usedCells";
import { logError } from "../settings";

export interface Source {
  /** When it was read, in ms. That is its key too. */
  readonly read: number;
  readonly name: string;
  readonly content: Uint8Array | readonly Table[];
  /** Where it is a range of the open workbook. It is not stored, because the pane may next open in another. */
  readonly place?: Located;
}

/** So that Undo can go back to an earlier one. */
const MOST_KEPT = 5;

const database = () => createStore("ec5 tables 1", "tables");

const known = new Map<number, Source>();

/** Resolves to whether the browser has stored it. */
export async function keepSource(source: Source): Promise<boolean> {
  known.set(source.read, source);
  for (const read of [...known.keys()].slice(0, -MOST_KEPT)) known.delete(read);
  try {
    const tables = database();
    await set(source.read, { ...source, place: undefined }, tables);
    for (const read of (await keys(tables)).slice(0, -MOST_KEPT)) await del(read, tables);
    return true;
  } catch (error) {
    logError(error);
    return false;
  }
}

/** Nothing, where it is no longer kept. */
export async function sourceAt(read: number): Promise<Source | undefined> {
  try {
    return known.get(read) ?? (await get<Source>(read, database()));
  } catch (error) {
    logError(error);
    return undefined;
  }
}
