/** An arch whose forces come from its loads. */
import { archAnalysis } from "../../../rules/analysis/spanning/arch";
import { abs, max, min, PI, sqrt } from "../../../rules/kit";
import type {
  Degrees,
  Factor,
  KN,
  KNm,
  KNm2,
  KNPerM,
  Maybe,
  Mm,
  Mm2,
  Mm3,
  Mm4,
  MPa,
} from "../../../rules/kit";
import type { OrZero, Utilisation, Wording } from "../../../rules/kit";
import { tensionSizeFactor } from "../../../rules/materials/memberFactors";
import { criticalLoad } from "../../../rules/stability/columns";
import { tensileStrength, type FrameMaterial } from "../../parts/material";
import {
  axialWithBending,
  equivalentForces,
  spanActions,
  spanDeflection,
  spanModuli,
  spanReactions,
} from "./spanLoads";
import type { NetCoefficient, SpanDesign, SpanRoof } from "./spanLoads";

export interface ArchWind {
  /** Windward quarter of the span @when forces is loads */ c_A: NetCoefficient;
  /** Middle half @when forces is loads */ c_B: NetCoefficient;
  /** Leeward quarter of the span @when forces is loads */ c_C: NetCoefficient;
}

export interface ArchShape {
  L: Mm;
  h: Mm;
  /** Web width */ b_w: Mm;
  /** Radius of the axis */ radius: Mm;
  /** Slope at the support */ phi: Degrees;
  /** Half of the axis */ l_half: Mm;
  A: Mm2;
  I_y: Mm4;
  W_y: Mm3;
  /** First moment of half the section */ S_y: Mm3;
}

export interface ArchStrengths {
  f_m_y_d: MPa;
  f_v_d: MPa;
  /** Strength across the grain, with k_dis and k_vol */ f_t_90_ef: MPa;
  k_cr_ef: Factor;
  /** Factor for the curvature */ k_l: Factor;
  k_c_z: Factor;
  /** Lateral buckling factor, with the curvature */ k_crit_r: Factor;
}

/** The forces for the sheet's checks, and the checks that only an analysis allows. */
export function archFromLoads(
  { L, h, b_w, radius, phi, l_half, A, I_y, W_y, S_y }: ArchShape,
  roof: SpanRoof,
  design: SpanDesign,
  { grade, k_mod, gamma_M, f_c_0_k, f_c_0_d, E_0_05, G_05 }: FrameMaterial,
  { f_m_y_d, f_v_d, f_t_90_ef, k_cr_ef, k_l, k_c_z, k_crit_r }: ArchStrengths,
) {
  // # Loads and their factors
  const { g_roof, unit_weight, actions, creep } = spanActions(roof, design);
  /** Permanent load along the axis */
  const g_axis: KNPerM = g_roof + (unit_weight * A) / 1e6;

  // # Stiffnesses and resistances, for the analysis
  const { E_0_mean, G_mean, k_05 } = spanModuli(grade, E_0_05, G_05);
  /** Axial stiffness */
  const EA: KN = (E_0_mean * A) / 1e3;
  /** Bending stiffness */
  const EI: KNm2 = (E_0_mean * I_y) / 1e9;
  /** Shear stiffness */
  const GA: KN = (G_mean * min((5 / 6) * A, b_w * h)) / 1e3;
  const { f_t_0_d } = tensileStrength(grade, k_mod, gamma_M);
  /** Characteristic resistance in compression */
  const N_Rk: KN = (A * f_c_0_k) / 1e3;
  /** Critical force by the handbook's length */
  const N_cr_book = criticalLoad(1.25 * l_half, E_0_05, I_y);
  /** Resistance in compression */
  const N_Rd: KN = (A * f_c_0_d) / 1e3;
  /** Resistance in tension */
  const N_t_Rd: KN = (min(1, tensionSizeFactor(grade, h, l_half)) * A * f_t_0_d) / 1e3;
  /** Resistance in shear */
  const V_Rd: KN = (f_v_d * I_y * k_cr_ef * b_w) / S_y / 1e3;
  /** Resistance in bending */
  const M_Rd: KNm = (f_m_y_d * W_y) / k_l / 1e6;
  /** Moment that the tension across the grain allows */
  const M_90_Rd: KNm = (f_t_90_ef * I_y * radius * b_w) / S_y / 1e6;

  // # Sections that govern, from the analysis
  const arch = { radius, phi, h, g_axis, EA, EI, GA, k_05 };
  const resistances = { N_Rk, N_cr_book, N_Rd, N_t_Rd, V_Rd, M_Rd, M_90_Rd, k_c_z, k_crit_r };
  const found = archAnalysis(arch, actions, creep, resistances);
  const [pressed, sheared, opened, split, drifted, even, pulled] = found.governing;
  const governing = [
    /** Compression */ pressed,
    /** Shear */ sheared,
    /** Tension across the grain */ opened,
    /** The same with shear */ split,
    /** Drifted snow */ drifted,
    /** Even snow, or none */ even,
    /** Tension */ pulled,
  ];
  /** @keys hinge shear 90 both drift sym pull */
  const scaled = governing.map((section) => equivalentForces(section, k_mod));
  const [hinge, shear, across, both, drift, sym, pull] = scaled;

  // # Results of the analysis
  /** Largest sagging moment */
  const M_sag_d: OrZero<KNm> = found.M_sag;
  /** Largest hogging moment */
  const M_hog_d: OrZero<KNm> = found.M_hog;
  /** Critical factor in plane, at least, in every combination */
  const alpha_cr: Factor = found.alpha_cr;
  /** Critical force in plane */
  const N_cr: KN = found.N_cr;
  /** Buckling length from it */
  const l_cr: Mm = PI * sqrt((E_0_05 * I_y) / (N_cr * 1e3));
  /** Instantaneous deflection */
  const w_inst: OrZero<Mm> = found.w_inst;
  /** Final deflection */
  const w_fin: OrZero<Mm> = found.w_fin;
  const reactions = spanReactions(found.R, found.H);

  // # Further checks
  /** Shear with tension across the grain @clause (6.53) */
  const u_shear_90: Utilisation = both.V_ef / V_Rd + max(0, both.M_ef) / M_90_Rd;
  /** Tension with bending, under uplift @clause (6.17), (6.33) */
  const u_uplift: Maybe<Utilisation> =
    pull.N_ef < 0 ? axialWithBending(abs(pull.N_ef), abs(pull.M_ef), N_t_Rd, k_crit_r * M_Rd) : undefined;
  const { u_w_inst, u_w_fin } = spanDeflection(w_inst, w_fin, L, design);

  const at_hinge: Wording = pressed.at;
  const at_shear: Wording = sheared.at;
  const at_tension_90: Wording = opened.at;
  const at_shear_90: Wording = split.at;
  const at_in_plane_drift: Wording = drifted.at;
  const at_buckling_z: Wording = drifted.at;
  const at_ltb: Wording = drifted.at;
  const at_ltb_curved: Wording = drifted.at;
  const at_in_plane_sym: Wording = even.at;
  const at_buckling_z_sym: Wording = even.at;
  const at_ltb_sym: Wording = even.at;
  const at_ltb_curved_sym: Wording = even.at;
  const at_uplift: Wording = pulled.at;
  return {
    ...reactions,
    l_cr,
    N_hinge: hinge.N_ef,
    V_d: shear.V_ef,
    M_90: across.M_ef,
    N_drift: drift.N_ef,
    M_drift: abs(drift.M_ef),
    N_sym: sym.N_ef,
    M_sym: abs(sym.M_ef),
    u_shear_90,
    u_uplift,
    u_w_inst,
    u_w_fin,
  };
}
