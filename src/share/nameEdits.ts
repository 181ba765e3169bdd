/** The changes to a workbook's defined names. */
import { idOf } from "../calls/parse";
import type { Book, DefinedName } from "../xlsx/package/book";
import { escaped, replacing, tag, type Edit } from "../xlsx/package/xml";
import type { Converter } from "./converter";
import { NotLive } from "./references";
import type { Tally } from "./sheetEdits";

/** Also tells the converter which names cannot stay live. */
export function nameEdits(
  book: Book,
  converter: Converter,
  namespaces: readonly string[],
  tally: Tally,
): Edit[] {
  const convert = ({ name, sheet, element }: DefinedName) =>
    converter.convert(element.text, { sheet }, name, false);
  const rewritten = ({ element }: DefinedName, formula: string) =>
    replacing(element, tag(element.prefix + element.name, element.attributes, escaped(formula)));
  const concerned = () =>
    book.names.filter(
      (name) => !converter.deadNames.has(name) && converter.concerns(name.element.text, name.sheet),
    );

  // Excel keeps a hidden name for each function that it does not know.
  const edits = book.names
    .filter(({ name }) => name.startsWith("_") && idOf(name, namespaces))
    .map(({ element }) => replacing(element, ""));
  // One name's failure may be another's, so they are tried until no more fail.
  for (let failed = -1; failed < converter.deadNames.size;) {
    failed = converter.deadNames.size;
    for (const name of concerned()) {
      try {
        convert(name);
      } catch (error) {
        if (!(error instanceof NotLive)) throw error;
        converter.deadNames.add(name);
        tally.kept.push({ place: name.name, reason: error.message });
        edits.push(rewritten(name, "NA()"));
      }
    }
    converter.calls.truncate(0);
  }
  for (const name of concerned()) {
    const { formula, ids } = convert(name);
    tally.converted.push({ ids });
    edits.push(rewritten(name, formula));
  }
  return edits;
}
