/** The factors of a beam's actions. */
import { climateOf, furtherFactor, type Climate } from "../../../rules/actions/combinations";
import type { FurtherTimedLoad } from "../../../rules/actions/governing";
import { loadDuration } from "../../../rules/actions/loads";
import { equilibriumFactors, favourableFactor, loadFactors } from "../../../rules/actions/partialFactors";
import {
  count,
  own,
  rowAt,
  sum,
  upTo,
  vocabulary,
  type Factor,
  type OrZero,
  type Word,
} from "../../../rules/kit";
import { kMod } from "../../../rules/materials/factors";
import { creepAsLaid } from "../../../rules/materials/laidFlat";
import type { Design, Section } from "../../parts/records";
import type { EnteredLoad } from "./beamInputs";

export const FIRE_SHARE = vocabulary([
  ["psi_2", "the quasi-permanent value, as EN 1991-1-2 recommends", "quasi-permanent"],
  ["psi_1", "the frequent value", "frequent"],
]);
export type FireShare = Word<typeof FIRE_SHARE>;

export interface KindOfLoad {
  /** Kind of load */ load: FurtherTimedLoad;
}

export interface KindOfAction extends KindOfLoad {
  /** Value where it leads in a fire */ share: FireShare;
}

/**
 * The factors of a variable action.
 * @clause EN 1990 table A1.1
 */
export function actionFactors({ load, share }: KindOfAction, { grade, service_class, basis }: Design) {
  const k_mod = kMod(grade, service_class, load === "none" ? "permanent" : loadDuration(load, basis));
  /** Combination factor */
  const psi_0 = furtherFactor(load, 0, basis);
  /** Frequent factor */
  const psi_1 = furtherFactor(load, 1, basis);
  const psi_2 = furtherFactor(load, 2, basis);
  /** Factor where it leads in a fire @clause EN 1990 (6.11b) */
  const psi_fi: OrZero<Factor> = share === "psi_1" ? psi_1 : psi_2;
  return { load, k_mod, psi_0, psi_2, psi_fi };
}

export interface ActingLoad extends KindOfLoad {
  k_mod: Factor;
  /** Combination factor */ psi_0: Factor;
  psi_2: Factor;
  /** Factor where it leads in a fire */ psi_fi: Factor;
}

/**
 * What snow and wind have where an action leads.
 * @clause EN 1990 table A1.1
 */
export function whereLeading({ load }: KindOfLoad, climate: Climate, { basis }: Design) {
  /** Combination factor of snow where this action leads */
  const lead_S: OrZero<Factor> = own(basis, `psi_0_snow_under_${load}`, climate.psi_S);
  /** Combination factor of wind where this action leads */
  const lead_W: OrZero<Factor> = own(basis, `psi_0_wind_under_${load}`, climate.psi_W);
  return { lead_S, lead_W };
}

/** The actions, as the combinations take them. */
export function leadingActions(/** Actions */ actions: ActingLoad[], design: Design) {
  const climate = climateOf(design.basis);
  const leading = actions.map((action) => whereLeading(action, climate, design));
  return upTo(count(actions)).map((i) => ({ ...rowAt(actions, i), ...rowAt(leading, i) }));
}

/** Snow of both kinds is one action. */
export function snowOf(/** Loads */ loads: EnteredLoad[]) {
  /** Kind of snow */
  const snow: FurtherTimedLoad =
    sum(...loads.map(({ kind }) => (kind === "heavy snow" ? 1 : 0))) > 0 ? "heavy snow" : "snow";
  return { snow };
}

/**
 * The factors that all combinations share.
 * @clause EN 1990 table A1.2(B)
 */
export function partialFactors(
  { grade, service_class, consequence_class, basis }: Design,
  { b, h }: Section,
) {
  const factors = loadFactors(consequence_class, basis);
  const gamma_G_inf = favourableFactor("STR", basis);
  const equilibrium = equilibriumFactors(basis);
  /** Equilibrium: factor on a favourable permanent load */
  const gamma_G_inf_EQU = favourableFactor("EQU", basis);
  /** Modification factor of the permanent load */
  const k_mod_G = kMod(grade, service_class, "permanent");
  const k_def = creepAsLaid(grade, service_class, b, h);
  return { ...factors, ...equilibrium, gamma_G_inf, gamma_G_inf_EQU, k_mod_G, k_def };
}
