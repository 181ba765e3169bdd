/**
 * Finds the section and the combination that govern a check. A check is written as weights on the forces, which are scaled to the
 * k_mod of snow. The sheet then makes the check itself, by its own clauses, under the forces that are found.
 */
import {
  abs,
  count,
  firstWhere,
  largest,
  maxOver,
  rounded,
  rowAt,
  significant,
  sqrt,
  sumOver,
  t,
  upTo,
} from "../../kit";
import type { Factor, KN, KNm, Metres, Mm, Ordinal, Signed, Utilisation, Wording } from "../../kit";
import { underSet, type LoadSet, type Influences } from "./loadSets";

export interface Slice {
  /** Section */ i: Ordinal;
  /** Compression */ N: Influences;
  /** Shear */ V: Influences;
  /** Sagging moment */ M: Influences;
}

export interface PlacedSlice extends Slice {
  /** Distance from the support, on plan */ x: Metres;
  /** Depth or length */ size: Mm;
}

export interface WeighedSlice extends Slice {
  /** Utilisation by 1 kN of axial force */ a_N: Factor;
  /** Utilisation by 1 kN of shear */ a_V: Factor;
  /** Utilisation by 1 kNm */ a_M: Factor;
  /** The same for an axial term that is squared */ b_N: Factor;
  /** The same for a bending term that is squared */ b_M: Factor;
}

export interface Signs {
  /** 1 for compression, −1 for tension, 0 for either */ sense: Signed<Factor>;
  /** 1 for sagging, −1 for hogging, 0 for either */ sign: Signed<Factor>;
}

export interface Finding {
  /** Utilisation */ u: Utilisation;
  /** Section */ i: Ordinal;
  /** Combination */ n: Ordinal;
}

/** A check that takes no force yet. */
export function unweighed({ i, N, V, M }: Slice) {
  return { i, N, V, M, a_N: 0, a_V: 0, a_M: 0, b_N: 0, b_M: 0 };
}

/**
 * Utilisation.
 * @symbol u
 */
export function useUnder(set: LoadSet, cut: WeighedSlice, { sense, sign }: Signs): Utilisation {
  /** Axial force */
  const N: KN = sense * set.k_ref * underSet(set, cut.N);
  /** Moment */
  const M: KNm = set.k_ref * (sign === 0 ? abs(underSet(set, cut.M)) : sign * underSet(set, cut.M));
  return (sense === 0 || N > 1e-7) && (sign === 0 || M > 1e-7)
    ? cut.a_N * N +
        cut.a_M * M +
        (cut.a_V > 0 ? cut.a_V * set.k_ref * abs(underSet(set, cut.V)) : 0) +
        (cut.b_N > 0 ? (cut.b_N * N) ** 2 : 0) +
        (cut.b_M > 0 ? (cut.b_M * M) ** 2 : 0)
    : 0;
}

/** The same fields in one order. An engine reads records of one shape several times faster. */
export function inOneShape({ G, S, D_n, D_f, A_n, B_n, B_f, A_f }: Influences) {
  return { G, S, D_n, D_f, A_n, B_n, B_f, A_f };
}

/** The highest utilisation of each section. */
export function highestUse(
  { i, N, V, M, a_N, a_V, a_M, b_N, b_M }: WeighedSlice,
  /** Combinations */ sets: LoadSet[],
  signs: Signs,
) {
  const cut = { i, N: inOneShape(N), V: inOneShape(V), M: inOneShape(M), a_N, a_V, a_M, b_N, b_M };
  /** Utilisation */
  const u: Utilisation = maxOver(sets, (set) => useUnder(set, cut, signs));
  return { u };
}

/** Of those that are equal but for rounding, the first. */
export function searched(
  /** Sections */ cuts: WeighedSlice[],
  /** Combinations */ sets: LoadSet[],
  signs: Signs,
) {
  const uses = cuts.map((cut) => highestUse(cut, sets, signs));
  /** Utilisation */
  const u: Utilisation = maxOver(uses, (use) => use.u);
  const cut = firstWhere(
    upTo(count(cuts)).map((row) => ({ ...rowAt(cuts, row), ...rowAt(uses, row) })),
    (use) => use.u >= u * (1 - 1e-9) - 1e-12,
  );
  /** Section */
  const i: Ordinal = cut.i;
  /** Combination */
  const n: Ordinal = firstWhere(sets, (set) => useUnder(set, cut, signs) >= u * (1 - 2e-9) - 2e-12).n;
  return { u, i, n };
}

/** The worst of several. */
export function worstFinding(/** Checks */ findings: Finding[]) {
  const worst = largest(findings, (finding) => rounded(finding.u, 9));
  /** Utilisation */
  const u: Utilisation = worst.u;
  /** Section */
  const i: Ordinal = worst.i;
  /** Combination */
  const n: Ordinal = worst.n;
  return { u, i, n };
}

export interface StrutSlice extends Slice {
  /** Utilisation by 1 kN, in buckling in plane */ w_y: Factor;
  /** The same out of plane */ w_z: Factor;
  /** Utilisation by 1 kNm */ w_M: Factor;
  /** The same, with k_m */ w_m: Factor;
  /** The same, with k_crit */ w_L: Factor;
}

/**
 * Under compression and bending.
 * @clause (6.23), (6.24), (6.35)
 */
export function searchedStrut(
  /** Sections */ cuts: StrutSlice[],
  /** Combinations */ sets: LoadSet[],
  /** 1 for sagging, −1 for hogging, 0 for either */ sign: Signed<Factor>,
) {
  const signs = { sense: 1, sign };
  return worstFinding([
    searched(
      cuts.map((cut) => ({ ...unweighed(cut), a_N: cut.w_y, a_M: cut.w_M })),
      sets,
      signs,
    ),
    searched(
      cuts.map((cut) => ({ ...unweighed(cut), a_N: cut.w_z, a_M: cut.w_m })),
      sets,
      signs,
    ),
    searched(
      cuts.map((cut) => ({ ...unweighed(cut), a_N: cut.w_z, b_M: cut.w_L })),
      sets,
      signs,
    ),
  ]);
}

/** The design forces there. They are 0 where no combination calls for the check. */
export function forcesFound(
  { u, i, n }: Finding,
  /** Sections */ cuts: PlacedSlice[],
  /** Combinations */ sets: LoadSet[],
) {
  const cut = rowAt(cuts, i);
  /** Compression */
  const N_Ed: KN = u > 0 ? significant(sumOver(sets, (set) => (set.n === n ? underSet(set, cut.N) : 0))) : 0;
  /** Shear */
  const V_Ed: KN =
    u > 0 ? significant(abs(sumOver(sets, (set) => (set.n === n ? underSet(set, cut.V) : 0)))) : 0;
  /** Sagging moment */
  const M_Ed: KNm = u > 0 ? significant(sumOver(sets, (set) => (set.n === n ? underSet(set, cut.M) : 0))) : 0;
  /** Depth or length */
  const size: Mm = cut.size;
  const { f_G, f_S, f_W, i_S, i_W, k_mod } = rowAt(sets, n);
  /** Modification factor */
  const k_mod_Ed: Factor = k_mod;
  /** Snow */
  const snow: Wording =
    i_S === 1
      ? t`even snow`
      : `${i_S === 2 || i_S === 4 ? t`drift on this half` : t`drift on the other half`}${i_S > 3 ? " (1 : ½)" : ""}`;
  /** Wind */
  const wind: Wording = i_W <= 3 ? t`wind ${i_W} from this side` : t`wind ${i_W - 3} from the other side`;
  const at: Wording =
    u > 0
      ? `x = ${rounded(rounded(1e3 * cut.x, 3), 0)} mm: ${rounded(f_G + 1e-9, 3)}·${t`permanent`}${f_S > 0 ? ` + ${rounded(f_S + 1e-9, 3)}·${snow}` : ""}${f_W > 0 ? ` + ${rounded(f_W + 1e-9, 3)}·${wind}` : ""}`
      : t`No combination calls for it`;
  return { N_Ed, V_Ed, M_Ed, k_mod_Ed, size, at };
}

export interface Slim {
  /** Relative slenderness, squared */ square: Factor;
  /** Straightness factor */ beta_c: Factor;
}

/**
 * Buckling factor. An analysis checks no ranges, so it cannot call the rule of the sheet.
 * @clause (6.25)
 * @symbol k_c
 */
export function searchingBuckling({ square, beta_c }: Slim): Factor {
  /** Instability parameter */
  const k: Factor = 0.5 * (1 + beta_c * (sqrt(square) - 0.3) + square);
  return square <= 0.09 ? 1 : 1 / (k + sqrt(k ** 2 - square));
}
