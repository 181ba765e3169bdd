import type { Value } from "../../rules/kit/value";

/** What turns a template's defaults into a plain structure that passes. `checking/newDesign.ts` adds the basis and the site. */
export type NewDesign = Readonly<Record<string, Value>>;
