/** Finds a table's header, of one row or of several, and gives each column its title and unit. */
import { cellText, isBlank, type Grid } from "./grid";
import { isUnit, unitsIn } from "./units";

/** How far down a header is looked for. */
export const HEAD_ROWS = 30;

export interface Title {
  /** The column's place in the table. */
  readonly index: number;
  /** As a result shows it, with a unit from the row below. */
  readonly title: string;
  /** Without the unit. */
  readonly name: string;
  readonly unit: string;
  /** The unit of a title above, which may be meant for other columns only. */
  readonly groupUnit: string;
}

export interface Head {
  /** The header's main row, and the first row of members. */
  readonly row: number;
  readonly body: number;
  /** How well that row names columns. It is 0 where there is no header. */
  readonly score: number;
  readonly titles: readonly Title[];
}

/** What a title is known as. One of our own keys weighs most. */
export type Knowing = (name: string) => { weight: number; numeric: boolean } | undefined;

/** The last column of the merged cell that starts at a place, if one does. */
export type MergeEnd = (row: number, column: number) => number | undefined;

/** A title's name and its unit. */
export function split(title: string): [name: string, unit: string] {
  const bracketed = /^([^[(]*)[[(](.*)[\])]$/.exec(title);
  // "Section (h x b)" names no unit.
  if (bracketed && /^[bh] ?[x×*/] ?[bh]$/.test(bracketed[2])) return [`${bracketed[1]}${bracketed[2]}`, ""];
  if (bracketed) return [bracketed[1].trim(), bracketed[2].trim()];
  // In "Normaalivoima N" and "Korkeus h", the letter is a symbol.
  if (/^\p{L}{5,},?\s+[Nh]$/u.test(title)) return [title, ""];
  const trailing =
    /^([^\s/]+?)(?:,?\s+|\s*\/\s*)(\S+)$/.exec(title) ??
    /^(.+?)(?:_|,?\s+(?:in\s+)?)([cm]m|[kM]N\S*|Nmm?|MPa)$/.exec(title);
  return trailing && isUnit(trailing[2]) ? [trailing[1], trailing[2]] : [title, ""];
}

const textsOf = (row: readonly unknown[] = []): string[] =>
  Array.from(row, (cell) =>
    typeof cell === "string" || typeof cell === "number" ? cellText(cell).trim().slice(0, 255) : "",
  );

const bare = (text: string): string => text.replace(/^[[(](.*)[\])]$/, "$1");
const isNumeral = (text: string): boolean => /^[-+−]?[\d.,]+$/.test(text);
const isDash = (text: string): boolean => /^[-–]$/.test(text);

/** What SAP2000 writes in place of a unit. */
const NO_UNIT = /^(text|unitless|yes\/no)$/i;

/** Says nothing without the title above it. */
const GENERIC = /^(no|nr|nro|id|name|nimi|description)\.?$/i;

const GROUP = /force|moment|voima/i;

/** Whether a row that has no number goes on with the header's titles or units. */
function continues(texts: readonly string[], above: readonly string[], knowing: Knowing): boolean {
  if (texts.some((text, i) => isNumeral(text) && knowing(split(above[i] ?? "")[0]))) return false;
  const numeric = texts.filter((text, i) => text && knowing(split(above[i] ?? "")[0])?.numeric);
  const unnamed = !texts[0] || NO_UNIT.test(texts[0]) || isDash(bare(texts[0]));
  return (
    texts.some((text, i) => !above[i] && /^[cm]?m$/.test(text) && !texts.some(isNumeral)) ||
    numeric.some((text) => !isDash(bare(text)) && (isUnit(bare(text)) || /^\[.+\]$/.test(text))) ||
    // Units that we do not know must not pass for a bad first member.
    (unnamed && numeric.length > 1 && numeric.every((text) => /^\p{L}[\p{L}.-]{0,7}$/u.test(text))) ||
    (!texts.some(isNumeral) &&
      texts.some(
        (text, i) =>
          knowing(split(text)[0])?.numeric &&
          (!above[i] || GROUP.test(above[i]) || !texts[0] || GENERIC.test(texts[0])),
      ))
  );
}

/** The unit that a title gives to the columns under it. */
function unitOf(text: string, alone: boolean): string {
  const [name, unit] = split(text);
  if (isUnit(text)) return text;
  return unitsIn(unit).length > 0 || (!alone && (GROUP.test(name) || /\[\p{L}+\]$/u.test(text))) ? unit : "";
}

export function findHead(grid: Grid, knowing: Knowing, mergeEnd?: MergeEnd): Head {
  const scores = Array.from(grid.slice(0, HEAD_ROWS), (cells) =>
    [...new Set(textsOf(cells).map((text) => split(text)[0]))].reduce(
      (sum, name) => sum + (knowing(name)?.weight ?? 0),
      0,
    ),
  );
  const score = Math.max(0, ...scores);
  const row = Math.max(0, scores.indexOf(score));
  const rows = [textsOf(grid[row])];
  while (rows.length < 3 && continues(textsOf(grid[row + rows.length]), rows[rows.length - 1], knowing))
    rows.push(textsOf(grid[row + rows.length]));
  const body = row + rows.length;

  // A row above belongs to the header if it has units, or titles that the header lacks.
  let top = row;
  while (top > 0 && body - top < 3) {
    const above = textsOf(grid[top - 1]);
    const adds = (text: string, i: number) =>
      unitOf(text, above.filter(Boolean).length === 1) ||
      (knowing(split(text)[0]) && (!rows[0][i] || GENERIC.test(rows[0][i])));
    if (above.some(isNumeral) || !above.some(adds)) break;
    rows.unshift(above);
    top--;
  }

  /** The unit of the title that a column stands under: the nearest to its left, unless that one's merged cell has ended. */
  const groupUnit = (level: number, index: number) => {
    let start = index;
    while (start > 0 && !rows[level][start]) start--;
    // N and h are units over a title only, and titles elsewhere.
    const twofold = isUnit(rows[level][start] ?? "") && knowing(rows[level][start]);
    const within = index <= (mergeEnd?.(top + level, start) ?? (twofold ? start : Infinity));
    return within ? unitOf(rows[level][start] ?? "", rows[level].filter(Boolean).length === 1) : "";
  };

  const titles = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, index): Title => {
    const stack = rows.map((texts) => texts[index] ?? "");
    // N is newtons in a row of units or under an input, and otherwise the normal force.
    const isUnitCell = (level: number) => {
      const [upper, itsUnit] = split(stack.slice(0, level).filter(Boolean).at(-1) ?? "");
      if (/^\[.*\]$|^\(.*\)$/.test(stack[level]) || NO_UNIT.test(stack[level])) return true;
      if (top + level <= row)
        return (
          top + level < row && isUnit(stack[level]) && (stack[level + 1] !== "" || !knowing(stack[level]))
        );
      const titled = rows[level].some((text) => !isUnit(text) && knowing(split(text)[0])?.numeric);
      if (titled) return isUnit(stack[level]) && !knowing(stack[level]);
      return !itsUnit || isUnit(stack[level]) ? upper !== "" && !GENERIC.test(stack[level]) : false;
    };
    let level = stack.length - 1;
    while (level >= 0 && (isBlank(stack[level]) || isUnitCell(level))) level--;
    const [own, ownUnit] = split(stack[level] ?? "");
    const below = bare(stack.slice(level + 1).find((text) => text && !NO_UNIT.test(text)) ?? "");
    const upper = level > 0 && !isUnitCell(level - 1) ? split(stack[level - 1])[0] : "";
    const joined =
      upper &&
      (GENERIC.test(own) || !knowing(own)) &&
      (top + level > row || rows[level - 1].filter(Boolean).length > 1);
    const text = joined ? `${upper} ${stack[level]}` : (stack[level] ?? "");
    return {
      index,
      title: below && !ownUnit ? `${text} [${below}]`.trim() : text,
      name: joined ? `${upper} ${own}` : own,
      unit: ownUnit || below,
      groupUnit:
        rows
          .slice(0, Math.max(0, level))
          .map((_, i) => groupUnit(i, index))
          .filter(Boolean)
          .at(-1) ?? "",
    };
  });
  return { row, body, score, titles };
}
