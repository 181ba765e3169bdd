/**
 * An analysis may stand in a choice that one input makes, as `forces` does. A sheet then holds both methods and prints the one that
 * it was written with. A schedule whose rows all do without the analysis leaves it out.
 */
import type { Value } from "../rules/kit/value";
import { valueOf } from "./evaluate";
import { folded } from "./fold";
import { keysIn, literal, type Expr, type RuleParameter, type Statement, type TemplateRule } from "./program";
import { outermost, type Step, type Working } from "./working";

/** The input that makes the choice. Nothing, where there is no choice. */
export const methodKey = ({ analysis }: Working): string | undefined =>
  analysis?.applies && keysIn(analysis.applies)[0];

const holds = (test: Expr, inputs: Readonly<Record<string, unknown>>): boolean =>
  valueOf(test, new Map(Object.entries(inputs) as [string, Value][]), "") === true;

/** @param inputs as they have been read */
export const isAnalysed = ({ analysis }: Working, inputs: Readonly<Record<string, unknown>>): boolean =>
  !!analysis && (!analysis.applies || holds(analysis.applies, inputs));

/** Whether a step belongs to the method that these inputs do not choose. */
export function isSetAside(
  working: Working,
  { applies }: Step,
  inputs: Readonly<Record<string, unknown>>,
): boolean {
  const [key, test] = [methodKey(working), applies && outermost(applies)];
  return !!test && `${keysIn(test)}` === key && key in inputs && !holds(test, { [key]: inputs[key] });
}

function withValues(expr: Expr, values: ReadonlyMap<string, Value>): Expr {
  if (expr.kind === "ref") return values.has(expr.key) ? literal(values.get(expr.key) as Value) : expr;
  if (expr.kind !== "op") return expr;
  const args = expr.args.map((arg) => withValues(arg, values));
  return expr.op === "if" && args[0].kind === "value"
    ? args[args[0].value ? 1 : 2]
    : folded({ ...expr, args });
}

/** The template with that input at its default, and without the inputs that it then never uses. */
export function withoutMethod(template: TemplateRule, key: string): TemplateRule {
  const fixed = new Map<string, Value>();
  const parameters = template.parameters.flatMap((parameter): RuleParameter | [] => {
    const [when, follows] = [parameter.when, parameter.follows].map(
      (expr) => expr && withValues(expr, fixed),
    );
    if (parameter.key === key || (when?.kind === "value" && !when.value)) {
      fixed.set(parameter.key, parameter.initial as Value);
      return [];
    }
    const leaders = [...new Set(follows ? keysIn(follows) : [])];
    return {
      ...parameter,
      when: when?.kind === "value" ? undefined : when,
      ...(leaders.length > 0 ? { follows, leaders } : { follows: undefined, leaders: undefined }),
    };
  });
  const constants = [...fixed].map(([pattern, value]): Statement => ({
    kind: "bind",
    line: 0,
    pattern,
    subject: "",
    term: literal(value),
  }));
  const sheet = { ...template.sheet, prints: [] };
  return {
    ...template,
    name: `${template.name} without ${key}`,
    sheet,
    parameters,
    body: [...constants, ...template.body],
  };
}
