/** A floor that carries snow beside its imposed load. */
import { max, own, type Factor, type KNPerM, type KNPerM2, type OrZero } from "../../../rules/kit";
import { besideWind, everydayFactors } from "../../parts/everyday";
import { severest, type Loading } from "../../parts/loads";
import { combinationFactor, type Category } from "../../../rules/actions/loads";
import type { Design } from "../../parts/records";

/**
 * The combination that governs, and the variable loads of the deflections.
 * @clause EN 1990 6.4.3.2, 6.5.3
 */
export function withSnow(bare: Loading, /** Snow */ s: KNPerM2, category: Category, design: Design) {
  const { g_k, q_k } = bare;
  const { f_G_sup, f_lead } = everydayFactors(design);
  const { k_mod: k_mod_Q, psi_0: psi_0_Q } = besideWind(category, design);
  const { k_mod: k_mod_S, psi_0: psi_0_S } = besideWind("snow", design);
  /** Variable loads, with the worse one leading */
  const q_rare: KNPerM = max(
    q_k + own(design.basis, `psi_0_snow_under_${category}`, psi_0_S) * s,
    s + psi_0_Q * q_k,
  );
  /** Quasi-permanent snow */
  const q_lasting: OrZero<KNPerM> = combinationFactor("snow", 2, design.basis) * s;
  const governing = severest([
    /** Without snow */ { q_d: bare.q_d, k_mod: bare.k_mod },
    /** Snow */ { q_d: f_G_sup * g_k + f_lead * s, k_mod: k_mod_S },
    /** Snow and imposed load */ { q_d: f_G_sup * g_k + f_lead * q_rare, k_mod: max(k_mod_Q, k_mod_S) },
  ]);
  /** Governing design load @clause 3.1.3(2) */
  const q_d: KNPerM = governing.q_d;
  /** Governing modification factor @clause 3.1.3(2) */
  const k_mod: Factor = governing.k_mod;
  return { q_d, k_mod, q_rare, q_lasting };
}
