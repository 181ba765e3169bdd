import type { ConsequenceClass } from "../../rules/actions/loads";
import { selfWeight } from "../../rules/actions/selfWeight";
import type { BuildingBasis } from "../../rules/bases";
import { atMost, cos, demand, max, min, rowAt, sin, stem, type OrNone } from "../../rules/kit";
import type {
  Degrees,
  Factor,
  KN,
  KNPerM,
  Maybe,
  Metres,
  Mm,
  MmPerKNPerM,
  MPa,
  OrZero,
  Signed,
  Utilisation,
  Within,
  Word,
} from "../../rules/kit";
import type { ServiceClass } from "../../rules/materials/classes";
import type { Grade } from "../../rules/materials/grades";
import { asLaid } from "../../rules/materials/laidFlat";
import { tensionSizeFactor, type SYSTEM } from "../../rules/materials/memberFactors";
import { timberProperty } from "../../rules/materials/strengths";
import { angledBearingLength, angledStrength } from "../../rules/members/angledBearing";
import { bearingFactor } from "../../rules/members/bearing";
import { notchFactor } from "../../rules/members/notches";
import { secondMoment } from "../../rules/members/section";
import type { Force } from "../../rules/members/stresses";
import { uniformDeflection } from "../../rules/serviceability/deflection";
import { memberBucklingFactor } from "../../rules/stability/columns";
import { roofDeflection } from "../../rules/serviceability/roofs";
import type { Sketch } from "../../sketch/shapes";
import { criticalLength, segmentBuckling, type EdgeRestraint } from "../beams/parts/beamSegments";
import { instantaneousLimit } from "../parts/deflection";
import type {
  Bearing,
  ChosenCrackFactor,
  Depth,
  Spacing,
  SpanRatio,
  SpanRatioOrNone,
  Width,
} from "../parts/inputs";
import { PRISM, type Sizing } from "../parts/sizing";
import { framingTimber, plateBearing } from "./parts/framing";
import { rafterChecks } from "./parts/rafterCase";
import { roofCombinations } from "./parts/roofCombinations";
import type { PersonLoad, RoofLoad, RoofWind } from "./parts/roofCombinations";
import { rafterSketch } from "./sketch/rafter";

/**
 * Roof rafter.
 * @sheet rafter
 * @section {b} × {h} {grade}, c/c {spacing}
 * @source EN 1995-1-1, 6.1.5, 6.2, 6.3, 6.5.2 and 7.2
 * @gives R_wall_G R_wall_S R_ridge_G R_ridge_S R_wall_W R_ridge_W T_wall T_ridge H_wall
 * @passes g_line s_line w_line w_line_up R_wall_up g_ridge s_ridge w_ridge w_ridge_up
 * @assumes The rafter sits with a birdsmouth on a wall plate, which holds it in every direction, and with a like seat on a ridge beam, which holds it
 * vertically only. Both supports keep it upright. Both seats bear on like plates, which are supported all along.
 * @assumes Snow is even, and the wind's net pressures are square to the roof. Take them from the sheets snow and wind, for the worst zone and
 * direction and the rafter's own loaded area. The
 * rafter's own weight is added.
 * @assumes Only the permanent load on the overhang relieves the span, and none relieves its deflection. The birdsmouth counts as a square notch.
 * @assumes A person stands on one rafter: at midspan, at a support or at the tip. The distributed maintenance load counts as snow, where it is the greater. The anchor forces have the worse of the factors for strength and for equilibrium.
 * @assumes Snow is medium-term and wind instantaneous, as in Finland, unless an own basis has other classes.
 * @assumes Rafters share the load (k_sys) only where they are at most 1.2 m apart and their top edge is held at most 1.2 m apart too, by battens or boards that run over at least two spacings, with staggered joints.
 * @assumes LVL that is wider than deep lies flat, and takes its flat strengths.
 * @omits Rafters that lean on each other or have a collar tie; the ridge beam; the anchors and the fixing to the plate; the rise of the overhang's tip; deflection in maintenance; snow that hangs over the eaves; the roof's
 * bracing; fire.
 * @prints l_span l_eaves g_own g_k q_snow q_down q_up q_eaves q_more f_m_k f_c_0_k f_v_k gamma_M k_h k_cr_ef k_sys f_t_0_k k_c_y k_c_z k_top k_bottom
 * @prints h_ef l_seat k_v f_c_90_k k_c_90 l_bearing R_seat l_ef_plate k_c_90_plate R_plate w_unit w_inst w_fin w_tip
 */
export function rafter(
  // # Basis
  basis: BuildingBasis = "FI",
  grade: Grade = "C24",
  service_class: ServiceClass = 2,
  consequence_class: ConsequenceClass = "CC2",
  /** Crack factor: 1 where your annex allows it */
  k_cr: ChosenCrackFactor = 0.67,
  /** How the load is carried */
  system: Word<typeof SYSTEM> = "single",
  // # Roof rafter
  b: Width = 48,
  h: Depth = 223,
  /** Span, on plan */
  L: Within<Mm, 500, 30_000> = 3400,
  /** Overhang, on plan */
  L_eaves: OrNone<Within<Mm, 10, 5000>> = 600,
  /** Pitch */
  alpha: Within<Degrees, 3, 70> = 25,
  /** Spacing of the rafters */
  spacing: Spacing = 600,
  /** Restraint of the top edge */
  restraint_top: EdgeRestraint = "spaced",
  /** Distance between them @when restraint_top is spaced */
  a_top: Spacing = 400,
  /** Restraint of the bottom edge */
  restraint_bottom: EdgeRestraint = "none",
  /** Distance between them @when restraint_bottom is spaced */
  a_bottom: Spacing = 1200,
  // # Birdsmouth
  /** Depth of the notch, square to the rafter */
  t_notch: Within<Mm, 5, 500> = 40,
  /** Strength class of the plates */
  grade_plate: Grade = "C24",
  /** Width of the wall plate */
  b_plate: Bearing = 123,
  /** Thickness of the wall plate */
  t_plate: Width = 48,
  // # Loads: characteristic
  /** Permanent load on the slope, without the rafters */
  g_roof: RoofLoad = 0.6,
  /** Snow on the roof, on plan */
  s_roof: RoofLoad = 2,
  /** Wind: net pressure */
  w_down: RoofWind = 0.45,
  /** Wind: net suction, as a positive number */
  w_up: RoofWind = 0.55,
  /** Wind: net suction on the overhang, with the wall's pressure under it */
  w_eaves: RoofWind = 2 * w_up,
  /** Maintenance: point load */
  Q_roof: PersonLoad = 1,
  /** Maintenance: distributed load */
  q_roof: RoofLoad = 0.4,
  // # Deflection
  /** Instantaneous deflection: span over limit; 0 for none, as in a Finnish roof */
  limit_inst: SpanRatioOrNone = stem(basis) === "EN" ? 300 : 0,
  limit_fin: SpanRatio = 200,
) {
  demand(
    atMost(2 * L_eaves, L),
    { L_eaves },
    "at most half of the span; the sheet beam takes a longer cantilever",
  );
  demand(t_notch + 10 <= h, { t_notch }, "so shallow that at least 10 mm of the rafter remains");
  demand(spacing >= b, { spacing }, "at least the width b");

  // # Loads on a metre of rafter
  /** Span on the slope */
  const l_span: Metres = L / cos(alpha) / 1e3;
  /** Overhang on the slope */
  const l_eaves: OrZero<Metres> = L_eaves / cos(alpha) / 1e3;
  const g_own = selfWeight(grade, b, h);
  const g_k: KNPerM = g_own + (g_roof * spacing) / 1e3;
  /** Snow, vertical */
  const q_snow: OrZero<KNPerM> = (s_roof * cos(alpha) * spacing) / 1e3;
  /** Pressure */
  const q_down: OrZero<KNPerM> = (w_down * spacing) / 1e3;
  /** Suction */
  const q_up: OrZero<KNPerM> = (w_up * spacing) / 1e3;
  /** Suction on the overhang */
  const q_eaves: OrZero<KNPerM> = (w_eaves * spacing) / 1e3;
  /** What the distributed maintenance load adds to the snow */
  const q_more: OrZero<KNPerM> = (max(0, q_roof - s_roof) * cos(alpha) * spacing) / 1e3;
  const loaded = { alpha, l_span, l_eaves, g_k, q_snow, q_down, q_up, q_eaves, q_more, P_k: Q_roof };

  // # Factors
  const design = { grade, service_class, consequence_class, basis };
  const cases = roofCombinations(design, { b, h });

  // # Material and stability
  const { plain, raised } = framingTimber(design, { b, h }, k_cr, {
    system,
    spacing,
    held: restraint_top === "continuous" || (restraint_top === "spaced" && atMost(a_top, 1200)),
  });
  /** Span on the slope */
  const l_y: Mm = 1e3 * l_span;
  /** Tensile strength, with a size factor that reduces it */
  const f_t_0_k: MPa = min(1, tensionSizeFactor(grade, max(b, h), l_y)) * timberProperty(grade, "f_t_0_k");
  const k_c_y = memberBucklingFactor(grade, l_y, h);
  /** Buckling factor about z @clause 6.3.2 */
  const k_c_z: Factor =
    restraint_top === "continuous"
      ? 1
      : memberBucklingFactor(grade, restraint_top === "spaced" ? min(a_top, l_y) : l_y, b);
  const edges = { restraint_top, a_top, restraint_bottom, a_bottom, k_l: L_eaves > 0 ? 1 : 0.9 };
  const { k_top, k_bottom } = segmentBuckling(
    { L: l_y },
    edges,
    criticalLength(grade, { b, h }, plain.f_m_k),
  );

  // # Birdsmouth
  const h_ef: Mm = h - t_notch;
  /** The notch takes at most a third of the depth */
  const ok_notch: boolean = atMost(3 * t_notch, h);
  /** Length of the seat's cut */
  const l_cut: Mm = t_notch / sin(alpha);
  /** Length of the seat that bears */
  const l_seat: Mm = min(l_cut, b_plate);
  const k_v = notchFactor(grade, h, h_ef, l_seat / 2);
  /** Angle between the reaction and the grain */
  const alpha_c: Degrees = 90 - alpha;
  /** Characteristic compressive strength across the grain */
  const f_c_90_k = asLaid(grade, "f_c_90_k", b, h);
  const k_c_90 = bearingFactor(grade, l_seat, max(0, L - b_plate), h);
  /** Effective bearing length, spread towards the span */
  const l_bearing = angledBearingLength(l_seat, alpha_c, 0, max(0, L - b_plate), grade);
  /** Bearing capacity of the seat, without k_mod @clause (6.16) */
  const R_seat: KN =
    (angledStrength(alpha_c, plain.f_c_0_k, f_c_90_k, k_c_90) * b * l_bearing) / plain.gamma_M / 1e3;
  const footprint = { b, b_contact: l_seat, l_clear: spacing - b, a_beyond: (spacing - b) / 2, t_plate };
  const { R_plate } = plateBearing(footprint, grade_plate, basis);
  const section = { b, h, h_ef, k_c_y, k_c_z, k_top, k_bottom, k_v, f_t_0_k, R_seat, R_plate };

  // # Reactions
  /** Share of a uniform vertical load that the wall takes */
  const k_wall: Factor = (L + L_eaves) / (2 * L);
  /** At the wall: permanent load, characteristic */
  const R_wall_G: KN = k_wall * g_k * (l_span + l_eaves);
  /** At the wall: snow, characteristic */
  const R_wall_S: Force = k_wall * q_snow * (l_span + l_eaves);
  /** At the ridge: permanent load, characteristic */
  const R_ridge_G: KN = (1 - k_wall) * g_k * (l_span + l_eaves);
  /** At the ridge: snow, characteristic */
  const R_ridge_S: Force = (1 - k_wall) * q_snow * (l_span + l_eaves);
  /** At the ridge: the wind's pressure on the span, characteristic */
  const R_ridge_W: Force = (q_down * l_span) / 2 / cos(alpha);
  /** At the wall: the wind's pressure, characteristic */
  const R_wall_W: Signed<KN> = q_down * (l_span + l_eaves) * (cos(alpha) - (1 - k_wall) / cos(alpha));
  /** At the ridge: the wind's suction on the span, characteristic and negative */
  const R_ridge_up: Signed<KN> = 0 - (q_up * l_span) / 2 / cos(alpha);
  /** At the wall: uplift by the wind, characteristic */
  const R_wall_up: Force = max(
    0,
    (q_up * l_span + q_eaves * l_eaves) * cos(alpha) -
      (q_up * l_span - (q_eaves * l_eaves ** 2) / l_span) / 2 / cos(alpha),
    R_ridge_W - q_down * l_span * cos(alpha),
  );

  // # Loads on a metre of support
  /** On a metre of wall: permanent load, characteristic */
  const g_line: KNPerM = (1e3 * R_wall_G) / spacing;
  /** On a metre of wall: snow, characteristic */
  const s_line: OrZero<KNPerM> = (1e3 * k_wall * (q_snow + q_more) * (l_span + l_eaves)) / spacing;
  /** On a metre of wall: the wind's greatest downward force, characteristic */
  const w_line: OrZero<KNPerM> = (1e3 * max(0, R_wall_W, -R_ridge_up - q_up * l_span * cos(alpha))) / spacing;
  /** On a metre of wall: the wind's greatest uplift, characteristic and negative */
  const w_line_up: Signed<KNPerM> = 0 - (1e3 * R_wall_up) / spacing;
  /** On a metre of ridge, from two like slopes: permanent load, characteristic */
  const g_ridge: KNPerM = (2e3 * R_ridge_G) / spacing;
  /** On a metre of ridge, from two like slopes: snow, characteristic */
  const s_ridge: OrZero<KNPerM> = (2e3 * (1 - k_wall) * (q_snow + q_more) * (l_span + l_eaves)) / spacing;
  /** On a metre of ridge, from two like slopes: the wind's pressure, characteristic */
  const w_ridge: OrZero<KNPerM> = (2e3 * R_ridge_W) / spacing;
  /** On a metre of ridge, from two like slopes: the wind's suction, characteristic and negative */
  const w_ridge_up: Signed<KNPerM> = (2e3 * R_ridge_up) / spacing;

  // # Deflection, square to the rafter
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");
  /** Mean shear modulus */
  const G_mean = asLaid(grade, "G_mean", b, h);
  /** Deflection of the span under a unit load */
  const w_unit: MmPerKNPerM = uniformDeflection(1, l_y, b, h, E_0_mean, G_mean);
  const spanned = { w_G: w_unit * g_k * cos(alpha), w_S: w_unit * q_snow * cos(alpha), w_W: w_unit * q_down };
  const { w_inst, w_fin } = roofDeflection(spanned, cases.creep);
  const { u_w_inst } = instantaneousLimit(max(w_inst, w_unit * (q_up - g_k * cos(alpha))), l_y, limit_inst);
  /** Deflection, final @clause 7.2 */
  const u_w_fin: Utilisation = (w_fin * limit_fin) / l_y;
  const I_y = secondMoment(b, h);
  /** Deflection of the tip under a unit load on the overhang */
  const w_eaves_1: OrZero<MmPerKNPerM> =
    (1e12 * l_eaves ** 3 * (4 * l_span + 3 * l_eaves)) / (24 * E_0_mean * I_y) +
    (0.6e6 * l_eaves ** 2 * (1 + l_eaves / l_span)) / (G_mean * b * h);
  /** The same under a unit load on the whole rafter */
  const w_whole_1: Signed<MmPerKNPerM> = w_eaves_1 - (1e12 * l_span ** 3 * l_eaves) / (24 * E_0_mean * I_y);
  const tipped = {
    w_G: w_whole_1 * g_k * cos(alpha),
    w_S: w_eaves_1 * q_snow * cos(alpha),
    w_W: w_eaves_1 * q_down,
  };
  /** Tip */
  const { w_fin: w_tip } = roofDeflection(tipped, cases.creep);
  /** Deflection of the tip, final, against twice the overhang @clause 7.2 */
  const u_w_tip: Maybe<Utilisation> = L_eaves > 0 ? (max(0, w_tip) * limit_fin) / (2e3 * l_eaves) : undefined;

  // # Combinations
  const combinations = [
    /** Permanent load */ { ...cases.permanent, k_tip: 0 },
    /** Snow */ { ...cases.snowAlone, k_tip: 0 },
    /** Snow, with wind */ { ...cases.snowLeading, k_tip: 0 },
    /** Wind, with snow */ { ...cases.windLeading, k_tip: 0 },
    /** Uplift */ { ...cases.uplift, k_tip: 0 },
    /** Person in the span */ { ...cases.maintenance, k_tip: 0 },
    /** Person at the tip */ { ...cases.maintenance, k_tip: 1 },
  ];
  /** @keys c1 c2 c3 c4 c5 c6 c7 */
  const usual = combinations.map((combination) => rafterChecks(combination, loaded, section, raised));

  // # Suction that presses a steep rafter on its wall
  const { snowLeading, windLeading } = cases;
  const pressing = [
    /** Snow, with suction */ { ...snowLeading, f_W: 0, f_U: snowLeading.f_W, k_tip: 0 },
    /** Suction, with snow */ { ...windLeading, f_W: 0, f_U: windLeading.f_W, k_tip: 0 },
    /** Suction */ { ...windLeading, f_S: 0, f_W: 0, f_U: windLeading.f_W, k_tip: 0 },
  ];
  /** @keys c8 c9 c10 */
  const steep = pressing.map((combination) => rafterChecks(combination, loaded, section, raised));
  const checked = [...usual, ...steep];

  // # The worst of the combinations
  /** Bending with compression, buckling in plane @clause (6.23) */
  const u_buckling: Utilisation = max(...checked.map(({ u_y }) => u_y));
  /** Buckling sideways, and lateral torsional buckling @clause (6.24), (6.35) */
  const u_lateral: Utilisation = max(...checked.map(({ u_z }) => u_z), ...checked.map(({ u_m }) => u_m));
  /** Bending with tension @clause (6.17) */
  const u_tension: Utilisation = max(...checked.map(({ u_t }) => u_t));
  /** Birdsmouth: bending with axial force @clause (6.17), (6.19) */
  const u_notch_bending: Utilisation = max(...checked.map(({ u_n }) => u_n));
  /** Birdsmouth: shear @clause (6.60) */
  const u_shear: Utilisation = max(...checked.map(({ u_v }) => u_v));
  /** Birdsmouth: bearing on the seat @clause (6.16) */
  const u_bearing: Utilisation = max(...checked.map(({ u_s }) => u_s));
  /** Bearing in the plates @clause (6.3) */
  const u_plate: Utilisation = max(...checked.map(({ u_p }) => u_p));

  // # Forces to anchor
  /** Uplift at the wall from pressure on a steep span @clause EN 1990 table A1.2 */
  const T_steep: Signed<KN> =
    cases.uplift.f_U * (R_ridge_W - q_down * l_span * cos(alpha)) - cases.uplift.f_G * R_wall_G;
  /** Design uplift to anchor at the wall @clause EN 1990 table A1.2 */
  const T_wall: Force = max(0, T_steep, ...checked.map(({ R_wall }) => -R_wall));
  /** Design uplift to anchor at the ridge @clause EN 1990 table A1.2 */
  const T_ridge: Force = max(
    0,
    -rowAt(checked, 5).R_ridge,
    (cases.maintenance.f_P * Q_roof * L_eaves) / L - cases.uplift.f_G * R_ridge_G,
  );
  /** Design horizontal force at the wall, either way @clause EN 1990 table A1.2 */
  const H_wall: Force =
    sin(alpha) *
    max(
      cases.windLeading.f_W * q_down * (l_span + l_eaves),
      cases.uplift.f_U * (q_up * l_span + q_eaves * l_eaves),
    );

  const strength = { u_buckling, u_lateral, u_tension, u_notch_bending, u_shear, u_bearing, u_plate };
  return { ...strength, u_w_inst, u_w_fin, u_w_tip, ok_notch };
}

export const sizing: Sizing = {
  ...PRISM,
  amount: ({ b, h, L, L_eaves, alpha }) => (b * h * (L + L_eaves)) / cos(alpha) / 1e9,
};

export const sketch: Sketch = rafterSketch;
