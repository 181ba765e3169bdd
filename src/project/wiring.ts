/** Gives one calculation the values that it takes from other sheets. */
import { isForce, plays, unitOf } from "../rules/kit/domain";
import { closest } from "fastest-levenshtein";
import { templateRule } from "../checking/catalogue";
import { check, unknownInput, type Outcome, type Problem } from "../checking/check";
import { companionsOf, unsuitedText } from "../checking/companions";
import { linkFault, type Link } from "../checking/links";
import { offersOf, PROJECT_RULE, type Offer } from "../checking/offers";
import { dependenceNotes } from "../compiler/help";
import { PROJECT, type RuleParameter, type TemplateRule } from "../compiler/program";
import { plainText } from "../compiler/symbols";
import { attempted } from "../rules/kit/accept";
import { keyName, spelt, t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { carriesLoad } from "../workbook/linkCells";
import { same } from "../workbook/names";
import type { Calculation } from "./model";

/** A sheet that inputs may be linked to. */
export interface Source {
  readonly name: string;
  readonly template: TemplateRule;
  /** Nothing while it has bad input, or the value does not apply. */
  valueOf(offer: Offer): Value | undefined;
}

/** The project's value that an input takes, unless it is given another. */
const projectKeyFor = ({ key, roles }: RuleParameter): string | undefined =>
  offersOf(PROJECT_RULE).find((offer) => offer.key === (roles?.project ?? key))?.key;

/** The same, where another value is an override. Another kind of load is none. */
export const comparedWithProject = (input: RuleParameter): string | undefined =>
  plays(input, "kind") ? undefined : projectKeyFor(input);

export function projectLinks(id: string): Record<string, Link> {
  const { parameters } = templateRule(id);
  return Object.fromEntries(
    parameters.flatMap((parameter) => {
      const key = projectKeyFor(parameter);
      return key ? [[parameter.key, { sheet: PROJECT, key }]] : [];
    }),
  );
}

/** With the project's values for the inputs that it leaves out, and then those of `start`. */
export function completed(
  calculation: Calculation,
  start: Readonly<Record<string, unknown>>,
  inProject: boolean,
): Calculation {
  const { template, inputs } = calculation;
  const taken = Object.entries(inProject ? projectLinks(template) : {}).filter(
    ([key]) => !Object.hasOwn(inputs, key),
  );
  const links = { ...Object.fromEntries(taken), ...calculation.links };
  const typed = Object.entries({ ...start, ...inputs }).filter(([key]) => !Object.hasOwn(links, key));
  return { ...calculation, inputs: Object.fromEntries(typed), links };
}

export const linkText = ({ sheet, key }: Link): string => `${sheet}.${key}`;

function found(link: Link, sources: readonly Source[]): { source: Source; offer: Offer } | string {
  const source = sources.find(({ name }) => same(name, link.sheet));
  const nearest = (wanted: string, known: string[]) =>
    known.length > 0
      ? ` ${t`Did you mean ${known.find((one) => same(one, wanted)) ?? closest(wanted, known)}?`}`
      : "";
  if (!source)
    return (
      t`There is no sheet ${shown(link.sheet)} to take a value from.` +
      nearest(
        link.sheet,
        sources.map(({ name }) => name),
      )
    );
  const offers = offersOf(source.template);
  const offer = offers.find(({ key }) => key === link.key);
  if (offer) return { source, offer };
  return (
    t`“${source.name}” gives no value ${shown(link.key)}.` +
    nearest(
      link.key,
      offers.map(({ key }) => key),
    )
  );
}

interface Demand {
  /** The input that must suit. */
  readonly key: string;
  /** What it could be linked to, and whether a file may have it so. */
  readonly link: Link;
  readonly linked?: boolean;
  readonly value?: Value;
  readonly isMetBy: (inputs: Readonly<Record<string, Value>>) => boolean;
  readonly message: string;
}

/** What the linked loads ask of the sheet's other inputs. A load of 0 asks nothing. */
function demandsOf({ template, links }: Calculation, sources: readonly Source[]): Demand[] {
  const { parameters } = templateRule(template);
  return Object.entries(links).flatMap(([load, link]) => {
    const from = found(link, sources);
    if (typeof from === "string" || !from.source.valueOf(from.offer)) return [];
    return companionsOf(load, parameters, from.source.template, link.key).map((companion): Demand => {
      const { offer, keys, linked, suits } = companion;
      const value = from.source.valueOf(offer);
      return {
        key: keys[0],
        link: { sheet: link.sheet, key: offer.key },
        linked,
        value,
        isMetBy: (inputs) =>
          value !== undefined && keys.some((key) => !(key in inputs) || suits(inputs[key], value)),
        message:
          value === undefined
            ? t`“${link.sheet}” is from a release that does not give ${offer.key}. Insert it again with your own inputs.`
            : unsuitedText(load, link.sheet, companion).join(
                typeof value === "string" ? t(value) : spelt(value),
              ),
      };
    });
  });
}

/** A file's calculation, with links for the durations and spacings that it leaves out and needs: each to the source that asks most. */
export function accompanied(calculation: Calculation, sources: readonly Source[]): Calculation {
  const { entered, links } = calculation;
  const open = demandsOf(calculation, sources).filter(
    ({ key, linked }) => linked && entered && !entered.includes(key) && !links[key],
  );
  if (open.length === 0) return calculation;
  const { inputs } = wire(calculation, sources).outcome;
  const added = open.flatMap(({ key, link, value }) => {
    const metBy = (own?: Value) =>
      own !== undefined &&
      open.every((other) => other.key !== key || other.isMetBy({ ...inputs, [key]: own }));
    return metBy(value) && !metBy(inputs[key]) ? [[key, link] as const] : [];
  });
  return completed({ ...calculation, links: { ...links, ...Object.fromEntries(added) } }, {}, false);
}

export interface Wiring {
  /** Every input that is typed or linked. A missing value is a blank. */
  readonly given: Readonly<Record<string, unknown>>;
  /** What is wrong with a key or a link, whatever the values. */
  readonly faults: readonly { readonly key: string; readonly message: string }[];
  /** CHECK INPUT wherever there is a fault, or a value is missing. */
  readonly outcome: Outcome;
}

export const unusedText = (input: RuleParameter): string =>
  t`${keyName(input.key)} is not used, so its load would be lost. ${plainText(dependenceNotes(input).at(-1) ?? [])}.`;

export function wire(calculation: Calculation, sources: readonly Source[]): Wiring {
  const { template, inputs, links, entered = [], damage } = calculation;
  const { parameters, sheet } = templateRule(template);
  const keys = parameters.map(({ key }) => key);
  const linked = Object.entries(links).map(([key, link]) => {
    const from = found(link, sources);
    return { key, link, from, value: typeof from === "string" ? undefined : from.source.valueOf(from.offer) };
  });
  const given = { ...inputs, ...Object.fromEntries(linked.map(({ key, value }) => [key, value ?? null])) };
  const outcome = check(sheet.id, given);
  const faultOf = (key: string): string | undefined => {
    const input = parameters[keys.indexOf(key)];
    if (!input) return unknownInput(key, keys, sheet.id);
    const taken = linked.find((other) => other.key === key);
    const from = taken?.from;
    if (typeof from === "string") return from;
    const target = { parameters, given };
    const misfit = taken && from && linkFault(input, target, from.offer, linkText(taken.link));
    const isLoad = taken
      ? carriesLoad(input, taken.link) && !!taken.value
      : entered.includes(key) &&
        isForce(unitOf(input)) &&
        !!Number(given[key]) &&
        given[key] !== input.initial;
    return misfit ?? (isLoad && input.when && outcome.unused.includes(key) ? unusedText(input) : undefined);
  };
  const faults = Object.keys(given).flatMap((key) => {
    const message = faultOf(key);
    return message ? [{ key, message }] : [];
  });
  const faulty = new Set(faults.map(({ key }) => key));
  const missing = linked.flatMap(({ key, link, from, value }) => {
    if (value !== undefined || typeof from === "string" || faulty.has(key)) return [];
    const givesOthers = offersOf(from.source.template).some(
      (offer) => from.source.valueOf(offer) !== undefined,
    );
    const message = givesOthers
      ? t`${linkText(link)} does not apply to the design on that sheet: ${from.offer.description}.`
      : t`A value from “${link.sheet}” is missing: that sheet has bad input.`;
    return [{ key, message }];
  });
  const unmet = (faults.length > 0 ? [] : demandsOf(calculation, sources))
    .filter(({ isMetBy }) => !isMetBy(outcome.inputs))
    .filter(({ key }, i, all) => all.findIndex((other) => other.key === key) === i)
    .map(({ key, message }) => ({ key, message }));
  const first: Problem[] = [...(damage ? [{ message: damage }] : []), ...faults, ...missing, ...unmet];
  if (first.length === 0) return { given, faults, outcome };
  const blamed = new Set(first.map(({ key }) => key));
  const problems = [...first, ...outcome.problems.filter(({ key }) => !blamed.has(key))];
  return {
    given,
    faults,
    outcome: { ...outcome, verdict: "CHECK INPUT", results: {}, checks: [], problems },
  };
}

export interface Choice {
  readonly link: Link;
  readonly offer: Offer;
  readonly value: Value;
}

/** The values that an input may take, of those that the sheets now give. */
export function choicesFor(
  input: RuleParameter,
  { parameters }: TemplateRule,
  given: Readonly<Record<string, unknown>>,
  sources: readonly Source[],
): Choice[] {
  return sources.flatMap((source) =>
    offersOf(source.template).flatMap((offer) => {
      const value = source.valueOf(offer);
      const fits =
        value !== undefined &&
        value !== "none" &&
        (!offer.lasts ||
          offersOf(source.template).some((other) => other.key === offer.lasts && source.valueOf(other))) &&
        (input.domain.kind === "number" || attempted(input.key, input.domain, value) !== undefined) &&
        !linkFault(input, { parameters, given }, offer, "");
      return fits ? [{ link: { sheet: source.name, key: offer.key }, offer, value }] : [];
    }),
  );
}
