/** The analysis of a circular three-hinged arch, from its characteristic loads to what governs each check. */
import { abs, cos, count, max, maxOver, min, PI, rowAt, sin, upTo } from "../../kit";
import type { Action, Degrees, Factor, KN, KNm, KNm2, KNPerM, Metres, Mm, Ordinal } from "../../kit";
import type { RoofCreep } from "../../serviceability/roofs";
import { axisPieces, hingedCases, type AxisPiece } from "./hinged";
import { hingedBuckling } from "./hingedBuckling";
import { hingedDeflection, momentLines } from "./hingedService";
import { loadSetsOf, supportForce, type SpanActions } from "./loadSets";
import { forcesFound, searched, searchedStrut, searchingBuckling, unweighed } from "./search";

export interface ArchData {
  /** Radius of the axis */ radius: Mm;
  /** Slope at the support */ phi: Degrees;
  h: Mm;
  /** Permanent load along the axis */ g_axis: KNPerM;
  /** Axial stiffness */ EA: KN;
  /** Bending stiffness */ EI: KNm2;
  /** Shear stiffness */ GA: KN;
  /** The 5 % moduli over the mean ones */ k_05: Factor;
}

/** With the k_mod of snow. */
export interface ArchResistances {
  /** Characteristic resistance in compression */ N_Rk: KN;
  /** Critical force by the handbook's length */ N_cr_book: KN;
  /** Resistance in compression */ N_Rd: KN;
  /** Resistance in tension */ N_t_Rd: KN;
  /** Resistance in shear */ V_Rd: KN;
  /** Resistance in bending */ M_Rd: KNm;
  /** Moment that the tension across the grain allows */ M_90_Rd: KNm;
  k_c_z: Factor;
  /** Lateral buckling factor, with the curvature */ k_crit_r: Factor;
}

export interface Counted {
  /** Section */ i: Ordinal;
}

/** Sections of the axis. */
export function archPoint({ i }: Counted, arch: ArchData, /** Pieces */ n: Ordinal) {
  /** Slope */
  const phi: Degrees = arch.phi * (1 - (i - 1) / n);
  /** Distance from the support, on plan */
  const x: Metres = (arch.radius / 1e3) * (sin(arch.phi) - sin(phi));
  /** Height */
  const y: Metres = (arch.radius / 1e3) * (cos(phi) - cos(arch.phi));
  /** Distance along the axis */
  const s: Metres = ((arch.radius / 1e3) * (arch.phi - phi) * PI) / 180;
  return { i, x, y, s, phi };
}

/**
 * Loads on each piece.
 * @clause EN 1991-1-3 5.3.5
 */
export function archPiece(
  { x, y, s, x_0, y_0, s_0 }: AxisPiece,
  /** Permanent load along the axis */ g_axis: KNPerM,
  /** Half of the span */ X: Metres,
  /** Where the snow starts */ x_S: Metres,
) {
  /** Permanent load, upwards */
  const p_G: Action = -g_axis * (s - s_0);
  /** Even snow, upwards */
  const p_S: Action = -max(0, x - max(x_0, x_S));
  /** Drift, upwards */
  const p_D: Action = p_S * (1 - abs(x + max(x_0, x_S) - X - x_S) / (X - x_S));
  /** Share in the outer quarter of the span */
  const outer: Factor = x > x_0 ? max(0, min(1, (X / 2 - x_0) / (x - x_0))) : 0;
  /** Wind on the outer zone, inwards */
  const p_Ax: Action = outer * (y - y_0);
  /** The same, upwards */
  const p_Ay: Action = outer * (x_0 - x);
  /** Wind on the inner zone, inwards */
  const p_Bx: Action = y - y_0 - p_Ax;
  /** The same, upwards */
  const p_By: Action = x_0 - x - p_Ay;
  return { p_G, p_S, p_D, p_Ax, p_Ay, p_Bx, p_By };
}

/**
 * Analysis of the arch. One half is analysed. Compression and sagging are positive. A dash means that the forces are given.
 * @analysis
 */
export function archAnalysis(
  arch: ArchData,
  actions: SpanActions,
  creep: RoofCreep,
  resistances: ArchResistances,
) {
  const { EA, EI, GA } = arch;
  const loads = loadSetsOf(actions, [actions.q_light, actions.q_drift / 2]);
  const { sets } = loads;
  const points = upTo(25)
    .map((i) => ({ i }))
    .map((section) => archPoint(section, arch, 24));
  const pieces = axisPieces(points.map((point) => ({ ...point, size: arch.h, EA, EI, GA })));
  const crown = rowAt(points, count(points));
  /** Where the snow starts: the slope is 60° or less */
  const x_S: Metres = max(0, crown.x - (arch.radius / 1e3) * sin(60));
  const pushes = pieces.map((piece) => archPiece(piece, arch.g_axis, crown.x, x_S));
  const { cuts, turn, R, H } = hingedCases(
    upTo(count(pieces)).map((i) => ({ ...rowAt(pieces, i), ...rowAt(pushes, i) })),
    1,
  );

  const { alpha_cr, pressed } = hingedBuckling(
    cuts.map((cut) => ({ ...cut, lean: 0 })),
    sets,
    0,
    arch.k_05,
  );
  /** Critical force, where the compression is least */
  const N_cr: KN = -alpha_cr * maxOver(pressed, ({ N_max }) => -N_max);
  const { N_Rk, N_cr_book, N_Rd, N_t_Rd, V_Rd, M_Rd, M_90_Rd, k_c_z, k_crit_r } = resistances;
  const k_c_y = searchingBuckling({ square: N_Rk / min(N_cr, N_cr_book), beta_c: 0.1 });
  /** Utilisation by 1 kN, in buckling in plane */
  const w_y: Factor = 1 / (k_c_y * N_Rd);
  /** The same out of plane */
  const w_z: Factor = 1 / (k_c_z * N_Rd);
  /** Utilisation by 1 kN of tension */
  const w_T: Factor = 1 / N_t_Rd;
  /** Utilisation by 1 kN of shear */
  const w_V: Factor = 1 / V_Rd;
  /** Utilisation by 1 kNm */
  const w_M: Factor = 1 / M_Rd;
  /** The same, with k_crit */
  const w_L: Factor = w_M / k_crit_r;
  /** The same, in tension across the grain */
  const w_90: Factor = 1 / M_90_Rd;

  const struts = cuts.map((cut) => ({ ...cut, w_y, w_z, w_M, w_m: w_M, w_L }));
  const plain = cuts.map((cut) => unweighed(cut));
  const findings = [
    /** Hinge */ searched(
      plain.map((cut) => ({ ...cut, a_N: 1 })),
      sets,
      { sense: 1, sign: 0 },
    ),
    /** Shear */ searched(
      plain.map((cut) => ({ ...cut, a_V: 1 })),
      sets,
      { sense: 0, sign: 0 },
    ),
    /** Tension across the grain */ searched(
      plain.map((cut) => ({ ...cut, a_M: 1 })),
      sets,
      { sense: 0, sign: 1 },
    ),
    /** The same with shear */ searched(
      plain.map((cut) => ({ ...cut, a_V: w_V, a_M: w_90 })),
      sets,
      { sense: 0, sign: 1 },
    ),
    /** Drifted snow */ searchedStrut(struts, loads.drifted, 0),
    /** Even snow, or none */ searchedStrut(struts, loads.even, 0),
    /** Tension */ searched(
      plain.map((cut) => ({ ...cut, a_N: w_T, a_M: w_L })),
      sets,
      { sense: -1, sign: 0 },
    ),
  ];
  return {
    governing: findings.map((finding) => forcesFound(finding, cuts, sets)),
    alpha_cr,
    N_cr,
    R: supportForce(R, loads),
    H: supportForce(H, loads),
    ...hingedDeflection(cuts, turn, loads, creep),
    ...momentLines(cuts, sets),
  };
}
