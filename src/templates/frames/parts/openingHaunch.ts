/** A curved haunch under a moment that straightens it. */
import type { Degrees, Factor, KN, KNm, Mm, MPa } from "../../../rules/kit";
import { apexTensionFactor } from "../../../rules/members/apex";
import {
  apexBendingCheck,
  apexBendingStress,
  apexShearCheck,
  apexTensionCheck,
  apexTensionStress,
} from "../../../rules/members/apexChecks";
import { curveVolume, distributionFactor, volumeFactor } from "../../../rules/members/apexVolumes";
import { axialStress, shearStress, type CrackFactor } from "../../../rules/members/stresses";
import { beamColumnCheck } from "../../../rules/stability/interaction";
import { strengthAcross, type FrameMaterial } from "../../parts/material";
import { openingBuckling } from "../../parts/stability";
import type { Haunch } from "./frameSections";

export interface Curve extends Haunch {
  /** Depth of the haunch and the base */ h_knee: Mm;
  r_in: Mm;
  /** Angle that the haunch turns through */ theta: Degrees;
  /** Unrestrained length of the haunch */ l_knee: Mm;
  /** Factor for the curvature */ k_l: Factor;
  /** Factor for bent laminations */ k_r: Factor;
  k_c_z: Factor;
}

export interface CurveStrengths {
  f_m_y_d: MPa;
  /** Bending strength in the curve */ f_m_r_d: MPa;
  f_v_d: MPa;
  k_cr_ef: CrackFactor;
}

export interface Opening {
  /** Opening moment */ M_open: KNm;
  /** The moment that acts with the shear */ M_V: KNm;
  /** Shear force */ V_open: KN;
  /** The moment that acts with the compression */ M_N: KNm;
  /** Compression */ N_open: KN;
}

/** Bending, tension across the grain and lateral buckling. */
export function openingHaunch(
  { M_open, M_V, V_open, M_N, N_open }: Opening,
  curve: Curve,
  { f_m_y_d, f_m_r_d, f_v_d, k_cr_ef }: CurveStrengths,
  material: FrameMaterial,
) {
  const { b, h_knee, r, r_in, theta, l_knee, k_l, k_r, k_c_z } = curve;
  const { grade, k_mod, gamma_M, f_c_0_d } = material;
  /** Bending stress */
  const sigma_m_open_d = apexBendingStress(M_open, b, h_knee, k_l);
  /** Opening: bending */
  const u_open_bending = apexBendingCheck(sigma_m_open_d, f_m_y_d, k_r);
  const k_p = apexTensionFactor(h_knee, r, 0);
  const sigma_t_90_d = apexTensionStress(M_open, b, h_knee, k_p);
  const { f_t_90_d } = strengthAcross(grade, k_mod, gamma_M);
  const V_ap = curveVolume(b, h_knee, r_in, theta / 2);
  const k_vol = volumeFactor(V_ap, grade);
  const k_dis = distributionFactor("curved");
  /** Opening: tension across the grain */
  const u_open_tension = apexTensionCheck(sigma_t_90_d, f_t_90_d, k_dis, k_vol);
  /** Shear stress */
  const tau_open_d = shearStress(M_open > 0 ? V_open : 0, b, h_knee, k_cr_ef);
  /** Opening: shear with tension across the grain */
  const u_open_shear = apexShearCheck(
    tau_open_d,
    apexTensionStress(M_V, b, h_knee, k_p),
    f_v_d,
    f_t_90_d,
    k_dis,
    k_vol,
  );
  const { k_crit_r } = openingBuckling(l_knee, curve.r_ef, curve, material);
  /** Opening: lateral torsional buckling */
  const u_open_ltb = beamColumnCheck(
    axialStress(N_open, curve.A_knee),
    apexBendingStress(M_N, b, h_knee, k_l),
    f_c_0_d,
    f_m_r_d,
    k_c_z,
    k_crit_r,
  );
  return { u_open_bending, u_open_tension, u_open_shear, u_open_ltb, k_crit_r };
}
