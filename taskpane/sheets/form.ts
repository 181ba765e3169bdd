/** What the parts of a template's form share. */
import type { Link } from "../../src/checking/links";
import type { RuleParameter, TemplateRule } from "../../src/compiler/program";
import { decimal } from "../../src/rules/kit/text";
import type { SheetRequest } from "../../src/workbook/calculationSheet";

/** The inputs that the user has changed, as typed. */
export type Typed = Readonly<Record<string, string>>;

/** An input's default, as it would be typed. */
export const presetOf = ({ domain, initial }: RuleParameter): string =>
  domain.kind === "number" ? decimal(`${initial}`) : `${initial}`;

/** What a sheet's form holds. It keeps its start, whatever is chosen on other sheets later. */
export interface Draft {
  readonly typed: Typed;
  /** It starts from the worked example, in place of a new design. */
  readonly example: boolean;
  /** The office's, as it was then. */
  readonly basis: string;
}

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

/** No field takes this sign. A link is kept among what is typed, so that it moves with its row. */
const LINK = "\n";

export const asTyped = ({ sheet, key }: Link): string => `${LINK}${sheet}${LINK}${key}`;

export function typedLink(typed?: string): Link | undefined {
  const [, sheet, key] = typed?.startsWith(LINK) ? typed.split(LINK) : [];
  return key ? { sheet, key } : undefined;
}
