/** Judges how the members of a plane frame meet: what cannot be meant is refused, and what may be is warned of. */
import { contactsOf, NEAR } from "../frame/contacts";
import type { Frame } from "../frame/model";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";

/** For each member, a warning or nothing. */
export function joinWarnings(frame: Frame): (string | undefined)[] {
  const { nodes, members } = frame;
  const meeting = nodes.map((): number[] => []);
  members.forEach((member, i) => member.nodes.forEach((node) => meeting[node].push(i)));
  const linked = (a: number, b: number) => meeting[a].some((i) => members[i].nodes.includes(b));
  const warnings: (string | undefined)[] = [];
  /** For each node, the first at its place. */
  const places = Array.from(nodes.keys());

  for (const { node, member, off, twin } of contactsOf(frame)) {
    const [own, other] = [shown(nodes[node].name), shown(members[member].name)];
    const warn = (text: string) => [member, ...meeting[node]].forEach((i) => (warnings[i] ??= text));
    // Members that part at a small angle, as a curve and its tangent do, overlap next to their joint.
    const parting = members[member].nodes.some((end) => linked(node, end));
    if (twin !== undefined) {
      if (linked(node, twin)) continue;
      places[node] = Math.min(places[node], twin);
      warn(
        t`Nodes ${shown(nodes[twin].name)} and ${own} are at one place, but are not joined. If they should be, use one node.`,
      );
    } else if (
      off <= (parting ? NEAR / 10 : NEAR) ||
      (!parting && meeting[node].length === 1 && nodes[node].support === "free")
    )
      throw new Refusal(
        t`Node ${own} lies on member ${other}, but is not joined to it. Split the member at that node. If the two only cross, split it at a node of its own.`,
        "members",
      );
    else if (!parting || off <= NEAR)
      warn(t`Node ${own} lies within the depth of member ${other}, but is not joined to it.`);
  }

  const spanning = new Map<number, string>();
  for (const { name, nodes: ends } of members) {
    const [start, end] = [places[ends[0]], places[ends[1]]];
    const span = Math.min(start, end) * nodes.length + Math.max(start, end);
    const first = spanning.get(span);
    if (first !== undefined)
      throw new Refusal(
        t`Members ${shown(first)} and ${shown(name)} lie between the same two places, and would share the load. Remove one. Enter a pair as one member of their whole width.`,
        "members",
      );
    spanning.set(span, name);
  }
  return warnings;
}
