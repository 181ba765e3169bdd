/** Sizes a template: the least timber, or the fewest fasteners, that passes every check. */
import { templateRule, workingOf } from "../checking/catalogue";
import { check, unknownInput } from "../checking/check";
import { TEMPLATES } from "../generated/functions";
import { SIZINGS } from "../generated/sizings";
import { accept, attempted } from "../rules/kit/accept";
import { Refusal } from "../rules/kit/refusal";
import { keyName, t } from "../rules/kit/text";
import type { Grade } from "../rules/materials/grades";
import { LEFT_OVER } from "../templates/parts/presets";
import type { Sizing } from "../templates/parts/sizing";
import { judge, search, type Candidate, type Results, type Tried } from "./search";
import { familyOf, readSections, STANDARD_SECTIONS, type Sections } from "./sections";

const [SHOWN, RENEWED] = [5, 3];
const MOST_CANDIDATES = 100_000;

export interface Choice {
  /** The inputs that were varied, and any that change with them, such as a self-weight. */
  readonly values: Readonly<Record<string, number>>;
  /** Timber or fasteners, in the unit of the sizing. */
  readonly amount: number;
  /** The key and the description of the check that governs. */
  readonly governing: string;
  readonly description: string;
  /** The highest. */
  readonly utilisation: number;
}

export interface Sized {
  readonly id: string;
  readonly unit: Sizing["unit"];
  /** The best few, the least first. */
  readonly choices: readonly Choice[];
  /** Where nothing passes, what comes closest. Its governing check is what stops it. */
  readonly closest?: Choice;
}

function combinations(
  { vary, varied }: Sizing,
  first: Record<string, number>,
  sections: Sections,
  held: readonly string[],
): Record<string, number>[] {
  const all = varied?.(first) ?? Object.keys(vary);
  const keys = all.filter((key) => !held.includes(key));
  if (keys.length === 0)
    throw new Refusal(t`There is nothing to vary: ${all.map(keyName).join(", ")} must stay.`);
  const fixed = all.find((key) => held.includes(key) && vary[key] === "width");
  // A width that stays need not be a listed one.
  const listed = fixed
    ? [[0, sections.get(first[fixed]) ?? [...new Set([...sections.values()].flat())]] as const]
    : [...sections];
  const widths = keys.some((key) => typeof vary[key] === "string") ? listed : [[0, []] as const];
  const options = widths.map(([width, depths]) =>
    keys.map(
      (key) =>
        (vary[key] === "width" ? [width] : vary[key] === "depth" ? depths : vary[key]) as readonly number[],
    ),
  );
  if (
    options.reduce((sum, lists) => sum + lists.reduce((count, { length }) => count * length, 1), 0) >
    MOST_CANDIDATES
  )
    throw new Refusal(
      t`The sections make more than ${MOST_CANDIDATES} combinations. Shorten their list.`,
      "sections",
    );
  return options.flatMap((lists) =>
    lists.reduce<Record<string, number>[]>(
      (made, list, i) => made.flatMap((values) => list.map((value) => ({ ...values, [keys[i]]: value }))),
      [{}],
    ),
  );
}

/**
 * Refuses bad input.
 * @param given the other inputs, as for `check`
 * @param sections in place of the standard ones, such as "90 115 x 180..900/45"
 * @param held inputs that keep their given values, though the search would vary or update them
 */
export function size(
  id: string,
  given: Readonly<Record<string, unknown>> = {},
  sections?: string,
  held: readonly string[] = [],
): Sized {
  const template = templateRule(id);
  const { sheet, parameters } = template;
  if (!Object.hasOwn(SIZINGS, sheet.id))
    throw new Refusal(t`${sheet.id} gives loads, and has nothing to size.`);
  const sizing = SIZINGS[sheet.id];
  const keys = parameters.map(({ key }) => key);
  const stray = Object.keys(given).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new Refusal(unknownInput(stray, keys, sheet.id), stray);
  const fixed = Object.fromEntries(
    Object.entries(given).filter(([key]) => !(key in sizing.vary) || held.includes(key)),
  );
  for (const { key, domain, when } of parameters)
    if (fixed[key] !== undefined && !when) accept(key, domain, fixed[key]);
  // The sizes that were given are where the search starts from, and nothing if they are bad.
  const first = Object.fromEntries(
    parameters.map(({ key, domain, initial }) => [key, attempted(key, domain, given[key]) ?? initial]),
  ) as Record<string, number>;
  const grade = (first.grade ?? "GL30c") as unknown as Grade;

  const listed = readSections(sections ?? STANDARD_SECTIONS[familyOf(grade)]);
  const numbers = { ...first };
  const candidates = combinations(sizing, first, listed, held).map((values): Candidate => ({
    values,
    amount: Number(sizing.amount(Object.assign(numbers, values)).toPrecision(12)),
  }));
  const updated = (values: Candidate["values"]) =>
    Object.entries(sizing.updates?.({ ...first, ...values }, first, grade) ?? {}).filter(
      ([key, value]) => value !== first[key] && !held.includes(key),
    );
  const args = keys.map((key) => fixed[key]);
  const tried = (values: readonly [string, number][]) => {
    const changed = [...args];
    for (const [key, value] of values) changed[keys.indexOf(key)] = value;
    return TEMPLATES[sheet.id](...changed) as Results;
  };
  // A size must pass both with the other inputs as they are and with those that it changes. A preset's value may lapse
  // with the size, and is then updated; but not one that had lapsed before the search.
  const fresh = check(sheet.id, given).results[LEFT_OVER] !== false;
  let [known, runs] = [undefined as Record<string, number> | undefined, 0];
  const kept = Object.fromEntries(held.map((key) => [key, first[key]]));
  const bound = (values: Candidate["values"]) =>
    (known && sizing.bound?.({ ...kept, ...values }, known, grade)) || 0;
  // A bound is the closer the nearer its size is, so now and then a size is checked in full, for the bound to go by. A design may have none.
  const renewing = (values: Candidate["values"]): Results | undefined => {
    if (!sizing.bound || runs++ % RENEWED > 0 || (known && bound(values) === 0)) return undefined;
    const { inputs, results, checks, problems } = check(sheet.id, { ...fixed, ...values });
    if (problems.length > 0) return undefined;
    known = { ...inputs, ...results } as Record<string, number>;
    return Object.fromEntries(checks.map(({ key, value }) => [key, value]));
  };
  const run = (values: Candidate["values"]) => {
    const results = renewing(values) ?? tried(Object.entries(values));
    const changes = judge(fresh ? { ...results, [LEFT_OVER]: true } : results).passed ? updated(values) : [];
    return changes.length > 0 ? tried([...Object.entries(values), ...changes]) : results;
  };
  const { passing, closest, refusal } = search(candidates, run, SHOWN, bound);
  if (passing.length === 0 && !closest) throw refusal;

  const { steps } = workingOf(template);
  const choice = ({ values, amount, governing, utilisation }: Tried): Choice => {
    const description = steps.find(({ key }) => key === governing)?.description ?? governing;
    return {
      values: { ...values, ...Object.fromEntries(updated(values)) },
      amount,
      governing,
      description,
      utilisation,
    };
  };
  return {
    id: sheet.id,
    unit: sizing.unit,
    choices: passing.map(choice),
    closest: passing.length === 0 && closest ? choice(closest) : undefined,
  };
}
