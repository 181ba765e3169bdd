/** Combines the deflections of a roof under its weight, snow and wind. */
import { max, type Factor, type Mm, type Signed } from "../kit";

export interface RoofCreep {
  /** Combination factor of snow, where wind leads */ psi_0_S: Factor;
  /** Combination factor of wind, where snow leads */ psi_0_W: Factor;
  /** Quasi-permanent factor of snow */ psi_2_S: Factor;
  /** Quasi-permanent factor of wind */ psi_2_W: Factor;
  k_def: Factor;
}

export interface RoofDeflections {
  /** Under the permanent load */ w_G: Signed<Mm>;
  /** Under snow */ w_S: Signed<Mm>;
  /** Under the wind's pressure */ w_W: Signed<Mm>;
}

/**
 * Deflections under the worse of snow and wind leading.
 * @clause 2.2.3
 */
export function roofDeflection(
  { w_G, w_S, w_W }: RoofDeflections,
  { psi_0_S, psi_0_W, psi_2_S, psi_2_W, k_def }: RoofCreep,
) {
  /** Instantaneous deflection */
  const w_inst: Signed<Mm> = w_G + max(w_S + psi_0_W * w_W, w_W + psi_0_S * w_S);
  /** Final deflection */
  const w_fin: Signed<Mm> = w_inst + k_def * (w_G + psi_2_S * w_S + psi_2_W * w_W);
  return { w_inst, w_fin };
}
