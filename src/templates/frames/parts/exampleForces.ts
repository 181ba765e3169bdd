/** The forces of the three worked examples belong to one structure under one load. These conditions fail where they are left in another. */
import { max, min, nonZero } from "../../../rules/kit";
import type {
  Degrees,
  Factor,
  KN,
  KNm,
  KNPerM,
  KNPerM2,
  Maybe,
  Mm,
  MPa,
  Utilisation,
} from "../../../rules/kit";
import { chordForce } from "../../../rules/stability/bracing";
import { hidesNoFailure } from "../../parts/leftOver";
import { spanMoment } from "../../parts/loads";
import type { FrameMaterial } from "../../parts/material";
import { beamColumnChecks } from "../../parts/stability";
import { haunchInPlane, haunchSideways, stiffnessRatio, type RafterSection } from "./frameSections";
import type { Curve } from "./openingHaunch";
import type { SpanRoof } from "./spanLoads";

/**
 * No load is above the example's.
 * @symbol same_loads
 */
export function sameRoof(
  { spacing, g_area, s_k, mu_1, q_p }: SpanRoof,
  /** The example's spacing */ spacing_0: Mm,
  /** The example's roof */ g_0: KNPerM2,
): boolean {
  return spacing <= spacing_0 && g_area <= g_0 && s_k <= 1.5 && mu_1 <= 0.8 && q_p <= 0.6;
}

export interface TrussEntered {
  L: Mm;
  /** Depth between the chords at midspan */ h_truss: Mm;
  q_d: KNPerM;
  /** Force */ N_top: KN;
  /** Moment */ M_top: KNm;
  /** Force */ N_bottom: KN;
  /** Moment */ M_bottom: KNm;
  /** Force */ N_vertical: KN;
  /** Force */ N_diagonal: KN;
}

export interface TrussUsed {
  /** Utilisation */ u_top: Utilisation;
  /** Utilisation */ u_bottom: Utilisation;
}

/** The truss. */
export function trussLeftOver(
  { L, h_truss, q_d, N_top, M_top, N_bottom, M_bottom, N_vertical, N_diagonal }: TrussEntered,
  { u_top, u_bottom }: TrussUsed,
  roof: SpanRoof,
) {
  // # First sizing, for information
  /** Moment at midspan */
  const M_d = spanMoment(q_d, L, L / 2);
  /** Force in a chord @always */
  const N_chord = chordForce(M_d, h_truss, "truss");

  // # If forces are still the example's
  /** The span, the depth and the load are the example's */
  const same_truss: boolean = L === 42000 && h_truss === 4500 && q_d === 24.13;
  /** Every force is the example's */
  const same_forces: boolean =
    N_top === 1180 &&
    M_top === 21 &&
    N_bottom === 1205 &&
    M_bottom === 10 &&
    N_vertical === 504 &&
    N_diagonal === 613;
  /** The forces are this truss's own; else enter them, or set forces to loads */
  const ok_forces: Maybe<boolean> = same_forces ? same_truss && sameRoof(roof, 7000, 0.6) : undefined;
  /** Highest utilisation of a chord whose force is the example's */
  const ratio_entered: Utilisation = max(N_top === 1180 ? u_top : 0, N_bottom === 1205 ? u_bottom : 0);
  /** The same under this truss's chord force */
  const ratio_scaled: Utilisation = same_truss ? ratio_entered : (ratio_entered * N_chord) / 1182;
  /** The example's chord forces hide no failure; else enter N_top and N_bottom */
  const ok_left_over = ratio_scaled > ratio_entered ? hidesNoFailure(ratio_entered, ratio_scaled) : undefined;

  return { ok_forces, ok_left_over };
}

export interface PortalEntered {
  L: Mm;
  /** Pitch */ alpha: Degrees;
  /** Straight length below the curve */ l_foot: Mm;
  N_cr: KN;
  /** Force */ N_base: KN;
  /** Force */ V_base: KN;
  /** Force */ N_ridge: KN;
  /** Force */ V_ridge: KN;
  /** Force */ N_knee: KN;
  /** Moment */ M_knee: KNm;
  /** Force */ N_leg: KN;
}

export interface PortalUsed {
  /** Utilisation */ u_knee: Utilisation;
  /** Utilisation */ u_rafter: Utilisation;
  sigma_c_0_d: MPa;
  sigma_m_d: MPa;
  /** Bending strength in the curve */ f_m_r_d: MPa;
  k_c_y: Factor;
}

/** The frame. */
export function portalLeftOver(
  { L, alpha, l_foot, N_cr, N_base, V_base, N_ridge, V_ridge, N_knee, M_knee, N_leg }: PortalEntered,
  /** Sections */ sections: RafterSection[],
  { u_knee, u_rafter, sigma_c_0_d, sigma_m_d, f_m_r_d, k_c_y }: PortalUsed,
  curve: Curve,
  roof: SpanRoof,
  material: FrameMaterial,
) {
  const { b, h_knee, r_in, theta, l_knee } = curve;
  const { E_0_05, f_c_0_d } = material;
  // # If forces are still the example's
  const [first, second, third] = sections;
  /** The curve is the example's */
  const same_frame: boolean = r_in === 8000 && theta === 63 && L === 36400 && alpha === 20 && l_foot === 0;
  /** Every force is the example's */
  const same_forces: boolean =
    N_base === 299 &&
    V_base === 215 &&
    N_ridge === 235 &&
    V_ridge === 88 &&
    N_knee === 368 &&
    M_knee === 633 &&
    first.N === 207 &&
    first.M === 194 &&
    second.N === 233 &&
    second.M === 263 &&
    third.N === 265 &&
    third.M === 120 &&
    N_leg === 103;
  /** The forces are this frame's own; else enter them, or set forces to loads */
  const ok_forces: Maybe<boolean> = same_forces ? same_frame && sameRoof(roof, 5000, 0.6) : undefined;

  // # If N_cr or l_knee is still the example's
  const k_EI = stiffnessRatio(
    (b / 215) * (E_0_05 / 10800),
    min(h_knee / 1530, first.h / 670, second.h / 925, third.h / 1175),
  );
  /** Critical force, lowered for a softer or larger frame */
  const N_cr_ef: KN = N_cr === 4304.4 ? nonZero(N_cr * k_EI * min(1, 8000 / r_in) ** 2, 1) : N_cr;
  /** Unrestrained length, grown as the curve */
  const l_knee_ef: Mm = l_knee === 9600 ? l_knee * max(1, (r_in * theta) / (8000 * 63)) : l_knee;
  /** With those */
  const { k_c_y: k_c_y_ef } = haunchInPlane(curve, N_cr_ef, material);
  /** With those */
  const { k_c_z: k_c_z_ef, k_crit: k_crit_ef } = haunchSideways(curve, l_knee_ef, material);
  /** Haunch */
  const {
    u_y: ratio_y,
    u_z: ratio_z,
    u_ltb: ratio_ltb,
  } = beamColumnChecks({ sigma_c_0_d, sigma_m_d }, f_c_0_d, f_m_r_d, {
    k_c_y: k_c_y_ef,
    k_c_z: k_c_z_ef,
    k_crit: k_crit_ef,
  });
  /** Highest utilisation of the rafter in plane, as entered */
  const ratio_rafter: Utilisation = u_rafter;
  /** What the lower critical force adds to it */
  const ratio_added: Utilisation =
    ((max(...sections.map(({ N, h }) => N / h)) * 1e3) / (b * f_c_0_d)) * max(0, 1 / k_c_y_ef - 1 / k_c_y);
  /** Highest utilisation with those */
  const ratio_scaled: Utilisation = max(ratio_y, ratio_z, ratio_ltb, ratio_rafter + ratio_added);
  /** The example's N_cr and l_knee hide no failure; else enter this frame's */
  const ok_left_over =
    ratio_scaled > max(u_knee, ratio_rafter)
      ? hidesNoFailure(max(u_knee, ratio_rafter), ratio_scaled)
      : undefined;

  return { ok_forces, ok_left_over };
}

export interface ArchEntered {
  L: Mm;
  /** Rise of the axis */ rise: Mm;
  /** Length in tension across the grain */ l_stressed: Mm;
  /** Force */ N_hinge: KN;
  /** Force */ V_d: KN;
  /** Force */ N_sym: KN;
  /** Moment */ M_sym: KNm;
  /** Force */ N_drift: KN;
  /** Moment */ M_drift: KNm;
}

export interface ArchUsed {
  /** Utilisation */ u_hinge: Utilisation;
  /** Utilisation */ u_shear: Utilisation;
  /** Utilisation */ u_tension_90: Utilisation;
  /** Utilisation */ u_drift: Utilisation;
  /** Utilisation */ u_sym: Utilisation;
}

/** The arch. */
export function archLeftOver(
  { L, rise, l_stressed, N_hinge, V_d, N_sym, M_sym, N_drift, M_drift }: ArchEntered,
  { u_hinge, u_shear, u_tension_90, u_drift, u_sym }: ArchUsed,
  roof: SpanRoof,
) {
  // # If forces are still the example's
  /** Every force is the example's */
  const same_forces: boolean =
    N_hinge === 1997 &&
    V_d === 173 &&
    N_sym === 1850 &&
    M_sym === 331 &&
    N_drift === 1281 &&
    M_drift === 2519;
  /** The forces are this arch's own; else enter them, or set forces to loads */
  const ok_forces: Maybe<boolean> = same_forces
    ? L === 80000 && rise === 12000 && sameRoof(roof, 7000, 0.75)
    : undefined;
  /** Span over the example's */
  const k_L: Factor = max(1, L / 80000);
  /** Thrust over the example's */
  const k_N: Factor = max(k_L, ((L / 80000) ** 2 * 12000) / rise);
  /** Moment over the example's */
  const k_M: Factor = max(k_L, rise / 12000) ** 2;
  /** Highest utilisation under drifted snow */
  const ratio_drift: Utilisation = u_drift;
  /** Highest utilisation under even snow */
  const ratio_sym: Utilisation = u_sym;
  /** Highest utilisation, with what is still the example's grown with the arch */
  const ratio_scaled: Utilisation = max(
    u_hinge * (N_hinge === 1997 ? k_N : 1),
    u_shear * (V_d === 173 ? k_L : 1),
    u_tension_90 * (M_drift === 2519 ? k_M : 1) * (l_stressed === 13360 ? k_L ** 0.2 : 1),
    ratio_drift * max(N_drift === 1281 ? k_N : 1, M_drift === 2519 ? k_M : 1),
    ratio_sym * max(N_sym === 1850 ? k_N : 1, M_sym === 331 ? k_M : 1),
  );
  /** No force or l_stressed of the example hides a failure; else enter your own */
  const ok_left_over =
    ratio_scaled > max(u_hinge, u_shear, u_tension_90, ratio_drift, ratio_sym)
      ? hidesNoFailure(max(u_hinge, u_shear, u_tension_90, ratio_drift, ratio_sym), ratio_scaled)
      : undefined;

  return { ok_forces, ok_left_over };
}
