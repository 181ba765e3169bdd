/** What FRAMEFORCES writes into its table for the reader of that table. */

/** It has these for its user, and the same again as inputs. */
export const ENVELOPES = ["N_min", "N_max", "V_max", "M_max"];
export const OF_A_FRAME = [...ENVELOPES, "l_y", "N_c_d", "N_t_d", "V_z_d", "M_y_d"];

/** What must be said beside a member's verdict. */
export const WARNING = "warning";

/** Stands in for a load duration that neither the combination nor the mapping gives. */
export const ASSUMED_DURATION = "assumed_duration";
