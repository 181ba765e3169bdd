/** Inserts a whole project, one calculation after another. */
import { PROJECT } from "../../src/compiler/program";
import { refuseAny, type Project } from "../../src/project/model";
import { remarksOn } from "../../src/project/remarks";
import { problemsOf, solve } from "../../src/project/solve";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { same } from "../../src/workbook/names";
import { pictureOf } from "../../src/workbook/picture";
import { inWorker } from "../work/inWorker";
import { partOf, UNWATCHED } from "../work/progress";
import { finish, format, groundIn, sheetNames, unchanged, undone } from "./adding";
import { codeOf, explained, told } from "./failure";
import { joinList, projectTab } from "./projectList";
import { writeContents } from "./writeSheet";
import { writing } from "./writing";

/** Resolves to what to tell the user. If Excel breaks off, none of it stays. */
export async function insertProject(
  project: Project,
  portable: boolean,
  progress = UNWATCHED,
): Promise<string> {
  const solved = solve(project);
  refuseAny(problemsOf(solved));
  try {
    return await writing(async (context) => {
      const { worksheets } = context.workbook;
      const names = await sheetNames(context, unchanged());
      const earlier = await projectTab(context, names);
      if (earlier)
        throw new Refusal(
          t`This workbook has a project already, on the sheet “${earlier}”. Open a new workbook for another.`,
        );
      if (names.some((name) => same(name, PROJECT)))
        throw new Refusal(
          t`This workbook has a sheet named “${PROJECT}” already. Open a new workbook, or rename that sheet.`,
        );
      const { site, tables, remarks } = await groundIn(context, names, portable);
      const { cover, data, calculations } = project;
      const { groups, inOrder } = await inWorker(
        partOf(progress, 0, 0.2),
        "projectLayout",
        { cover, data, calculations },
        site,
      );
      // While nothing has been written, should the site be out of reach.
      await Promise.all(inOrder.map(pictureOf));
      const added = inOrder
        .filter(({ name }) => name !== site.tables || tables.length > 0)
        .map(({ name }) => name);
      // The project sheet comes last, so that it has no verdict until all is there.
      const batches = [tables, ...groups.slice(1), groups[0]].filter(({ length }) => length > 0);
      // Each batch is written, and then each is formatted.
      const step = (i: number) =>
        partOf(progress, 0.2 + (0.4 * i) / batches.length, 0.2 + (0.4 * (i + 1)) / batches.length);
      const unformatted = new Set<string | undefined>();
      try {
        added.forEach((name, i) => {
          const sheet = worksheets.add(name);
          if (i < groups.length) sheet.position = i;
        });
        await context.sync();
        for (const [i, batch] of batches.entries()) {
          await writeContents(context, batch, step(i));
          // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one batch would be too large
          await context.sync();
          step(i)(1);
        }
        for (const [i, batch] of batches.entries()) {
          unformatted.add(await format(context, batch, step(batches.length + i)));
          step(batches.length + i)(1);
        }
      } catch (error) {
        // A sheet of that name is then a co-author's.
        if (codeOf(error) === "ItemAlreadyExists")
          throw explained(error, t`Empty sheets that were added before that one stay.`);
        throw await undone(context, added, error);
      }
      // The workbook may have had calculations of its own.
      const unlisted = await joinList(context);
      return told([
        t`Inserted the project. Its verdict and its data are on the sheet “${PROJECT}”.`,
        ...unformatted,
        ...remarks,
        ...remarksOn(solved),
        unlisted,
        await finish(context, groups.flat()),
      ]);
    });
  } catch (error) {
    throw explained(error, unchanged());
  }
}
