/** The combinations of a permanent action with two imposed ones, snow and wind, as tables of factors. */
import { max, maxOver, min, rowAt, upTo } from "../kit";
import type { Action, Factor, Ordinal, Signed } from "../kit";

/** The characteristic effects at one place. An imposed action's range from (Q − D)/2 to (Q + D)/2 with its pattern. */
export interface Effects {
  /** Permanent */ G: Action;
  /** First imposed */ Q_1: Action;
  /** Sum of the sizes of the segments' shares */ D_1: Action;
  /** Second imposed */ Q_2: Action;
  /** Sum of the sizes of the segments' shares */ D_2: Action;
  /** Snow */ S: Action;
  /** Wind */ W_1: Action;
  /** Second wind */ W_2: Action;
}

export interface Lead {
  /** Leading action */ lead: Ordinal;
  k_mod: Factor;
  /** Factor on an unfavourable permanent load */ f_sup: Factor;
  /** Factor on a favourable permanent load */ f_inf: Factor;
}

export interface Factors extends Lead {
  /** Factor on the first imposed load */ f_1: Factor;
  /** Factor on the second imposed load */ f_2: Factor;
  /** Factor on snow */ f_S: Factor;
  /** Factor on wind */ f_W: Factor;
}

export interface Weighted {
  /** Action */ number: Ordinal;
  k_mod: Factor;
  /** Factor where it leads */ leading: Factor;
  /** Factor where it accompanies */ accompanying: Factor;
}

export interface VariableFactors {
  k_mod: Factor;
  /** Combination factor */ psi_0: Factor;
  psi_2: Factor;
  /** Factor where it leads in a fire */ psi_fi: Factor;
}

export interface NumberedFactors extends VariableFactors {
  /** Action */ number: Ordinal;
}

export interface PartialFactors {
  /** Consequence factor */ K_FI: Factor;
  /** Factor on the permanent load alone */ gamma_G: Factor;
  /** The same, beside a variable load */ gamma_G_Q: Factor;
  /** Factor on a favourable permanent load */ gamma_G_inf: Factor;
  /** Factor on a variable load */ gamma_Q: Factor;
  /** Modification factor of the permanent load */ k_mod_G: Factor;
  k_def: Factor;
}

/**
 * Factors of the variable actions.
 * @clause EN 1990 table A1.2; 2.2.3
 */
export function weights({ psi_0, psi_2 }: NumberedFactors, { K_FI, gamma_Q, k_def }: PartialFactors) {
  /** Strength */
  const f_str: Factor = K_FI * gamma_Q;
  /** The same where it accompanies */
  const f_str_0: Factor = psi_0 * f_str;
  /** Equilibrium */
  const f_equ: Factor = K_FI * 1.5;
  /** The same where it accompanies */
  const f_equ_0: Factor = psi_0 * f_equ;
  /** Final deflection */
  const f_fin: Factor = 1 + psi_2 * k_def;
  /** The same where it accompanies */
  const f_fin_0: Factor = psi_0 + psi_2 * k_def;
  return { f_str, f_str_0, f_equ, f_equ_0, f_fin, f_fin_0 };
}

/**
 * Factor on the action.
 * @clause 3.1.3(2)
 * @symbol f
 */
export function factorIn(action: Weighted, { lead, k_mod }: Lead): Factor {
  return action.k_mod > k_mod ? 0 : action.number === lead ? action.leading : action.accompanying;
}

/** Combinations. */
export function factorsOf(combination: Lead, /** Actions */ actions: Weighted[]) {
  const [f_1, f_2, f_S, f_W] = actions.map((action) => factorIn(action, combination));
  const { lead, k_mod, f_sup, f_inf } = combination;
  return { lead, k_mod, f_sup, f_inf, f_1, f_2, f_S, f_W };
}

/** Each action leads in turn, and duration does not count. */
export function eachLeading(
  /** Actions */ actions: Weighted[],
  /** Factor on an unfavourable permanent load */ f_sup: Factor,
  /** Factor on a favourable permanent load */ f_inf: Factor,
) {
  const timeless = actions.map((action) => ({ ...action, k_mod: 1 }));
  return upTo(4)
    .map((lead) => ({ lead, k_mod: 1, f_sup, f_inf }))
    .map((lead) => factorsOf(lead, timeless));
}

/**
 * For strength there is the permanent load alone, and then, for the duration of each variable action, those that last at least as
 * long, each leading in turn.
 */
export function combinationsOf(/** Actions */ variable: VariableFactors[], factors: PartialFactors) {
  const { K_FI, gamma_G, gamma_G_Q, gamma_G_inf, k_mod_G, k_def } = factors;
  const numbered = upTo(4).map((number) => ({ number, ...rowAt(variable, number) }));
  const weighed = numbered.map((action) => weights(action, factors));
  const actions = upTo(4).map((number) => ({ ...rowAt(numbered, number), ...rowAt(weighed, number) }));
  const [first, second, snow, wind] = actions.map(({ k_mod }) =>
    upTo(4).map((lead) => ({ lead, k_mod, f_sup: K_FI * gamma_G_Q, f_inf: gamma_G_inf })),
  );
  const alone = { lead: 0, k_mod: k_mod_G, f_sup: K_FI * gamma_G, f_inf: gamma_G_inf };
  const strong = actions.map((a) => ({ ...a, leading: a.f_str, accompanying: a.f_str_0 }));
  /** Strength */
  const strength = [alone, ...first, ...second, ...snow, ...wind].map((lead) => factorsOf(lead, strong));
  /** Equilibrium */
  const equilibrium = eachLeading(
    actions.map((a) => ({ ...a, leading: a.f_equ, accompanying: a.f_equ_0 })),
    K_FI * 1.1,
    0.9,
  );
  /** Fire */
  const fire = eachLeading(
    actions.map((a) => ({ ...a, leading: a.psi_fi, accompanying: a.psi_2 })),
    1,
    1,
  );
  /** Instantaneous deflection */
  const instantaneous = eachLeading(
    actions.map((a) => ({ ...a, leading: 1, accompanying: a.psi_0 })),
    1,
    1,
  );
  /** Final deflection */
  const final = eachLeading(
    actions.map((a) => ({ ...a, leading: a.f_fin, accompanying: a.f_fin_0 })),
    1 + k_def,
    1 + k_def,
  );
  return { strength, equilibrium, fire, instantaneous, final };
}

export interface Combinations {
  /** Combinations */ strength: Factors[];
  /** Combinations */ equilibrium: Factors[];
  /** Combinations */ fire: Factors[];
  /** Combinations */ instantaneous: Factors[];
  /** Combinations */ final: Factors[];
}

export interface Unfavourable {
  /** Permanent */ G_sup: Action;
  /** Permanent */ G_inf: Action;
  /** First imposed */ Q_1: Action;
  /** Second imposed */ Q_2: Action;
  /** Snow */ S: Action;
  /** Wind */ W: Action;
}

/** What each action adds in one direction, in its worst pattern. It has no steps, so it takes no cells. */
export function unfavourable(e: Effects, /** Direction */ sign: Signed<Factor>) {
  return {
    G_sup: max(0, sign * e.G),
    G_inf: min(0, sign * e.G),
    Q_1: (sign * e.Q_1 + e.D_1) / 2,
    Q_2: (sign * e.Q_2 + e.D_2) / 2,
    S: max(0, sign * e.S),
    W: max(0, sign * e.W_1, sign * e.W_2),
  };
}

/**
 * Effect.
 * @symbol E
 */
export function combined(c: Factors, e: Unfavourable): Action {
  return c.f_sup * e.G_sup + c.f_inf * e.G_inf + c.f_1 * e.Q_1 + c.f_2 * e.Q_2 + c.f_S * e.S + c.f_W * e.W;
}

/**
 * The extreme of all combinations.
 * @symbol E
 */
export function extreme(
  /** Combinations */ combinations: Factors[],
  e: Effects,
  /** Direction */ sign: Signed<Factor>,
): Action {
  const worst = unfavourable(e, sign);
  return sign * maxOver(combinations, (c) => combined(c, worst));
}

/**
 * The same over k_mod.
 * @clause 3.1.3(2)
 * @symbol E
 */
export function severestOf(
  /** Combinations */ combinations: Factors[],
  e: Effects,
  /** Direction */ sign: Signed<Factor>,
): Action {
  const worst = unfavourable(e, sign);
  return sign * maxOver(combinations, (c) => combined(c, worst) / c.k_mod);
}
