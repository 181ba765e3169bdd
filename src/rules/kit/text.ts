/** Puts our English into the language in use. The English is the key of its translation. */

export type Language = "en" | "fi";

export type Dictionary = ReadonlyMap<string, string>;

/** On the global object, so that functions.js speaks the pane's language without carrying a dictionary. */
const SPOKEN = Symbol.for("ec5-excel.dictionary");
const shared = globalThis as { [SPOKEN]?: Dictionary };

/** @param finnish nothing, for English */
export function speak(finnish?: Dictionary): void {
  shared[SPOKEN] = finnish;
}

export const language = (): Language => (shared[SPOKEN] ? "fi" : "en");

/** Does the work once, when it is first asked for, and in the language that is in use now. */
export function later<Result>(work: () => Result): () => Result {
  const then = shared[SPOKEN];
  let result: Result | undefined;
  return () => {
    const now = shared[SPOKEN];
    try {
      speak(then);
      return (result ??= work());
    } finally {
      speak(now);
    }
  };
}

/** As a tag, t`${a} or ${b}` looks up "{0} or {1}". As a function, it looks up a text from a rule. */
export function t(text: string | TemplateStringsArray, ...parts: readonly (string | number)[]): string {
  const key = typeof text === "string" ? text : text.reduce((all, next, i) => `${all}{${i - 1}}${next}`);
  const translated = shared[SPOKEN]?.get(key) || key;
  return parts.length === 0
    ? translated
    : translated.replace(/\{(\d)\}/g, (_, i: string) => spelt(parts[Number(i)]));
}

/** A number with the language's decimal sign. */
export const decimal = (number: number | string): string =>
  language() === "fi" ? String(number).replace(".", ",") : String(number);

/** A part of a text. */
export const spelt = (part: number | string | boolean): string =>
  typeof part === "number" ? decimal(part) : String(part);

/** Before a key in the dictionary, where the same letters may also be a word that an input takes. */
export const KEY_MARK = "#";

/** A key, and the numbers that tell it from its namesakes: `kind` and `_2`. */
export const keyParts = (key: string): [stem: string, ending: string] => {
  const at = key.search(/(_(\d+|\(\d+\)|\[\w+\]))*$/);
  return [key.slice(0, at), key.slice(at)];
};

/** What a reader calls an input or a step. In Finnish a key in words, such as `service_class`, is translated. */
export function keyName(key: string): string {
  if (!shared[SPOKEN]) return key;
  const [stem, ending] = keyParts(key);
  const name = shared[SPOKEN].get(KEY_MARK + stem);
  return name ? name + ending.replaceAll("_", " ") : key;
}

/** The words in the keys and the entries of a table, such as `glulam 1`. */
export const TABLE_WORDS = /\b(?:heavy snow|high eave|[a-z][a-z-]+)\b/g;

/** A text in quotes is the user's. */
export const tableText = (text: string): string =>
  shared[SPOKEN] && !/[";]/.test(text)
    ? shared[SPOKEN].get(text) || text.replace(TABLE_WORDS, (word) => t(word))
    : text;

/** The small words of a clause or a unit, which are translated one by one. */
export const SMALL_WORDS =
  /\b(?:national choice|(?:mm|kNm) per|tables?|figures?|annex|appendix|example|chapter|for|to|deg|years)\b/g;

export const wordByWord = (text: string): string =>
  shared[SPOKEN] ? text.replace(SMALL_WORDS, (word) => t(word)) : text;

/** help.html, or help.fi.html. */
export const inLanguage = (file: string): string =>
  language() === "en" ? file : file.replace(".", `.${language()}.`);
