/** Limits of deflection. */
import { demand, listed, lookup, table, vocabulary, Factor, Mm, Word } from "../kit";
import { Length } from "../members/section";

export const DEFLECTING = vocabulary([
  ["EN beam", "a beam on two supports, EN 1995-1-1 table 7.2", "EN palkki"],
  ["EN cantilever", "a cantilever, EN 1995-1-1 table 7.2", "EN uloke"],
  ["FI main", "a main girder, Finnish annex", "pääkannatin", "FI pääkannatin"],
  [
    "FI secondary",
    "a purlin or other secondary girder, Finnish annex",
    "FI purlin",
    "orsi",
    "toisiokannatin",
    "FI toisiokannatin",
  ],
  ["FI sway", "the sway of a building, Finnish annex", "vaakasiirtymä", "FI vaakasiirtymä"],
  ["floor", "a floor beam, as the handbook recommends", "lattiapalkki"],
]);

export const DEFLECTION = vocabulary([
  ["w_inst", "instantaneous; in Finland for floors only", "inst", "instantaneous", "hetkellinen"],
  ["w_fin", "final; in Finland for precambered, curved and kinked members", "fin", "final", "lopullinen"],
  ["w_net_fin", "net final", "net", "net final"],
]);

export const STRICTNESS = vocabulary([
  ["strict", "the smaller limit, where the table gives a range", "tiukka"],
  ["lenient", "the larger limit", "väljä"],
]);

// prettier-ignore
export const DEFLECTION_LIMITS = table(
  "Span over the limit of deflection",
  "Liimapuukäsikirja 3, table 12-4",
  ["w_inst strict", "w_inst lenient", "w_fin strict", "w_fin lenient", "w_net_fin strict", "w_net_fin lenient"],
  {
    "EN beam":       [500,  300,  300,  150,  350, 250],
    "EN cantilever": [250,  150,  150,  75,   175, 125],
    "FI main":       [400,  400,  200,  200,  300, 300],
    "FI secondary":  [null, null, 150,  150,  200, 200],
    "FI sway":       [null, null, null, null, 300, 300],
    "floor":         [600,  400,  300,  300,  250, 200],
  },
);

/**
 * Limit of deflection. For a cantilever under the Finnish annex, give twice its length.
 * @clause table 7.2; Liimapuukäsikirja 3, table 12-4
 * @symbol w_lim
 * @customfunction DEFLECTIONLIMIT
 * @example 20000, "FI main", "w_fin" → 100
 */
export function deflectionLimit(
  /** Span, or the building's height */
  L: Length,
  /** Member, and whose limit */
  member: Word<typeof DEFLECTING>,
  /** Which deflection */
  deflection: Word<typeof DEFLECTION>,
  /** Which end of a range */
  strictness: Word<typeof STRICTNESS> = "strict",
): Mm {
  demand(
    listed(DEFLECTION_LIMITS, member, `${deflection} ${strictness}`),
    { deflection },
    "one that the table limits for this member, such as w_net_fin",
  );
  /** Span over the limit */
  const ratio: Factor = lookup(DEFLECTION_LIMITS, member, `${deflection} ${strictness}`);
  return L / ratio;
}
