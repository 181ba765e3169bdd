/** A small reading of the workbook, which tells whether a full one is due. */
import { isBusy } from "./failure";

export interface Pulse {
  readonly values: readonly (readonly unknown[])[];
  /** Resolves to whether those values, the workbook's sheets or its mode of calculation have changed since. */
  hasChanged(): Promise<boolean>;
}

async function read(context: Excel.RequestContext, sheet: string, range: string) {
  const { worksheets, application } = context.workbook;
  worksheets.load("items/name, items/id");
  application.load("calculationMode");
  const cells = worksheets.getItem(sheet).getRange(range).load("values");
  await context.sync();
  return {
    sheets: worksheets.items.map(({ name, id }) => [name, id]),
    mode: application.calculationMode,
    values: cells.values,
  };
}

export async function pulseOf(context: Excel.RequestContext, sheet: string, range: string): Promise<Pulse> {
  const then = await read(context, sheet, range);
  return {
    values: then.values,
    hasChanged: () =>
      Excel.run((later) => read(later, sheet, range)).then(
        (now) => JSON.stringify(now) !== JSON.stringify(then),
        // Nothing changes until the entry is made. Any other failure may be a sheet that is gone.
        (error) => !isBusy(error),
      ),
  };
}
