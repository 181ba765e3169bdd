/** The records that sheets of every subject pass to their parts. */
import type { ConsequenceClass } from "../../rules/actions/loads";
import type { Basis, BuildingBasis } from "../../rules/bases";
import type { Factor, KgPerM3, Mm, MPa } from "../../rules/kit";
import type { ServiceClass } from "../../rules/materials/classes";
import type { Grade } from "../../rules/materials/grades";

export interface TimberInUse {
  grade: Grade;
  service_class: ServiceClass;
  basis: Basis;
}

/** Timber in a building, whose loads the sheet combines. */
export interface Design extends TimberInUse {
  basis: BuildingBasis;
  consequence_class: ConsequenceClass;
}

export interface Section {
  b: Mm;
  h: Mm;
}

export interface Beam extends Section {
  L: Mm;
}

/** What turns a joint's characteristic capacity into a design one. */
export interface JointTimber {
  grade: Grade;
  rho_k: KgPerM3;
  k_mod: Factor;
  gamma_M_joint: Factor;
}

export interface Screw {
  /** Outer diameter of the thread */ d: Mm;
  d_core: Mm;
  f_u_k: MPa;
}
