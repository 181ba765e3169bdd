/** Reads an argument as people type it, or refuses it. Cells, forms, the CLI and the library all come through here. */
import { allowedText, idle, inRange, type Domain, type NumberDomain } from "./domain";
import { readNumberText } from "./numberText";
import { declared, declares, isOwn } from "./own";
import { acceptOwn } from "./ownForm";
import { Refusal, refusal } from "./refusal";
import { entry } from "./table";
import { keyName, t } from "./text";
import { shown, type Value } from "./value";
import type { Vocabulary } from "./vocabulary";

export function accept(name: string, domain: Domain, given: unknown): Value {
  if (given === undefined || given === null || (typeof given === "string" && given.trim() === "")) {
    throw refusal(name, given === undefined ? t`missing` : t`blank`, allowedText(domain));
  }
  if (typeof given !== "number" && typeof given !== "string" && typeof given !== "boolean") {
    throw refusal(name, t`an error or another kind of value`, allowedText(domain));
  }
  if (domain.kind === "number") return acceptNumber(name, domain, given);
  if (domain.words.own && isOwn(given)) return acceptOwn(name, domain.words.own, `${given}`);
  const word = domain.words.find(given);
  if (word === undefined)
    throw refusal(name, shown(given), allowedText(domain), suggestion(domain.words, given));
  return word;
}

/** Nothing in place of a refusal. */
export function attempted(name: string, domain: Domain, given: unknown): Value | undefined {
  try {
    return accept(name, domain, given);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Reads an input of a part that is not there. Its default stands in for a number that is out of range. */
export function acceptUnused(name: string, domain: Domain, given: unknown, initial?: Value): Value {
  const fallback = attempted(name, idle(domain), given) === undefined ? undefined : initial;
  return attempted(name, domain, given) ?? fallback ?? accept(name, domain, given);
}

/** Reads an unused cell of rows of inputs, which may hold anything. */
export const acceptAnything = (name: string, domain: Domain, given: unknown, initial?: Value): Value => {
  // A refusal is dear, and most such cells are blank.
  const blank = given === null || given === "";
  return (blank ? undefined : attempted(name, domain, given)) ?? (initial as Value);
};

function acceptNumber(name: string, domain: NumberDomain, given: Value): number {
  const number =
    typeof given === "string" ? (readNumberText(given) ?? namedNumber(name, domain, given)) : given;
  if (typeof number === "number" && inRange(domain, number)) return number;
  if (number === "ambiguous") {
    const text = String(given).trim();
    const readings = t`${`${Number(text.replace(",", "."))}`} or ${text.replace(",", "")}`;
    throw new Refusal(t`${keyName(name)} is ${shown(given)}, which is ambiguous: write ${readings}.`, name);
  }
  const hint =
    typeof number === "number"
      ? unitSlip(domain, number) || t(domain.otherwise ?? "")
      : suggestion(domain.named?.words, given);
  throw refusal(name, shown(given), allowedText(domain), hint);
}

function namedNumber(name: string, { named }: NumberDomain, text: string): number | undefined {
  if (named?.words.own && isOwn(text)) {
    const values = acceptOwn(name, named.words.own, text);
    return declares(values, named.column) ? declared(values, named.column) : undefined;
  }
  const word = named?.words.find(text);
  const found = named && word !== undefined ? entry(named.table, String(word), named.column) : null;
  return typeof found === "number" ? found : undefined;
}

function suggestion(words: Vocabulary | undefined, given: Value): string {
  const nearest = typeof given === "string" ? words?.nearest(given) : undefined;
  return nearest === undefined ? "" : t`Did you mean ${shown(nearest)}?`;
}

/** A span of 6 where 6000 is meant. Only a value far below the range is taken for one. */
function unitSlip(domain: NumberDomain, number: number): string {
  const larger = { mm: "m", MPa: "GPa" }[domain.unit];
  if (!larger || number > (domain.least ?? domain.min) / 4 || !inRange(domain, number * 1000)) return "";
  return t`If you mean ${shown(number)} ${larger}, enter ${shown(number * 1000)}.`;
}
