/** A three-hinged frame whose forces come from its loads. */
import {
  abs, atan, axialWithBending, cos, demand, designValue, each, haunchInPlane, lateralBuckling, max,
  memberLateralFactor, min, openingBuckling, portalAnalysis, sin, tan, taperFactor, tensileStrength,
  tensionSizeFactor, timberProperty, PI, CurveStrengths, Degrees, Factor, Haunch, KN, KNm, Maybe, Mm, MPa,
  OrZero, Utilisation, Wording,
} from "../../kit";
import {
  equivalentForces, sectionDeflection, spanActions, spanDeflection, spanModuli, spanReactions, NetCoefficient,
  SpanDesign, SpanRoof,
} from "./spanLoads";

export interface PortalWind {
  /** Windward wall @when forces is loads */ c_wall: NetCoefficient;
  /** Windward slope @when forces is loads */ c_roof: NetCoefficient;
  /** Leeward slope @when forces is loads */ c_roof_lee: NetCoefficient;
  /** Leeward wall @when forces is loads */ c_wall_lee: NetCoefficient;
}

export interface PortalOutline {
  L: Mm;
  /** Depth of the haunch and the base */ h_knee: Mm;
  r: Mm;
  /** Angle that the haunch turns through */ theta: Degrees;
  /** Pitch */ alpha: Degrees;
  /** Straight length below the curve */ l_foot: Mm;
}

/** The lengths that follow from the span and the curve. */
export function portalLengths({ L, h_knee, r, theta, alpha, l_foot }: PortalOutline) {
  /** Upper end of the curve, on plan */
  const x_curve: Mm = l_foot * cos(alpha + theta) + r * (sin(alpha + theta) - sin(alpha));
  /** Its height */
  const y_curve: Mm = l_foot * sin(alpha + theta) + r * (cos(alpha) - cos(alpha + theta));
  /** Length of the straight rafter */
  const l_slope: Mm = (L / 2 - x_curve) / cos(alpha);
  /** Height of the ridge's hinge */
  const y_ridge: Mm = y_curve + l_slope * sin(alpha);
  demand(
    y_ridge >= L / 10,
    { alpha },
    "so steep that the ridge stands L/10 high: a flatter frame can snap through",
  );
  /** Height of the wall and the outer leg */
  const h_wall: Mm = y_curve - x_curve * tan(alpha) + h_knee / (2 * cos(alpha));
  /** Length of the curve and the foot */
  const l_curve: Mm = l_foot + (r * theta * PI) / 180;
  return { l_slope, y_ridge, h_wall, l_curve };
}

export interface PortalShape extends PortalOutline {
  /** Depth at the ridge */ h_ridge: Mm;
  /** Depth of the leg */ h_leg: Mm;
  /** Length of the straight rafter */ l_slope: Mm;
  /** Height of the wall */ h_wall: Mm;
  /** Distance between lateral restraints */ l_rafter: Mm;
  /** Unrestrained length of the lower edge */ l_below: Mm;
  /** Sway: height of the wall over limit */ limit_sway: Factor;
  /** Buckling factor between the restraints */ k_c_rafter: Factor;
  /** Buckling factor about the weaker axis */ k_c_leg: Factor;
}

/** The forces for the sheet's checks, and the checks that only an analysis allows. */
export function portalFromLoads(
  shape: PortalShape,
  curve: Haunch,
  roof: SpanRoof,
  design: SpanDesign,
  material: CurveStrengths,
) {
  const { L, h_knee, h_ridge, h_leg, l_slope, h_wall, l_rafter } = shape;
  const { b, W_y, k_l } = curve;
  const { grade, k_mod, gamma_M, f_c_0_d, E_0_05, G_05, f_m_y_d, f_m_r_d, f_v_d } = material;
  // # Loads and their factors
  const { g_roof, unit_weight, actions, creep } = spanActions(roof, design);

  // # Stiffnesses and resistances, for the analysis
  const moduli = spanModuli(grade, E_0_05, G_05);
  const { f_t_0_d } = tensileStrength(grade, k_mod, gamma_M);
  /** Tensile strength */
  const f_t_d: MPa = min(1, tensionSizeFactor(grade, h_knee, L / 2)) * f_t_0_d;
  /** Haunch: resistance in bending */
  const M_Rd: KNm = (f_m_r_d * W_y) / k_l / 1e6;
  /** Under an opening moment */
  const { k_crit_r: k_crit_open } = openingBuckling(curve.l_knee, curve.r_ef, curve, material);
  /** Unrestrained length of the lower edge */
  const l_lower: Mm = max(100, min(shape.l_below, l_slope));
  /** Taper of the rafter */
  const alpha_cut: Degrees = atan(abs(h_knee - h_ridge) / l_slope);
  /** Design strength across the grain */
  const f_cut_d = designValue(timberProperty(grade, "f_t_90_k"), k_mod, gamma_M);
  /** Strength factor of the sawn edge */
  const k_m_alpha = taperFactor(alpha_cut, f_m_y_d, f_v_d, f_cut_d, "tension");
  /** Outer leg: resistance in compression */
  const N_leg_Rd: KN = (shape.k_c_leg * b * h_leg * f_c_0_d) / 1e3;
  /** Outer leg: resistance in tension */
  const T_leg_Rd: KN = (b * h_leg * f_t_d) / 1e3;
  /** Outer leg: resistance in bending */
  const M_leg_Rd: KNm =
    (memberLateralFactor(grade, b, h_leg, h_wall + 2 * h_leg) * f_m_y_d * b * h_leg ** 2) / 6e6;

  // # Sections that govern, from the analysis
  const frame = { ...shape, ...moduli, b, unit_weight, g_roof };
  const members = { ...shape, f_t_d, M_Rd, l_lower, k_m_alpha, N_leg_Rd, T_leg_Rd, M_leg_Rd };
  const found = portalAnalysis(frame, actions, creep, curve, material, members);
  const { governing } = found;
  /** @keys */
  const scaled = each(governing, (section) => equivalentForces(section, k_mod));
  const { base, foot, ridge, crown, knee, open, split, tip, sag, hog, cut, pull, lift, leg, wall } = scaled;

  // # Results of the analysis
  /** Largest sagging moment */
  const M_sag_d: OrZero<KNm> = found.M_sag;
  /** Largest hogging moment */
  const M_hog_d: OrZero<KNm> = found.M_hog;
  /** Critical factor in plane, at least, in every combination */
  const alpha_cr: Factor = found.alpha_cr;
  /** Critical force in plane, at the haunch */
  const N_cr_found: KN = found.N_cr;
  /** Depth where compression governs the rafter */
  const h_pressed: Mm = governing.ridge.size;
  /** Depth where shear governs it */
  const h_sheared: Mm = governing.crown.size;
  /** Depth where sagging governs it */
  const h_sag: Mm = governing.sag.size;
  /** Depth where hogging governs it */
  const h_hog: Mm = governing.hog.size;
  /** Depth where the sawn edge governs */
  const h_cut: Mm = governing.cut.size;
  /** Depth where tension governs it */
  const h_lift: Mm = governing.lift.size;
  const { w_inst: w_inst_most, at: at_w_inst } = sectionDeflection(found.lowest.inst, creep);
  const { w_fin: w_fin_most, at: at_w_fin } = sectionDeflection(found.lowest.fin, creep);
  /** Instantaneous deflection */
  const w_inst: OrZero<Mm> = w_inst_most;
  /** Final deflection */
  const w_fin: OrZero<Mm> = w_fin_most;
  /** Sway under wind, at the upper end of the curve */
  const w_sway: OrZero<Mm> = found.w_sway;
  spanReactions(found.R, found.H, actions);

  // # Further checks
  /** Sawn edge */
  const { k_c_y: k_c_cut } = haunchInPlane(curve, N_cr_found, material);
  /** Sawn edge: axial resistance */
  const N_cut_Rd: KN = (b * h_cut * (cut.N_ef < 0 ? f_t_d : k_c_cut * f_c_0_d)) / 1e3;
  /** Sawn edge: resistance in bending */
  const M_cut_Rd: KNm = (k_m_alpha * f_m_y_d * b * h_cut ** 2) / 6e6;
  /** Rafter: sawn edge, with the axial force @clause (6.23), (6.38) */
  const u_sawn_edge = axialWithBending(abs(cut.N_ef), abs(cut.M_ef), N_cut_Rd, M_cut_Rd);
  /** Haunch: tension with bending, under uplift @clause (6.17), (6.33) */
  const u_knee_uplift: Maybe<Utilisation> =
    pull.N_ef < 0
      ? axialWithBending(abs(pull.N_ef), abs(pull.M_ef), (b * h_knee * f_t_d) / 1e3, k_crit_open * M_Rd)
      : undefined;
  /** Rafter in tension */
  const { k_crit: k_crit_lift } = lateralBuckling(b, h_lift, lift.M_ef < 0 ? l_lower : l_rafter, material);
  /** Rafter: tension with bending, under uplift @clause (6.17), (6.33) */
  const u_rafter_uplift: Maybe<Utilisation> =
    lift.N_ef < 0
      ? axialWithBending(
          abs(lift.N_ef),
          abs(lift.M_ef),
          (b * h_lift * f_t_d) / 1e3,
          (k_crit_lift * f_m_y_d * b * h_lift ** 2) / 6e6,
        )
      : undefined;
  /** Outer leg: axial force with the wind's bending @clause (6.17), (6.23) */
  const u_leg_wind = axialWithBending(
    abs(wall.N_ef),
    abs(wall.M_ef),
    wall.N_ef < 0 ? T_leg_Rd : N_leg_Rd,
    M_leg_Rd,
  );
  const { u_w_inst, u_w_fin } = spanDeflection(w_inst, w_fin, L, design);
  /** Sway @clause 7.2 */
  const u_sway: Utilisation = w_sway / (h_wall / shape.limit_sway);

  const at_base: Wording = governing.base.at;
  const at_shear_base: Wording = governing.foot.at;
  const at_ridge: Wording = governing.ridge.at;
  const at_shear_ridge: Wording = governing.crown.at;
  const at_in_plane: Wording = governing.knee.at;
  const at_knee_buckling: Wording = governing.knee.at;
  const at_knee_ltb: Wording = governing.knee.at;
  const at_open_bending: Wording = governing.open.at;
  const at_open_tension: Wording = governing.open.at;
  const at_open_shear: Wording = governing.split.at;
  const at_open_ltb: Wording = governing.tip.at;
  const at_in_plane_1: Wording = governing.sag.at;
  const at_buckling_1: Wording = governing.sag.at;
  const at_ltb_1: Wording = governing.sag.at;
  const at_in_plane_2: Wording = governing.hog.at;
  const at_buckling_2: Wording = governing.hog.at;
  const at_ltb_2: Wording = governing.hog.at;
  const at_in_plane_3: Wording = governing.cut.at;
  const at_buckling_3: Wording = governing.cut.at;
  const at_ltb_3: Wording = governing.cut.at;
  const at_sawn_edge: Wording = governing.cut.at;
  const at_knee_uplift: Wording = governing.pull.at;
  const at_rafter_uplift: Wording = governing.lift.at;
  const at_leg: Wording = governing.leg.at;
  const at_leg_wind: Wording = governing.wall.at;
  const analysed = {
    N_cr: N_cr_found,
    hinges: {
      N_base: base.N_ef,
      V_base: foot.V_ef,
      N_ridge: (ridge.N_ef * h_ridge) / h_pressed,
      V_ridge: (crown.V_ef * h_ridge) / h_sheared,
    },
    closing: { N_knee: knee.N_ef, M_knee: abs(knee.M_ef) },
    opening: {
      M_open: open.M_ef,
      M_V: split.M_ef,
      V_open: split.V_ef,
      M_N: tip.M_ef,
      N_open: max(0, tip.N_ef),
    },
    rafter: [
      { h: h_sag, N: sag.N_ef, M: sag.M_ef, l_ef: l_rafter },
      { h: h_hog, N: hog.N_ef, M: abs(hog.M_ef), l_ef: l_lower },
      { h: h_cut, N: max(0, cut.N_ef), M: abs(cut.M_ef), l_ef: cut.M_ef < 0 ? l_lower : l_rafter },
    ],
    N_leg: leg.N_ef,
  };
  return {
    analysed,
    checks: { u_sawn_edge, u_knee_uplift, u_rafter_uplift, u_leg_wind, u_w_inst, u_w_fin, u_sway },
  };
}
