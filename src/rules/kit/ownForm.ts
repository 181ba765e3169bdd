/** What a text of the user's own values may hold, and its check. `compiler/ownFormulas.ts` makes the same check in a cell. */
import { closest } from "fastest-levenshtein";
import { Refusal, refusal } from "./refusal";
import { table, type Table } from "./table";
import { decimal, keyName, t } from "./text";
import { alternatives, glossed, shown } from "./value";

interface Described {
  readonly key: string;
  readonly meaning: string;
  /** The heading that it stands under. */
  readonly group: string;
}

export interface OwnNumber extends Described {
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  readonly required?: boolean;
  /** The one stem that has it, and must. */
  readonly only?: string;
  /** The key of a value that it cannot exceed. */
  readonly below?: string;
}

export interface OwnChoice extends Described {
  readonly words: readonly string[];
}

export type OwnField = OwnNumber | OwnChoice;

export interface OwnForm {
  readonly subject: "grade" | "basis";
  readonly stems: readonly string[];
  readonly fields: readonly OwnField[];
  /** The numbers' ranges, for a workbook to check by. */
  readonly ranges: Table;
  readonly example: string;
}

export const isNumeric = (field: OwnField): field is OwnNumber => "min" in field;

/** In characters. A formula reads no more of a value. */
export const LONGEST_VALUE = 24;
export const LONGEST_NAME = 80;

export const rangesOf = (title: string, fields: readonly OwnField[]): Table =>
  table(
    title,
    "Wide limits, which catch a wrong unit or a slip of the hand",
    ["min", "max", "required", "below"],
    Object.fromEntries(
      fields
        .filter(isNumeric)
        .map(({ key, min, max, required, below }) => [key, [min, max, required ? 1 : 0, below ?? key]]),
    ),
  );

export const allowedIn = (field: OwnField): string =>
  isNumeric(field)
    ? t`from ${decimal(field.min)} to ${`${decimal(field.max)} ${field.unit}`.trim()}`
    : alternatives(field.words.map(glossed));

/** What stands above the values, in the pane and on their worksheet. */
export const cautionFor = (subject: OwnForm["subject"]): string =>
  subject === "grade"
    ? t`The user answers for these values. Take them from the declaration of performance.`
    : t`The user answers for these values. Where a cell is empty, the basis that it starts from holds.`;

/** The keys and the values of a text, as they are typed but for spaces. */
export const pairsIn = (text: string): string[][] =>
  text
    .split(";")
    .slice(2)
    .map((pair) => pair.replaceAll(" ", "").split("="));

export const ownText = (start: string, name: string, pairs: readonly (readonly unknown[])[]): string =>
  [start, name, ...pairs.map((pair) => pair.join("="))].join("; ");

/** A comma is always a decimal sign. */
function valueOf(field: OwnField, typed: string): number | string | undefined {
  if (!isNumeric(field)) return field.words.find((word) => word === typed);
  const number = /^(\d+[.,]?\d*|[.,]\d+)$/.test(typed) ? Number(typed.replace(",", ".")) : NaN;
  return typed.length <= LONGEST_VALUE && number >= field.min && number <= field.max ? number : undefined;
}

/**
 * What is wrong with each value, by its key. Those that are given come before those that are missing.
 * @param start the word that the values start from
 */
export function faultsIn(
  { fields }: OwnForm,
  start: string,
  typed: ReadonlyMap<string, string>,
): Map<string, string> {
  const faults = new Map<string, string>();
  const wrong = (key: string, found: string, allowed: string) =>
    faults.set(key, refusal(key, found, allowed).message);
  const values = new Map<string, number | string>();
  for (const field of fields) {
    const text = typed.get(field.key);
    const value = text && valueOf(field, text);
    if (text && value !== undefined) values.set(field.key, value);
    else if (text !== undefined) wrong(field.key, text ? shown(text) : t`blank`, allowedIn(field));
  }
  for (const field of fields.filter(isNumeric)) {
    const { key, required, only, below = key } = field;
    const value = values.get(key);
    if (!typed.has(key) && (required || only === start)) wrong(key, t`missing`, allowedIn(field));
    if (value !== undefined && only && only !== start) faults.set(key, t`${key} is for ${only} only.`);
    if (Number(value) > Number(values.get(below))) wrong(key, shown(value ?? ""), t`at most ${below}`);
  }
  return faults;
}

/** The text in the one spelling that the rules read, or a refusal that names the value at fault. */
export function acceptOwn(argument: string, form: OwnForm, text: string): string {
  const { stems, fields, example } = form;
  const refuse = (fault: string) =>
    new Refusal(t`In the own values of ${keyName(argument)}: ${fault}`, argument);
  const wrong = (key: string, found: string, allowed: string) => refuse(refusal(key, found, allowed).message);

  const [first, name] = text.split(";").map((part) => part.replace(/^ +| +$/g, ""));
  const pairs = pairsIn(text);
  const start = stems.find((word) => word.toLowerCase() === first.toLowerCase());
  if (!start)
    throw wrong(t`the first word`, first ? shown(first) : t`blank`, alternatives(stems.map(glossed)));
  if (!name) throw refuse(t`the name is blank.`);
  if (name.includes("=") || pairs.some((pair) => pair.length !== 2))
    throw refuse(t`write a name and then key=value, with one semicolon between each, as in ${example}`);
  if (pairs.length === 0) throw refuse(t`no value is given.`);
  if (name.length > LONGEST_NAME) throw refuse(t`the name has more than ${LONGEST_NAME} characters.`);

  const values = new Map<string, string>();
  for (const [key, typed] of pairs) {
    const field = fields.find((other) => other.key === key);
    if (!field) {
      const keys = fields.map((other) => other.key);
      const nearest = keys.find((other) => other.toLowerCase() === key.toLowerCase());
      throw refuse(t`${shown(key)} is no key. Did you mean ${nearest ?? closest(key.slice(0, 40), keys)}?`);
    }
    if (values.has(key)) throw refuse(t`${key} is given twice.`);
    values.set(key, typed);
  }
  const [fault] = faultsIn(form, start, values).values();
  if (fault) throw refuse(fault);
  return ownText(
    start,
    name,
    fields.flatMap((field) =>
      values.has(field.key) ? [[field.key, valueOf(field, values.get(field.key) as string)]] : [],
    ),
  );
}
