import {
  acrossDepth, among, beamAnalysis, crackFactorUsed, demand, each, gammaM, kindOf, largest, max, min, rounded,
  rowAt, sizeFactorAsLaid, stem, sum, t, timberProperty, times, weightAsEntered, worst, zip, Answer,
  ChosenCrackFactor, Depth, Design, Factored, Imposed, KN, KNm, KNm2, KNPerM, KNPerM3, M2, Maybe, Mm,
  MmPerKNPerM, MPa, OrZero, Permanent, PointLoad, PointLoadFrom, Sizing, Some, Spacing, Utilisation, Width,
  Within, Wording,
} from "../kit";
import { beamActions } from "./parts/beamActions";
import { lineReactions, listedReactions, supportBearing, supportsOf, usedSection } from "./parts/beamChecks";
import { beamDeflections, segmentLimits, Limits } from "./parts/beamDeflection";
import { burntSection, BeamFire } from "./parts/beamFire";
import {
  loadValue, soundBeam, NO_LOAD, Cantilever, EnteredLoad, EnteredSpan, EnteredSupport,
} from "./parts/beamInputs";
import { beamUnderPointLoad, pointCategory, pointCombinations, pointReactions } from "./parts/beamPointLoad";
import {
  criticalLength, momentShape, segmentBuckling, segmentsOf, FREE_EDGES, EdgeRestraints,
} from "./parts/beamSegments";
import { continuousFloor, FloorBuild } from "./parts/continuousFloor";
import { beamDiagrams, beamSketch } from "./sketch/beam";

/**
 * Beam on two to six supports.
 * @sheet beam
 * @section {b} × {h} {grade}
 * @source EN 1995-1-1, with EN 1990 and EN 1991-1-1
 * @assumes The supports are rigid, and keep the beam from twisting. Shear deformation counts. Rows of one kind are one action,
 * and so are both kinds of snow. Imposed loads are patterned by span and cantilever; snow and wind act as entered.
 * @assumes The effective length is k_l times the segment's, or that between restraints, plus 2·h; k_l is 0.9 for one span under
 * uniform loads, and else 1. Loads on the top edge within h of a bearing neither cause shear there nor relieve it (6.1.7(3)), but over no more than a quarter
 * of a span at each end, or half of a cantilever. A floor vibrates as its longest span would if simply supported, by bending
 * alone, and is lengthened for the cantilevers; a permanent load that is not uniform counts as a heavier one that is.
 * @assumes The imposed point load Q_k is short-term, stands anywhere on this beam alone, and acts in place of the distributed imposed loads. Unless you enter your own, it is
 * what EN 1991-1-1 recommends: A 2, B 4.5, C and D 4 (7 from 5 kN/m²), E 7, F 20, G 90 and H 1 kN. Your annex may have less.
 * @assumes A beam with snow and no imposed load is a roof, and takes the point load of category H, without snow. Any other point load acts with snow, but not with wind. Its uplift of up to 0.3 kN is left to the nominal fixing.
 * @assumes LVL that is wider than deep lies flat, and takes its flat strengths.
 * @omits Vibration and fire, unless asked for; the anchors and the supports; what a girder under the beam adds to its deflection and vibration; bearing under point loads; notches and holes;
 * axial force, torsion and bending about the weak axis; snow on a part of the beam, unless so entered.
 * @support *: R_G_* R_Q1_max_*|R_Q1_min_* R_Q2_max_*|R_Q2_min_* R_snow_* R_wind_*|R_wind2_*; g_line_* q_line_* s_line_*
 * @passes R_max_* F_anchor_* g_own w_unit M_sag_d M_hog_d V_max_d
 * @prints f_m_k f_v_k f_c_90_k gamma_M k_h k_cr_ef g_own M_R V_R k_def l_crit d_ef b_fi h_fi M_R_fi V_R_fi
 * @prints R_G_* R_Q1_max_* R_Q1_min_* R_Q2_max_* R_Q2_min_* R_snow_* R_wind_* R_wind2_* R_max_* F_anchor_*
 * @prints Q_k_ef k_mod_P M_P_d V_P_d R_P_* T_P_*
 * @prints M_sag_d M_hog_d V_max_d w_inst w_fin L_floor g_deck m_ef f_1 w_floor v v_lim f_1_FI delta delta_lim w_tip_1
 */
export function beam(
  // # Basis
  design: Design = { basis: "FI", grade: "GL30c", service_class: 1, consequence_class: "CC2" },
  /** Crack factor: 1 where your annex allows it */
  k_cr: ChosenCrackFactor = 0.67,
  // # Beam
  b: Width = 90,
  h: Depth = 360,
  /** Weight of the timber */
  unit_weight: Within<KNPerM3, 0, 15> = 5,
  /** Cantilever on the left; 0 is none */
  L_left: Cantilever = 0,
  /** Span @absent 0 */
  spans: EnteredSpan[] = [{ L: 6000 }, ...times(4, { L: 0 })],
  /** Cantilever on the right; 0 is none */
  L_right: Cantilever = 0,
  // # Supports and restraints
  /** Support */
  supports: EnteredSupport[] = times(6, { l_support: 100, anchored: "no" }),
  restraints: EdgeRestraints = FREE_EDGES,
  // # Loads: characteristic, positive downwards
  /** Load width, or spacing of the beams @is spacing */
  spacing: Spacing = 900,
  /** The loads act on the top edge */
  top_loaded: Answer = "yes",
  /** Load @absent none */
  loads: EnteredLoad[] = [
    { ...NO_LOAD, kind: "permanent", q: 0.45 },
    { ...NO_LOAD, kind: "A", q: 1.8 },
    ...times(10, NO_LOAD),
  ],
  // # Deflection
  limits: Limits = {
    limit_inst:
      stem(design.basis) === "EN" ||
      worst(loads, ({ kind }) => (among(kind, "A", "B", "C", "D", "E", "F", "G") ? 1 : 0)) > 0
        ? 400
        : 0,
    limit_fin: 200,
    limit_net: 300,
    w_c: 0,
    w_tip: max(1, min(10, worst(spans, ({ L }) => L) / 400)),
  },
  // # Floor
  build: FloorBuild = {
    floor: "no",
    b_floor: 6000,
    l_room: 6000,
    t_deck: 45,
    E_deck: 11000,
    m_floor: 5,
    zeta: 0.01,
    a_limit: 1,
    b_limit: 120,
    boards_spread: stem(design.basis) === "EN" ? "no" : "yes",
  },
  // # Fire
  burning: BeamFire = { fire: "no", t_fire: 60, sides: 3, held_in_fire: "no", imposed_in_fire: "psi_2" },
  // # Imposed point load
  /** Imposed point load, on this beam alone and in place of the distributed one */
  point_load: PointLoadFrom = "category",
  /** Its characteristic value @when point_load is own */ Q_point: Imposed<PointLoad> = 2,
) {
  const { grade, service_class, basis } = design;
  const [{ w_c }, { fire }, [{ L: L_1 }, { L: L_2 }]] = [limits, burning, spans];
  const extent = { L_left, spans, L_right };
  const { n_spans, categories } = soundBeam(extent, supports, loads);
  demand(
    w_c === 0 || L_left + L_2 + L_right === 0,
    { w_c },
    "0, unless the beam is one span without cantilevers",
  );

  // # Material and section
  const f_m_k: MPa = timberProperty(grade, "f_m_k");
  const { f_v_k, f_c_90_k, G_mean } = acrossDepth(grade, { b, h });
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");

  const gamma_M = gammaM(grade, basis);
  const k_h = sizeFactorAsLaid(grade, b, h);
  const k_cr_ef = crackFactorUsed(k_cr, grade, service_class, basis, h);
  const g_own: Permanent<KNPerM> = weightAsEntered(unit_weight, grade, b, h);
  /** Moment resistance, without k_mod @clause (6.11) */
  const M_R: KNm = (k_h * f_m_k * b * h ** 2) / (6 * gamma_M) / 1e6;
  /** Shear resistance, without k_mod @clause (6.13) */
  const V_R: KN = (k_cr_ef * f_v_k * b * h) / (1.5 * gamma_M) / 1e3;
  /** Bending stiffness */
  const EI: KNm2 = (E_0_mean * b * h ** 3) / 12 / 1e9;
  /** Bending over shear stiffness */
  const EI_GA: M2 = EI / ((5 / 6) * G_mean * b * (h / 1e3));

  // # Actions
  const actions = beamActions(categories, loads, burning.imposed_in_fire, design, { b, h });

  // # Imposed point load
  const valued = loads.map((load) => loadValue(load, spacing));
  const { category_P, Q_category } = pointCategory(categories, loads, valued);
  /** Imposed point load used */
  const Q_k_ef: Imposed<OrZero<KN>> = point_load === "none" ? 0 : point_load === "own" ? Q_point : Q_category;
  const pointLoading = pointCombinations(Q_k_ef, category_P, actions);

  // # Precamber
  const kind_timber = kindOf(grade);
  /** The precambered beam is of glulam */
  const ok_precamber: Maybe<boolean> = w_c > 0 ? kind_timber === "glulam" : undefined;
  /** Precamber that counts */
  const w_c_ef: OrZero<Mm> = kind_timber === "glulam" ? w_c : 0;

  // # Lateral buckling
  const segments = segmentsOf(extent, supports, n_spans);
  const edges = { ...restraints, ...momentShape(L_left + L_2 + L_right, loads) };
  const slender = criticalLength(grade, { b, h }, f_m_k);
  /** @keys left 1 2 3 4 5 right */
  const buckled = segments.map((segment): Some<typeof segmentBuckling> =>
    segment.L > 0 ? segmentBuckling(segment, edges, slender) : {},
  );
  const buckling = buckled.map(({ k_top, k_bottom }, i) => ({
    s: i + 1,
    k_top: k_top ?? 1,
    k_bottom: k_bottom ?? 1,
  }));
  const allowed = segments.map((segment) => segmentLimits(segment, limits, h, top_loaded));

  // # Section in a fire
  const unburnt = { grade, b, h, f_m_k, f_v_k, k_h, k_cr_ef };
  const { M_R_fi, V_R_fi, buckling_fi } = burntSection(unburnt, burning, edges, segments);

  // # Forces, from the analysis
  const pieces = zip(segments, allowed, buckling, buckling_fi);
  const anchors = supports.map(({ anchored }) => ({ anchor: anchored === "yes" ? 1 : 0 }));
  const named = { category_1: categories.first, category_2: categories.second };
  const data = { EI, r: EI_GA, n_spans, h, spacing, g_own, w_c: w_c_ef, ...named };
  const found = beamAnalysis(pieces, anchors, loads, actions, data, pointLoading);
  /** Largest sagging moment @lasts k_mod_m k_mod_top @covers M_P_sag */
  const M_sag_d: Factored<OrZero<KNm>> = found.M_sag;
  /** Largest hogging moment @lasts k_mod_m k_mod_bottom @covers M_P_hog */
  const M_hog_d: Factored<OrZero<KNm>> = found.M_hog;
  /** Largest shear, not reduced @lasts k_mod_v k_mod_* @covers V_P_max */
  const V_max_d: Factored<OrZero<KN>> = found.V_max;

  // # Moments that govern: effects are positive where unfavourable
  const { bending, top, bottom, shear, bending_fi, shear_fi, inst, fin, net } = found.sections;
  const { k_top_fi, k_bottom_fi } = rowAt(pieces, bending_fi.s);
  const moments = {
    /** Bending */ m: { ...bending, counts: true, k_crit: 1, R: M_R },
    /** Top edge */ top: { ...top, counts: true, k_crit: rowAt(pieces, top.s).k_top, R: M_R },
    /** Bottom edge */ bottom: { ...bottom, counts: true, k_crit: rowAt(pieces, bottom.s).k_bottom, R: M_R },
    /** Fire */ m_fi: {
      ...bending_fi,
      counts: fire === "yes",
      k_crit: bending_fi.sign > 0 ? k_top_fi : k_bottom_fi,
      R: M_R_fi,
    },
  };
  /** @keys @unit kNm */
  const bent = each(moments, (section): Some<typeof usedSection> =>
    section.counts ? usedSection(section) : {},
  );

  // # Shears that govern
  const shears = {
    /** Shear */ v: { ...shear, counts: true, k_crit: 1, R: V_R },
    /** Fire */ v_fi: { ...shear_fi, counts: fire === "yes", k_crit: 1, R: V_R_fi },
  };
  /** @keys @unit kN */
  const sheared = each(shears, (section): Some<typeof usedSection> =>
    section.counts ? usedSection(section) : {},
  );

  // # Reactions: characteristic, and then design values; negative lifts
  const bearers = supportsOf(found.supports, segments, supports, n_spans);
  /** @keys 1 2 3 4 5 6 */
  const R_listed = bearers.map((support) => (support.there ? listedReactions(support, actions) : {}));

  // # Reactions of like beams side by side, on a metre of support
  /** @keys 1 2 3 4 5 6 */
  const R_spread = bearers.map((support) => (support.there ? lineReactions(support, spacing) : {}));

  // # Bearing
  const timber = { grade, b, h, f_c_90_k, gamma_M, top_loaded };
  /** @keys 1 2 3 4 5 6 */
  const bearings = bearers.map((support): Some<typeof supportBearing> =>
    support.there ? supportBearing(support, timber) : {},
  );
  const borne = zip(
    bearers,
    bearings.map(({ u, R_c }) => ({ u: u ?? 0, R_c: R_c ?? 1 })),
  );
  const pressed = largest(
    borne.map(({ i, u, combination }) => ({ i, u, combination })),
    ({ u }) => rounded(u, 9),
  );

  // # Under the imposed point load
  const pointed = zip(borne, anchors, found.moving.supports);
  /** @keys 1 2 3 4 5 6 */
  const R_pointed = pointed.map((support) => (Q_k_ef > 0 && support.there ? pointReactions(support) : {}));
  const pointChecks =
    Q_k_ef > 0 ? beamUnderPointLoad(found.moving, pointed, M_R, V_R, found.F_loose, design) : {};

  // # Deflection
  const deflections = beamDeflections(zip(pieces, found.segments), limits.limit_inst);
  /** Deflection of a single span under a unit load @clause 2.2.3 */
  const w_unit: Maybe<MmPerKNPerM> =
    n_spans === 1 ? ((L_1 / 1e3) ** 2 * ((5 * (L_1 / 1e3) ** 2) / 48 + EI_GA) * 1e3) / (8 * EI) : undefined;

  // # Vibration
  const beams = { b, h, b_floor: build.b_floor, spacing, E_0_mean, G_mean };
  const vibration =
    build.floor === "yes"
      ? continuousFloor(zip(segments, found.segments), max(L_left, L_right), beams, g_own, build, basis)
      : {};

  // # Checks
  /** Bending @clause (6.11) */
  const u_bending: Utilisation = bent.m.u ?? 0;
  /** Lateral buckling of the top edge @clause (6.33) */
  const u_ltb_top: Maybe<Utilisation> = edges.restraint_top !== "continuous" ? (bent.top.u ?? 0) : undefined;
  /** Lateral buckling of the bottom edge @clause (6.33) */
  const u_ltb_bottom: Maybe<Utilisation> =
    edges.restraint_bottom !== "continuous" && M_hog_d > 0 ? (bent.bottom.u ?? 0) : undefined;
  /** Shear @clause (6.13) */
  const u_shear: Utilisation = sheared.v.u ?? 0;
  /** Bearing @clause (6.3) */
  const u_bearing: Utilisation = pressed.u;
  /** Bending and lateral buckling in the fire @clause EN 1995-1-2 4.2.2 */
  const u_bending_fi: Maybe<Utilisation> = fire === "yes" ? (bent.m_fi.u ?? 0) : undefined;
  /** Shear in the fire @clause EN 1995-1-2 4.2.2 */
  const u_shear_fi: Maybe<Utilisation> = fire === "yes" ? (sheared.v_fi.u ?? 0) : undefined;
  /** Every support that lifts is anchored @clause EN 1990 6.4.2 */
  const ok_uplift: boolean = found.F_loose <= 0;

  /** Every load has a value for its shape */
  const ok_loads: boolean = sum(...valued.map(({ misplaced }) => misplaced)) === 0;

  // # Where the checks govern
  const at_bending: Wording = bending.at;
  const at_ltb_top: Wording = top.at;
  const at_ltb_bottom: Wording = bottom.at;
  const at_shear: Wording = shear.at;
  const at_bearing: Wording = t`Support ${pressed.i}: ${pressed.combination}`;
  const at_w_inst: Wording = inst.at;
  const at_w_fin: Wording = fin.at;
  const at_w_net: Wording = net.at;
  const at_bending_fi: Wording = bending_fi.at;
  const at_shear_fi: Wording = shear_fi.at;
  const at_uplift: Wording =
    Q_k_ef > 0 && max(...pointed.map(({ T_P, F_anchor }) => T_P - max(0.3, F_anchor))) > 0
      ? t`${found.uplift}. See Q_k too`
      : found.uplift;

  const strength = { u_bending, u_ltb_top, u_ltb_bottom, u_shear, u_bearing, ...pointChecks };
  const service = { ...deflections, ok_uplift, ok_precamber, ...vibration };
  return { ...strength, ...service, u_bending_fi, u_shear_fi, ok_loads };
}

export const sizing: Sizing = {
  vary: { b: "width", h: "depth" },
  amount: ({ b, h, L_left, L_1, L_2, L_3, L_4, L_5, L_right }) =>
    (b * h * (L_left + L_1 + L_2 + L_3 + L_4 + L_5 + L_right)) / 1e9,
  unit: "m³",
};

export const sketch = beamSketch;

export const diagrams = beamDiagrams;
