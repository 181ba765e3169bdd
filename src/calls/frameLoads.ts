/** Reads the loads of a plane frame and their combination from ranges, and puts them on it. */
import { selfWeight } from "../generated/guarded";
import type { Domain } from "../rules/kit/domain";
import { Refusal, refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { vocabulary, type Word } from "../rules/kit/vocabulary";
import { DURATION, type Duration } from "../rules/materials/classes";
import { isBlank } from "../schedule/grid";
import { MOST_MEMBERS, readFrame, type TimberFrame, type TimberMember } from "./frameModel";
import { CASE, FrameTable, oneOf, within } from "./frameTable";
import { matrixOf } from "./ranges";

const MOST_LOADS = 20 * MOST_MEMBERS;

const LOADS = {
  case: CASE,
  on: { titles: /^(on|at|where|target|kohde)$/ },
  direction: { titles: /^(direction|dir|suunta)$/ },
  value: { titles: /^(value|load|arvo|kuorma)$/, unit: "kN or kN/m" },
};

const FACTORS = {
  case: CASE,
  factor: { titles: /^(factor|gamma|kerroin)$/, unit: "" },
  load_duration: { titles: /^((load)?duration|aikaluokka)$/, optional: true },
};

const DIRECTION = vocabulary([
  ["down", "", "downwards", "alas"],
  ["up", "", "upwards", "ylös"],
  ["right", "", "oikealle"],
  ["left", "", "vasemmalle"],
  ["down projected", "", "projected", "alas projektiolle"],
  ["normal", "", "perpendicular", "kohtisuoraan"],
  ["self-weight", "", "own weight", "oma paino"],
]);
type Direction = Word<typeof DIRECTION>;

/** Those that a node takes too, to the right and up. */
const WAYS: Readonly<Partial<Record<Direction, readonly [number, number]>>> = {
  down: [0, -1],
  up: [0, 1],
  right: [1, 0],
  left: [-1, 0],
};

const DIRECTIONS = oneOf(DIRECTION);
const DURATIONS: Domain = { kind: "word", words: DURATION };
const [VALUE, FACTOR] = [within(-1e6, 1e6, ""), within(-100, 100, "")];

/** The names of cases that last no longer than a medium-term load. */
const PASSING = /snow|wind|lumi|tuuli/;

export interface LoadedFrame extends TimberFrame {
  /** The shortest of the cases that act, if the combination gives theirs. */
  readonly duration?: Duration;
  /** What stands in where it does not: medium under snow or wind, and otherwise permanent. */
  readonly assumedDuration: Duration;
  /** The cases that the combination leaves out, or gives a factor of 0. */
  readonly idle: readonly string[];
  /** Those of them that its table does not name, and that may be misspelt. */
  readonly unlisted: readonly string[];
  /** Whether a table gives the factors. */
  readonly factored: boolean;
}

interface Combined {
  readonly factor: number;
  readonly duration?: Duration;
}

/**
 * By case, in small letters. Nothing, where every case counts once.
 * @param cases those that have loads
 */
function readCombination(
  given: unknown,
  cases: ReadonlySet<string>,
): ReadonlyMap<string, Combined> | undefined {
  const grid = matrixOf(given);
  const [[first, second] = []] = grid;
  const alone = grid.length === 1 && grid[0].length === 1;
  if (given === undefined || given === null || (alone && /^all$/i.test(`${first}`) && !cases.has("all")))
    return undefined;
  if (alone && isBlank(first))
    throw refusal("combination", t`blank`, t`a table of cases and factors, or one case`);
  // A name alone is that case once, and a table needs no header.
  const titles = Object.keys(FACTORS).slice(0, Math.max(2, grid[0]?.length));
  const rows = alone
    ? [titles, [first, 1]]
    : cases.has(`${first}`.trim().toLowerCase()) || (typeof second === "number" && second !== 0)
      ? [titles, ...grid]
      : grid;
  const table = new FrameTable("combination", rows, FACTORS, MOST_LOADS);
  if (table.rows.length === 0)
    throw refusal("combination", t`empty`, t`a table of cases and factors, or one case`);
  const combined = new Map<string, Combined>();
  for (const [name, place] of table.byName("case")) {
    const row = table.rows[place];
    if (!cases.has(name))
      throw new Refusal(
        t`combination has the case ${shown(table.name(row, "case"))}, which no row of loads has.`,
        "combination",
      );
    const factor = table.read(row, "factor", FACTOR);
    const timed = table.has("load_duration") && factor !== 0;
    combined.set(name, {
      factor,
      duration: timed ? table.read<Duration>(row, "load_duration", DURATIONS) : undefined,
    });
  }
  return combined;
}

function loadMember(member: TimberMember, direction: Direction, value: number): void {
  const { cos, sin, grade, b, h, along, across } = member;
  const [right, up] = WAYS[direction] ?? [0, direction === "down projected" ? -Math.abs(cos) : -1];
  for (let end = 0; end < 2; end++) {
    const q = direction === "self-weight" ? value * selfWeight(grade, 1e3 * b, 1e3 * h[end]) : value;
    if (direction === "normal") across[end] -= q;
    else {
      along[end] += q * (right * cos + up * sin);
      across[end] += q * (up * cos - right * sin);
    }
  }
}

/** @param given the arguments of every frame function, as Excel passes them */
export function loadedFrame([
  givenNodes,
  givenMembers,
  givenLoads,
  combination,
]: readonly unknown[]): LoadedFrame {
  const frame = readFrame(givenNodes, givenMembers);
  const { nodes, members, places } = frame;
  const table = new FrameTable("loads", givenLoads, LOADS, MOST_LOADS);
  const cases = table.rows.map((row) => table.name(row, "case").toLowerCase());
  const combined = readCombination(combination, new Set(cases));
  const idle = new Map<string, string>();
  const factored = matrixOf(combination)[0]?.length > 1;
  const [perMetre, whole] = [table.isIn("value", "kN/m"), table.isIn("value", "kN")];
  let shortest = -1;
  let assumedDuration: Duration = "permanent";

  table.rows.forEach((row, i) => {
    const direction = table.read<Direction>(row, "direction", DIRECTIONS);
    const { factor, duration } = combined?.get(cases[i]) ?? { factor: combined ? 0 : 1 };
    const value = table.read(row, "value", VALUE) * factor;
    if (factor === 0) idle.set(cases[i], table.name(row, "case"));
    if (duration && value !== 0) shortest = Math.max(shortest, DURATION.words.indexOf(duration));
    if (value !== 0 && PASSING.test(cases[i])) assumedDuration = "medium";
    const on = table.name(row, "on");
    const name = on.toLowerCase();
    const placeOf = (kind: "node" | "member") =>
      places[kind].get(name) ??
      (name.startsWith(`${kind} `) ? places[kind].get(name.slice(kind.length).trim()) : undefined);
    const [node, member, way] = [placeOf("node"), placeOf("member"), WAYS[direction]];
    if (way && node !== undefined && member !== undefined)
      throw refusal(
        table.place(row, "on"),
        t`both a node and a member`,
        t`${shown(`node ${on}`)} or ${shown(`member ${on}`)}`,
      );
    if (member === undefined ? node !== undefined && perMetre : whole && direction !== "self-weight")
      throw refusal(
        table.place(row, "value"),
        whole ? t`in kN, by its title` : t`in kN/m, by its title`,
        whole ? t`in kN/m on a member` : t`in kN on a node`,
        t`Put a point load on a node. Where there are both kinds, leave the unit out of the title.`,
      );
    if (member !== undefined) loadMember(members[member], direction, value);
    else if (node !== undefined && way)
      way.forEach((share, axis) => (nodes[node].force[axis] += share * value));
    else if (node !== undefined)
      throw refusal(table.place(row, "direction"), shown(direction), t`down, up, right or left on a node`);
    else if (/^(all|kaikki)$/.test(name) && direction === "self-weight")
      members.forEach((each) => loadMember(each, direction, value));
    else throw refusal(table.place(row, "on"), shown(on), t`the name of a node or of a member`);
  });
  const unlisted = [...idle].flatMap(([key, name]) => (factored && !combined?.has(key) ? name : []));
  const duration = DURATION.words[shortest];
  return { ...frame, duration, assumedDuration, idle: [...idle.values()], unlisted, factored };
}
