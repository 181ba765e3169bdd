/** Writes B1# as a plain range, where B1 now gives a fixed number of values. Such a formula need not spill, and no older spreadsheet knows the #. */
import { dottedName, tokensOf } from "../calls/parse";
import { area } from "../workbook/model";
import type { Book } from "../xlsx/package/book";
import { edited, elements, escaped, replacing, tag, type Edit } from "../xlsx/package/xml";
import { keyOf } from "./dependents";
import { regionText, type Place, type Region } from "./references";
import { formulasOf, regionsOf } from "./storedFormulas";

const SPILL = /ANCHORARRAY|\w#/i;

/** To be called once the calls have been converted. */
export function fixSpills(book: Book, fixed: readonly Region[]): void {
  if (fixed.length === 0) return;
  const anchors = new Map(fixed.map((region) => [keyOf(region), region]));

  function rewritten(formula: string, place: Place): string {
    const tokens = SPILL.test(formula) ? tokensOf(formula).filter(({ type }) => type !== "whitespace") : [];
    const edits = tokens.flatMap((token, i): Edit[] => {
      const [called, next] = [tokens[i - 2], tokens[i + 1]];
      const stored =
        called?.type === "func" && dottedName(called.value) === "ANCHORARRAY" && next?.value === ")";
      const cells =
        token.type !== "func" && (stored || next?.value === "#") ? regionsOf(token, book, place) : [];
      const region = cells.length === 1 && anchors.get(keyOf(cells[0]));
      if (!region) return [];
      const { sheet, top, left, bottom, right } = region;
      const text =
        place.cell && sheet === place.sheet ? area(top, left, bottom, right, true) : regionText(region);
      return [
        { start: ((stored ? called : token).loc as number[])[0], end: (next.loc as number[])[1], text },
      ];
    });
    return [...edited(formula, edits)].join("");
  }

  for (const sheet of book.sheets.filter(({ link }) => SPILL.test(book.text(link.path)))) {
    const found = [];
    for (const { element, formula, place } of formulasOf(book, sheet))
      if (SPILL.test(formula)) found.push({ element, formula, text: rewritten(formula, place) });
    // The cells that share a formula are written out together.
    const groups = new Set(
      found.flatMap(({ element, formula, text }) => (text !== formula && element.attributes.si) || []),
    );
    const edits = found.flatMap(({ element, formula, text }) => {
      const { prefix, attributes } = element;
      if (text === formula && !groups.has(attributes.si)) return [];
      return replacing(
        element,
        tag(`${prefix}f`, attributes.t === "shared" ? {} : attributes, escaped(text)),
      );
    });
    book.edit(sheet.link.path, edits);
  }
  const names = [...elements(book.text(book.path), "definedName")].flatMap((element) => {
    const { prefix, name, attributes } = element;
    const text = rewritten(element.text, { sheet: book.sheetNames[Number(attributes.localSheetId)] });
    return text === element.text ? [] : replacing(element, tag(prefix + name, attributes, escaped(text)));
  });
  book.edit(book.path, names);
}
