/** The changes to the parts that describe a workbook's tables. */
import type { Book, BookTable } from "../xlsx/package/book";
import { areaOf, placer } from "../xlsx/package/cells";
import { child, elements, escaped, replacing, tag, type Edit, type Element } from "../xlsx/package/xml";
import type { Converter } from "./converter";

function formulaAt(book: Book, sheet: string, row: number, column: number): Element | undefined {
  const placed = placer();
  for (const element of elements(book.text(book.sheet(sheet)?.link.path ?? ""), "row"))
    for (const found of placed(element))
      if (found.row === row && found.column === column) return child(found.cell, "f");
  return undefined;
}

/** To be made once the table's sheet has been edited. */
export function tableEdits(book: Book, { element, sheet, path }: BookTable, converter: Converter): Edit[] {
  const { bottom, left } = areaOf(element.attributes.ref);
  const xml = book.text(path);
  return (child(element, "tableColumns")?.children ?? []).flatMap((column, i) => {
    const calling = column.children.filter(
      ({ name, text }) => name.endsWith("Formula") && converter.concerns(text, sheet),
    );
    if (calling.length === 0) return [];
    const total = calling.find(({ name }) => name === "totalsRowFormula");
    const stored =
      total && Number(element.attributes.totalsRowCount) > 0
        ? formulaAt(book, sheet, bottom, left + i)
        : undefined;
    const inner = column.children.map((part) => {
      if (!calling.includes(part)) return xml.slice(part.start, part.end);
      // A new row would get the column's formula, and with it the first row's working. The total must be its cell's.
      if (part !== total || !stored) return "";
      return tag(
        part.prefix + part.name,
        { array: stored.attributes.t === "array" ? 1 : undefined },
        escaped(stored.text),
      );
    });
    const attributes = {
      ...column.attributes,
      ...(total && !stored ? { totalsRowFunction: undefined } : {}),
    };
    return [replacing(column, tag(column.prefix + column.name, attributes, inner.join("")))];
  });
}
