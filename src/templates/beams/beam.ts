import type { ConsequenceClass } from "../../rules/actions/loads";
import { weightAsEntered } from "../../rules/actions/selfWeight";
import { beamAnalysis } from "../../rules/analysis/beam";
import type { BuildingBasis } from "../../rules/bases";
import type { FireTime } from "../../rules/fire/charring";
import type { EXPOSURE } from "../../rules/fire/reducedSection";
import {
  count,
  countedIf,
  demand,
  largest,
  like,
  max,
  min,
  rounded,
  rowAt,
  stem,
  sum,
  t,
  upTo,
  type KNPerM2,
  type OrNone,
  type Signed,
} from "../../rules/kit";
import type {
  Factor,
  KgPerM2,
  KN,
  KNm,
  KNm2,
  KNPerM3,
  M2,
  Maybe,
  Mm,
  MmPerKN,
  MmPerKNPerM,
  MPa,
} from "../../rules/kit";
import type { OrZero, Utilisation, Within, Word, Wording } from "../../rules/kit";
import type { ServiceClass } from "../../rules/materials/classes";
import { gammaM, kindOf } from "../../rules/materials/factors";
import type { Grade, Modulus } from "../../rules/materials/grades";
import { sizeFactorAsLaid } from "../../rules/materials/laidFlat";
import { timberProperty } from "../../rules/materials/strengths";
import type {
  Answer,
  ChosenCrackFactor,
  Depth,
  Spacing,
  Span,
  SpanRatio,
  SpanRatioOrNone,
  Width,
} from "../parts/inputs";
import { acrossDepth, crackFactorUsed } from "../parts/material";
import type { PointLoad, PointLoadFrom } from "../parts/pointLoad";
import type { Sizing } from "../parts/sizing";
import {
  actionFactors,
  leadingActions,
  partialFactors,
  snowOf,
  type FireShare,
  type KindOfAction,
} from "./parts/beamActions";
import {
  bentSection,
  lineReactions,
  listedReactions,
  shearedSection,
  supportBearing,
  supportsOf,
  type LineReactions,
  type Pressed,
  type Reactions,
  type Utilised,
} from "./parts/beamChecks";
import { burntSection, edgesInFire } from "./parts/beamFire";
import {
  loadValue,
  soundBeam,
  type Cantilever,
  type EnteredLoad,
  type EnteredSpan,
  type EnteredSupport,
} from "./parts/beamInputs";
import {
  beamUnderPointLoad,
  crowdAtStart,
  pointCategory,
  pointCombinations,
  pointReactions,
  type PointReactions,
} from "./parts/beamPointLoad";
import {
  criticalLength,
  momentShape,
  segmentBuckling,
  segmentsOf,
  type Buckled,
  type EdgeRestraint,
} from "./parts/beamSegments";
import { deflectionsOf, segmentDeflection, segmentLimits, type DeflectionUse } from "./parts/beamDeflection";
import { continuousFloor } from "./parts/continuousFloor";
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
 * @passes R_G_* R_Q1_max_* R_Q1_min_* R_Q2_max_* R_Q2_min_* R_snow_* R_wind_* R_wind2_* R_max_* F_anchor_*
 * @passes g_line_* q_line_* s_line_* g_own w_unit M_sag_d M_hog_d V_max_d
 * @prints f_m_k f_v_k f_c_90_k gamma_M k_h k_cr_ef g_own M_R V_R k_def l_crit d_ef b_fi h_fi M_R_fi V_R_fi
 * @prints R_G_* R_Q1_max_* R_Q1_min_* R_Q2_max_* R_Q2_min_* R_snow_* R_wind_* R_wind2_* R_max_* F_anchor_*
 * @prints Q_k_ef k_mod_P M_P_d V_P_d R_P_* T_P_*
 * @prints M_sag_d M_hog_d V_max_d w_inst w_fin L_floor g_deck m_ef f_1 w_floor v v_lim f_1_FI delta delta_lim w_tip_1
 */
export function beam(
  // # Basis
  basis: BuildingBasis = "FI",
  grade: Grade = "GL30c",
  service_class: ServiceClass = 1,
  consequence_class: ConsequenceClass = "CC2",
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
  spans: EnteredSpan[] = [{ L: 6000 }, { L: 0 }, { L: 0 }, { L: 0 }, { L: 0 }],
  /** Cantilever on the right; 0 is none */
  L_right: Cantilever = 0,
  /** Support */
  supports: EnteredSupport[] = [
    { l_support: 100, anchored: "no" },
    { l_support: 100, anchored: "no" },
    { l_support: 100, anchored: "no" },
    { l_support: 100, anchored: "no" },
    { l_support: 100, anchored: "no" },
    { l_support: 100, anchored: "no" },
  ],
  /** Restraint of the top edge */
  restraint_top: EdgeRestraint = "none",
  /** Distance between them @when restraint_top is spaced */
  a_top: Spacing = 2000,
  /** Restraint of the bottom edge */
  restraint_bottom: EdgeRestraint = "none",
  /** Distance between them @when restraint_bottom is spaced */
  a_bottom: Spacing = 2000,
  // # Loads: characteristic, positive downwards
  /** Load width, or spacing of the beams */
  spacing: Spacing = 900,
  /** The loads act on the top edge */
  top_loaded: Answer = "yes",
  /** Load @absent none */
  loads: EnteredLoad[] = [
    { kind: "permanent", shape: "uniform", q: 0.45, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "A", shape: "uniform", q: 1.8, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
    { kind: "none", shape: "uniform", q: 0, q_end: like("q"), q_area: 0, P: 0, from: 0, to: 0 },
  ],
  // # Deflection
  /** Instantaneous deflection: span over limit; 0 for none @default 400, but 0 under a Finnish basis where no load is of a category from A to G */
  limit_inst: SpanRatioOrNone = stem(basis) === "EN" ||
  sum(
    ...loads.map(({ kind }) =>
      kind === "none" ||
      kind === "permanent" ||
      kind === "snow" ||
      kind === "heavy snow" ||
      kind === "wind" ||
      kind === "wind 2" ||
      kind === "H"
        ? 0
        : 1,
    ),
  ) > 0
    ? 400
    : 0,
  limit_fin: SpanRatio = 200,
  /** Net final deflection: span over limit */
  limit_net: SpanRatio = 300,
  /** Precamber, of glulam */ w_c: OrNone<Within<Mm, 1, 1000>> = 0,
  /** Rise that a cantilever may always have */
  w_tip: OrNone<Within<Mm, 0.5, 100>> = max(1, min(10, max(...spans.map(({ L }) => L)) / 400)),
  // # Floor
  /** Check the vibration of a floor */
  floor: Answer = "no",
  /** @when floor is yes */
  b_floor: Span = 6000,
  /** Largest dimension of the room; one below 6 m eases the Finnish limit @when floor is yes */ l_room: Span = 6000,
  /** Thickness of the boards @when floor is yes */
  t_deck: Within<Mm, 5, 300> = 45,
  /** Modulus of elasticity of the boards @when floor is yes */
  E_deck: Modulus = 11000,
  /** Mass of the floor, if more than its permanent load @when floor is yes */
  m_floor: Within<KgPerM2, 5, 2000> = 5,
  /** @when floor is yes */
  zeta: Within<Factor, 0.001, 0.1> = 0.01,
  /** Limit a of the deflection under 1 kN @when floor is yes */
  a_limit: Within<MmPerKN, 0.1, 4> = 1,
  /** @when floor is yes */
  b_limit: Within<Factor, 50, 150> = 120,
  /** Count on the boards to spread 1 kN, and skip the check of one beam alone @when floor is yes */
  boards_spread: Answer = stem(basis) === "EN" ? "no" : "yes",
  // # Fire
  /** Check the beam in a fire */
  fire: Answer = "no",
  /** Required time of resistance @when fire is yes */
  t_fire: FireTime = 60,
  /** Sides that burn @when fire is yes */
  sides: Word<typeof EXPOSURE> = 3,
  /** The restraints last through it @when fire is yes */
  held_in_fire: Answer = "no",
  /** Value of a leading imposed load @when fire is yes */
  imposed_in_fire: FireShare = "psi_2",
  // # Imposed point load
  /** Imposed point load, on this beam alone and in place of the distributed one */
  point_load: PointLoadFrom = "category",
  /** Its characteristic value @when point_load is own */ Q_point: PointLoad = 2,
) {
  const { n_spans, first, second } = soundBeam({ L_left, spans, L_right }, supports, loads);
  demand(
    w_c === 0 || L_left + rowAt(spans, 2).L + L_right === 0,
    { w_c },
    "0, unless the beam is one span without cantilevers",
  );

  // # Material and section
  const design = { grade, service_class, consequence_class, basis };
  const f_m_k: MPa = timberProperty(grade, "f_m_k");
  const { f_v_k, f_c_90_k, G_mean } = acrossDepth(grade, { b, h });
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");

  const gamma_M = gammaM(grade, basis);
  const k_h = sizeFactorAsLaid(grade, b, h);
  const k_cr_ef = crackFactorUsed(k_cr, grade, service_class, basis, h);
  const g_own = weightAsEntered(unit_weight, grade, b, h);
  /** Moment resistance, without k_mod @clause (6.11) */
  const M_R: KNm = (k_h * f_m_k * b * h ** 2) / (6 * gamma_M) / 1e6;
  /** Shear resistance, without k_mod @clause (6.13) */
  const V_R: KN = (k_cr_ef * f_v_k * b * h) / (1.5 * gamma_M) / 1e3;
  /** Bending stiffness */
  const EI: KNm2 = (E_0_mean * b * h ** 3) / 12 / 1e9;
  /** Bending over shear stiffness */
  const EI_GA: M2 = EI / ((5 / 6) * G_mean * b * (h / 1e3));

  // # Actions
  const factors = partialFactors(design, { b, h });
  const { snow } = snowOf(loads);
  const kinds: KindOfAction[] = [
    /** First imposed */ { load: first, share: imposed_in_fire },
    /** Second imposed */ { load: second, share: imposed_in_fire },
    /** Snow */ { load: snow, share: "psi_1" },
    /** Wind */ { load: "wind", share: "psi_1" },
  ];
  /** @keys Q1 Q2 snow wind */
  const acting = kinds.map((kind) => actionFactors(kind, design));
  const variable = leadingActions(acting, design);

  // # Imposed point load
  const valued = loads.map((load) => loadValue(load, spacing));
  const crowds = valued.map((load) => crowdAtStart(load, valued));
  /** Heaviest distributed imposed load */
  const q_most: Signed<KNPerM2> = max(...crowds.map(({ q_together }) => q_together));
  const { category_P, Q_category } = pointCategory({ first, second, loads, q_most });
  /** Imposed point load used */
  const Q_k_ef: OrZero<KN> = point_load === "none" ? 0 : point_load === "own" ? Q_point : Q_category;
  const pointLoading = pointCombinations(Q_k_ef, category_P, factors, basis);

  // # Precamber
  const kind_timber = kindOf(grade);
  /** The precambered beam is of glulam */
  const ok_precamber: Maybe<boolean> = w_c > 0 ? kind_timber === "glulam" : undefined;
  /** Precamber that counts */
  const w_c_ef: OrZero<Mm> = kind_timber === "glulam" ? w_c : 0;

  // # Lateral buckling
  const segments = segmentsOf({ L_left, spans, L_right }, supports, n_spans);
  const { k_l } = momentShape(L_left + rowAt(spans, 2).L + L_right, loads);
  const edges = { restraint_top, a_top, restraint_bottom, a_bottom, k_l };
  const slenderness = criticalLength(grade, { b, h }, f_m_k);
  /** @keys left 1 2 3 4 5 right */
  const buckling = segments.map((segment): Partial<Buckled> =>
    segment.L > 0 ? segmentBuckling(segment, edges, slenderness) : {},
  );
  const limits = { limit_inst, limit_fin, limit_net, w_tip };
  const allowed = segments.map((segment) => segmentLimits(segment, limits, h, top_loaded));

  // # Section in a fire
  const burnt = burntSection({ grade, b, h, f_m_k, f_v_k, k_h, k_cr_ef }, fire, t_fire, sides);
  const edges_fi = edgesInFire(edges, held_in_fire);
  const buckling_fi = segments.map((segment) => segmentBuckling(segment, edges_fi, burnt.slenderness));

  // # Forces, from the analysis
  const pieces = upTo(count(segments)).map((s) => ({
    s,
    ...rowAt(segments, s),
    ...rowAt(allowed, s),
    k_top: rowAt(buckling, s).k_top ?? 1,
    k_bottom: rowAt(buckling, s).k_bottom ?? 1,
    k_top_fi: rowAt(buckling_fi, s).k_top,
    k_bottom_fi: rowAt(buckling_fi, s).k_bottom,
  }));
  const anchors = supports.map(({ anchored }) => ({ anchor: anchored === "yes" ? 1 : 0 }));
  const data = {
    EI,
    r: EI_GA,
    n_spans,
    h,
    spacing,
    g_own,
    w_c: w_c_ef,
    category_1: first,
    category_2: second,
  };
  const found = beamAnalysis(pieces, anchors, loads, variable, factors, data, pointLoading);
  /** Largest sagging moment */
  const M_sag_d: OrZero<KNm> = found.M_sag;
  /** Largest hogging moment */
  const M_hog_d: OrZero<KNm> = found.M_hog;
  /** Largest shear, not reduced */
  const V_max_d: OrZero<KN> = found.V_max;

  // # Moments that govern: effects are positive where unfavourable
  const [bending, top, bottom, shear, bending_fi, shear_fi, inst, fin, net] = found.sections;
  const { k_top_fi, k_bottom_fi } = rowAt(pieces, bending_fi.s);
  const moments = [
    /** Bending */ { ...bending, counts: true, k_crit: 1, R: M_R },
    /** Top edge */ { ...top, counts: true, k_crit: rowAt(pieces, top.s).k_top, R: M_R },
    /** Bottom edge */ { ...bottom, counts: true, k_crit: rowAt(pieces, bottom.s).k_bottom, R: M_R },
    /** Fire */ {
      ...bending_fi,
      counts: fire === "yes",
      k_crit: bending_fi.sign > 0 ? k_top_fi : k_bottom_fi,
      R: burnt.M_R_fi,
    },
  ];
  /** @keys m top bottom m_fi */
  const bent = moments.map((section): Partial<Utilised> => (section.counts ? bentSection(section) : {}));

  // # Shears that govern
  const shears = [
    /** Shear */ { ...shear, counts: true, k_crit: 1, R: V_R },
    /** Fire */ { ...shear_fi, counts: fire === "yes", k_crit: 1, R: burnt.V_R_fi },
  ];
  /** @keys v v_fi */
  const sheared = shears.map((section): Partial<Utilised> => (section.counts ? shearedSection(section) : {}));

  // # Reactions: characteristic, and then design values; negative lifts
  const bearers = supportsOf(found.supports, segments, supports, n_spans);
  /** @keys 1 2 3 4 5 6 */
  const R_listed = bearers.map((support): Partial<Reactions> =>
    support.there ? listedReactions(support) : {},
  );

  // # Reactions of like beams side by side, on a metre of support
  /** @keys 1 2 3 4 5 6 */
  const R_spread = bearers.map((support): Partial<LineReactions> =>
    support.there ? lineReactions(support, spacing) : {},
  );

  // # Bearing
  const timber = { grade, b, h, f_c_90_k, gamma_M, top_loaded };
  /** @keys 1 2 3 4 5 6 */
  const bearings = bearers.map((support): Partial<Pressed> =>
    support.there ? supportBearing(support, timber) : {},
  );
  const pressed = largest(
    upTo(count(bearers)).map((i) => ({
      i,
      u: rowAt(bearings, i).u ?? 0,
      combination: rowAt(bearers, i).combination,
    })),
    ({ u }) => rounded(u, 9),
  );

  // # Under the imposed point load
  const holding = upTo(count(bearers)).map((i) => ({
    ...rowAt(found.moving.supports, i),
    ...rowAt(anchors, i),
    R_c: rowAt(bearings, i).R_c ?? 1,
  }));
  const pointed = upTo(count(bearers)).map((i) => ({
    there: rowAt(bearers, i).there,
    F_anchor: rowAt(bearers, i).F_anchor,
    R_P: rowAt(holding, i).R_d,
    T_P: rowAt(holding, i).T_d,
  }));
  /** @keys 1 2 3 4 5 6 */
  const R_pointed = pointed.map((support): Partial<PointReactions> =>
    Q_k_ef > 0 && support.there ? pointReactions(support) : {},
  );
  const pointChecks =
    Q_k_ef > 0 ? beamUnderPointLoad(found.moving, holding, M_R, V_R, found.F_loose, design) : {};

  // # Deflection
  const deflected = deflectionsOf(found.segments, segments, allowed);
  /** @keys left 1 2 3 4 5 right */
  const deflections = deflected.map((segment): Partial<DeflectionUse> =>
    segment.L > 0 ? segmentDeflection(segment) : {},
  );
  /** Largest instantaneous deflection of a span */
  const w_inst: OrZero<Mm> = max(...upTo(5).map((i) => rowAt(deflected, i + 1).w_inst));
  /** Largest final deflection of a span */
  const w_fin: OrZero<Mm> = max(...upTo(5).map((i) => rowAt(deflected, i + 1).w_fin));
  /** Deflection of a single span under a unit load @clause 2.2.3 */
  const w_unit: Maybe<MmPerKNPerM> =
    n_spans === 1
      ? ((rowAt(spans, 1).L / 1e3) ** 2 * ((5 * (rowAt(spans, 1).L / 1e3) ** 2) / 48 + EI_GA) * 1e3) /
        (8 * EI)
      : undefined;

  // # Vibration
  const vibrating = upTo(count(segments)).map((s) => ({
    ...rowAt(segments, s),
    g: rowAt(found.segments, s).g,
  }));
  const beams = { b, h, b_floor, spacing, E_0_mean, G_mean };
  const build = { l_room, t_deck, E_deck, m_floor, zeta, a_limit, b_limit, boards_spread };
  const { u_frequency, u_w_point, u_w_floor, u_velocity, u_frequency_FI, u_w_point_FI, u_w_tip, ok_deck } =
    floor === "yes" ? continuousFloor(vibrating, max(L_left, L_right), beams, g_own, build, basis) : {};

  // # Checks
  /** Bending @clause (6.11) */
  const u_bending: Utilisation = rowAt(bent, 1).u ?? 0;
  /** Lateral buckling of the top edge @clause (6.33) */
  const u_ltb_top: Maybe<Utilisation> = restraint_top !== "continuous" ? (rowAt(bent, 2).u ?? 0) : undefined;
  /** Lateral buckling of the bottom edge @clause (6.33) */
  const u_ltb_bottom: Maybe<Utilisation> =
    restraint_bottom !== "continuous" && M_hog_d > 0 ? (rowAt(bent, 3).u ?? 0) : undefined;
  /** Shear @clause (6.13) */
  const u_shear: Utilisation = rowAt(sheared, 1).u ?? 0;
  /** Bearing @clause (6.3) */
  const u_bearing: Utilisation = pressed.u;
  /** Instantaneous deflection @clause 7.2 */
  const u_w_inst: Maybe<Utilisation> = countedIf(
    limit_inst > 0,
    max(...deflections.map(({ u_inst }) => u_inst ?? 0)),
  );
  /** Final deflection @clause 7.2 */
  const u_w_fin: Utilisation = max(...deflections.map(({ u_fin }) => u_fin ?? 0));
  /** Net final deflection @clause 7.2 */
  const u_w_net: Utilisation = max(...deflections.map(({ u_net }) => u_net ?? 0));
  /** Bending and lateral buckling in the fire @clause EN 1995-1-2 4.2.2 */
  const u_bending_fi: Maybe<Utilisation> = fire === "yes" ? (rowAt(bent, 4).u ?? 0) : undefined;
  /** Shear in the fire @clause EN 1995-1-2 4.2.2 */
  const u_shear_fi: Maybe<Utilisation> = fire === "yes" ? (rowAt(sheared, 2).u ?? 0) : undefined;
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

  return {
    u_bending,
    u_ltb_top,
    u_ltb_bottom,
    u_shear,
    u_bearing,
    ...pointChecks,
    u_w_inst,
    u_w_fin,
    u_w_net,
    u_frequency,
    u_w_point,
    u_w_floor,
    u_velocity,
    u_frequency_FI,
    u_w_point_FI,
    u_w_tip,
    u_bending_fi,
    u_shear_fi,
    ok_uplift,
    ok_precamber,
    ok_deck,
    ok_loads,
  };
}

export const sizing: Sizing = {
  vary: { b: "width", h: "depth" },
  amount: ({ b, h, L_left, L_1, L_2, L_3, L_4, L_5, L_right }) =>
    (b * h * (L_left + L_1 + L_2 + L_3 + L_4 + L_5 + L_right)) / 1e9,
  unit: "m³",
};

export const sketch = beamSketch;

export const diagrams = beamDiagrams;
