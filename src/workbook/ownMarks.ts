/** How a calculation sheet says that it uses the user's own values. */
import type { Outcome } from "../checking/check";
import { valueOf } from "../compiler/evaluate";
import { excelLiteral } from "../compiler/excel";
import { isOwnFormula, nameFormula } from "../compiler/ownFormulas";
import { ownGiven, ownInputs, ownTestsIn } from "../compiler/ownValues";
import { keysIn, op } from "../compiler/program";
import type { Step, Working } from "../compiler/working";
import { ownName } from "../rules/kit/own";
import { keyName, t } from "../rules/kit/text";
import { clauseCell, PRINTED, prose, shortClause, SYMBOL, type Draft, type DraftCell } from "./draft";
import type { Formulas } from "./formulas";
import { address } from "./model";
import { DOUBTFUL } from "./styles";

/**
 * A row of the head, which starts with a mark and the names of the own values while there are any.
 * @param usual what it says otherwise
 */
export function addMarkedRow(
  draft: Draft,
  { inputs }: Working,
  outcome: Outcome,
  label: string,
  usual: { formula: string; value: string },
  beside: DraftCell[] = [],
): number {
  const keys = ownInputs(inputs).map(({ key }) => key);
  const [mark, rest] = [t`USER'S OWN VALUES.`, `${t`For the rest:`} `];
  const any = isOwnFormula(keys.map((key) => draft.name(key)).join("&"));
  const named = keys.map(
    (key) =>
      `IF(${isOwnFormula(draft.name(key))},"${keyName(key)}: "&${nameFormula(draft.name(key))}&". ","")`,
  );
  const said = ownGiven(inputs, outcome.inputs).map(({ key, text }) => `${keyName(key)}: ${ownName(text)}. `);
  const row = draft.add([
    prose("text", label),
    {
      style: "text",
      formula: `IF(${any},${[excelLiteral(`${mark} `), ...named, excelLiteral(rest)].join("&")},"")&${usual.formula}`,
      value: (said.length > 0 ? `${mark} ${said.join("")}${rest}` : "") + usual.value,
      span: PRINTED - 1,
    },
    ...Array<undefined>(beside.length && PRINTED - 2),
    ...beside,
  ]);
  const range = address(row, SYMBOL);
  draft.highlights.push({ range, formula: `ISNUMBER(FIND(${excelLiteral(mark)},${range}))`, ...DOUBTFUL });
  return row;
}

/** Among the assumptions: all of those that the sheet was made with. */
export function addOwnTexts(draft: Draft, { inputs }: Working, outcome: Outcome): void {
  for (const { key, text } of ownGiven(inputs, outcome.inputs)) {
    const value = `${keyName(key)}: ${text}`;
    draft.add([{ style: "text", formula: `"${keyName(key)}: "&${draft.name(key)}`, value, span: PRINTED }]);
  }
}

/** A step's clause, which gives way to a mark while an own value takes the standard's place. */
export function markedClause({ expr, clause }: Step, outcome: Outcome, formulas: Formulas): DraftCell {
  const tests = ownTestsIn(expr);
  if (tests.length === 0) return clauseCell(clause);
  const test = tests.reduce((all, next) => op("||", all, next));
  const values = new Map(keysIn(test).map((key) => [key, outcome.results[key] ?? outcome.inputs[key]]));
  const holds = [...values.values()].every((value) => value !== undefined) && valueOf(test, values, "");
  const [mark, usual] = [t`USER'S OWN`, shortClause(clause)];
  return {
    style: "small",
    formula: () => `IF(IFERROR(${formulas.print(test)},FALSE),${excelLiteral(mark)},${excelLiteral(usual)})`,
    value: holds ? mark : usual,
    longest: usual,
  };
}
