/** A project as a file that needs no add-in. */
import { during } from "../rules/kit/progress";
import { dataSheet } from "../workbook/dataSheet";
import { LAID_OUT, xlsxFile } from "../xlsx/write";
import { projectSheets } from "./projectSheets";
import type { Solved } from "./solve";

export const projectWorkbook = (solved: Solved): Promise<Uint8Array> =>
  xlsxFile(during(0, LAID_OUT, () => projectSheets(solved, [], dataSheet())).inOrder);
