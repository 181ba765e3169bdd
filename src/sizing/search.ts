/** Finds the least of some candidates that passes. It tries them in order, and leaves out only those that a bound shows to fail. */
import { atMost } from "../rules/kit/math";
import { advance } from "../rules/kit/progress";
import { Refusal } from "../rules/kit/refusal";

/** Utilisations and conditions, by key. */
export type Results = Readonly<Record<string, number | boolean>>;

/** The check to name: the first condition that is not met, or else the highest utilisation. */
export function judge(results: Results): {
  passed: boolean;
  governing: string;
  utilisation: number;
  unmet: number;
} {
  let [governing, utilisation, unmet, condition] = ["", -1, 0, ""];
  for (const key in results) {
    const value = results[key];
    if (value === false && unmet++ === 0) condition = key;
    if (typeof value === "number" && value > utilisation) [governing, utilisation] = [key, value];
  }
  return {
    passed: unmet === 0 && atMost(utilisation, 1),
    governing: condition || governing,
    utilisation: Math.max(0, utilisation),
    unmet,
  };
}

export interface Candidate {
  readonly values: Readonly<Record<string, number>>;
  /** What is to be least. */
  readonly amount: number;
}

export type Tried = Candidate & ReturnType<typeof judge>;

export interface Found {
  /** The least first. Of two that are equal, the one with more in reserve. */
  readonly passing: readonly Tried[];
  /** Of those that fail, the one that comes closest. */
  readonly closest?: Tried;
  /** Why the last one that was out of range was refused. */
  readonly refusal?: Refusal;
}

/** @param bound a utilisation that a candidate at least reaches */
export function search(
  candidates: readonly Candidate[],
  run: (values: Candidate["values"]) => Results,
  wanted: number,
  bound: (values: Candidate["values"]) => number = () => 0,
): Found {
  const passing: Tried[] = [];
  const hopeless: { candidate: Candidate; least: number }[] = [];
  let [closest, refusal] = [] as [Tried?, Refusal?];
  const attempt = (action: () => void) => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error;
    }
  };
  const tryOut = (candidate: Candidate) => {
    const tried = { ...candidate, ...judge(run(candidate.values)) };
    if (tried.passed) passing.push(tried);
    else if (!closest || (tried.unmet - closest.unmet || tried.utilisation - closest.utilisation) < 0)
      closest = tried;
  };
  for (const [i, candidate] of [...candidates].sort((a, b) => a.amount - b.amount).entries()) {
    advance(i / candidates.length);
    if (passing.length >= wanted && candidate.amount > passing[wanted - 1].amount) break;
    attempt(() => {
      const least = bound(candidate.values);
      if (atMost(least, 1)) tryOut(candidate);
      else hopeless.push({ candidate, least });
    });
  }
  // Where nothing passes, one of those may still come closest.
  for (const { candidate, least } of passing.length > 0 ? [] : hopeless.sort((a, b) => a.least - b.least))
    if (!closest || closest.unmet > 0 || least < closest.utilisation) attempt(() => tryOut(candidate));
  passing.sort((a, b) => a.amount - b.amount || a.utilisation - b.utilisation);
  return { passing: passing.slice(0, wanted), closest, refusal };
}
