/** The characteristic loads that a force comes from, with the measures and the factors that set them. */
import { isInner, placesIn, type Input, type Working } from "../compiler/working";
import { actingOf, plays, unitOf, type Acting } from "../rules/kit/domain";
import { wordByWord } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Line, Quantity } from "./line";
import { rounded } from "./reasoning";
import { leadingTo } from "./shown";

/** A working for one set of inputs. */
export interface WorkedOut {
  readonly values: ReadonlyMap<string, Value>;
  readonly unused: ReadonlySet<string>;
  /** Of the steps that apply. */
  readonly lines: ReadonlyMap<string, Line>;
  /** The keys that each of them reads. */
  readonly reads: ReadonlyMap<string, readonly string[]>;
}

export const shortened = (step: Line): Quantity => ({ ...step, value: rounded(Number(step.value)) });

const isCharacteristic = ({ action }: Acting = {}): boolean =>
  !!action && action !== "design" && action !== "resistance";

/** The spans, each load that is there with its kind and its place, and the numbers that the `behind` steps come from. */
function loadInputs(
  inputs: readonly Input[],
  values: ReadonlyMap<string, Value>,
  behind: ReadonlySet<string>,
): Input[] {
  const loaded = inputs.filter((input) => isCharacteristic(actingOf(input)) && values.get(input.key) !== 0);
  const besideLoad = ({ cell }: Input) =>
    cell && loaded.some((load) => load.cell?.rows === cell.rows && load.cell.row === cell.row);
  const measures = (input: Input) =>
    (plays(input, "span") ||
      plays(input, "spacing") ||
      /^L(_|$)/.test(input.key) ||
      (behind.has(input.key) && !input.cell && input.domain.kind === "number")) &&
    values.get(input.key) !== 0;
  return inputs.filter((input) => loaded.includes(input) || besideLoad(input) || measures(input));
}

/** @param starts the keys that the force starts from. Their line loads and the timber's weight are listed. */
export function loadsBehind(
  { inputs, steps, grids, analysis }: Working,
  starts: ReadonlySet<string>,
  { values, unused, lines, reads }: WorkedOut,
): Quantity[] {
  const [feeding, places] = [leadingTo(analysis?.reads ?? [], reads), placesIn(grids)];
  const derived = steps
    .filter(
      ({ key, acts, unit }) =>
        (isCharacteristic(acts) && feeding.has(key)) ||
        (/^kN\/m³?$/.test(unit) && starts.has(key) && !places.has(key)),
    )
    .flatMap((step) => (isInner(step) ? [] : (lines.get(step.key) ?? [])))
    .filter(({ value }) => value !== 0);
  const behind = leadingTo(
    derived.map(({ key }) => key),
    reads,
  );
  const used = inputs.filter(({ key }) => !unused.has(key));
  const entered = loadInputs(used, values, behind).map((input) => ({
    key: input.key,
    symbol: input.key,
    description: input.description,
    value: values.get(input.key) as Value,
    unit: wordByWord(unitOf(input)),
  }));
  return [...entered, ...derived.map(shortened)];
}
