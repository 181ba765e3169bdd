/** A project as a file that needs no add-in. */
import { dataSheet } from "../workbook/dataSheet";
import { xlsxFile } from "../xlsx/write";
import { projectSheets } from "./projectSheets";
import type { Solved } from "./solve";

export const projectWorkbook = (solved: Solved): Promise<Uint8Array> =>
  xlsxFile(projectSheets(solved, [], dataSheet()).inOrder);
