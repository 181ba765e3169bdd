/** The combinations of a roof member: its weight, snow, wind in both directions, and a person on the roof. */
import { combinationFactor } from "../../../rules/actions/loads";
import type { Factor, KN, KNPerM2, Within } from "../../../rules/kit";
import { kMod } from "../../../rules/materials/factors";
import { creepAsLaid } from "../../../rules/materials/laidFlat";
import { besideWind, everydayFactors } from "../../parts/everyday";
import type { Design, Section } from "../../parts/records";

export type RoofLoad = Within<KNPerM2, 0, 30>;
export type RoofWind = Within<KNPerM2, 0, 15>;
export type PersonLoad = Within<KN, 0, 10>;

export interface RoofCombination {
  /** Factor on the permanent load */ f_G: Factor;
  /** Factor on snow */ f_S: Factor;
  /** Factor on the wind's pressure */ f_W: Factor;
  /** Factor on its suction */ f_U: Factor;
  /** Factor on a person */ f_P: Factor;
  /** Factor on what maintenance adds to the snow */ f_H: Factor;
  k_mod: Factor;
}

/**
 * A person is a short-term load, and never acts with snow or wind. A distributed maintenance load that exceeds the snow takes its place.
 * @clause EN 1990 6.4.3.2; EN 1991-1-1 3.3.2
 */
export function roofCombinations(design: Design, { b, h }: Section) {
  const { grade, service_class, basis } = design;
  const { f_G_alone, f_G_sup, f_G_inf, f_lead, f_lift, k_mod_G, k_mod_W } = everydayFactors(design);
  /** Snow */
  const { k_mod: k_mod_S, psi_under_W: psi_0_S, psi_W: psi_0_W } = besideWind("snow", design);
  /** Modification factor in maintenance */
  const k_mod_P = kMod(grade, service_class, "short");
  /** Quasi-permanent factor of snow */
  const psi_2_S = combinationFactor("snow", 2, basis);
  /** Quasi-permanent factor of wind */
  const psi_2_W = combinationFactor("wind", 2, basis);
  const k_def = creepAsLaid(grade, service_class, b, h);
  const none = { f_G: f_G_sup, f_S: 0, f_W: 0, f_U: 0, f_P: 0, f_H: 0 };
  return {
    permanent: { ...none, f_G: f_G_alone, k_mod: k_mod_G },
    snowAlone: { ...none, f_S: f_lead, f_H: f_lead, k_mod: k_mod_S },
    snowLeading: { ...none, f_S: f_lead, f_W: psi_0_W * f_lead, k_mod: k_mod_W },
    windLeading: { ...none, f_S: psi_0_S * f_lead, f_W: f_lead, k_mod: k_mod_W },
    uplift: { ...none, f_G: f_G_inf, f_U: f_lift, k_mod: k_mod_W },
    maintenance: { ...none, f_P: f_lead, k_mod: k_mod_P },
    creep: { psi_0_S, psi_0_W, psi_2_S, psi_2_W, k_def },
  };
}
