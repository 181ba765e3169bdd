/** The spans and cantilevers of a continuous beam, and their lateral buckling. */
import { count, min, rowAt, sqrt, sum, t, upTo, vocabulary } from "../../../rules/kit";
import type { Factor, Mm, MPa, Ordinal, OrZero, Signed, Word } from "../../../rules/kit";
import type { Grade } from "../../../rules/materials/grades";
import { lateralBucklingFactor, memberCriticalStress } from "../../../rules/stability/beams";
import type { Section } from "../../parts/records";
import type { EnteredLoad, EnteredSupport, Extent } from "./beamInputs";

export const EDGE_RESTRAINT = vocabulary([
  ["continuous", "held all along", "yes", "held", "jatkuva"],
  ["spaced", "held at intervals"],
  ["none", "the beam is held at its supports only", "no", "ei"],
]);
export type EdgeRestraint = Word<typeof EDGE_RESTRAINT>;

export interface Edges {
  /** Restraint of the top edge */ restraint_top: EdgeRestraint;
  /** Distance between them */ a_top: Mm;
  /** Restraint of the bottom edge */ restraint_bottom: EdgeRestraint;
  /** Distance between them */ a_bottom: Mm;
  /** Effective length over the length of a segment */ k_l: Factor;
}

export interface Slenderness {
  h: Mm;
  /** Effective length at which λ_rel,m is 1 */ l_crit: Mm;
}

export interface Lengthwise {
  /** Length */ L: OrZero<Mm>;
}

/** The critical stress is in inverse proportion to the effective length, so one length serves every segment. */
export function criticalLength(grade: Grade, { b, h }: Section, f_m_k: MPa) {
  /** Critical bending stress over 1 m */
  const sigma_crit_1m = memberCriticalStress(grade, min(b, h), h, 1000);
  /** Effective length at which λ_rel,m is 1 @clause (6.30)–(6.32) */
  const l_crit: Mm = (1e3 * sigma_crit_1m) / f_m_k;
  return { h, l_crit };
}

/** One edge of a segment. What a fire leaves may be more slender than `lateralBucklingFactor` takes, so its last branch stands here too. */
export function edgeBuckling(
  /** Effective length over the length of a segment */ k_l: Factor,
  /** Length */ L: OrZero<Mm>,
  /** Restraint */ restraint: EdgeRestraint,
  /** Distance between them */ a: Mm,
  { h, l_crit }: Slenderness,
) {
  /** Effective length @clause table 6.1 */
  const l_ef: OrZero<Mm> =
    restraint === "continuous" ? 0 : (restraint === "spaced" ? min(a, k_l * L) : k_l * L) + 2 * h;
  /** @clause (6.30) */
  const lambda_rel_m: OrZero<Factor> = sqrt(l_ef / l_crit);
  /** @clause (6.34) */
  const k_crit: Factor = lambda_rel_m > 1.4 ? 1 / lambda_rel_m ** 2 : lateralBucklingFactor(lambda_rel_m);
  return { l_ef, k_crit };
}

export interface Buckled {
  k_top: Factor;
  k_bottom: Factor;
}

/** Both edges of a segment. */
export function segmentBuckling({ L }: Lengthwise, edges: Edges, slenderness: Slenderness) {
  /** Top edge */
  const { l_ef: l_top, k_crit: k_top } = edgeBuckling(
    edges.k_l,
    L,
    edges.restraint_top,
    edges.a_top,
    slenderness,
  );
  /** Bottom edge */
  const { l_ef: l_bottom, k_crit: k_bottom } = edgeBuckling(
    edges.k_l,
    L,
    edges.restraint_bottom,
    edges.a_bottom,
    slenderness,
  );
  return { l_top, k_top, l_bottom, k_bottom };
}

export interface Supported extends Lengthwise {
  /** Free end: −1 at the left, 1 at the right, 0 in a span */ free: Signed<Factor>;
  /** Bearing length at the start */ l_start: OrZero<Mm>;
  /** Bearing length at the end */ l_end: OrZero<Mm>;
}

/** The segments from left to right. The right cantilever stands on the last support that there is. */
export function segmentsOf(
  { L_left, spans, L_right }: Extent,
  /** Supports */ supports: EnteredSupport[],
  /** Spans */ n_spans: Ordinal,
) {
  const bearings = supports.map(({ l_support }) => l_support);
  const inner = upTo(count(spans)).map((i) => ({
    free: 0,
    L: rowAt(spans, i).L,
    l_start: rowAt(bearings, i),
    l_end: rowAt(bearings, i + 1),
    name: `${i}`,
    title: t`Span ${i}`,
  }));
  const left = { free: -1, L: L_left, l_start: 0, l_end: rowAt(bearings, 1) };
  const right = { free: 1, L: L_right, l_start: rowAt(bearings, n_spans + 1), l_end: 0 };
  return [
    /** Left */ { ...left, name: t`left`, title: t`Left cantilever` },
    ...inner,
    /** Right */ { ...right, name: t`right`, title: t`Right cantilever` },
  ];
}

/** Only one span under uniform loads has a moment that is known to be milder than a constant one. */
export function momentShape(
  /** Length beside the first span */ L_other: OrZero<Mm>,
  /** Loads */ loads: EnteredLoad[],
) {
  /** Effective length over the length of a segment @clause table 6.1 */
  const k_l: Factor =
    L_other +
      sum(
        ...loads.map(({ kind, shape }) =>
          kind !== "none" && (shape === "line" || shape === "point") ? 1 : 0,
        ),
      ) >
    0
      ? 1
      : 0.9;
  return { k_l };
}
