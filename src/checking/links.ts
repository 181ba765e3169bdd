/** Which of another sheet's values an input may take. */
import type { RuleParameter } from "../compiler/program";
import { attempted } from "../rules/kit/accept";
import { unitOf } from "../rules/kit/domain";
import { t, wordByWord } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { actionOf, type Action } from "./actions";
import { LOAD_DURATION } from "./durations";
import { isForce, isKind, type Offer } from "./offers";

export { actionOf };

export interface Link {
  /** The worksheet's name. */
  readonly sheet: string;
  readonly key: string;
}

/** The project's word for its snow. */
export const SNOW_KIND = "snow_kind";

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

/** Positive where it pulls or lifts. `N_G` is so on a joint alone. */
const pulls = (key: string, id: string): boolean =>
  /^(w_(up|eaves|edge)|R_wall_up|N_joint_\w+)$/.test(key) || (id === "moment-joint" && key.startsWith("N_"));

/** These act either way. */
const UNSIGNED = ["W_end", "w_net"];

/** The input that says what kind of load this one is, where the user chooses that. */
function kindOf(
  { key, cell }: RuleParameter,
  parameters: readonly RuleParameter[],
): RuleParameter | undefined {
  return parameters.find((other) =>
    cell
      ? other.cell?.rows === cell.rows && other.cell.row === cell.row && other.cell.field === "kind"
      : other.key === "load" && actionOf(key) === "imposed",
  );
}

export interface Target {
  /** The template's. */
  readonly id: string;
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

/** Where the user chooses a load's kind: that input, and its words that fit the value with this key. */
export function kindsFor(
  input: RuleParameter,
  parameters: readonly RuleParameter[],
  offered: string,
): { key: string; words: Value[] } | undefined {
  const chosen = isForce(unitOf(input)) ? kindOf(input, parameters) : undefined;
  if (chosen?.domain.kind !== "word") return undefined;
  const action = actionOf(offered) ?? "design";
  const words = chosen.domain.words.words.filter((word) => actionsOfKind(word, input).includes(action));
  return { key: chosen.key, words };
}

function actionFault(
  input: RuleParameter,
  { parameters, given }: Target,
  offer: Offer,
  named: string,
): string | undefined {
  const [{ key }, chosen, action] = [input, kindOf(input, parameters), actionOf(offer.key) ?? "design"];
  const names = namesOfActions();
  if (!chosen) {
    const wanted = actionOf(key) ?? "design";
    return wanted === action
      ? undefined
      : t`${key} takes ${names[wanted]}, but ${named} is ${names[action]}.`;
  }
  const kind = attempted(chosen.key, chosen.domain, chosen.key in given ? given[chosen.key] : chosen.initial);
  // A bad or missing kind takes the blame itself.
  if (kind === undefined || actionsOfKind(kind, input).includes(action)) return undefined;
  return t`${key} is of the kind ${shown(kind)}, by ${chosen.key}, but ${named} is ${names[action]}.`;
}

function wordFault({ key, domain }: RuleParameter, offer: Offer, named: string): string | undefined {
  const words = domain.kind === "word" ? domain.words : undefined;
  const fits =
    offer.key === SNOW_KIND
      ? words?.find("heavy snow")
      : words &&
        offer.words &&
        ((isKind({ key }) && isKind(offer)) ||
          (key === LOAD_DURATION && offer.words === words) ||
          key === offer.key ||
          key.startsWith(`${offer.key}_`));
  return fits ? undefined : t`${key} and ${named} are not the same kind of value.`;
}

/**
 * Why an input cannot take a value. Nothing where it can.
 * @param from the id of the template that offers it
 * @param named what to call the value
 */
export function linkFault(
  input: RuleParameter,
  target: Target,
  offer: Offer,
  from: string,
  named: string,
): string | undefined {
  const { key, domain } = input;
  if (domain.kind === "word" || offer.words || offer.key === SNOW_KIND) return wordFault(input, offer, named);
  const unit = wordByWord(unitOf(input));
  const inUnit = (text: string) => (text ? t`in ${text}` : t`a pure number`);
  if (unit !== offer.unit)
    return t`The units do not match: ${key} is ${inUnit(unit)}, but ${named} is ${inUnit(offer.unit)}.`;
  if (!isForce(unit)) return undefined;

  const fault = actionFault(input, target, offer, named);
  if (fault) return fault;
  const pulling = pulls(offer.key, from);
  if (UNSIGNED.includes(key) || pulls(key, target.id) === pulling) return undefined;
  const [up, down] = pulling ? [named, key] : [key, named];
  return t`The signs do not match: ${up} is positive where it pulls or lifts, and ${down} is not.`;
}
