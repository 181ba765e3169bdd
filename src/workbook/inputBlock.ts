/** The inputs of a calculation sheet. */
import type { Outcome } from "../checking/check";
import { inShownOrder } from "../checking/inputOrder";
import { valueOf } from "../compiler/evaluate";
import { excelLiteral } from "../compiler/excel";
import { dependenceNotes } from "../compiler/help";
import { isOwnFormula } from "../compiler/ownFormulas";
import { ownInputs } from "../compiler/ownValues";
import type { Expr } from "../compiler/program";
import { symbolRuns, textRuns } from "../compiler/symbols";
import { uncapitalised } from "../compiler/stepList";
import type { Input, Working } from "../compiler/working";
import { allowedText, rangeText, unitOf } from "../rules/kit/domain";
import { keyName, t, wordByWord } from "../rules/kit/text";
import { ACROSS, addBands, addTurned } from "./bands";
import type { Data } from "./dataSheet";
import {
  CLAUSE, DESCRIPTION, labelCells, NAMED, PRINTED, prose, REMARK, standInKey, SYMBOL, symbolCell, VALUE,
  type Draft, type DraftCell,
} from "./draft";
import { needsStandIn, plain, type Formulas } from "./formulas";
import type { Echo } from "./overlays";
import { layoutRemark, placedRemark, type Rows } from "./layoutGuard";
import { isTaken, linkedFormat, linkRow, sourceText, type Wired, type Wires } from "./linkCells";
import { address, area, type Validation } from "./model";
import { BAD, DOUBTFUL, UNUSED } from "./styles";

/** What Excel allows in a drop-down that is typed out, and in a validation's message. */
const LONGEST_TEXT = 255;

/** Says whether an input is unused, has the value that it is linked to or follows, or has another. */
export function stateFormula(
  name: string,
  { key, follows, when }: Input,
  formulas: Formulas,
  wire?: Wired,
): string | undefined {
  if (!follows && !when && !wire) return undefined;
  const entered = excelLiteral(t`entered`);
  const used = wire
    ? `IF(${isTaken(name, wire)},${excelLiteral(sourceText(key, wire))},${entered})`
    : follows
      ? `IF(${name}=(${formulas.print(follows)}),${excelLiteral(t`default`)},${entered})`
      : '""';
  return `IFERROR(${when ? `IF(${formulas.print(when)},${used},${excelLiteral(t`not used`)})` : used},"")`;
}

function stateText({ key, follows, when }: Input, outcome: Outcome, wire?: Wired): string {
  const values = new Map(Object.entries(outcome.inputs));
  const of = (expr: Expr) => valueOf(expr, values, key);
  if (when && !of(when)) return t`not used`;
  if (wire) return sourceText(key, wire);
  return !follows ? "" : of(follows) === values.get(key) ? t`default` : t`entered`;
}

const allowedFor = ({ domain }: Input): string =>
  domain.kind === "word" ? domain.words.allowed : rangeText({ ...domain, unit: "" });

/** From the description to the unit. A brief sheet leaves it to the last column to say that an input is not used. */
function fieldsOf(input: Input, symbol: string, value: DraftCell, brief = false): DraftCell[] {
  const notes = dependenceNotes(brief ? { ...input, when: undefined } : input);
  return [
    prose("text", input.description),
    symbolCell(input.domain.kind === "word" && !input.cell ? "" : symbol),
    {
      style: "small",
      runs: [...textRuns(allowedFor(input)), ...notes.flatMap((note) => [{ text: ". " }, ...note])],
    },
    value,
    { style: "small", value: unitText(input) },
  ];
}

const unitText = (input: Input): string => wordByWord(unitOf(input));

/** Inputs that are rows: what each column takes, and the table to fill in. Returns each part of the table, from its head to the row after it. */
function addRows(
  draft: Draft,
  inputs: readonly Input[],
  valueCell: (input: Input) => DraftCell,
  formulas: Formulas,
  brief: boolean,
  above: number,
): Rows[] {
  const cells = inputs.flatMap((input) => (input.cell ? { ...input.cell, input } : []));
  const first = cells
    .filter(({ row }) => row === 0)
    .map((cell) => ({ ...cell, description: t(cell.description) }));
  const byKey = (key: string) => inputs.find((input) => input.key === key) as Input;
  const keys = Array.from({ length: cells.length / first.length }, (_, row) =>
    cells.filter((cell) => cell.row === row).map(({ input }) => input.key),
  );
  const titles = keys.map((_, row) => `${t(first[0].title)} ${row + 1}`);
  const table = {
    keys,
    cell: (key: string) => valueCell(byKey(key)),
    problem: (key: string) => () => formulas.inputProblem(byKey(key)),
    remark: (own: readonly string[], problems: string) => placedRemark(draft, own, above, problems),
  };
  const addDown = () => {
    if (brief) {
      const legend = first.flatMap(({ input, field, description }) => [
        ...symbolRuns(field),
        ...textRuns(`: ${uncapitalised(description)} (${allowedFor(input)}). `),
      ]);
      draft.keep(2);
      draft.add([
        { style: "small", runs: [...legend, { text: t`A grey cell is not used.` }], span: PRINTED },
      ]);
    } else
      for (const { input, field, description } of first)
        draft.add([
          ...fieldsOf({ ...input, description }, field, { style: "aside", value: t`see table` }),
          { style: "small" },
        ]);
    const columns = first.map(({ input, field }) => ({ symbol: field, unit: unitText(input) }));
    return addBands(draft, { ...table, columns, title: (row) => prose("text", titles[row]) });
  };
  const labels = first.map(({ input, field, description }) =>
    labelCells(description, unitText(input), field),
  );
  const bodies =
    brief && keys.length <= ACROSS ? [addTurned(draft, { ...table, titles, labels })] : addDown();
  return bodies.map(([top, bottom]) => [top - 1, bottom + 1]);
}

/**
 * @param own the cell that holds an input's own values
 * @param checks the rows of a calculation sheet's checks
 */
export function addInputs(
  draft: Draft,
  { inputs, steps, brief = false }: Working,
  outcome: Outcome,
  formulas: Formulas,
  data: Data,
  own: ReadonlyMap<string, string>,
  wires: Wires = new Map(),
  checks?: Rows,
): void {
  draft.chapter(
    t`Inputs`,
    inputs.some(({ follows }) => follows)
      ? t`Change the yellow cells only. A default follows the other inputs until you type over it.`
      : t`Change the yellow cells only.`,
  );
  const { text, remark, idle } = linkRow(
    { inputs, nameOf: (key) => draft.name(key) },
    wires,
    formulas,
    draft.next,
  );
  draft.keep(2);
  const top = draft.add(
    [{ ...text, span: PRINTED }, ...Array<undefined>(PRINTED - 1), remark, idle],
    text.formula ? undefined : 0,
  );
  draft.define(NAMED.links, top, DESCRIPTION);
  const valueCell = (input: Input): DraftCell => ({
    style: input.domain.kind === "word" ? "wordInput" : "input",
    format: wires.has(input.key) ? linkedFormat(input) : undefined,
    formula:
      input.follows && outcome.following.includes(input.key)
        ? () => formulas.following(input, (key) => draft.address(key)) as string
        : (wires.get(input.key)?.cell ?? own.get(input.key)),
    value: outcome.inputs[input.key],
  });
  const tables: Rows[] = [];
  // The project sheet has the basis to set.
  for (const input of checks ? inShownOrder(inputs) : inputs) {
    const { key, heading, cell } = input;
    if (heading) draft.section(heading, [t`Allowed`, t`Value`, t`Unit`, ""]);
    if (!cell) {
      const remark: DraftCell = {
        style: "remark",
        formula: () => placedRemark(draft, [key], top, formulas.inputProblem(input)),
        value: "",
      };
      const formula = stateFormula(draft.name(key), input, formulas, wires.get(key));
      const state: DraftCell = {
        style: "small",
        formula,
        value: formula && stateText(input, outcome, wires.get(key)),
      };
      draft.define(key, draft.add([...fieldsOf(input, key, valueCell(input), brief), state, remark]), VALUE);
      continue;
    }
    const table = inputs.filter((other) => other.cell?.rows === cell.rows);
    if (key === table[0].key) tables.push(...addRows(draft, table, valueCell, formulas, brief, top));
  }
  for (const input of inputs) {
    const at = draft.address(input.key) as string;
    draft.validations.push(validation(plain(input), at, data));
    if (ownInputs([input]).length > 0)
      draft.highlights.push({
        range: at,
        formula: isOwnFormula(at),
        ...DOUBTFUL,
        format: `;;;"${t`own values`}"`,
      });
    if (input.cell && input.when)
      draft.highlights.push({
        range: at,
        formula: draft.condition(`NOT(${formulas.print(input.when)})`, outcome.unused.includes(input.key)),
        ...UNUSED,
      });
  }
  const bottom = draft.next - 1;
  draft.highlights.push(
    // A message names its cell.
    {
      range: area(top, SYMBOL, bottom, CLAUSE),
      formula: `ISNUMBER(FIND(" "&ADDRESS(ROW(),COLUMN(),4)&":",$${address(top, REMARK)}&${NAMED.problem}))`,
      ...BAD,
    },
    {
      range: area(top, DESCRIPTION, bottom, CLAUSE),
      formula: `$${address(top, CLAUSE)}=${excelLiteral(t`not used`)}`,
      ...UNUSED,
    },
  );
  const layout = () =>
    layoutRemark(draft, {
      id: checks && outcome.id,
      remarked: [...(checks ? [checks] : []), [top + 1, bottom]],
      tables,
      inputs: [top, row],
      keys: [...inputs.map(({ key }) => key), NAMED.inputsOk],
      steps,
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
    { style: "remark", formula: layout, value: "" },
  ]);
  draft.define(NAMED.inputsOk, row, VALUE);
  draft.define(NAMED.layout, row, REMARK);
}

export function validation({ key, domain, when }: Input, at: string, data: Data): Validation {
  const lenient = domain.kind === "word" && !!domain.words.own;
  const message =
    t`${keyName(key)} must be ${allowedText(domain)}.` +
    (lenient ? ` ${t`For your own values, go on.`}` : "");
  const common = { address: at, message: message.slice(0, LONGEST_TEXT), lenient };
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
export function addStandIns(draft: Draft, { inputs }: Working, outcome: Outcome, formulas: Formulas): Echo[] {
  const optional = inputs.filter(needsStandIn);
  if (optional.length === 0) return [];
  draft.chapter(
    t`Inputs as read`,
    t`An input that is not used may be 0 or out of range. Its default then stands in. Not printed.`,
  );
  return optional.map((input) => {
    const row = draft.add([
      prose("inner", input.description),
      symbolCell(input.key),
      { style: "small" },
      { style: "number", formula: formulas.standIn(input), value: outcome.inputs[input.key] },
    ]);
    draft.define(standInKey(input.key), row, VALUE);
    return { key: standInKey(input.key), expr: { kind: "ref", key: input.key } };
  });
}
