/** Finds sheets and functions as engineers ask for them, in English and Finnish at once. */
import MiniSearch, { type SearchOptions } from "minisearch";
import { SEARCH_INDEX } from "../generated/searchIndex";
import { citedIn, meaningsOf } from "./clauses";
import { conceptsIn } from "./concepts";
import { OPTIONS, squeezed, WRITTEN, type Stored } from "./fields";
import { folded, stemsOf, wordsIn } from "./words";

const index = MiniSearch.loadJSON(SEARCH_INDEX, OPTIONS);

const LONGEST_QUERY = 200;

/** A match that scores less than this share of the best one is left out. */
const FAINTEST = 0.15;

type Scores = Map<string, number>;

const scored = (term: string, weight = 1, options?: SearchOptions): Scores =>
  new Map(
    // Many words may start alike. They count as one.
    index.search(term, options).map(({ id, score, terms }) => [id, (weight * score) / terms.length]),
  );

function best(alternatives: readonly Scores[]): Scores {
  const scores: Scores = new Map();
  for (const [id, score] of alternatives.flatMap((own) => [...own]))
    scores.set(id, Math.max(score, scores.get(id) ?? 0));
  return scores;
}

const wordScores = (word: string): Scores =>
  best([
    scored(WRITTEN + word, 1, { prefix: word.length > 1 }),
    ...stemsOf(word).map((stem) => scored(stem, 0.9, { prefix: stem.length > 4 })),
  ]);

/** The most used of the known words that are nearest. Two letters that have changed places are one slip. */
function corrected(word: string): string {
  if (word.length < 4 || /\d/.test(word) || wordScores(word).size > 0) return word;
  const known = (term: string, fuzzy: number) =>
    index
      .search(WRITTEN + term, { fuzzy })
      .flatMap(({ terms }) => terms.filter((found) => found.startsWith(WRITTEN)));
  const swapped = [...word]
    .slice(1)
    .map((letter, i) => word.slice(0, i) + letter + word[i] + word.slice(i + 2));
  const near = [...swapped.flatMap((other) => known(other, 0)), ...known(word, 1)];
  const found = near.length > 0 || word.length < 7 || conceptsIn(word).length > 0 ? near : known(word, 2);
  const uses = (term: string) => found.filter((other) => other === term).length;
  return [...new Set(found)].sort((a, b) => uses(b) - uses(a))[0]?.slice(WRITTEN.length) ?? word;
}

/** Each thing that the query asks for, with the entries that have it; and further scores for the very words that name a concept. */
function partsOf(query: string): { asked: Scores[]; spelt: Scores[] } {
  const typed = folded(query).replace(/\bec5\./, "");
  const text = wordsIn(typed).reduceRight(
    (mended, { text: word, at }) => mended.slice(0, at) + corrected(word) + mended.slice(at + word.length),
    typed,
  );
  const concepts = conceptsIn(text);
  const words = wordsIn(text).map(({ text: word, at }) => ({
    scores: wordScores(word),
    named: concepts.some(({ from, to }) => from < at + word.length && to > at),
  }));
  return {
    asked: [
      ...[...new Set(concepts.map(({ term }) => term))].map((term) => scored(term)),
      ...words.flatMap(({ scores, named }) => (named ? [] : scores)),
      ...citedIn(query).map((cited) => best(meaningsOf(cited).map(([term, weight]) => scored(term, weight)))),
    ],
    spelt: words.flatMap(({ scores, named }) => (named ? scores : [])),
  };
}

export type Found = Pick<Stored, "id" | "kind" | "titles">;

/** The best first. One whose id, leading keyword, symbol or title is the query leads, and then those that have the most of what is asked. */
export function search(whole: string, kind: Stored["kind"]): Found[] {
  const query = whole.slice(0, LONGEST_QUERY);
  const { asked, spelt } = partsOf(query);
  const typed = folded(query).trim();
  const name = squeezed(typed);
  const named = name ? scored(WRITTEN + name, 1, { fields: ["name"] }) : new Map<string, number>();
  const total = (parts: readonly Scores[], id: string) =>
    parts.reduce((sum, scores) => sum + (scores.get(id) ?? 0), 0);
  const found = [...new Set([...asked, ...spelt, named].flatMap((scores) => [...scores.keys()]))]
    .map((id) => ({ ...(index.getStoredFields(id) as Omit<Stored, "id">), id }))
    .filter((entry) => entry.kind === kind)
    .map((entry) => {
      const share =
        Math.max(0.5, asked.filter((scores) => scores.has(entry.id)).length) / Math.max(1, asked.length);
      const score = (total(asked, entry.id) + total(spelt, entry.id) / 2) * share ** 2 * entry.rank;
      const titled = Object.values(entry.titles).some((title) => folded(title) === typed);
      return {
        ...entry,
        score,
        lead: entry.ids.includes(name)
          ? 3
          : entry.firsts.includes(name)
            ? 2
            : Number(titled || entry.symbol === name),
      };
    })
    .sort((a, b) => b.lead - a.lead || b.score - a.score);
  const highest = Math.max(...found.map(({ score }) => score));
  return found.filter(({ lead, score }) => lead > 0 || score >= FAINTEST * highest);
}
