/** The values that a sheet offers to other sheets' inputs. */
import { valueOf } from "../compiler/evaluate";
import { PROJECT, type Expr, type TemplateRule } from "../compiler/program";
import { stepsNamed, type Input, type Step, type Working } from "../compiler/working";
import { RULES } from "../generated/program";
import { actingOf, plays, unitOf, type Acting } from "../rules/kit/domain";
import { keyName, t, wordByWord } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Vocabulary } from "../rules/kit/vocabulary";
import { DURATION } from "../rules/materials/classes";
import { workingOf } from "./catalogue";
import type { Outcome } from "./check";
import { covering, durationIn, LONGEST } from "./durations";

export const PROJECT_RULE = RULES.projectData as TemplateRule;

export interface Offer {
  readonly key: string;
  readonly description: string;
  /** In the language in use. */
  readonly unit: string;
  readonly acts: Acting;
  /** Set on a word. */
  readonly words?: Vocabulary;
  /** Set on a result. */
  readonly step?: Step;
  /** Set on an input. */
  readonly input?: Input;
  /** Set on a value that only its outlet works out. It applies while `step` or `input` does. */
  readonly expr?: Expr;
  /** Set on a design force: the key of the offer that says how long it lasts. */
  readonly lasts?: string;
}

/** The sheet has a cell of the same name, besides the outlet. */
export const hasCell = ({ key, step, input }: Offer): boolean => (step ?? input)?.key === key;

/** A measure, a grade or a kind of load. Of a table's measures, only the lengths in its first column: what a load in a table is depends on its row. */
function isOffered(input: Input, inputs: readonly Input[]): boolean {
  const { key, cell } = input;
  if (plays(input, "kind")) return true;
  if (!cell) return key === "grade" || input === durationIn(inputs) || unitOf(input) !== "";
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

function resultOffer(step: Step, working: Working): Offer {
  const { key, description, unit, acts = {} } = step;
  const expr = acts.action === "design" ? covering(step, working).force : undefined;
  return {
    key,
    description: expr ? t`${description}, or that under Q_k if larger` : description,
    unit,
    acts,
    step,
    expr,
  };
}

function findOffers({ sheet: { id, gives, passes } }: TemplateRule, working: Working): Offer[] {
  const results = [...gives, ...passes]
    .flatMap((wanted) => stepsNamed(working, wanted))
    .map((step) => resultOffer(step, working));
  const inputs = working.inputs
    .filter((input) => id === PROJECT || isOffered(input, working.inputs))
    .map((input) => ({
      key: input.key,
      description: input.description,
      unit: wordByWord(unitOf(input)),
      acts: actingOf(input),
      words: input.domain.kind === "word" ? input.domain.words : undefined,
      input,
    }));
  const timed = [...results, ...inputs].map((offer) => withDuration(offer, working));
  return [...timed.map(([offer]) => offer), ...timed.flatMap(([, ...duration]) => duration)];
}

/** The offer, and for a design force that of its duration, unless an input says it. */
function withDuration(offer: Offer, working: Working): Offer[] {
  const { key, acts, step, input } = offer;
  if (acts.action !== "design") return [offer];
  const entered = input && durationIn(working.inputs);
  if (entered) return [{ ...offer, lasts: entered.key }];
  const [lasts, description] = [`duration_${key}`, t`Load duration of ${keyName(key)}`];
  const expr = step ? covering(step, working).duration : LONGEST;
  return [
    { ...offer, lasts },
    { key: lasts, description, unit: "", acts: {}, words: DURATION, step, input, expr },
  ];
}

/** Nothing while the sheet has bad input, or the value does not apply to its design. */
export function offered(
  { key, step, input, expr }: Offer,
  { problems, unused, inputs, results }: Outcome,
): Value | undefined {
  if (problems.length > 0 || ((step || input?.when) && unused.includes((step ?? input)?.key ?? key)))
    return undefined;
  if (expr) return valueOf(expr, new Map(Object.entries({ ...inputs, ...results })), key);
  return (step ? results : inputs)[key];
}
