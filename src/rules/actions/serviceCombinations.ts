/** The three combinations of the serviceability limit state. */
import type { BuildingBasis } from "../bases";
import { max, sum, type Action } from "../kit";
import { combinedVariable, furtherFactor, variableLoads } from "./combinations";
import type { FurtherLoad, VariableAction } from "./combinations";
import type { VariableLoad } from "./loads";

/**
 * Characteristic combination. Each variable load leads in turn, and the largest result is given.
 * @clause EN 1990 (6.14b)
 * @symbol E_k
 * @customfunction COMBCHARACTERISTIC
 * @example 5, 8, "snow", 3, "wind" → 14.8
 */
export function characteristicCombination(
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
  const Q_k = combinedVariable(variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 }), basis);
  return G + Q_k;
}

/**
 * Quasi-permanent combination.
 * @clause EN 1990 (6.16b)
 * @symbol E_qp
 * @customfunction COMBQUASIPERMANENT
 * @example 5, 8, "snow", 3, "A" → 7.5
 */
export function quasiPermanentCombination(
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
  const loads = variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 });
  return G + sum(...loads.map((load) => lastingValue(load, basis)));
}

/**
 * Frequent combination. Each variable load leads in turn, and the largest result is given.
 * @clause EN 1990 (6.15b)
 * @symbol E_fr
 * @customfunction COMBFREQUENT
 * @example 5, 8, "snow", 3, "A" → 9.9
 */
export function frequentCombination(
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
  const loads = variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 });
  const values = loads.map((load) => frequentValue(load, basis));
  return G + sum(...values.map(({ Q_qp }) => Q_qp)) + max(...values.map(({ Q_lead }) => Q_lead));
}

/**
 * Quasi-permanent value.
 * @clause EN 1990 (6.16b)
 * @symbol Q_qp
 */
export function lastingValue({ Q, load }: VariableAction, basis: BuildingBasis): Action {
  const psi_2 = furtherFactor(load, 2, basis);
  return psi_2 * Q;
}

/**
 * What a load adds to the frequent combination.
 * @clause EN 1990 (6.15b)
 */
export function frequentValue({ Q, load }: VariableAction, basis: BuildingBasis) {
  /** Frequent factor */
  const psi_1 = furtherFactor(load, 1, basis);
  const Q_qp = lastingValue({ Q, load }, basis);
  /** What it adds where it leads */
  const Q_lead: Action = psi_1 * Q - Q_qp;
  return { Q_qp, Q_lead };
}
