import type { Category, ConsequenceClass } from "../../rules/actions/loads";
import { selfWeight } from "../../rules/actions/selfWeight";
import type { BuildingBasis } from "../../rules/bases";
import { atMost, demand, max, min, own, vocabulary, type OrNone } from "../../rules/kit";
import type { Factor, KN, KNPerM, Mm, MPa, OrZero, Utilisation, Within, Word } from "../../rules/kit";
import type { ServiceClass } from "../../rules/materials/classes";
import type { Grade } from "../../rules/materials/grades";
import { asLaid } from "../../rules/materials/laidFlat";
import type { SYSTEM } from "../../rules/materials/memberFactors";
import { timberProperty } from "../../rules/materials/strengths";
import { secondMoment } from "../../rules/members/section";
import type { Force } from "../../rules/members/stresses";
import { uniformDeflection } from "../../rules/serviceability/deflection";
import { criticalLoad, memberBucklingFactor } from "../../rules/stability/columns";
import { box, dimension, force, repeat, uniformLoad, type Sketch } from "../../sketch/shapes";
import { criticalLength, edgeBuckling } from "../beams/parts/beamSegments";
import { besideWind, everydayFactors } from "../parts/everyday";
import type { Answer, ChosenCrackFactor, Depth, LineLoad, Spacing, SpanRatio, Width } from "../parts/inputs";
import { PRISM, type Sizing } from "../parts/sizing";
import { framingTimber, plateBearing } from "./parts/framing";
import type { RoofWind } from "./parts/roofCombinations";
import { studChecks } from "./parts/studCase";

export const SHEATHING = vocabulary([
  ["both", "boards are fixed to both faces", "2", "molemmat"],
  ["one", "boards are fixed to one face", "1", "yksi"],
  ["none", "no boards hold the studs", "no", "ei"],
]);

/**
 * Stud wall.
 * @sheet stud-wall
 * @section {b} × {h} {grade}, c/c {spacing}
 * @source EN 1995-1-1, 6.1.5, 6.3 and 7.2
 * @gives N_G N_Q N_S V_W
 * @passes N_QS
 * @assumes The stud is pinned at both plates, and floors or the roof hold the top of the wall. It carries the loads on a length of wall equal to
 * its spacing. Beside an opening, enter the length that it carries as the spacing. Where the rafters or the joists are farther apart than the studs, one stud takes
 * a whole reaction: enter their permanent loads as g_above and g_floor.
 * @assumes Boards on one face keep it from buckling along the wall, and boards on both keep it from twisting too. They must be stiff in their plane and fixed
 * at close centres. They add no strength.
 * @assumes The wind acts either way. The whole moment of the eccentric load is added to that of the wind. The stud's own weight is added.
 * @assumes The plates are supported all along, and are at least as wide as the stud is deep. The deflection is enlarged by the axial load.
 * @assumes Snow is medium-term and wind instantaneous, as in Finland, unless an own basis has other classes.
 * @assumes Studs share the load (k_sys) only where they are at most 1.2 m apart, and have boards, or braced noggings at mid-height or closer.
 * @assumes LVL that is wider than deep lies flat, and takes its flat strengths.
 * @omits Uplift, and the fixing of the studs and plates; bending of the top plate between studs; holes and notches; racking, which the sheet shear-wall checks;
 * the plates' settlement; creep under an eccentric load; fire.
 * @prints g_own b_roof b_floor N_wide N_W q_W f_m_k f_c_0_k f_v_k gamma_M k_h k_cr_ef k_sys k_c_y k_c_z l_ef k_crit f_c_90_plate l_ef_plate k_c_90_plate R_plate N_k N_cr w_0 w_inst
 */
export function studWall(
  // # Basis
  basis: BuildingBasis = "FI",
  grade: Grade = "C24",
  service_class: ServiceClass = 1,
  consequence_class: ConsequenceClass = "CC2",
  /** Crack factor: 1 where your annex allows it */
  k_cr: ChosenCrackFactor = 0.67,
  /** How the load is carried */
  system: Word<typeof SYSTEM> = "single",
  // # Stud
  /** Width, along the wall */
  b: Width = 48,
  /** Depth, through the wall */
  h: Depth = 148,
  /** Height between the plates */
  L: Within<Mm, 500, 15_000> = 2700,
  /** Spacing of the studs */
  spacing: Spacing = 600,
  /** Sheathing */
  sheathing: Word<typeof SHEATHING> = "one",
  /** Distance between braced noggings, or the height if there are none @when sheathing is not both */
  l_z: Within<Mm, 100, 15_000> = L,
  // # Wall plates
  /** Strength class of the plates */
  grade_plate: Grade = "C24",
  /** Thickness of a wall plate */
  t_plate: Width = 48,
  /** A plate ends at this stud, as at a door */
  plate_ends: Answer = "no",
  // # Loads: characteristic, on a metre of wall
  /** Permanent load, with the wall's boards and cladding */
  g_k: LineLoad = 6,
  /** Further permanent load, from the roof */
  g_above: LineLoad = 0,
  /** Further permanent load, from a floor */
  g_floor: LineLoad = 0,
  /** Imposed load */
  q_k: LineLoad = 4,
  category: Category = "A",
  /** Snow */
  s_line: LineLoad = 8,
  /** Wind that presses the roof down */
  w_line: LineLoad = 0,
  /** Eccentricity of these loads, through the wall */
  e: OrNone<Within<Mm, 1, 500>> = 20,
  /** Wind: the larger of net pressure and net suction */
  w_net: RoofWind = 0.9,
  // # Deflection
  /** Deflection: height over limit */
  limit_inst: SpanRatio = 300,
  // # Members that bear on the wall
  /** Spacing of the rafters above */ spacing_roof: Spacing = spacing,
  /** Spacing of the joists above */ spacing_floor: Spacing = spacing,
) {
  demand(spacing >= b, { spacing }, "at least the width b");

  // # Loads on one stud
  const g_own = selfWeight(grade, b, h);
  /** Length of roof that one stud carries */
  const b_roof: Mm = max(spacing, spacing_roof);
  /** Length of floor that one stud carries */
  const b_floor: Mm = max(spacing, spacing_floor);
  /** Further load from g_k, which is taken to hold the roof's or the floor's weight where it exceeds theirs */
  const N_wide: Force =
    max(0, (g_k - g_above) * (b_roof - spacing), (g_k - g_floor) * (b_floor - spacing)) / 1e3;
  /** At the foot of a stud: permanent load, characteristic */
  const N_G: KN = (g_k * spacing + g_above * b_roof + g_floor * b_floor + g_own * L) / 1e3 + N_wide;
  /** At the foot of a stud: imposed load, characteristic */
  const N_Q: Force = (q_k * b_floor) / 1e3;
  /** At the foot of a stud: snow, characteristic */
  const N_S: Force = (s_line * b_roof) / 1e3;
  /** At the foot of a stud: imposed load and snow together, characteristic */
  const N_QS: Force = N_Q + N_S;
  /** At the foot of a stud: wind on the roof, characteristic */
  const N_W: Force = (w_line * b_roof) / 1e3;
  /** Wind */
  const q_W: OrZero<KNPerM> = (w_net * spacing) / 1e3;
  /** At each end of a stud: wind, characteristic */
  const V_W: Force = (q_W * L) / 2 / 1e3;

  // # Factors
  const design = { grade, service_class, consequence_class, basis };
  const { f_G_alone, f_G_sup, f_lead, k_mod_G, k_mod_W } = everydayFactors(design);
  /** Imposed load */
  const { k_mod: k_mod_Q, psi_0: psi_0_Q, psi_W: psi_W_Q } = besideWind(category, design);
  /** Snow */
  const { k_mod: k_mod_S, psi_0: psi_0_S, psi_under_W: psi_S_W, psi_W: psi_W_S } = besideWind("snow", design);
  /** Combination factor of snow where the imposed load leads @clause EN 1990 table A1.1 */
  const psi_S_Q: OrZero<Factor> = own(basis, `psi_0_snow_under_${category}`, psi_0_S);
  /** Modification factor of both @clause 3.1.3(2) */
  const k_mod_QS: Factor = max(k_mod_Q, k_mod_S);

  // # Material and stability
  const { plain, raised } = framingTimber(design, { b, h }, k_cr, {
    system,
    spacing,
    held: sheathing !== "none" || atMost(l_z, L / 2),
  });
  const k_c_y = memberBucklingFactor(grade, L, h);
  /** Buckling factor about z @clause 6.3.2 */
  const k_c_z: Factor = sheathing === "none" ? memberBucklingFactor(grade, min(l_z, L), b) : 1;
  const slenderness = criticalLength(grade, { b, h }, plain.f_m_k);
  const { k_crit } = edgeBuckling(
    e > 0 ? 1 : 0.9,
    L,
    sheathing === "both" ? "continuous" : "spaced",
    l_z,
    slenderness,
  );
  const footprint = {
    b,
    b_contact: h,
    l_clear: spacing - b,
    a_beyond: plate_ends === "yes" ? 0 : (spacing - b) / 2,
    t_plate,
  };
  const { R_plate } = plateBearing(footprint, grade_plate, basis);

  // # Combinations
  const calm = { f_G: f_G_sup, f_Q: 0, f_S: 0, f_W: 0 };
  const imposed = { ...calm, f_Q: f_lead, f_S: psi_S_Q * f_lead };
  const snow = { ...calm, f_Q: psi_0_Q * f_lead, f_S: f_lead };
  const combinations = [
    /** Permanent load */ { ...calm, f_G: f_G_alone, k_mod: k_mod_G },
    /** The longer load alone */ {
      ...calm,
      f_Q: k_mod_Q <= k_mod_S ? f_lead : 0,
      f_S: k_mod_Q <= k_mod_S ? 0 : f_lead,
      k_mod: min(k_mod_Q, k_mod_S),
    },
    /** Imposed, with snow */ { ...imposed, k_mod: k_mod_QS },
    /** Snow, with imposed */ { ...snow, k_mod: k_mod_QS },
    /** Imposed, with all */ { ...imposed, f_W: psi_W_Q * f_lead, k_mod: k_mod_W },
    /** Snow, with all */ { ...snow, f_W: psi_W_S * f_lead, k_mod: k_mod_W },
    /** Wind, with all */ {
      ...calm,
      f_Q: psi_0_Q * f_lead,
      f_S: psi_S_W * f_lead,
      f_W: f_lead,
      k_mod: k_mod_W,
    },
  ];
  const stud = { b, h, L, e, N_G, N_Q, N_S, N_W, q_W, R_plate };
  /** @keys c1 c2 c3 c4 c5 c6 c7 */
  const checked = combinations.map((combination) =>
    studChecks(combination, stud, raised, { k_c_y, k_c_z, k_crit }),
  );

  // # The worst of the combinations
  /** Buckling through the wall, with bending @clause (6.23) */
  const u_buckling: Utilisation = max(...checked.map(({ u_y }) => u_y));
  /** Buckling along the wall, with bending @clause (6.24) */
  const u_buckling_z: Utilisation = max(...checked.map(({ u_z }) => u_z));
  /** Lateral torsional buckling @clause (6.35) */
  const u_ltb: Utilisation = max(...checked.map(({ u_m }) => u_m));
  /** Shear @clause (6.13) */
  const u_shear: Utilisation = max(...checked.map(({ u_v }) => u_v));
  /** Bearing in the plates @clause (6.3) */
  const u_plate: Utilisation = max(...checked.map(({ u_p }) => u_p));

  // # Deflection under wind
  const E_0_mean: MPa = timberProperty(grade, "E_0_mean");
  /** Mean shear modulus */
  const G_mean = asLaid(grade, "G_mean", b, h);
  const I_y = secondMoment(b, h);
  /** Axial force, with wind leading @clause EN 1990 (6.14b) */
  const N_k: KN = N_G + psi_0_Q * N_Q + psi_S_W * N_S + N_W;
  /** Elastic buckling load, with the mean modulus */
  const N_cr = criticalLoad(L, E_0_mean, I_y);
  /** Deflection from the wind and the eccentricity @clause 2.2.3 */
  const w_0: OrZero<Mm> =
    uniformDeflection(q_W, L, b, h, E_0_mean, G_mean) + (0.0642 * N_k * 1e3 * e * L ** 2) / (E_0_mean * I_y);
  /** The same, enlarged by the axial force @clause 2.2.3 */
  const w_inst: OrZero<Mm> = w_0 / max(0.01, 1 - N_k / N_cr);
  /** Deflection @clause 7.2 */
  const u_w_inst: Utilisation = (w_inst * limit_inst) / L;

  return { u_buckling, u_buckling_z, u_ltb, u_shear, u_plate, u_w_inst };
}

export const sizing: Sizing = PRISM;

export const sketch: Sketch = ({ b, h, L, spacing, t_plate, e }, { sheathing }) => {
  const boards = sheathing === "both" ? [-12, h] : sheathing === "one" ? [-12] : [];
  return [
    {
      title: "Elevation",
      share: 2,
      shapes: [
        ...[-t_plate, L].map((y) => box("other", -spacing / 2, y, 3 * spacing, t_plate)),
        ...repeat(3, (i) => [box(i === 1 ? "timber" : "other", i * spacing - b / 2, 0, b, L)]),
        uniformLoad([-spacing / 2, L + t_plate], [2.5 * spacing, L + t_plate], "g_k"),
        dimension([0, -t_plate], [spacing, -t_plate], "spacing", -10),
        dimension([2.5 * spacing, 0], [2.5 * spacing, L], "L", -10),
      ],
    },
    {
      title: "Section",
      share: 2,
      shapes: [
        ...[-t_plate, L].map((y) => box("other", 0, y, h, t_plate)),
        box("timber", 0, 0, h, L),
        ...boards.map((x) => box("other", x, -t_plate, 12, L + 2 * t_plate)),
        uniformLoad([-12, 0], [-12, L], "w_net"),
        force([h / 2 + e, L + t_plate], 270, "N_G"),
        dimension([0, -t_plate], [h, -t_plate], "h", -10),
      ],
    },
  ];
};
