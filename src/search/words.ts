/** Cuts a text or a query into the words that a search compares. */
import { stemmer as english } from "@orama/stemmers/english";
import { stemmer as finnish } from "@orama/stemmers/finnish";
import { GREEK } from "../compiler/symbols";

const LETTERS = new Map(
  Object.entries(GREEK).map(([name, letter]) => [letter.toLowerCase(), name.toLowerCase()]),
);

/** In small letters without dots or a genitive, with Greek spelt out and each symbol as one word: γ_M is gammam, and f_m,d is fmd. */
export const folded = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|['’]s\b|:(?=\p{L}{1,4}\b)\p{L}+/gu, "")
    .replace(/\p{Script=Greek}/gu, (letter) => LETTERS.get(letter) ?? letter)
    .replace(
      /(?<![a-z])(?:[a-z]{1,2}|alpha|gamma|lambda|sigma|tau|psi|rho|beta|mu)(?:[_,][a-z\d]+)+/g,
      (symbol) => symbol.replace(/[_,]/g, ""),
    );

/** They say nothing of what is looked for. */
const IDLE = new Set(
  `a an and are as at be by calculate calculation can clause do does ec5 en eq equation eurocode find for formula from function get how i in is it
  its me my need of on or sheet that the this to what when which with
  eurokoodi funktio ja jossa kaava kanssa kohta kuinka kun laske laskelma laskenta lasken mika miten mukaan tai`.split(
    /\s+/,
  ),
);

export interface Word {
  readonly text: string;
  /** Where it starts in the folded text. */
  readonly at: number;
}

/** A standard's number, such as 1991-1-3, is one word. A clause's number is none. */
export const wordsIn = (text: string): Word[] =>
  [...text.matchAll(/\d{4}(?:-\d)+|\d+(?:\.\d+)+[a-z]?|[a-z\d]+/g)]
    .map((found) => ({ text: found[0], at: found.index }))
    .filter((word) => !IDLE.has(word.text) && !word.text.includes("."));

/** Its stem in either language. A short word is its own. */
export const stemsOf = (word: string): string[] =>
  word.length < 4 ? [word] : [...new Set([english(word), finnish(word)])].filter(({ length }) => length > 2);
