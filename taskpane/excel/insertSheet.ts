/**
 * Inserts a calculation sheet in four syncs: look at the workbook, try what it has, write, format.
 * A batch is no transaction, so a write that Excel breaks off is undone. If the formatting fails, the sheet stays.
 */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { alternatives } from "../../src/rules/kit/value";
import type { SheetRequest } from "../../src/workbook/calculationSheet";
import { DATA_SHEET, dataSheet } from "../../src/workbook/dataSheet";
import type { Sheet } from "../../src/workbook/model";
import { freeSheetName } from "../../src/workbook/names";
import { templateSheets } from "../../src/workbook/templateSheets";
import { functionsAreStale, NAMESPACE } from "../site";
import { ask, listen } from "./answers";
import { codeOf, explained } from "./failure";
import { extentOf, grid, writeContents, writeLooks } from "./writeSheet";

/** The namespace is also a cell address, and no report says that every Excel reads this as a function. */
const TRIAL = `=${NAMESPACE}.KMOD("GL30c",1,"medium")`;

const TRIAL_RESULT = 0.8;

/** Whether this Excel calls our functions. Unknown until a trial settles it. */
let functionsWork: boolean | undefined;

const unchanged = () => t`Nothing was inserted.`;

/** Resolves to what to tell the user. */
export async function insertSheet(request: SheetRequest, portable: boolean): Promise<string> {
  try {
    return await Excel.run((context) => insert(context, request, portable || functionsAreStale()));
  } catch (error) {
    throw explained(error, unchanged());
  }
}

/** The same for a sheet that needs no tables of ours. */
export async function insertOne(make: (taken: readonly string[]) => Sheet, remark: string): Promise<string> {
  try {
    return await Excel.run(async (context) => {
      const sheet = make(await sheetNames(context, unchanged()));
      await write(context, [sheet]);
      return [t`Inserted the sheet “${sheet.name}”.`, remark, await format(context, [sheet])]
        .filter(Boolean)
        .join(" ");
    });
  } catch (error) {
    throw explained(error, unchanged());
  }
}

/** Refuses a workbook that no sheet can be added to. */
export async function sheetNames(context: Excel.RequestContext, state: string): Promise<string[]> {
  const { worksheets, protection } = context.workbook;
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

async function insert(
  context: Excel.RequestContext,
  request: SheetRequest,
  portable: boolean,
): Promise<string> {
  const names = await sheetNames(context, unchanged());
  const scratch =
    !portable && functionsWork === undefined ? freeSheetName(`EC5 trial ${Date.now()}`, names) : undefined;
  const { tables, strayScratch } = await survey(context, names, scratch);
  const data = dataSheet(tables ?? freeSheetName(DATA_SHEET, names));
  const namespace = !portable && functionsWork ? NAMESPACE : undefined;
  const sheets = templateSheets(request, names, data, namespace);
  // While nothing has been written, should the site be out of reach.
  await sheets[0].picture?.load();
  await write(context, tables ? sheets : [data.sheet, ...sheets], strayScratch);
  const unformatted = await format(context, tables ? sheets : [...sheets, data.sheet]);

  const own = sheets.filter((sheet) => sheet.own).map(({ name }) => `“${name}”`);
  return [
    sheets.length === 1 + own.length
      ? t`Inserted the sheet “${sheets[0].name}”.`
      : sheets[1].aside
        ? t`Inserted the sheet “${sheets[0].name}” and its analysis “${sheets[1].name}”. Keep the two together.`
        : t`Inserted the sheet “${sheets[0].name}” and its table “${sheets[1].name}”.`,
    own.length > 0 && t`It reads your own values from ${own.join(", ")}.`,
    unformatted,
    !portable &&
      !namespace &&
      t`It is in portable form, because Excel did not calculate ${TRIAL}. Its values are the same.`,
    !tables &&
      data.sheet.name !== DATA_SHEET &&
      t`Its tables are on “${data.sheet.name}”, because “${DATA_SHEET}” has been edited or is from another version.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * Finds a data sheet that holds exactly our tables, and tries a function on a scratch sheet if one is named.
 * Returns that data sheet's name, and the scratch sheet's if it is still there.
 */
async function survey(
  context: Excel.RequestContext,
  names: readonly string[],
  scratch?: string,
): Promise<{ tables?: string; strayScratch?: string }> {
  const { worksheets } = context.workbook;
  const ours = dataSheet().sheet;
  const candidates = names.filter((name) => name.startsWith(DATA_SHEET));
  if (candidates.length === 0 && !scratch) return {};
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
    return { ...(await survey(context, names)), strayScratch: scratch };
  }
  // Any other result is tried again next time: the functions may not have been loaded yet.
  if (answers?.().some(({ value, waiting }) => waiting || value === TRIAL_RESULT)) functionsWork = true;
  // Titles and notes are in the language that the sheet was inserted in, and no formula reads them.
  const expected = grid(ours, (held) =>
    held?.style === "chapter" || held?.style === "note" ? undefined : (held?.value ?? ""),
  );
  const holdsOurs = ({ formulas }: Excel.Range) =>
    expected.every((row, y) => row.every((value, x) => value === undefined || formulas[y][x] === value));
  return { tables: candidates.find((_, i) => holdsOurs(contents[i])) };
}

async function write(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  strayScratch?: string,
): Promise<void> {
  const { worksheets } = context.workbook;
  if (strayScratch) worksheets.getItemOrNullObject(strayScratch).delete();
  writeContents(sheets, (name) => worksheets.add(name));
  try {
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
async function format(context: Excel.RequestContext, sheets: readonly Sheet[]): Promise<string | undefined> {
  try {
    const targets = sheets.map((sheet) => [context.workbook.worksheets.getItem(sheet.name), sheet] as const);
    targets[0][0].activate();
    await writeLooks(targets);
    await context.sync();
    return undefined;
  } catch (error) {
    return t`Its values and formulas are whole, but it may lack formatting, drop-downs, its sketch or its page setup. Excel reported: ${(error as Error).message}`;
  }
}

/** Removes what a failed batch may have added, and returns the error to report. */
async function undone(
  context: Excel.RequestContext,
  names: readonly string[],
  error: unknown,
): Promise<unknown> {
  // Excel does not start a batch while a cell is being edited.
  if (codeOf(error) === "InvalidOperationInCellEditMode") return error;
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
