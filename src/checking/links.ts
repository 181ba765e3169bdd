/** Which of another sheet's values an input may take. */
import type { RuleParameter } from "../compiler/program";
import { attempted } from "../rules/kit/accept";
import { actingOf, isForce, plays, unitOf, type ActionName } from "../rules/kit/domain";
import { keyName, t, wordByWord } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { DURATION } from "../rules/materials/classes";
import type { Offer } from "./offers";

type Action = Exclude<ActionName, "chosen">;

export interface Link {
  /** The worksheet's name. */
  readonly sheet: string;
  readonly key: string;
}

const namesOfActions = (): Record<Action, string> => ({
  resistance: t`a capacity or a prestress`,
  design: t`a design value`,
  "ground snow": t`the snow on the ground`,
  "peak pressure": t`the wind's peak pressure`,
  traffic: t`a traffic load`,
  variable: t`an imposed load and snow together`,
  permanent: t`a characteristic permanent load`,
  snow: t`a characteristic snow load`,
  wind: t`a characteristic wind load`,
  imposed: t`a characteristic imposed load`,
});

/** The input that says what kind of load this one is, where the user chooses that. */
const kindOf = ({ roles }: RuleParameter, parameters: readonly RuleParameter[]): RuleParameter | undefined =>
  parameters.find(({ key }) => key === roles?.kind);

/** A sheet offers a load of a chosen kind as an imposed one. */
const actionIn = ({ acts: { action = "design" } }: Pick<Offer, "acts">): Action =>
  action === "chosen" ? "imposed" : action;

/** It is a word, as the project's kind of snow is. */
export const isWorded = ({ words, acts }: Offer): boolean => !!words || plays({ roles: acts }, "snow");

export interface Target {
  readonly parameters: readonly RuleParameter[];
  /** As typed, or as taken from other sheets. */
  readonly given: Readonly<Record<string, unknown>>;
}

function actionsOfKind(kind: Value, { cell }: RuleParameter): Action[] {
  if (kind === "none") return [];
  if (kind === "permanent") return [kind];
  if (/wind/.test(`${kind}`)) return ["wind"];
  const action = /snow/.test(`${kind}`) ? "snow" : "imposed";
  return cell ? [action] : [action, "variable"];
}

/** Where the user chooses a load's kind: that input, and its words that fit the value that is offered. */
export function kindsFor(
  input: RuleParameter,
  parameters: readonly RuleParameter[],
  offer: Offer,
): { key: string; words: Value[] } | undefined {
  const chosen = kindOf(input, parameters);
  if (chosen?.domain.kind !== "word") return undefined;
  const action = actionIn(offer);
  const words = chosen.domain.words.words.filter((word) => actionsOfKind(word, input).includes(action));
  return { key: chosen.key, words };
}

function actionFault(
  input: RuleParameter,
  { parameters, given }: Target,
  offer: Offer,
  named: string,
): string | undefined {
  const [key, chosen, action] = [keyName(input.key), kindOf(input, parameters), actionIn(offer)];
  const names = namesOfActions();
  if (!chosen) {
    const wanted = actionIn({ acts: actingOf(input) });
    return wanted === action
      ? undefined
      : t`${key} takes ${names[wanted]}, but ${named} is ${names[action]}.`;
  }
  const kind = attempted(chosen.key, chosen.domain, chosen.key in given ? given[chosen.key] : chosen.initial);
  // A bad or missing kind takes the blame itself.
  if (kind === undefined || actionsOfKind(kind, input).includes(action)) return undefined;
  return t`${key} is of the kind ${shown(t(`${kind}`))}, by ${keyName(chosen.key)}, but ${named} is ${names[action]}.`;
}

function wordFault(input: RuleParameter, offer: Offer, named: string): string | undefined {
  const [{ key, domain }, theirs] = [input, { roles: offer.acts }];
  const words = domain.kind === "word" ? domain.words : undefined;
  const fits = plays(theirs, "snow")
    ? words?.find("heavy snow")
    : words &&
      offer.words &&
      ((plays(input, "kind") && plays(theirs, "kind")) ||
        (words === DURATION && offer.words === words) ||
        key === offer.key ||
        key.startsWith(`${offer.key}_`));
  return fits ? undefined : t`${keyName(key)} and ${named} are not the same kind of value.`;
}

/**
 * Why an input cannot take a value. Nothing where it can.
 * @param named what to call the value
 */
export function linkFault(
  input: RuleParameter,
  target: Target,
  offer: Offer,
  named: string,
): string | undefined {
  const [key, { domain }] = [keyName(input.key), input];
  if (domain.kind === "word" || isWorded(offer)) return wordFault(input, offer, named);
  const unit = wordByWord(unitOf(input));
  const inUnit = (text: string) => (text ? t`in ${text}` : t`a pure number`);
  if (unit !== offer.unit)
    return t`The units do not match: ${key} is ${inUnit(unit)}, but ${named} is ${inUnit(offer.unit)}.`;
  if (!isForce(unit)) return undefined;

  const fault = actionFault(input, target, offer, named);
  if (fault) return fault;
  // A design force is a size, and acts as its input says.
  const [{ positive, action }, pulling] = [actingOf(input), offer.acts.positive === "lifting"];
  if (positive === "either" || action === "design" || (positive === "lifting") === pulling) return undefined;
  const [up, down] = pulling ? [named, key] : [key, named];
  return t`The signs do not match: ${up} is positive where it pulls or lifts, and ${down} is not.`;
}
