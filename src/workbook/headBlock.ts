/** The top of a calculation sheet: whose it is, the verdict, and every check. */
import { workingOf } from "../checking/catalogue";
import { checkedSteps, checkText, governing, loadsOnly, type Check, type Outcome } from "../checking/check";
import { givesLoadsOnly, isCondition, placeKey, type Step, type Working } from "../compiler/working";
import { excelLiteral } from "../compiler/excel";
import { isSetAside } from "../compiler/method";
import { stemFormula } from "../compiler/ownFormulas";
import { ownInputs } from "../compiler/ownValues";
import type { TemplateRule } from "../compiler/program";
import { textRuns } from "../compiler/symbols";
import { BASIS } from "../rules/bases";
import { stem } from "../rules/kit/own";
import { t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import {
  CLAUSE,
  clauseCell,
  DESCRIPTION,
  FORMULA,
  NAMED,
  PRINTED,
  prose,
  REMARK,
  SYMBOL,
  symbolCell,
  UNIT,
  VALUE,
  type Draft,
  type DraftCell,
} from "./draft";
import type { Formulas } from "./formulas";
import { identificationLabels, today, type Identification } from "./identification";
import { address, area } from "./model";
import { FORMAT, PRODUCT, REVISION } from "./imprint";
import { addMarkedRow } from "./ownMarks";
import { BAD, DOUBTFUL, GOOD, UNUSED } from "./styles";

/** The blocks of a bar at a utilisation of 1. */
const BAR = 24;
const LONGEST_BAR = 1.25;

/** In points. */
const PLACE_HEIGHT = 12;

export function addTitle(
  draft: Draft,
  template: TemplateRule,
  outcome: Outcome,
  given: Identification,
): void {
  const { summary, sheet } = template;
  const { inputs } = outcome;
  const working = workingOf(template);
  draft.add(
    [
      { style: "title", value: t(summary), span: 4 },
      undefined,
      undefined,
      undefined,
      { style: "version", value: PRODUCT, span: 2 },
      undefined,
      { style: "note", value: sheet.id },
      { style: "note", value: FORMAT },
    ],
    28,
  );
  draft.define(NAMED.template, 0, REMARK);
  draft.define(NAMED.format, 0, REMARK + 1);
  const labels = identificationLabels();
  for (const key of Object.keys(labels) as (keyof typeof labels)[]) {
    const value = given[key] || (key === "date" ? today() : undefined);
    const row = draft.add([
      prose("text", labels[key]),
      { style: "textInput", value, format: "@", span: PRINTED - 1 },
    ]);
    draft.define(NAMED[key], row, SYMBOL);
  }
  if ("basis" in inputs) {
    const meanings = BASIS.entries.map(([word, meaning]) => [word, `${word}: ${t(meaning)}`]);
    const formula = meanings.reduceRight(
      (otherwise, [word, text]) =>
        `IF(${stemFormula(draft.name("basis"))}=${excelLiteral(word)},${excelLiteral(text)},${otherwise})`,
      excelLiteral(NONE),
    );
    const value = meanings.find(([word]) => word === stem(`${inputs.basis}`))?.[1] ?? "";
    const range = address(addMarkedRow(draft, working, outcome, t`Design basis`, { formula, value }), SYMBOL);
    draft.highlights.push({ range, formula: `ISNUMBER(FIND("FI-2007",${range}))`, ...DOUBTFUL });
  }
  const [method, source] = [t`Method after`, t(sheet.source)];
  const revision: DraftCell[] = [
    { style: "note", value: t`Revision of the rules` },
    { style: "note", value: REVISION },
  ];
  const row =
    "basis" in inputs || ownInputs(working.inputs).length === 0
      ? draft.add([
          prose("text", method),
          prose("text", source, PRINTED - 1),
          ...Array<undefined>(PRINTED - 2),
          ...revision,
        ])
      : addMarkedRow(
          draft,
          working,
          outcome,
          method,
          { formula: excelLiteral(source), value: source },
          revision,
        );
  draft.define(NAMED.revision, row, REMARK + 1);
}

/** @param extent where the inputs and the steps start, and where they end, once they are laid out */
export function addVerdict(
  draft: Draft,
  working: Working,
  { verdict, checks: applying, inputs }: Outcome,
  formulas: Formulas,
  extent: () => [inputs: number, steps: number, bottom: number],
): void {
  const checks = checkedSteps(working);
  draft.add([], 8);
  const row = draft.next;
  const placed = checks.filter(({ key }) =>
    working.steps.some((step) => step.key === placeKey(key) && !isSetAside(working, step, inputs)),
  );
  const [first, last] = [row + 4, row + 3 + checks.length + placed.length];
  const column = (index: number) => area(first, index, last, index, true);
  const { problem } = NAMED;
  const described = (value: string) => `INDEX(${column(DESCRIPTION)},MATCH(${value},${column(VALUE)},0))`;
  const highest = givesLoadsOnly(working)
    ? excelLiteral(loadsOnly())
    : `"${t`Governing check`}: "&${described(`MAX(${column(VALUE)})`)}`;
  const summary = checks.some(({ key }) => isCondition(key))
    ? `IFERROR("${t`Not met`}: "&${described(`"${t`not met`}"`)},${highest})`
    : highest;
  const named = governing(applying);

  const findProblem = () => {
    const [top, steps, bottom] = extent();
    const [remarks, values] = [
      area(top, REMARK, bottom, REMARK, true),
      area(steps, SYMBOL, bottom, CLAUSE, true),
    ];
    const broken = t`A step shows an error. #NAME? means that the add-in is missing; otherwise check the inputs' sizes and units.`;
    // SUMPRODUCT makes every spreadsheet take the comparison as an array.
    const firstRemark = `INDEX(${remarks},SUMPRODUCT(MATCH(1,--(${remarks}<>""),0)))`;
    return `IFERROR(${firstRemark},IF(SUMPRODUCT(--ISERROR(${values}))>0,${excelLiteral(broken)},""))`;
  };
  const decide = `IF(${problem}<>"","CHECK INPUT",IF(COUNTIF(${column(UNIT)},"OK")+COUNTIF(${column(UNIT)},"${NONE}")=${checks.length},"OK","FAIL"))`;
  const quoted = textRuns(named?.description ?? "").map(({ text }) => text);
  const said = named
    ? `${named.value === false ? t`Not met` : t`Governing check`}: ${quoted.join("")}`
    : loadsOnly();
  draft.add(
    [
      { style: "verdict", formula: decide, value: verdict },
      {
        style: "summary",
        formula: `IF(${problem}<>"",${problem},${summary})`,
        value: said,
        span: PRINTED - 1,
      },
      ...Array<undefined>(PRINTED - 2),
      { style: "remark", formula: findProblem, value: "" },
    ],
    36,
  );
  draft.define(NAMED.verdict, row, DESCRIPTION);
  draft.define(problem, row, REMARK);
  const cell = address(row, DESCRIPTION, true);
  for (const [word, colours] of [
    ["OK", GOOD],
    ["FAIL", BAD],
    ["CHECK INPUT", DOUBTFUL],
  ] as const) {
    draft.highlights.push({
      range: area(row, 0, row, CLAUSE),
      formula: `${cell}="${word}"`,
      ...colours,
    });
  }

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
    { range: area(first, FORMULA, last, UNIT), formula: `${status}="FAIL"`, ...BAD },
    { range: area(first, UNIT, last, UNIT), formula: `${status}="OK"`, ...GOOD },
    { range: area(first, DESCRIPTION, last, CLAUSE), formula: `${status}="${NONE}"`, ...UNUSED },
  );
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
  ]);
}
