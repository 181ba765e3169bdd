/** The results under a sheet's checks. */
import { workingOf } from "../checking/catalogue";
import type { Outcome } from "../checking/check";
import { givenSteps } from "../checking/headline";
import { excelLiteral } from "../compiler/excel";
import { isSetAside } from "../compiler/method";
import type { TemplateRule } from "../compiler/program";
import { t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import { clauseCell, DESCRIPTION, CLAUSE, prose, symbolCell, VALUE, type Draft } from "./draft";
import type { Formulas } from "./formulas";
import { liveFor } from "./headBlock";
import { address, area } from "./model";
import { UNUSED } from "./styles";

export function addHeadline(
  draft: Draft,
  template: TemplateRule,
  { inputs, results, unused }: Outcome,
  formulas: Formulas,
): void {
  const steps = givenSteps(template).filter((step) => !isSetAside(workingOf(template), step, inputs));
  if (steps.length === 0) return;
  draft.chapter(t`Results`, t`For the next calculation.`);
  const [top, dash] = [draft.next, excelLiteral(NONE)];
  for (const step of steps) {
    const { key, description, unit, clause } = step;
    draft.add([
      prose("text", description, 2),
      undefined,
      symbolCell(key),
      {
        style: "strongNumber",
        formula: liveFor(step, formulas)(draft.name(key), dash, dash),
        value: unused.includes(key) ? NONE : results[key],
        format: "[<1000]0.00;0",
      },
      { style: "small", value: unit },
      clauseCell(clause),
    ]);
  }
  const range = area(top, DESCRIPTION, draft.next - 1, CLAUSE);
  draft.highlights.push({ range, formula: `$${address(top, VALUE)}=${dash}`, ...UNUSED });
}
