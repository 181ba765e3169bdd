/** The commands that write a file. Each returns its exit code. */
import { TEMPLATE_RULES, templateRule } from "../checking/catalogue";
import { check, unknownInput } from "../checking/check";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import type { Identification } from "../workbook/identification";
import { portableWorkbook } from "../xlsx/portable";
import { share } from "../share";
import { doubtfulNamespaces, shareReport } from "../share/report";
import { validationWorkbook } from "../validation/workbook";
import { startOf } from "./calculate";
import { endingOf, keepOriginal, readInput, writeWhole } from "./files";
import { EXIT, printTable, loggedProgress, settings } from "./terminal";

export function deliver(output: string, content: Uint8Array): void {
  writeWhole(output, content);
  console.log(t`Wrote ${output}`);
}

export async function runWorkbook(
  ids: string[],
  options: { output: string; set?: string[]; new?: boolean } & Identification,
): Promise<number> {
  endingOf(options.output, ".xlsx");
  if (ids.includes("validation")) {
    if (ids.length > 1 || options.set)
      throw new Refusal(t`The validation workbook takes no other id and no --set.`);
    deliver(options.output, await validationWorkbook());
    return EXIT.OK;
  }
  const templates = ids.flatMap((id) => (id === "all" ? TEMPLATE_RULES : [templateRule(id)]));
  const given = Object.entries(settings(options.set));
  const known = templates.flatMap(({ parameters }) => parameters.map(({ key }) => key));
  const stray = given.find(([key]) => !known.includes(key));
  if (stray)
    throw new Refusal(
      unknownInput(stray[0], known, templates.length > 1 ? t`these templates` : templates[0].sheet.id),
    );

  // A setting goes to every template that has that input.
  const requests = templates.map(({ sheet, parameters }) => ({
    id: sheet.id,
    inputs: startOf(
      sheet.id,
      options,
      Object.fromEntries(given.filter(([key]) => parameters.some((parameter) => parameter.key === key))),
    ),
    identification: options,
  }));
  const outcomes = requests.map(({ id, inputs }) => check(id, inputs));
  const problems = outcomes.flatMap(({ id, problems }) => problems.map(({ message }) => `${id}: ${message}`));
  if (problems.length > 0) throw new Refusal(problems.join("\n"));
  deliver(options.output, await portableWorkbook(requests));
  printTable(outcomes.map(({ id, verdict }) => [id, verdict]));
  return EXIT.OK;
}

export async function runShare(
  input: string,
  { output, namespace }: { output: string; namespace?: string },
): Promise<number> {
  endingOf(output, ".xlsx", ".xlsm");
  keepOriginal(input, output);
  const shared = await share(readInput(input), {
    namespace,
    onProgress: loggedProgress(),
  });
  // Excel opens no file whose ending belies its macros.
  endingOf(output, shared.macros ? ".xlsm" : ".xlsx");
  deliver(output, shared.file);
  const { done, kept, left } = shareReport(shared);
  for (const line of [...done, ...kept.map((text) => `  ${text}`)]) console.log(line);
  for (const line of left) console.error(line);
  const doubtful = doubtfulNamespaces(shared).join(",");
  if (doubtful)
    console.error(
      t`If they are this add-in's, share again with --namespace ${[...(namespace ? [namespace] : []), doubtful].join(",")}.`,
    );
  return left.length > 0 ? EXIT.FAIL : EXIT.OK;
}
