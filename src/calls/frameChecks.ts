/** The columns of FRAMEFORCES that are inputs of the sheet `member`, so that CHECK can read its result as it is. */
import { sectionsOf } from "../frame/along";
import { criticalFactor } from "../frame/buckling";
import type { EndForces } from "../frame/member";
import { between, sectionAt } from "../frame/model";
import type { Solution } from "../frame/statics";
import { taperFactor, timberProperty } from "../generated/guarded";
import { atan, significant } from "../rules/kit/math";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { UNRESOLVED } from "../schedule/table";
import type { LoadedFrame } from "./frameLoads";
import type { TimberMember } from "./frameModel";

/** Of a tapered member, for its largest stresses. */
const DIVISIONS = 50;

/** In degrees: as far as (6.39) is taken. */
const STEEPEST = 25;

/** What `member` takes, in mm and as l/h. A member with next to no compression has no end to its length. */
const [SHORTEST, LONGEST, MOST_SLENDER] = [100, 150_000, 250];

/** From this critical factor on, the sway adds so little that first order will do: as in EN 1993-1-1, 5.2.1(3). */
const STIFF = 10;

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

/** Its buckling length in plane, in mm, and the factor on its moment for the sway that this length does not stand for. */
function stabilityOf(member: TimberMember, N_c_d: number, alpha_cr: number) {
  const depth = Math.max(...member.h);
  const { EI } = sectionAt(member, member.h.indexOf(depth), member.low);
  const own = Math.ceil(1e3 * Math.PI * Math.sqrt(EI / (alpha_cr * N_c_d)));
  const longest = Math.min(LONGEST, MOST_SLENDER * inMm(depth));
  const { l_y } = member.given;
  if (own <= longest && !l_y)
    return {
      l_y: Math.max(SHORTEST, own),
      k_sway: 1,
      note: t`l_y is from the buckling of the whole frame, which is safe but may be long.`,
    };
  const shorter = l_y && own <= longest && own > 1.1 * l_y;
  const k_sway = own > longest && alpha_cr > 1 && alpha_cr < STIFF ? 1 / (1 - 1 / alpha_cr) : 1;
  return {
    l_y: l_y ?? (N_c_d > 0 ? longest : Math.max(SHORTEST, inMm(member.L))),
    k_sway,
    note: [
      shorter
        ? t`l_y is as entered, though the buckling of the whole frame gives ${own} mm.`
        : l_y
          ? t`l_y is as entered.`
          : t`Little or no compression.`,
      ...(k_sway > 1 ? [t`M_y_d is times 1/(1 − 1/α_cr), because the member may brace others.`] : []),
    ].join(" "),
  };
}

/** A header, and a row for each member. A column that the tables give nothing for is left out, so that CHECK asks for it. */
export function columnsToCheck(frame: LoadedFrame, solution: Solution): unknown[][] {
  const { members, duration, idle } = frame;
  const alpha_cr = criticalFactor(frame, solution, 0.005) ?? Infinity;
  const tipping = members.some(({ given }) => given.l_ef);
  const rows = members.map((member, i) => {
    const { grade, given } = member;
    const { depth, N_c_d, N_t_d, V_z_d, M_y_d } = forcesOnDeepest(member, solution.ends[i]);
    const [L, k_m_alpha] = [Math.max(SHORTEST, inMm(member.L)), sawnEdgeFactor(member)];
    const { l_y, k_sway, note } = stabilityOf(member, N_c_d, alpha_cr);
    const tapered = t`Tapered: the forces are scaled to the deepest section, and M_y_d is divided by k_m,α.`;
    return {
      grade,
      "b [mm]": inMm(member.b),
      "h [mm]": inMm(depth),
      "L [mm]": L,
      "l_y [mm]": l_y,
      "l_z [mm]": given.l_z,
      // Without a moment it counts in nothing.
      "l_ef [mm]": given.l_ef ?? (M_y_d === 0 && tipping ? L : undefined),
      "N_c_d [kN]": N_c_d,
      "N_t_d [kN]": N_t_d,
      "V_z_d [kN]": V_z_d,
      "M_y_d [kNm]": (k_sway * M_y_d) / (k_m_alpha ?? 1),
      service_class: given.service_class,
      load_duration: duration,
      [UNRESOLVED]:
        alpha_cr <= 1
          ? t`The frame buckles under these loads: α_cr is ${shown(Number(alpha_cr.toPrecision(2)))}.`
          : k_m_alpha
            ? undefined
            : t`It tapers by more than ${STEEPEST}°, where (6.39) no longer holds.`,
      [idle.length > 0 ? `note (${t`cases left out: ${idle.join(", ")}`})` : "note"]:
        k_m_alpha === 1 ? note : `${note} ${tapered}`,
    } as Record<string, unknown>;
  });
  const titles = Object.keys(rows[0]).filter((title) => rows.some((row) => row[title] !== undefined));
  return [titles, ...rows.map((row) => titles.map((title) => row[title] ?? ""))];
}
