/** The formulas of a working's cells: each step's value, and what is wrong with an input or a step. */
import { excelFormula, excelLiteral, type Addresses } from "../compiler/excel";
import { goodOwnFormula, isOwnFormula } from "../compiler/ownFormulas";
import { keysIn, literal, mayHoldAnything, op, ref, type Expr } from "../compiler/program";
import {
  conditionOf, keysReadBy, passedValue, type Guard, type Input, type Step, type Working,
} from "../compiler/working";
import { allowedText, idle, type NumberDomain } from "../rules/kit/domain";
import type { OwnForm } from "../rules/kit/ownForm";
import { seeClause } from "../rules/kit/refusal";
import { keyName, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { NONE, type Data } from "./dataSheet";

export interface Cells {
  /** The name or address of an input or a step. */
  name(key: string): string;
  /** Its address, to show in a message. */
  address(key: string): string | undefined;
  /** The cell that holds `Formulas.standIn` of an input. Without it, each formula has that in place. */
  standIn?(key: string): string;
  /** The cell that is TRUE while every input is good. */
  readonly inputsOk: string;
  /** The cell that is TRUE while an analysis on another worksheet is this sheet's own. */
  readonly analysisOk?: string;
  range?: Addresses["range"];
}

export const all = (tests: readonly string[]): string =>
  tests.length === 1 ? tests[0] : `AND(${tests.join(",")})`;

export const needsStandIn = (input: Input): boolean =>
  mayHoldAnything(input) || (!!input.when && input.domain.kind === "number");

export function rangeTests(cell: string, { min, open, max, whole, least }: NumberDomain): string[] {
  return [
    `ISNUMBER(${cell})`,
    ...(min > -Infinity ? [`${cell}${open ? ">" : ">="}${excelLiteral(min)}`] : []),
    ...(least ? [`OR(${cell}=0,${cell}>=${excelLiteral(least)})`] : []),
    ...(max < Infinity ? [`${cell}<=${excelLiteral(max)}`] : []),
    ...(whole ? [`${cell}=INT(${cell})`] : []),
  ];
}

/** TRUE for own values that are whole and in range. */
export function goodOwn(cell: string, form: OwnForm, data: Data): string {
  const ranges = data.ranges(form.ranges);
  return goodOwnFormula(cell, form, (name) => (name ? ranges.column(name) : ranges.keys));
}

export class Formulas {
  private readonly inputs: ReadonlyMap<string, Input>;
  private readonly addresses: Addresses;

  /** @param namespace of the worksheet functions to call; without it the formulas are portable */
  constructor(
    private readonly working: Working,
    private readonly cells: Cells,
    private readonly data: Data,
    private readonly namespace?: string,
  ) {
    this.inputs = new Map(working.inputs.map((input) => [input.key, input]));
    const cell = (key: string) => {
      const input = this.inputs.get(key);
      return input && needsStandIn(input) ? (cells.standIn?.(key) ?? this.standIn(input)) : cells.name(key);
    };
    this.addresses = { cell, table: (table) => data.ranges(table), range: cells.range };
  }

  /** What the working reads for an input that may be unused, and so out of range. */
  standIn(input: Input): string {
    const { key, initial = 0 } = input;
    return `IF(IFERROR(${all(this.domainTests(input))},FALSE),${this.cells.name(key)},${excelLiteral(initial)})`;
  }

  /** The same formulas, with some cells called otherwise. */
  renaming(name: (key: string) => string | undefined): Formulas {
    const cells = { ...this.cells, name: (key: string) => name(key) ?? this.cells.name(key) };
    return new Formulas(this.working, cells, this.data, this.namespace);
  }

  /**
   * #N/A while an input is bad or the step is out of its range, so that neither passes for a number.
   * A step that does not apply has its value in `results`, so that a user's formula can still read it.
   */
  value(step: Step): string {
    const { key, expr, call, when, applies, idle, guards } = step;
    const worked =
      call && this.namespace
        ? `${this.namespace}.${call.id}(${call.args.map((arg) => this.print(arg)).join(",")})`
        : this.print(expr);
    const { inputsOk, analysisOk } = this.cells;
    const readsInput = keysReadBy(step).some((read) => this.inputs.has(read));
    const gate = step.analysed && analysisOk ? [analysisOk] : readsInput ? [inputsOk] : [];
    const provided = (conditions: string[], formula: string) =>
      conditions.length > 0 ? `IF(${all(conditions)},${formula},NA())` : formula;
    const only = (condition: Expr | undefined, formula: string, otherwise: Value = NONE) =>
      condition ? `IF(${this.print(condition)},${formula},${excelLiteral(otherwise)})` : formula;
    const valid = guards.map(({ test }) => this.print(test));
    if (!when && !applies) return provided([...gate, ...valid], worked);
    const taken = only(when, provided(valid, worked));
    if (!applies) return provided(gate, taken);
    return provided(
      gate,
      idle === "passed"
        ? only(applies, taken, passedValue(key))
        : idle === "blank"
          ? only(applies, taken)
          : `IFERROR(${taken},${only(applies, "NA()")})`,
    );
  }

  /** A step of the analysis. One that is a choice is not worked out until it is chosen. */
  analysed(step: Step): string {
    const { applies } = this.working.analysis ?? {};
    return applies
      ? `IF(${this.print(applies)},${this.value(step)},${excelLiteral(NONE)})`
      : this.value(step);
  }

  /** Empty text, or what is wrong with the input. */
  inputProblem(input: Input): string {
    const mustBe = (allowed: string) => this.message({ blamed: input.key, allowed, clause: "" });
    const listed = mustBe(allowedText(plain(input).domain));
    const own = input.domain.kind === "word" && input.domain.words.own;
    const outside = own
      ? `IF(${isOwnFormula(this.cells.name(input.key))},${mustBe(t`complete own values of ${own.stems.join(", ")}, each once and within its range: see the red cells on their worksheet, or the data sheet`)},${listed})`
      : listed;
    const related = input.guards.reduceRight((next, guard) => {
      // Where another input is bad in itself, it takes the blame.
      const others = [...new Set(keysIn(guard.test))].filter((key) => key !== input.key);
      const ready = others.flatMap((key) => this.acceptance(this.inputs.get(key) as Input));
      const test =
        others.length > 0
          ? `IF(IFERROR(${all(ready)},FALSE),${this.print(guard.test)},TRUE)`
          : this.print(guard.test);
      return `IF(${test},${next},${this.message(guard)})`;
    }, '""');
    return `IF(IFERROR(${all(this.acceptance(input))},FALSE),${related},${outside})`;
  }

  /** TRUE while every input is good, where each word is known to be one of its own or an error. */
  inputsGood(): string {
    const inputs = [...this.inputs.values()];
    const ranges = inputs.flatMap((input) =>
      input.domain.kind === "word"
        ? [`NOT(ISERROR(${this.cells.name(input.key)}))`]
        : this.domainTests(input),
    );
    const related = inputs.flatMap(({ guards }) => guards.map(({ test }) => this.print(test)));
    return `IFERROR(${all([...ranges, ...related])},FALSE)`;
  }

  /** Empty text, or the range that the step is out of. An error from an earlier step is that step's to report. */
  stepProblem(step: Step): string {
    const worked = conditionOf(step);
    const problem = step.guards.reduceRight(
      (next, guard) => `IF(${this.print(guard.test)},${next},${this.message(guard)})`,
      '""',
    );
    return `IFERROR(IF(${all([this.cells.inputsOk, ...(worked ? [this.print(worked)] : [])])},${problem},""),"")`;
  }

  print(expr: Expr): string {
    return excelFormula(expr, this.addresses);
  }

  /**
   * The default of an input that follows others. In a table it reads its own row by address, so that it follows a sort or a copy.
   * @param at gives an input's address
   */
  following({ follows, cell: own }: Input, at: (key: string) => string | undefined): string | undefined {
    const cell = (key: string) => {
      const other = this.inputs.get(key)?.cell;
      return (
        (own && other?.rows === own.rows && other.row === own.row && at(key)) || this.addresses.cell(key)
      );
    };
    return follows && excelFormula(follows, { ...this.addresses, cell });
  }

  /** The input is within its domain, which is wider while it is not used. */
  private acceptance(input: Input): string[] {
    const tests = this.domainTests(input);
    if (input.when && mayHoldAnything(input))
      return [`IF(IFERROR(${this.print(input.when)},FALSE),${all(tests)},TRUE)`];
    if (!input.when || input.domain.kind === "word") return tests;
    const unused = this.domainTests({ ...input, domain: idle(input.domain) });
    return [`IF(${this.print(input.when)},${all(tests)},${all(unused)})`];
  }

  private domainTests({ key, domain }: Input): string[] {
    const cell = this.cells.name(key);
    if (domain.kind === "word") {
      const { words } = domain.words;
      if (typeof words[0] === "boolean") return [`ISLOGICAL(${cell})`];
      // Compared with "=", because MATCH would take "GL*" as a pattern.
      const list = words.length > 8 && this.data.list(domain.words);
      const one = list
        ? `SUMPRODUCT(--(${list}=${cell}))>0`
        : `OR(${words.map((word) => excelFormula(op("===", ref(key), literal(word)), { ...this.addresses, cell: () => cell })).join(",")})`;
      const { own } = domain.words;
      if (own) return [`IF(${isOwnFormula(cell)},${goodOwn(cell, own, this.data)},${one})`];
      return typeof words[0] === "number" ? [`ISNUMBER(${cell})`, one] : [one];
    }
    return rangeTests(cell, domain);
  }

  /** The address is worked out by the sheet, so that it stays right when a user adds rows. */
  private message({ blamed, allowed, clause }: Omit<Guard, "test">): string {
    const symbol = this.working.steps.find(({ key }) => key === blamed)?.symbol ?? blamed;
    const text = t`${keyName(symbol)} must be ${allowed}.` + (clause && ` ${seeClause(clause)}`);
    const at = this.cells.address(blamed);
    return at
      ? `"${t`Cell`} "&ADDRESS(ROW(${at}),COLUMN(${at}),4)&${excelLiteral(`: ${text}`)}`
      : excelLiteral(text);
  }
}

/** In a cell, a number must be a number: only the add-in reads a grade as one. */
export function plain(input: Input): Input {
  return input.domain.kind === "number" ? { ...input, domain: { ...input.domain, named: undefined } } : input;
}
