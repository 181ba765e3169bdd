/** The deflection of each span and cantilever of a continuous beam, against its limits. */
import type { BothWays } from "../../../rules/analysis/envelopes";
import { count, divide, max, min, rowAt, upTo } from "../../../rules/kit";
import type { Factor, Mm, OrZero, Utilisation } from "../../../rules/kit";
import type { Answer } from "../../parts/inputs";
import type { Lengthwise, Supported } from "./beamSegments";

export interface Limits {
  limit_inst: Factor;
  limit_fin: Factor;
  /** Net final deflection: span over limit */ limit_net: Factor;
  /** Rise of a cantilever that is always allowed */ w_tip: OrZero<Mm>;
}

/** The limits of a segment's deflection, and the lengths at its ends whose loads go straight to the supports. */
export function segmentLimits(
  { free, L, l_start, l_end }: Supported,
  { limit_inst, limit_fin, limit_net, w_tip }: Limits,
  h: Mm,
  /** The loads act on the top edge */ top_loaded: Answer,
) {
  /** Length for the limits: twice that of a cantilever @clause table 7.2 */
  const l_w: Mm = L > 0 ? (free === 0 ? L : 2 * L) : 1;
  /** Limit of the instantaneous deflection; without one, L/400 for information */
  const w_inst_lim: Mm = divide(l_w, limit_inst, l_w / 400);
  /** Limit of the final deflection */
  const w_fin_lim: Mm = l_w / limit_fin;
  /** Limit of the net final deflection */
  const w_net_lim: Mm = l_w / limit_net;
  /** Rise that is always allowed */
  const w_rise: OrZero<Mm> = free === 0 ? 0 : w_tip;
  /** The most whose loads cause no shear: half of a short segment's always do */
  const l_most: OrZero<Mm> = top_loaded === "yes" ? L / (free === 0 ? 4 : 2) : 0;
  /** Length at the start whose loads cause no shear @clause 6.1.7(3) */
  const l_0: OrZero<Mm> = free >= 0 ? min(l_start / 2 + h, l_most) : 0;
  /** Length at the end whose loads cause no shear @clause 6.1.7(3) */
  const l_1: OrZero<Mm> = free <= 0 ? min(l_end / 2 + h, l_most) : 0;
  return { w_inst_lim, w_fin_lim, w_net_lim, w_rise, l_0, l_1 };
}

export interface DeflectionLimits {
  /** Limit of the instantaneous deflection */ w_inst_lim: Mm;
  /** Limit of the final deflection */ w_fin_lim: Mm;
  /** Limit of the net final deflection */ w_net_lim: Mm;
  /** Rise that is always allowed */ w_rise: OrZero<Mm>;
}

export interface PeakDeflections {
  w_inst: BothWays;
  w_fin: BothWays;
  w_net: BothWays;
}

/** Each segment's deflections beside its limits. */
export function deflectionsOf(
  /** Segments */ peaks: PeakDeflections[],
  /** Segments */ segments: Lengthwise[],
  /** Segments */ limits: DeflectionLimits[],
) {
  return upTo(count(segments)).map((s) => ({
    L: rowAt(segments, s).L,
    w_inst: rowAt(peaks, s).w_inst.plus,
    w_inst_up: rowAt(peaks, s).w_inst.minus,
    w_fin: rowAt(peaks, s).w_fin.plus,
    w_fin_up: rowAt(peaks, s).w_fin.minus,
    w_net: rowAt(peaks, s).w_net.plus,
    w_net_up: rowAt(peaks, s).w_net.minus,
    ...rowAt(limits, s),
  }));
}

export interface DeflectionUse {
  u_inst: Utilisation;
  u_fin: Utilisation;
  u_net: Utilisation;
}

export interface Deflected extends DeflectionLimits {
  /** Instantaneous, down */ w_inst: OrZero<Mm>;
  /** Instantaneous, up */ w_inst_up: OrZero<Mm>;
  /** Final, down */ w_fin: OrZero<Mm>;
  /** Final, up */ w_fin_up: OrZero<Mm>;
  /** Net final, down */ w_net: OrZero<Mm>;
  /** Net final, up */ w_net_up: OrZero<Mm>;
}

/**
 * A segment's deflections against their limits.
 * @clause 7.2
 */
export function segmentDeflection({
  w_inst,
  w_inst_up,
  w_fin,
  w_fin_up,
  w_net,
  w_net_up,
  w_inst_lim,
  w_fin_lim,
  w_net_lim,
  w_rise,
}: Deflected) {
  /** Instantaneous, over its limit */
  const u_inst: Utilisation = max(w_inst / w_inst_lim, w_inst_up / max(w_inst_lim, w_rise));
  /** Final, over its limit */
  const u_fin: Utilisation = max(w_fin / w_fin_lim, w_fin_up / max(w_fin_lim, w_rise));
  /** Net final, over its limit */
  const u_net: Utilisation = max(w_net / w_net_lim, w_net_up / max(w_net_lim, w_rise));
  return { w_inst, w_inst_up, w_fin, w_fin_up, u_inst, u_fin, u_net };
}
