/** What a form holds: the user's changes, over what it starts with. */
import type { Outcome } from "../../src/checking/check";
import type { Link } from "../../src/checking/links";
import { wire, type Source } from "../../src/project/wiring";
import { isTaken, typedFormula, typedLink, type Changes, type Typed } from "./form";

export const mapped = <From, To>(
  record: Readonly<Record<string, From>>,
  to: (value: From, key: string) => To | undefined,
): Record<string, To> =>
  Object.fromEntries(
    Object.entries(record).flatMap(([key, value]) => {
      const result = to(value, key);
      return result === undefined ? [] : [[key, result]];
    }),
  );

/** Without the links, and with each formula's value in its place. */
export const unlinked = (entries: Changes): Typed =>
  mapped(entries, (text) =>
    text === null || typedLink(text) ? undefined : (typedFormula(text)?.value ?? text),
  );

export interface Design {
  /** What the form holds where the user has changed nothing. */
  readonly base: Typed;
  readonly typed: Typed;
  /** With the value of each link and each formula in its place. */
  readonly values: Typed;
  readonly links: Readonly<Record<string, Link>>;
  /** The keys of those links and formulas. */
  readonly taken: readonly string[];
  readonly outcome: Outcome;
  /** The user's changes, once the form holds these. */
  changesIn(typed: Typed): Changes;
  /** The same, from `values` with some changed. */
  changesWith(values: Typed): Changes;
}

/** @param damage why there is no verdict, whatever the inputs */
export function designOf(
  id: string,
  base: Typed,
  changes: Changes,
  sources: readonly Source[],
  damage?: string,
): Design {
  const typed = mapped({ ...base, ...changes }, (text) => text ?? undefined);
  const links = mapped(typed, typedLink);
  const { given, outcome } = wire(
    { name: id, template: id, inputs: unlinked(typed), links, damage },
    sources,
  );
  const values = mapped(given, (value) => `${value ?? ""}`);
  const changesIn = (held: Typed) =>
    mapped({ ...base, ...held }, (_, key) => (held[key] === base[key] ? undefined : (held[key] ?? null)));
  return {
    base,
    typed,
    values,
    links,
    taken: Object.keys(typed).filter((key) => isTaken(typed[key])),
    outcome,
    changesIn,
    changesWith: (changed) =>
      changesIn(mapped(changed, (value, key) => (value === values[key] ? typed[key] : value))),
  };
}
