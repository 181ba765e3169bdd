/**
 * The steps of adding sheets: look at the workbook, try what it has, write, format.
 * A batch is no transaction, so a write that Excel breaks off is undone. If the formatting fails, the sheets stay.
 */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { alternatives } from "../../src/rules/kit/value";
import { DATA_SHEET, dataSheet } from "../../src/workbook/dataSheet";
import type { Sheet } from "../../src/workbook/model";
import { freeSheetName, safeName } from "../../src/workbook/names";
import { functionsAreStale, NAMESPACE } from "../site";
import { manualText } from "../project/manualText";
import type { Site } from "../work/layOut";
import { Cancelled, UNWATCHED } from "../work/progress";
import { ask, listen } from "./answers";
import { codeOf, explained, isBusy, told } from "./failure";
import { extentOf, grid, offerNames, writeContents, writeLooks } from "./writeSheet";

/** The namespace is also a cell address, and no report says that every Excel reads this as a function. */
const TRIAL = `=${NAMESPACE}.KMOD("GL30c",1,"medium")`;

const TRIAL_RESULT = 0.8;

/** Whether this Excel calls our functions. Unknown until a trial settles it. */
let functionsWork: boolean | undefined;

export const unchanged = (): string => t`Nothing was inserted.`;

/** Refuses a workbook that no sheet can be added to. */
export async function sheetNames(context: Excel.RequestContext, state: string): Promise<string[]> {
  const { worksheets, protection, application } = context.workbook;
  application.load("calculationMode");
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) {
    throw new Refusal(
      t`The workbook's structure is protected. Turn off Review > Protect Workbook, then try again. ${state}`,
    );
  }
  return worksheets.items.map(({ name }) => name);
}

export interface Ground {
  readonly site: Site;
  /** The data sheet, unless the workbook has it. */
  readonly tables: readonly Sheet[];
  /** What to tell the user. */
  readonly remarks: readonly (string | false)[];
}

/** Finds which tables and functions new sheets can use. */
export async function groundIn(
  context: Excel.RequestContext,
  names: readonly string[],
  wantsPortable: boolean,
): Promise<Ground> {
  const portable = wantsPortable || functionsAreStale();
  const scratch =
    !portable && functionsWork === undefined ? freeSheetName(`EC5 trial ${Date.now()}`, names) : undefined;
  const tables = await survey(context, names, scratch);
  const data = dataSheet(tables ?? freeSheetName(DATA_SHEET, names));
  const namespace = !portable && functionsWork ? NAMESPACE : undefined;
  const remarks = [
    !portable &&
      !namespace &&
      t`It is in portable form, because Excel did not calculate ${TRIAL}. Its values are the same.`,
    !tables &&
      data.sheet.name !== DATA_SHEET &&
      t`Its tables are on “${data.sheet.name}”, because “${DATA_SHEET}” has been edited or is from another version.`,
  ];
  const site = { taken: names, tables: data.sheet.name, namespace };
  return { site, tables: tables ? [] : [data.sheet], remarks };
}

/**
 * Finds a data sheet that holds exactly our tables, and tries a function on a scratch sheet if one is named.
 * Returns that data sheet's name.
 */
async function survey(
  context: Excel.RequestContext,
  names: readonly string[],
  scratch?: string,
): Promise<string | undefined> {
  const { worksheets } = context.workbook;
  const ours = dataSheet().sheet;
  const candidates = names.filter((name) => name.startsWith(DATA_SHEET));
  if (candidates.length === 0 && !scratch) return undefined;
  const contents = candidates.map((name) =>
    worksheets.getItem(name).getRange(extentOf(ours)).load("formulas"),
  );
  const trial = scratch === undefined ? undefined : worksheets.add(scratch);
  const answers = trial && listen(ask(trial, [TRIAL]));
  trial?.delete();
  try {
    await context.sync();
  } catch (error) {
    if (!scratch) throw error;
    if (codeOf(error) !== "InvalidArgument") throw await undone(context, [scratch], error);
    // Excel could not even read the formula.
    functionsWork = false;
    worksheets.getItemOrNullObject(scratch).delete();
    await context.sync();
    return survey(context, names);
  }
  // Any other result is tried again next time: the functions may not have been loaded yet.
  if (answers?.().some(({ value, waiting }) => waiting || value === TRIAL_RESULT)) functionsWork = true;
  // Titles and notes are in the language that the sheet was inserted in, and no formula reads them.
  const expected = grid(ours, (held) =>
    held?.style === "chapter" || held?.style === "note" ? undefined : (held?.value ?? ""),
  );
  const holdsOurs = ({ formulas }: Excel.Range) =>
    expected.every((row, y) => row.every((value, x) => value === undefined || formulas[y][x] === value));
  return candidates.find((_, i) => holdsOurs(contents[i]));
}

export async function write(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  progress = UNWATCHED,
): Promise<void> {
  const { worksheets } = context.workbook;
  // They may read each other, so every one is added before any is written.
  for (const { name } of sheets) worksheets.add(name);
  try {
    await writeContents(context, sheets, progress);
    await context.sync();
  } catch (error) {
    // A sheet of that name is then a co-author's, and no sheet of ours is half made.
    if (codeOf(error) === "ItemAlreadyExists")
      throw sheets.length > 1
        ? explained(
            error,
            t`The calculation is not whole. A sheet of it that was added before that one stays.`,
          )
        : error;
    throw await undone(
      context,
      sheets.map(({ name }) => name),
      error,
    );
  }
}

/** Shows the first of the sheets. Resolves to what to tell the user, if Excel does not finish. */
export async function format(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  progress = UNWATCHED,
): Promise<string | undefined> {
  try {
    context.workbook.worksheets.getItem(sheets[0].name).activate();
    await writeLooks(context, sheets, progress);
    await context.sync();
    return undefined;
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return t`Its values and formulas are whole, but it may lack formatting, drop-downs, its sketch or its page setup. Excel reported: ${(error as Error).message}`;
  }
}

/**
 * What no sheet depends on: the names that Excel may refuse, and a calculation where that is manual. Resolves to what to tell the
 * user. The mode is the one that `sheetNames` read.
 */
export async function finish(context: Excel.RequestContext, sheets: readonly Sheet[]): Promise<string> {
  const refused = await offerNames(context, sheets);
  const { application } = context.workbook;
  const manual = application.calculationMode === "Manual";
  if (manual) {
    application.calculate("Recalculate");
    // The notice asks for a calculation in any case.
    await context.sync().catch(() => {});
  }
  return told([
    ...refused.map(
      (name) => t`Excel did not take the name ${name}, so that cell is named ${safeName(name)}.`,
    ),
    manual && manualText(),
  ]);
}

/** Removes what a failed batch may have added, and returns the error to report. */
export async function undone(
  context: Excel.RequestContext,
  names: readonly string[],
  error: unknown,
): Promise<unknown> {
  // Excel does not start a batch while a cell is being edited.
  if (isBusy(error)) return error;
  try {
    for (const name of names) context.workbook.worksheets.getItemOrNullObject(name).delete();
    await context.sync();
    return error;
  } catch {
    return explained(
      error,
      t`If the workbook now has ${alternatives(names.map((name) => `“${name}”`))}, it is unfinished: delete it.`,
    );
  }
}
