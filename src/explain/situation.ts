/** What a utilisation comes from: the combination that governs, the loads in it, and the forces at that place. */
import { placeKey, placesIn, readsAnalysis, isInner, type Working } from "../compiler/working";
import { isForce } from "../rules/kit/domain";
import { t } from "../rules/kit/text";
import type { Line, Quantity } from "./line";
import { loadsBehind, shortened, type WorkedOut } from "./loadsBehind";
import { leadingTo } from "./shown";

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

/** Nothing, unless the step is a utilisation that an analysis or a table of combinations decides. */
export function situationOf(working: Working, key: string, worked: WorkedOut): Aspect[] | undefined {
  const [{ steps, grids, results, analysis }, { lines, reads }] = [working, worked];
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
  const isPlaced = lines.has(placeKey(key));
  // The factors of a combination may stand in another table of the same rows.
  const combined = (title: string) =>
    grids.flatMap(({ keys, titles }) => keys.filter((_, i) => titles[i] === title)).flat();
  const there = new Set(worst && !isPlaced ? combined(worst.grid.titles[worst.row]) : found.flatMap(rowOf));
  const isActing = ({ key: own, symbol, unit, value }: Line) =>
    value !== 0 && (isForce(unit) || own.startsWith("k_mod") || (unit === "" && /^f_[A-Z]/.test(symbol)));
  const isWanted = (step: Line) =>
    !isInner(step) && (isActing(step) || (analysed.has(step.key) && step.unit === "mm" && step.value !== 0));
  const tabulated = [...lines.values()].filter((step) => there.has(step.key) && isWanted(step));
  const displaced = path.filter(
    ({ symbol, unit, value }) => /^w_/.test(symbol) && unit === "mm" && value !== 0,
  );
  const timed = tabulated.some(({ key: own }) => own.startsWith("k_mod"));
  const acting =
    displaced.length > 0 && !worst && !tabulated.some(({ unit }) => unit === "mm")
      ? displaced.reverse()
      : [...new Set([...tabulated, ...(timed ? [] : line.inner.filter(isActing))])];
  const starts = [
    ...(analysis?.reads ?? []),
    ...(isPlaced ? [] : leadingTo(worst ? [...there] : [key], reads)),
  ];
  // A place has its combination after a colon, if it has one.
  const heading = isPlaced && !`${named}`.includes(":") ? t`Governing place` : t`Governing combination`;
  return [
    ...(named ? [{ heading, text: `${named}`, quantities: [] }] : []),
    { heading: t`Characteristic loads`, quantities: loadsBehind(working, new Set(starts), worked) },
    {
      heading: isPlaced ? t`At that place` : worst ? t`In that combination` : t`What the check takes`,
      quantities: acting.map(shortened),
    },
  ].filter(({ text, quantities }: Aspect) => text || quantities.length > 0);
}
