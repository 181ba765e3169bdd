/** A beam lists its design forces without the imposed point load Q_k, and those under it apart. A link must cover both. */
import { op, ref, type Expr } from "../compiler/program";
import type { Working } from "../compiler/working";

/** A design force, and its counterparts under Q_k. */
const COUNTERPARTS = [
  [/^R_max_(\d+)$/, "R_P_$1"],
  [/^F_anchor_(\d+)$/, "T_P_$1"],
  [/^M_(sag|hog)_d$/, "M_P_$1"],
  [/^V_max_d$/, "V_P_max"],
  [/^V_d$/, "R_P_d"],
  [/^M_d$/, "M_P_d"],
] as const;

export interface Covering {
  /** The larger of the two forces. */
  readonly force: Expr;
  /** The k_mod of the one that governs, from that without Q_k. */
  kMod(without: Expr): Expr;
}

/** Nothing where the sheet has no such force under Q_k. */
export function coveringOf(key: string, { steps }: Working): Covering | undefined {
  const [pattern, counterpart = ""] = COUNTERPARTS.find(([keys]) => keys.test(key)) ?? [];
  const step = pattern && steps.find((other) => other.key === key.replace(pattern, counterpart));
  if (!step) return undefined;
  const [own, point, k_mod_P] = [ref(key), ref(step.key), ref("k_mod_P")];
  const loaded = (yes: Expr, no: Expr) => (step.applies ? op("if", step.applies, yes, no) : yes);
  return {
    force: loaded(op("max", own, point), own),
    kMod: (without) =>
      loaded(op("if", op(">", op("*", point, without), op("*", own, k_mod_P)), k_mod_P, without), without),
  };
}
