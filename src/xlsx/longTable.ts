/** Writes a table of thousands of rows: its first row as any sheet's, and the rest as that row filled down. */
import { advance } from "../rules/kit/progress";
import { dataSheet } from "../workbook/dataSheet";
import { address, area } from "../workbook/model";
import { Book } from "./package/book";
import { cellXml, formulaXml } from "./package/cells";
import { child, elements, tag, type Element } from "./package/xml";
import { encoded, pack } from "./package/zip";
import { TABLE_HEAD, TableColumns, type TableRequest } from "../workbook/tableRows";
import { tableSheet } from "../workbook/tableSheet";
import { worstSheet } from "../workbook/worstSheet";
import { xlsxFile } from "./write";

export async function longTableFile(request: TableRequest, name: string): Promise<Uint8Array> {
  const data = dataSheet();
  const columns = new TableColumns(request);
  const worst = request.grouped ? [worstSheet(request, columns, name)] : [];
  const book = new Book(
    await xlsxFile([tableSheet(request, name, data, undefined, 1), ...worst, data.sheet]),
  );
  const { path } = book.sheets[0].link;
  const xml = book.text(path);
  const first = [...elements(xml, "row")].at(-1) as Element;
  const last = TABLE_HEAD + request.rows.length - 1;
  const formulas = first.children.map((cell) => child(cell, "f")?.text);
  const following = formulas.map((formula, si) => (formula ? formulaXml({ shared: { si } }, "") : ""));
  const leading = formulas.map((formula, si) =>
    formula ? formulaXml({ formula, shared: { si, ref: area(TABLE_HEAD, si, last, si) } }, "") : "",
  );

  function* pieces(): Generator<string> {
    yield xml.slice(0, first.start).replace(/(<dimension ref="[^"]*?)\d+"/, `$1${last + 1}"`);
    for (const [i, row] of request.rows.entries()) {
      advance(0.3 + (0.6 * i) / request.rows.length);
      const cells = columns
        .values(row)
        .map((value, column) =>
          cellXml(
            { r: address(TABLE_HEAD + i, column), s: first.children[column].attributes.s },
            value,
            (i ? following : leading)[column],
          ),
        );
      yield tag("row", { ...first.attributes, r: TABLE_HEAD + i + 1 }, cells.join(""));
    }
    yield xml.slice(first.end);
  }
  book.parts.set(path, encoded(pieces()));
  return pack(book.parts);
}
