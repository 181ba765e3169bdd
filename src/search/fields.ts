/** What the index holds of a sheet or a function. The build writes it, and `search.ts` reads it. */
import type { Options } from "minisearch";

/** How much a match in each field counts. */
export const WEIGHTS = { name: 4, title: 3, keywords: 2.5, leading: 4, clause: 2, inputs: 0.6, remarks: 0.4 };

export type Field = keyof typeof WEIGHTS;

export interface Stored {
  readonly id: string;
  readonly kind: "sheet" | "function";
  /** Its id and a former one, and the symbol of its result: each as one word. */
  readonly ids: readonly string[];
  readonly symbol?: string;
  /** The queries that its keywords make it the first answer to, likewise. */
  readonly firsts: readonly string[];
  /** What its score is multiplied by: above 1 for an everyday entry. */
  readonly rank: number;
  readonly titles: Readonly<Record<"en" | "fi", string>>;
}

/** Each field is its terms, with spaces between. */
export type Indexed = Stored & Record<Field, string>;

export const OPTIONS: Options<Indexed> = {
  fields: Object.keys(WEIGHTS),
  storeFields: ["kind", "ids", "symbol", "firsts", "rank", "titles"],
  tokenize: (terms) => terms.split(" "),
  processTerm: (term) => term,
  // A long list of keywords says no less of each.
  searchOptions: { boost: WEIGHTS, bm25: { k: 1.2, b: 0.3, d: 0.5 } },
};

/** Before a word as it is written, which a prefix or a slip is compared with. A stem has no mark. */
export const WRITTEN = "=";

/** As `ids` and `symbol` have it. */
export const squeezed = (foldedText: string): string =>
  foldedText.replace(/^=?(\w+\.(?=[a-z]))?|\(.*|[^a-z\d]/g, "");
