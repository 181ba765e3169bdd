/** Links the selected input to another sheet's value. */
import type { Link } from "../../src/checking/links";
import { choicesAt, inputAt, relinked } from "../../src/project/relink";
import { projectIn, type SheetView } from "../../src/project/views";
import { linkText, type Choice } from "../../src/project/wiring";
import { Refusal } from "../../src/rules/kit/refusal";
import { keyName, t } from "../../src/rules/kit/text";
import { explained, told } from "./failure";
import { allViews, joinList } from "./projectList";
import { queueRewrites } from "./rewrites";
import { locate, type Located } from "./usedCells";

export interface Linkable {
  readonly place: Located;
  readonly key: string;
  readonly description: string;
  readonly choices: readonly Choice[];
}

async function inputIn(context: Excel.RequestContext, place: Located) {
  const views = await allViews(context);
  const view: SheetView | undefined = views.find(({ name }) => name === place.sheet);
  if (!view) throw new Refusal(t`Select a yellow input of a calculation sheet, then try again.`);
  return { views, view, input: inputAt(view, place) };
}

export async function selectedInput(): Promise<Linkable> {
  try {
    return await Excel.run(async (context) => {
      const cell = context.workbook.getActiveCell().load("address");
      await context.sync();
      const place = locate(cell.address);
      const { views, view, input } = await inputIn(context, place);
      const choices = choicesAt(view, input, views);
      if (choices.length === 0)
        throw new Refusal(
          t`No other sheet gives a value that ${keyName(input.key)} can take: one of its unit and its kind of load, that does not depend on this sheet.`,
        );
      return { place, key: input.key, description: input.description, choices };
    });
  } catch (error) {
    throw explained(error, t`Nothing was changed.`);
  }
}

/** Resolves to what to tell the user. */
export async function linkInput({ place, key }: Linkable, link: Link): Promise<string> {
  try {
    return await Excel.run(async (context) => {
      const { views, view, input } = await inputIn(context, place);
      if (input.key !== key)
        throw new Refusal(t`${keyName(key)} can no longer take ${linkText(link)}. Choose again.`);
      queueRewrites(context, view.name, relinked(view, input, link, views));
      await context.sync();
      const unlisted = projectIn(views) && (await joinList(context));
      return told([t`${keyName(key)} on “${view.name}” now takes ${linkText(link)}.`, unlisted]);
    });
  } catch (error) {
    throw explained(error, t`Nothing was linked.`);
  }
}
