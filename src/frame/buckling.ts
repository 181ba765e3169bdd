/**
 * The critical factor of the loads, with the 5 % moduli. A frame is stable while its stiffness under the axial forces is positive
 * definite, so the factor is found by halving, and no mode can be missed. A member's stiffness is exact where its section and its
 * force are constant. Any other member is a chain of such parts.
 */
import { bendingMatrix, cuts, forcesAt } from "./member";
import { sectionAt, type Frame, type FrameMember } from "./model";
import type { Solution } from "./statics";

const PARTS = 24;

/** A compression below this share of the largest force is rounding. */
const NOISE = 1e-9;

interface Part {
  readonly L: number;
  readonly EA: number;
  readonly EI: number;
  readonly GA: number;
  /** Compression. */
  readonly P: number;
}

/** With shear after Engesser. Nothing, where it would buckle even between fixed ends. */
function partMatrix({ L, EI, GA, P }: Part, factor: number): number[] | undefined {
  const force = factor * P;
  const square = (force * L * L) / (4 * EI * (1 - force / GA));
  if (force >= GA || square >= Math.PI ** 2) return undefined;
  const u = Math.sqrt(Math.abs(square));
  // (1 − u·cot u)/u², which loses its digits near 0.
  const bow = u < 0.03 ? 1 / 3 + square / 45 : (1 - u / (square > 0 ? Math.tan(u) : Math.tanh(u))) / square;
  const single = (EI / L) * (1 - square * bow);
  const double = EI / L / (bow + (4 * EI) / (GA * L * L));
  return bendingMatrix(
    { axial: 0, k_00: double + single, k_01: double - single, k_11: double + single },
    L,
    -force / L,
  );
}

/** Takes a movement out of a square matrix, in place. Returns whether it was stable. */
function condense(matrix: number[], size: number, out: number): boolean {
  const pivot = matrix[out * size + out];
  for (let i = 0; i < size; i++) {
    const factor = matrix[i * size + out] / pivot;
    if (i !== out) for (let j = 0; j < size; j++) matrix[i * size + j] -= factor * matrix[out * size + j];
  }
  return pivot > 0;
}

/**
 * Joins two bending matrices in a larger one, and takes out the movements after the first four.
 * @param places of the rows of each
 */
function joined(
  matrices: readonly number[][],
  places: readonly number[][],
  size: number,
): number[] | undefined {
  const whole = Array<number>(size * size).fill(0);
  matrices.forEach((matrix, m) => {
    const { length } = places[m];
    for (let i = 0; i < length; i++)
      for (let j = 0; j < length; j++) whole[places[m][i] * size + places[m][j]] += matrix[i * length + j];
  });
  for (let out = 4; out < size; out++) if (!condense(whole, size, out)) return undefined;
  return whole.filter((_, i) => i < 4 * size && i % size < 4);
}

// prettier-ignore
const [IN_LINE, AT_START, AT_END] = [
  [[0, 1, 4, 5], [4, 5, 2, 3]],
  [[0, 4, 2, 3], [1, 4]],
  [[0, 1, 2, 4], [3, 4]],
];

/** Nothing, where it buckles between its nodes even if they are held. */
function memberMatrix({ k }: FrameMember, parts: readonly Part[], factor: number): number[] | undefined {
  let matrix = partMatrix(parts[0], factor);
  for (let i = 1; matrix && i < parts.length; i++) {
    const next = partMatrix(parts[i], factor);
    matrix = next && joined([matrix, next], IN_LINE, 6);
  }
  k.forEach((spring, end) => {
    if (matrix && spring < Infinity)
      matrix = joined([matrix, [spring, -spring, -spring, spring]], end ? AT_END : AT_START, 5);
  });
  return matrix;
}

/**
 * At most the true factor. Nothing, where no member is compressed.
 * @param tolerance as a share of the factor
 * @param pressed whether the compression of the member at that place counts
 */
export function criticalFactor(
  { members }: Frame,
  { equations, ends }: Solution,
  tolerance: number,
  pressed: (member: number) => boolean = () => true,
): number | undefined {
  const noise =
    NOISE *
    members.reduce((most, member, i) => {
      const { N, V, M } = forcesAt(member, ends[i], 0);
      return Math.max(most, Math.abs(N) + Math.abs(V) + Math.abs(M) / member.L);
    }, 0);
  const chains = members.map((member, i) => {
    const { h, along, L, low } = member;
    const edges = cuts(member, h[0] === h[1] && along[0] === 0 && along[1] === 0 ? 1 : PARTS);
    return edges.slice(1).map((end, part): Part => {
      const middle = (edges[part] + end) / 2;
      const { N } = forcesAt(member, ends[i], middle);
      return {
        L: L * (end - edges[part]),
        ...sectionAt(member, middle, low),
        P: Math.abs(N) > noise && (N > 0 || pressed(i)) ? -N : 0,
      };
    });
  });
  const axial = chains.map((parts) => 1 / parts.reduce((sum, { L, EA }) => sum + L / EA, 0));
  const stable = (factor: number) => {
    equations.matrix.clear();
    const standing = members.every((member, i) => {
      const matrix = memberMatrix(member, chains[i], factor);
      if (matrix) equations.add(member, axial[i], matrix);
      return matrix;
    });
    return standing && equations.matrix.factorise();
  };

  // No part carries more than its shear stiffness.
  let high = chains.flat().reduce((least, { GA, P }) => (P > 0 ? Math.min(least, GA / P) : least), Infinity);
  if (high === Infinity) return undefined;
  let low = high / 16;
  while (low > NOISE && !stable(low)) [high, low] = [low, low / 16];
  while (high > low * (1 + tolerance)) {
    const middle = Math.sqrt(low * high);
    if (stable(middle)) low = middle;
    else high = middle;
  }
  return low;
}
