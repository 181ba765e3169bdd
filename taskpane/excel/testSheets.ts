/** The self-test's sheets. Each bears a mark, so that one that a closed pane has left behind is known, and none of the user's is taken for one. */
import { t } from "../../src/rules/kit/text";
import { isBusy } from "./failure";
import { tabs } from "./tabs";

const MARK = "ec5_self_test";

/** What their names start with. */
export const TEST_SHEET = "EC5 self-test";

/** In ms. */
const BETWEEN_TRIES = 500;

export function addTestSheet({ workbook }: Excel.RequestContext, name: string): void {
  const sheet = workbook.worksheets.add(name);
  sheet.names.add(MARK, sheet.getRange("A1"));
}

/**
 * Removes them all. While a cell is being edited Excel takes no request, so it waits. Resolves to how many there were.
 * @param made those that may have been added without their mark
 */
export async function removeTestSheets(
  made: readonly string[] = [],
  say?: (text: string) => void,
): Promise<number> {
  try {
    return await Excel.run(async (context) => {
      const { worksheets } = context.workbook;
      const named = (await tabs(context))
        .filter((name) => name.startsWith(TEST_SHEET))
        .map((name) => ({ name, mark: worksheets.getItem(name).names.getItemOrNullObject(MARK) }));
      if (named.length === 0) return 0;
      await context.sync();
      const ours = named.filter(({ name, mark }) => !mark.isNullObject || made.includes(name));
      for (const { name } of ours) worksheets.getItem(name).delete();
      await context.sync();
      return ours.length;
    });
  } catch (error) {
    if (!isBusy(error)) throw error;
    say?.(t`Press Enter or Esc in Excel, so that the test can remove its sheets.`);
    await new Promise((resume) => setTimeout(resume, BETWEEN_TRIES));
    return removeTestSheets(made, say);
  }
}
