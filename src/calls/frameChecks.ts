/** The columns of FRAMEFORCES that are inputs of the sheet `member`, so that CHECK can read its result as it is. */
import { sectionsOf } from "../frame/along";
import { criticalFactor } from "../frame/buckling";
import type { EndForces } from "../frame/member";
import { between, sectionAt } from "../frame/model";
import type { Solution } from "../frame/statics";
import { taperFactor, timberProperty } from "../generated/guarded";
import { atan, significant } from "../rules/kit/math";
import { t } from "../rules/kit/text";
import type { LoadedFrame } from "./frameLoads";
import type { TimberMember } from "./frameModel";

/** Of a tapered member, for its largest stresses. */
const DIVISIONS = 50;

/** In degrees: as far as (6.39) is taken. */
const STEEPEST = 25;

/** What `member` takes, in mm and as l/h. A member with next to no compression has no end to its length. */
const [SHORTEST, LONGEST, MOST_SLENDER] = [100, 150_000, 250];

const inMm = (metres: number): number => Number((1e3 * metres).toFixed(3));

/** k_m,α of whichever edge is sawn. Nothing, where it is too steep. */
function sawnEdgeFactor({ grade, h, L }: TimberMember): number | undefined {
  const alpha = atan(Math.abs(h[1] - h[0]) / L);
  if (alpha === 0 || alpha > STEEPEST) return alpha === 0 ? 1 : undefined;
  const [f_m, f_v, f_t_90] = (["f_m_k", "f_v_k", "f_t_90_k"] as const).map((key) =>
    timberProperty(grade, key),
  );
  return taperFactor(alpha, f_m, f_v, f_t_90, "tension");
}

/** The forces that give the deepest section the largest stresses of the whole member. */
function forcesOnDeepest(member: TimberMember, ends: EndForces) {
  const { h } = member;
  const depth = Math.max(...h);
  let [N_c, N_t, V_z, M_y] = [0, 0, 0, 0];
  for (const { share, N, V, M } of sectionsOf(member, ends, h[0] === h[1] ? 1 : DIVISIONS)) {
    const scale = depth / between(h, share);
    N_c = Math.max(N_c, -N * scale);
    N_t = Math.max(N_t, N * scale);
    V_z = Math.max(V_z, Math.abs(V) * scale);
    M_y = Math.max(M_y, Math.abs(M) * scale * scale);
  }
  const [N_c_d, N_t_d, V_z_d, M_y_d] = [N_c, N_t, V_z, M_y].map(significant);
  return { depth, N_c_d, N_t_d, V_z_d, M_y_d };
}

/** A header, and a row for each member. A column that the tables give nothing for is left out, so that CHECK asks for it. */
export function columnsToCheck(frame: LoadedFrame, solution: Solution): unknown[][] {
  const { members, duration } = frame;
  const forces = members.map((member, i) => forcesOnDeepest(member, solution.ends[i]));
  const wanted = members.some(({ given }, i) => !given.l_y && forces[i].N_c_d > 0);
  const alpha_cr = wanted ? criticalFactor(frame, solution, 0.005) : undefined;
  const [braced, classed] = (["l_z", "service_class"] as const).map((key) =>
    members.some(({ given }) => given[key]),
  );
  const tipping = members.some(({ given }) => given.l_ef);

  const rows = members.map((member, i) => {
    const { grade, given, low } = member;
    const { depth, N_c_d, N_t_d, V_z_d, M_y_d } = forces[i];
    const [L, h, k_m_alpha] = [inMm(member.L), inMm(depth), sawnEdgeFactor(member)];
    const { EI } = sectionAt(member, member.h.indexOf(depth), low);
    const buckling = alpha_cr !== undefined && N_c_d > 0 && !given.l_y;
    const length = buckling ? Math.ceil(1e3 * Math.PI * Math.sqrt(EI / (alpha_cr * N_c_d))) : L;
    const notes = [
      given.l_y
        ? t`l_y is as entered.`
        : buckling
          ? t`l_y is from the buckling of the whole frame.`
          : t`Not compressed.`,
      tipping && !given.l_ef && t`l_ef is the greater of L and l_z, plus 2·h.`,
      k_m_alpha !== 1 &&
        t`Tapered: the forces are scaled to the deepest section, and M_y_d is divided by k_m,α.`,
    ];
    return [
      ...[grade, inMm(member.b), h, Math.max(SHORTEST, L)],
      given.l_y ?? Math.max(SHORTEST, Math.min(length, LONGEST, MOST_SLENDER * h)),
      ...(braced ? [given.l_z ?? ""] : []),
      ...(tipping ? [given.l_ef ?? Math.max(SHORTEST, L, given.l_z ?? 0) + 2 * h] : []),
      ...[N_c_d, N_t_d, V_z_d, k_m_alpha ? M_y_d / k_m_alpha : t`taper above ${STEEPEST}°`],
      ...(classed ? [given.service_class ?? ""] : []),
      ...(duration ? [duration] : []),
      notes.filter(Boolean).join(" "),
    ];
  });
  const titles = [
    ...["grade", "b [mm]", "h [mm]", "L [mm]", "l_y [mm]", braced && "l_z [mm]", tipping && "l_ef [mm]"],
    ...["N_c_d [kN]", "N_t_d [kN]", "V_z_d [kN]", "M_y_d [kNm]", classed && "service_class"],
    ...[duration && "load_duration", "note"],
  ];
  return [titles.filter(Boolean), ...rows];
}
