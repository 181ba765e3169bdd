/** Finds what a table may mean and we have not read. While there is any such doubt, no row passes. */
import { distance } from "fastest-levenshtein";
import { attempted } from "../rules/kit/accept";
import type { Parameter } from "../rules/kit/guarded";
import { readNumberText } from "../rules/kit/numberText";
import { t } from "../rules/kit/text";
import { alternatives, shown } from "../rules/kit/value";
import type { Column, Header } from "./columns";
import { cellText, isBlank, type Grid } from "./grid";
import { handleOf } from "./mapping";
import { dependsOnProgram, IGNORED, isForce, keysOf, loose, meaningOf, MEMBER } from "./meanings";
import { gradeIn } from "./timberText";
import { split } from "./titles";
import { convertsTo, isForceUnit } from "./units";

/** How many different cells of a column are looked at. */
const SAMPLE = 300;

/** A place along a member or in a building. It may have a length's unit. */
const PLACE =
  /^([xyz]|(location|section|position)x|(elem|abs|rel)?station|location|position|distance|level|elevation|sijainti|kohta|korko|taso)$/;

/** A load case, and what an analysis or an earlier check has found. */
const ANALYSIS =
  /^(lc|co|uc|ky|dof)(no)?$|case|comb|step|yhdistel|tapaus|^(stress|design)?ratio|utili[sz]|kayttoaste/;

/** Words of design, in the languages of our neighbours too. */
const ENGINEERING =
  /load|force|moment|shear|axial|bend|reaction|snow|wind|dead|live|len|span|wid|depth|height|thick|diam|spac|buckl|angle|slope|class|grade|material|section|support|bearing|screw|bolt|nail|dowel|rows|kuorm|voima|leikka|taivut|lumi|tuuli|pituus|janne|leve|korke|paksu|halkais|jako|nurjah|kiepah|kulma|luokka|tuki|ruuv|pult|naul|last|kraft|druck|zug|bieg|l[ae]+ng|brei?[td]|hoh?[ej]|kla?ss/;

/** What lists have beside their members. */
const CLERICAL =
  /^(no|nr|id|pos|pcs|kpl|qty|rev|lot|row|osa|job)$|node|joint|line|elem|member|floor|stor|level|grid|zone|phase|group|type|count|quant|amount|number|note|comment|remark|price|cost|weight|mass|volume|date|year|page|sheet|draw|dwg|order|project|revis|solmu|kerros|linja|lohko|ryhma|tyyppi|maara|numero|huom|hinta|paino|massa|tilavuus|pvm|piirus|(no|nro|id)$/;

function sampleOf(grid: Grid, body: number, index: number): unknown[] {
  const found = new Set<unknown>();
  for (let i = body; i < grid.length && found.size < SAMPLE; i++)
    if (!isBlank(grid[i]?.[index])) found.add(grid[i][index]);
  return [...found];
}

/** Also of "600 kN". */
const numberIn = (cell: unknown) =>
  typeof cell === "string" ? readNumberText(cell.replace(/\s*([kM]N\S*|[cm]?m)$/, "")) : cell;

const numbersIn = (cells: readonly unknown[]): number[] =>
  cells
    .map(numberIn)
    .flatMap((number) => (typeof number === "number" ? number : number === "ambiguous" ? 1000 : []));

function misspelt({ name: title }: Column, open: readonly Parameter[]): Parameter | undefined {
  const name = loose(title);
  const first = title.split(/[\s_/]/)[0].toLowerCase();
  return open.find(({ key }) => {
    const wanted = loose(key);
    // "Floor" is a place in a building, not b_floor.
    if (name === key.toLowerCase().replace(/^._/, "") && name !== wanted) return false;
    return (
      distance(name, wanted) <= (wanted.length > 4 ? 2 : wanted.length > 2 ? 1 : 0) ||
      name === wanted + wanted ||
      first === key.toLowerCase() ||
      (name.length > 4 && wanted.startsWith(name))
    );
  });
}

/** The input whose words or sizes a column holds, whatever its title. */
function heldInput(
  cells: readonly unknown[],
  open: readonly Parameter[],
  names: boolean,
): Parameter | undefined {
  const texts = cells.filter((cell) => typeof cell === "string");
  const mostly = (test: (text: string) => unknown) =>
    texts.length > 0 && 2 * texts.filter(test).length >= texts.length;
  return open.find(({ key, domain }) => {
    if (key === "b" || key === "h") return mostly((text) => /\d\d\s*[x×*]\s*\d\d/i.test(text));
    // A column may be named C24.
    if (domain.kind !== "word" || names) return false;
    if (key === "grade" || key === "material") return mostly((text) => gradeIn(text));
    const isWord = (text: string) =>
      /\p{L}{2}.|\p{L}{2}\d/u.test(text) && domain.words.find(text) !== undefined;
    return (
      /_(class|duration)$/.test(key) &&
      (texts.some(isWord) || mostly((text) => text.split(/[\s(),]/).some(isWord)))
    );
  });
}

/** H and Height are a column's length as often as a section's depth, and B a spacing. */
function isTooLarge(
  { by, name, unit, factor, target }: Column,
  cells: readonly unknown[],
  open: readonly Parameter[],
): boolean {
  if (by === "mapping" || !/^(H|B|[Hh]eight|HEIGHT|[Kk]orkeus|KORKEUS)$/.test(name)) return false;
  const lengthless = open.some(({ key }) => key === (target === "h" ? "L" : "spacing"));
  const limit = (target === "h" ? 1000 : 400) * (lengthless || factor === 1000 ? 1 : 2);
  // Without a unit, 3.2 is metres.
  return numbersIn(cells).some((size) => size * factor >= limit || (!unit && size > 1 && size < 20));
}

function columnDoubt(
  column: Column,
  header: Header,
  cells: readonly unknown[],
  foreign: boolean,
): string | undefined {
  const { name, title, target, inputs, index } = column;
  const open = [...header.zeros, ...header.defaults];
  const [quoted, left] = [shown(title || `#${index + 1}`), handleOf(column, header.titles)];
  if (inputs.length > 0) {
    if (!(target === "h" || target === "b") || !isTooLarge(column, cells, open)) return undefined;
    const other = target === "h" ? "L" : "spacing";
    return t`The column ${quoted} may be ${other}, and not the section's ${target}. Map it: ${`${left}=${other}`} or ${`${left}=${target}`}.`;
  }
  if (target === IGNORED || open.length === 0) return undefined;
  const unit = column.unit || column.groupUnit;
  const numbers = numbersIn(cells);
  const numeric = numbers.length > 0 && 2 * numbers.length >= cells.length;
  const axial = open.some(({ key }) => key === "N_t_d");
  const forceful =
    dependsOnProgram(name) || isForceUnit(unit) || cells.some((cell) => /\d\s*kNm?$/.test(cellText(cell)));
  if (forceful && numbers.length > 0 && axial && /^(p|fx?|f1|n[es]?d|axial.*)$/.test(loose(name)))
    return t`The sign of the column ${quoted} depends on its source. Map it: ${`${left}=N`} if tension is positive, ${`${left}=-N`} if compression is, or ${`${left}=ignore`}.`;
  if (forceful && numbers.length > 0) {
    const fitting = open.filter((input) => isForce(input) && (!unit || convertsTo(unit, unitOf(input))));
    const alike = fitting.filter(({ key }) => key[0] === name[0]?.toUpperCase());
    const choices = [...(alike.length > 0 ? alike : fitting).map(({ key }) => key), IGNORED];
    return fitting.length > 0
      ? t`The meaning of the column ${quoted} depends on its source. Map it: ${alternatives(choices.map((key) => `${left}=${key}`))}.`
      : t`The column ${quoted} is not read, and may be a load. Map it to an input, or ${`${left}=ignore`}.`;
  }

  const names = column === header.member;
  const lax = loose(name);
  const harmless = PLACE.test(lax) || ANALYSIS.test(lax);
  const likely =
    open.find(({ key }) => keysOf(target ?? MEMBER).includes(key)) ??
    heldInput(cells, open, names) ??
    (name && !harmless && !target && (numeric || !CLERICAL.test(lax)) && !isClerical(lax)
      ? misspelt(column, open)
      : undefined);
  if (likely)
    return t`The column ${quoted} is not read, and may be ${likely.key}. Map it: ${`${left}=${likely.key}`} or ${`${left}=ignore`}.`;
  if (!numeric || harmless || target === MEMBER) return undefined;
  const measured = open.some((input) => unitOf(input) && convertsTo(column.unit, unitOf(input)));
  // A list of our own may number its rows by anything. A program's table has no such columns.
  const tag =
    names ||
    (!foreign &&
      lax.length > 3 &&
      !name.includes("_") &&
      numbers.every((number) => Number.isInteger(number) && number >= 0 && number < 100));
  const symbol = lax.length > 0 && lax.length <= 3;
  return measured || ENGINEERING.test(lax) || !(CLERICAL.test(lax) || (tag && !symbol))
    ? t`The column ${quoted} is not read, and may be an input that now takes its default. Map it to that input, or ${`${left}=ignore`}.`
    : undefined;
}

const isClerical = (lax: string): boolean => CLERICAL.exec(lax)?.[0] === lax;

const unitOf = ({ domain }: Parameter): string => (domain.kind === "number" ? domain.unit : "");

/** A title block may state a grade or the units for the whole table. */
function preambleDoubts(grid: Grid, { row, id, defaults, columns }: Header): string[] {
  const unitless = columns.find(({ inputs, unit }) => !unit && inputs.some(isForce));
  return Array.from(grid.slice(0, row), (cells = [], line) => {
    const text = cells.map(cellText).join("\t");
    const [, unit] =
      /(?:\bunits?|\bin|yksik\S*)[\s:=[(]+(MN|N|Nmm?|daN|kips?|tonf?|kgf|lbf?)\b/i.exec(text) ?? [];
    if (unit && unitless)
      return t`Row ${line + 1} names the unit ${unit}, but the column ${shown(unitless.title)} has none. Put its unit in its title.`;
    const parts = text.split(/\s*[\t:=]\s*/).filter(Boolean);
    return parts.flatMap((part, i) => {
      const [name, itsUnit] = split(part);
      const input = defaults.find(({ key }) => key === meaningOf(name, id, defaults)?.target);
      const next = parts[i + 1] ?? "";
      const value =
        input && (attempted("", input.domain, next) ?? (unitOf(input) ? numbersIn([next])[0] : undefined));
      return input && value !== undefined && (value !== input.initial || itsUnit)
        ? t`Row ${line + 1} gives ${input.key} above the header, where it is not read. Give it a column, or a value for every row, as in ${`${input.key}=…`}.`
        : [];
    });
  }).flat();
}

export interface Doubt {
  /** The place of the column that it concerns. */
  readonly index?: number;
  /** Names the cause and the remedy. */
  readonly message: string;
}

export function doubtsOf(grid: Grid, header: Header): Doubt[] {
  const { columns, defaults, body } = header;
  const renamed = columns.some(({ by, inputs }) => inputs.length > 0 && (by === "name" || by === "mapping"));
  const forceless = defaults.some((input) => isForce(input) && !input.leaders);
  const found = columns.flatMap((column) => {
    const { index, inputs, target } = column;
    const cells = inputs.length === 0 || target === "h" || target === "b" ? sampleOf(grid, body, index) : [];
    const message = columnDoubt(column, header, cells, renamed || forceless);
    return message ? [{ index, message }] : [];
  });
  // A table in our own keys is known to leave inputs to the example. A program's only lacks them.
  const forces = columns.some(({ inputs }) => inputs.some(isForce));
  const sides = defaults.filter(({ key }) => key === "b" || key === "h").map(({ key }) => key);
  const lacks = [
    renamed &&
      forceless &&
      found.length === 0 &&
      t`The table gives no force, and the example's are not yours. Add the forces as columns.`,
    renamed &&
      forces &&
      sides.length > 0 &&
      found.length === 0 &&
      t`The table does not give ${sides.join(", ")}, and the example's section is not yours. Add a column, or give a value for every row, as in ${`${sides[0]}=…`}.`,
    ...preambleDoubts(grid, header),
  ];
  return [...found, ...lacks.flatMap((message) => (message ? [{ message }] : []))];
}
