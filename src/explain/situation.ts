/** What a utilisation comes from: the combination that governs, the loads in it, and the forces at that place. */
import { placeKey, placesIn, readsAnalysis, isInner, type Input, type Working } from "../compiler/working";
import { actingOf, isForce, plays, unitOf, type Acting } from "../rules/kit/domain";
import { t, wordByWord } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Line, Quantity } from "./line";
import { rounded } from "./reasoning";

export interface Aspect {
  readonly heading: string;
  readonly text?: string;
  readonly quantities: readonly Quantity[];
}

/** The steps that lead to this one. Of a maximum, only the operand that governs does. */
function governingPath(line: Line): Line[] {
  const path = new Set([line]);
  for (const { governing, inner } of path)
    for (const next of inner.filter((other) => !governing || other.key === governing.key)) path.add(next);
  return [...path];
}

const isCharacteristic = ({ action }: Acting = {}): boolean =>
  !!action && action !== "design" && action !== "resistance";

/** The spans, and each load that is there with its kind and its place. */
function loadInputs(inputs: readonly Input[], values: ReadonlyMap<string, Value>): Input[] {
  const loaded = inputs.filter((input) => isCharacteristic(actingOf(input)) && values.get(input.key) !== 0);
  const besideLoad = ({ cell }: Input) =>
    cell && loaded.some((load) => load.cell?.rows === cell.rows && load.cell.row === cell.row);
  const measures = (input: Input) =>
    (plays(input, "span") || plays(input, "spacing")) && values.get(input.key) !== 0;
  return inputs.filter((input) => loaded.includes(input) || besideLoad(input) || measures(input));
}

/**
 * Nothing, unless the step is a utilisation that an analysis or a table of combinations decides.
 * @param lines of the steps that apply
 */
export function situationOf(
  working: Working,
  key: string,
  values: ReadonlyMap<string, Value>,
  unused: ReadonlySet<string>,
  lines: ReadonlyMap<string, Line>,
): Aspect[] | undefined {
  const { inputs, steps, grids, results, analysis } = working;
  const line = lines.get(key);
  if (!line || !results.includes(key) || typeof line.value !== "number") return undefined;
  const [path, places] = [governingPath(line), placesIn(grids)];
  const analysed = new Set(steps.flatMap((step) => (readsAnalysis(step.expr) ? step.key : [])));
  const worst = path
    .flatMap(({ governing }) => places.get(governing?.key ?? "") ?? [])
    .find(({ grid }) => grid.ranks.length > 0);
  const found = path.filter((step) => analysed.has(step.key));
  if (!worst && found.length === 0) return undefined;

  const named = lines.get(placeKey(key))?.value || worst?.grid.titles[worst.row];
  // A row of a table has all the forces of one place and one combination.
  const rowOf = ({ key: own }: Line) => {
    const place = places.get(own);
    return place ? place.grid.keys[place.row] : [own];
  };
  const there = new Set(
    worst && !lines.has(placeKey(key)) ? worst.grid.keys[worst.row] : found.flatMap(rowOf),
  );
  const isWanted = ({ key: own, unit, value }: Line) =>
    value !== 0 &&
    !isInner({ key: own }) &&
    (isForce(unit) || own.startsWith("k_mod") || (analysed.has(own) && unit === "mm"));
  const tabulated = [...lines.values()].filter((step) => there.has(step.key) && isWanted(step));
  const displaced = path.filter(
    ({ symbol, unit, value }) => /^w_/.test(symbol) && unit === "mm" && value !== 0,
  );
  const acting =
    displaced.length > 0 && !worst && !tabulated.some(({ unit }) => unit === "mm")
      ? displaced.reverse()
      : tabulated.length > 0
        ? tabulated
        : line.inner.filter(
            ({ key: own, unit, value }) => value !== 0 && (isForce(unit) || own.startsWith("k_mod")),
          );
  const short = (step: Line): Quantity => ({ ...step, value: rounded(Number(step.value)) });
  const entered = loadInputs(
    inputs.filter((input) => !unused.has(input.key)),
    values,
  ).map((input) => ({
    key: input.key,
    symbol: input.key,
    description: input.description,
    value: values.get(input.key) as Value,
    unit: wordByWord(unitOf(input)),
  }));
  const derived = steps.flatMap((step) =>
    isCharacteristic(step.acts) && !isInner(step) && analysis?.reads.includes(step.key)
      ? (lines.get(step.key) ?? [])
      : [],
  );
  return [
    ...(named ? [{ heading: t`Governing combination`, text: `${named}`, quantities: [] }] : []),
    { heading: t`Characteristic loads`, quantities: [...entered, ...derived.map(short)] },
    { heading: t`At that place`, quantities: acting.map(short) },
  ].filter(({ text, quantities }: Aspect) => text || quantities.length > 0);
}
