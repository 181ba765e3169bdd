/** A beam of any length from the arguments of BEAMREACTIONS and BEAMFORCES, solved by the rules of the sheet `beam`. */
import {
  beamActions, beamLoad, chain, combinationsOf, jumpsOf, ownWeight, solve, timberProperty, weightAsEntered,
  withCategory,
} from "../generated/guarded";
import { accept } from "../rules/kit/accept";
import type { Domain } from "../rules/kit/domain";
import type { Parameter } from "../rules/kit/guarded";
import { refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { vocabulary } from "../rules/kit/vocabulary";
import { domainOf, readLoads, readSpans } from "./beamRanges";
import { matrixOf } from "./ranges";

const COMBINATION = vocabulary(
  [
    ["design", "the combinations for strength", "ULS", "murtorajatila"],
    ["characteristic", "the characteristic combinations", "SLS", "ominais"],
  ],
  t`design or characteristic`,
);

const of = (key: string, initial?: Value, domain: Domain = domainOf(key)): Parameter => ({
  key,
  domain,
  initial,
});

/** Those after the spans and the loads. */
export const BEAM_PARAMETERS: readonly Parameter[] = [
  ...["b", "h", "grade", "service_class"].map((key) => of(key)),
  of("L_left", 0),
  of("L_right", 0),
  of("consequence_class", "CC2"),
  of("basis", "FI"),
  of("unit_weight", 5),
  of("combination", "design", { kind: "word", words: COMBINATION }),
];

export const DIVISIONS = of("divisions", 20, {
  kind: "number",
  unit: "",
  min: 4,
  open: false,
  max: 200,
  whole: true,
});

/** @param given as Excel passes it */
export function readSingle({ key, domain, initial }: Parameter, given: unknown): Value {
  const cells = matrixOf(given ?? initial).flat();
  if (cells.length !== 1) throw refusal(key, t`a range`, t`one value`);
  return accept(key, domain, cells[0]);
}

type Design = Parameters<typeof beamActions>[3];
type Categories = ReturnType<typeof withCategory>;
type Singles = Design &
  Record<"b" | "h" | "L_left" | "L_right" | "unit_weight", number> & { combination: string };

export type BeamModel = ReturnType<typeof beamModel>;

export function beamModel([givenSpans, givenLoads, ...others]: readonly unknown[]) {
  const spans = readSpans(givenSpans);
  const singles = BEAM_PARAMETERS.map((parameter, i) => [parameter.key, readSingle(parameter, others[i])]);
  const { b, h, L_left, L_right, unit_weight, combination, ...design } = Object.fromEntries(
    singles,
  ) as Singles;
  const lengths = [L_left, ...spans, L_right];
  const entered = readLoads(
    givenLoads,
    lengths.reduce((sum, next) => sum + next),
  );
  const { first, second } = entered.reduce<Categories>(withCategory, { first: "none", second: "none" });

  const EI = (Number(timberProperty(design.grade, "E_0_mean")) * b * h ** 3) / 12e9;
  const r = EI / (((5 / 6) * Number(timberProperty(design.grade, "G_mean")) * b * h) / 1e3);
  const last = lengths.length - 1;
  const segments = chain(
    lengths.map((L, i) => ({ s: i + 1, free: i === 0 ? -1 : Number(i === last), L })),
    r,
  );
  const own = ownWeight(weightAsEntered(unit_weight, design.grade, b, h));
  const named = { spacing: 0, category_1: first, category_2: second };
  const loads = [...entered, own].map((load) => beamLoad(load, segments[last].x_1, named));
  const jumps = jumpsOf(loads, segments);
  // Each segment sums the jumps that it is given.
  const acting = (action: number) =>
    jumps.filter((jump) => jump.action === action && (jump.P || jump.q || jump.k));
  const actions = [1, 2, 3, 4, 5, 6].map((action) => solve(segments, acting(action), action, r));
  const all = combinationsOf(beamActions({ first, second }, [...entered, own], "psi_2", design, { b, h }));
  const combinations = combination === "design" ? all : { ...all, strength: all.instantaneous };
  return { beam: { segments, jumps, actions, EI, r }, combinations, loads };
}
