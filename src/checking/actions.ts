/** What a force or a load is. A unit alone does not tell snow from a design load, so the key does. */

/** The first that matches counts. */
const ACTIONS = [
  ["resistance", /_Rk$|^(R_k|f_tens_k|N_cr|P_0)$/],
  ["design", /_E?d$|_Rd$|^(R_max|F_anchor|T|N|M|V)_(\d+|end|inner|wall|ridge)$|^(H_wall|R_slope|F_max)$/],
  [
    "design",
    /^[NMV]_(top|bottom|vertical|diagonal|knee|open|leg|hinge|sym|drift)$|^[NV]_base$|^F_(strut|tie)$/,
  ],
  ["ground snow", /^s_k$/],
  ["peak pressure", /^q_(p|wind)$/],
  ["traffic", /^(Q_(axle|fat|vehicle)|q_lane|F_step)$/],
  ["variable", /_QS$/],
  // The wind has a zone G.
  ["wind", /^w_/],
  ["permanent", /^[gG]_|_G(_\d+)?$/],
  ["snow", /^s_|_S$|_snow_\d+$/],
  ["wind", /^W_|_W(_|$)|_wind2?_\d+$|^(F_w|F_total|M_base|R_wall_up)$/],
  ["imposed", /^[qQ]_|_Q(\d_|$)/],
] as const;

export type Action = (typeof ACTIONS)[number][0];

export const actionOf = (key: string): Action | undefined => ACTIONS.find(([, keys]) => keys.test(key))?.[0];
