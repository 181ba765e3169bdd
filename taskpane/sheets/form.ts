/** What the parts of a template's form share. */
import type { RuleParameter, TemplateRule } from "../../src/compiler/program";
import { decimal } from "../../src/rules/kit/text";

/** The inputs that the user has changed, as typed. */
export type Typed = Readonly<Record<string, string>>;

/** An input's default, as it would be typed. */
export const presetOf = ({ domain, initial }: RuleParameter): string =>
  domain.kind === "number" ? decimal(`${initial}`) : `${initial}`;

export interface FormProps {
  readonly template: TemplateRule;
  readonly typed: Typed;
  readonly onTyped: (typed: Typed) => void;
}
