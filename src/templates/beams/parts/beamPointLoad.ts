/** The imposed point load Q_k on a continuous beam: its size, its combinations and its checks. */
import {
  categoryPointLoad, combinationFactor, combinations, combined, divide, imposed, joined, kMod, loadDuration,
  max, rounded, rowsOf, sum, t, worst, BeamActions, Design, Factor, FurtherTimedLoad, KN, KNm, KNPerM2, Maybe,
  Metres, Mm, OrZero, Signed, Utilisation, Wording,
} from "../../kit";
import { Categories, EnteredLoad } from "./beamInputs";

export interface Crowd extends Pick<EnteredLoad, "shape"> {
  /** Start */ x_0: OrZero<Mm>;
  /** End */ x_1: OrZero<Mm>;
  /** Distributed load of category C or D */ q_crowd: Signed<KNPerM2>;
}

/** Rows add up where they overlap, so the sum is largest at the start of one of them. None relieves. */
export function crowdAtStart({ x_0: start }: Crowd, /** Loads */ rows: Crowd[]) {
  /** All loads of category C or D at its start */
  const q_together: Signed<KNPerM2> = sum(
    ...rows.map(({ shape, x_0, x_1, q_crowd }) =>
      shape !== "line" || (x_0 <= start && start < x_1) ? max(q_crowd, 0) : 0,
    ),
  );
  return { q_together };
}

/** The category whose point load is largest. A roof has that of maintenance. */
export function pointCategory(
  { first, second }: Categories,
  /** Loads */ loads: EnteredLoad[],
  /** Loads */ valued: Crowd[],
) {
  const crowds = valued.map((load) => crowdAtStart(load, valued));
  /** Heaviest distributed imposed load */
  const q_most: Signed<KNPerM2> = worst(crowds, ({ q_together }) => q_together);
  /** Category of the point load */
  const category_P: FurtherTimedLoad =
    first === "none"
      ? sum(...loads.map(({ kind }) => (kind === "snow" || kind === "heavy snow" ? 1 : 0))) > 0
        ? "H"
        : "none"
      : categoryPointLoad(second, q_most) > categoryPointLoad(first, q_most)
        ? second
        : first;
  const Q_category = categoryPointLoad(category_P, q_most);
  return { category_P, Q_category };
}

/**
 * It leads, it accompanies snow, and it stands in (6.10a). Maintenance is not combined with snow.
 * @clause EN 1990 6.4.3.2; EN 1991-1-1 3.3.2
 */
export function pointCombinations(
  /** Imposed point load */ Q_k: KN,
  /** Category of the point load */ category: FurtherTimedLoad,
  { S, strength, equilibrium }: BeamActions,
) {
  /** Combination factor of the point load */
  const psi_0_P: OrZero<Factor> = category === "none" ? 1 : combinationFactor(category, 0, strength.basis);
  const P = { ...imposed(category, "adds"), psi_0: psi_0_P };
  const rows = combinations({ /** Point load */ P, /** Snow */ S }, { ...strength, timed: false });
  return {
    combinations: rowsOf(rows).map((c) => ({ ...c, f_S: category === "H" ? 0 : c.f_S, P: c.f_P * Q_k })),
    P_equ: combined(combinations({ P }, equilibrium).P, { P: Q_k }),
  };
}

export interface PointHeld extends PointReactions {
  /** Bearing capacity, without k_mod */ R_c: KN;
  /** It is anchored: 1, or else 0 */ anchor: Factor;
}

export interface PointReactions {
  /** Largest design reaction @lasts k_mod_P */ R_P: OrZero<KN>;
  /** Force to anchor @lasts k_mod_P */ T_P: OrZero<KN>;
}

/** What the structure below takes under the point load. */
export function pointReactions(reactions: PointReactions) {
  return reactions;
}

export interface PointEffects {
  /** Moment */ M: OrZero<KNm>;
  /** Moment over k_crit */ M_crit: OrZero<KNm>;
  /** Largest sagging moment */ M_sag: OrZero<KNm>;
  /** Largest hogging moment */ M_hog: OrZero<KNm>;
  /** Place */ x_M: Metres;
  /** Shear */ V: OrZero<KN>;
  /** Place */ x_V: Metres;
}

/** The checks under the point load. */
export function beamUnderPointLoad(
  { M, M_crit, M_sag, M_hog, x_M, V, x_V }: PointEffects,
  /** Supports */ supports: PointHeld[],
  /** Moment resistance, without k_mod */ M_R: KNm,
  /** Shear resistance, without k_mod */ V_R: KN,
  /** Force to anchor */ F_loose: KN,
  { grade, service_class, basis }: Design,
) {
  /** Modification factor with the point load */
  const k_mod_P = kMod(grade, service_class, loadDuration("point load", basis));
  /** Design moment */
  const M_P_d: OrZero<KNm> = M;
  /** Lateral buckling factor there @clause (6.34) */
  const k_crit_P: Factor = divide(M_P_d, M_crit, 1);
  /** Design shear @clause 6.1.7(3) */
  const V_P_d: OrZero<KN> = V;
  /** Largest design reaction */
  const R_P_d: OrZero<KN> = max(...supports.map(({ R_P }) => R_P));
  /** Largest force to anchor */
  const T_P_d: OrZero<KN> = max(...supports.map(({ T_P }) => T_P));
  /** Largest sagging moment @lasts k_mod_P */
  const M_P_sag: OrZero<KNm> = M_sag;
  /** Largest hogging moment @lasts k_mod_P */
  const M_P_hog: OrZero<KNm> = M_hog;
  /** Bound of the shear, not reduced @lasts k_mod_P */
  const V_P_max: OrZero<KN> = max(V_P_d, R_P_d);
  /** Point load: bending @clause (6.11), (6.33) */
  const u_point_bending: Utilisation = M_P_d / (k_mod_P * k_crit_P * M_R);
  /** Point load: shear @clause (6.13) */
  const u_point_shear: Utilisation = V_P_d / (k_mod_P * V_R);
  /** Largest ratio of a reaction to its support's bearing capacity, without k_mod */
  const r_P: OrZero<Factor> = max(...supports.map(({ R_P, R_c }) => R_P / R_c));
  /** Design reaction at that support */
  const R_P_u: OrZero<KN> = max(...supports.map(({ R_P, R_c }) => (R_P / R_c > 0.9999 * r_P ? R_P : 0)));
  /** Its bearing capacity, without k_mod */
  const R_c_u: KN = divide(R_P_u, r_P, 1);
  /** Point load: at the support @clause (6.3) */
  const u_point_support: Utilisation = R_P_u / (k_mod_P * R_c_u);
  /** Point load: every support that lifts is anchored @clause EN 1990 6.4.2 */
  const ok_point_uplift: Maybe<boolean> =
    T_P_d > 0.3 && F_loose <= 0
      ? max(...supports.map(({ T_P, anchor }) => T_P * (1 - anchor))) <= 0.3
      : undefined;
  const at_point_bending: Wording = `x = ${rounded(rounded(1e3 * x_M, 3), 0)} mm`;
  const at_point_shear: Wording = `x = ${rounded(rounded(1e3 * x_V, 3), 0)} mm`;
  const at_point_support: Wording = joined(
    ...supports.map(({ R_P, R_c }, i) => (R_P / R_c > 0.9999 * r_P ? t`Support ${i + 1}. ` : "")),
  );
  const at_point_uplift: Wording = joined(
    ...supports.map(({ T_P }, i) => (T_P > 0 ? t`Support ${i + 1}: ${rounded(T_P, 3)} kN to anchor. ` : "")),
  );
  return { u_point_bending, u_point_shear, u_point_support, ok_point_uplift };
}
