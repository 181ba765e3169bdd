/** A sheet as the start of a design, in place of its worked example. */
import { NEW_DESIGNS } from "../generated/newDesigns";
import { attempted } from "../rules/kit/accept";
import { stem } from "../rules/kit/own";
import type { Value } from "../rules/kit/value";
import { PLAIN, valuesOf } from "../templates/parts/presets";
import { templateRule } from "./catalogue";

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
  const common = Object.fromEntries(plain);
  return {
    ...common,
    ...valuesOf(NEW_DESIGNS[sheet.id] ?? {}, stem(`${common.basis}`) === "EN" ? "EN" : "FI"),
  };
}

/** The sizes that a new design had when project files were released. */
const RELEASED_SIZES: Readonly<Record<string, Record<string, Value>>> = {
  column: { h: 405, g_column: 0.4 },
  "curved-beam": { b: 240, h: 1125, g_beam: 1.4 },
  "pitched-cambered-beam": { b: 240, h_ap: 1350, g_beam: 1.45 },
  truss: { b: 355, h_chord: 360, h_web: 225, n_plates: 4 },
};

/** What a project's file means by an input that it leaves out. A stored structure must not change size with a release. */
export const leftOutDesign = (id: string): Record<string, Value> => ({
  ...newDesign(id),
  ...RELEASED_SIZES[templateRule(id).sheet.id],
});
