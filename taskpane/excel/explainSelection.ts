/** Finds what a cell is: a part of a calculation sheet or of the project, a row of a schedule, a cell of an analysis, or any formula. */
import { isSingle } from "../../src/calls/native/cells";
import { parseFormula } from "../../src/calls/parse";
import { localFormula } from "../../src/calls/typedFormula";
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { check, governing } from "../../src/checking/check";
import { explainFormula } from "../../src/explain/calls";
import { resultOf } from "../../src/explain/formula";
import { agrees, explainCell, explainStep, type ExplainedCell } from "../../src/explain/sheetCell";
import { valueText } from "../../src/explain/text";
import { t } from "../../src/rules/kit/text";
import { labelAt } from "../../src/workbook/analysisSheet";
import { NAMED, STATE } from "../../src/workbook/draft";
import { FORMAT } from "../../src/workbook/imprint";
import { address, area } from "../../src/workbook/model";
import { NAMESPACE } from "../site";
import { readViews } from "./readViews";
import { cellsIn, readReferences } from "./references";
import { memberAt, withSelection, type CellPlace, type Selection } from "./selection";
import { cellsOf, locate } from "./usedCells";

/** It is put into words when it is shown, and so in the language of that moment. */
type Later = () => ExplainedCell;

export interface Selected {
  /** With the sheet's name. */
  readonly address: string;
  readonly place: CellPlace;
  readonly explained: Later;
}

/** How many cells a formula lists as its origins. */
const MOST_ORIGINS = 30;

const cellText = (cell: unknown): string =>
  cell instanceof Error ? cell.message : cell === null ? t`blank` : valueText(resultOf(cell));

async function ofFormula(
  formula: string,
  selection: Selection,
  context: Excel.RequestContext,
  held: unknown,
): Promise<Later> {
  const tree = parseFormula(formula);
  const read = await readReferences(tree, selection, context);
  return () => {
    const { result, calls } = explainFormula(tree, { namespace: NAMESPACE, cells: cellsIn(read) });
    const ours = result?.[0][0] ?? 0;
    const same = !result || (ours instanceof Error ? held instanceof Error : agrees(held ?? "", ours));
    return {
      text: `${localFormula(formula)} → ${cellText(held)}`,
      warning: same
        ? undefined
        : t`The cell shows ${cellText(held)}, but its formula gives ${cellText(ours)} here. The workbook may not have been calculated, or its functions may be of another release.`,
      calls,
      origins: read.slice(0, MOST_ORIGINS).map(({ text, place, cells }) => ({
        label: isSingle(cells) ? `${text} = ${cellText(cells[0][0])}` : text,
        sheet: place.sheet,
        cell: address(place.top, place.left),
      })),
    };
  };
}

async function onCalculation(
  selection: Selection,
  context: Excel.RequestContext,
): Promise<Later | undefined> {
  const { names, at, address: whole } = selection;
  if (!names.has(NAMED.verdict)) return undefined;
  const [view] = await readViews(context, [locate(whole).sheet], () => [
    { top: at.top, left: 0, bottom: at.top, right: STATE },
  ]);
  const found = explainCell(view, at);
  if (!found) return undefined;
  const { formula, value } = found.input ?? {};
  const own =
    formula === undefined
      ? undefined
      : await ofFormula(
          `=${formula}`,
          selection,
          context,
          typeof value === "object" && value ? new Error(value.error) : value,
        );
  return () => ({ ...explainCell(view, at), ...own?.() }) as ExplainedCell;
}

async function inSchedule(
  selection: Selection,
  context: Excel.RequestContext,
  held: unknown,
): Promise<Later | undefined> {
  const member = await memberAt(selection, context);
  if (!member) return undefined;
  const { id, inputs, column } = member;
  const own = workingOf(templateRule(id)).results.find((key) => key === column);
  return () => {
    const { verdict, checks } = check(id, inputs);
    const step = explainStep(
      templateRule(id),
      inputs,
      own ?? governing(checks)?.key,
      own && typeof held === "number" ? held : undefined,
    );
    return { ...step, heading: member.name, verdict: own ? undefined : verdict };
  };
}

/** What a cell of an analysis is. Nothing on any other sheet. */
async function analysisLabel(
  { sheet, at, names }: Selection,
  context: Excel.RequestContext,
): Promise<string | undefined> {
  if (names.size > 0) return undefined;
  const mark = sheet.getRange("B2").load("values");
  await context.sync();
  if (mark.values[0][0] !== FORMAT) return undefined;
  const [labels, own] = [area(0, 0, at.top, 3), area(0, at.left, at.top, at.left)].map((cells) =>
    sheet.getRange(cells).load("values"),
  );
  await context.sync();
  return labelAt(labels.values, own.values.flat());
}

/** @param place in place of the selected cell */
export const explainSelection = (place?: CellPlace): Promise<Selected> =>
  withSelection(async (selection, context) => {
    const { address: whole, formula, cell, at } = selection;
    const [[held]] = cellsOf(cell);
    const found = { address: whole, place: { sheet: locate(whole).sheet, cell: address(at.top, at.left) } };
    const ours = (await onCalculation(selection, context)) ?? (await inSchedule(selection, context, held));
    if (ours) return { ...found, explained: ours };
    // A text may start with the same sign.
    if (!formula.startsWith("=") || formula === held) {
      const text = () =>
        t`It holds ${cellText(held)}, and no formula. Of a range that spills, select the first cell.`;
      return { ...found, explained: () => ({ text: text(), origins: [], calls: [] }) };
    }
    const [explained, heading] = [
      await ofFormula(formula, selection, context, held),
      await analysisLabel(selection, context),
    ];
    return { ...found, explained: () => ({ ...explained(), heading }) };
  }, place);
