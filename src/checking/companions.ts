/** What must come with a load: a design force's duration, and the spacing of the members whose reactions a line load stands for. */
import { excelLiteral } from "../compiler/excel";
import type { RuleParameter, TemplateRule } from "../compiler/program";
import { plays } from "../rules/kit/domain";
import { keyName, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { durationIn, DURATIONS } from "./durations";
import { offersOf, type Offer } from "./offers";
import { offeredSupports } from "./supports";

export interface Companion {
  /** What the source says. */
  readonly offer: Offer;
  /** The inputs that must suit it, of which one is enough. The first takes the blame. */
  readonly keys: readonly string[];
  /** A project file that leaves that input out has it linked, where its default would not suit. */
  readonly linked?: boolean;
  suits(own: Value, theirs: Value): boolean;
  /** The same, between two cells. */
  formula(own: string, theirs: string): string;
  /** What to do. It follows the source's value. */
  readonly advice: string;
}

/** Spread over a span of two spacings or more, reactions give at least 8/9 of their moment. */
const LEAST_BAYS = 2;

const rank = (duration: Value): number => DURATIONS.findIndex((word) => word === duration);

const rankFormula = (cell: string): string =>
  `SEARCH("|"&${cell}&"|",${excelLiteral(`|${DURATIONS.join("|")}|`)})`;

const durationBeside = (offer: Offer, key: string): Companion => ({
  offer,
  keys: [key],
  linked: true,
  suits: (own, theirs) => rank(own) <= rank(theirs),
  formula: (own, theirs) => `${rankFormula(own)}<=${rankFormula(theirs)}`,
  advice: t`A design force keeps its load duration. Set load_duration to that class or a longer one, or link it.`,
});

/** A span of 0 is not there. */
const atLeast = (times: number): Pick<Companion, "suits" | "formula"> => ({
  suits: (own, theirs) => own === 0 || Number(own) >= times * Number(theirs),
  formula: (own, theirs) => `OR(${own}=0,${own}>=${times}*${theirs})`,
});

/** A load that is `@spaced` bears on members of its own, such as studs. Any other lies on a span. */
function spacingBeside(offer: Offer, load: RuleParameter, inputs: readonly RuleParameter[]): Companion[] {
  const key = load.roles?.spaced;
  if (key) {
    const own = inputs.filter((input) => plays(input, "spacing")).map((input) => input.key);
    const advice = t`One stud may get a whole reaction. Set ${keyName(key)} to that spacing or more, or link it.`;
    return [{ offer, keys: [...new Set([key, ...own])], linked: !own.includes(key), ...atLeast(1), advice }];
  }
  const advice = t`Reactions so far apart are no line load on a span of less than two spacings. Enter them as point loads.`;
  return inputs
    .filter((input) => plays(input, "span"))
    .map((span) => ({ offer, keys: [span.key], ...atLeast(LEAST_BAYS), advice }));
}

/**
 * @param load the key of the input that takes the value
 * @param inputs those of its template
 * @param offered the value's key
 */
export function companionsOf(
  load: string,
  inputs: readonly RuleParameter[],
  source: TemplateRule,
  offered: string,
): Companion[] {
  const offerOf = (wanted?: string) => offersOf(source).find(({ key }) => key === wanted);
  const [offer, input] = [offerOf(offered), inputs.find(({ key }) => key === load)];
  const [duration, timed] = [offerOf(offer?.lasts), durationIn(inputs)];
  if (duration) return timed ? [durationBeside(duration, timed.key)] : [];
  if (!input || offer?.unit !== "kN/m") return [];
  // A wall passes on the spacing of what stands on it, besides its own.
  const { spacing } =
    offeredSupports(source).find(({ offers }) => offer.acts.spaced || offers.includes(offer)) ?? {};
  const spacings = new Set([spacing, offerOf(offer.acts.spaced)]);
  return [...spacings].flatMap((spaced) => (spaced ? spacingBeside(spaced, input, inputs) : []));
}

/** The text before the source's value, and that after it. */
export const unsuitedText = (load: string, sheet: string, { offer, advice }: Companion): [string, string] => [
  `${t`${load} comes from “${sheet}” with ${keyName(offer.key)}`} = `,
  `. ${advice}`,
];
