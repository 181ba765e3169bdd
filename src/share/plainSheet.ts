/** Writes a sheet that needs no style and no shared string, so that a workbook's own stay as they are. */
import type { Run } from "../compiler/symbols";
import { address } from "../workbook/model";
import { cellXml, formulaXml, richCellXml, type Held, type StoredFormula } from "../xlsx/package/cells";
import { escaped } from "../xlsx/package/xml";

export interface PlainCell extends StoredFormula {
  readonly value?: Held;
  readonly runs?: readonly Run[];
  readonly bold?: boolean;
}

export type PlainRow = readonly (PlainCell | undefined)[];

/** @param namespace that of the workbook's other sheets */
export function* plainSheet(rows: Iterable<PlainRow>, namespace: string): Generator<string> {
  yield `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="${escaped(namespace)}">`;
  yield '<cols><col min="1" max="1" width="30" customWidth="1"/><col min="2" max="200" width="20" customWidth="1"/></cols><sheetData>';
  let row = 0;
  for (const cells of rows) {
    const written = cells.map((cell, column) => {
      const at = address(row, column);
      if (!cell) return "";
      return cell.runs
        ? richCellXml(at, cell.runs, cell.bold ?? false)
        : cellXml({ r: at }, cell.value, formulaXml(cell, at));
    });
    yield `<row r="${++row}">${written.join("")}</row>`;
  }
  yield '</sheetData><pageSetup paperSize="9" orientation="landscape" scale="60"/></worksheet>';
}
