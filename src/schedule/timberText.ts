/** Reads a section or a grade as analysis programs write it, such as "1 - T-Rectangle 140/360". */
import type { Value } from "../rules/kit/value";
import type { Vocabulary } from "../rules/kit/vocabulary";
import { GRADE } from "../rules/materials/grades";

/** The one grade among a text's words. A concrete's C30 is none. */
export function gradeIn(text: string, words: Vocabulary = GRADE): string | undefined {
  if (/concrete|beton|steel|teräs/i.test(text)) return undefined;
  const named = text.match(/\bKerto\W?[A-Z]\b|\bGL\W?\d\d\W?[a-z]+|\b[CD] ?\d\d\b(?![/.,]\d)/gi) ?? [];
  const found = new Set(named.map((word) => GRADE.find(word) ?? word));
  const [grade] = found;
  return found.size === 1 && words.find(grade) !== undefined ? grade : undefined;
}

/** The one word of a vocabulary in a text, such as "ULS (permanent)". A letter or a number alone could be anything. */
export function wordIn(text: string, words: Vocabulary): Value | undefined {
  const spelt = [text, ...text.split(/[\s(),]/)].filter((word) => /\p{L}{2}./u.test(word));
  const [word, other] = new Set(spelt.flatMap((part) => words.find(part) ?? []));
  return other === undefined ? word : undefined;
}

const SIDES = /(?:^|[^\d.,])(\d+(?:[.,]\d{1,2})?)\s*[x×*/]\s*(\d+(?:[.,]\d{1,3})?)(?![\d.,])/i;

/** What may stand beside the two sides. Anything else could be a hollow, built-up or steel section. */
const RECTANGLE =
  /^(\d+ ?[-:] )?(\W|_|T-(?=rect)|rect(angle|angular)?|R(_M1)?|suorakaide|glulam|timber|liimapuu|sahatavara|LVL|LP|mm|Kerto\W?[A-Z]|GL(\W?\d\d\W?[chs]{1,2})?|[CD] ?\d\d)*$/i;

/** Width and depth, as they are written. */
export function sidesIn(text: string): [number, number] | undefined {
  const found = SIDES.exec(text);
  if (!found) return undefined;
  const start = found.index + found[0].indexOf(found[1]);
  const around = `${text.slice(0, start)} ${text.slice(found.index + found[0].length)}`;
  if (around.length > 60 || !RECTANGLE.test(around)) return undefined;
  return [Number(found[1].replace(",", ".")), Number(found[2].replace(",", "."))];
}
