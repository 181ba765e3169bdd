/** A load of 1 kN at one place of a continuous beam. */
import { divide, type KN, type KNm, type KNm2, type Metres } from "../kit";
import type { Restrained } from "./segments";

/** The forces at the ends of the segment that carries it. */
export function unitLoadAt(
  { free, L, b, g_L, g_R }: Restrained,
  /** Distance from the segment's start */ z: Metres,
) {
  /** Rotation at the end, if simply supported */
  const alpha_1: KNm2 = divide(z * (L ** 2 - z ** 2), 6 * L, 0);
  /** Moment at the start */
  const M_0: KNm =
    free > 0 ? -z : (g_L * ((1 + b * g_R) * alpha_1 - (z * (L - z)) / 2)) / (1 - b ** 2 * g_L * g_R);
  /** Moment at the end */
  const M_1: KNm = free < 0 ? z - L : -g_R * (alpha_1 + b * M_0);
  /** Shear at the start */
  const V_0: KN = divide(L - z + M_1 - M_0, L, 0);
  return { M_0, M_1, V_0 };
}
