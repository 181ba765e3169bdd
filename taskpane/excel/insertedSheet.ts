/** Reads a calculation sheet of the workbook for its form, and writes the form's changes back. */
import { PROJECT_RULE } from "../../src/checking/offers";
import { refuseAny } from "../../src/project/model";
import { rewritten } from "../../src/project/relink";
import { projectIn, viewNamed } from "../../src/project/views";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { NAMED, STATE } from "../../src/workbook/draft";
import { area } from "../../src/workbook/model";
import { same } from "../../src/workbook/names";
import { heldText } from "../../src/xlsx/package/cells";
import { manualText } from "../project/manualText";
import type { Changes } from "../sheets/form";
import { designOn, insertedIn, type Inserted } from "../sheets/inserted";
import { entriesFor, overtaken, reversed, type Pending } from "../sheets/pending";
import { explained, isBusy, told } from "./failure";
import { allViews, joinList } from "./projectList";
import { pulseOf } from "./pulse";
import { queueRewrites } from "./rewrites";
import { writing } from "./writing";

/** A name of the user's own may lie far from the calculation. */
const MOST_ROWS = 5000;

async function read(context: Excel.RequestContext, name: string) {
  const application = context.workbook.application.load("calculationMode");
  const views = await allViews(context, (other, places) => {
    const rows = [...places.values()].flatMap((place) => (place && place.top < MOST_ROWS ? place.top : []));
    return same(other, name) ? [{ top: 0, left: 0, bottom: Math.max(0, ...rows), right: STATE }] : [];
  });
  const view = viewNamed(views, name);
  if (!view?.template || view.template === PROJECT_RULE)
    throw new Refusal(
      t`This workbook has no calculation sheet “${name}”. It may have been renamed or deleted.`,
    );
  return { views, view, sheet: insertedIn(view, views, application.calculationMode === "Manual") };
}

export interface Opened extends Inserted {
  /** The worksheet's. It stays when the tab is renamed, and a later sheet of that name has another. */
  readonly identity: string;
  /** It reads little. */
  hasChanged(): Promise<boolean>;
}

export interface Unread {
  readonly error: unknown;
  /** A cell is being edited. */
  readonly busy: boolean;
}

/** It only reads. */
export async function insertedSheet(name: string): Promise<Opened | Unread> {
  try {
    return await Excel.run(async (context) => {
      const { view, sheet } = await read(context, name);
      const worksheet = context.workbook.worksheets.getItem(view.name).load("id");
      // The sheet down to its last input.
      const { top = 0, left = 0 } = view.place(NAMED.inputsOk) ?? {};
      const pulse = await pulseOf(context, view.name, area(0, 0, top, left + 1));
      // An input that changed between the two readings would otherwise never be noticed.
      const torn = pulse.values.some((row, y) =>
        row.some((value, x) => heldText(view.at(y, x).value) !== `${value}`),
      );
      const hasChanged = async () => torn || pulse.hasChanged();
      return { ...sheet, identity: worksheet.id, hasChanged };
    });
  } catch (error) {
    return { error: explained(error, t`Nothing was changed.`), busy: isBusy(error) };
  }
}

/**
 * Writes the changed inputs, over what the sheet holds now, and no other cell.
 * @returns what to tell the user, and the changes that would take these back
 */
export async function writeBack(
  name: string,
  id: string,
  pending: Pending,
): Promise<{ said: string; undoing: Changes }> {
  let state = t`Nothing was changed.`;
  try {
    return await writing(async (context) => {
      const { views, view, sheet } = await read(context, name);
      if (sheet.id !== id) throw new Refusal(t`“${name}” is now another kind of calculation.`);
      if (overtaken(sheet, pending).length > 0)
        throw new Refusal(t`The sheet has changed meanwhile, so nothing was written.`);
      const design = designOn(sheet, pending.changes);
      refuseAny([...new Set(design.outcome.problems.map(({ message }) => message))]);
      const entries = entriesFor(sheet, design, pending);
      const rewrites = rewritten(view, entries, views);
      state = t`The sheet may have only some of the changes. The form shows those that it lacks.`;
      queueRewrites(context, view.name, rewrites);
      if (sheet.manual) context.workbook.application.calculate("Recalculate");
      await context.sync();
      const relinked = Object.values(entries).some(({ link }) => link);
      const unlisted = relinked && projectIn(views) && (await joinList(context));
      return {
        said: told([
          t`Inputs written to “${name}”: ${Object.keys(entries).length}.`,
          unlisted,
          sheet.manual && manualText(),
        ]),
        undoing: reversed(sheet, design),
      };
    });
  } catch (error) {
    throw explained(error, state);
  }
}
