/** A truss whose forces come from its loads. */
import { searchingBuckling } from "../../../rules/analysis/spanning/search";
import { trussAnalysis } from "../../../rules/analysis/spanning/truss";
import { trussLimit } from "../../../rules/bridges/members";
import { abs, max, min, sqrt } from "../../../rules/kit";
import type {
  Count,
  Factor,
  KN,
  KNm,
  KNPerM,
  Maybe,
  Mm,
  Mm2,
  MPa,
  OrZero,
  Utilisation,
  Wording,
} from "../../../rules/kit";
import { kindOf } from "../../../rules/materials/factors";
import { compressionCheck, tensionCheck } from "../../../rules/members/axial";
import { shearCheck } from "../../../rules/members/shear";
import type { Force } from "../../../rules/members/stresses";
import { roofDeflection } from "../../../rules/serviceability/roofs";
import {
  bucklingCheck,
  memberBucklingFactor,
  relativeSlenderness,
  slenderness,
} from "../../../rules/stability/columns";
import { timberProperty } from "../../../rules/materials/strengths";
import type { Answer } from "../../parts/inputs";
import { shearStrength, type FrameMaterial } from "../../parts/material";
import { axialWithBending, equivalentForces, spanActions, spanDeflection, spanReactions } from "./spanLoads";
import type { NetCoefficient, SpanDesign, SpanRoof } from "./spanLoads";

export interface TrussWind {
  /** Windward slope @when forces is loads */ c_roof: NetCoefficient;
  /** Leeward slope @when forces is loads */ c_roof_lee: NetCoefficient;
}

export interface TrussOutline {
  L: Mm;
  /** Panels */ n_panels: Count;
  /** Depth between the chords at midspan */ h_truss: Mm;
  /** The same at the supports */ h_end: Mm;
  /** Distance between the bottom chord's lateral restraints */ l_bottom_z: Mm;
  /** Slip at each end of a web member */ u_slip: Mm;
  /** The supports share the wind */ wind_shared: Answer;
  /** Precamber */ w_c: Mm;
  /** Net final deflection: span over limit */ limit_net: Factor;
}

export interface TrussMembers {
  b: Mm;
  /** Net width */ b_net: Mm;
  /** Depth of the chords */ h_chord: Mm;
  /** Depth of the web members */ h_web: Mm;
  /** Net depth */ h_top: Mm;
  /** Net depth */ h_bottom: Mm;
  /** Net area of a web member */ A_web: Mm2;
  f_m_y_d: MPa;
  /** Tensile strength */ f_t_l_d: MPa;
  /** Tensile strength */ f_t_b_d: MPa;
  /** Buckling factor in plane */ k_c_top: Factor;
  /** Buckling factor out of plane */ k_c_top_z: Factor;
  k_crit: Factor;
}

/** The forces for the sheet's checks, and the checks that only an analysis allows. */
export function trussFromLoads(
  { L, n_panels, h_truss, h_end, l_bottom_z, u_slip, wind_shared, w_c, limit_net }: TrussOutline,
  {
    b,
    b_net,
    h_chord,
    h_web,
    h_top,
    h_bottom,
    A_web,
    f_m_y_d,
    f_t_l_d,
    f_t_b_d,
    k_c_top,
    k_c_top_z,
    k_crit,
  }: TrussMembers,
  roof: SpanRoof,
  design: SpanDesign,
  { grade, k_mod, gamma_M, f_c_0_k, f_c_0_d, E_0_05 }: FrameMaterial,
) {
  // # Loads and their factors
  const { g_roof, unit_weight, actions, creep } = spanActions(roof, design);
  /** Length of a panel */
  const a_panel: Mm = L / n_panels;
  /** Length of the top chord over its run */
  const k_slope: Factor = sqrt(1 + ((2 * (h_truss - h_end)) / L) ** 2);
  /** Mean depth */
  const h_mean: Mm = (h_truss + h_end) / 2;
  /** Length of the web members, from the mean depth */
  const l_web: Mm = (n_panels + 1) * h_mean + n_panels * sqrt(a_panel ** 2 + h_mean ** 2);
  /** Weight of a chord */
  const g_chord: KNPerM = (unit_weight * b * h_chord) / 1e6;
  /** Weight of the truss, on plan */
  const g_own: KNPerM = (1 + k_slope) * g_chord + (unit_weight * b * h_web * l_web) / L / 1e6;
  /** Permanent load, on plan */
  const g_k: KNPerM = g_own + k_slope * g_roof;

  // # Stiffnesses and resistances, for the analysis
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");
  /** Axial stiffness of a chord */
  const EA_chord: KN = (E_0_mean * b * h_chord) / 1e3;
  /** Axial stiffness of a web member */
  const EA_web: KN = (E_0_mean * b * h_web) / 1e3;
  const kind = kindOf(grade);
  /** Straightness factor @clause (6.29) */
  const beta_c: Factor = kind === "glulam" || kind === "LVL" ? 0.1 : 0.2;
  /** Bottom chord: relative slenderness */
  const lambda_bottom = relativeSlenderness(
    max(slenderness(l_bottom_z, b), slenderness(a_panel, h_chord)),
    f_c_0_k,
    E_0_05,
  );
  /** Bottom chord: buckling factor */
  const k_c_bottom = searchingBuckling({ square: lambda_bottom ** 2, beta_c });
  /** Bottom chord: resistance in compression */
  const N_bottom_Rd: KN = (min(k_c_bottom * b * h_chord, b_net * h_bottom) * f_c_0_d) / 1e3;
  /** Bottom chord: resistance in bending */
  const M_bottom_Rd: KNm = (f_m_y_d * b_net * h_bottom * h_chord) / 6e6;
  /** Top chord: resistance in tension */
  const T_top_Rd: KN = (f_t_l_d * b_net * h_top) / 1e3;
  /** Top chord: net resistance in bending */
  const M_top_Rd: KNm = (f_m_y_d * b_net * h_top * h_chord) / 6e6;
  /** Chord: utilisation by 1 kN of compression */
  const w_N: Factor = 1e3 / (b * h_chord * f_c_0_d);
  /** Chord: utilisation by 1 kNm */
  const w_M: Factor = 6e6 / (b * h_chord ** 2 * f_m_y_d);
  const weights = {
    w_y: w_N / k_c_top,
    w_z: w_N / k_c_top_z,
    w_M,
    w_L: w_M / k_crit,
    w_net: 1e3 / (b_net * h_top * f_c_0_d),
    w_net_T: 1 / T_top_Rd,
    w_net_M: 1 / M_top_Rd,
    w_bottom_T: 1e3 / (b_net * h_bottom * f_t_b_d),
    w_bottom_N: 1 / N_bottom_Rd,
    w_bottom_M: 1 / M_bottom_Rd,
    w_web: 1e3 / (b * h_web * f_c_0_d),
    w_web_net: 1e3 / (A_web * f_c_0_d),
    lambda_web: relativeSlenderness(slenderness(1000, min(b, h_web)), f_c_0_k, E_0_05),
    beta_c,
    u_limit: trussLimit("frame"),
    k_crit,
  };

  // # Sections that govern, from the analysis
  /** Snow that the joints are made for; the permanent load alone asks as much of them as 0.45 times it in snow */
  const q_joints: KNPerM = max(actions.q_even, 0.45 * g_k);
  const slipping = { u_slip, q_joints, k_drift: roof.k_drift };
  const truss = { L, n_panels, h_truss, h_end, h_chord, g_k, g_chord, EA_chord, EA_web, ...slipping };
  const found = trussAnalysis(truss, actions, weights);
  const [atTop, atNet, atShear, atLift, atBottom, atPush, atPost, atHanger, atTie, atStrut] = found.governing;
  const governing = [
    /** Top chord */ atTop,
    /** Top chord: net section */ atNet,
    /** Top chord: shear */ atShear,
    /** Top chord in tension */ atLift,
    /** Bottom chord */ atBottom,
    /** Bottom chord in compression */ atPush,
    /** Vertical */ atPost,
    /** Vertical in tension */ atHanger,
    /** Diagonal */ atTie,
    /** Diagonal in compression */ atStrut,
  ];
  /** @keys top net shear lift bottom push post hanger tie strut */
  const scaled = governing.map((section) => equivalentForces(section, k_mod));
  const [top, net, shear, lift, bottom, push, post, hanger, tie, strut] = scaled;

  // # Results of the analysis
  /** Largest sagging moment */
  const M_sag_d: OrZero<KNm> = found.M_sag;
  /** Length of the vertical that governs */
  const l_post: Mm = atPost.size;
  /** Length of the compressed diagonal that governs */
  const l_strut: Mm = atStrut.size;
  /** Deflection under the permanent load */
  const w_G: OrZero<Mm> = found.w_G;
  /** Deflection under snow */
  const w_S: OrZero<Mm> = found.w_S;
  /** Deflection under the wind's pressure */
  const w_W: OrZero<Mm> = found.w_W;
  /** Deflection by the slip of the joints */
  const w_slip: OrZero<Mm> = found.k_slip * u_slip;
  /** Of the timber */
  const { w_inst: w_inst_timber, w_fin: w_fin_timber } = roofDeflection({ w_G, w_S, w_W }, creep);
  /** Instantaneous deflection */
  const w_inst: OrZero<Mm> = w_inst_timber + w_slip;
  /** Final deflection @clause 2.3.2.2(3) */
  const w_fin: OrZero<Mm> = w_fin_timber + (1 + 2 * creep.k_def) * w_slip;
  /** Factor on the web and the bottom chord, for the load that a continuous top chord moves between its nodes */
  const k_web: Factor = 1 + 1.2 / n_panels ** 2;
  /** Factor on the horizontal force, of which the analysis gives each support half */
  const k_H: Factor = wind_shared === "yes" ? 1 : 2;
  const { most, least, G, S, W_max, W_min } = found.H;
  const thrust = { most: k_H * most, least: k_H * least, G, S, W_max: k_H * W_max, W_min: k_H * W_min };
  const reactions = spanReactions(found.R, thrust);
  /** Wind that the bottom chord carries on to the one fixed support, at the sheet's k_mod */
  const N_H: Force = ((k_H - 1) * max(most, -least) * k_mod) / actions.k_mod_W;

  // # Further checks
  const { f_v_d, k_cr_ef } = shearStrength(
    grade,
    k_mod,
    gamma_M,
    0.67,
    design.service_class,
    design.basis,
    h_chord,
  );
  /** Top chord: shear in the net section */
  const u_top_shear = shearCheck(shear.V_ef, b_net, h_top, f_v_d, k_cr_ef);
  /** Top chord: tension with bending, under uplift @clause (6.17), (6.33) */
  const u_top_uplift: Maybe<Utilisation> =
    lift.N_ef < 0 ? axialWithBending(abs(lift.N_ef), abs(lift.M_ef), T_top_Rd, k_crit * M_top_Rd) : undefined;
  /** Bottom chord: buckling, under uplift @clause (6.23), (6.24) */
  const u_bottom_uplift: Maybe<Utilisation> =
    push.N_ef > 0
      ? axialWithBending(k_web * push.N_ef + N_H, abs(push.M_ef), N_bottom_Rd, M_bottom_Rd)
      : undefined;
  /** Vertical: tension in the net section */
  const u_vertical_tension =
    hanger.N_ef < 0 ? tensionCheck(k_web * abs(hanger.N_ef), A_web, f_t_l_d) : undefined;
  /** Diagonal: buckling */
  const u_diagonal_buckling =
    strut.N_ef > 0
      ? bucklingCheck(
          k_web * strut.N_ef,
          b * h_web,
          f_c_0_d,
          memberBucklingFactor(grade, l_strut, min(b, h_web)),
        )
      : undefined;
  /** Diagonal: compression in the net section */
  const u_diagonal_net = strut.N_ef > 0 ? compressionCheck(k_web * strut.N_ef, A_web, f_c_0_d) : undefined;
  const { u_w_inst, u_w_fin } = spanDeflection(w_inst, w_fin, L, design);
  /** Net final deflection @clause (7.2) */
  const u_w_net: Utilisation = (abs(w_fin - w_c) * limit_net) / L;
  /** The chords clear each other, and a panel is longer than a web member is deep */
  const ok_fit: boolean = h_end >= h_chord && a_panel > h_web;

  const at_top_net: Wording = atNet.at;
  const at_top_section: Wording = atTop.at;
  const at_top_buckling: Wording = atTop.at;
  const at_top_buckling_z: Wording = atTop.at;
  const at_top_ltb: Wording = atTop.at;
  const at_top_shear: Wording = atShear.at;
  const at_top_uplift: Wording = atLift.at;
  const at_bottom: Wording = atBottom.at;
  const at_bottom_uplift: Wording = atPush.at;
  const at_vertical: Wording = atPost.at;
  const at_vertical_net: Wording = atPost.at;
  const at_vertical_tension: Wording = atHanger.at;
  const at_diagonal: Wording = atTie.at;
  const at_diagonal_buckling: Wording = atStrut.at;
  const at_diagonal_net: Wording = atStrut.at;
  return {
    ...reactions,
    N_top: top.N_ef,
    N_net: net.N_ef,
    M_top: abs(top.M_ef),
    N_bottom: k_web * abs(bottom.N_ef) + N_H,
    M_bottom: abs(bottom.M_ef),
    N_vertical: k_web * post.N_ef,
    l_vertical: l_post,
    N_diagonal: k_web * abs(tie.N_ef),
    u_top_shear,
    u_top_uplift,
    u_bottom_uplift,
    u_vertical_tension,
    u_diagonal_buckling,
    u_diagonal_net,
    u_w_inst,
    u_w_fin,
    u_w_net,
    ok_fit,
  };
}
