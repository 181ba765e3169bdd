import { NAMED } from "../../src/workbook/draft";

/** The name of the active worksheet, if it is a calculation sheet. */
export const activeSheet = (): Promise<string | undefined> =>
  Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const marks = [NAMED.template, NAMED.inputsOk].map((name) => sheet.names.getItemOrNullObject(name));
    await context.sync();
    return marks.some(({ isNullObject }) => isNullObject) ? undefined : sheet.name;
  });
