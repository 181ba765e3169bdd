/**
 * The loads of a truss, a frame or an arch, and their combinations. The structure is symmetric, so one half is analysed, with the
 * drift and the wind on either side. Every effect is a sum of those of eight unit loads.
 */
import { count, flat, maxOver, rowAt, significant, upTo } from "../../kit";
import type { Action, Factor, KN, KNPerM, Ordinal } from "../../kit";

export interface Influences {
  /** Under the permanent load */ G: Action;
  /** Under 1 kN/m of even snow */ S: Action;
  /** Under 1 kN/m of drift on this half */ D_n: Action;
  /** The same on the other half */ D_f: Action;
  /** Under 1 kN/m of wind on this half's outer zone */ A_n: Action;
  /** The same on its inner zone */ B_n: Action;
  /** The same on the other half's inner zone */ B_f: Action;
  /** The same on its outer zone */ A_f: Action;
}

export interface SnowSet {
  /** Even snow */ q_S: KNPerM;
  /** Drift on this half */ q_Dn: KNPerM;
  /** Drift on the other half */ q_Df: KNPerM;
}

export interface WindSet {
  /** Wind on this half's outer zone */ q_An: KNPerM;
  /** Wind on its inner zone */ q_Bn: KNPerM;
  /** Wind on the other half's inner zone */ q_Bf: KNPerM;
  /** Wind on its outer zone */ q_Af: KNPerM;
}

export interface Mixture {
  /** Factor on the permanent load */ f_G: Factor;
  /** Factor on snow */ f_S: Factor;
  /** Factor on wind */ f_W: Factor;
  /** Case of snow */ i_S: Ordinal;
  /** Case of wind */ i_W: Ordinal;
  k_mod: Factor;
}

export interface NumberedMixture extends Mixture {
  /** Combination */ n: Ordinal;
}

export interface LoadSet extends NumberedMixture, SnowSet, WindSet {
  /** Modification factor of snow, over this one */ k_ref: Factor;
}

export interface LoadSets {
  /** Combinations */ sets: LoadSet[];
  /** Cases of snow */ snows: SnowSet[];
  /** Cases of wind */ winds: WindSet[];
}

export interface WindZones {
  /** Windward, outer */ c_A: Factor;
  /** Windward, inner */ c_B: Factor;
  /** Leeward, inner */ c_C: Factor;
  /** Leeward, outer */ c_D: Factor;
}

export interface SpanActions {
  /** Even snow */ q_even: KNPerM;
  /** Drifted snow */ q_drift: KNPerM;
  /** Drifted snow on the lighter half */ q_light: KNPerM;
  /** Wind for a coefficient of 1 */ q_w: KNPerM;
  /** Cases of wind */ zones: WindZones[];
  /** Factor on the permanent load alone */ f_G_alone: Factor;
  /** Factor on the permanent load beside variable ones */ f_G_sup: Factor;
  /** Factor on a favourable permanent load */ f_G_inf: Factor;
  /** Factor on a leading load */ f_lead: Factor;
  /** Factor on a wind that lifts */ f_lift: Factor;
  /** Combination factor of snow, where wind leads */ psi_0_S: Factor;
  /** Combination factor of wind, where snow leads */ psi_0_W: Factor;
  /** Modification factor of the permanent load */ k_mod_G: Factor;
  /** Modification factor of snow */ k_mod_S: Factor;
  /** Modification factor with wind */ k_mod_W: Factor;
}

/**
 * Effect of snow.
 * @symbol E_S
 */
export function underSnow({ q_S, q_Dn, q_Df }: SnowSet, e: Influences): Action {
  return q_S * e.S + q_Dn * e.D_n + q_Df * e.D_f;
}

/**
 * Effect of wind.
 * @symbol E_W
 */
export function underWind({ q_An, q_Bn, q_Bf, q_Af }: WindSet, e: Influences): Action {
  return q_An * e.A_n + q_Bn * e.B_n + q_Bf * e.B_f + q_Af * e.A_f;
}

/**
 * Design effect.
 * @symbol E_d
 */
export function underSet(set: LoadSet, e: Influences): Action {
  return set.f_G * e.G + underSnow(set, e) + underWind(set, e);
}

/** Cases of snow: even, and drifted on either half. */
export function snowSet({ q_S, q_Dn, q_Df }: SnowSet) {
  return { q_S, q_Dn, q_Df };
}

/** Cases of wind: from this side, and then from the other. */
export function windSet({ c_A, c_B, c_C, c_D }: WindZones, /** Wind for a coefficient of 1 */ q_w: KNPerM) {
  /** Wind on this half's outer zone */
  const q_An: KNPerM = c_A * q_w;
  /** Wind on its inner zone */
  const q_Bn: KNPerM = c_B * q_w;
  /** Wind on the other half's inner zone */
  const q_Bf: KNPerM = c_C * q_w;
  /** Wind on its outer zone */
  const q_Af: KNPerM = c_D * q_w;
  return { q_An, q_Bn, q_Bf, q_Af };
}

/**
 * Combinations.
 * @clause EN 1990 6.4.3.2
 */
export function loadSet(
  { n, f_G, f_S, f_W, i_S, i_W, k_mod }: NumberedMixture,
  /** Cases of snow */ snows: SnowSet[],
  /** Cases of wind */ winds: WindSet[],
  /** Modification factor of snow */ k_mod_S: Factor,
) {
  const snow = rowAt(snows, i_S);
  const wind = rowAt(winds, i_W);
  /** Modification factor of snow, over this one */
  const k_ref: Factor = k_mod_S / k_mod;
  /** Even snow */
  const q_S: KNPerM = f_S * snow.q_S;
  /** Drift on this half */
  const q_Dn: KNPerM = f_S * snow.q_Dn;
  /** Drift on the other half */
  const q_Df: KNPerM = f_S * snow.q_Df;
  /** Wind on this half's outer zone */
  const q_An: KNPerM = f_W * wind.q_An;
  /** Wind on its inner zone */
  const q_Bn: KNPerM = f_W * wind.q_Bn;
  /** Wind on the other half's inner zone */
  const q_Bf: KNPerM = f_W * wind.q_Bf;
  /** Wind on its outer zone */
  const q_Af: KNPerM = f_W * wind.q_Af;
  return { n, f_G, f_S, f_W, i_S, i_W, k_mod, k_ref, q_S, q_Dn, q_Df, q_An, q_Bn, q_Bf, q_Af };
}

/** The permanent load alone; and with it unfavourable or favourable, every case of snow and of wind alone, leading and accompanying. */
export function loadSetsOf(actions: SpanActions, /** Drifted snow on the lighter half */ lighter: KNPerM[]) {
  const { q_even, q_drift, q_w, zones, f_lead, psi_0_S, psi_0_W, k_mod_S, k_mod_W } = actions;
  const snows = [
    { q_S: q_even, q_Dn: 0, q_Df: 0 },
    ...flat(
      lighter.map((q_light) => [
        { q_S: 0, q_Dn: q_drift, q_Df: q_light },
        { q_S: 0, q_Dn: q_light, q_Df: q_drift },
      ]),
    ),
  ].map((snow) => snowSet(snow));
  const winds = [
    ...zones,
    ...zones.map(({ c_A, c_B, c_C, c_D }) => ({ c_A: c_D, c_B: c_C, c_C: c_B, c_D: c_A })),
  ].map((zone) => windSet(zone, q_w));
  /** Factor on snow, where wind leads */
  const f_S_0: Factor = psi_0_S * f_lead;
  /** Factor on wind, where snow leads */
  const f_W_0: Factor = psi_0_W * f_lead;
  const sides = [
    { f_G: actions.f_G_sup, f_W: f_lead },
    { f_G: actions.f_G_inf, f_W: actions.f_lift },
  ];
  const windy = flat(
    sides.map((side) => upTo(count(winds)).map((i_W) => ({ ...side, i_W, k_mod: k_mod_W }))),
  );
  const snowy = upTo(count(snows)).map((i_S) => [
    ...sides.map(({ f_G }) => ({ f_G, f_S: f_lead, f_W: 0, i_S, i_W: 1, k_mod: k_mod_S })),
    ...windy.map((wind) => ({ ...wind, f_S: f_lead, f_W: f_W_0, i_S })),
    ...windy.map((wind) => ({ ...wind, f_S: f_S_0, i_S })),
  ]);
  const undrifted = [
    { f_G: actions.f_G_alone, f_S: 0, f_W: 0, i_S: 1, i_W: 1, k_mod: actions.k_mod_G },
    ...windy.map((wind) => ({ ...wind, f_S: 0, i_S: 1 })),
    ...rowAt(snowy, 1),
  ];
  const mixtures = [...undrifted, ...flat(upTo(count(snows) - 1).map((i) => rowAt(snowy, i + 1)))];
  const sets = upTo(count(mixtures))
    .map((n) => ({ n, ...rowAt(mixtures, n) }))
    .map((mixture) => loadSet(mixture, snows, winds, k_mod_S));
  return {
    sets,
    snows,
    winds,
    even: upTo(count(undrifted)).map((n) => rowAt(sets, n)),
    drifted: upTo(count(sets) - count(undrifted)).map((n) => rowAt(sets, count(undrifted) + n)),
  };
}

/** A reaction: its design extremes, and the characteristic ones of each action. */
export function supportForce(e: Influences, { sets, snows, winds }: LoadSets) {
  /** Largest */
  const most: KN = significant(maxOver(sets, (set) => underSet(set, e)));
  /** Least */
  const least: KN = significant(-maxOver(sets, (set) => -underSet(set, e)));
  /** Permanent */
  const G: KN = significant(e.G);
  /** Snow */
  const S: KN = significant(maxOver(snows, (snow) => underSnow(snow, e)));
  /** Wind, largest */
  const W_max: KN = significant(maxOver(winds, (wind) => underWind(wind, e)));
  /** Wind, least */
  const W_min: KN = significant(-maxOver(winds, (wind) => -underWind(wind, e)));
  return { most, least, G, S, W_max, W_min };
}

/** From their values in that order. */
export function effectsFrom(/** Effects */ values: Action[]) {
  const [G, S, D_n, D_f, A_n, B_n, B_f, A_f] = values;
  return { G, S, D_n, D_f, A_n, B_n, B_f, A_f };
}
