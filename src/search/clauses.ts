/** Clause, equation and table numbers as terms of the index. A rule cites an equation, and an engineer asks for its clause. */

type Kind = "clause" | "equation" | "table";

/** In EN 1995-1-1: each clause, with the last of its equations and with its table. */
// prettier-ignore
const CLAUSES: readonly (readonly [clause: string, last: string, table?: string])[] = [
  ["2.2.2", "2.1"], ["2.2.3", "2.5"], ["2.3.2.1", "2.6"], ["2.3.2.2", "2.13"], ["2.4.1", "2.16", "2.3"], ["2.4.3", "2.17"],
  ["3.1.3", "", "3.1"], ["3.1.4", "", "3.2"], ["3.2", "3.1"], ["3.3", "3.2"], ["3.4", "3.4"],
  ["6.1.2", "6.1"], ["6.1.4", "6.2"], ["6.1.5", "6.10"], ["6.1.6", "6.12"], ["6.1.7", "6.13"], ["6.1.8", "6.15"],
  ["6.2.2", "6.16"], ["6.2.3", "6.18"], ["6.2.4", "6.20"], ["6.3.2", "6.29"], ["6.3.3", "6.35", "6.1"],
  ["6.4.2", "6.40"], ["6.4.3", "6.59"], ["6.5.2", "6.63"],
  ["7.1", "7.1", "7.1"], ["7.2", "7.2", "7.2"], ["7.3.3", "7.7"],
  ["8.1.2", "8.1"], ["8.1.4", "8.5"], ["8.2.2", "8.8"], ["8.2.3", "8.13"],
  ["8.3.1.1", "8.17", "8.1"], ["8.3.1.2", "8.19", "8.2"], ["8.3.1.3", "8.22"], ["8.3.2", "8.26"], ["8.3.3", "8.28"],
  ["8.5.1.1", "8.35", "8.4"], ["8.5.1.2", "8.37"], ["8.6", "", "8.5"], ["8.7.2", "8.41", "8.6"],
];

const parts = (number: string): number[] => number.split(".").map(Number);

function clauseOf(kind: Kind, number: string): string | undefined {
  if (kind === "clause") return number;
  const [chapter, place] = parts(number);
  return CLAUSES.find(([, last, table]) =>
    kind === "table" ? table === number : parts(last)[0] === chapter && parts(last)[1] >= place,
  )?.[0];
}

interface Cited {
  /** Nothing where the text does not say. */
  readonly kind?: Kind;
  readonly number: string;
}

/** With every equation of a range such as (6.25)–(6.29). */
export function citedIn(text: string): Cited[] {
  const cited =
    /(\(|\b(?:eq\w*|kaav\w*|formula)\.?\s*|\b(?:tables?|tauluk\w*)\s*|\b(?:clause|kohta|§)\s*)?(\d+(?:\.\d+)+)[a-z]?(?:\)[–-]\(\d+\.(\d+))?/gi;
  return [...text.matchAll(cited)].flatMap(([, mark, number, last]): Cited[] => {
    const kind = !mark
      ? undefined
      : /^t/i.test(mark)
        ? "table"
        : /^(c|ko|§)/i.test(mark)
          ? "clause"
          : "equation";
    const [chapter, first] = parts(number);
    return last
      ? Array.from({ length: Math.min(50, Number(last) - first + 1) }, (_, i) => ({
          kind,
          number: `${chapter}.${first + i}`,
        }))
      : [{ kind, number }];
  });
}

/** 6.3.2 lies within 6.3. */
const around = (clause: string): string[] =>
  parts(clause).flatMap((_, i, all) => (i > 1 ? all.slice(0, i).join(".") : []));

/** @param ours whether the text cites EN 1995-1-1 */
export const clauseTerms = (text: string, ours: boolean): string[] =>
  citedIn(text).flatMap(({ kind = "clause", number }) => {
    const clause = ours || kind === "clause" ? clauseOf(kind, number) : undefined;
    return [
      `${kind}:${number}`,
      ...(clause ? [`clause:${clause}`, ...around(clause).map((wider) => `within:${wider}`)] : []),
    ];
  });

/** What a number in a query may mean, each with its weight. */
export function meaningsOf({ kind, number }: Cited): [term: string, weight: number][] {
  const asClause: [string, number][] = [
    [`clause:${number}`, 1],
    [`within:${number}`, 0.8],
    ...around(number)
      .slice(1)
      .map((wider): [string, number] => [`clause:${wider}`, 0.3]),
  ];
  if (kind) return kind === "clause" ? asClause : [[`${kind}:${number}`, 1]];
  return [...asClause, [`equation:${number}`, 1], [`table:${number}`, 0.9]];
}
