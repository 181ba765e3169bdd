/** What a form holds: the user's entries, over the project's values, over the new design or the worked example. */
import type { Link } from "../../src/checking/links";
import { newDesign } from "../../src/checking/newDesign";
import { projectLinks, wire, type Source } from "../../src/project/wiring";
import { decimal } from "../../src/rules/kit/text";
import { asTyped, typedLink, type Typed } from "./form";

const mapped = <From, To>(
  record: Readonly<Record<string, From>>,
  to: (value: From) => To | undefined,
): Record<string, To> =>
  Object.fromEntries(
    Object.entries(record).flatMap(([key, value]) => {
      const result = to(value);
      return result === undefined ? [] : [[key, result]];
    }),
  );

const changesIn = (typed: Typed, from: Typed): Typed =>
  Object.fromEntries(Object.entries(typed).filter(([key, value]) => value !== from[key]));

export interface Setting {
  readonly example: boolean;
  /** The office's. */
  readonly basis: string;
  readonly inProject: boolean;
  readonly sources: readonly Source[];
}

export function designOf(id: string, own: Typed, { example, basis, inProject, sources }: Setting) {
  const start = example ? {} : newDesign(id, basis);
  const base: Typed = {
    ...mapped(start, (value) => (typeof value === "number" ? decimal(value) : `${value}`)),
    ...mapped<Link, string>(inProject ? projectLinks(id) : {}, asTyped),
  };
  const typed = { ...base, ...own };
  const unlinked = (entries: Typed) => mapped(entries, (text) => (typedLink(text) ? undefined : text));
  const links = mapped(typed, typedLink);
  const { given, outcome } = wire({ name: id, template: id, inputs: unlinked(typed), links }, sources);
  /** With each link's value in its place. */
  const values = mapped(given, (value) => `${value ?? ""}`);
  return {
    base,
    typed,
    values,
    outcome,
    order: { id, inputs: unlinked(own), start, links },
    /** The user's own entries, once the form holds these. */
    ownIn: (changed: Typed) => changesIn(changed, base),
    /** The same, from `values` with some changed. */
    ownWith: (changed: Typed) =>
      changesIn(
        Object.fromEntries(
          Object.entries(changed).map(([key, value]) => [key, value === values[key] ? typed[key] : value]),
        ),
        base,
      ),
  };
}
