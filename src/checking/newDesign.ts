/** A sheet as the start of a design, in place of its worked example. */
import { NEW_DESIGNS } from "../generated/newDesigns";
import { attempted } from "../rules/kit/accept";
import type { Value } from "../rules/kit/value";
import { templateRule } from "./catalogue";

/** What every sheet takes that has such an input. */
const PLAIN: Readonly<Record<string, Value>> = { consequence_class: "CC2", s_k: 2.5, forces: "loads" };

/**
 * The inputs that make a template a new design: a current basis, a plain structure that passes, and forces from loads.
 * Give them to `check` or `size`, with your own after them.
 * @param basis the office's. A sheet that does not take it keeps a current one of its own.
 */
export function newDesign(id: string, basis = "FI"): Record<string, Value> {
  const { sheet, parameters } = templateRule(id);
  const plain = parameters.flatMap(({ key, domain, initial }): [string, Value][] => {
    if (key !== "basis") return key in PLAIN ? [[key, PLAIN[key]]] : [];
    return [[key, attempted(key, domain, basis) ?? (initial === "FI-2007" ? "FI" : (initial as Value))]];
  });
  return { ...Object.fromEntries(plain), ...NEW_DESIGNS[sheet.id] };
}
