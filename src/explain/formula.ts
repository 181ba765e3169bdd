/** A user's own formula as a working: in symbols, in numbers and as a result, with the branch that it took. */
import type { CallExpression } from "@borgar/fx/xlsx";
import { lacking } from "../calls/evaluate";
import { caught, elementOf, isSingle, truthOf, type Matrix } from "../calls/native/cells";
import { CHOOSERS } from "../calls/native/choices";
import { OF_RANGES } from "../calls/native/ofRanges";
import { argumentsOf, calleeOf, idOf, lettersOf, spillingReference, type Node } from "../calls/parse";
import { localName } from "../calls/typedFormula";
import { functionRule } from "../checking/catalogue";
import type { Operator } from "../compiler/operators";
import { literal, op, ref, type Expr } from "../compiler/program";
import { isInWords } from "../compiler/symbols";
import { t, wordByWord } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Line, Worked } from "./line";
import { digitsFor, OPPOSITE, rounded, type Marked, type Operation } from "./reasoning";

// prettier-ignore
const OPERATORS: ReadonlyMap<string, Operator> = new Map(Object.entries<Operator>({
  "+": "+", "-": "-", "*": "*", "/": "/", "^": "**", "=": "===", "<>": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=",
  ABS: "abs", MAX: "max", MIN: "min", NOT: "not", PI: "pi", POWER: "**", SQRT: "sqrt", AND: "&&", OR: "||",
}));

/** How many values of a range are listed. */
const MOST_LISTED = 6;

/** Their results jump, or their terms may cancel, so a late digit of an argument may decide them. */
const STEPPED = /^(M?ROUND|CEILING|FLOOR|INT$|TRUNC|MOD$|SUMPRODUCT)/;
const STEPPED_DIGITS = 8;

const named = (name: string, ...args: Expr[]): Expr => op("named", literal(name), ...args);

/** A text keeps its quotes, and so is never taken for a word of ours. */
export const resultOf = (cell: unknown): Value =>
  cell instanceof Error ? t`error` : typeof cell === "string" ? `"${cell}"` : ((cell ?? 0) as Value);

/** It needs no working of its own. */
export const isPlain = (node: Node): boolean =>
  !!spillingReference(node) ||
  /Literal|Array|Reference/.test(node.type) ||
  (node.type === "UnaryExpression" && node.operator === "-" && node.arguments[0].type === "Literal");

/** A part of the formula, in symbols and in numbers. */
type Pair = readonly [symbols: Marked, numbers: Marked];

const both = (parts: readonly Pair[], make: (args: Marked[]) => Marked): Pair => [
  make(parts.map(([symbols]) => symbols)),
  make(parts.map(([, numbers]) => numbers)),
];

const worked = ([symbols, numbers]: Pair): Worked => ({
  symbols,
  numbers:
    JSON.stringify(symbols) === JSON.stringify(numbers) || numbers.kind === "value" ? undefined : numbers,
});

export class FormulaWorking {
  /** In the order of working. The result is the last. */
  readonly lines: Line[] = [];
  private facts: Worked[] = [];
  private readonly seen = new Set<Node>();
  private readonly digits: number;

  /**
   * @param values of each part that was worked out
   * @param at the element of a result that spills
   * @param symbolOf what a call of ours is called
   */
  constructor(
    private readonly values: ReadonlyMap<Node, Matrix>,
    private readonly at: readonly [row: number, column: number],
    private readonly namespace: string,
    private readonly symbolOf: (call: Node) => string,
  ) {
    const nodes = [...values.keys()];
    const steps = nodes.some((node) => node.type === "CallExpression" && STEPPED.test(calleeOf(node)));
    this.digits = Math.max(
      steps ? STEPPED_DIGITS : 0,
      digitsFor(nodes.flatMap((node) => this.operation(node))),
    );
  }

  /** A sum is taken as its largest term and the rest. */
  private operation(node: Node): Operation[] {
    if (node.type === "BinaryExpression")
      return [
        [OPERATORS.get(node.operator), this.element(node.arguments[0]), this.element(node.arguments[1])],
      ];
    if (node.type !== "CallExpression" || !/^(SUM|AVERAGE)$/.test(calleeOf(node))) return [];
    const terms = argumentsOf(node).flatMap(
      (argument) => (argument && this.values.get(argument)?.flat()) ?? [],
    );
    const largest = terms.reduce<number>((most, term) => Math.max(most, Math.abs(Number(term)) || 0), 0);
    return [["+", largest, Number(this.element(node)) - largest]];
  }

  /** Adds the line of a part, after those that it needs. */
  add(node: Node, label: Pick<Line, "symbol" | "description" | "unit">): void {
    if (this.seen.has(node) || !this.values.has(node)) return;
    this.seen.add(node);
    const outer = this.facts;
    this.facts = [];
    const formula = worked(this.pair(node, false));
    const value = resultOf(this.element(node));
    const key = `part ${this.lines.length + 1}`;
    const plain = formula.symbols.kind === "value";
    this.lines.push({
      ...label,
      key,
      clause: "",
      value,
      formula: plain ? undefined : formula,
      because: this.facts,
      inner: [],
      called: false,
    });
    this.facts = outer;
  }

  private element(node: Node | null | undefined): unknown {
    return elementOf((node && this.values.get(node)) ?? lacking(node), ...this.at);
  }

  /** A blank is no 0: MIN passes over it. */
  private figure(cell: unknown): Expr {
    if (cell === null) return named(t`blank`);
    return literal(typeof cell === "number" ? rounded(cell, this.digits) : resultOf(cell));
  }

  /** @param whole whether a function takes all of it, and not each element by itself */
  private numbers(node: Node, whole: boolean): Expr {
    const matrix = this.values.get(node);
    if (!matrix) return named("…");
    if (!whole || isSingle(matrix)) return this.figure(this.element(node));
    const cells = matrix.flat().filter((cell) => cell !== null);
    return named(
      "",
      ...cells.slice(0, MOST_LISTED).map((cell) => this.figure(cell)),
      ...(cells.length > MOST_LISTED ? [named("…")] : []),
    );
  }

  private pair(node: Node | null | undefined, whole: boolean): Pair {
    if (!node) return [this.figure(lacking(node)[0][0]), this.figure(lacking(node)[0][0])];
    const of = (child: Node | null) => this.pair(child, whole);
    const spilling = spillingReference(node);
    const reference = spilling ? `${spilling.value}#` : node.type === "ReferenceIdentifier" && node.value;
    if (reference)
      return [
        /^[a-z]+(_\w+)?$/i.test(reference) && !isInWords(reference) ? ref(reference) : named(reference),
        this.numbers(node, whole),
      ];
    if (node.type === "Literal") return [literal(resultOf(node.value)), literal(resultOf(node.value))];
    if (node.type === "UnaryExpression" && node.operator === "-")
      return both([of(node.arguments[0])], (args) => op("negate", ...args));
    if (node.type === "UnaryExpression")
      return both([of(node.arguments[0])], ([arg]) =>
        node.operator === "%" ? op("/", arg, literal(100)) : arg,
      );
    if (node.type === "BinaryExpression") {
      const operator = OPERATORS.get(node.operator);
      return both(node.arguments.map(of), ([a, b]) =>
        operator ? op(operator, a, b) : op("join", a, named("\u00a0&\u00a0"), b),
      );
    }
    return node.type === "CallExpression"
      ? this.call(node, whole)
      : [this.numbers(node, whole), this.numbers(node, whole)];
  }

  private call(call: CallExpression, whole: boolean): Pair {
    const [name, given] = [calleeOf(call), argumentsOf(call)];
    const id = idOf(name, [this.namespace]);
    if (id !== undefined) {
      functionRule(id)?.parameters.forEach(({ key, description, domain }, i) => {
        const [argument, unit] = [given[i], domain.kind === "number" ? wordByWord(domain.unit) : ""];
        if (argument && !isPlain(argument))
          this.add(argument, { symbol: key, description: `${id}: ${t(description)}`, unit });
      });
      return [ref(this.symbolOf(call)), this.numbers(call, whole)];
    }
    if (name === "LET") {
      for (const [letter, value] of lettersOf(call))
        this.add(value, { symbol: letter, description: "LET", unit: "" });
      return this.pair(given.at(-1), whole);
    }
    const several = whole && !isSingle(this.values.get(call) ?? [[0]]);
    const taken = CHOOSERS.has(name) && !several ? this.branch(name, given) : undefined;
    if (taken !== undefined) return this.pair(given[taken], whole);
    const parts = given.map((argument) => this.pair(argument, whole || OF_RANGES.has(name)));
    const operator = OPERATORS.get(name);
    if (!operator) return both(parts, (args) => named(localName(name), ...args));
    if (operator === "&&" || operator === "||")
      return both(parts, (args) => args.reduce((all, next) => op(operator, all, next)));
    const ranks = operator === "min" || operator === "max";
    const governing = ranks
      ? given.findIndex((argument) => this.element(argument) === this.element(call))
      : undefined;
    return both(parts, (args) => ({ ...op(operator, ...args), governing }));
  }

  /** The place of the argument that a choice takes, and among the facts why. Nothing where it takes none. */
  private branch(name: string, given: readonly (Node | null)[]): number | undefined {
    const asked = new Set<number>();
    const taken = caught(() =>
      CHOOSERS.get(name)?.((place) => (asked.add(place), this.element(given[place])), given.length),
    );
    if (typeof taken !== "number") return undefined;
    for (const place of name.startsWith("IF") ? asked : [0]) {
      const cell = this.element(given[place]);
      if (/^IF(ERROR|NA)/.test(name) && taken === 0) continue;
      const test = this.pair(given[place], false);
      if (!/^IFS?$/.test(name)) this.facts.push({ symbols: op("===", test[0], this.figure(cell)) });
      else this.facts.push(worked(truthOf(cell) ? test : both([test], ([held]) => denied(held))));
    }
    return taken;
  }
}

function denied(test: Marked): Marked {
  const opposite = test.kind === "op" && OPPOSITE[test.op];
  return opposite ? op(opposite, ...test.args) : op("not", test);
}
