import { loadFactors } from "../../rules/actions/combinations";
import { combinationFactor, type ConsequenceClass } from "../../rules/actions/loads";
import { selfWeight } from "../../rules/actions/selfWeight";
import type { BuildingBasis } from "../../rules/bases";
import { demand, max, min } from "../../rules/kit";
import type {
  Factor,
  KN,
  KNm,
  KNmPerKNPerM,
  KNPerM,
  Mm,
  MmPerKNPerM,
  MPa,
  OrZero,
  Utilisation,
  Within,
} from "../../rules/kit";
import type { ServiceClass } from "../../rules/materials/classes";
import { gammaM, kDef, kMod, sizeFactor } from "../../rules/materials/factors";
import type { Grade } from "../../rules/materials/grades";
import { timberProperty } from "../../rules/materials/strengths";
import { secondMoment } from "../../rules/members/section";
import { bendingStress, type Force, type Moment } from "../../rules/members/stresses";
import { supportSpread } from "../../rules/serviceability/shapedBeams";
import { memberLateralFactor } from "../../rules/stability/beams";
import { memberBucklingFactor } from "../../rules/stability/columns";
import { area, box, dimension, sectionView, uniformLoad, type Sketch } from "../../sketch/shapes";
import { columnCase, columnChecks } from "./parts/columnCase";
import type {
  AreaLoad,
  ChosenCrackFactor,
  Continuity,
  Depth,
  LineLoad,
  MemberLength,
  PressureCoefficient,
  SnowShape,
  Spacing,
  Span,
  Width,
  WindPressure,
} from "../parts/inputs";
import { hidesNoFailure } from "../parts/leftOver";
import { roofLoads } from "../parts/loads";
import { crackFactorUsed } from "../parts/material";
import { PRISM, weighed, type Sizing } from "../parts/sizing";

/**
 * Cantilever column of a hall.
 * @sheet column
 * @source Liimapuukäsikirja 3, example 5
 * @assumes Two like columns are fixed at their bases and joined at their tops by a pinned roof beam. The wind
 * blows across the hall. Snow is even and medium-term, and wind instantaneous.
 * @assumes The first combination is the source's: the windward column, without suction above the leeward eaves, and
 * without the spread of the roof beam, which relieves it. The other four take the worse column with both.
 * @assumes The buckling length covers imperfections and second-order effects. The roof beam's reaction is central.
 * Unless you enter l_z and l_ef, the column is held across the frame at its two ends only.
 * @assumes Sway is that from wind alone, on fixed bases and without the spread of the roof beam. It counts only if you enter limit_sway.
 * @omits The base joint and the foundation; uplift; the horizontal part of the wind on the roof; wind along the hall, and bending about the weak
 * axis; columns that lean on these; fire.
 */
export function column(
  // # Basis
  basis: BuildingBasis = "FI-2007",
  grade: Grade = "GL30c",
  service_class: ServiceClass = 1,
  consequence_class: ConsequenceClass = "CC3",
  /** Crack factor: 1 where your annex allows it */
  k_cr: ChosenCrackFactor = 0.67,
  // # Column
  /** Height of the column */
  L: Span = 6000,
  b: Width = 215,
  h: Depth = 405,
  /** Buckling length over height, in plane */
  beta: Within<Factor, 2, 6> = 2.25,
  /** Buckling length about the weak axis */
  l_z: MemberLength = L,
  l_ef: MemberLength = L,
  /** Net over gross section at the base */
  k_net: Within<Factor, 0.3, 1> = 0.8,
  // # Hall
  /** Span of the roof beam */
  L_beam: Span = 20000,
  /** Spacing of the frames */
  spacing: Spacing = 6000,
  /** Wall above the column's top */
  h_eaves: Within<Mm, 0, 10_000> = 800,
  /** Deflection of the roof beam under a unit load */
  w_beam: Within<MmPerKNPerM, 0, 200> = 3.86,
  /** Rise of the roof beam's axis */
  h_rise: Within<Mm, 0, 20_000> = 1724,
  /** Depth of the roof beam at its support */
  h_beam: Depth = 800,
  // # Loads
  g_beam: LineLoad = 1.2,
  g_area: AreaLoad = 0.6,
  /** Self-weight of the column */
  g_column: LineLoad = 0.5,
  s_k: AreaLoad = 1.5,
  mu_1: SnowShape = 0.8,
  k_cont: Continuity = 1.1,
  q_wind: WindPressure = 0.6,
  c_windward: PressureCoefficient = 0.75,
  c_leeward: PressureCoefficient = 0.4,
  c_internal: PressureCoefficient = 0.35,
  /** Coefficient of internal pressure */
  c_pressure: PressureCoefficient = 0.2,
  // # Serviceability
  /** Height over the allowed sway: 300 in Finland where sway does harm, or 0 for no limit */
  limit_sway: Within<Factor, 0, 1000> = 0,
) {
  demand(h_eaves === 0 || h_eaves >= 10, { h_eaves }, "0, or at least 10 mm: it is not in metres");
  demand(h_rise === 0 || h_rise >= 10, { h_rise }, "0, or at least 10 mm: it is not in metres");

  // # Loads
  const { g_k, q_k } = roofLoads(g_beam, g_area, s_k, mu_1, k_cont, spacing);
  const { K_FI, gamma_G, gamma_G_Q, gamma_Q } = loadFactors(consequence_class, basis);
  /** Combination factor of snow */
  const psi_0_s = combinationFactor("snow", 0, basis);
  /** Quasi-permanent factor of snow */
  const psi_2_s = combinationFactor("snow", 2, basis);
  /** Combination factor of wind */
  const psi_0_w = combinationFactor("wind", 0, basis);
  /** Design wind for a coefficient of 1 */
  const q_w: KNPerM = (K_FI * gamma_Q * q_wind * spacing) / 1e3;
  /** Pressure on the windward wall */
  const q_p: KNPerM = c_windward * q_w;
  /** Suction on the leeward wall */
  const q_n: KNPerM = c_leeward * q_w;
  /** Internal suction */
  const q_i: KNPerM = c_internal * q_w;
  /** Internal pressure */
  const q_e: KNPerM = c_pressure * q_w;
  /** Pressure above the windward column */
  const F_w: KN = (q_p * h_eaves) / 1e3;
  /** Suction above the leeward column */
  const F_n: KN = (q_n * h_eaves) / 1e3;
  /** Permanent load at the base */
  const N_G: KN = ((g_k * L_beam) / 2 + g_column * L) / 1e3;
  /** Snow at the base */
  const N_S: KN = (q_k * L_beam) / 2 / 1e3;

  // # Material and stability
  const f_m_k: MPa = timberProperty(grade, "f_m_k");
  const f_c_0_k: MPa = timberProperty(grade, "f_c_0_k");
  const f_v_k: MPa = timberProperty(grade, "f_v_k");
  const E_0_05: MPa = timberProperty(grade, "E_0_05");
  const gamma_M = gammaM(grade, basis);
  const k_h = sizeFactor(grade, h);
  const k_cr_ef = crackFactorUsed(k_cr, grade, service_class, basis);
  /** Creep factor of the roof beam */
  const k_def = kDef("glulam", service_class);
  const I_y = secondMoment(b, h);
  /** Buckling length in plane */
  const l_y: Mm = beta * L;
  const k_c_y = memberBucklingFactor(grade, l_y, h);
  const k_c_z = memberBucklingFactor(grade, l_z, b);
  const k_crit = memberLateralFactor(grade, b, h, l_ef);

  // # Wind leading, windward column
  /** Modification factor with wind */
  const k_mod = kMod(grade, service_class, "instantaneous");
  /** Design load on the roof beam @clause EN 1990 6.4.3.2 */
  const q_roof_d: KNPerM = K_FI * (gamma_G_Q * g_k + gamma_Q * psi_0_s * q_k);
  const N_d: KN = K_FI * (gamma_G_Q * N_G + gamma_Q * psi_0_s * N_S);
  const V_d: KN = (((13 * q_p + 3 * q_n) / 16 + (5 * q_i) / 8) * L) / 1e3 + F_w / 2;
  const M_d: KNm = (((5 * q_p + 3 * q_n) / 16 + q_i / 8) * L ** 2) / 1e6 + (F_w * L) / 2 / 1e3;
  /** Windward */
  const { u_shear, u_section, u_section_net, u_buckling, u_buckling_z, u_ltb } = columnChecks(
    N_d,
    M_d,
    V_d,
    k_mod,
    b,
    h,
    k_net,
    f_m_k,
    f_c_0_k,
    f_v_k,
    gamma_M,
    k_h,
    k_cr_ef,
    k_c_y,
    k_c_z,
    k_crit,
  );

  // # Spread of the roof beam
  /** Spread under a unit load */
  const delta_1: MmPerKNPerM = supportSpread(w_beam, L_beam, h_rise, h_beam);
  /** Moment at the base under a unit load on the roof */
  const M_1: KNmPerKNPerM = ((delta_1 / 2) * 3 * E_0_05 * I_y) / L ** 2 / 1e6;
  /** Spread with wind leading, without K_FI */
  const delta_h: Mm = (delta_1 * q_roof_d) / K_FI;
  /** Moment that it causes */
  const M_delta: KNm = (M_1 * q_roof_d) / K_FI;
  /** The same with snow leading, after creep */
  const M_delta_s: KNm = K_FI * M_1 * (gamma_G_Q * g_k * (1 + k_def) + gamma_Q * q_k * (1 + psi_2_s * k_def));

  // # Wind alone, with suction above the eaves
  /** Shear in the windward column */
  const V_A: KN = V_d + F_n / 2;
  /** Its moment */
  const M_A: KNm = M_d + (F_n * L) / 2 / 1e3;
  /** Shear in the leeward column */
  const V_B: KN = (((3 * q_p + 13 * q_n) / 16 + (5 * q_e) / 8) * L) / 1e3 + (F_w + F_n) / 2;
  /** Its moment */
  const M_B: KNm = (((3 * q_p + 5 * q_n) / 16 + q_e / 8) * L ** 2) / 1e6 + ((F_w + F_n) * L) / 2 / 1e3;

  // # Wind leading, worse column
  /** Shear force */
  const V_wind: KN = max(V_A, V_B + (K_FI * M_delta * 1e3) / L);
  /** Moment */
  const M_wind: KNm = max(M_A, M_B + K_FI * M_delta);
  /** Wind leading, worse column */
  const { u: u_wind } = columnCase(
    N_d,
    M_wind,
    V_wind,
    k_mod,
    b,
    h,
    k_net,
    f_m_k,
    f_c_0_k,
    f_v_k,
    gamma_M,
    k_h,
    k_cr_ef,
    k_c_y,
    k_c_z,
    k_crit,
  );

  // # Snow leading, worse column
  /** Axial force */
  const N_snow: KN = K_FI * (gamma_G_Q * N_G + gamma_Q * N_S);
  /** Shear force */
  const V_snow_wind: KN = max(psi_0_w * V_A, psi_0_w * V_B + (M_delta_s * 1e3) / L);
  /** Moment */
  const M_snow_wind: KNm = max(psi_0_w * M_A, psi_0_w * M_B + M_delta_s);
  /** Snow leading, with wind */
  const { u: u_snow_wind } = columnCase(
    N_snow,
    M_snow_wind,
    V_snow_wind,
    k_mod,
    b,
    h,
    k_net,
    f_m_k,
    f_c_0_k,
    f_v_k,
    gamma_M,
    k_h,
    k_cr_ef,
    k_c_y,
    k_c_z,
    k_crit,
  );

  // # Snow without wind
  const k_mod_s = kMod(grade, service_class, "medium");
  /** Shear force */
  const V_snow: KN = (M_delta_s * 1e3) / L;
  /** Snow without wind */
  const { u: u_snow } = columnCase(
    N_snow,
    M_delta_s,
    V_snow,
    k_mod_s,
    b,
    h,
    k_net,
    f_m_k,
    f_c_0_k,
    f_v_k,
    gamma_M,
    k_h,
    k_cr_ef,
    k_c_y,
    k_c_z,
    k_crit,
  );

  // # Permanent load alone
  const k_mod_G = kMod(grade, service_class, "permanent");
  /** Axial force */
  const N_perm: KN = K_FI * gamma_G * N_G;
  /** Moment from the spread, after creep */
  const M_perm: KNm = K_FI * M_1 * gamma_G * g_k * (1 + k_def);
  /** Shear force */
  const V_perm: KN = (M_perm * 1e3) / L;
  /** Permanent load alone */
  const { u: u_permanent } = columnCase(
    N_perm,
    M_perm,
    V_perm,
    k_mod_G,
    b,
    h,
    k_net,
    f_m_k,
    f_c_0_k,
    f_v_k,
    gamma_M,
    k_h,
    k_cr_ef,
    k_c_y,
    k_c_z,
    k_crit,
  );

  // # Sway under wind
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");
  const G_mean: MPa = timberProperty(grade, "G_mean");
  /** Characteristic wind on one column */
  const q_sway: OrZero<KNPerM> = (q_p + q_n) / (2 * K_FI * gamma_Q);
  /** Sway at the top @clause 2.2.3 */
  const w_sway: OrZero<Mm> =
    q_sway *
    ((L ** 3 * (L / 8 + h_eaves / 3)) / (E_0_mean * I_y) + (1.2 * L * (L / 2 + h_eaves)) / (G_mean * b * h));
  /** Sway @clause 7.2 */
  const u_sway: Utilisation = (w_sway * limit_sway) / L;

  // # Self-weights, and a roof beam that is still the example's
  const g_own = selfWeight(grade, b, h);
  /** How much longer the roof beam is than the example's */
  const k_longer: Factor = max(0, L_beam / 20_000 - 1);
  /** Permanent load that is lacking at the base */
  const N_lack: Force =
    (max(0, g_own - g_column) * L + (g_beam === 1.2 ? (k_longer * g_beam * L_beam) / 2 : 0)) / 1e3;
  /** Moment from the spread that is lacking */
  const M_lack: Moment = w_beam === 3.86 ? k_longer * M_delta_s : 0;
  /** Highest utilisation as entered */
  const ratio_entered: Utilisation = max(u_wind, u_snow_wind, u_snow, u_permanent);
  /** Highest utilisation with both */
  const ratio_scaled: Utilisation =
    ratio_entered +
    (gamma_M / (k_net * k_mod_s)) *
      ((K_FI * gamma_G * N_lack * 1e3) / (b * h * min(k_c_y, k_c_z) * f_c_0_k) +
        bendingStress(M_lack, b, h) / (k_h * f_m_k));
  /** Too low a weight or spread hides no failure; else enter g_own as g_column, and your beam's g_beam and w_beam */
  const ok_left_over = hidesNoFailure(ratio_entered, ratio_scaled);

  return {
    u_shear,
    u_section,
    u_section_net,
    u_buckling,
    u_buckling_z,
    u_ltb,
    u_wind,
    u_snow_wind,
    u_snow,
    u_permanent,
    u_sway,
    ok_left_over,
  };
}

export const sizing: Sizing = /* @__PURE__ */ weighed(PRISM, "g_column");

export const sketch: Sketch = ({ L, b, h, L_beam, h_eaves, h_rise, h_beam }) => {
  const top = L + h_rise + h_beam;
  return [
    {
      title: "Frame",
      share: 4,
      shapes: [
        ...[0, L_beam].flatMap((x) => [
          box("timber", x - h / 2, 0, h, L),
          box("other", x - 2 * h, -h, 4 * h, h),
        ]),
        area("other", [
          [0, L],
          [L_beam / 2, L + h_rise],
          [L_beam, L],
          [L_beam, L + h_beam],
          [L_beam / 2, top],
          [0, L + h_beam],
        ]),
        uniformLoad([0, top], [L_beam, top], "q_roof_d"),
        uniformLoad([-h / 2, 0], [-h / 2, L + h_eaves], "q_p"),
        uniformLoad([L_beam - h / 2, 0], [L_beam - h / 2, L], "q_n"),
        dimension([0, -h], [L_beam, -h], "L_beam", -8),
        dimension([L_beam + h, 0], [L_beam + h, L], "L", -14),
        dimension([L_beam + h, L], [L_beam + h, L + h_eaves], "h_eaves", -14),
      ],
    },
    sectionView(b, h),
  ];
};
