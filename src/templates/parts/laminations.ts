/** What a glulam works can press. */
import { atLeast, type Mm } from "../../rules/kit";

/** A thicker lamination breaks as it is bent. */
export function bentLaminations(r_in: Mm, t_lam: Mm) {
  /** The laminations can be bent: the inner radius is at least 200 times their thickness @clause EN 14080, annex I */
  const ok_laminations: boolean = atLeast(r_in, 200 * t_lam);
  return { ok_laminations };
}
