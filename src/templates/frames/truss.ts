import type { Basis } from "../../rules/bases";
import { trussLimit } from "../../rules/bridges/members";
import { dowelSpacing } from "../../rules/joints/spacings";
import { atLeast, demand, max, min } from "../../rules/kit";
import type { Count, Factor, Maybe, Mm, Mm2, MPa, Utilisation, Within } from "../../rules/kit";
import type { Duration, ServiceClass } from "../../rules/materials/classes";
import type { Grade } from "../../rules/materials/grades";
import { tensionSizeFactor } from "../../rules/materials/memberFactors";
import {
  compressionBendingCheck,
  compressionCheck,
  tensionBendingCheck,
  tensionCheck,
} from "../../rules/members/axial";
import { axialStress, bendingStress } from "../../rules/members/stresses";
import { memberLateralFactor } from "../../rules/stability/beams";
import { chordForce } from "../../rules/stability/bracing";
import { bucklingCheck, memberBucklingFactor, slenderness } from "../../rules/stability/columns";
import { loadedSpan } from "../../sketch/beams";
import { bar, box, dimension, repeat, sectionView, type Point, type Sketch } from "../../sketch/shapes";
import { gradeAllowed, slendernessAllowed } from "../parts/inBridge";
import type { Depth, DesignForce, DesignMoment, LineLoad, MemberLength, Span, Width } from "../parts/inputs";
import { hidesNoFailure } from "../parts/leftOver";
import { spanMoment } from "../parts/loads";
import { frameMaterial, sizeReduction, tensileStrength } from "../parts/material";
import type { Sizing } from "../parts/sizing";
import { beamColumnChecks, sectionStresses } from "../parts/stability";

/**
 * Glulam truss members.
 * @sheet truss
 * @source Liimapuukäsikirja 3, example 7
 * @assumes The member forces are inputs: take them from a frame analysis. They do not follow the span, the depth or the
 * load, so the sheet fails if those change and the forces stay the example's. The buckling lengths grow with the truss.
 * @assumes Slots and dowel holes are deducted where the sheet says net. The source deducts no holes from the bottom
 * chord: enter them if its joints have any. A size factor is used only where it reduces.
 * @omits The joints, with block shear and splitting; shear in the members; reversed forces under uplift or drifted
 * snow; deflection; the bracing; fire.
 */
export function truss(
  // # Basis
  basis: Basis = "FI-2007",
  grade: Grade = "GL30c",
  service_class: ServiceClass = 1,
  load_duration: Duration = "medium",
  // # First sizing
  L: Span = 42000,
  /** Depth between the chords at midspan */
  h_truss: Within<Mm, 300, 30_000> = 4500,
  q_d: LineLoad = 24.13,
  // # Members and joints
  /** Width of every member */
  b: Width = 355,
  /** Depth of the chords */
  h_chord: Depth = 360,
  /** Depth of the web members */
  h_web: Depth = 225,
  /** Slotted-in plates */
  n_plates: Within<Count, 0, 12> = 4,
  /** Width of a slot @when n_plates above 0 */
  t_slot: Within<Mm, 2, 40> = 8,
  /** Diameter of the dowels */
  d: Within<Mm, 6, 30> = 12,
  /** Holes in a section of the top chord and the diagonal */
  n_holes: Within<Count, 0, 20> = 3,
  /** The same for the bottom chord */
  n_holes_bottom: Within<Count, 0, 20> = 0,
  // # Forces, from a frame analysis
  /** Compression in the top chord */
  N_top: DesignForce = 1180,
  /** Its moment */
  M_top: DesignMoment = 21,
  /** Its buckling length in plane */
  l_top: MemberLength = max(3000, L / 14),
  /** Distance between its lateral restraints */
  l_top_z: MemberLength = l_top,
  /** Tension in the bottom chord */
  N_bottom: DesignForce = 1205,
  /** Its moment */
  M_bottom: DesignMoment = 10,
  /** Compression in the vertical */
  N_vertical: DesignForce = 504,
  /** Its buckling length */
  l_vertical: MemberLength = max(3200, (32 * h_truss) / 45),
  /** Tension in the diagonal */
  N_diagonal: DesignForce = 613,
) {
  demand(n_plates * t_slot < b, { n_plates }, "so few that timber remains between the slots");
  demand(n_holes * d < min(h_chord, h_web), { n_holes }, "so few that timber remains between the holes");
  demand(n_holes_bottom * d < h_chord, { n_holes_bottom }, "so few that timber remains between the holes");

  // # First sizing, for information
  /** Moment at midspan */
  const M_d = spanMoment(q_d, L, L / 2);
  /** Force in a chord @always */
  const N_chord = chordForce(M_d, h_truss, "truss");

  // # Material
  const { k_mod, gamma_M, f_m_d, f_c_0_d } = frameMaterial(grade, service_class, load_duration, basis);
  const { f_t_0_d } = tensileStrength(grade, k_mod, gamma_M);
  const k_h = sizeReduction(grade, h_chord);
  /** Bending strength, with k_h */
  const f_m_y_d: MPa = k_h * f_m_d;
  /** Tensile strength, reduced for LVL as long as the span @clause (3.4) */
  const f_t_l_d: MPa = min(1, tensionSizeFactor(grade, h_chord, L)) * f_t_0_d;
  /** Net width */
  const b_net: Mm = b - n_plates * t_slot;

  // # Top chord, net section
  /** Net depth */
  const h_top: Mm = h_chord - n_holes * d;
  /** Net area */
  const A_top: Mm2 = b_net * h_top;
  /** Top chord: net section */
  const u_top_net = compressionCheck(N_top, A_top, f_c_0_d);
  const { sigma_c_0_d: sigma_c_net_d, sigma_m_d: sigma_m_net_d } = sectionStresses(
    N_top,
    M_top,
    b_net,
    h_top,
  );
  /** Top chord: net section with bending */
  const u_top_section = compressionBendingCheck(sigma_c_net_d, sigma_m_net_d, 0, f_c_0_d, f_m_y_d, f_m_y_d);
  /** The top chord's net section with bending is used to 0.9 at most @clause 9.2.1; NCCI 5, chapter 9 */
  const ok_truss: boolean = u_top_section <= trussLimit("frame");

  // # Top chord, stability
  const stresses = sectionStresses(N_top, M_top, b, h_chord);
  /** Buckling factor in plane */
  const k_c_top = memberBucklingFactor(grade, l_top, h_chord);
  /** Buckling factor out of plane */
  const k_c_top_z = memberBucklingFactor(grade, l_top_z, b);
  const k_crit = memberLateralFactor(grade, b, h_chord, l_top_z);
  /** Top chord */
  const {
    u_y: u_top_buckling,
    u_z: u_top_buckling_z,
    u_ltb: u_top_ltb,
  } = beamColumnChecks(stresses, f_c_0_d, f_m_y_d, { k_c_y: k_c_top, k_c_z: k_c_top_z, k_crit });

  // # Bottom chord
  /** Net depth */
  const h_bottom: Mm = h_chord - n_holes_bottom * d;
  const sigma_t_0_d = axialStress(N_bottom, b_net * h_bottom);
  const sigma_m_bottom_d = bendingStress(M_bottom, b_net, h_bottom);
  /** Bottom chord: net section */
  const u_bottom = tensionBendingCheck(sigma_t_0_d, sigma_m_bottom_d, 0, f_t_l_d, f_m_y_d, f_m_y_d);

  // # Web members
  /** Buckling factor about the weaker axis */
  const k_c_vertical = memberBucklingFactor(grade, l_vertical, min(b, h_web));
  /** Vertical: buckling */
  const u_vertical = bucklingCheck(N_vertical, b * h_web, f_c_0_d, k_c_vertical);
  /** Net area of a web member */
  const A_web: Mm2 = b_net * (h_web - n_holes * d);
  /** Vertical: net section */
  const u_vertical_net = compressionCheck(N_vertical, A_web, f_c_0_d);
  /** Diagonal: net section */
  const u_diagonal = tensionCheck(N_diagonal, A_web, f_t_l_d);

  // # Holes
  /** Least depth of a member with one dowel @clause table 8.5 */
  const h_dowel: Mm = 2 * dowelSpacing("a_4_c", d, 0);
  /** Least spacing across the grain */
  const a_2_min = dowelSpacing("a_2", d, 0);
  /** The dowels fit the members' depths @clause table 8.5 */
  const ok_holes: boolean =
    (n_holes === 0 || atLeast(min(h_chord, h_web), h_dowel + (n_holes - 1) * a_2_min)) &&
    (n_holes_bottom === 0 || atLeast(h_chord, h_dowel + (n_holes_bottom - 1) * a_2_min));

  // # If forces are still the example's
  /** The span, the depth and the load are the example's */
  const same_truss: boolean = L === 42000 && h_truss === 4500 && q_d === 24.13;
  /** Every force is the example's */
  const same_forces: boolean =
    N_top === 1180 &&
    M_top === 21 &&
    N_bottom === 1205 &&
    M_bottom === 10 &&
    N_vertical === 504 &&
    N_diagonal === 613;
  /** The forces are this truss's own; else enter them from its analysis */
  const ok_forces: Maybe<boolean> = same_forces ? same_truss : undefined;
  /** Highest utilisation of a chord whose force is the example's */
  const ratio_entered: Utilisation = max(
    N_top === 1180 ? max(u_top_net, u_top_buckling, u_top_buckling_z) : 0,
    N_bottom === 1205 ? u_bottom : 0,
  );
  /** The same under this truss's chord force */
  const ratio_scaled: Utilisation = same_truss ? ratio_entered : (ratio_entered * N_chord) / 1182;
  /** The example's chord forces hide no failure; else enter N_top and N_bottom */
  const ok_left_over = ratio_scaled > ratio_entered ? hidesNoFailure(ratio_entered, ratio_scaled) : undefined;

  // # In a bridge
  const { ok_grade } = gradeAllowed(grade, basis);
  /** Greatest slenderness */
  const lambda_max: Factor = max(
    slenderness(l_top, h_chord),
    slenderness(l_top_z, b),
    slenderness(l_vertical, min(b, h_web)),
  );
  const { ok_slenderness } = slendernessAllowed(lambda_max, basis);

  return {
    u_top_net,
    u_top_section,
    u_top_buckling,
    u_top_buckling_z,
    u_top_ltb,
    u_bottom,
    u_vertical,
    u_vertical_net,
    u_diagonal,
    ok_forces,
    ok_left_over,
    ok_holes,
    ok_grade,
    ok_slenderness,
    ok_truss,
  };
}

/** The sections of both chords and a web member. */
export const sizing: Sizing = {
  vary: { b: "width", h_chord: "depth", h_web: "depth" },
  amount: ({ b, h_chord, h_web }) => (b * (2 * h_chord + h_web)) / 1e6,
  unit: "m²",
};

export const sketch: Sketch = ({ L, h_truss, l_top, l_vertical, b, h_chord, h_web, n_plates, t_slot }) => {
  const half = Math.min(15, Math.max(1, Math.round(L / l_top / 2)));
  const end = Math.min(l_vertical, h_truss);
  const x = (i: number) => (i * L) / (2 * half);
  const top = (i: number): Point => [x(i), h_truss - ((h_truss - end) * Math.abs(i - half)) / half];
  return [
    {
      title: "Elevation, in outline",
      share: 4,
      shapes: [
        ...repeat(2 * half, (i) => [
          i < half
            ? bar("timber", top(i), [x(i + 1), 0], h_web)
            : bar("timber", [x(i), 0], top(i + 1), h_web),
        ]),
        ...repeat(2 * half + 1, (i) => [bar("timber", [x(i), 0], top(i), h_web)]),
        bar("timber", [0, 0], [L, 0], h_chord),
        bar("timber", top(0), top(half), h_chord),
        bar("timber", top(half), top(2 * half), h_chord),
        ...loadedSpan(L, h_truss + h_chord),
        dimension([L, 0], [L, h_truss], "h_truss", -12),
      ],
    },
    {
      ...sectionView(
        b,
        h_chord,
        ["b", "h_chord"],
        repeat(n_plates, (i) => [box("steel", ((i + 0.5) * b) / n_plates - t_slot / 2, 0, t_slot, h_chord)]),
      ),
      title: "Chord",
    },
  ];
};
