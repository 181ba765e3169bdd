/** What the parts of a template's form share. */
import type { TemplateRule } from "../../src/compiler/program";

/** The inputs that the user has changed, as typed. */
export type Typed = Readonly<Record<string, string>>;

export interface FormProps {
  readonly template: TemplateRule;
  readonly typed: Typed;
  readonly onTyped: (typed: Typed) => void;
}
