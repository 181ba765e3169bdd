/** What the parts of a template's form share. */
import type { Link } from "../../src/checking/links";
import type { RuleParameter, TemplateRule } from "../../src/compiler/program";
import type { Domain } from "../../src/rules/kit/domain";
import { readNumberText } from "../../src/rules/kit/numberText";
import { decimal } from "../../src/rules/kit/text";
import type { SheetRequest } from "../../src/workbook/calculationSheet";

/** Inputs as they are typed. One that is left out has its default. */
export type Typed = Readonly<Record<string, string>>;

/** The inputs that differ from what a form starts with. Null is the default, in place of what it starts with. */
export type Changes = Readonly<Record<string, string | null>>;

/** As it would be typed. 1,125 would be refused as ambiguous, so it gets a further digit. */
export function typedValue({ kind }: Domain, value: unknown): string {
  if (kind === "word" || typeof value !== "number") return `${value ?? ""}`;
  const text = decimal(value);
  return readNumberText(text) === "ambiguous" ? `${text}0` : text;
}

export const presetOf = ({ domain, initial }: RuleParameter): string => typedValue(domain, initial);

/** Values by the template's keys, as they would be typed. */
export const typedValues = ({ parameters }: TemplateRule, values: Readonly<Record<string, unknown>>): Typed =>
  Object.fromEntries(
    parameters.flatMap(({ key, domain }) => (key in values ? [[key, typedValue(domain, values[key])]] : [])),
  );

export interface FormProps {
  readonly template: TemplateRule;
  readonly typed: Typed;
  readonly onTyped: (typed: Typed) => void;
}

/** A sheet to deliver. Its `inputs` are the user's own. */
export interface Order extends SheetRequest {
  /** For the inputs that neither the user nor a project gives. */
  readonly start?: Readonly<Record<string, unknown>>;
  readonly links?: Readonly<Record<string, Link>>;
  readonly part?: string;
}

/** No field takes these signs. A link or a cell's formula is kept among what is typed, so that it moves with its row. */
const [LINK, FORMULA] = ["\n", "\r"];

export const asTyped = ({ sheet, key }: Link): string => `${LINK}${sheet}${LINK}${key}`;

export function typedLink(typed?: string | null): Link | undefined {
  const [, sheet, key] = typed?.startsWith(LINK) ? typed.split(LINK) : [];
  return key ? { sheet, key } : undefined;
}

/** The user's own formula in an input's cell. */
export interface CellFormula {
  /** Of the input that it was read from. */
  readonly key: string;
  /** As it would be typed. */
  readonly value: string;
  /** Without its "=". */
  readonly formula: string;
}

export const formulaAsTyped = ({ key, value, formula }: CellFormula): string =>
  ["", key, value.replaceAll(FORMULA, " "), formula].join(FORMULA);

export function typedFormula(typed?: string | null): CellFormula | undefined {
  const [, key, value, ...formula] = typed?.startsWith(FORMULA) ? typed.split(FORMULA) : [];
  return key ? { key, value, formula: formula.join(FORMULA) } : undefined;
}

/** Its value comes from elsewhere in the workbook. */
export const isTaken = (typed?: string): boolean => !!(typedLink(typed) ?? typedFormula(typed));
