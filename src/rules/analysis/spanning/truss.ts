/** The analysis of a truss, from its characteristic loads to what governs each check. */
import { abs, count, max, maxOver, rowAt, sqrt, sumOver, upTo } from "../../kit";
import type { Action, Factor, KNPerM, Metres, Mm, Ordinal } from "../../kit";
import { loadSetsOf, supportForce, underSnow, underWind, type SpanActions } from "./loadSets";
import { forcesFound, searched, searchedStrut, searchingBuckling, unweighed, worstFinding } from "./search";
import { chordCase, chordContinuity, type Slipping } from "./trussChords";
import { trussLines } from "./trussLines";
import { halfSag, trussCase, trussPanel, type TrussPanel, type TrussSections } from "./trussStatics";

export interface TrussData extends TrussSections, Slipping {
  L: Mm;
  /** Panels */ n_panels: Ordinal;
  /** Depth between the chords at midspan */ h_truss: Mm;
  /** The same at the supports */ h_end: Mm;
  /** Permanent load, on plan */ g_k: KNPerM;
}

/** With the k_mod of snow, as the utilisation by 1 kN or 1 kNm. */
export interface TrussWeights {
  /** Top chord: buckling in plane */ w_y: Factor;
  /** Top chord: buckling out of plane */ w_z: Factor;
  /** Top chord: bending */ w_M: Factor;
  /** Top chord: lateral torsional buckling */ w_L: Factor;
  /** Top chord: net section */ w_net: Factor;
  /** Top chord: net section in tension */ w_net_T: Factor;
  /** Top chord: net section in bending */ w_net_M: Factor;
  /** Bottom chord: tension */ w_bottom_T: Factor;
  /** Bottom chord: compression */ w_bottom_N: Factor;
  /** Bottom chord: bending */ w_bottom_M: Factor;
  /** Web member: gross section */ w_web: Factor;
  /** Web member: net section */ w_web_net: Factor;
  /** Web member: relative slenderness for 1 m */ lambda_web: Factor;
  /** Straightness factor */ beta_c: Factor;
  /** Greatest utilisation of the net section with bending */ u_limit: Factor;
  k_crit: Factor;
}

/** Resistances of the web members in compression. */
export function webWeights({ l_d, l_v }: TrussPanel, { w_web, w_web_net, lambda_web, beta_c }: TrussWeights) {
  /** Length of the diagonal */
  const size_d: Mm = 1e3 * l_d;
  /** Length of the vertical */
  const size_v: Mm = 1e3 * l_v;
  /** Diagonal */
  const w_d: Factor = max(w_web_net, w_web / searchingBuckling({ square: (lambda_web * l_d) ** 2, beta_c }));
  /** Vertical */
  const w_v: Factor = max(w_web_net, w_web / searchingBuckling({ square: (lambda_web * l_v) ** 2, beta_c }));
  return { size_d, size_v, w_d, w_v };
}

/**
 * Analysis of the truss. One half is analysed. Compression and sagging are positive. A dash means that the forces are given.
 * @analysis
 */
export function trussAnalysis(truss: TrussData, actions: SpanActions, weights: TrussWeights) {
  const loads = loadSetsOf(actions, [actions.q_light]);
  const { sets, snows, winds } = loads;
  /** Panels in a half */
  const n: Ordinal = truss.n_panels / 2;
  /** Length of a panel */
  const a: Metres = truss.L / truss.n_panels / 1e3;
  /** Depth at the support */
  const h_0: Metres = truss.h_end / 1e3;
  /** Rise of the top chord over its run */
  const slope: Factor = (2 * (truss.h_truss - truss.h_end)) / truss.L;
  /** Length of the top chord over its run */
  const secant: Factor = sqrt(1 + slope ** 2);
  const shape = { n, a, h_0, slope, secant };
  const numbers = upTo(11);
  const panels = numbers.map((i) => ({ i })).map((row) => trussPanel(row, shape));

  const bare = { q_n: 0, q_f: 0, w_n: 0, w_f: 0, P: 0, g: 0 };
  /** Permanent load */
  const G = trussCase(panels, shape, { ...bare, q_n: truss.g_k, q_f: truss.g_k, g: truss.g_chord });
  /** Even snow */
  const S = trussCase(panels, shape, { ...bare, q_n: 1, q_f: 1 });
  /** Drift on this half */
  const D_n = trussCase(panels, shape, { ...bare, q_n: 1 });
  /** Drift on the other half */
  const D_f = trussCase(panels, shape, { ...bare, q_f: 1 });
  /** Wind on this half */
  const B_n = trussCase(panels, shape, { ...bare, q_n: 1, w_n: slope });
  /** Wind on the other half */
  const B_f = trussCase(panels, shape, { ...bare, q_f: 1, w_f: slope });
  /** 1 kN at midspan */
  const unit = trussCase(panels, shape, { ...bare, P: 1 });
  const cases = [G, S, D_n, D_f, B_n, B_f];
  const none = { G: 0, S: 0, D_n: 0, D_f: 0, A_n: 0, B_n: 0, B_f: 0, A_f: 0 };
  const rows = numbers.map((i) => cases.map(({ forces }) => rowAt(forces, i)));
  const posts = numbers.map((i) => slopeEffects(rowAt(rows, i).map(({ N_v }) => N_v)));
  const struts = numbers.map((i) => slopeEffects(rowAt(rows, i).map(({ N_d }) => N_d)));
  // The last row has the vertical at the support.
  const outer = [rowAt(posts, count(posts)), ...posts];
  const strained = numbers.map((i) => ({
    ...rowAt(panels, i),
    N_t: rowAt(S.forces, i).N_t,
    N_b: rowAt(S.forces, i).N_b,
    diagonal: rowAt(struts, i),
    outer: rowAt(outer, i),
    inner: rowAt(posts, i),
  }));
  const continuous = chordContinuity(strained, shape, truss, truss);
  /** Permanent load */
  const of_G = chordCase(continuous, shape, G.load);
  /** Even snow */
  const of_S = chordCase(continuous, shape, S.load);
  /** Drift on this half */
  const of_D_n = chordCase(continuous, shape, D_n.load);
  /** Load on the other half */
  const of_far = chordCase(continuous, shape, D_f.load);
  /** Wind on this half */
  const of_B_n = chordCase(continuous, shape, B_n.load);
  const bent = numbers.map((i) =>
    [of_G, of_S, of_D_n, of_far, of_B_n, of_far].map(({ moments }) => rowAt(moments, i)),
  );

  const webs = panels.map((panel) => webWeights(panel, weights));
  const chord = numbers.map((i) => ({
    i: rowAt(panels, i).i,
    x: rowAt(panels, i).x,
    size: truss.h_chord,
    V: none,
    M: none,
  }));
  const shear = slopeEffects(cases.map(({ V_t }) => V_t));
  const top = numbers.map((i) => ({
    ...rowAt(chord, i),
    N: slopeEffects(rowAt(rows, i).map(({ N_t }) => N_t)),
    V: shear,
    M: slopeEffects(rowAt(bent, i).map(({ M_t }) => M_t)),
  }));
  const bottom = numbers.map((i) => ({
    ...rowAt(chord, i),
    N: slopeEffects(rowAt(rows, i).map(({ N_b }) => N_b)),
    M: slopeEffects(rowAt(bent, i).map(({ M_b }) => M_b)),
  }));
  const diagonals = numbers.map((i) => ({
    ...rowAt(chord, i),
    size: rowAt(webs, i).size_d,
    w: rowAt(webs, i).w_d,
    N: rowAt(struts, i),
  }));
  const verticals = numbers.map((i) => ({
    ...rowAt(chord, i),
    x: rowAt(panels, i).x_v,
    size: rowAt(webs, i).size_v,
    w: rowAt(webs, i).w_v,
    N: rowAt(posts, i),
  }));

  const { w_y, w_z, w_M, w_L, w_net, w_net_T, w_net_M, w_bottom_T, w_bottom_N, w_bottom_M, u_limit } =
    weights;
  /** Top chord: bending, with k_m */
  const w_m: Factor = 0.7 * w_M;
  /** Net section with bending: compression, against its limit */
  const w_limit_N: Factor = w_net / sqrt(u_limit);
  /** Net section with bending: moment, against its limit */
  const w_limit_M: Factor = w_net_M / u_limit;
  /** Top chord in tension: moment, with k_crit */
  const w_tipped: Factor = w_net_M / weights.k_crit;
  const pressed = { sense: 1, sign: 0 };
  const pulled = { sense: -1, sign: 0 };
  const upper = top.map((cut) => unweighed(cut));
  const ofTop = [
    /** Top chord */ worstFinding([
      searchedStrut(
        top.map((cut) => ({ ...cut, w_y, w_z, w_M, w_m, w_L })),
        sets,
        0,
      ),
      searched(
        upper.map((cut) => ({ ...cut, b_N: w_limit_N, a_M: w_limit_M })),
        sets,
        pressed,
      ),
    ]),
    /** Top chord: net section */ searched(
      upper.map((cut) => ({ ...cut, a_N: w_net })),
      sets,
      pressed,
    ),
    /** Top chord: shear */ searched(
      upper.map((cut) => ({ ...cut, a_V: 1 })),
      sets,
      { sense: 0, sign: 0 },
    ),
    /** Top chord in tension */ searched(
      upper.map((cut) => ({ ...cut, a_N: w_net_T, a_M: w_tipped })),
      sets,
      pulled,
    ),
  ];
  const ofBottom = [
    /** Bottom chord */ searched(
      bottom.map((cut) => ({ ...unweighed(cut), a_N: w_bottom_T, a_M: w_bottom_M })),
      sets,
      pulled,
    ),
    /** Bottom chord in compression */ searched(
      bottom.map((cut) => ({ ...unweighed(cut), a_N: w_bottom_N, a_M: w_bottom_M })),
      sets,
      pressed,
    ),
  ];
  const ofVerticals = [
    /** Vertical */ searched(
      verticals.map((cut) => ({ ...unweighed(cut), a_N: cut.w })),
      sets,
      pressed,
    ),
    /** Vertical in tension */ searched(
      verticals.map((cut) => ({ ...unweighed(cut), a_N: 1 })),
      sets,
      pulled,
    ),
  ];
  const ofDiagonals = [
    /** Diagonal */ searched(
      diagonals.map((cut) => ({ ...unweighed(cut), a_N: 1 })),
      sets,
      pulled,
    ),
    /** Diagonal in compression */ searched(
      diagonals.map((cut) => ({ ...unweighed(cut), a_N: cut.w })),
      sets,
      pressed,
    ),
  ];

  const [w_1, w_2, w_3, w_4, w_5, w_6] = cases.map(({ forces }) =>
    halfSag(forces, unit.forces, panels, shape, truss),
  );
  const sag = slopeEffects([2 * w_1, 2 * w_2, w_3 + w_4, w_3 + w_4, w_5 + w_6, w_5 + w_6]);
  /** Under snow */
  const w_S: Mm = maxOver(snows, (snow) => underSnow(snow, sag));
  /** Under the wind's pressure */
  const w_W: Mm = max(
    0,
    maxOver(winds, (wind) => underWind(wind, sag)),
  );
  /** Deflection by 1 mm of slip in every joint of the web */
  const k_slip: Factor =
    4 *
    sumOver(
      numbers.map((i) => ({ ...rowAt(panels, i), ...rowAt(unit.forces, i) })),
      (j) => j.n_d * abs(j.N_d) + j.n_v * abs(j.N_v),
    );
  const members = numbers.map((i) => ({
    ...rowAt(panels, i),
    N_t: rowAt(top, i).N,
    N_b: rowAt(bottom, i).N,
    N_d: rowAt(diagonals, i).N,
    M_t: rowAt(top, i).M,
  }));
  return {
    governing: [
      ...ofTop.map((finding) => forcesFound(finding, top, sets)),
      ...ofBottom.map((finding) => forcesFound(finding, bottom, sets)),
      ...ofVerticals.map((finding) => forcesFound(finding, verticals, sets)),
      ...ofDiagonals.map((finding) => forcesFound(finding, diagonals, sets)),
    ],
    R: supportForce(slopeEffects(cases.map(({ R }) => R)), loads),
    H: supportForce(slopeEffects(cases.map(({ H }) => H)), loads),
    w_G: sag.G,
    w_S,
    w_W,
    k_slip,
    ...trussLines(members, sets, shape),
  };
}

/** The wind has one zone on each slope. */
export function slopeEffects(/** Effects */ values: Action[]) {
  const [G, S, D_n, D_f, B_n, B_f] = values;
  return { G, S, D_n, D_f, A_n: 0, B_n, B_f, A_f: 0 };
}
