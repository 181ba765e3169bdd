/** What must come with a load: a design force's duration, and the spacing of the members whose reactions a line load stands for. */
import { excelLiteral } from "../compiler/excel";
import type { RuleParameter, TemplateRule } from "../compiler/program";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { DURATIONS, LOAD_DURATION } from "./durations";
import { offersOf, type Offer } from "./offers";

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

const [SPACING, WALL] = ["spacing", "stud-wall"];

/** Spread over a span of two spacings or more, reactions give at least 8/9 of their moment. */
const LEAST_BAYS = 2;

/** A wall's inputs for the spacing of what stands on it, by the loads that they belong to. */
const SPACINGS_ABOVE = { spacing_roof: /^(g_above|[sw]_line)$/, spacing_floor: /^(g_floor|q_k)$/ };

const spacingAbove = (load: string): string | undefined =>
  Object.entries(SPACINGS_ABOVE).find(([, loads]) => loads.test(load))?.[0];

const rank = (duration: Value): number => DURATIONS.findIndex((word) => word === duration);

const rankFormula = (cell: string): string =>
  `SEARCH("|"&${cell}&"|",${excelLiteral(`|${DURATIONS.join("|")}|`)})`;

const durationBeside = (offer: Offer): Companion => ({
  offer,
  keys: [LOAD_DURATION],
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

function spacingBeside(offer: Offer, load: string, keys: readonly string[], id: string): Companion[] {
  if (id === WALL) {
    const above = spacingAbove(load);
    const key = above ?? SPACING;
    const advice = t`One stud may get a whole reaction. Set ${key} to that spacing or more, or link it.`;
    return [{ offer, keys: [...new Set([key, SPACING])], linked: !!above, ...atLeast(1), advice }];
  }
  const spans = [/^L_beam$/, /^L_\d$/, /^L$/].map((span) => keys.filter((key) => span.test(key)));
  const found = spans.find(({ length }) => length > 0);
  const advice = t`Reactions so far apart are no line load on a span of less than two spacings. Enter them as point loads.`;
  return (found ?? []).map((span) => ({ offer, keys: [span], ...atLeast(LEAST_BAYS), advice }));
}

/**
 * @param load the key of the input that takes the value
 * @param target the id and the inputs of its template
 * @param offered the value's key
 */
export function companionsOf(
  load: string,
  target: { readonly id: string; readonly parameters: readonly RuleParameter[] },
  source: TemplateRule,
  offered: string,
): Companion[] {
  const offerOf = (wanted?: string) => offersOf(source).find(({ key }) => key === wanted);
  const [offer, keys] = [offerOf(offered), target.parameters.map(({ key }) => key)];
  const duration = offerOf(offer?.lasts);
  if (duration) return keys.includes(LOAD_DURATION) ? [durationBeside(duration)] : [];
  const fromWall = source.sheet.id === WALL;
  if (offer?.unit !== "kN/m" || !(offer.step ? /_(line|ridge)(_|$)/.test(offered) : fromWall)) return [];
  // A wall passes on the spacing of what stands on it, besides its own.
  return [SPACING, ...(fromWall ? [spacingAbove(offered)] : [])].flatMap((key) => {
    const spacing = offerOf(key);
    return (spacing && spacingBeside(spacing, load, keys, target.id)) ?? [];
  });
}

/** The text before the source's value, and that after it. */
export const unsuitedText = (load: string, sheet: string, { offer, advice }: Companion): [string, string] => [
  `${t`${load} comes from “${sheet}” with ${offer.key}`} = `,
  `. ${advice}`,
];
