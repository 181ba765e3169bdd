/** A project as a file that needs no add-in. */
import { dataSheet } from "../workbook/dataSheet";
import { xlsxFile } from "../xlsx/write";
import type { Project } from "./model";
import { projectSheets } from "./projectSheets";
import { solve } from "./solve";

export const projectWorkbook = (project: Project): Promise<Uint8Array> =>
  xlsxFile(projectSheets(solve(project), [], dataSheet()).inOrder);
