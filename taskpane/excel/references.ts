/** Reads what a formula's references hold. */
import { parseA1Ref, parseStructRef, type ReferenceIdentifier } from "@borgar/fx/xlsx";
import type { Matrix } from "../../src/calls/native/cells";
import { calleeOf, childrenOf, lettersOf, spillingReference, type Node } from "../../src/calls/parse";
import { Refusal } from "../../src/rules/kit/refusal";
import { same } from "../../src/workbook/names";
import { sizeOf } from "../../src/xlsx/package/cells";
import { isBusy } from "./failure";
import type { Selection } from "./selection";
import { cellsOf, isSmall, locate, readCells, usedPart, type Located } from "./usedCells";

interface Reference {
  /** With its # if it has one. */
  readonly text: string;
  readonly reference: ReferenceIdentifier;
  readonly spills: boolean;
}

export interface Read {
  readonly text: string;
  readonly place: Located;
  /** A blank is null, and an error is an Error. */
  readonly cells: Matrix;
}

function referencesIn(node: Node): Reference[] {
  const spilling = spillingReference(node);
  if (spilling) return [{ text: `${spilling.value}#`, reference: spilling, spills: true }];
  if (node.type === "ReferenceIdentifier") return [{ text: node.value, reference: node, spills: false }];
  const letters = node.type === "CallExpression" && calleeOf(node) === "LET" ? lettersOf(node) : [];
  return childrenOf(node)
    .flatMap(referencesIn)
    .filter(({ text }) => !letters.some(([name]) => same(name, text)));
}

const unreadable = (text: string) => new Error(`${text} is no range of this workbook`);

function rangeOf(
  { kind, value: text }: ReferenceIdentifier,
  { cell, sheet, ownNames }: Selection,
  { workbook }: Excel.RequestContext,
): Excel.Range {
  if (kind === "table") {
    const { table, columns = [], sections = [] } = parseStructRef(text) ?? {};
    if (columns.length !== 1 || sections.some((section) => section !== "this row")) throw unreadable(text);
    const owner = table ? workbook.tables.getItem(table) : cell.getTables(false).getFirst();
    const body = owner.columns.getItem(columns[0]).getDataBodyRange();
    return sections.length > 0 ? body.getIntersection(cell.getEntireRow()) : body;
  }
  const found = parseA1Ref(text);
  if (!found || found.workbookName) throw unreadable(text);
  const home = found.sheetName ? workbook.worksheets.getItem(found.sheetName) : sheet;
  if ("range" in found) return home.getRange(text.slice(text.lastIndexOf("!") + 1));
  return (found.sheetName || ownNames.includes(found.name.toLowerCase()) ? home : workbook).names
    .getItem(found.name)
    .getRange();
}

/** A whole column keeps its size, so that it still matches the others, but only its used part is asked for. */
async function readLarge(context: Excel.RequestContext, place: Located): Promise<Matrix> {
  const [rows, columns] = sizeOf(place);
  const used = await readCells(context, await usedPart(context, place));
  const blank = Array<null>(columns).fill(null);
  return Array.from({ length: rows }, (_, y) =>
    used[y] ? [...used[y], ...blank.slice(used[y].length)] : blank,
  );
}

async function readAll(
  references: readonly Reference[],
  selection: Selection,
  context: Excel.RequestContext,
): Promise<Read[]> {
  const asked = references.map(({ text, reference, spills }) => {
    const range = rangeOf(reference, selection, context).load("address");
    return {
      text,
      range,
      spill: spills ? range.getSpillingToRangeOrNullObject().load("address") : undefined,
    };
  });
  await context.sync();
  // A formula whose result is one cell spills nowhere.
  const located = asked.map(({ text, range: own, spill }) => {
    const range = spill && !spill.isNullObject ? spill : own;
    return { text, range, place: locate(range.address) };
  });
  for (const { range, place } of located) if (isSmall(place)) range.load("values, valueTypes");
  await context.sync();
  const read: Read[] = [];
  for (const { text, range, place } of located)
    read.push({ text, place, cells: isSmall(place) ? cellsOf(range) : await readLarge(context, place) });
  return read;
}

/** One that is no cell of this workbook is left out, such as a word without its quotes. */
export async function readReferences(
  node: Node,
  selection: Selection,
  context: Excel.RequestContext,
): Promise<Read[]> {
  const all = [...new Map(referencesIn(node).map((found) => [found.text, found])).values()];
  const readable = async (references: readonly Reference[]): Promise<Read[]> => {
    try {
      return await readAll(references, selection, context);
    } catch (error) {
      if (error instanceof Refusal || isBusy(error)) throw error;
      const half = Math.floor(references.length / 2);
      return half === 0
        ? []
        : [...(await readable(references.slice(0, half))), ...(await readable(references.slice(half)))];
    }
  };
  return readable(all);
}

export const cellsIn = (read: readonly Read[]): Map<string, Matrix> =>
  new Map(read.map(({ text, cells }) => [text, cells]));
