/** BEAMREACTIONS and BEAMFORCES. Each spills a header row, whose titles are a key and its unit. */
import { bendingStation, peak, peakPlace, reactionsAt, shearStation } from "../generated/guarded";
import { firstIntegral, fourthIntegral, secondIntegral, thirdIntegral } from "../rules/analysis/integrals";
import type { Jump } from "../rules/analysis/loads";
import type { Segment } from "../rules/analysis/segments";
import type { Solved } from "../rules/analysis/solution";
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

/** The state at a segment's start that gives, beyond a jump, what the state and the jump give together. */
function withJump(state: Solved, jump: Jump, x_0: number, r: number): Solved {
  const moment = secondIntegral(jump, x_0);
  return {
    ...state,
    k: state.k + jump.k,
    q: state.q + jump.q + jump.k * (x_0 - jump.x),
    V: state.V - firstIntegral(jump, x_0),
    M: state.M - moment,
    T: state.T + thirdIntegral(jump, x_0),
    W: state.W + fourthIntegral(jump, x_0) - r * moment,
  };
}

/** Even stations, those where a load starts or ends, and the peak of each envelope. A point load has one on each side. */
function stationsOf(segment: Segment, { beam, combinations }: BeamModel, divisions: number): number[][] {
  const { s, x_0, x_1, L } = segment;
  const jumps = beam.jumps.filter((jump) => jump.s === s).sort((a, b) => a.x - b.x);
  const pointLoads = new Set(jumps.flatMap(({ x, P }) => (P === 0 ? [] : x)));
  // Each jump is taken up once, on the way along the segment, so that no station has to sum them.
  const states = beam.actions.map(({ segments }): Solved => segments[s - 1]);
  let passed = 0;
  const stationsBeyond = (x_mid: number) => {
    for (; passed < jumps.length && jumps[passed].x < x_mid; passed++) {
      const { action } = jumps[passed];
      if (action > 0) states[action - 1] = withJump(states[action - 1], jumps[passed], x_0, beam.r);
    }
    const actions = states.map((state, i) => ({ action: i + 1, segments: [state] }));
    const alone = { ...beam, segments: [segment], jumps: [], actions };
    return (x: number) => ({
      ...bendingStation({ s: 1, x, x_mid }, alone, combinations, { w_c: 0, length: 1 }),
      ...shearStation({ s: 1, x, x_mid }, alone, combinations),
    });
  };
  const even = Array.from({ length: divisions }, (_, i) => Number((x_0 + (L * i) / divisions).toFixed(9)));
  const places = [...new Set([...even, ...jumps.map(({ x }) => x), x_1])].sort((a, b) => a - b);
  const panels = places.slice(1).map((end, i) => {
    const panel = { s, x_0: places[i], x_1: end, x_mid: (places[i] + end) / 2 };
    const at = stationsBeyond(panel.x_mid);
    return { panel, at, samples: [panel.x_0, panel.x_mid, end].map(at), peaks: new Set<number>() };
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
    .flatMap(({ panel, at, samples, peaks }) => [
      samples[0],
      ...[...peaks].sort((a, b) => a - b).map(at),
      ...(panel.x_1 === x_1 || pointLoads.has(panel.x_1) ? [samples[2]] : []),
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
