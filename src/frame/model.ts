/** A plane frame under one combination of loads, in m and kN. x is to the right, y is up, and rotations are anticlockwise. */

export type Support = "free" | "pin" | "roller" | "fixed";

export interface FrameNode {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly support: Support;
  /** The load on it. */
  readonly force: [x: number, y: number];
}

/** A value at a member's start and at its end. */
export type Ends = [start: number, end: number];

export interface Moduli {
  readonly E: number;
  readonly G: number;
}

/** A straight member of rectangular section. Its depth and its loads vary linearly. */
export interface FrameMember {
  readonly name: string;
  /** The places of its nodes in `Frame.nodes`. */
  readonly nodes: Ends;
  readonly L: number;
  /** Its direction. */
  readonly cos: number;
  readonly sin: number;
  readonly b: number;
  readonly h: Ends;
  /** The rotational stiffness of its joints: 0 is a hinge, and Infinity is rigid. */
  readonly k: Ends;
  readonly mean: Moduli;
  /** The 5 % values. */
  readonly low: Moduli;
  /** Its load towards its end, and towards the left of one who walks there. */
  readonly along: Ends;
  readonly across: Ends;
}

export interface Frame<Member = FrameMember> {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly Member[];
}

/** @param share of the way from the start */
export const between = (ends: Ends, share: number): number => ends[0] + (ends[1] - ends[0]) * share;

/** The stiffnesses of a section. The shear area is 5/6 of the whole. */
export function sectionAt({ b, h }: FrameMember, share: number, { E, G }: Moduli) {
  const depth = between(h, share);
  return { EA: E * b * depth, EI: (E * b * depth * depth * depth) / 12, GA: (5 / 6) * G * b * depth };
}

/** The diagonal of the box around the nodes. */
export function sizeOf(nodes: readonly FrameNode[]): number {
  const extent = (values: number[]) => Math.max(...values) - Math.min(...values);
  return Math.hypot(extent(nodes.map(({ x }) => x)), extent(nodes.map(({ y }) => y)));
}
