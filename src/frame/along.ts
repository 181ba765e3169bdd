/** What happens along a member, between its nodes. */
import { forcesAt, type EndForces, type SectionForces } from "./member";
import { sectionAt, type FrameMember } from "./model";

/** Where a parabola through these values at the start, the middle and the end is 0, inside the member. */
function rootsOf(start: number, middle: number, end: number): number[] {
  const [a, b] = [2 * (start + end) - 4 * middle, 4 * middle - 3 * start - end];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * start)) / 2;
  return [q / a, start / q].filter((share) => share > 0 && share < 1);
}

/**
 * The sections where a force can be largest: the ends, and where a load or the shear changes sign.
 * @param divisions adds even ones
 */
export function sectionsOf(
  member: FrameMember,
  ends: EndForces,
  divisions = 1,
): (SectionForces & { share: number })[] {
  const [start, middle, end] = [0, 0.5, 1].map((share) => forcesAt(member, ends, share).V);
  return [
    ...Array.from({ length: divisions + 1 }, (_, i) => i / divisions),
    ...rootsOf(start, middle, end),
    ...[member.along, member.across].flatMap(([first, last]) =>
      first * last < 0 ? first / (first - last) : [],
    ),
  ]
    .sort((a, b) => a - b)
    .map((share) => ({ share, ...forcesAt(member, ends, share) }));
}

/** How far even stations move from the line between the moved ends, towards the left of one who walks from the start. */
export function bowOf(member: FrameMember, ends: EndForces, divisions: number): number[] {
  const step = member.L / divisions;
  let [slope, offset] = [0, 0];
  const offsets = Array.from({ length: divisions }, (_, i) => {
    const share = (i + 0.5) / divisions;
    const [{ M, V }, { EI, GA }] = [forcesAt(member, ends, share), sectionAt(member, share, member.mean)];
    offset += step * (slope + (step * M) / EI / 2 - V / GA);
    slope += (step * M) / EI;
    return offset;
  });
  return [0, ...offsets].map((own, i) => own - (offset * i) / divisions);
}
