/** Links an input of a sheet that is already in a workbook. */
import { workingOf } from "../checking/catalogue";
import { check } from "../checking/check";
import type { Link } from "../checking/links";
import { PROJECT_RULE } from "../checking/offers";
import type { TemplateRule } from "../compiler/program";
import type { Input } from "../compiler/working";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { formulasByName } from "../workbook/calculationSheet";
import { dataSheet } from "../workbook/dataSheet";
import { CLAUSE, NAMED, REMARK, STATE } from "../workbook/draft";
import { stateFormula } from "../workbook/inputBlock";
import { linkedFormat, linkRow } from "../workbook/linkCells";
import { same } from "../workbook/names";
import { fittedRow } from "../workbook/rows";
import type { Area } from "../xlsx/package/cells";
import { linksEverOf, sourcesIn, wiresOf, type SheetView } from "./views";
import { choicesFor, linkText, unusedText, type Choice } from "./wiring";

/** Refuses any other cell. */
export function inputAt(view: SheetView, { top, left }: Area): Input {
  const { template } = view;
  const input = (template && template !== PROJECT_RULE ? workingOf(template).inputs : []).find(({ key }) => {
    const place = view.place(view.nameOf(key));
    return place?.top === top && place.left === left;
  });
  if (!input) throw new Refusal(t`Select a yellow input of a calculation sheet, then try again.`);
  if (!view.place(NAMED.links))
    throw new Refusal(
      t`“${view.name}” is from a release without links. Insert it again with your own inputs.`,
    );
  return input;
}

/** The sheet, and every one that takes a value from it. A link to any of them would close a cycle. */
function downstreamOf(view: SheetView, views: readonly SheetView[]): Set<string> {
  const takes = views.map((other) => [other.name, Object.values(linksEverOf(other, views))] as const);
  const found = new Set([view.name]);
  for (const name of found)
    for (const [other, links] of takes) if (links.some(({ sheet }) => sheet === name)) found.add(other);
  return found;
}

export function choicesAt(view: SheetView, input: Input, views: readonly SheetView[]): Choice[] {
  const template = view.template as TemplateRule;
  const given = Object.fromEntries(
    template.parameters.map(({ key }) => [key, view.named(view.nameOf(key))?.value]),
  );
  if (input.when && check(template.sheet.id, given).unused.includes(input.key))
    throw new Refusal(unusedText(input));
  const barred = downstreamOf(view, views);
  return choicesFor(
    input,
    template,
    given,
    sourcesIn(views).filter(({ name }) => !barred.has(name)),
  );
}

export interface Rewrite {
  readonly row: number;
  readonly column: number;
  readonly formula?: string;
  readonly format?: string;
  /** Of its row. */
  readonly height?: number;
}

/** The input's cell, and those that show and guard the sheet's links. */
export function relinked(view: SheetView, input: Input, link: Link, views: readonly SheetView[]): Rewrite[] {
  const { key } = input;
  if (!choicesAt(view, input, views).some((choice) => same(linkText(choice.link), linkText(link))))
    throw new Refusal(t`${key} can no longer take ${linkText(link)}. Choose again.`);
  const working = workingOf(view.template as TemplateRule);
  const wires = wiresOf({ ...linksEverOf(view, views), [key]: link }, views);
  const [cell, { top }] = [view.place(view.nameOf(key)), view.place(NAMED.links)] as Area[];
  const nameOf = (other: string) => view.nameOf(other);
  const formulas = formulasByName(working, dataSheet(), nameOf);
  const taker = { id: (view.template as TemplateRule).sheet.id, inputs: working.inputs, nameOf };
  const { text, remark, idle } = linkRow(taker, wires, formulas, top);
  const state = stateFormula(view.nameOf(key), input, formulas, wires.get(key));
  return [
    { row: cell.top, column: cell.left, formula: wires.get(key)?.cell, format: linkedFormat(input) },
    ...(input.cell ? [] : [{ row: cell.top, column: CLAUSE, formula: state }]),
    {
      row: top,
      column: 0,
      formula: text.formula,
      height: text.formula ? fittedRow([{ ...text, span: REMARK }]).height : 0,
    },
    { row: top, column: REMARK, formula: remark.formula },
    { row: top, column: STATE, formula: idle.formula },
  ];
}
