/** A workbook that needs no add-in. */
import { during, inParts } from "../rules/kit/progress";
import type { SheetRequest } from "../workbook/calculationSheet";
import { dataSheet } from "../workbook/dataSheet";
import type { Sheet } from "../workbook/model";
import { templateSheets } from "../workbook/templateSheets";
import { LAID_OUT, xlsxFile } from "./write";

/** The sheets of each request, named by its template, and after them the tables and the analyses. */
export function portableSheets(requests: readonly SheetRequest[]): Sheet[] {
  const data = dataSheet();
  const sheets: Sheet[] = [];
  inParts(requests, (request) =>
    sheets.push(
      ...templateSheets(
        request,
        sheets.map(({ name }) => name),
        data,
      ),
    ),
  );
  return [...sheets.filter(({ aside }) => !aside), data.sheet, ...sheets.filter(({ aside }) => aside)];
}

export const portableWorkbook = (requests: readonly SheetRequest[]): Promise<Uint8Array> =>
  xlsxFile(during(0, LAID_OUT, () => portableSheets(requests)));
