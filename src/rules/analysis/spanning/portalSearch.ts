/** What governs each check of a three-hinged frame. */
import { count, min, PI, rowAt, sqrt, upTo } from "../../kit";
import type { Factor, KN, KNm, Mm, MPa } from "../../kit";
import type { LoadSet } from "./loadSets";
import {
  forcesFound,
  searched,
  searchedStrut,
  searchingBuckling,
  unweighed,
  worstFinding,
  type PlacedSlice,
} from "./search";

/** With the k_mod of snow. */
export interface PortalResistances {
  b: Mm;
  /** Depth of the haunch and the base */ h_knee: Mm;
  f_c_0_k: MPa;
  f_m_k: MPa;
  E_0_05: MPa;
  G_05: MPa;
  f_c_0_d: MPa;
  /** Tensile strength */ f_t_d: MPa;
  f_m_y_d: MPa;
  /** Haunch: resistance in bending */ M_Rd: KNm;
  /** Haunch: resistance in shear */ V_Rd: KN;
  /** Moment that the tension across the grain allows */ M_90_Rd: KNm;
  k_c_z: Factor;
  k_crit: Factor;
  /** Lateral buckling factor under an opening moment */ k_crit_open: Factor;
  /** Buckling factor between the restraints */ k_c_rafter: Factor;
  /** Distance between lateral restraints */ l_rafter: Mm;
  /** Unrestrained length of the lower edge */ l_lower: Mm;
  /** Strength factor of the sawn edge */ k_m_alpha: Factor;
  /** Outer leg: resistance in compression */ N_leg_Rd: KN;
  /** Outer leg: resistance in tension */ T_leg_Rd: KN;
  /** Outer leg: resistance in bending */ M_leg_Rd: KNm;
}

export interface PortalParts {
  /** Sections */ cuts: PlacedSlice[];
  /** Haunch */ haunch: PlacedSlice[];
  /** Rafter */ rafter: PlacedSlice[];
  /** Outer leg */ leg: PlacedSlice[];
}

export interface Tipping {
  /** Relative slenderness, squared */ square: Factor;
}

/**
 * Lateral buckling factor. An analysis checks no ranges, so it cannot call the rule of the sheet.
 * @clause (6.34)
 * @symbol k_crit
 */
export function searchingTipping({ square }: Tipping): Factor {
  return square <= 0.5625 ? 1 : square <= 1.96 ? 1.56 - 0.75 * sqrt(square) : 1 / square;
}

/** Resistances of the rafter. */
export function rafterWeights({ size }: PlacedSlice, resistances: PortalResistances, k_c_y: Factor) {
  const { b, f_m_k, E_0_05, G_05, f_c_0_d, f_t_d, f_m_y_d, k_c_rafter, l_rafter, l_lower } = resistances;
  /** Utilisation by 1 kN of compression */
  const w_N: Factor = 1e3 / (b * size * f_c_0_d);
  /** Utilisation by 1 kN, in buckling in plane */
  const w_y: Factor = w_N / k_c_y;
  /** The same out of plane */
  const w_z: Factor = w_N / k_c_rafter;
  /** Utilisation by 1 kN of tension */
  const w_T: Factor = 1e3 / (b * size * f_t_d);
  /** Utilisation by 1 kNm */
  const w_M: Factor = 6e6 / (b * size ** 2 * f_m_y_d);
  /** The same, with k_m */
  const w_m: Factor = 0.7 * w_M;
  /** The same, at the sawn edge */
  const w_edge: Factor = w_M / resistances.k_m_alpha;
  /** Relative slenderness in bending, squared, for 1 mm */
  const slim: Factor = (f_m_k * size) / (PI * sqrt(E_0_05 * G_05) * b * min(b, size));
  /** The same, with k_crit of the upper edge */
  const w_upper: Factor = w_M / searchingTipping({ square: slim * l_rafter });
  /** The same, with k_crit of the lower edge */
  const w_lower: Factor = w_M / searchingTipping({ square: slim * l_lower });
  return { w_N, w_y, w_z, w_T, w_M, w_m, w_edge, w_upper, w_lower };
}

/** In the order of the sheet's table. */
export function portalFindings(
  { cuts, haunch, rafter, leg }: PortalParts,
  /** Combinations */ sets: LoadSet[],
  resistances: PortalResistances,
  N_cr: KN,
) {
  const { b, h_knee, f_c_0_k, f_c_0_d, f_t_d, M_Rd, V_Rd, M_90_Rd, k_c_z, k_crit, k_crit_open } = resistances;
  const k_c_y = searchingBuckling({ square: (f_c_0_k * b * h_knee) / 1e3 / N_cr, beta_c: 0.1 });
  /** Utilisation by 1 kN, in buckling in plane */
  const w_y: Factor = 1e3 / (k_c_y * b * h_knee * f_c_0_d);
  /** The same out of plane */
  const w_z: Factor = (w_y * k_c_y) / k_c_z;
  /** Utilisation by 1 kN of tension */
  const w_T: Factor = 1e3 / (b * h_knee * f_t_d);
  /** Utilisation by 1 kN of shear */
  const w_V: Factor = 1 / V_Rd;
  /** Utilisation by 1 kNm */
  const w_M: Factor = 1 / M_Rd;
  /** The same, with k_m */
  const w_m: Factor = 0.7 * w_M;
  /** The same, with k_crit */
  const w_L: Factor = w_M / k_crit;
  /** The same under an opening moment */
  const w_open: Factor = w_M / k_crit_open;
  /** The same, in tension across the grain */
  const w_90: Factor = 1 / M_90_Rd;
  /** Outer leg: utilisation by 1 kN of compression */
  const w_leg_N: Factor = 1 / resistances.N_leg_Rd;
  /** Outer leg: utilisation by 1 kN of tension */
  const w_leg_T: Factor = 1 / resistances.T_leg_Rd;
  /** Outer leg: utilisation by 1 kNm */
  const w_leg_M: Factor = 1 / resistances.M_leg_Rd;
  const weights = rafter.map((cut) => rafterWeights(cut, resistances, k_c_y));
  const slope = upTo(count(rafter)).map((k) => ({ ...unweighed(rowAt(rafter, k)), ...rowAt(weights, k) }));
  const curve = haunch.map((cut) => unweighed(cut));
  const post = leg.map((cut) => unweighed(cut));
  const pressed = { sense: 1, sign: 0 };
  const any = { sense: 0, sign: 0 };

  const framed = [
    /** Base: compression */ searched(
      curve.map((cut) => ({ ...cut, a_N: 1 })),
      sets,
      pressed,
    ),
    /** Base: shear */ searched(
      curve.map((cut) => ({ ...cut, a_V: 1 })),
      sets,
      any,
    ),
    /** Ridge: compression */ searched(
      slope.map((cut) => ({ ...cut, a_N: cut.w_N })),
      sets,
      pressed,
    ),
    /** Ridge: shear */ searched(
      slope.map((cut) => ({ ...cut, a_V: cut.w_N })),
      sets,
      any,
    ),
    /** Haunch */ searchedStrut(
      curve.map((cut) => ({ ...cut, w_y, w_z, w_M, w_m, w_L })),
      sets,
      0,
    ),
    /** Haunch, opening moment */ searched(
      curve.map((cut) => ({ ...cut, a_M: 1 })),
      sets,
      { sense: 0, sign: 1 },
    ),
    /** The same with shear */ searched(
      curve.map((cut) => ({ ...cut, a_V: w_V, a_M: w_90 })),
      sets,
      { sense: 0, sign: 1 },
    ),
    /** The same with compression */ worstFinding([
      searched(
        curve.map((cut) => ({ ...cut, a_N: w_z, b_M: w_open })),
        sets,
        { sense: 1, sign: 1 },
      ),
      searched(
        curve.map((cut) => ({ ...cut, b_M: w_open })),
        sets,
        { sense: 0, sign: 1 },
      ),
    ]),
    /** Rafter, sagging */ searchedStrut(
      slope.map((cut) => ({ ...cut, w_L: cut.w_upper })),
      sets,
      1,
    ),
    /** Rafter, hogging */ searchedStrut(
      slope.map((cut) => ({ ...cut, w_L: cut.w_lower })),
      sets,
      -1,
    ),
    /** Rafter, sawn edge */ worstFinding([
      searched(
        slope.map((cut) => ({ ...cut, a_N: cut.w_y, a_M: cut.w_edge })),
        sets,
        pressed,
      ),
      searched(
        slope.map((cut) => ({ ...cut, a_N: cut.w_T, a_M: cut.w_edge })),
        sets,
        { sense: -1, sign: 0 },
      ),
    ]),
    /** Haunch in tension */ searched(
      curve.map((cut) => ({ ...cut, a_N: w_T, a_M: w_open })),
      sets,
      { sense: -1, sign: 0 },
    ),
    /** Rafter in tension */ worstFinding([
      searched(
        slope.map((cut) => ({ ...cut, a_N: cut.w_T, a_M: cut.w_upper })),
        sets,
        { sense: -1, sign: 1 },
      ),
      searched(
        slope.map((cut) => ({ ...cut, a_N: cut.w_T, a_M: cut.w_lower })),
        sets,
        { sense: -1, sign: -1 },
      ),
    ]),
  ];
  const legged = [
    /** Outer leg */ searched(
      post.map((cut) => ({ ...cut, a_N: 1 })),
      sets,
      pressed,
    ),
    /** Outer leg, with wind */ worstFinding([
      searched(
        post.map((cut) => ({ ...cut, a_N: w_leg_N, a_M: w_leg_M })),
        sets,
        pressed,
      ),
      searched(
        post.map((cut) => ({ ...cut, a_N: w_leg_T, a_M: w_leg_M })),
        sets,
        { sense: -1, sign: 0 },
      ),
    ]),
  ];
  return [
    ...framed.map((finding) => forcesFound(finding, cuts, sets)),
    ...legged.map((finding) => forcesFound(finding, leg, sets)),
  ];
}
