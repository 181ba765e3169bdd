/** The deflection checks of a beam under a permanent load and one variable load. */
import { combinationFactor, type VariableLoad } from "../../rules/actions/loads";
import type { Factor, Mm, MmPerKNPerM, Utilisation } from "../../rules/kit";
import { kDef } from "../../rules/materials/factors";
import { finalDeflection } from "../../rules/serviceability/creep";
import type { LineLoads } from "./loads";
import type { Design } from "./records";

/**
 * Deflections against their limits.
 * @clause 7.2
 */
export function deflectionChecks(
  /** Deflection under a unit load */ w_unit: MmPerKNPerM,
  { g_k, q_k }: LineLoads,
  load: VariableLoad,
  L: Mm,
  limit_inst: Factor,
  limit_fin: Factor,
  { grade, service_class, basis }: Design,
) {
  /** @clause 2.2.3 */
  const w_inst_G: Mm = w_unit * g_k;
  /** @clause 2.2.3 */
  const w_inst_Q: Mm = w_unit * q_k;
  /** Their sum @clause 2.2.3 */
  const w_inst: Mm = w_inst_G + w_inst_Q;
  /** Deflection, instantaneous */
  const u_w_inst: Utilisation = w_inst / (L / limit_inst);
  const k_def = kDef(grade, service_class);
  const psi_2 = combinationFactor(load, 2, basis);
  const w_fin = finalDeflection(w_inst_G, w_inst_Q, k_def, psi_2);
  /** Deflection, final */
  const u_w_fin: Utilisation = w_fin / (L / limit_fin);
  return { w_fin, u_w_inst, u_w_fin };
}
