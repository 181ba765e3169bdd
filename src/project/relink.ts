/** Changes the inputs of a sheet that is already in a workbook: their values, their formulas and their links. */
import { workingOf } from "../checking/catalogue";
import { check } from "../checking/check";
import type { Link } from "../checking/links";
import { PROJECT_RULE } from "../checking/offers";
import type { TemplateRule } from "../compiler/program";
import type { Input } from "../compiler/working";
import { Refusal } from "../rules/kit/refusal";
import { keyName, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { formulasByName } from "../workbook/calculationSheet";
import { dataSheet } from "../workbook/dataSheet";
import { CLAUSE, NAMED, REMARK, STATE } from "../workbook/draft";
import { stateFormula } from "../workbook/inputBlock";
import { linkedFormat, linkRow } from "../workbook/linkCells";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import { fittedRow } from "../workbook/rows";
import type { Area } from "../xlsx/package/cells";
import { isCurrent } from "./sheetContents";
import { linksEverOf, sourcesIn, wiresOf, type SheetView } from "./views";
import { choicesFor, linkText, unusedText, type Choice, type Source } from "./wiring";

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

/** The sheets that this one may take values from. */
export function sourcesFor(view: SheetView, views: readonly SheetView[]): Source[] {
  const barred = downstreamOf(view, views);
  return view.place(NAMED.links) ? sourcesIn(views).filter(({ name }) => !barred.has(name)) : [];
}

export function choicesAt(view: SheetView, input: Input, views: readonly SheetView[]): Choice[] {
  const template = view.template as TemplateRule;
  const given = Object.fromEntries(
    template.parameters.map(({ key }) => [key, view.named(view.nameOf(key))?.value]),
  );
  if (input.when && check(template.sheet.id, given).unused.includes(input.key))
    throw new Refusal(unusedText(input));
  return choicesFor(input, template, given, sourcesFor(view, views));
}

export interface Rewrite {
  readonly row: number;
  readonly column: number;
  readonly formula?: string;
  readonly value?: Value;
  readonly format?: string;
  /** Of its row. */
  readonly height?: number;
}

/** What an input is to hold. With none of these, it follows its default again. */
export interface Entry {
  readonly value?: Value;
  readonly formula?: string;
  readonly link?: Link;
}

/** The cells that show and guard the sheet's links, and last the inputs, so that none is ever linked without its guard. */
export function rewritten(
  view: SheetView,
  entries: Readonly<Record<string, Entry>>,
  views: readonly SheetView[],
): Rewrite[] {
  const working = workingOf(view.template as TemplateRule);
  const nameOf = (key: string) => view.nameOf(key);
  const formulas = formulasByName(working, dataSheet(), nameOf);
  const changed = working.inputs.filter(({ key }) => key in entries);
  const follows = ({ key }: Input) => Object.values(entries[key]).every((held) => held === undefined);
  const lacking = changed.find(
    (input) => !view.place(nameOf(input.key)) || (follows(input) && !isCurrent(view)),
  );
  if (lacking)
    throw new Refusal(
      t`“${view.name}” is from an earlier release, and cannot take that ${keyName(lacking.key)}. Insert the design as a new sheet.`,
    );

  const before = linksEverOf(view, views);
  const added = changed.flatMap(({ key }): [string, Link][] =>
    entries[key].link ? [[key, entries[key].link]] : [],
  );
  // A link that a value is typed over keeps its mark. One in a table has gone with its row.
  const gone = changed
    .filter(({ key, cell }) => cell && before[key] && !entries[key].link)
    .map(({ key }) => key);
  const links = [...Object.entries(before).filter(([key]) => !gone.includes(key)), ...added];
  const wires = wiresOf(Object.fromEntries(links), views);
  const cellOf = (key: string) => {
    const { top, left } = view.place(nameOf(key)) as Area;
    return { row: top, column: left };
  };
  const inputs = changed.map((input): Rewrite => {
    const { value, formula, link } = entries[input.key];
    const at = cellOf(input.key);
    if (link) return { ...at, formula: wires.get(input.key)?.cell, format: linkedFormat(input) };
    if (!follows(input)) return { ...at, value, formula };
    return {
      ...at,
      value: input.initial,
      formula: formulas.following(input, (key) => address(cellOf(key).row, cellOf(key).column)),
    };
  });
  if (added.length + gone.length === 0) return inputs;

  const { top: row } = view.place(NAMED.links) as Area;
  const { text, remark, idle } = linkRow({ inputs: working.inputs, nameOf }, wires, formulas, row);
  const states = changed
    .filter(({ key, cell }) => !cell && entries[key].link)
    .map((input) => ({
      row: cellOf(input.key).row,
      column: CLAUSE,
      formula: stateFormula(nameOf(input.key), input, formulas, wires.get(input.key)),
    }));
  return [
    { row, column: STATE, formula: idle.formula },
    { row, column: REMARK, formula: remark.formula },
    {
      row,
      column: 0,
      formula: text.formula,
      height: text.formula ? fittedRow([{ ...text, span: REMARK }]).height : 0,
    },
    ...states,
    ...inputs,
  ];
}

/** Refuses a link that the input can no longer take. */
export function relinked(view: SheetView, input: Input, link: Link, views: readonly SheetView[]): Rewrite[] {
  if (!choicesAt(view, input, views).some((choice) => same(linkText(choice.link), linkText(link))))
    throw new Refusal(t`${keyName(input.key)} can no longer take ${linkText(link)}. Choose again.`);
  return rewritten(view, { [input.key]: { link } }, views);
}
