/** The values that a sheet offers to other sheets' inputs. */
import { PROJECT, type TemplateRule } from "../compiler/program";
import { stepsNamed, type Input, type Step, type Working } from "../compiler/working";
import { RULES } from "../generated/program";
import { unitOf } from "../rules/kit/domain";
import type { Value } from "../rules/kit/value";
import type { Vocabulary } from "../rules/kit/vocabulary";
import { workingOf } from "./catalogue";
import type { Outcome } from "./check";

export const PROJECT_RULE = RULES.projectData as TemplateRule;

export interface Offer {
  readonly key: string;
  readonly description: string;
  readonly unit: string;
  /** Set on an input that is a word. */
  readonly words?: Vocabulary;
  /** Set on a result. */
  readonly step?: Step;
  /** Set on an input. */
  readonly input?: Input;
}

export const isForce = (unit: string): boolean => /^k?N(m|\/m|\/m²)?$/.test(unit);

/** It chooses a category of imposed load, and perhaps other kinds of load. */
export const isKind = ({ key }: Pick<Input, "key">): boolean => /^(kind_\d+|category|load)$/.test(key);

/** A measure, a grade or a kind of load. Of a table's measures, only the lengths in its first column: what a load in a table is depends on its row. */
function isOffered(input: Input, inputs: readonly Input[]): boolean {
  const { key, cell } = input;
  if (isKind(input)) return true;
  if (!cell) return key === "grade" || unitOf(input) !== "";
  const first = inputs.find((other) => other.cell?.rows === cell.rows);
  return unitOf(input) === "mm" && first?.cell?.field === cell.field;
}

const KNOWN = new WeakMap<Working, Offer[]>();

/** The results first. */
export function offersOf(template: TemplateRule): readonly Offer[] {
  const working = workingOf(template);
  const offers = KNOWN.get(working) ?? findOffers(template, working);
  KNOWN.set(working, offers);
  return offers;
}

function findOffers({ sheet: { id, gives, passes } }: TemplateRule, working: Working): Offer[] {
  const results = [...gives, ...passes]
    .flatMap((wanted) => stepsNamed(working, wanted))
    .map((step) => ({ key: step.key, description: step.description, unit: step.unit, step }));
  const inputs = working.inputs
    .filter((input) => id === PROJECT || isOffered(input, working.inputs))
    .map((input) => ({
      key: input.key,
      description: input.description,
      unit: unitOf(input),
      words: input.domain.kind === "word" ? input.domain.words : undefined,
      input,
    }));
  return [...results, ...inputs];
}

/** Nothing while the sheet has bad input, or the value does not apply to its design. */
export function offered(
  { key, step, input }: Offer,
  { problems, unused, inputs, results }: Outcome,
): Value | undefined {
  if (problems.length > 0 || ((step || input?.when) && unused.includes(key))) return undefined;
  return (step ? results : inputs)[key];
}
