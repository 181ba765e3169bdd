/** Sections of frames and arches under compression and bending. */
import { demand, min } from "../../../rules/kit";
import type { Factor, KN, KNm, Mm, Mm2, Mm3, Mm4, MPa } from "../../../rules/kit";
import { thinTorsionConstant, torsionConstant } from "../../../rules/members/section";
import { axialStress, type Stress } from "../../../rules/members/stresses";
import {
  bendingSlenderness,
  criticalStressOfCurve,
  lateralBucklingFactor,
} from "../../../rules/stability/beams";
import { bucklingFactor, memberBucklingFactor, slendernessFromLoad } from "../../../rules/stability/columns";
import { beamColumnCheck, bucklingCheckY, bucklingCheckZ } from "../../../rules/stability/interaction";
import type { Depth, DesignForce, DesignMoment } from "../../parts/inputs";
import type { FrameMaterial } from "../../parts/material";
import { beamColumnChecks, lateralBuckling, sectionStresses } from "../../parts/stability";
import type { Buckling, TorsionSection } from "../../parts/stability";

export interface RafterSection {
  /** @when forces is given */ h: Depth;
  /** Compression @when forces is given */ N: DesignForce;
  /** Moment @when forces is given */ M: DesignMoment;
}

export interface RafterCut {
  h: Mm;
  /** Compression */ N: KN;
  /** Moment */ M: KNm;
  l_ef: Mm;
}

export interface ArchForces {
  N_d: KN;
  M_d: KNm;
}

export interface ArchSection {
  A: Mm2;
  W_y: Mm3;
  /** Factor for the curvature */ k_l: Factor;
}

export interface Haunch extends TorsionSection {
  b: Mm;
  /** Area of the haunch */ A_knee: Mm2;
  r: Mm;
  /** Radius in lateral buckling */ r_ef: Mm;
}

/** A straight rafter's section. */
export function rafterSection(
  { h, N, M, l_ef }: RafterCut,
  b: Mm,
  material: FrameMaterial,
  f_m_y_d: MPa,
  k_c_y: Factor,
  k_c_z: Factor,
) {
  const stresses = sectionStresses(N, M, b, h);
  const { k_crit } = lateralBuckling(b, h, l_ef, material);
  const { u_y, u_z, u_ltb } = beamColumnChecks(stresses, material.f_c_0_d, f_m_y_d, { k_c_y, k_c_z, k_crit });
  return { u_y, u_z, u_ltb };
}

/** An arch's I-section, which takes k_m = 1. */
export function archSection(
  { N_d, M_d }: ArchForces,
  { A, W_y, k_l }: ArchSection,
  f_c_0_d: MPa,
  f_m_y_d: MPa,
  { k_c_y, k_c_z, k_crit }: Buckling,
  /** Lateral buckling factor, with the curvature */ k_crit_r: Factor,
) {
  const sigma_c_0_d = axialStress(N_d, A);
  /** Bending stress, with k_l @clause (6.42) */
  const sigma_m_d: Stress = (k_l * M_d * 1e6) / W_y;
  /** Buckling in plane */
  const u_y = bucklingCheckY(sigma_c_0_d, sigma_m_d, 0, f_c_0_d, f_m_y_d, f_m_y_d, k_c_y, 1);
  /** Buckling out of plane */
  const u_z = bucklingCheckZ(sigma_c_0_d, sigma_m_d, 0, f_c_0_d, f_m_y_d, f_m_y_d, k_c_z, 1);
  /** Lateral torsional buckling */
  const u_ltb = beamColumnCheck(sigma_c_0_d, sigma_m_d, f_c_0_d, f_m_y_d, k_c_z, k_crit);
  /** Lateral buckling, with the curvature */
  const u_ltb_r = beamColumnCheck(sigma_c_0_d, sigma_m_d, f_c_0_d, f_m_y_d, k_c_z, k_crit_r);
  return { u_y, u_z, u_ltb, u_ltb_r };
}

/** The properties of a doubly symmetric I-section. */
export function iSection(
  h: Mm,
  /** Flange width */ b_f: Mm,
  /** Flange depth */ t_f: Mm,
  /** Web width */ b_w: Mm,
) {
  demand(b_w <= b_f, { b_w }, "at most the flange's width b_f");
  demand(b_w === b_f || 2 * t_f < h, { t_f }, "less than half the depth h");
  /** Depth of the web */
  const h_w: Mm = h - 2 * t_f;
  const A: Mm2 = 2 * b_f * t_f + b_w * h_w;
  const I_y: Mm4 = (b_f * h ** 3 - (b_f - b_w) * h_w ** 3) / 12;
  const I_z: Mm4 = (2 * t_f * b_f ** 3 + h_w * b_w ** 3) / 12;
  const W_y: Mm3 = (2 * I_y) / h;
  /** First moment of half the section */
  const S_y: Mm3 = (b_f * t_f * (h - t_f)) / 2 + (b_w * h_w ** 2) / 8;
  /** Torsion constant: of a rectangle, or of three thin ones */
  const I_tor: Mm4 =
    b_w === b_f ? torsionConstant(b_f, h) : 2 * thinTorsionConstant(b_f, t_f) + thinTorsionConstant(b_w, h_w);
  return { A, I_y, I_z, W_y, S_y, I_tor };
}

/**
 * Stiffness in plane over that of the frame that N_cr was found for. The shallowest member is taken to weaken the whole
 * frame, and nothing raises the force.
 * @symbol k_EI
 */
export function stiffnessRatio(
  /** Ratio of the widths, times that of the moduli */ k_b: Factor,
  /** Least ratio of the depths */ k_depth: Factor,
): Factor {
  return min(1, k_b * min(1, k_depth) ** 3);
}

/** The buckling factor of a curved haunch in its plane. */
export function haunchInPlane({ A_knee }: Haunch, N_cr: KN, { grade, f_c_0_k }: FrameMaterial) {
  /** Relative slenderness in plane */
  const lambda_rel_y = slendernessFromLoad(A_knee, f_c_0_k, N_cr);
  const k_c_y = bucklingFactor(lambda_rel_y, grade);
  return { lambda_rel_y, k_c_y };
}

/** The buckling factors of a curved haunch out of its plane, under a closing moment. */
export function haunchSideways(
  { b, r_ef, I_z, I_tor, W_y }: Haunch,
  /** Unrestrained length of the haunch */ l_knee: Mm,
  { grade, f_m_k, E_0_05, G_05 }: FrameMaterial,
) {
  const k_c_z = memberBucklingFactor(grade, l_knee, b);
  const sigma_m_crit = criticalStressOfCurve(l_knee, r_ef, E_0_05, G_05, I_z, I_tor, W_y);
  const lambda_rel_m = bendingSlenderness(f_m_k, sigma_m_crit);
  const k_crit = lateralBucklingFactor(lambda_rel_m);
  return { k_c_z, k_crit };
}
