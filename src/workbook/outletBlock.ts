/**
 * What other sheets read: a cell for each value on offer, and the line for a project's summary. A step's own cell will not do for
 * a link, because it may hold a number while another step is out of its range, or while it does not apply.
 */
import { governing, type Outcome } from "../checking/check";
import { hasCell, offered, offersOf } from "../checking/offers";
import { excelLiteral } from "../compiler/excel";
import { nameFormula, isOwnFormula } from "../compiler/ownFormulas";
import type { TemplateRule } from "../compiler/program";
import { sectionParts } from "../compiler/working";
import { isWorded } from "../checking/links";
import { isOwn, ownName } from "../rules/kit/own";
import { decimal, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { NONE } from "./dataSheet";
import {
  NAMED, outletName, prose, SYMBOL, symbolCell, VALUE, PRINTED, type Draft, type DraftCell,
} from "./draft";
import type { Formulas } from "./formulas";
import { quotedGoverning, type Findings } from "./headBlock";
import type { Echo } from "./overlays";

/** @param good the formula that is TRUE while the sheet's values may be used */
export function addOutlets(
  draft: Draft,
  template: TemplateRule,
  outcome: Outcome,
  formulas: Formulas,
  good: string,
): Echo[] {
  draft.chapter(t`For other sheets`, t`Link to these cells: bad input turns them to errors. Not printed.`);
  return offersOf(template).map((offer) => {
    const { key, description, unit, step, input, expr } = offer;
    const [name, applies] = [hasCell(offer) ? draft.name(key) : key, step?.applies ?? input?.when];
    const filled = isWorded(offer) ? `${name}<>""` : `ISNUMBER(${name})`;
    const value = expr ? formulas.print(expr) : `IF(${filled},${name},NA())`;
    const given = applies ? `IF(${formulas.print(applies)},${value},${excelLiteral(NONE)})` : value;
    const row = draft.add([
      prose("inner", description, 2),
      undefined,
      symbolCell(hasCell(offer) ? key : ""),
      {
        style: "wordValue",
        formula: `IF(${good},${given},NA())`,
        value: offered(offer, outcome) ?? NONE,
      },
      { style: "small", value: unit },
    ]);
    draft.define(outletName(name), row, VALUE);
    return { key: outletName(name), expr: expr ?? { kind: "ref", key } };
  });
}

const sizeText = (value: Value): string =>
  typeof value === "number"
    ? decimal(Number(value.toFixed(2)))
    : isOwn(value)
      ? ownName(`${value}`)
      : `${value}`;

/** Such as "90 × 360 GL30c". */
export function sectionText({ sheet }: TemplateRule, { inputs, results, problems }: Outcome): string {
  if (!sheet.section || problems.length > 0) return NONE;
  return sectionParts(sheet.section)
    .map((part, i) => (i % 2 === 0 ? part : sizeText(inputs[part] ?? results[part])))
    .join("");
}

export function highestUtilisation({ checks }: Outcome): number | undefined {
  const utilisations = checks.flatMap(({ value }) => (typeof value === "number" ? value : []));
  return utilisations.length > 0 ? Math.max(...utilisations) : undefined;
}

export function addSummaryLine(
  draft: Draft,
  template: TemplateRule,
  outcome: Outcome,
  findings: Findings,
  pages: number,
): void {
  const size = (name: string) =>
    `IF(ISNUMBER(${name}),ROUND(${name},2),IF(${isOwnFormula(name)},${nameFormula(name)},${name}))`;
  const section = sectionParts(template.sheet.section)
    .flatMap((part, i) => (i % 2 === 1 ? size(draft.name(part)) : part ? excelLiteral(part) : []))
    .join("&");
  const dash = excelLiteral(NONE);
  const unlessBad = (formula?: string) =>
    formula ? `IF(${NAMED.problem}="",${formula},${dash})` : undefined;
  const lines: [string, string, Pick<DraftCell, "formula" | "value">][] = [
    [NAMED.section, t`Section`, { formula: unlessBad(section), value: sectionText(template, outcome) }],
    [
      NAMED.governing,
      t`Governing check`,
      { formula: findings.governing, value: quotedGoverning(governing(outcome.checks)) },
    ],
    [
      NAMED.utilisation,
      t`Utilisation`,
      { formula: unlessBad(findings.utilisation), value: highestUtilisation(outcome) ?? NONE },
    ],
    [NAMED.pages, t`Printed pages`, { value: `${pages}` }],
  ];
  draft.chapter(t`For a project's summary`, t`Not printed.`);
  for (const [name, label, cell] of lines)
    draft.define(
      name,
      draft.add([prose("inner", label), { style: "text", ...cell, span: PRINTED - 1 }]),
      SYMBOL,
    );
}
