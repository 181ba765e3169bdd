/** The top of a calculation sheet: whose it is, the verdict, and every check. */
import { governing, type Check, type Outcome } from "../checking/check";
import { isCondition } from "../compiler/working";
import { excelLiteral } from "../compiler/excel";
import type { TemplateRule } from "../compiler/program";
import { textRuns } from "../compiler/symbols";
import { BASIS } from "../rules/bases";
import { t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import {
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
import { identificationLabels, today, type Identification } from "./identification";
import { address, area } from "./model";
import { FORMAT, PRODUCT, REVISION } from "./imprint";
import { BAD, DOUBTFUL, GOOD } from "./styles";

/** The blocks of a bar at a utilisation of 1. */
const BAR = 24;
const LONGEST_BAR = 1.25;

export function addTitle(
  draft: Draft,
  { summary, sheet }: TemplateRule,
  { inputs }: Outcome,
  given: Identification,
): void {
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
        `IF(${draft.name("basis")}=${excelLiteral(word)},${excelLiteral(text)},${otherwise})`,
      excelLiteral(NONE),
    );
    const value = meanings.find(([word]) => word === inputs.basis)?.[1];
    const row = draft.add([
      prose("text", t`Design basis`),
      { style: "text", formula, value, span: PRINTED - 1 },
    ]);
    const range = address(row, SYMBOL);
    draft.highlights.push({ range, formula: `ISNUMBER(FIND("FI-2007",${range}))`, ...DOUBTFUL });
  }
  const row = draft.add([
    prose("text", t`Method after`),
    prose("text", t(sheet.source), PRINTED - 1),
    ...Array<undefined>(PRINTED - 2),
    { style: "note", value: t`Revision of the rules` },
    { style: "note", value: REVISION },
  ]);
  draft.define(NAMED.revision, row, REMARK + 1);
}

/** @param working the rows of the inputs and steps, once they are laid out */
export function addVerdict(
  draft: Draft,
  { verdict, checks }: Outcome,
  working: () => [top: number, bottom: number],
): void {
  draft.add([], 8);
  const row = draft.next;
  const [first, last] = [row + 4, row + 3 + checks.length];
  const column = (index: number) => area(first, index, last, index, true);
  const { problem } = NAMED;
  const described = (value: string) => `INDEX(${column(DESCRIPTION)},MATCH(${value},${column(VALUE)},0))`;
  const highest = `"${t`Governing check`}: "&${described(`MAX(${column(VALUE)})`)}`;
  const summary = checks.some(({ key }) => isCondition(key))
    ? `IFERROR("${t`Not met`}: "&${described(`"${t`not met`}"`)},${highest})`
    : highest;
  const named = governing(checks) as Check;

  const findProblem = () => {
    const [top, bottom] = working();
    const [remarks, values] = [REMARK, VALUE].map((index) => area(top, index, bottom, index, true));
    const broken = t`A step shows an error. #NAME? means that the add-in is missing; otherwise check the inputs' sizes and units.`;
    // SUMPRODUCT makes every spreadsheet take the comparison as an array.
    const firstRemark = `INDEX(${remarks},SUMPRODUCT(MATCH(1,--(${remarks}<>""),0)))`;
    return `IFERROR(${firstRemark},IF(SUMPRODUCT(--ISERROR(${values}))>0,${excelLiteral(broken)},""))`;
  };
  const decide = `IF(${problem}<>"","CHECK INPUT",IF(COUNTIF(${column(UNIT)},"OK")=${checks.length},"OK","FAIL"))`;
  const quoted = textRuns(named.description).map(({ text }) => text);
  const said = `${named.value === false ? t`Not met` : t`Governing check`}: ${quoted.join("")}`;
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
      range: area(row, 0, row, PRINTED - 1),
      formula: `${cell}="${word}"`,
      ...colours,
    });
  }

  draft.chapter(t`Checks`, t`A check passes at a utilisation of 1 or less.`);
  draft.section(t`Check`, ["", t`Utilisation`, "", t`Clause`]);
  checks.forEach((check) => addCheck(draft, check));
  const status = `$${address(first, UNIT)}`;
  draft.highlights.push(
    { range: area(first, FORMULA, last, UNIT), formula: `${status}="FAIL"`, ...BAD },
    { range: area(first, UNIT, last, UNIT), formula: `${status}="OK"`, ...GOOD },
  );
}

function addCheck(draft: Draft, { key, description, clause, value, passed }: Check): void {
  const name = draft.name(key);
  const unlessBad = (formula: string, otherwise = "") =>
    `IF(${NAMED.problem}="",${formula},${excelLiteral(otherwise)})`;
  const figures: DraftCell[] =
    typeof value === "boolean"
      ? [
          { style: "bar" },
          {
            style: "number",
            formula: unlessBad(`IF(${name},"${t`met`}","${t`not met`}")`, NONE),
            value: value ? t`met` : t`not met`,
          },
        ]
      : [
          {
            style: "bar",
            formula: unlessBad(`REPT("█",ROUND(${BAR}*MIN(${name},${LONGEST_BAR}),0))`),
            value: "█".repeat(Math.round(BAR * Math.min(value, LONGEST_BAR))),
          },
          { style: "strongNumber", formula: unlessBad(name, NONE), value, format: "0.000" },
        ];
  const passes = typeof value === "boolean" ? name : `AND(ISNUMBER(${name}),${name}<=1)`;
  draft.add([
    prose("text", description),
    symbolCell(typeof value === "boolean" ? "" : key),
    ...figures,
    { style: "status", formula: unlessBad(`IF(${passes},"OK","FAIL")`), value: passed ? "OK" : "FAIL" },
    clauseCell(clause),
  ]);
}
