/** The vibration of a floor of continuous beams, as that of one simply supported span that is no stiffer. */
import type { BuildingBasis } from "../../../rules/bases";
import { max, min, PI, sum } from "../../../rules/kit";
import type {
  Factor,
  KNPerM,
  Maybe,
  Mm,
  Mm4,
  MmPerKN,
  OrZero,
  Signed,
  Utilisation,
} from "../../../rules/kit";
import { secondMoment } from "../../../rules/members/section";
import type { Answer } from "../../parts/inputs";
import { finnishFloor, floorByEN, floorProperties, type Decking, type FloorBeams } from "./floor";

export interface Vibrating {
  /** Free end: −1 at the left, 1 at the right, 0 in a span */ free: Signed<Factor>;
  /** Length */ L: OrZero<Mm>;
  /** Permanent load that vibrates */ g: OrZero<KNPerM>;
}

export interface FloorBuild extends Decking {
  l_room: Mm;
  zeta: Factor;
  /** Limit a of the deflection under 1 kN */ a_limit: MmPerKN;
  b_limit: Factor;
  /** The boards spread the load */ boards_spread: Answer;
}

/** What a segment adds to 1/f², by Dunkerley's rule. A cantilever turns on the longest span. */
export function slowness({ free, L, g }: Vibrating, /** Longest span */ L_max: Mm) {
  /** Fourth power of a span that vibrates as slowly */
  const L_4: OrZero<Mm4> = free === 0 ? L ** 4 : PI ** 4 * (L ** 4 / 12 + (L_max * L ** 3) / 9);
  return { free, g, L_4 };
}

/** The span and the load of a simply supported floor whose frequency is no higher. */
export function equivalentFloor(/** Segments */ segments: Vibrating[]) {
  /** Longest span */
  const L_max: Mm = max(...segments.map(({ free, L }) => (free === 0 ? L : 0)));
  const shares = segments.map((segment) => slowness(segment, L_max));
  /** Span of the floor, with what the cantilevers add */
  const L_floor: Mm = (L_max ** 4 + sum(...shares.map(({ free, L_4 }) => (free === 0 ? 0 : L_4)))) ** 0.25;
  /** Permanent load that vibrates */
  const g_floor: OrZero<KNPerM> =
    (max(...shares.map(({ free, g, L_4 }) => (free === 0 ? g * L_4 : 0))) +
      sum(...shares.map(({ free, g, L_4 }) => (free === 0 ? 0 : g * L_4)))) /
    L_floor ** 4;
  return { L_max, L_floor, g_floor };
}

/** Both methods, and the tip of a cantilever. */
export function continuousFloor(
  /** Segments */ segments: Vibrating[],
  /** Longer cantilever */ L_tip: OrZero<Mm>,
  beams: FloorBeams,
  g_own: KNPerM,
  { l_room, t_deck, E_deck, m_floor, zeta, a_limit, b_limit, boards_spread }: FloorBuild,
  basis: BuildingBasis,
) {
  const { L_max, L_floor, g_floor } = equivalentFloor(segments);
  const { b, h, E_0_mean, G_mean } = beams;
  const I_y = secondMoment(b, h);
  const floor = { ...beams, I_y, L: L_floor };
  const vibrating = floorProperties(
    floor,
    { t_deck, E_deck, m_floor },
    { g_k: g_floor, g_beam: g_own },
    basis,
  );
  const byEN = floorByEN(floor, vibrating, zeta, a_limit, b_limit, boards_spread);
  const { delta_lim, u_frequency_FI, u_w_point_FI } =
    vibrating.floor_method === "FI" ? finnishFloor(L_floor, l_room, vibrating) : {};
  /** Deflection of one cantilever under 1 kN */
  const w_tip_1: MmPerKN =
    (1e3 * L_tip ** 2 * (L_tip + L_max)) / (3 * E_0_mean * I_y) +
    (1.2e3 * L_tip * (1 + L_tip / L_max)) / (G_mean * b * h);
  /** Vibration: cantilever under 1 kN @clause (7.3) */
  const u_w_tip: Maybe<Utilisation> = L_tip > 0 ? w_tip_1 / min(a_limit, delta_lim ?? a_limit) : undefined;
  return { ...byEN, u_frequency_FI, u_w_point_FI, u_w_tip, ok_deck: vibrating.ok_deck };
}
