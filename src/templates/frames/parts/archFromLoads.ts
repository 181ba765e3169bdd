/** An arch whose forces come from its loads. */
import {
  abs, archAnalysis, axialWithBending, criticalLoad, each, max, min, sqrt, tensileStrength, tensionSizeFactor,
  webUse, PI, ArchMember, Degrees, Factor, FrameMaterial, KN, KNm, KNm2, KNPerM, Maybe, Mm, OrZero, SnowShape,
  Utilisation, Wording,
} from "../../kit";
import {
  equivalentForces, sectionDeflection, spanActions, spanDeflection, spanModuli, spanReactions, LighterShare,
  NetCoefficient, SpanDesign, SpanLoads, SpanRoof,
} from "./spanLoads";

export interface ArchWind {
  /** Windward quarter of the span @when forces is loads */ c_A: NetCoefficient;
  /** Middle half @when forces is loads */ c_B: NetCoefficient;
  /** Leeward quarter of the span @when forces is loads */ c_C: NetCoefficient;
}

export interface ArchLoads extends SpanLoads {
  /** Shape coefficient at the peak of the drift; it grows with a mu_1 above 0.8 @when forces is loads */ mu_drift: SnowShape;
  /** Share of the drift on the lighter half; ½ is tried too @when forces is loads */ k_drift: LighterShare;
}

export interface ArchShape {
  L: Mm;
  h: Mm;
  /** Slope at the support */ phi: Degrees;
  /** Half of the axis */ l_half: Mm;
}

/** The forces for the sheet's checks, and the checks that only an analysis allows. */
export function archFromLoads(
  { L, h, phi, l_half }: ArchShape,
  roof: SpanRoof,
  design: SpanDesign,
  { grade, k_mod, gamma_M, E_0_05, G_05 }: FrameMaterial,
  member: ArchMember,
) {
  const { A, I_y, W_y, b_w, radius, f_m_y_d, k_l, k_crit_r } = member;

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
  /** Critical force by the handbook's length */
  const N_cr_book = criticalLoad(1.25 * l_half, E_0_05, I_y);
  /** Resistance in tension */
  const N_t_Rd: KN = (min(1, tensionSizeFactor(grade, h, l_half)) * A * f_t_0_d) / 1e3;
  /** Resistance in bending */
  const M_Rd: KNm = (f_m_y_d * W_y) / k_l / 1e6;

  // # Sections that govern, from the analysis
  const arch = { radius, phi, h, g_axis, EA, EI, GA, k_05 };
  const found = archAnalysis(arch, actions, creep, member, { N_cr_book, N_t_Rd, M_Rd });
  const { governing } = found;
  /** @keys across:90 */
  const { hinge, shear, across, both, drift, sym, pull } = each(governing, (section) =>
    equivalentForces(section, k_mod),
  );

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
  const { w_inst: w_inst_most, at: at_w_inst } = sectionDeflection(found.lowest.inst, creep);
  const { w_fin: w_fin_most, at: at_w_fin } = sectionDeflection(found.lowest.fin, creep);
  /** Instantaneous deflection */
  const w_inst: OrZero<Mm> = w_inst_most;
  /** Final deflection */
  const w_fin: OrZero<Mm> = w_fin_most;
  spanReactions(found.R, found.H, actions);

  // # Further checks
  /** Shear with tension across the grain @clause (6.53) */
  const u_shear_90 = webUse(both.V_ef, max(0, both.M_ef), member);
  /** Tension with bending, under uplift @clause (6.17), (6.33) */
  const u_uplift: Maybe<Utilisation> =
    pull.N_ef < 0 ? axialWithBending(abs(pull.N_ef), abs(pull.M_ef), N_t_Rd, k_crit_r * M_Rd) : undefined;
  const { u_w_inst, u_w_fin } = spanDeflection(w_inst, w_fin, L, design);

  const at_hinge: Wording = governing.hinge.at;
  const at_shear: Wording = governing.shear.at;
  const at_tension_90: Wording = governing.across.at;
  const at_shear_90: Wording = governing.both.at;
  const at_in_plane_drift: Wording = governing.drift.at;
  const at_buckling_z: Wording = governing.drift.at;
  const at_ltb: Wording = governing.drift.at;
  const at_ltb_curved: Wording = governing.drift.at;
  const at_in_plane_sym: Wording = governing.sym.at;
  const at_buckling_z_sym: Wording = governing.sym.at;
  const at_ltb_sym: Wording = governing.sym.at;
  const at_ltb_curved_sym: Wording = governing.sym.at;
  const at_uplift: Wording = governing.pull.at;
  const bent = [drift, sym].map(({ N_ef, M_ef }) => ({ N_d: N_ef, M_d: abs(M_ef) }));
  const analysed = { l_cr, N_hinge: hinge.N_ef, V_d: shear.V_ef, M_90: across.M_ef, bent };
  return { analysed, checks: { u_shear_90, u_uplift, u_w_inst, u_w_fin } };
}
