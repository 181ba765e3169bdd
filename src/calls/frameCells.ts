/** The functions of a plane frame. Each but FRAMEBUCKLING spills a header row, whose titles are a key and its unit. */
import { sectionsOf } from "../frame/along";
import { criticalFactor } from "../frame/buckling";
import { HOLDS } from "../frame/equations";
import { solveFrame } from "../frame/statics";
import { significant } from "../rules/kit/math";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { columnsToCheck } from "./frameChecks";
import { loadedFrame } from "./frameLoads";

export function frameReactions(given: readonly unknown[]): unknown[][] {
  const frame = loadedFrame(given);
  const { reactions } = solveFrame(frame);
  const rows = frame.nodes.flatMap(({ name, support }, node) =>
    support === "free"
      ? []
      : [[name, ...HOLDS[support].map((held, way) => (held ? significant(reactions[3 * node + way]) : 0))]],
  );
  return [["node", "R_x [kN]", "R_y [kN]", "M_r [kNm]"], ...rows];
}

export function frameDisplacements(given: readonly unknown[]): unknown[][] {
  const frame = loadedFrame(given);
  const { moves, equations } = solveFrame(frame);
  const rows = frame.nodes.map(({ name, support }, node) => {
    const [u_x, u_y, phi] = [0, 1, 2].map((way) => significant(1e3 * moves[3 * node + way]));
    return [name, u_x, u_y, support === "fixed" || equations.numbers[3 * node + 2] >= 0 ? phi : ""];
  });
  return [["node", "u_x [mm]", "u_y [mm]", "phi [mrad]"], ...rows];
}

export function frameForces(given: readonly unknown[]): unknown[][] {
  const frame = loadedFrame(given);
  const solution = solveFrame(frame);
  const [titles, ...checked] = columnsToCheck(frame, solution);
  const rows = frame.members.map((member, i) => {
    const sections = sectionsOf(member, solution.ends[i]);
    const axial = sections.map(({ N }) => N);
    const largest = (key: "V" | "M") => Math.max(...sections.map((section) => Math.abs(section[key])));
    const forces = [Math.min(...axial), Math.max(...axial), largest("V"), largest("M")];
    return [member.name, ...forces.map(significant), ...checked[i]];
  });
  return [["member", "N_min [kN]", "N_max [kN]", "V_max [kN]", "M_max [kNm]", ...titles], ...rows];
}

export function frameBuckling(given: readonly unknown[]): unknown[][] {
  const frame = loadedFrame(given);
  const factor = criticalFactor(frame, solveFrame(frame), 1e-7);
  if (factor === undefined)
    throw new Refusal(
      t`No member is compressed under these loads, so the frame cannot buckle in its plane.`,
      "loads",
    );
  return [[Number(factor.toPrecision(6))]];
}
