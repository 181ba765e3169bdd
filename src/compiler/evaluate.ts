/** Works through the steps as a spreadsheet would, keeping every value. */
import { accept, acceptAnything, acceptUnused } from "../rules/kit/accept";
import { Refusal, refusal } from "../rules/kit/refusal";
import { listed, lookup } from "../rules/kit/table";
import { t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { isOverColumns, overColumns, type Operation } from "./columns";
import { single, type Held } from "./held";
import { apply } from "./operators";
import { keysIn, mayHoldAnything, standsAlone, type Expr } from "./program";
import { passedValue, type Analysis, type Guard, type Input, type Step, type Working } from "./working";

export interface Evaluation {
  /** Every input and step, as far as they could be worked. A step of a branch that was not taken has none. */
  readonly values: ReadonlyMap<string, Value>;
  /** The inputs and steps that do not apply. What values they have count in nothing. */
  readonly unused: ReadonlySet<string>;
  /** Every bad input, or else the first step that is out of its range. */
  readonly refusals: readonly Refusal[];
  /** All that the code of the analysis has returned. */
  readonly analysed?: unknown;
}

/** The code of each analysis, by its rule's name. */
export type Analyses = Readonly<Record<string, (...args: never[]) => unknown>>;

/**
 * @param given the inputs as typed; one that is left out takes its default
 * @param analyses to get the results of an analysis from, in place of working its every step
 */
export function evaluate(
  { inputs, steps, analysis }: Working,
  given: Readonly<Record<string, unknown>>,
  analyses?: Analyses,
): Evaluation {
  const values = new Map<string, Value>();
  const unused = new Set<string>();
  const refusals: Refusal[] = [];
  const attempt = (action: () => void) => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
  };
  const enforce = ({ test, blamed, allowed, clause }: Guard) => {
    if (valueOf(test, values, blamed)) return;
    const value = values.get(blamed);
    const name = steps.find(({ key }) => key === blamed)?.symbol ?? blamed;
    throw refusal(name, value === undefined ? t`fixed by the rule` : shown(value), allowed).citing(clause);
  };

  const ready = (expr?: Expr) =>
    refusals.length === 0 || !expr || keysIn(expr).every((key) => values.has(key));

  // Where an input that decides about this one is bad, it takes the blame.
  const read = (input: Input) => {
    const { key, domain, initial, follows, when } = input;
    if (!ready(when) || (given[key] === undefined && !ready(follows))) return;
    const value = given[key] !== undefined ? given[key] : follows ? valueOf(follows, values, key) : initial;
    const applies = !when || valueOf(when, values, key);
    if (!applies) unused.add(key);
    const acceptIdle = mayHoldAnything(input) ? acceptAnything : acceptUnused;
    values.set(key, applies ? accept(key, domain, value) : acceptIdle(key, domain, value, initial));
  };
  for (const input of [...inputs.filter(standsAlone), ...inputs.filter((other) => !standsAlone(other))])
    attempt(() => read(input));
  for (const { guards } of inputs) attempt(() => guards.filter(({ test }) => ready(test)).forEach(enforce));
  if (refusals.length > 0) return { values, unused, refusals };

  const work = ({ key, symbol, when, guards, expr }: Step) => {
    if (when && !valueOf(when, values, symbol)) return;
    guards.forEach(enforce);
    values.set(key, valueOf(expr, values, symbol));
  };
  const keep = (step: Step) => {
    unused.add(step.key);
    try {
      if (step.idle === "passed") values.set(step.key, passedValue(step.key));
      else if (step.idle !== "blank") work(step);
    } catch {
      // It is out of its range, or reads a step that is, and so has no value.
    }
  };
  let [waiting, analysed]: [Analysis?, unknown?] = [analysis];
  attempt(() => {
    for (const step of steps) {
      if (waiting && step.analysed && (!waiting.applies || valueOf(waiting.applies, values, step.symbol))) {
        if (analyses) analysed = runAnalysis(waiting, analyses[waiting.rule], values);
        else waiting.steps.forEach(work);
        waiting = undefined;
      }
      (!step.applies || valueOf(step.applies, values, step.symbol) ? work : keep)(step);
    }
  });
  return { values, unused, refusals, analysed };
}

const incalculable = (step: string) =>
  new Refusal(t`${step} cannot be calculated from these inputs. Check their sizes and units.`, step);

/** Returns all that the code does, and adds the values that the sheet's steps read. */
function runAnalysis(
  { args, taken, rule }: Analysis,
  code: Analyses[string],
  values: Map<string, Value>,
): unknown {
  const built = (held: Held): unknown => {
    if (held.kind === "rows") return held.items.map(built);
    if (held.kind !== "record") return valueOf(single(held), values, rule);
    const fields: Record<string, unknown> = {};
    held.fields.forEach((field, name) => (fields[name] = built(field)));
    return fields;
  };
  const found = code(...(args.map(built) as never[]));
  for (const [key, path] of taken) {
    const value = path.reduce((within, name) => (within as Record<string, unknown>)[name], found) as Value;
    if (typeof value === "number" && !Number.isFinite(value)) throw incalculable(rule);
    values.set(key, value);
  }
  return found;
}

/**
 * @param step what to name in an error
 * @param row of the columns that it reads, from 0
 */
export function valueOf(expr: Expr, values: ReadonlyMap<string, Value>, step: string, row?: number): Value {
  if (expr.kind === "value") return expr.value;
  if (expr.kind === "ref") return values.get(expr.key) ?? unread(step, expr.key);
  const { args } = expr;
  if (expr.kind === "op" && isOverColumns(expr)) return ofColumns(expr, values, step, row);
  const first = args.length > 0 ? valueOf(args[0], values, step, row) : 0;
  if (expr.kind !== "op") {
    const [key, column] = [`${first}`, `${valueOf(args[1], values, step, row)}`];
    return expr.kind === "lookup"
      ? lookup<string, number | string>(expr.table, key, column)
      : listed(expr.table, key, column);
  }
  if (expr.op === "if") return valueOf(args[first ? 1 : 2], values, step, row);
  const operands = [first];
  for (let i = 1; i < args.length; i++) operands.push(valueOf(args[i], values, step, row));
  const value = apply(expr.op, operands);
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw incalculable(step);
}

// These stand apart, because a function that holds a closure is slower in every call.

const ofColumns = (expr: Operation, values: ReadonlyMap<string, Value>, step: string, row?: number): Value =>
  overColumns(expr, (child, at) => valueOf(child, values, step, at), row);

function unread(step: string, key: string): never {
  throw new Error(`${step} reads ${key}, which has no value`);
}
