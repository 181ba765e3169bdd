/** How the steps of a called rule are named and described. */
import { t, wordByWord } from "../rules/kit/text";
import type { Label, Pattern, Rule, RuleParameter } from "./program";
import { INNER, type Step } from "./working";

export type Identity = Pick<Step, "key" | "symbol">;

export interface Names {
  /** The key and symbol of the step for one of a rule's names. */
  readonly identify: (name: string) => Identity;
  /** What each of a part's results is about, to head its description. */
  readonly subjects?: ReadonlyMap<string, string | undefined>;
}

/** What the caller makes of a value. */
export interface Taking {
  /** The key that inner steps are named after. */
  readonly owner: string;
  readonly pattern?: Pattern;
  readonly subject?: string;
  /** For each row of a table, the ending of its keys. */
  readonly keys?: readonly string[];
  /** None of its steps keeps a name. */
  readonly inner?: boolean;
}

export const own = (name: string): Identity => ({ key: name, symbol: name });

export const innerTo =
  (owner: string) =>
  (name: string): Identity => ({ key: `${name}${INNER}${owner.split(INNER)[1] ?? owner}`, symbol: name });

/** A part's steps keep their own names, unless the caller renames what it takes, as it must to use a part twice. */
export function namesOfPart(
  { result }: Rule,
  caller: Names,
  { owner, pattern, subject, inner }: Taking,
): Names {
  const wanted = typeof pattern === "object" && "fields" in pattern ? pattern.fields : {};
  const renamed = inner || Object.entries(wanted).some(([field, name]) => field !== name);
  const taken = new Map(
    (result.term.kind === "record" ? result.term.fields : []).flatMap(([field, term]) =>
      term.kind === "ref" && Object.hasOwn(wanted, field)
        ? [[term.key, renamed ? wanted[field] : term.key] as const]
        : [],
    ),
  );
  return {
    identify: (name) =>
      renamed && !taken.has(name) ? innerTo(owner)(name) : caller.identify(taken.get(name) ?? name),
    subjects: new Map([...taken].map(([name, as]) => [name, caller.subjects?.get(as) || subject])),
  };
}

export const translated = ({ description, unit, clause }: Label): Label => ({
  description: t(description),
  unit: wordByWord(unit),
  clause: wordByWord(clause),
});

export const labelOf = ({ description, domain }: RuleParameter): Label =>
  translated({ description, unit: domain.kind === "number" ? domain.unit : "", clause: "" });
