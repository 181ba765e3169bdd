/** Finds the sheets of the open workbook that a later release has corrected. */
import { correctionsSince } from "../../src/workbook/corrections";
import { NAMED } from "../../src/workbook/draft";
import { address } from "../../src/workbook/model";
import { SCHEDULE_NAME } from "../../src/workbook/tableSheet";
import { placeIn } from "./selection";
import { tabs } from "./tabs";

export interface Outdated {
  /** The worksheet's. */
  readonly name: string;
  readonly reasons: readonly string[];
}

/** It only reads. A sheet without a revision is from before there were any. */
export const outdatedSheets = (): Promise<Outdated[]> =>
  Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    const sheets = (await tabs(context)).map((name) => {
      const sheet = worksheets.getItem(name);
      return { name, sheet, names: sheet.names.load("items/name, items/formula") };
    });
    await context.sync();
    const ours = sheets.flatMap(({ name, sheet, names }) => {
      const cell = (...wanted: string[]) => {
        const found = names.items.find((item) => wanted.includes(item.name.toLowerCase()));
        const [place] = placeIn(`${found?.formula}`);
        return place && sheet.getRange(address(place.top, place.left)).load("values");
      };
      const id =
        names.items.some((item) => item.name === NAMED.format) && cell(NAMED.template, SCHEDULE_NAME);
      return id ? [{ name, id, revision: cell(NAMED.revision) }] : [];
    });
    if (ours.length > 0) await context.sync();
    return ours
      .map(({ name, id, revision }) => ({
        name,
        reasons: correctionsSince(`${id.values[0][0]}`, Number(revision?.values[0][0]) || 0),
      }))
      .filter(({ reasons }) => reasons.length > 0);
  });
