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
import type { Data } from "./dataSheet";
import { NAMED, prose, REMARK, standInKey, symbolCell, VALUE, type Draft, type DraftCell } from "./draft";
import { needsStandIn, plain, type Formulas } from "./formulas";
import { address, area, type Validation } from "./model";
import { BAD } from "./styles";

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
  for (const input of inputs) {
    const { key, domain, heading, description, follows } = input;
    if (heading) draft.section(heading, [t`Allowed`, t`Value`, t`Unit`, ""]);
    const allowed = domain.kind === "word" ? domain.words.allowed : rangeText({ ...domain, unit: "" });
    const notes = dependenceNotes(input).flatMap((note) => [{ text: ". " }, ...note]);
    const formula = follows && outcome.following.includes(key) ? formulas.print(follows) : undefined;
    const row = draft.add([
      prose("text", description),
      symbolCell(domain.kind === "word" ? "" : key),
      { style: "small", runs: [...textRuns(allowed), ...notes] },
      { style: "input", formula, value: outcome.inputs[key] },
      { style: "small", value: domain.kind === "number" ? wordByWord(domain.unit) : "" },
      stateCell(draft, input, outcome, formulas),
      { style: "remark", formula: () => formulas.inputProblem(input), value: "" },
    ]);
    draft.define(key, row, VALUE);
    draft.validations.push(validation(plain(input), address(row, VALUE), data));
  }
  const bottom = draft.next - 1;
  draft.highlights.push({
    range: area(top, VALUE, bottom, VALUE),
    formula: `$${address(top, REMARK)}<>""`,
    ...BAD,
  });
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
