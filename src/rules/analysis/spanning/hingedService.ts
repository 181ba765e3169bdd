/** The deflection of a three-hinged frame, and the lines that draw its moments. */
import {
  abs, count, firstWhere, max, maxOver, nonZero, rowAt, significant, zip, Factor, KNm, Metres, Mm,
} from "../../kit";
import { roofDeflection, RoofDeflections, RoofService } from "../../serviceability/roofs";
import { AxisPiece } from "./hinged";
import { underSet, underSnow, underWind, Influences, LoadSet, LoadSets } from "./loadSets";

export interface RisenPiece extends AxisPiece {
  /** Rise */ v: Influences;
}

/** Deflection of each section, under the worst case of each action. */
export function sunkPiece(
  { x, v }: RisenPiece,
  turn: Influences,
  { snows, winds }: LoadSets,
  creep: RoofService,
) {
  /** Under the permanent load */
  const w_G: Mm = significant(-1e3 * (v.G + turn.G * x));
  /** Under snow */
  const w_S: Mm = significant(
    1e3 * maxOver(snows, (snow) => max(0, -underSnow(snow, v) - underSnow(snow, turn) * x)),
  );
  /** Under the wind's pressure */
  const w_W: Mm = significant(
    1e3 * maxOver(winds, (wind) => max(0, -underWind(wind, v) - underWind(wind, turn) * x)),
  );
  const { w_inst, w_fin } = roofDeflection({ w_G, w_S, w_W }, creep);
  return { x, w_G, w_S, w_W, w_inst, w_fin };
}

export interface SunkSection extends RoofDeflections {
  /** Place */ x: Metres;
}

/** The section that sinks most. */
export function lowestPiece(piece: SunkSection) {
  /** Place */
  const x: Metres = piece.x;
  /** Under the permanent load */
  const w_G: Mm = piece.w_G;
  /** Under snow */
  const w_S: Mm = piece.w_S;
  /** Under the wind's pressure */
  const w_W: Mm = piece.w_W;
  return { x, w_G, w_S, w_W };
}

/** The largest of any section. */
export function hingedDeflection(
  /** Sections */ pieces: RisenPiece[],
  turn: Influences,
  loads: LoadSets,
  creep: RoofService,
) {
  const sunk = pieces.map((piece) => sunkPiece(piece, turn, loads, creep));
  /** Instantaneous deflection */
  const w_inst: Mm = maxOver(sunk, (piece) => piece.w_inst);
  /** Final deflection */
  const w_fin: Mm = maxOver(sunk, (piece) => piece.w_fin);
  const inst = firstWhere(sunk, (piece) => piece.w_inst >= w_inst);
  const fin = firstWhere(sunk, (piece) => piece.w_fin >= w_fin);
  return { lowest: { inst: lowestPiece(inst), fin: lowestPiece(fin) } };
}

/**
 * Sway under wind.
 * @symbol w_sway
 */
export function swayOf(sway: Influences, { winds }: LoadSets): Mm {
  return significant(1e3 * maxOver(winds, (wind) => abs(underWind(wind, sway))));
}

export interface BentPiece extends AxisPiece {
  /** Sagging moment */ M: Influences;
}

/** Envelope of the design moments. */
export function momentRange({ M }: BentPiece, /** Combinations */ sets: LoadSet[]) {
  /** Largest */
  const M_max: KNm = significant(maxOver(sets, (set) => underSet(set, M)));
  /** Least */
  const M_min: KNm = significant(-maxOver(sets, (set) => -underSet(set, M)));
  return { M_max, M_min };
}

export interface RangedPiece extends AxisPiece {
  /** Largest */ M_max: KNm;
  /** Least */ M_min: KNm;
}

/** The envelope on the structure, on the side that is stretched. */
export function drawnPiece({ x, y, cos_phi, sin_phi, M_max, M_min }: RangedPiece, /** Scale */ k: Factor) {
  /** Largest */
  const x_max: Metres = x + k * M_max * sin_phi;
  /** Largest */
  const y_max: Metres = y - k * M_max * cos_phi;
  /** Least */
  const x_min: Metres = x + k * M_min * sin_phi;
  /** Least */
  const y_min: Metres = y - k * M_min * cos_phi;
  return { x_max, y_max, x_min, y_min };
}

/** The largest moments, and the lines of the diagrams. */
export function momentLines(/** Sections */ pieces: BentPiece[], /** Combinations */ sets: LoadSet[]) {
  const ranges = pieces.map((piece) => momentRange(piece, sets));
  const ranged = zip(pieces, ranges);
  /** Largest sagging moment */
  const M_sag: KNm = maxOver(ranges, ({ M_max }) => M_max);
  /** Largest hogging moment */
  const M_hog: KNm = maxOver(ranges, ({ M_min }) => -M_min);
  /** Scale */
  const k: Factor = rowAt(pieces, count(pieces)).s / 9 / nonZero(max(M_sag, M_hog), 1e-3);
  const drawn = ranged.map((piece) => drawnPiece(piece, k));
  const axis = pieces.map(({ x, y, s }) => ({ x, y, s }));
  return { M_sag, M_hog, lines: zip(axis, ranges, drawn) };
}
