/** Works through the steps as a spreadsheet would, keeping every value. */
import { accept, acceptUnused } from "../rules/kit/accept";
import { Refusal, refusal } from "../rules/kit/refusal";
import { listed, lookup } from "../rules/kit/table";
import { t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { apply } from "./operators";
import { keysIn, standsAlone, type Expr } from "./program";
import { passedValue, type Guard, type Input, type Step, type Working } from "./working";

export interface Evaluation {
  /** Every input and step, as far as they could be worked. A step of a branch that was not taken has none. */
  readonly values: ReadonlyMap<string, Value>;
  /** The inputs and steps that do not apply. What values they have count in nothing. */
  readonly unused: ReadonlySet<string>;
  /** Every bad input, or else the first step that is out of its range. */
  readonly refusals: readonly Refusal[];
}

/** @param given the inputs as typed; one that is left out takes its default */
export function evaluate({ inputs, steps }: Working, given: Readonly<Record<string, unknown>>): Evaluation {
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

  const ready = (expr?: Expr) => !expr || keysIn(expr).every((key) => values.has(key));

  // Where an input that decides about this one is bad, it takes the blame.
  const read = ({ key, domain, initial, follows, when }: Input) => {
    if (!ready(when) || (given[key] === undefined && !ready(follows))) return;
    const value = given[key] !== undefined ? given[key] : follows ? valueOf(follows, values, key) : initial;
    const applies = !when || valueOf(when, values, key);
    if (!applies) unused.add(key);
    values.set(key, applies ? accept(key, domain, value) : acceptUnused(key, domain, value, initial));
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
      else work(step);
    } catch {
      // It is out of its range, or reads a step that is, and so has no value.
    }
  };
  attempt(() =>
    steps.forEach((step) =>
      (!step.applies || valueOf(step.applies, values, step.symbol) ? work : keep)(step),
    ),
  );
  return { values, unused, refusals };
}

/** @param step what to name in an error */
export function valueOf(expr: Expr, values: ReadonlyMap<string, Value>, step: string): Value {
  const of = (child: Expr) => valueOf(child, values, step);
  switch (expr.kind) {
    case "value":
      return expr.value;
    case "ref": {
      const value = values.get(expr.key);
      if (value === undefined) throw new Error(`${step} reads ${expr.key}, which has no value`);
      return value;
    }
    case "lookup":
      return lookup<string, number | string>(expr.table, `${of(expr.args[0])}`, `${of(expr.args[1])}`);
    case "listed":
      return listed(expr.table, `${of(expr.args[0])}`, `${of(expr.args[1])}`);
    case "op": {
      if (expr.op === "if") return of(expr.args[of(expr.args[0]) ? 1 : 2]);
      const value = apply(expr.op, expr.args.map(of));
      if (typeof value !== "number" || Number.isFinite(value)) return value;
      throw new Refusal(
        t`${step} cannot be calculated from these inputs. Check their sizes and units.`,
        step,
      );
    }
  }
}
