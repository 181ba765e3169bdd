/** The top of a calculation sheet: the verdict, and every check. */
import {
  checkedSteps, checkText, governing, governingText, loadsOnly, type Check, type Outcome,
} from "../checking/check";
import { givesLoadsOnly, isCondition, placeKey, type Step, type Working } from "../compiler/working";
import { excelLiteral } from "../compiler/excel";
import { isSetAside } from "../compiler/method";
import { textRuns } from "../compiler/symbols";
import { rounded } from "../rules/kit/math";
import { decimal, t } from "../rules/kit/text";
import { NONE, type Data } from "./dataSheet";
import {
  CLAUSE, clauseCell, DESCRIPTION, FORMULA, NAMED, PRINTED, prose, REMARK, SYMBOL, symbolCell, UNIT, VALUE,
  type Draft, type DraftCell,
} from "./draft";
import type { Formulas } from "./formulas";
import { stayingRemark, type Rows } from "./layoutGuard";
import { address, area } from "./model";
import { BAD, UNUSED, verdictColours } from "./styles";

/** The blocks of a bar at a utilisation of 1. */
const BAR = 24;
const LONGEST_BAR = 1.25;

/** In points. */
const PLACE_HEIGHT = 12;

/** Formulas for a project's summary. A sheet that gives loads has no utilisation. */
export interface Findings {
  readonly governing: string;
  readonly utilisation?: string;
  /** Of the checks. */
  readonly rows: Rows;
}

/** As a formula quotes it from the check's cell: without subscripts. */
export const quotedGoverning = (named?: Check): string =>
  textRuns(governingText(named))
    .map(({ text }) => text)
    .join("");

/** The first remark in these rows, or else a notice of an error in those from `steps` on. */
export function problemFormula(top: number, steps: number, bottom: number, data: Data): string {
  const [remarks, values] = [
    area(top, REMARK, bottom, REMARK, true),
    area(steps, SYMBOL, bottom, CLAUSE, true),
  ];
  const broken = t`A step shows an error. #NAME? means that the add-in is missing; otherwise check the inputs' sizes and units.`;
  // SUMPRODUCT makes every spreadsheet take the comparison as an array.
  const firstRemark = `INDEX(${remarks},SUMPRODUCT(MATCH(1,--(${remarks}<>""),0)))`;
  return data.unlessDeleted(
    `IFERROR(${firstRemark},IF(SUMPRODUCT(--ISERROR(${values}))>0,${excelLiteral(broken)},""))`,
  );
}

/** The verdict, its reason, and beside the printed area what is wrong. The sheet stays in view down to this row. */
export function addVerdictRow(
  draft: Draft,
  verdict: { formula: DraftCell["formula"]; value: string },
  reason: { formula: DraftCell["formula"]; value: string },
  problem: DraftCell["formula"],
): void {
  const row = draft.add(
    [
      { style: "verdict", ...verdict },
      { style: "summary", ...reason, span: PRINTED - 1 },
      ...Array<undefined>(PRINTED - 2),
      { style: "remark", formula: problem, value: verdict.value === "CHECK INPUT" ? reason.value : "" },
    ],
    36,
  );
  draft.define(NAMED.verdict, row, DESCRIPTION);
  draft.define(NAMED.problem, row, REMARK);
  draft.freeze();
  const cell = address(row, DESCRIPTION, true);
  draft.highlights.push(
    ...verdictColours(address(row, DESCRIPTION), cell),
    ...verdictColours(area(row, SYMBOL, row, CLAUSE), cell, false),
  );
}

/**
 * @param extent where the steps start and end, once they are laid out
 * @param between adds the rows between the verdict and the checks
 */
export function addVerdict(
  draft: Draft,
  working: Working,
  { verdict, checks: applying, inputs }: Outcome,
  formulas: Formulas,
  data: Data,
  extent: () => [steps: number, bottom: number],
  between: () => void,
): Findings {
  const checks = checkedSteps(working);
  const placed = checks.filter(({ key }) =>
    working.steps.some((step) => step.key === placeKey(key) && !isSetAside(working, step, inputs)),
  );
  const column = (index: number) => area(first, index, last, index, true);
  const { problem } = NAMED;
  const described = (value: string) => `INDEX(${column(DESCRIPTION)},MATCH(${value},${column(VALUE)},0))`;
  const utilisation = () => (givesLoadsOnly(working) ? undefined : `MAX(${column(VALUE)})`);
  const reason = (worded = described) => {
    const most = utilisation();
    const highest = most ? worded(most) : excelLiteral(loadsOnly());
    const found = checks.some(({ key }) => isCondition(key))
      ? `IFERROR("${t`Not met`}: "&${described(`"${t`not met`}"`)},${highest})`
      : highest;
    return `IF(${problem}<>"",${problem},${found})`;
  };
  const named = governing(applying);
  const decide = () =>
    `IF(${problem}<>"","CHECK INPUT",IF(COUNTIF(${column(UNIT)},"OK")+COUNTIF(${column(UNIT)},"${NONE}")=${checks.length},"OK","FAIL"))`;
  const label = `${t`Governing check`}: `;
  addVerdictRow(
    draft,
    { formula: decide, value: verdict },
    {
      // One that fails never reads 1.
      formula: () =>
        reason(
          (most) =>
            `"${label}"&${described(most)}&": "&MAX(ROUND(${most},2),IF(${NAMED.verdict}="OK",0,1.01))`,
        ),
      value:
        typeof named?.value === "number"
          ? `${label}${quotedGoverning(named)}: ${decimal(Math.max(rounded(named.value, 2), named.passed ? 0 : 1.01))}`
          : quotedGoverning(named),
    },
    () => problemFormula(first, ...extent(), data),
  );
  between();

  const [first, last] = [draft.next + 3, draft.next + 2 + checks.length + placed.length];
  draft.chapter(
    t`Checks`,
    checks.some(({ applies }) => applies)
      ? t`A check passes at a utilisation of 1 or less. One with a dash does not apply to these inputs.`
      : t`A check passes at a utilisation of 1 or less.`,
  );
  draft.section(t`Check`, ["", t`Utilisation`, "", t`Clause`]);
  for (const step of checks) {
    const check = applying.find(({ key }) => key === step.key);
    if (placed.includes(step)) draft.keep(2);
    addCheck(draft, step, formulas, check);
    if (placed.includes(step)) addPlace(draft, step, formulas, check);
  }
  const status = `$${address(first, UNIT)}`;
  draft.highlights.push(
    { range: area(first, FORMULA, last, VALUE), formula: `${status}="FAIL"`, ...BAD },
    ...verdictColours(area(first, UNIT, last, UNIT), status),
    { range: area(first, DESCRIPTION, last, CLAUSE), formula: `${status}="${NONE}"`, ...UNUSED },
  );
  return { governing: reason(), utilisation: utilisation(), rows: [first, last] };
}

/** A formula of a check's row, with what it shows while there is a problem, and while the check does not apply. */
export const liveFor =
  ({ applies }: Step, formulas: Formulas) =>
  (formula: string, bad: string, unused: string): string =>
    `IF(${NAMED.problem}="",${applies ? `IF(${formulas.print(applies)},${formula},${unused})` : formula},${bad})`;

/** Under a check: where it governs, and under which loads. */
function addPlace(draft: Draft, step: Step, formulas: Formulas, check?: Check): void {
  const formula = liveFor(step, formulas)(draft.name(placeKey(step.key)), '""', '""');
  draft.add([{ style: "place", formula, value: check?.where ?? "", span: PRINTED }], PLACE_HEIGHT);
}

/** @param check nothing, where it does not apply */
function addCheck(draft: Draft, step: Step, formulas: Formulas, check?: Check): void {
  const { key, description, clause } = step;
  const [name, dash, live] = [draft.name(key), excelLiteral(NONE), liveFor(step, formulas)];
  const figures: DraftCell[] = isCondition(key)
    ? [
        { style: "bar" },
        {
          style: "number",
          formula: live(`IF(${name},"${t`met`}","${t`not met`}")`, dash, dash),
          value: check ? checkText(check) : NONE,
        },
      ]
    : [
        {
          style: "bar",
          formula: live(`REPT("█",ROUND(${BAR}*MIN(${name},${LONGEST_BAR}),0))`, '""', '""'),
          value: "█".repeat(Math.round(BAR * Math.min(Number(check?.value ?? 0), LONGEST_BAR))),
        },
        {
          style: "strongNumber",
          formula: live(name, dash, dash),
          value: check?.value ?? NONE,
          format: "0.000",
        },
      ];
  const passes = isCondition(key) ? name : `AND(ISNUMBER(${name}),${name}<=1)`;
  draft.add([
    prose("text", description),
    symbolCell(isCondition(key) ? "" : key),
    ...figures,
    {
      style: "status",
      formula: live(`IF(${passes},"OK","FAIL")`, '""', dash),
      value: check ? (check.passed ? "OK" : "FAIL") : NONE,
    },
    clauseCell(clause),
    { style: "remark", formula: stayingRemark(draft.next), value: "" },
  ]);
}
