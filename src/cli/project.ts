/** The commands that take a project: an example, a JSON file, or for a check a workbook. Each returns its exit code. */
import { templateRule } from "../checking/catalogue";
import { checkText, governing, governingText, type Verdict } from "../checking/check";
import { PROJECT } from "../compiler/program";
import { exampleText, EXAMPLES } from "../project/examples";
import { COVER, type Cover, type Project } from "../project/model";
import { readProject } from "../project/projectFile";
import { projectWorkbook } from "../project/projectWorkbook";
import { remarksOn } from "../project/remarks";
import { savedIn, type Saved } from "../project/saved";
import { problemsOf, solve, verdictOf, type Solved } from "../project/solve";
import { storedIn, storedProject } from "../project/storedProject";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { alternatives, shown } from "../rules/kit/value";
import { decoded } from "../schedule/decoded";
import { NONE } from "../workbook/dataSheet";
import { highestUtilisation, sectionText } from "../workbook/outletBlock";
import { endingOf, keepOriginal, readInput } from "./files";
import { EXIT, printJson, printTable, settings } from "./terminal";
import { deliver } from "./write";

const exampleOf = (named: string) => EXAMPLES.find((id) => id === named.toLowerCase());

const isWorkbook = (named: string): boolean => /\.xls[xm]$/i.test(named);

export const isProject = (named: string): boolean =>
  !!exampleOf(named) || /\.json$/i.test(named) || isWorkbook(named);

function described(named: string, set?: string[]): Project {
  const example = exampleOf(named);
  if (!example && !/\.json$/i.test(named))
    throw new Refusal(
      t`The project is ${shown(named)}, but must be ${alternatives([...EXAMPLES, t`a .json file`])}.`,
    );
  return readProject(example ? exampleText(example) : decoded(readInput(named)), named, settings(set));
}

/** A saved line takes the place of the worked one. */
const unsaved = ({ calculations }: Solved, saved: readonly Saved[]) =>
  calculations.filter(({ name }) => !saved.some((line) => line.name === name));

function printSummary(solved: Solved, verdict: Verdict, saved: readonly Saved[] = []): void {
  console.log(`${solved.project.cover.project || PROJECT}: ${verdict}`);
  printTable([
    ...unsaved(solved, saved).map(({ name, template, outcome }) => {
      const [named, highest] = [governing(outcome.checks), highestUtilisation(outcome)];
      const utilisation = outcome.checks.find(({ value }) => value === highest);
      const detail = named?.value === false && named.where ? `. ${named.where}` : "";
      return [
        outcome.verdict,
        utilisation ? checkText(utilisation) : NONE,
        name,
        sectionText(templateRule(template), outcome),
        outcome.problems[0]?.message ?? governingText(named) + detail,
      ];
    }),
    ...saved.map(({ name, verdict: its, reason }) => [its, NONE, name, NONE, reason]),
  ]);
  for (const remark of remarksOn(solved)) console.log(remark);
}

export async function runProject(
  named: string,
  options: { output: string; set?: string[] } & Cover,
): Promise<number> {
  const { output, set } = options;
  const example = exampleOf(named);
  const lines = Object.entries(options).filter(([key]) => key in COVER);
  if (endingOf(output, ".xlsx", ...(example ? [".json"] : [])) === ".json" && example) {
    if (set || lines.length > 0)
      throw new Refusal(t`An example's file is written as it is. Change it afterwards.`);
    deliver(output, new TextEncoder().encode(exampleText(example)));
    return EXIT.OK;
  }
  keepOriginal(named, output);
  const project = described(named, set);
  const solved = solve(project);
  const cover = { ...project.cover, ...Object.fromEntries(lines) };
  deliver(output, await projectWorkbook({ ...solved, project: { ...project, cover } }));
  printSummary(solved, verdictOf(solved));
  return EXIT.OK;
}

/** Every calculation sheet is worked through again from its inputs, whether or not the contents list it. */
function inWorkbook(file: string): { solved: Solved; saved: Saved[]; warnings: string[] } {
  const stored = storedIn(readInput(file));
  const solved = solve(storedProject(stored.views, file));
  return { solved, ...savedIn(stored, solved) };
}

export function runProjectCheck(
  named: string,
  options: { set?: string[]; json?: boolean; new?: boolean },
): number {
  if (options.new)
    throw new Refusal(t`--new is for a template. A project starts from new designs in any case.`);
  if (isWorkbook(named) && options.set)
    throw new Refusal(t`A workbook is checked as it is, and takes no --set.`);
  const { solved, saved, warnings } = isWorkbook(named)
    ? inWorkbook(named)
    : { solved: solve(described(named, options.set)), saved: [], warnings: [] };
  const { data, calculations } = solved;
  const verdict = verdictOf(
    solved,
    saved.map((line) => line.verdict),
  );
  const problems = [
    ...problemsOf(solved),
    ...(calculations.length + saved.length === 0 ? [t`${named} has no calculation.`] : []),
  ];
  if (options.json)
    printJson({
      verdict,
      data: solved.project.data ? data.inputs : {},
      calculations: [
        ...unsaved(solved, saved).map(({ name, template, outcome }) => ({
          name,
          template,
          verdict: outcome.verdict,
          section: sectionText(templateRule(template), outcome),
          governing: governing(outcome.checks)?.key,
          utilisation: highestUtilisation(outcome),
          inputs: outcome.inputs,
          results: outcome.results,
        })),
        ...saved,
      ],
      remarks: remarksOn(solved),
      problems: problems.length > 0 ? problems : undefined,
    });
  else printSummary(solved, verdict, saved);
  for (const message of [...problems, ...warnings]) console.error(message);
  return EXIT[verdict];
}
