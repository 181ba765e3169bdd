/** Finds what the selected cell is: a step of a calculation sheet, a row of a schedule, or a formula with our calls. */
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { explainCalls, type ExplainedCall } from "../../src/explain/calls";
import { explain } from "../../src/explain/explanation";
import { readFormula } from "../../src/calls/evaluate";
import { ourCalls, tokensOf } from "../../src/calls/parse";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { namesOfSheet, NAMED } from "../../src/workbook/draft";
import { address, area } from "../../src/workbook/model";
import { safeName } from "../../src/workbook/names";
import { NAMESPACE } from "../site";
import { readReferences } from "./references";
import { memberAt, withSelection, type Selection } from "./selection";

const [SHEET_ROWS, SHEET_COLUMNS] = [5000, 26];

export interface Selected {
  readonly place?: string;
  readonly calls: readonly ExplainedCall[];
  readonly warning?: string;
}

/** @param held what the step's cell shows, to compare with */
function stepOf(
  place: string,
  id: string,
  inputs: Readonly<Record<string, unknown>>,
  key?: string,
  held?: unknown,
): Selected {
  const explanation = explain(templateRule(id), inputs, key);
  const ours = explanation.lines[0]?.value;
  const same =
    typeof ours === "number" ? Math.abs(Number(held) - ours) <= 1e-8 * Math.abs(ours) + 1e-12 : held === ours;
  const warning =
    explanation.lines.length + explanation.problems.length === 0
      ? t`This step belongs to a branch that these inputs do not take.`
      : held !== undefined && ours !== undefined && !same
        ? t`The cell shows ${`${held}`}, which is not the result below. The sheet has been edited, is from another release, or has not been calculated.`
        : undefined;
  return { place, warning, calls: [{ id, count: 1, explanation: () => explanation }] };
}

async function sheetStep(
  { sheet, names, at, address: place }: Selection,
  context: Excel.RequestContext,
): Promise<(() => Selected) | undefined> {
  const mark = names.get(NAMED.template);
  if (!mark || !names.has(NAMED.verdict)) return undefined;
  // A name of the user's own may lie far from the calculation.
  const cells = [...names.values()].filter(({ top, left }) => top < SHEET_ROWS && left < SHEET_COLUMNS);
  const whole = sheet
    .getRange(
      area(0, 0, Math.max(...cells.map(({ top }) => top)), Math.max(...cells.map(({ left }) => left))),
    )
    .load("values");
  // The column of values is not the same in every release.
  const values = names.get(NAMED.inputsOk)?.left ?? at.left;
  const own = sheet.getRange(address(at.top, values)).load("formulas");
  await context.sync();
  const { sheet: info } = templateRule(`${whole.values[mark.top][mark.left]}`);
  const working = workingOf(templateRule(info.id));
  const cellNames = namesOfSheet(working);
  const nameOf = (key: string) => {
    const name = (cellNames.get(key) as string).toLowerCase();
    return names.has(safeName(name)) ? safeName(name) : name;
  };
  const held = (key: string) => {
    const cell = names.get(nameOf(key));
    return cell && whole.values[cell.top]?.[cell.left];
  };
  // A row of the checks at the top only repeats a step, which its formula names last.
  const repeated = tokensOf(`${own.formulas[0][0]}`).map(({ value }) => value.toLowerCase());
  // In a table, a row has several steps.
  const inRow = working.steps.filter((step) => names.get(nameOf(step.key))?.top === at.top);
  const key =
    (inRow.find((step) => names.get(nameOf(step.key))?.left === at.left) ?? inRow.at(-1))?.key ??
    (repeated.includes(NAMED.problem)
      ? repeated.flatMap((name) => working.results.filter((result) => nameOf(result) === name)).at(-1)
      : undefined);
  const inputs = Object.fromEntries(working.inputs.map((input) => [input.key, held(input.key)]));
  return key === undefined ? undefined : () => stepOf(place, info.id, inputs, key, held(key));
}

/** Resolves to a function, so that the working is put into words when it is shown. */
export const explainSelection = (): Promise<() => Selected> =>
  withSelection(async (selection, context) => {
    const { address: place, formula } = selection;
    const step = await sheetStep(selection, context);
    if (step) return step;
    const member = await memberAt(selection, context);
    if (member) {
      const { results } = workingOf(templateRule(member.id));
      return () =>
        stepOf(
          place,
          member.id,
          member.inputs,
          results.find((key) => key === member.column),
        );
    }
    if (!formula.startsWith("="))
      throw new Refusal(t`${place} holds no formula. Of a range that spills, select the first cell.`);
    const tree = readFormula(formula);
    const cells = await readReferences(
      ourCalls(tree, [NAMESPACE]).map(({ call }) => call),
      selection,
      context,
    );
    return () => ({ place, calls: explainCalls(tree, { namespace: NAMESPACE, cells }) });
  });
