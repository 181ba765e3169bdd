/** BEAMREACTIONS and BEAMFORCES. Each spills a header row, whose titles are a key and its unit. */
import { bendingStation, peak, peakPlace, reactionsAt, shearStation } from "../generated/guarded";
import type { Segment } from "../rules/analysis/segments";
import { significant } from "../rules/kit/math";
import { beamModel, BEAM_PARAMETERS, DIVISIONS, readSingle, type BeamModel } from "./beamModel";

const inMm = (metres: number): number => Number((1e3 * metres).toFixed(3));

/** An action that the beam does not have gives a column of zeros, so that every column keeps its place. */
export function beamReactions(given: readonly unknown[]): unknown[][] {
  const { beam, combinations, loads } = beamModel(given);
  const spans = beam.segments.length - 2;
  const rows = beam.segments.slice(0, -1).map(({ s }) => {
    const { x, G, Q_1, D_1, Q_2, D_2, S, W_1, W_2, R_max, R_min, R_equ } = reactionsAt(
      { s_1: s, anchor: 0 },
      spans,
      beam,
      combinations,
      loads,
      0,
    );
    const imposed = [Q_1 + D_1, Q_1 - D_1, Q_2 + D_2, Q_2 - D_2].map((twice) => twice / 2);
    return [s, inMm(x), ...[R_max, R_min, R_equ, G, ...imposed, S, W_1, W_2].map(significant)];
  });
  const forces = "R_max R_min R_equ R_G R_Q1_max R_Q1_min R_Q2_max R_Q2_min R_snow R_wind R_wind2".split(" ");
  return [["support", "x [mm]", ...forces.map((key) => `${key} [kN]`)], ...rows];
}

const ENVELOPES = { M: "kNm", V: "kN", w_inst: "mm", w_fin: "mm" } as const;
const KEYS = Object.keys(ENVELOPES) as (keyof typeof ENVELOPES)[];

/** Even stations, those where a load starts or ends, and the peak of each envelope. A point load has one on each side. */
function stationsOf(
  { s, x_0, x_1, L }: Segment,
  { beam, combinations }: BeamModel,
  divisions: number,
): number[][] {
  const jumps = beam.jumps.filter((jump) => jump.s === s);
  const own = { ...beam, jumps };
  const at = (x: number, x_mid: number) => ({
    ...bendingStation({ s, x, x_mid }, own, combinations, { w_c: 0, length: 1 }),
    ...shearStation({ s, x, x_mid }, own, combinations),
  });
  const even = Array.from({ length: divisions }, (_, i) => Number((x_0 + (L * i) / divisions).toFixed(9)));
  const places = [...new Set([...even, ...jumps.map(({ x }) => x), x_1])].sort((a, b) => a - b);
  const panels = places.slice(1).map((end, i) => {
    const panel = { s, x_0: places[i], x_1: end, x_mid: (places[i] + end) / 2 };
    return {
      panel,
      samples: [panel.x_0, panel.x_mid, end].map((x) => at(x, panel.x_mid)),
      peaks: new Set<number>(),
    };
  });
  for (const key of KEYS)
    for (const [side, sign] of [
      ["max", 1],
      ["min", -1],
    ] as const) {
      const tops = panels.map(({ samples: [a, b, c] }) =>
        peak(a[key][side], b[key][side], c[key][side], sign, 1),
      );
      const best = tops.reduce((found, { top }, i) => (top > tops[found].top ? i : found), 0);
      const { panel, peaks } = panels[best];
      const x = Number(peakPlace(panel, tops[best], sign).toFixed(3));
      if (tops[best].top > 1e-6 && x > panel.x_0 && x < panel.x_1) peaks.add(x);
    }
  return panels
    .flatMap(({ panel, samples, peaks }) => [
      samples[0],
      ...[...peaks].sort((a, b) => a - b).map((x) => at(x, panel.x_mid)),
      ...(panel.x_1 === x_1 || jumps.some(({ x, P }) => x === panel.x_1 && P !== 0) ? [samples[2]] : []),
    ])
    .map((station) => [
      inMm(station.x),
      ...KEYS.flatMap((key) => [station[key].max, station[key].min]).map(significant),
    ]);
}

export function beamForces(given: readonly unknown[]): unknown[][] {
  const model = beamModel(given);
  const divisions = readSingle(DIVISIONS, given[2 + BEAM_PARAMETERS.length]) as number;
  const rows = model.beam.segments.flatMap((segment) =>
    segment.L > 0 ? stationsOf(segment, model, divisions) : [],
  );
  const titles = KEYS.flatMap((key) => ["max", "min"].map((side) => `${key}_${side} [${ENVELOPES[key]}]`));
  return [["x [mm]", ...titles], ...rows];
}
