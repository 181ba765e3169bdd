/** What a hall's column hands to its base joint, and its check under uplift. */
import type { LoadFactors } from "../../../rules/actions/partialFactors";
import { max } from "../../../rules/kit";
import type { KN, KNm, Mm, OrZero, Signed, Utilisation } from "../../../rules/kit";
import { timberProperty } from "../../../rules/materials/strengths";
import { bendingStress, type Force, type Moment } from "../../../rules/members/stresses";
import { everydayFactors } from "../../parts/everyday";
import type { LineLoads } from "../../parts/loads";
import type { Design } from "../../parts/records";
import type { ColumnSection, ColumnTimber } from "./columnCase";
import type { Bases, Wind } from "./hall";

/** The characteristic forces of each action. The wind's are those of the worse column, so that one joint serves both. */
export function baseActions(
  { N_G, N_S, N_W, N_up, M_roof, M_1, k_def, psi_2_s }: Bases,
  { g_k, q_k }: LineLoads,
  { V_A, M_A, V_B, M_B }: Wind,
  { K_FI, gamma_Q }: LoadFactors,
  L: Mm,
) {
  /** Permanent load: axial force, characteristic */
  const N_joint_G: Signed<KN> = 0 - N_G;
  /** Permanent load: moment after creep, characteristic */
  const M_joint_G: OrZero<KNm> = M_1 * g_k * (1 + k_def);
  /** Permanent load: shear force, characteristic */
  const V_joint_G: OrZero<KN> = (M_joint_G * 1e3) / L;
  /** Snow: axial force, characteristic */
  const N_joint_S: Signed<KN> = 0 - N_S;
  /** Snow: moment after creep, characteristic */
  const M_joint_S: OrZero<KNm> = M_1 * q_k * (1 + psi_2_s * k_def);
  /** Snow: shear force, characteristic */
  const V_joint_S: OrZero<KN> = (M_joint_S * 1e3) / L;
  /** Wind that presses: axial force, characteristic */
  const N_joint_W: Signed<KN> = 0 - N_W;
  /** Wind that lifts: axial force, characteristic */
  const N_joint_W_2: OrZero<KN> = N_up;
  /** Either wind: moment, characteristic */
  const M_joint_W: OrZero<KNm> = max(M_A, M_B) / (K_FI * gamma_Q) + M_roof;
  /** Either wind: shear force, characteristic */
  const V_joint_W: OrZero<KN> = max(V_A, V_B) / (K_FI * gamma_Q) + (M_roof * 1e3) / L;
  return { M_joint_G, M_joint_W };
}

export interface BaseMoments {
  /** Permanent load */ M_joint_G: KNm;
  /** Wind */ M_joint_W: KNm;
}

/**
 * The wind lifts the roof and bends the column, and there is no snow.
 * @clause EN 1990 table A1.2
 */
export function columnUplift(
  { N_G, N_up }: Bases,
  { M_joint_G, M_joint_W }: BaseMoments,
  { b, h, k_net }: ColumnSection,
  { f_m_k, gamma_M, k_h }: ColumnTimber,
  design: Design,
) {
  const { f_G_inf: f_G_up, f_lift: f_W_up, k_mod_W: k_mod_up } = everydayFactors(design);
  /** Design tension at the base */
  const T_d: Force = max(0, f_W_up * N_up - f_G_up * N_G);
  /** Moment that goes with it */
  const M_up: Moment = f_W_up * M_joint_W + f_G_up * M_joint_G;
  /** Uplift: tension with bending, on the net section @clause (6.17) */
  const u_uplift: Utilisation =
    (gamma_M / (k_net * k_mod_up)) *
    ((T_d * 1e3) / (b * h * timberProperty(design.grade, "f_t_0_k")) +
      bendingStress(M_up, b, h) / (k_h * f_m_k));
  return { u_uplift };
}
