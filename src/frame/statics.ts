/** First-order analysis, with the mean moduli. */
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { Equations } from "./equations";
import { bendingMatrix, deformationOf, endForces, forcesAt, responseOf, UNRESTRAINED } from "./member";
import type { EndForces, Response } from "./member";
import { sizeOf, type Frame } from "./model";

export interface Solution {
  readonly equations: Equations;
  /** u_x, u_y and the rotation of every node in turn. */
  readonly moves: Float64Array;
  /** In the same order. They are 0, but for rounding, where no support holds. */
  readonly reactions: Float64Array;
  /** Of each member. */
  readonly ends: readonly EndForces[];
}

/** Rounding leaves a mechanism about a hundredth of this share of its stiffness. */
const LEAST_STIFFNESS = 1e-14;

/** What the members take from every node, less its own load. */
function unbalanced({ nodes, members }: Frame, ends: readonly EndForces[]): Float64Array {
  const forces = new Float64Array(3 * nodes.length);
  nodes.forEach(({ force }, node) => {
    forces[3 * node] = -force[0];
    forces[3 * node + 1] = -force[1];
  });
  members.forEach((member, i) => {
    for (let end = 0; end < 2; end++) {
      const { N, V, M } = forcesAt(member, ends[i], end);
      const at = 3 * member.nodes[end];
      const sign = 2 * end - 1;
      forces[at] += sign * (N * member.cos + V * member.sin);
      forces[at + 1] += sign * (N * member.sin - V * member.cos);
      forces[at + 2] += sign * M;
    }
  });
  return forces;
}

/** The node that moves most. */
function farthest(
  { nodes }: Frame,
  moves: Float64Array,
): { name: string; distance: number; upright: boolean } {
  const distances = nodes.map((_, node) => Math.abs(moves[3 * node]) + Math.abs(moves[3 * node + 1]));
  const node = distances.reduce((found, distance, i) => (distance > distances[found] ? i : found), 0);
  const upright = Math.abs(moves[3 * node + 1]) > Math.abs(moves[3 * node]);
  return { name: shown(nodes[node].name), distance: distances[node], upright };
}

/**
 * Factorises the matrix, or refuses a mechanism, whether or not the loads would move it. Rounding can hide one from the pivots,
 * so the frame is also pushed every way at once: a mechanism then moves without straining its members.
 */
function factorise(frame: Frame, equations: Equations, responses: readonly Response[]): void {
  const { matrix, numbers } = equations;
  const diagonal = new Float64Array(numbers.length).map((_, i) =>
    numbers[i] < 0 ? 0 : matrix.at(numbers[i], numbers[i]) || 1,
  );
  const definite = matrix.factorise(LEAST_STIFFNESS);
  const moves = equations.solve(diagonal.map((entry, i) => Math.sqrt(entry) * Math.sin(1 + i * i)));
  const strain = frame.members.reduce((sum, member, i) => {
    const deformation = deformationOf(member, moves);
    const [N, M_0, M_1] = endForces(responses[i], deformation, UNRESTRAINED);
    return sum + N * deformation[0] + M_0 * deformation[1] + M_1 * deformation[2];
  }, 0);
  const apart = diagonal.reduce((sum, entry, i) => sum + entry * moves[i] * moves[i], 0);
  if (definite && strain >= LEAST_STIFFNESS * apart) return;
  const { name, upright } = farthest(frame, moves);
  throw new Refusal(
    upright
      ? t`The frame is a mechanism: node ${name} can move up and down freely. Add a support or a member, or make a hinge rigid.`
      : t`The frame is a mechanism: node ${name} can move sideways freely. Add a support or a member, or make a hinge rigid.`,
    "members",
  );
}

export function solveFrame(frame: Frame): Solution {
  const { members, nodes } = frame;
  const equations = new Equations(frame);
  const responses = members.map(responseOf);
  members.forEach((member, i) =>
    equations.add(member, responses[i].axial, bendingMatrix(responses[i], member.L)),
  );
  factorise(frame, equations, responses);

  const moves = new Float64Array(3 * nodes.length);
  const endsNow = () =>
    members.map((member, i) => endForces(responses[i], deformationOf(member, moves), responses[i].free));
  // The second round takes up what rounding has left unbalanced in a long frame.
  for (let round = 0; round < 2; round++)
    equations.solve(unbalanced(frame, endsNow())).forEach((move, i) => (moves[i] -= move));
  const { name, distance } = farthest(frame, moves);
  if (!(distance <= sizeOf(nodes)))
    throw new Refusal(
      t`Node ${name} would move further than the frame is wide. The frame is nearly a mechanism, or a load or a size is in the wrong unit.`,
      "members",
    );
  const ends = endsNow();
  return { equations, moves, reactions: unbalanced(frame, ends), ends };
}
