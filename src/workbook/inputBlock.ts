/** The inputs of a calculation sheet. */
import type { Outcome } from "../checking/check";
import { valueOf } from "../compiler/evaluate";
import { excelLiteral } from "../compiler/excel";
import { dependenceNotes } from "../compiler/help";
import type { Expr } from "../compiler/program";
import { textRuns } from "../compiler/symbols";
import type { Input, Working } from "../compiler/working";
import { allowedText, rangeText } from "../rules/kit/domain";
import { t, wordByWord } from "../rules/kit/text";
import { addBands } from "./bands";
import type { Data } from "./dataSheet";
import {
  CLAUSE,
  DESCRIPTION,
  NAMED,
  prose,
  REMARK,
  standInKey,
  symbolCell,
  VALUE,
  type Draft,
  type DraftCell,
} from "./draft";
import { needsStandIn, plain, type Formulas } from "./formulas";
import { address, area, type Validation } from "./model";
import { BAD, UNUSED } from "./styles";

/** What Excel allows in a drop-down that is typed out, and in a validation's message. */
const LONGEST_TEXT = 255;

/** Says whether an input is unused, has the value that it follows, or has another. */
function stateCell(
  draft: Draft,
  { key, follows, when }: Input,
  outcome: Outcome,
  formulas: Formulas,
): DraftCell {
  if (!follows && !when) return { style: "small" };
  const [unused, same, other] = [t`not used`, t`default`, follows ? t`entered` : ""];
  const values = new Map(Object.entries(outcome.inputs));
  const of = (expr: Expr) => valueOf(expr, values, key);
  const used = follows
    ? `IF(${draft.name(key)}=(${formulas.print(follows)}),${excelLiteral(same)},${excelLiteral(other)})`
    : '""';
  return {
    style: "small",
    formula: `IFERROR(${when ? `IF(${formulas.print(when)},${used},${excelLiteral(unused)})` : used},"")`,
    value: when && !of(when) ? unused : follows && of(follows) === values.get(key) ? same : other,
  };
}

/** From the description to the unit. */
function fieldsOf(
  input: Input,
  symbol: string,
  value: DraftCell,
  description = input.description,
): DraftCell[] {
  const { domain } = input;
  const allowed = domain.kind === "word" ? domain.words.allowed : rangeText({ ...domain, unit: "" });
  const notes = dependenceNotes(input).flatMap((note) => [{ text: ". " }, ...note]);
  return [
    prose("text", description),
    symbolCell(domain.kind === "word" && !input.cell ? "" : symbol),
    { style: "small", runs: [...textRuns(allowed), ...notes] },
    value,
    { style: "small", value: unitOf(input) },
  ];
}

const unitOf = ({ domain }: Input): string => (domain.kind === "number" ? wordByWord(domain.unit) : "");

/** Inputs that are rows: what each column takes, and then the table to fill in. */
function addRows(
  draft: Draft,
  inputs: readonly Input[],
  valueCell: (input: Input) => DraftCell,
  formulas: Formulas,
): void {
  const cells = inputs.flatMap((input) => (input.cell ? { ...input.cell, input } : []));
  const first = cells.filter(({ row }) => row === 0);
  const byKey = (key: string) => inputs.find((input) => input.key === key) as Input;
  for (const { input, field, description } of first)
    draft.add([
      ...fieldsOf(input, field, { style: "aside", value: t`see table` }, t(description)),
      { style: "small" },
    ]);
  const bands = addBands(draft, {
    columns: first.map(({ input, field }) => ({ symbol: field, unit: unitOf(input) })),
    keys: Array.from({ length: cells.length / first.length }, (_, row) =>
      cells.filter((cell) => cell.row === row).map(({ input }) => input.key),
    ),
    title: (row) => prose("text", `${t(first[0].title)} ${row + 1}`),
    cell: (key) => valueCell(byKey(key)),
    problem: (key) => () => formulas.inputProblem(byKey(key)),
  });
  for (const [top, bottom] of bands)
    draft.highlights.push({
      range: area(top, DESCRIPTION, bottom, CLAUSE),
      formula: `$${address(top, REMARK)}<>""`,
      ...BAD,
    });
}

export function addInputs(
  draft: Draft,
  { inputs }: Working,
  outcome: Outcome,
  formulas: Formulas,
  data: Data,
): void {
  draft.chapter(
    t`Inputs`,
    inputs.some(({ follows }) => follows)
      ? t`Change the yellow cells only. A default follows the other inputs until you type over it.`
      : t`Change the yellow cells only.`,
  );
  const top = draft.next;
  const valueCell = ({ key, follows }: Input): DraftCell => ({
    style: "input",
    formula: follows && outcome.following.includes(key) ? formulas.print(follows) : undefined,
    value: outcome.inputs[key],
  });
  for (const input of inputs) {
    const { key, heading, cell } = input;
    if (heading) draft.section(heading, [t`Allowed`, t`Value`, t`Unit`, ""]);
    if (!cell) {
      const remark: DraftCell = { style: "remark", formula: () => formulas.inputProblem(input), value: "" };
      const state = stateCell(draft, input, outcome, formulas);
      draft.define(key, draft.add([...fieldsOf(input, key, valueCell(input)), state, remark]), VALUE);
      continue;
    }
    const table = inputs.filter((other) => other.cell?.rows === cell.rows);
    if (input === table[0]) addRows(draft, table, valueCell, formulas);
  }
  for (const input of inputs) {
    const at = draft.address(input.key) as string;
    draft.validations.push(validation(plain(input), at, data));
    if (input.cell && input.when)
      draft.highlights.push({ range: at, formula: `NOT(${formulas.print(input.when)})`, ...UNUSED });
  }
  const bottom = draft.next - 1;
  draft.highlights.push(
    {
      range: area(top, VALUE, bottom, VALUE),
      formula: `$${address(top, REMARK)}<>""`,
      ...BAD,
    },
    {
      range: area(top, DESCRIPTION, bottom, CLAUSE),
      formula: `$${address(top, CLAUSE)}=${excelLiteral(t`not used`)}`,
      ...UNUSED,
    },
  );
  const row = draft.add([
    prose("text", t`Every input is within its range`, 3),
    undefined,
    undefined,
    {
      style: "number",
      formula: `SUMPRODUCT(LEN(${area(top, REMARK, bottom, REMARK, true)}))=0`,
      value: true,
    },
    { style: "small" },
    { style: "small" },
  ]);
  draft.define(NAMED.inputsOk, row, VALUE);
}

export function validation({ key, domain, when }: Input, at: string, data: Data): Validation {
  const common = { address: at, message: t`${key} must be ${allowedText(domain)}.`.slice(0, LONGEST_TEXT) };
  if (domain.kind === "number") {
    const [min, max] = [
      when ? Math.min(0, domain.min) : Math.max(domain.min, -1e15),
      Math.min(domain.max, 1e15),
    ];
    return { ...common, kind: domain.whole ? "whole" : "decimal", min, max };
  }
  const words = domain.words.words.map(String);
  if (words.join().length <= LONGEST_TEXT) return { ...common, kind: "words", words };
  const range = data.list(domain.words);
  if (!range) throw new Error(`The words of ${key} are too many for a drop-down, and no table lists them`);
  return { ...common, kind: "range", range };
}

/** What the working reads in place of the inputs that may be unused. */
export function addStandIns(draft: Draft, { inputs }: Working, outcome: Outcome, formulas: Formulas): void {
  const optional = inputs.filter(needsStandIn);
  if (optional.length === 0) return;
  draft.chapter(
    t`Inputs as read`,
    t`An input that is not used may be 0 or out of range. Its default then stands in. Not printed.`,
  );
  for (const input of optional) {
    const row = draft.add([
      prose("inner", input.description),
      symbolCell(input.key),
      { style: "small" },
      { style: "number", formula: formulas.standIn(input), value: outcome.inputs[input.key] },
    ]);
    draft.define(standInKey(input.key), row, VALUE);
  }
}
