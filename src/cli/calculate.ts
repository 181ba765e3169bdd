/** The commands that print a result. Each returns its exit code. */
import { addInFunctions } from "../calls/addInHelp";
import { kept } from "../calls/native/cells";
import { FUNCTION_RULES, TEMPLATE_RULES, templateRule, workingOf } from "../checking/catalogue";
import { check, checkText } from "../checking/check";
import { headlineOf } from "../checking/headline";
import { newDesign } from "../checking/newDesign";
import { supports } from "../checking/supports";
import { grouped, subjectOf } from "../checking/subjects";
import { dependenceNotes, signature } from "../compiler/help";
import { ownGiven } from "../compiler/ownValues";
import { plainText } from "../compiler/symbols";
import { explainFormula } from "../explain/calls";
import { explanationText } from "../explain/text";
import { matrixOf, readFormula } from "../calls/evaluate";
import { NAMESPACE } from "../generated/product";
import { SIZINGS } from "../generated/sizings";
import { allowedText } from "../rules/kit/domain";
import { t, wordByWord } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { size, type Choice } from "../sizing/size";
import { amountText, reasonText, sizingCaution, stoppedText, valuesText } from "../sizing/words";
import { EXIT, printJson, printTable, settings } from "./terminal";

export function runEval(formula: string, options: { explain?: boolean }): number {
  const [tree, around] = [readFormula(formula), { namespace: NAMESPACE }];
  // The inner calls first, as they are worked.
  for (const { count, explanation } of options.explain
    ? [...explainFormula(tree, around).calls].reverse()
    : [])
    for (let i = 0; i < count; i++) console.log(`${explanationText(explanation(i))}\n`);
  const rows = matrixOf(tree, around);
  const refusals = rows.flat().filter((value) => value instanceof Error);
  const text = (value: unknown) =>
    value instanceof Error ? "#VALUE!" : typeof value === "number" ? kept(value) : value;
  for (const row of rows) console.log(row.map(text).join("\t"));
  for (const message of new Set(refusals.map((refusal) => refusal.message))) console.error(message);
  return refusals.length > 0 ? EXIT["CHECK INPUT"] : EXIT.OK;
}

/** What --new and --set make of a template's inputs. */
export const startOf = (
  id: string,
  options: { new?: boolean },
  given: Record<string, unknown>,
): Record<string, unknown> => ({
  ...(options.new && newDesign(id)),
  ...given,
});

export function runList(id: string | undefined, options: { new?: boolean }): number {
  if (id !== undefined) {
    const template = templateRule(id);
    const start = options.new ? check(id, newDesign(id)).inputs : {};
    console.log(t`${t(template.summary)}: inputs and their defaults`);
    printTable(
      workingOf(template).inputs.map((input) => [
        input.key,
        `${start[input.key] ?? input.initial}`,
        [`${input.description}: ${allowedText(input.domain)}`, ...dependenceNotes(input).map(plainText)].join(
          ". ",
        ),
      ]),
    );
    return EXIT.OK;
  }
  for (const [subject, templates] of grouped(TEMPLATE_RULES, subjectOf)) {
    console.log(`${t`Templates`}: ${subject}`);
    printTable(templates.map(({ sheet, summary }) => [sheet.id, t(summary), t(sheet.source)]));
    console.log();
  }
  for (const [subject, functions] of grouped([...FUNCTION_RULES, ...addInFunctions()], subjectOf)) {
    console.log(`${t`Functions`}: ${subject}`);
    for (const rule of functions)
      console.log(
        `  ${NAMESPACE}.${signature(rule)}\n      ${[t(rule.summary), wordByWord(rule.clause)].filter(Boolean).join(", ")}`,
      );
    console.log();
  }
  return EXIT.OK;
}

export function runCheck(id: string, options: { set?: string[]; json?: boolean; new?: boolean }): number {
  const outcome = check(id, startOf(id, options, settings(options.set)));
  const { verdict, inputs, following, results, checks, problems } = outcome;
  const carried = options.json ? supports(outcome) : [];
  if (options.json)
    printJson({
      id: outcome.id,
      verdict,
      inputs,
      results,
      supports: carried.length > 0 ? carried : undefined,
      problems: problems.length > 0 ? problems : undefined,
    });
  else {
    console.log(`${t(templateRule(id).summary)}: ${verdict}`);
    printTable(
      checks.map((item) => [
        item.passed ? "OK" : "FAIL",
        checkText(item),
        item.key,
        item.description,
        item.clause,
        item.where ?? "",
      ]),
    );
    const headline = headlineOf(outcome);
    if (headline.length > 0)
      printTable(headline.map(({ key, text, unit, description }) => [key, text, unit, description]));
    for (const { key, text } of ownGiven(templateRule(id).parameters, inputs))
      console.log(`${t`USER'S OWN VALUES.`} ${key}: ${text}`);
    const followed = following
      .filter((key) => !outcome.unused.includes(key))
      .map((key) => `${key} = ${shown(inputs[key] ?? "")}`);
    if (problems.length === 0 && followed.length > 0)
      console.log(t`These follow other inputs until you set them: ${followed.join(", ")}.`);
  }
  for (const { message } of problems) console.error(message);
  return EXIT[verdict];
}

export function runSize(
  id: string,
  options: { set?: string[]; json?: boolean; sections?: string; new?: boolean },
): number {
  const given = settings(options.set);
  const sized = size(id, startOf(id, options, given), options.sections);
  const { choices, closest } = sized;
  if (options.json) {
    const details = ({ values, amount, governing, utilisation }: Choice) => ({
      values,
      amount,
      unit: sized.unit,
      governing,
      utilisation,
    });
    const [best = null, ...alternatives] = choices.map(({ values }) => values);
    printJson({
      id: sized.id,
      best,
      alternatives,
      details: choices.map(details),
      closest: closest && details(closest),
    });
  } else if (!closest) {
    console.log(t(templateRule(id).summary));
    printTable(choices.map((choice) => [valuesText(choice), amountText(choice, sized), reasonText(choice)]));
    console.log(sizingCaution());
  }
  const varied = Object.keys(given).filter((key) => key in SIZINGS[sized.id].vary);
  if (varied.length > 0)
    console.error(t`The search varies ${varied.join(", ")}, whatever --set says. --sections narrows it.`);
  if (closest) console.error(stoppedText(closest));
  return closest ? EXIT.FAIL : EXIT.OK;
}
