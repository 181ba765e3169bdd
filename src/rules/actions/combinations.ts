/** Combinations of a permanent load and up to four variable loads. Each variable load leads in turn. */
import { BASES, type BuildingBasis } from "../bases";
import { demand, lookup, max, sum, vocabulary } from "../kit";
import type { Action, Factor, OrZero, Word } from "../kit";
import { combinationFactor, consequenceFactor, VARIABLE_LOAD } from "./loads";
import type { ConsequenceClass, VariableLoad, PSI_INDEX } from "./loads";

export const FURTHER_LOAD = vocabulary([["none", "no further load", "ei"], ...VARIABLE_LOAD.entries]);
export type FurtherLoad = Word<typeof FURTHER_LOAD>;

export const EQUILIBRIUM = vocabulary([
  ["STR", "strength", "lujuus"],
  ["EQU", "equilibrium, such as uplift or overturning", "tasapaino"],
]);

/**
 * Combination factor of a further load.
 * @clause EN 1990 table A1.1
 * @symbol psi
 */
export function furtherFactor(
  load: FurtherLoad,
  /** Which factor */
  index: Word<typeof PSI_INDEX>,
  basis: BuildingBasis,
): OrZero<Factor> {
  return load === "none" ? 0 : combinationFactor(load, index, basis);
}

/** The variable loads as a worksheet function takes them. */
export interface FourLoads<Kind extends FurtherLoad> {
  Q_1: Action;
  load_1: Kind;
  Q_2: Action;
  load_2: Kind;
  Q_3: Action;
  load_3: Kind;
  Q_4: Action;
  load_4: Kind;
}

export interface VariableAction {
  /** Variable load */ Q: Action;
  load: FurtherLoad;
}

/** The same as rows. */
export function variableLoads<Kind extends FurtherLoad>({
  Q_1,
  load_1,
  Q_2,
  load_2,
  Q_3,
  load_3,
  Q_4,
  load_4,
}: FourLoads<Kind>) {
  demand(Q_2 === 0 || load_2 !== "none", { load_2 }, "the kind of load that Q_2 is");
  demand(Q_3 === 0 || load_3 !== "none", { load_3 }, "the kind of load that Q_3 is");
  demand(Q_4 === 0 || load_4 !== "none", { load_4 }, "the kind of load that Q_4 is");
  return [
    /** Load */
    { Q: Q_1, load: load_1 },
    { Q: Q_2, load: load_2 },
    { Q: Q_3, load: load_3 },
    { Q: Q_4, load: load_4 },
  ];
}

/**
 * What a load adds to the characteristic combination.
 * @clause EN 1990 (6.14b)
 */
export function combinationValue({ Q, load }: VariableAction, basis: BuildingBasis) {
  const psi_0 = furtherFactor(load, 0, basis);
  /** Combination value */
  const Q_0: Action = psi_0 * Q;
  /** What it adds where it leads */
  const Q_lead: Action = (1 - psi_0) * Q;
  return { Q_0, Q_lead };
}

/**
 * Variable loads in the characteristic combination, with the leading one that gives the most.
 * @clause EN 1990 (6.14b)
 * @symbol Q_k
 */
export function combinedVariable(
  /** Variable loads */ loads: VariableAction[],
  basis: BuildingBasis,
): Action {
  const values = loads.map((load) => combinationValue(load, basis));
  return sum(...values.map(({ Q_0 }) => Q_0)) + max(...values.map(({ Q_lead }) => Q_lead));
}

/**
 * Largest design load for strength (STR). Every load is unfavourable. Timber may be governed by a smaller load that
 * lasts longer: see GOVERNINGLOAD.
 * @clause EN 1990 table A1.2(B); Liimapuukäsikirja 3, table 5-2
 * @symbol E_d
 * @customfunction COMBSTR
 * @example "CC3", 5.06, 6.6, "snow", 0, "none", 0, "none", 0, "none", "FI" → 17.2909
 */
export function strengthCombination(
  consequence_class: ConsequenceClass,
  G: Action,
  Q_1: Action,
  load_1: VariableLoad,
  Q_2: Action = 0,
  load_2: FurtherLoad = "none",
  Q_3: Action = 0,
  load_3: FurtherLoad = "none",
  Q_4: Action = 0,
  load_4: FurtherLoad = "none",
  basis: BuildingBasis = "EN",
): Action {
  const { K_FI, gamma_G, gamma_G_Q, gamma_Q } = loadFactors(consequence_class, basis);
  const Q_k = combinedVariable(variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 }), basis);
  return K_FI * max(gamma_G * G, gamma_G_Q * G + gamma_Q * Q_k);
}

export interface LoadFactors {
  /** Consequence factor */ K_FI: Factor;
  /** Factor on the permanent load alone */ gamma_G: Factor;
  /** The same, beside a variable load */ gamma_G_Q: Factor;
  /** Factor on a variable load */ gamma_Q: Factor;
}

/**
 * The factors on unfavourable loads.
 * @clause EN 1990 table A1.2(B)
 */
export function loadFactors(consequence_class: ConsequenceClass, basis: BuildingBasis) {
  const K_FI = consequenceFactor(consequence_class);
  /** Factor on the permanent load alone */
  const gamma_G: Factor = lookup(BASES, basis, "gamma_G");
  /** The same, beside a variable load */
  const gamma_G_Q: Factor = lookup(BASES, basis, "gamma_G_Q");
  /** Factor on a variable load */
  const gamma_Q: Factor = lookup(BASES, basis, "gamma_Q");
  return { K_FI, gamma_G, gamma_G_Q, gamma_Q };
}

/**
 * Design value of the loads that upset equilibrium (EQU). Compare it with FAVOURABLELOAD.
 * @clause EN 1990 table A1.2(A); Liimapuukäsikirja 3, table 5-2
 * @symbol E_d_dst
 * @customfunction COMBEQU
 * @example "CC2", 2, 10, "wind" → 17.2
 */
export function equilibriumCombination(
  consequence_class: ConsequenceClass,
  G: Action,
  Q_1: Action,
  load_1: VariableLoad,
  Q_2: Action = 0,
  load_2: FurtherLoad = "none",
  Q_3: Action = 0,
  load_3: FurtherLoad = "none",
  Q_4: Action = 0,
  load_4: FurtherLoad = "none",
  basis: BuildingBasis = "EN",
): Action {
  const K_FI = consequenceFactor(consequence_class);
  const Q_k = combinedVariable(variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 }), basis);
  return K_FI * (1.1 * G + 1.5 * Q_k);
}

/**
 * Design value of a permanent load that is favourable. K_FI does not apply to it.
 * @clause EN 1990 table A1.2; Liimapuukäsikirja 3, table 5-2
 * @symbol G_d_inf
 * @customfunction FAVOURABLELOAD
 * @example 10, "STR", "FI" → 9
 */
export function favourableLoad(
  G: Action,
  /** Limit state */
  limit_state: Word<typeof EQUILIBRIUM>,
  basis: BuildingBasis = "EN",
): Action {
  /** Factor on a favourable permanent load */
  const gamma_G_inf: Factor = limit_state === "EQU" ? 0.9 : lookup(BASES, basis, "gamma_G_inf");
  return gamma_G_inf * G;
}
