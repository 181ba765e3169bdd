/** The deflection of a pitched cambered beam by virtual work on its own outline. */
import { asin, cos, min, sin, tan } from "../../../rules/kit";
import type { Degrees, Factor, Mm, MmPerKNPerM, MPa } from "../../../rules/kit";

/**
 * Deflection at midspan, were both halves to deform as this section does.
 * @clause 2.2.3
 * @symbol w
 */
export function sectionWork(
  /** Place in the half span */ s_x: Factor,
  L: Mm,
  b: Mm,
  h_ap: Mm,
  /** Slope of the top edge */ alpha: Degrees,
  /** Slope of the bottom edge */ beta: Degrees,
  r_in: Mm,
  E_0_mean: MPa,
  G_mean: MPa,
): MmPerKNPerM {
  /** From midspan to the section */
  const x_ap: Mm = ((1 - s_x) * L) / 2;
  /** Slope of the bottom edge there */
  const phi: Degrees = asin(min(x_ap / r_in, sin(beta)));
  /** Cosine of the axis's slope */
  const c_x: Factor = cos((alpha + phi) / 2);
  /** Depth there */
  const h_x: Mm = c_x * (h_ap - x_ap * (tan(alpha) - tan(phi)) - r_in * (1 / cos(phi) - 1));
  return (
    (3 * L ** 4 * s_x ** 2 * (2 - s_x)) / (8 * E_0_mean * b * h_x ** 3 * c_x) +
    (0.6 * L * x_ap * c_x) / (G_mean * b * h_x)
  );
}

/** Six sections of the half span, at Gauss's points. */
export function profileDeflection(
  L: Mm,
  b: Mm,
  h_ap: Mm,
  /** Slope of the top edge */ alpha: Degrees,
  /** Slope of the bottom edge */ beta: Degrees,
  r_in: Mm,
  E_0_mean: MPa,
  G_mean: MPa,
) {
  /** Section 1 */
  const w_1 = sectionWork(0.03377, L, b, h_ap, alpha, beta, r_in, E_0_mean, G_mean);
  /** Section 2 */
  const w_2 = sectionWork(0.1694, L, b, h_ap, alpha, beta, r_in, E_0_mean, G_mean);
  /** Section 3 */
  const w_3 = sectionWork(0.38069, L, b, h_ap, alpha, beta, r_in, E_0_mean, G_mean);
  /** Section 4 */
  const w_4 = sectionWork(0.61931, L, b, h_ap, alpha, beta, r_in, E_0_mean, G_mean);
  /** Section 5 */
  const w_5 = sectionWork(0.8306, L, b, h_ap, alpha, beta, r_in, E_0_mean, G_mean);
  /** Section 6 */
  const w_6 = sectionWork(0.96623, L, b, h_ap, alpha, beta, r_in, E_0_mean, G_mean);
  /** Deflection under a unit load, by virtual work @clause 2.2.3 */
  const w_profile: MmPerKNPerM = 0.08566 * (w_1 + w_6) + 0.18038 * (w_2 + w_5) + 0.23396 * (w_3 + w_4);
  return { w_profile };
}
