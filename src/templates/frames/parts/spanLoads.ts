/** What the truss, the frame and the arch share where their forces come from their loads. */
import {
  coveringKMod, demand, gale, inFewRows, kDef, like, loadDuration, min, rated, roofDeflection, roofService,
  rounded, selfWeight, snowfall, stem, t, timberProperty, vocabulary, AreaLoad, Basis, BuildingBasis,
  ConsequenceClass, Continuity, Duration, Factor, Factored, Grade, Gust, Horizontal, KN, KNm, KNPerM, KNPerM2,
  KNPerM3, Maybe, Mm, MPa, OnGround, OrZero, Permanent, RoofService, Signed, Snow, SnowShape, Spacing,
  SpanActions, SpanRatio, SpanRatioOrNone, SunkSection, TimberInUse, Utilisation, Wind, WindPressure,
  WindZones, Within, Word, Wording,
} from "../../kit";

export const FORCES_FROM = vocabulary([
  ["given", "as entered, from a frame analysis", "entered", "annetut"],
  ["loads", "from the geometry and the characteristic loads", "from loads", "calculated", "kuormista"],
]);
export type ForcesFrom = Word<typeof FORCES_FROM>;

export type SpanSnow = Within<KNPerM2, 0, 15>;
export type LighterShare = Within<Factor, 0, 1>;
export type NetCoefficient = Within<Factor, -4, 4>;

export interface SpanLoads {
  /** @when forces is loads */ consequence_class: ConsequenceClass;
  /** Spacing of these structures @when forces is loads */ spacing: Spacing;
  /** Continuity of the purlins, on every load @when forces is loads */ k_cont: Continuity;
  /** Roof, along the slope; the timber's own weight is added @when forces is loads */ g_area: Permanent<AreaLoad>;
  /** @when forces is loads */ s_k: OnGround<SpanSnow>;
  /** @when forces is loads */ mu_1: SnowShape;
  /** Share of the drift on the lighter half @when forces is loads */ k_drift: LighterShare;
  /** Peak pressure of the wind @when forces is loads */ q_p: Gust<WindPressure>;
}

export const HALL_ROOF: SpanLoads = {
  consequence_class: "CC3",
  spacing: 7000,
  k_cont: 1.1,
  g_area: 0.6,
  s_k: 1.5,
  mu_1: 0.8,
  k_drift: 0.5,
  q_p: 0.6,
};

export interface SpanRoof extends SpanLoads {
  /** Shape coefficient of the drift */ mu_drift: Factor;
  /** Cases of wind */ zones: WindZones[];
}

export interface SpanLimits {
  /** Instantaneous deflection: span over limit; 0 for none, as in a Finnish roof @when forces is loads */ limit_inst: SpanRatioOrNone;
  /** @when forces is loads */ limit_fin: SpanRatio;
}

export const SPAN_LIMITS: SpanLimits = {
  limit_inst: like<Basis>("basis") === "FI-2007" || stem(like<Basis>("basis")) === "EN" ? 300 : 0,
  limit_fin: 200,
};

export interface SpanDesign extends TimberInUse, SpanLimits {}

/** The line loads, and the factors that combine them. */
export function spanActions(roof: SpanRoof, { grade, service_class, basis }: SpanDesign) {
  /** Load width, with the purlins' continuity */
  const b_load: Mm = roof.k_cont * roof.spacing;
  /** Roof, along the slope */
  const g_roof: OrZero<KNPerM> = (roof.g_area * b_load) / 1e3;
  /** Even snow @clause EN 1991-1-3 (5.1) */
  const q_even: OrZero<KNPerM> = (roof.mu_1 * roof.s_k * b_load) / 1e3;
  /** Drifted snow @clause EN 1991-1-3 5.3 */
  const q_drift: OrZero<KNPerM> = (roof.mu_drift * roof.s_k * b_load) / 1e3;
  /** Drifted snow on the lighter half */
  const q_light: OrZero<KNPerM> = roof.k_drift * q_drift;
  /** Wind for a coefficient of 1 @clause EN 1991-1-4 (5.1) */
  const q_w: OrZero<KNPerM> = (roof.q_p * b_load) / 1e3;
  /** Weight of the timber */
  const unit_weight: KNPerM3 = selfWeight(grade, 1000, 1000);
  /** Design basis of the loads. The sheet refuses that of bridges */
  const basis_loads: BuildingBasis = basis === "FI-BRIDGE" ? "FI" : basis;
  const design = { grade, service_class, consequence_class: roof.consequence_class, basis: basis_loads };
  const situation = inFewRows(design);
  const { S, W } = rated({ /** Snow */ S: snowfall("adds"), /** Wind */ W: gale("adds") }, design);
  const k_def = kDef(grade, service_class);
  const actions = { q_even, q_drift, q_light, q_w, zones: roof.zones, S, W, situation };
  return { g_roof, unit_weight, actions, k_def, creep: roofService(S, W, k_def, basis_loads) };
}

/** The moduli of an analysis. */
export function spanModuli(grade: Grade, E_0_05: MPa, G_05: MPa) {
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");
  const G_mean: MPa = timberProperty(grade, "G_mean");
  /** The 5 % moduli over the mean ones */
  const k_05: Factor = min(E_0_05 / E_0_mean, G_05 / G_mean);
  return { E_0_mean, G_mean, k_05 };
}

export interface FoundForces {
  /** Compression; tension is negative */ N_Ed: Signed<KN>;
  /** Shear */ V_Ed: KN;
  /** Sagging moment */ M_Ed: Signed<KNm>;
  /** Modification factor of the combination */ k_mod_Ed: Factor;
}

/**
 * The forces that use the timber as much under the sheet's k_mod.
 * @clause 3.1.3(2)
 */
export function equivalentForces({ N_Ed, V_Ed, M_Ed, k_mod_Ed }: FoundForces, k_mod: Factor) {
  /** Compression, at the sheet's k_mod */
  const N_ef: Signed<KN> = (N_Ed * k_mod) / k_mod_Ed;
  /** Shear, at the sheet's k_mod */
  const V_ef: OrZero<KN> = (V_Ed * k_mod) / k_mod_Ed;
  /** Moment, at the sheet's k_mod */
  const M_ef: Signed<KNm> = (M_Ed * k_mod) / k_mod_Ed;
  return { N_Ed, V_Ed, M_Ed, k_mod_Ed, N_ef, V_ef, M_ef };
}

export interface FoundReaction {
  /** Largest */ most: KN;
  /** Least */ least: KN;
  /** Permanent */ G: KN;
  /** Snow */ S: KN;
  /** Wind, largest */ W_max: KN;
  /** Wind, least */ W_min: KN;
}

/** The forces at one support. */
export function spanReactions(R: FoundReaction, H: FoundReaction, { S, W, situation }: SpanActions) {
  /** Modification factor with wind */
  const k_mod_W: Factor = W.k_mod;
  const k_mod_R = coveringKMod(R.most, R.G, S.k_mod, situation);
  const k_mod_H = coveringKMod(H.most, H.G, S.k_mod, situation);
  /** Largest design reaction @lasts k_mod_R */
  const R_max_d: Factored<Signed<KN>> = R.most;
  /** Least design reaction; negative lifts @lasts k_mod_W */
  const R_min_d: Factored<Signed<KN>> = R.least;
  /** Largest design thrust on the support, outwards @lasts k_mod_H */
  const H_max_d: Factored<Signed<KN>> = H.most;
  /** Least design thrust; negative pulls inwards @lasts k_mod_W */
  const H_min_d: Factored<Signed<KN>> = H.least;
  /** Reaction: permanent, characteristic */
  const R_G: Permanent<Signed<KN>> = R.G;
  /** Reaction: snow, characteristic */
  const R_S: Snow<Signed<KN>> = R.S;
  /** Reaction: wind, largest characteristic */
  const R_W_max: Wind<Signed<KN>> = R.W_max;
  /** Reaction: wind, least characteristic */
  const R_W_min: Wind<Signed<KN>> = R.W_min;
  /** Thrust: permanent, characteristic */
  const H_G: Horizontal<Permanent<Signed<KN>>> = H.G;
  /** Thrust: snow, characteristic */
  const H_S: Horizontal<Snow<Signed<KN>>> = H.S;
  /** Thrust: wind, largest characteristic */
  const H_W_max: Horizontal<Wind<Signed<KN>>> = H.W_max;
  /** Thrust: wind, least characteristic */
  const H_W_min: Horizontal<Wind<Signed<KN>>> = H.W_min;
  return { R_max_d, R_min_d, H_max_d, H_min_d, R_G, R_S, R_W_max, R_W_min, H_G, H_S, H_W_max, H_W_min };
}

/** The deflections against their limits. */
export function spanDeflection(
  /** Instantaneous deflection */ w_inst: Mm,
  /** Final deflection */ w_fin: Mm,
  L: Mm,
  { limit_inst, limit_fin }: SpanDesign,
) {
  /** Instantaneous deflection @clause 7.2 */
  const u_w_inst: Maybe<Utilisation> = limit_inst > 0 ? (w_inst * limit_inst) / L : undefined;
  /** Final deflection @clause 7.2 */
  const u_w_fin: Utilisation = w_fin / (L / limit_fin);
  return { u_w_inst, u_w_fin };
}

/** A bridge has no factors to combine loads with. */
export function durationOfForces(
  /** Where the forces come from */ forces: ForcesFrom,
  load_duration: Duration,
  basis: Basis,
) {
  demand(
    forces === "given" || basis !== "FI-BRIDGE",
    { basis },
    "EN, FI or FI-2007 for forces from loads: FI-BRIDGE has no load factors",
  );
  /** Load-duration class of the strengths */
  const duration: Duration = forces === "loads" ? loadDuration("snow", basis) : load_duration;
  return { duration };
}

/** Deflection of a section, from those by action. */
export function sectionDeflection(section: SunkSection, creep: RoofService) {
  /** Deflection under the permanent load */
  const w_G: Signed<Mm> = section.w_G;
  /** Deflection under snow */
  const w_S: Signed<Mm> = section.w_S;
  /** Deflection under the wind's pressure */
  const w_W: Signed<Mm> = section.w_W;
  const { w_inst, w_fin } = roofDeflection({ w_G, w_S, w_W }, creep);
  const at: Wording = t`x = ${rounded(1e3 * section.x, 0)} mm: the worse of snow and wind leading`;
  return { w_inst, w_fin, at };
}
