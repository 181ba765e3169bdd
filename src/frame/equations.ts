/** The stiffness equations of a frame: one for each movement that no support holds. */
import { narrowOrder } from "../matrix/ordering";
import { Skyline } from "../matrix/skyline";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import type { Frame, FrameMember, Support } from "./model";

/** Whether it holds u_x, u_y and the rotation. */
export const HOLDS: Readonly<Record<Support, readonly boolean[]>> = {
  free: [false, false, false],
  pin: [true, true, false],
  roller: [false, true, false],
  fixed: [true, true, true],
};

/** About twice that of a square grid of 5,000 members. */
const MOST_WORK = 3e8;

export class Equations {
  /** Those of u_x, u_y and the rotation of every node in turn. −1 is none. */
  readonly numbers: Int32Array;
  readonly count: number;
  readonly matrix: Skyline;

  constructor({ nodes, members }: Frame) {
    const neighbours = nodes.map((): number[] => []);
    // A node where only hinges meet has no rotation of its own.
    const turns = new Uint8Array(nodes.length);
    for (const { nodes: ends, k } of members)
      for (let end = 0; end < 2; end++) {
        neighbours[ends[end]].push(ends[1 - end]);
        if (k[end] > 0) turns[ends[end]] = 1;
      }
    this.numbers = new Int32Array(3 * nodes.length).fill(-1);
    const lowest = new Float64Array(nodes.length).fill(Infinity);
    const firsts: number[] = [];
    for (const node of narrowOrder(neighbours)) {
      const first = neighbours[node].reduce((least, other) => Math.min(least, lowest[other]), firsts.length);
      for (let way = 0; way < 2 + turns[node]; way++)
        if (!HOLDS[nodes[node].support][way]) {
          lowest[node] = Math.min(lowest[node], firsts.length);
          this.numbers[3 * node + way] = firsts.push(first) - 1;
        }
    }
    const profile = Int32Array.from(firsts);
    if (Skyline.work(profile) > MOST_WORK)
      throw new Refusal(
        t`The members join nodes so far apart that the frame would take too long to solve. Check their start and end, or split the frame.`,
        "members",
      );
    this.count = firsts.length;
    this.matrix = new Skyline(profile);
  }

  /** @param bending as `bendingMatrix` gives it */
  add({ nodes, cos, sin }: FrameMember, axial: number, bending: readonly number[]): void {
    const along = [-cos, -sin, 0, cos, sin, 0];
    const across = [-sin, cos, 1, -sin, cos, 1];
    for (let i = 0; i < 6; i++) {
      const row = this.numbers[3 * nodes[i < 3 ? 0 : 1] + (i % 3)];
      for (let j = 0; j < 6 && row >= 0; j++) {
        const column = this.numbers[3 * nodes[j < 3 ? 0 : 1] + (j % 3)];
        if (column >= 0 && column <= row)
          this.matrix.add(
            row,
            column,
            axial * along[i] * along[j] + bending[4 * BENT[i] + BENT[j]] * across[i] * across[j],
          );
      }
    }
  }

  /** The movements under forces, both for every node. The matrix has been factorised. */
  solve(forces: Float64Array): Float64Array {
    const { numbers } = this;
    const right = new Float64Array(this.count);
    for (let i = 0; i < numbers.length; i++) if (numbers[i] >= 0) right[numbers[i]] = forces[i];
    const found = this.matrix.solve(right);
    return forces.map((_, i) => (numbers[i] < 0 ? 0 : found[numbers[i]]));
  }
}

/** The row of a bending matrix for each movement of a member's ends. */
const BENT = [0, 0, 1, 2, 2, 3];
