/** The working of a calculation sheet: one step a row. */
import { type Outcome } from "../checking/check";
import { formulaRuns, textRuns } from "../compiler/symbols";
import { isCondition, distinctSymbols, isInner, type Step, type Working } from "../compiler/working";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { NONE } from "./dataSheet";
import { clauseCell, symbolCell, VALUE, type Draft } from "./draft";
import type { Formulas } from "./formulas";

export function addSteps(draft: Draft, working: Working, outcome: Outcome, formulas: Formulas): void {
  draft.chapter(t`Working`, t`Clauses are of EN 1995-1-1 unless named. LPK 3 is Liimapuukäsikirja, osa 3.`);
  const { steps, results } = working;
  const symbols = distinctSymbols(working);
  const symbolOf = (key: string) => symbols.get(key) ?? key;
  for (const step of steps) {
    const { key, heading, description, unit, clause } = step;
    if (heading) draft.section(heading, [t`Formula`, t`Value`, t`Unit`, t`Clause`]);
    const counts = results.includes(key);
    const value = outcome.results[key] ?? NONE;
    const row = draft.add([
      { style: isInner(step) ? "inner" : counts ? "strong" : "text", runs: textRuns(description) },
      symbolCell(isCondition(key) ? "" : symbolOf(key)),
      { style: "symbols", runs: formulaRuns(step.expr, symbolOf) },
      {
        style: counts ? "strongNumber" : "number",
        formula: () => formulas.value(step),
        value,
        format: numberFormat(step, value),
      },
      { style: "small", value: unit },
      clauseCell(clause),
      step.guards.length > 0
        ? { style: "remark", formula: () => formulas.stepProblem(step), value: "" }
        : undefined,
    ]);
    draft.define(key, row, VALUE);
  }
}

/** About four digits whatever the inputs become. A tabulated value shows as it is tabulated. */
function numberFormat({ expr, unit, symbol, whole }: Step, value: Value): string | undefined {
  if (expr.kind === "lookup" || whole || (typeof value !== "number" && value !== NONE)) return undefined;
  if (unit === "mm³" || unit === "mm⁴") return "0.000E+00";
  const small =
    typeof value === "number" && value !== 0 && Math.abs(value) < 0.05 && !symbol.startsWith("u_");
  return small ? "0.00000" : "[>=1000]0;[>=10]0.00;0.000";
}
