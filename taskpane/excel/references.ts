/** Reads what a formula's references hold. */
import { parseA1Ref, parseStructRef, type ReferenceIdentifier } from "@borgar/fx/xlsx";
import type { Matrix } from "../../src/calls/evaluate";
import { childrenOf, spillingReference, type Node } from "../../src/calls/parse";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { sizeOf } from "../../src/xlsx/package/cells";
import type { Selection } from "./selection";
import { cellsOf, isSmall, locate, readCells, usedPart, type Located } from "./usedCells";

function referencesIn(node: Node): { reference: ReferenceIdentifier; spills: boolean }[] {
  const spilling = spillingReference(node);
  if (spilling) return [{ reference: spilling, spills: true }];
  return node.type === "ReferenceIdentifier"
    ? [{ reference: node, spills: false }]
    : childrenOf(node).flatMap(referencesIn);
}

const unreadable = (text: string) =>
  new Refusal(t`The pane cannot read ${text}. Refer to a cell or a range of this workbook.`);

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

/** By each reference's text, with its # if it has one. A blank is null, and an error is an Error. */
export async function readReferences(
  nodes: readonly Node[],
  selection: Selection,
  context: Excel.RequestContext,
): Promise<Map<string, Matrix>> {
  const references = new Map(
    nodes.flatMap(referencesIn).map((found) => [found.reference.value + (found.spills ? "#" : ""), found]),
  );
  try {
    const asked = [...references].map(([text, { reference, spills }]) => {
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
    const small = located.filter(({ place }) => isSmall(place));
    for (const { range } of small) range.load("values, valueTypes");
    await context.sync();
    const cells = new Map(small.map(({ text, range }) => [text, cellsOf(range)]));
    for (const { text, place } of located)
      if (!cells.has(text)) cells.set(text, await readLarge(context, place));
    return cells;
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable([...references.keys()].join(", "));
  }
}
