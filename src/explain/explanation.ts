/** The working of a function or a template, ready to be shown. */
import { workingOf } from "../checking/catalogue";
import { inShownOrder } from "../checking/inputOrder";
import { isBrief, shownIn, withColumns } from "../compiler/brief";
import { evaluate, valueOf } from "../compiler/evaluate";
import { assuming } from "../compiler/fold";
import { governingRow, numbered } from "../compiler/grid";
import { followsText } from "../compiler/help";
import { withIdleInputs } from "../compiler/idleInputs";
import { keysIn, literal, type Rule } from "../compiler/program";
import { about } from "../compiler/stepList";
import { distinctSymbols, isInner, placeKey, placesIn, readsAnalysis, type Step } from "../compiler/working";
import { ANALYSES } from "../generated/functions";
import { t, tableText, wordByWord } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Line, Worked, Quantity } from "./line";
import { reasoned, withNumbers, type Marked } from "./reasoning";
import { informative, leadingTo } from "./shown";
import { situationOf, type Aspect } from "./situation";
import { briefTable, type Tabled } from "./tabled";

export interface Explanation {
  readonly title: string;
  readonly clause: string;
  readonly inputs: readonly Quantity[];
  /** Of a utilisation that has a governing combination: that, the loads, and the forces there. */
  readonly situation?: readonly Aspect[];
  /** Why it has no steps. */
  readonly note?: string;
  /** Those to show first. */
  readonly lines: readonly Line[];
  /** Those and all that they open into, in the order that they are worked. */
  readonly steps: readonly Line[];
  readonly tables: readonly Tabled[];
  /** Why there is no result. */
  readonly problems: readonly string[];
  symbolOf(key: string): string;
}

/** Each line once, after those that it opens into. */
function inOrder(lines: readonly Line[], seen = new Set<Line>()): Line[] {
  return lines.flatMap((line) =>
    seen.has(line) || !seen.add(line) ? [] : [...inOrder(line.inner, seen), line],
  );
}

/** A brief working gives no reasons where they would only list its rows. */
const MOST_FACTS = 3;

/** @param only the one step to explain, which then opens into everything that it reads */
export function explain(rule: Rule, given: Readonly<Record<string, unknown>>, only?: string): Explanation {
  const working = workingOf(rule);
  const { values, refusals, ...evaluation } = evaluate(working, given, ANALYSES);
  const printed = shownIn(rule, working, Object.fromEntries(values));
  const briefs = new Set(
    working.steps.flatMap((step) => (only === undefined && isBrief(working, step) ? step.key : [])),
  );
  const unused = withIdleInputs(working, evaluation.unused);
  const symbols = distinctSymbols(working);
  const symbolOf = (key: string) => symbols.get(key) ?? key;
  const places = placesIn(working.grids);
  const lines = new Map<string, Line>();
  const reads = new Map<string, string[]>();

  const worked = (expr: Marked): Worked => {
    const settled =
      expr.kind === "op" && expr.op === "===" && expr.args[0].kind === "ref" && expr.args[1].kind === "value";
    return {
      symbols: expr,
      numbers:
        expr.kind === "ref" || keysIn(expr).length === 0 || settled ? undefined : withNumbers(expr, values),
    };
  };
  const lineOf = ({ key, expr, description, unit, clause, heading, applies }: Step): Line => {
    const analysed = readsAnalysis(expr);
    const { taken, facts, own } = reasoned(analysed ? literal(0) : assuming(expr, applies), values);
    const place = places.get(key);
    const keys = [...new Set([...facts, taken].flatMap(keysIn))];
    reads.set(key, keys);
    const chosen =
      taken.kind === "op" && taken.governing !== undefined ? taken.args[taken.governing] : undefined;
    return {
      key,
      description: place
        ? about(place.grid.titles[place.row], place.grid.columns[place.column].description)
        : description,
      unit,
      clause: own.length > 0 ? t`user's own ${own.join(", ")}` : clause,
      heading,
      symbol: symbolOf(key),
      value: values.get(key) as Value,
      formula: taken.kind === "lookup" || taken.kind === "value" ? undefined : worked(taken),
      table:
        taken.kind === "lookup"
          ? `${t(taken.table.title)}: ${taken.args.map((arg) => tableText(`${valueOf(arg, values, key)}`)).join(", ")}`
          : analysed
            ? t`From the analysis`
            : rule.sheet && working.results.includes(key)
              ? (values.get(placeKey(key)) as string | undefined) || undefined
              : undefined,
      because: briefs.has(key) && facts.length > MOST_FACTS ? [] : facts.map(worked),
      governing: chosen?.kind === "ref" ? lines.get(chosen.key) : undefined,
      inner: keys
        .flatMap((read) => lines.get(read) ?? [])
        .filter(({ called }) => called || only !== undefined),
      called: isInner({ key }),
    };
  };
  for (const step of working.steps)
    if (values.has(step.key) && !unused.has(step.key)) lines.set(step.key, lineOf(step));

  const shown = leadingTo([...working.results, ...(rule.sheet ? informative(working, values) : [])], reads);
  const roots = [...lines.values()].filter(({ key, called }) =>
    briefs.has(key)
      ? (printed(key) && !places.has(key)) || working.results.includes(key)
      : only === undefined
        ? !called && (refusals.length > 0 || shown.has(key))
        : key === only,
  );
  const needed = new Set(
    [...roots, ...inOrder(roots.filter(({ key }) => !briefs.has(key)))].map(({ key }) => key),
  );
  const valueAt = (key: string) => lines.get(key)?.value;
  const tables = working.grids.flatMap((grid): Tabled[] => {
    if (briefs.has(grid.keys[0][0])) return briefTable(withColumns(grid, printed), valueAt, needed);
    if (only !== undefined || refusals.length > 0 || !grid.keys.flat().some((key) => needed.has(key)))
      return [];
    const governs = governingRow(grid, valueAt);
    const worked = (governs === undefined ? grid.keys.flat() : grid.keys[governs]).filter((key) =>
      lines.has(key),
    );
    grid.keys.flat().forEach((key) => needed.delete(key));
    inOrder(worked.map((key) => lines.get(key) as Line)).forEach(({ key }) => {
      if (worked.includes(key) || !places.has(key)) needed.add(key);
    });
    const rows = grid.keys.map((keys, row) => ({
      title: numbered(grid.titles[row], row),
      values: keys.map(valueAt),
      governs: row === governs,
    }));
    return worked.slice(-1).map((after) => ({ after, columns: grid.columns, rows }));
  });
  // A heading passes on from a step that is not shown.
  let heading: string | undefined;
  const steps = working.steps.flatMap((step) => {
    const line = lines.get(step.key);
    heading = step.heading ?? heading;
    if (!line || !needed.has(step.key)) return [];
    const headed = { ...line, heading };
    heading = undefined;
    return [headed];
  });
  // A result of an analysis comes from all that the analysis reads.
  const analysed = working.steps.some(
    ({ key, expr }) => only !== undefined && needed.has(key) && readsAnalysis(expr),
  );
  const feeds = working.analysis?.reads ?? [];
  const read = new Set([
    only,
    ...steps.flatMap(({ key }) => reads.get(key)),
    ...(analysed ? [...feeds, ...leadingTo(feeds, reads)].filter((key) => !unused.has(key)) : []),
  ]);
  return {
    title: t(rule.summary),
    clause: wordByWord(rule.clause),
    inputs: (rule.sheet ? inShownOrder(working.inputs) : working.inputs)
      .filter(({ key, cell }) => cell?.absent === undefined || values.get(key) !== cell.absent)
      .filter(({ key }) => values.has(key) && (read.has(key) || (only === undefined && !unused.has(key))))
      .map(({ key, description, domain, heading, leaders }) => ({
        key,
        symbol: key,
        description: unused.has(key)
          ? `${description} (${t`not used`})`
          : leaders && given[key] === undefined
            ? `${description} (${followsText(leaders)})`
            : description,
        heading,
        value: values.get(key) as Value,
        unit: domain.kind === "number" ? wordByWord(domain.unit) : "",
      })),
    situation:
      only === undefined || refusals.length > 0
        ? undefined
        : situationOf(working, only, { values, unused, lines, reads }),
    lines: roots,
    steps,
    tables,
    problems: refusals.map((refusal) => refusal.citing(rule.clause).message),
    symbolOf,
  };
}
