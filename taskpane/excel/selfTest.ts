/** Has the user's Excel calculate every function's example, and every template in both forms, on sheets that it then removes. */
import { TEMPLATE_RULES } from "../../src/checking/catalogue";
import { t } from "../../src/rules/kit/text";
import { dataSheet } from "../../src/workbook/dataSheet";
import type { Sheet } from "../../src/workbook/model";
import { freeSheetName } from "../../src/workbook/names";
import { agrees, functionProofs, sheetProofs, type Proof } from "../../src/validation/proofs";
import { NAMESPACE } from "../site";
import { inWorker } from "../work/inWorker";
import { Cancelled, partOf, type Progress } from "../work/progress";
import { ask, listen } from "./answers";
import { codeOf, explained, isBusy } from "./failure";
import { sheetNames } from "./adding";
import { addTestSheet, removeTestSheets, TEST_SHEET } from "./testSheets";
import { writeContents, writeLooks } from "./writeSheet";
import { writing } from "./writing";

export interface Finding {
  readonly group: string;
  readonly proof: Proof;
  readonly found: unknown;
  readonly passed: boolean;
}

const PAUSE_MS = 200;
const MOST_TRIES = 150;

/** Puts the formulas on the scratch sheet, and reads them once the add-in has answered. */
async function calculated(
  context: Excel.RequestContext,
  scratch: Excel.Worksheet,
  proofs: readonly Proof[],
  signal?: AbortSignal,
): Promise<unknown[]> {
  const range = ask(
    scratch,
    proofs.map(({ formula }) => `=${formula}`),
  );
  // The verdict of a sheet is CHECK INPUT while one of its steps waits, so every cell is looked at.
  const settled = async (tries: number): Promise<unknown[]> => {
    scratch.calculate(false);
    const answers = listen(range);
    await context.sync();
    const found = answers();
    if (tries === 0 || !found.some(({ waiting }) => waiting)) return found.map(({ value }) => value);
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    if (signal?.aborted) throw new Cancelled();
    return settled(tries - 1);
  };
  return settled(MOST_TRIES);
}

async function tested(
  context: Excel.RequestContext,
  made: Set<string>,
  progress: Progress,
): Promise<Finding[]> {
  progress(0);
  const { worksheets } = context.workbook;
  const names = await sheetNames(context, t`Nothing was changed.`);
  const add = (name: string) => addTestSheet(context, (made.add(name), name));
  const data = dataSheet(freeSheetName(`${TEST_SHEET} data`, names));
  const scratchName = freeSheetName(TEST_SHEET, names);
  add(scratchName);
  // By name, because it is used across batches.
  const scratch = worksheets.getItem(scratchName);
  add(data.sheet.name);
  await writeContents(context, [data.sheet]);
  await context.sync();

  const findings: Finding[] = [];
  const prove = async (group: string, proofs: readonly Proof[], written?: Promise<void>) => {
    const found = await Promise.resolve(written)
      .then(() => calculated(context, scratch, proofs, progress.signal))
      .catch((error: Error) => {
        // That Excel rejects a request is a finding. That it cannot be asked is not.
        if (codeOf(error) !== "InvalidArgument") throw error;
        return proofs.map(() => error.message);
      });
    findings.push(
      ...proofs.map((proof, i) => ({ group, proof, found: found[i], passed: agrees(proof, found[i]) })),
    );
  };
  // A request for each sheet, so that a finding names the one whose formatting was rejected.
  const proveLooks = async (id: string, sheets: readonly Sheet[]) => {
    const proof = { name: id, formula: "", expected: "OK", tolerance: 0 };
    const found = await writeLooks(context, sheets)
      .then(() => context.sync())
      .then(
        () => "OK",
        (error: Error) => {
          if (isBusy(error)) throw error;
          return error.message;
        },
      );
    findings.push({ group: t`Formatting`, proof, found, passed: agrees(proof, found) });
  };
  await prove(t`Functions`, functionProofs(NAMESPACE, true));
  const cases = TEMPLATE_RULES.flatMap(({ sheet }) =>
    [NAMESPACE, undefined].map((namespace) => ({ id: sheet.id, namespace })),
  );
  for (const [i, { id, namespace }] of cases.entries()) {
    const site = { taken: names, tables: data.sheet.name, namespace };
    const part = partOf(progress, i / cases.length, i / cases.length);
    const sheets = await inWorker(
      part,
      "orderedSheets",
      { id, sheetName: `${TEST_SHEET} ${i + 1}` },
      [],
      site,
    );
    for (const { name } of sheets) add(name);
    const written = writeContents(context, sheets, part).then(() => {
      // Under manual calculation, an analysis needs its sheet's first steps, and the sheet then needs the analysis.
      for (const { name } of sheets.some(({ aside }) => aside) ? [...sheets, sheets[0]] : sheets)
        worksheets.getItem(name).calculate(true);
    });
    await prove(
      namespace ? t`Sheets that call the add-in` : t`Portable sheets`,
      sheetProofs(id, sheets[0]),
      written,
    );
    // Both forms look the same.
    if (!namespace) await proveLooks(id, sheets);
    for (const { name } of sheets) worksheets.getItemOrNullObject(name).delete();
    progress((i + 1) / cases.length);
  }
  return findings;
}

export async function selfTest(progress: Progress): Promise<Finding[]> {
  const made = new Set<string>();
  const removed = async () => {
    try {
      await removeTestSheets([...made], progress.say);
    } catch (error) {
      throw explained(
        error,
        t`Delete what is left of the test's sheets, whose names start with “${TEST_SHEET}”.`,
      );
    }
  };
  try {
    return await writing((context) => tested(context, made, progress));
  } catch (error) {
    throw explained(error, made.size > 0 ? t`The test's sheets have been removed.` : t`Nothing was changed.`);
  } finally {
    if (made.size > 0) await removed();
  }
}
