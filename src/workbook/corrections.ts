/** What has been corrected on each sheet, for the pane's notice and docs/upgrading.md. */
import { t } from "../rules/kit/text";

export interface Correction {
  /** The first revision of the rules that has it. */
  readonly revision: number;
  readonly sheets: readonly string[];
  /** What an earlier sheet gets wrong, and what a new one does. */
  readonly reason: string;
}

const APEX = ["double-tapered-beam", "curved-beam", "pitched-cambered-beam"];
const HOLES = ["beam-with-hole", "screw-reinforced-hole"];
const ROAD = ["bridge-girder", "composite-bridge-beam"];

const first = (sheets: readonly string[], reason: string): Correction => ({ revision: 1, sheets, reason });

const second = (sheets: readonly string[], reason: string): Correction => ({ revision: 2, sheets, reason });

/** In the language in use. */
// prettier-ignore
export const corrections = (): Correction[] => [
  first(["simple-beam"], t`The floor weighs at least its permanent load, which lowers f_1. The Finnish bases check the Finnish method too, and w_floor adds shear to the deflection under 1 kN.`),
  first(["simple-beam", "fire-beam", "column", ...APEX], t`A self-weight below that of the section fails, where it hides a failure.`),
  first(["simple-beam", ...APEX, "stress-laminated-deck"], t`A bearing spreads 15 mm in LVL, not 30.`),
  first(["simple-beam", "member", "column", "truss"], t`Solid softwood takes (6.32) in lateral buckling, which gives a little more capacity.`),
  first(["member"], t`l_y and l_z follow L, and l_ef follows l_z and h; they were 5000, 2500 and 3220. Bending about both axes is checked by (NA.60) too. In a bridge, only short loads are shared.`),
  first(["column"], t`k_net reduces the section modulus too. l_z and l_ef follow L; they were 6000. A longer roof beam fails where the example's g_beam and w_beam hide a failure.`),
  first([...APEX, "apex-reinforcement"], t`The relief of (6.55) is the default under FI-2007 only; it was under every basis.`),
  first(["double-tapered-beam", "pitched-cambered-beam"], t`Lateral buckling is checked between x_m and the apex too.`),
  first(["pitched-cambered-beam"], t`The sawn edge is checked above the curve too, and deflection on the beam's own outline.`),
  first(["curved-beam", "pitched-cambered-beam", "three-hinged-arch", "portal-frame"], t`Curvature lowers the critical moment, under a moment that straightens the member.`),
  first(["apex-reinforcement"], t`The steel is checked under the largest load, and the outer quarters under the curve's own stress. The example's q_d fails where it hides a failure.`),
  first(["truss", "portal-frame", "three-hinged-arch"], t`The example's forces fail with another geometry or load. So do its N_cr, l_knee and l_stressed, where they hide a failure.`),
  first(["truss"], t`l_top and l_vertical grow with the truss, and l_top_z follows l_top. The top chord is used to 0.9 at most under every basis, and the dowels must fit.`),
  first(["portal-frame"], t`An opening moment is checked with shear, by (6.53).`),
  first(["bracing"], t`k_f_3 is 30 under EN; it was 50. The example's A_wind and x_m fail where they hide a failure in a larger hall.`),
  first(["fire-beam"], t`The dowels must fit the depth, and the plate is checked in bearing.`),
  first(HOLES, t`The shear peak at a rectangular hole's corner is checked, and so are the whole section and an imposed load on a part of the span. l_v follows l_a, and holds at both ends.`),
  first(["notched-beam"], t`A reinforced notch may be h/3 long at most, and the corner is checked in bending.`),
  first(["reinforced-support"], t`Under FI-BRIDGE, k_c,90 is 1 unless you rule out a wheel near the support, and a flush end has no spread.`),
  first(["notched-beam", "reinforced-support", "axial-screws", "apex-reinforcement"], t`d_core follows d, and so does d_h where there is one.`),
  first(["axial-screws", "tie-connection", "inclined-screw-joint"], t`The thread must stay within the member's thickness and its end.`),
  first(["inclined-screw-joint"], t`The compressed screw is checked in buckling, and the steel as on tie-connection.`),
  first(["coach-screw-joint"], t`The capacity of EN 1995-1-1 counts in a thin member and under EN. The point must penetrate 4·d, and the rows count in a crossing member too.`),
  first(["screw-selector"], t`A screw above 6 mm was rated as predrilled; now it is only if you say so. The screw's values follow d, and the timber's least thickness is checked.`),
  first(["bolted-joint"], t`A plate is a washer of min(12·t; 4·d). Its net section, width and hole clearance are checked, and washers must fit. A plug under one plate is no deeper at its end. d_w follows d, and f_u is 490 MPa; it was 510.`),
  first(["bolted-joint", "nailed-joint"], t`Plug shear counts only for a group through steel, and block shear of one row likewise.`),
  first(["nailed-joint"], t`A panel was always plywood; now it may be OSB. An outer member of timber is checked too, and the withdrawal of a smooth nail's point.`),
  first(["dowelled-truss-joint"], t`The dowels must fit the plates and the chord, which is checked for splitting. The plates have their own f_u. Under EN, the capacity and the effective number of EN 1995-1-1 count too.`),
  first(["pin-joint"], t`S355 has f_u = 490 MPa; it had 510. d_0 follows d.`),
  first(["step-joint"], t`The step may be no deeper than the strut.`),
  first(["glued-in-rods"], t`d_hole follows d.`),
  first([...ROAD, "footbridge", "stress-laminated-deck"], t`k_c,90 is 1 under wheels; it was up to 1.75.`),
  first([...ROAD, "footbridge"], t`The distribution factors follow the layout, and on a road bridge so does g_line. A life of 100 years needs service class 2.`),
  first(["footbridge"], t`The outer girder is checked under a crowd on one side.`),
  first(["composite-bridge-beam"], t`b_slab follows a spacing below 1 m. The timber is checked in fatigue.`),
  first(["stress-laminated-deck"], t`The wheels of LM2 are 2 m apart, which raises the slip force. g_area grows with the surfacing, mu_d falls in dry timber, and the bar must fit its hole.`),
  second(["beam", "simple-beam", "fire-beam"], t`The imposed point load Q_k is checked, and a link to a design force covers it.`),
  second(["beam", "simple-beam", "member", "column", "purlin", "rafter", "stud-wall"], t`LVL that is wider than deep has its flat strengths. A purlin or a member of LVL may be bent and sheared sideways.`),
  second(["fire-beam", "notched-beam"], t`LVL that is wider than deep fails.`),
  second(["beam"], t`A load beside a support no longer lowers the shear. Only glulam takes a precamber. A load whose value stands under another shape fails. A cantilever may rise by up to 10 mm; w_tip was 0.`),
  second(["beam", "simple-beam", "clt-floor"], t`A deck or a screed has its mass, and the permanent load must hold its weight. l_room is 6000; it followed b_floor.`),
  second(["beam", "simple-beam"], t`Under the Finnish method the boards spread the load; boards_spread was no.`),
  second(["beam", "rafter", "purlin", "clt-floor", "truss", "portal-frame", "three-hinged-arch", ...APEX], t`A new Finnish roof has no limit on the instantaneous deflection: limit_inst is 0. Under FI-2007 the frames and the worked examples keep the handbook's L/300.`),
  second(["stud-wall", "rafter"], t`Members share the load only where they are joined and at most 1.2 m apart.`),
  second(["stud-wall"], t`One stud takes the whole reaction of a rafter or a joist that is spaced wider than the studs.`),
  second(["shear-wall"], t`Nails in the edge of LVL need the distances of dense timber, and hold less in Kerto-Q. Nails from the two faces may overlap by little only.`),
  second(["bracing", "column", "apex-reinforcement", "truss", "portal-frame", "three-hinged-arch"], t`Each value that is left over from the worked example or the new design is named, and fails, whatever else you have typed.`),
  second(["column"], t`Sway is limited to H/300 under FI and H/150 under EN; limit_sway was 0. The wall above the column must cover the roof beam.`),
  second(["truss"], t`From loads, the chords bend as the web's joints slip, their holes are spread over the depth, and they take the size factor. The net deflection is checked, and one support takes the wind. n_holes_bottom follows n_holes; it was 0.`),
  second(["three-hinged-arch", "portal-frame"], t`mu_drift follows mu_1, and l_knee follows the haunch.`),
  second(["curved-beam", "pitched-cambered-beam", "three-hinged-arch", "portal-frame"], t`The inner radius must be at least 200 times a lamination's thickness, and the member of glulam.`),
  second(["curved-beam", "pitched-cambered-beam"], t`Shear and tension across the grain are added at one section, which lowers (6.53).`),
  second(["moment-joint"], t`A circle splits at its farthest fastener, and not at its radius.`),
];

/** Why a sheet that was written with that revision should be inserted again. */
export const correctionsSince = (id: string, revision: number): string[] =>
  corrections().flatMap((found) =>
    found.revision > revision && found.sheets.includes(id) ? [found.reason] : [],
  );

const ADDED_INPUTS: Readonly<Record<string, readonly string[]>> = {
  "apex-reinforcement": ["M_max_d"],
  "axial-screws": ["t_point", "t_head"],
  "bolted-joint": ["h_plate"],
  column: ["limit_sway"],
  "composite-bridge-beam": ["Q_fat", "a_tandems", "N_obs", "beta", "a_m", "b_m", "a_v", "b_v"],
  "dowelled-truss-joint": ["h_chord", "f_u_plate"],
  "fire-beam": ["f_u_plate"],
  "nailed-joint": ["panel", "tight_holes"],
  "portal-frame": ["V_open"],
  "reinforced-support": ["moving_load"],
  "screw-selector": ["pilot_holes"],
  "simple-beam": ["l_room", "boards_spread"],
  "three-hinged-arch": ["b_hinge"],
};

/** Those that have come since sheets have had a revision. */
const LATER_INPUTS: Readonly<Record<string, readonly string[]>> = {
  beam: ["point_load", "Q_point"],
  bracing: ["prismatic", "confirmed"],
  "clt-floor": ["s_roof"],
  column: ["z_e", "roof_loads", "R_G", "R_S", "R_W", "R_W_2", "confirmed"],
  "fire-beam": ["Q_point"],
  "shear-wall": ["k_share"],
  "simple-beam": ["point_load", "Q_point"],
  "stud-wall": ["g_above", "g_floor", "w_line", "spacing_roof", "spacing_floor"],
  truss: ["w_c", "limit_net", "wind_shared"],
};

/** The inputs that an earlier schedule may have no column for, by whether it has a revision. */
export const addedInputs = (id: string, revised: boolean): readonly string[] => [
  ...((!revised && ADDED_INPUTS[id]) || []),
  ...(LATER_INPUTS[id] ?? []),
];
