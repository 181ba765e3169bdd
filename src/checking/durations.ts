/** How long each design force that a sheet offers lasts: the class whose k_mod makes that force cover all of the sheet's combinations. */
import { literal, op, ref, type Expr } from "../compiler/program";
import type { Working } from "../compiler/working";
import { lookup } from "../rules/kit/table";
import { K_MOD } from "../rules/materials/factors";
import { coveringOf } from "./pointForces";

/** The input of a sheet that takes design forces. */
export const LOAD_DURATION = "load_duration";

/** From the longest. */
export const DURATIONS = K_MOD.columns;

/** Every kind of timber has the same factors. */
const kModOf = (serviceClass: number, duration: string): Expr =>
  literal(lookup(K_MOD, `solid ${serviceClass}`, duration as (typeof DURATIONS)[number]));

/** The shortest class that gives no more than this k_mod. */
const classOf = (k_mod: Expr): Expr =>
  DURATIONS.slice(1).reduce<Expr>((longer, duration) => {
    const least = op(
      "if",
      op("===", ref("service_class"), literal(3)),
      kModOf(3, duration),
      kModOf(1, duration),
    );
    return op("if", op("atLeast", k_mod, least), literal(duration), longer);
  }, literal(DURATIONS[0]));

/** Nothing where the sheet does not say. */
export function kModFor(key: string, { inputs, steps }: Working): Expr | undefined {
  const stepOf = (wanted: string) => steps.find((step) => step.key === wanted);
  const has = (wanted: string) => !!stepOf(wanted) || inputs.some((input) => input.key === wanted);
  const unless = (test: Expr, k_mod: string) => op("if", test, ref(k_mod), kModOf(1, "instantaneous"));
  const least = (...keys: string[]): Expr | undefined =>
    keys.every(has)
      ? op(
          "min",
          ...keys
            .map((one) => [one, stepOf(one)?.applies] as const)
            .map(([one, applies]) => (applies ? unless(applies, one) : ref(one))),
        )
      : undefined;
  /** The permanent part may govern alone, although it is the smaller force. */
  const orPermanent = (part: string, variable?: Expr, whole = ref(key)) => {
    if (!variable || !has(part)) return variable;
    const alone = op("*", op("*", ref("f_G_alone"), op("abs", ref(part))), variable);
    return op("if", op(">", alone, op("*", op("abs", whole), ref("k_mod_G"))), ref("k_mod_G"), variable);
  };

  const [, reaction, support] = /^(R_max|F_anchor)_(\d+)$/.exec(key) ?? [];
  if (reaction === "R_max") return least(`k_mod_${support}`);
  if (reaction) {
    const lifting = Object.entries({ G: "R_G", Q1: "R_Q1_min", Q2: "R_Q2_min", snow: "R_snow" });
    const lifts = (part: string) => op("<", ref(`${part}_${support}`), literal(0));
    return op(
      "min",
      ref("k_mod_wind"),
      ...lifting.map(([action, part]) => unless(lifts(part), `k_mod_${action}`)),
    );
  }
  switch (key) {
    case "M_sag_d":
      return least("k_mod_m", "k_mod_top");
    case "M_hog_d":
      return least("k_mod_m", "k_mod_bottom");
    case "V_max_d":
      return least("k_mod_v", ...steps.flatMap((step) => (/^k_mod_\d$/.test(step.key) ? step.key : [])));
    case "R_max_d":
    case "H_max_d":
      return orPermanent(`${key[0]}_G`, least("k_mod_S", "k_mod_W"));
    case "R_slope": {
      const snowed = op("+", op("*", ref("f_G_sup"), ref("R_G")), op("*", ref("f_lead"), ref("R_S")));
      return orPermanent("R_G", least("k_mod_S", "k_mod_P"), snowed);
    }
    case "C_d":
      return orPermanent("G_end", least("k_mod_Q", "k_mod_W"));
    case "T_ridge":
      return least("k_mod_W", "k_mod_P");
    case "F_max":
      return least("k_mod_gov");
    default:
      // The wind alone lifts and racks.
      return least(/^T_|_min_d$|^(H_wall|F_v_Rd|v_d)$/.test(key) ? "k_mod_W" : "k_mod");
  }
}

/** A force of unknown duration counts as permanent. */
export function durationOf(key: string, working: Working): Expr {
  const k_mod = kModFor(key, working);
  return k_mod ? classOf(coveringOf(key, working)?.kMod(k_mod) ?? k_mod) : literal(DURATIONS[0]);
}
