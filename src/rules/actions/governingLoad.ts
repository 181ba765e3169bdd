/** The governing combination as two worksheet functions. */
import type { BuildingBasis } from "../bases";
import type { Action } from "../kit";
import type { Duration, ServiceClass } from "../materials/classes";
import type { Material } from "../materials/grades";
import { variableLoads } from "./combinations";
import { governingCombination, type FurtherTimedLoad, type TimedLoad } from "./governing";
import type { ConsequenceClass } from "./loads";

/**
 * Design load of the combination with the largest load / k_mod. GOVERNINGDURATION gives its duration. Every load is
 * unfavourable and has the duration that LOADDURATION gives. Check steel parts with COMBSTR.
 * @clause 3.1.3(2)
 * @symbol E_d
 * @customfunction GOVERNINGLOAD
 * @example "glulam", 1, "CC3", 5.06, 6.6, "snow", 2, "wind", 0, "none", 0, "none", "FI" → 17.2909
 */
export function governingDesignLoad(
  material: Material,
  service_class: ServiceClass,
  consequence_class: ConsequenceClass,
  G: Action,
  Q_1: Action,
  load_1: TimedLoad,
  Q_2: Action = 0,
  load_2: FurtherTimedLoad = "none",
  Q_3: Action = 0,
  load_3: FurtherTimedLoad = "none",
  Q_4: Action = 0,
  load_4: FurtherTimedLoad = "none",
  basis: BuildingBasis = "EN",
): Action {
  const loads = variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 });
  return governingCombination(G, loads, { material, service_class, consequence_class, basis }).E_d;
}

/**
 * Load-duration class of the combination with the largest load / k_mod. GOVERNINGLOAD gives its load.
 * @clause 3.1.3(2)
 * @symbol duration
 * @customfunction GOVERNINGDURATION
 * @example "glulam", 1, "CC3", 5.06, 6.6, "snow", 2, "wind", 0, "none", 0, "none", "FI" → "medium"
 */
export function governingDuration(
  material: Material,
  service_class: ServiceClass,
  consequence_class: ConsequenceClass,
  G: Action,
  Q_1: Action,
  load_1: TimedLoad,
  Q_2: Action = 0,
  load_2: FurtherTimedLoad = "none",
  Q_3: Action = 0,
  load_3: FurtherTimedLoad = "none",
  Q_4: Action = 0,
  load_4: FurtherTimedLoad = "none",
  basis: BuildingBasis = "EN",
): Duration {
  const loads = variableLoads({ Q_1, load_1, Q_2, load_2, Q_3, load_3, Q_4, load_4 });
  return governingCombination(G, loads, { material, service_class, consequence_class, basis }).duration;
}
