/** What the compiler makes of the rules' source. Formulas, sheets, help and working are all views of this. */
import type { Domain } from "../rules/kit/domain";
import type { Parameter } from "../rules/kit/guarded";
import type { Table } from "../rules/kit/table";
import type { Value } from "../rules/kit/value";
import type { Operator } from "./operators";

export type Expr =
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "ref"; readonly key: string }
  | { readonly kind: "op"; readonly op: Operator; readonly args: readonly Expr[] }
  | {
      readonly kind: "lookup" | "listed";
      readonly table: Table;
      readonly args: readonly [row: Expr, column: Expr];
    }
  | { readonly kind: "call"; readonly rule: string; readonly args: readonly Expr[] };

export type Call = Extract<Expr, { kind: "call" }>;

export const literal = (value: Value): Expr => ({ kind: "value", value });
export const ref = (key: string): Expr => ({ kind: "ref", key });
export const op = (operator: Operator, ...args: Expr[]): Expr => ({ kind: "op", op: operator, args });

/** The keys that an expression reads. */
export function keysIn(expr: Expr): string[] {
  if (expr.kind === "value") return [];
  return expr.kind === "ref" ? [expr.key] : expr.args.flatMap(keysIn);
}

/** How a step is presented. Empty where the source leaves it to the called rule. */
export interface Label {
  readonly description: string;
  readonly unit: string;
  readonly clause: string;
}

export interface RuleParameter extends Parameter {
  readonly domain: Domain;
  readonly description: string;
  /** The group of inputs that starts here. */
  readonly heading?: string;
  /** The default of a template's input, where it is worked out from earlier ones. */
  readonly follows?: Expr;
  /** Set on an input of a part that may not be there. Unless this holds, `initial` stands in for a number out of range. */
  readonly when?: Expr;
}

/** Whether an input can be read without the others. */
export const standsAlone = ({ follows, when }: RuleParameter): boolean => !follows && !when;

export type Statement = { readonly heading?: string } & (
  | { readonly kind: "const"; readonly key: string; readonly label: Label; readonly expr: Expr }
  /** `const { a, b: c } = part(…)`. `keys` maps the part's names to the caller's; `subject` is the comment before it. */
  | {
      readonly kind: "part";
      readonly keys: Readonly<Record<string, string>>;
      readonly call: Call;
      readonly subject: string;
    }
  | { readonly kind: "demand"; readonly test: Expr; readonly blamed: string; readonly allowed: string }
);

/** What a template says about itself. */
export interface SheetInfo {
  readonly id: string;
  readonly source: string;
  readonly assumes: readonly string[];
  readonly omits: readonly string[];
}

export interface Rule {
  /** The TypeScript function's name. */
  readonly name: string;
  /** File and line. */
  readonly place: string;
  /** The first sentence of its comment; a template's title. */
  readonly summary: string;
  /** The rest of its comment. */
  readonly remarks: string;
  readonly clause: string;
  readonly parameters: readonly RuleParameter[];
  readonly body: readonly Statement[];
  /** One value, or the keys that a part or a template returns. */
  readonly result:
    | { readonly kind: "value"; readonly symbol: string; readonly unit: string; readonly expr: Expr }
    | { readonly kind: "keys"; readonly keys: readonly string[] };
  /** Set on a rule that is a worksheet function. */
  readonly worksheet?: {
    readonly id: string;
    /** A released id that Excel may not take, and that still works where it does. */
    readonly former?: string;
    readonly example: readonly Value[];
    readonly expected: Value;
  };
  /** Set on a template. */
  readonly sheet?: SheetInfo;
}

export type FunctionRule = Rule & Required<Pick<Rule, "worksheet">>;
export type TemplateRule = Rule & Required<Pick<Rule, "sheet">>;

export const isFunction = (rule: Rule): rule is FunctionRule => rule.worksheet !== undefined;
export const isTemplate = (rule: Rule): rule is TemplateRule => rule.sheet !== undefined;

/** Every rule, by name. */
export type Rules = Readonly<Record<string, Rule>>;
