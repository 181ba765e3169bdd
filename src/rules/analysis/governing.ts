/** For each check of a beam, the place and the combination that govern. */
import { count, firstWhere, max, maxOver, rounded, rowAt, significant, t, upTo } from "../kit";
import type { Action, KN, KNm, Metres, Ordinal, Signed, Factor, Wording } from "../kit";
import { extreme, type Combinations, type Effects } from "./combinations";
import type { Influence } from "./effects";
import type { BothWays, Measures } from "./envelopes";
import { shearPlace, unrelievedShears, type NearLoads, type Relief, type ShearSection } from "./nearLoads";
import { cutAt, deflectionsAt, momentsAt, type Found, type SolvedBeam } from "./stations";
import { reaches, worstCase, worstPlace, type Naming } from "./worst";

export interface Peaked {
  /** Segment */ s: Ordinal;
  /** Length */ L: Metres;
  M: BothWays;
  M_k: BothWays;
  V_k: BothWays;
  V_fi: BothWays;
  buckling: BothWays;
  buckling_fi: BothWays;
  u_inst: BothWays;
  u_fin: BothWays;
  u_net: BothWays;
}

/** Moments where they govern. */
export function momentsThere(place: Found, beam: SolvedBeam) {
  return { ...place, ...momentsAt(cutAt(place, beam), beam), s_1: place.s, s_2: place.s, N_1: 0, N_2: 0 };
}

/** Shears where they govern. */
export function shearsThere(place: ShearSection, beam: SolvedBeam, /** Loads */ reliefs: Relief[]) {
  return { ...place, ...unrelievedShears(place, beam, reliefs), s_1: place.s, s_2: place.s, N_1: 0, N_2: 0 };
}

/** Deflections where they govern. */
export function deflectionsThere(place: Found, beam: SolvedBeam) {
  const cut = cutAt(place, beam);
  return {
    ...place,
    ...deflectionsAt(cut, momentsAt(cut, beam), beam),
    s_1: place.s,
    s_2: place.s,
    N_1: 0,
    N_2: 0,
  };
}

export interface Described {
  /** Segment */ s: Ordinal;
  /** Place */ x: Metres;
  /** Combination */ combination: Wording;
  /** Direction */ sign: Signed<Factor>;
  /** What a negative direction is called */ negative: Wording;
}

/** Where the checks govern. */
export function placeText({ s, x, combination, sign, negative }: Described, /** Name */ titles: Wording[]) {
  /** Place and combination */
  const at: Wording = `${rowAt(titles, s)}, x = ${rounded(rounded(1e3 * x, 3), 0)} mm${sign < 0 ? negative : ""}: ${combination}`;
  return { at };
}

/** The parabolas find each place, and the effects are then worked out there. */
export function governingSections(
  /** Segments */ peaked: Peaked[],
  measures: Measures,
  beam: SolvedBeam,
  { strength, fire, instantaneous, final }: Combinations,
  naming: Naming,
  /** Name */ titles: Wording[],
  { reliefs, ends }: NearLoads,
) {
  const moment = peaked.map(({ s, L, M }) => ({ s, L, ...M }));
  const buckling = peaked.map(({ s, L, buckling }) => ({ s, L, ...buckling }));
  const [sagging, hogging, bending, top, bottom, burning, shear, shear_fi, inst, fin, net] = [
    /** Sagging moment */
    { side: 1, ratios: moment, panels: measures.M },
    /** Hogging moment */
    { side: -1, ratios: moment, panels: measures.M },
    /** Bending */
    { side: 0, ratios: peaked.map(({ s, L, M_k }) => ({ s, L, ...M_k })), panels: measures.M_k },
    /** Top edge */
    { side: 1, ratios: buckling, panels: measures.M_k },
    /** Bottom edge */
    { side: -1, ratios: buckling, panels: measures.M_k },
    /** Moment in a fire */
    {
      side: 0,
      ratios: peaked.map(({ s, L, buckling_fi }) => ({ s, L, ...buckling_fi })),
      panels: measures.M_fi,
    },
    /** Shear */
    { side: 0, ratios: peaked.map(({ s, L, V_k }) => ({ s, L, ...V_k })), panels: measures.V_k },
    /** Shear in a fire */
    { side: 0, ratios: peaked.map(({ s, L, V_fi }) => ({ s, L, ...V_fi })), panels: measures.V_fi },
    /** Instantaneous deflection */
    { side: 0, ratios: peaked.map(({ s, L, u_inst }) => ({ s, L, ...u_inst })), panels: measures.w_inst },
    /** Final deflection */
    { side: 0, ratios: peaked.map(({ s, L, u_fin }) => ({ s, L, ...u_fin })), panels: measures.w_fin },
    /** Net final deflection */
    { side: 0, ratios: peaked.map(({ s, L, u_net }) => ({ s, L, ...u_net })), panels: measures.w_net },
  ].map((search) => worstPlace(search));
  const moments = [
    /** Sagging moment */ sagging,
    /** Hogging moment */ hogging,
    /** Bending */ bending,
    /** Top edge */ top,
    /** Bottom edge */ bottom,
    /** Moment in a fire */ burning,
  ].map((place) => momentsThere(place, beam));
  /** Shear over k_mod */
  const V_found: KN = max(
    maxOver(peaked, ({ V_k }) => V_k.plus),
    maxOver(peaked, ({ V_k }) => V_k.minus),
  );
  const unrelievedPlace = shearPlace(shear, V_found, ends);
  const shears = [/** Shear */ unrelievedPlace, /** Shear in a fire */ { ...shear_fi, near: 0 }].map(
    (place) => shearsThere(place, beam, reliefs),
  );
  const deflections = [
    /** Instantaneous deflection */ inst,
    /** Final deflection */ fin,
    /** Net final deflection */ net,
  ].map((place) => deflectionsThere(place, beam));
  /** Sagging moment */
  const M_sag: KNm = significant(max(0, extreme(strength, rowAt(moments, 1), 1)));
  /** Hogging moment */
  const M_hog: KNm = significant(max(0, -extreme(strength, rowAt(moments, 2), -1)));
  const cases = [
    /** Bending */
    { ...rowAt(moments, 3), combinations: strength, negative: "" },
    /** Top edge */
    { ...rowAt(moments, 4), combinations: strength, negative: "" },
    /** Bottom edge */
    { ...rowAt(moments, 5), combinations: strength, negative: "" },
    /** Shear */
    { ...rowAt(shears, 1), combinations: strength, negative: "" },
    /** Moment in a fire */
    { ...rowAt(moments, 6), combinations: fire, negative: "" },
    /** Shear in a fire */
    { ...rowAt(shears, 2), combinations: fire, negative: "" },
    /** Instantaneous deflection */
    { ...rowAt(deflections, 1), combinations: instantaneous, negative: t`, upwards` },
    /** Final deflection */
    { ...rowAt(deflections, 2), combinations: final, negative: t`, upwards` },
    /** Net final deflection */
    { ...rowAt(deflections, 3), combinations: final, negative: t`, upwards` },
  ];
  const worst = cases.map((at) => worstCase(at, naming));
  const found = upTo(count(cases)).map((i) => ({
    s: rowAt(cases, i).s,
    x: rowAt(cases, i).x,
    sign: rowAt(cases, i).sign,
    negative: rowAt(cases, i).negative,
    ...rowAt(worst, i),
  }));
  const texts = found.map((place) => placeText(place, titles));
  return {
    M_sag,
    M_hog,
    sections: upTo(count(cases)).map((i) => ({ ...rowAt(found, i), ...rowAt(texts, i) })),
  };
}

export interface Reacting extends Effects, Influence {
  /** Share of the segment after the support */ N_1: Action;
  /** Share of the segment after the support */ N_2: Action;
  /** Least design reaction */ R_min: KN;
  /** Least reaction in equilibrium */ R_equ: KN;
  /** Force to anchor */ F_anchor: KN;
  /** It is anchored: 1, or else 0 */ anchor: Factor;
}

/** Bearing at every support, and uplift at the one that lifts most. A support that is not anchored comes before any that is. */
export function governingReactions(
  /** Supports */ supports: Reacting[],
  { strength, equilibrium }: Combinations,
  naming: Naming,
) {
  /** Bearing */
  const bearings = supports
    .map((support) => ({ ...support, sign: 1, combinations: strength }))
    .map((at) => worstCase(at, naming));
  /** Force to anchor */
  const F_loose: KN = maxOver(supports, ({ F_anchor, anchor }) => F_anchor * (1 - anchor));
  /** Force to anchor */
  const F_most: KN = F_loose > 0 ? F_loose : maxOver(supports, ({ F_anchor }) => F_anchor);
  const lifted = firstWhere(supports, ({ F_anchor, anchor }) =>
    reaches({ value: F_loose > 0 ? F_anchor * (1 - anchor) : F_anchor, most: F_most }),
  );
  const [strong, steady] = [
    /** Strength */
    { ...lifted, sign: -1, combinations: strength },
    /** Equilibrium */
    { ...lifted, G: 0, sign: -1, combinations: equilibrium },
  ].map((at) => worstCase(at, naming));
  const { f_sup, f_inf } = rowAt(equilibrium, 1);
  /** Combination */
  const combination: Wording =
    lifted.R_equ < lifted.R_min - 1e-7
      ? `EQU: ${rounded(f_inf, 3)}…${rounded(f_sup, 3)}·${t`permanent`}${steady.variable}`
      : strong.combination;
  /** Place and combination */
  const uplift: Wording =
    F_most > 0
      ? t`Support ${lifted.s_1}, ${rounded(F_most, 3)} kN to anchor: ${combination}`
      : t`No support lifts`;
  return { bearings, F_loose, uplift };
}
