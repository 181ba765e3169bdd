/**
 * One member, by its flexibility. All its forces follow by statics from its loads and three end forces, so a taper, shear
 * deformation and the joints' springs are terms of one integral, and splitting a member changes nothing.
 */
import { sectionAt, type FrameMember } from "./model";

/** The tension at the end, and the anticlockwise moments on the start and on the end. */
export type EndForces = readonly [N: number, M_0: number, M_1: number];

/** What does work with those: the stretch, and the rotation of each end from the chord. */
export type Deformation = EndForces;

export interface SectionForces {
  /** Tension is positive. */
  readonly N: number;
  /** The slope of M. */
  readonly V: number;
  /** Positive where it stretches the side to the right of one who walks from the start. */
  readonly M: number;
}

export interface Stiffness {
  readonly axial: number;
  /** The moments that the rotations of the ends cause. */
  readonly k_00: number;
  readonly k_01: number;
  readonly k_11: number;
}

export interface Response extends Stiffness {
  /** Under its loads alone, if simply supported. */
  readonly free: Deformation;
}

export const UNRESTRAINED: EndForces = [0, 0, 0];

/** @param share of the way from the start */
export function forcesAt({ L, along, across }: FrameMember, ends: EndForces, share: number): SectionForces {
  const rest = 1 - share;
  const rise = across[1] - across[0];
  return {
    N: ends[0] + L * rest * (along[0] + ((along[1] - along[0]) * (1 + share)) / 2),
    V: (ends[1] + ends[2]) / L - L * (across[0] * (0.5 - share) + (rise * (1 - 3 * share * share)) / 6),
    M: ends[2] * share - ends[1] * rest - L * L * share * rest * (across[0] / 2 + (rise * (1 + share)) / 6),
  };
}

/** The shares of the length that cut it into parts of one ratio of depths. */
export function cuts({ h }: FrameMember, parts: number): number[] {
  const ratio = h[1] / h[0];
  const even = Math.abs(ratio - 1) < 1e-6;
  return Array.from({ length: parts + 1 }, (_, i) =>
    even ? i / parts : (ratio ** (i / parts) - 1) / (ratio - 1),
  );
}

/** Gauss's rule of three points, which is exact in a member of constant depth. */
const GAUSS = [-1, 0, 1].map((side) => ({ at: 0.5 + side * Math.sqrt(0.15), weight: (side ? 5 : 8) / 18 }));

const WHOLE = [0, 1];

export function responseOf(member: FrameMember): Response {
  const { L, h, k, mean } = member;
  const edges = h[0] === h[1] ? WHOLE : cuts(member, Math.ceil(12 * Math.abs(Math.log(h[1] / h[0]))));
  let [f_N, f_00, f_01, f_11, stretch, turn_0, turn_1] = [0, 1 / k[0], 0, 1 / k[1], 0, 0, 0];
  for (let i = 1; i < edges.length; i++)
    for (const { at, weight } of GAUSS) {
      const share = edges[i - 1] + at * (edges[i] - edges[i - 1]);
      const length = weight * (edges[i] - edges[i - 1]) * L;
      const { EA, EI, GA } = sectionAt(member, share, mean);
      const { N, V, M } = forcesAt(member, UNRESTRAINED, share);
      const rest = 1 - share;
      const shear = 1 / (GA * L * L);
      f_N += length / EA;
      f_00 += length * ((rest * rest) / EI + shear);
      f_01 += length * ((-rest * share) / EI + shear);
      f_11 += length * ((share * share) / EI + shear);
      stretch += (length * N) / EA;
      turn_0 += length * ((-rest * M) / EI + V * L * shear);
      turn_1 += length * ((share * M) / EI + V * L * shear);
    }
  // In this form the inverse holds for a hinge too, whose flexibility is infinite.
  const k_00 = 1 / (f_00 - (f_01 * f_01) / f_11);
  const k_11 = 1 / (f_11 - (f_01 * f_01) / f_00);
  return { axial: 1 / f_N, k_00, k_01: (-k_00 * f_01) / f_11, k_11, free: [stretch, turn_0, turn_1] };
}

/** @param moves u_x, u_y and the rotation of every node in turn */
export function deformationOf({ nodes, L, cos, sin }: FrameMember, moves: Float64Array): Deformation {
  const start = 3 * nodes[0];
  const end = 3 * nodes[1];
  const right = moves[end] - moves[start];
  const up = moves[end + 1] - moves[start + 1];
  const chord = (up * cos - right * sin) / L;
  return [right * cos + up * sin, moves[start + 2] - chord, moves[end + 2] - chord];
}

/** @param free the part of the deformation that takes no force */
export function endForces(
  { axial, k_00, k_01, k_11 }: Stiffness,
  whole: Deformation,
  free: Deformation,
): EndForces {
  const turn_0 = whole[1] - free[1];
  const turn_1 = whole[2] - free[2];
  return [axial * (whole[0] - free[0]), k_00 * turn_0 + k_01 * turn_1, k_01 * turn_0 + k_11 * turn_1];
}

/**
 * The 4 × 4 matrix of the sideways movement and the rotation of the start, and then of the end.
 * @param sway the stiffness that the axial force gives the chord
 */
export function bendingMatrix({ k_00, k_01, k_11 }: Stiffness, L: number, sway = 0): number[] {
  const start = (k_00 + k_01) / L;
  const end = (k_01 + k_11) / L;
  const side = (start + end) / L + sway;
  // prettier-ignore
  return [
    side, start, -side, end,
    start, k_00, -start, k_01,
    -side, -start, side, -end,
    end, k_01, -end, k_11,
  ];
}
