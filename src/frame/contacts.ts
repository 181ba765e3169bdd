/** Finds the parts of a frame that touch without being joined. Members meet at their end nodes only. */
import { between, type Frame, type FrameMember, type FrameNode } from "./model";

/** In m: what rounding may put between two places that are meant to be one. */
export const NEAR = 0.01;

/** A node in the timber of a member that does not end there. */
export interface Contact {
  readonly node: number;
  readonly member: number;
  /** How far it is from the member's axis. */
  readonly off: number;
  /** The member's end node, if it is at the same place. */
  readonly twin?: number;
}

const isNear = (a: FrameNode, b: FrameNode): boolean => Math.hypot(a.x - b.x, a.y - b.y) <= NEAR;

/** Gives the places of the nodes whose x, or y, lies in a range. */
function bandsOf(nodes: readonly FrameNode[], axis: "x" | "y") {
  const order = Uint32Array.from(nodes.keys()).sort((a, b) => nodes[a][axis] - nodes[b][axis]);
  const firstAbove = (value: number) => {
    let [low, high] = [0, order.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nodes[order[middle]][axis] > value) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  return ({ nodes: [start, end], h }: FrameMember) => {
    const [from, to, margin] = [nodes[start][axis], nodes[end][axis], Math.max(h[0], h[1]) / 2 + NEAR];
    return order.subarray(firstAbove(Math.min(from, to) - margin), firstAbove(Math.max(from, to) + margin));
  };
}

export function contactsOf({ nodes, members }: Frame): Contact[] {
  const [byX, byY] = [bandsOf(nodes, "x"), bandsOf(nodes, "y")];
  const found: Contact[] = [];
  members.forEach((own, member) => {
    const { nodes: ends, L, cos, sin, h } = own;
    const [upright, level] = [byX(own), byY(own)];
    for (const node of upright.length < level.length ? upright : level) {
      const [right, up] = [nodes[node].x - nodes[ends[0]].x, nodes[node].y - nodes[ends[0]].y];
      const [along, off] = [right * cos + up * sin, Math.abs(up * cos - right * sin)];
      if (along < -NEAR || along > L + NEAR || ends.includes(node)) continue;
      if (off > between(h, along / L) / 2 + NEAR) continue;
      const twin = ends.find((end) => isNear(nodes[end], nodes[node]));
      if (twin !== undefined) found.push({ node, member, off, twin });
      else if (along > NEAR && along < L - NEAR) found.push({ node, member, off });
    }
  });
  return found;
}
