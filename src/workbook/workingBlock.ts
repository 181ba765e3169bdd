/** The working of a calculation sheet: one step a row, and a table where the same steps are worked for several items. */
import { workingOf } from "../checking/catalogue";
import type { Outcome } from "../checking/check";
import { isBrief, shownIn, unnumbered, withColumns } from "../compiler/brief";
import { excelLiteral } from "../compiler/excel";
import { governingRow, inAnyRow, numbered, symbolsWithin } from "../compiler/grid";
import { methodKey } from "../compiler/method";
import type { TemplateRule } from "../compiler/program";
import { symbolRuns, textRuns } from "../compiler/symbols";
import {
  distinctSymbols, isCondition, isInner, placesIn, readsAnalysis, type Grid, type Step, type Working,
} from "../compiler/working";
import { keyName, t } from "../rules/kit/text";
import { ACROSS, addBands, addTurned } from "./bands";
import { NONE } from "./dataSheet";
import {
  CLAUSE, clauseCell, DESCRIPTION, labelCells, PRINTED, shortClause, STATE, symbolCell, VALUE, type Draft,
  type DraftCell,
} from "./draft";
import type { Formulas } from "./formulas";
import { address, area } from "./model";
import { markedClause } from "./ownMarks";
import { briefly, numberFormat, written } from "./stepLooks";
import { GOVERNING, UNUSED } from "./styles";

const MARK = "◄";

/** In points. */
const NOTICE_HEIGHT = 12;

/** A step that does not apply shows a dash. Its cell keeps its value, because users' formulas read it by name. */
const DASHED = { ...UNUSED, format: Array<string>(4).fill(`"${NONE}"`).join(";") };

/** Under a chapter's title. */
export function addSteps(draft: Draft, template: TemplateRule, outcome: Outcome, formulas: Formulas): void {
  const working = workingOf(template);
  const method = methodKey(working);
  if (method) {
    const notice = t`${keyName(method)} has been changed, and its working stands below the printed area. To print it, insert the sheet again with this choice.`;
    const formula = `IF(IFERROR(${draft.name(method)}=${excelLiteral(outcome.inputs[method])},TRUE),"",${excelLiteral(notice)})`;
    draft.keep(2);
    draft.add([{ style: "place", formula, value: "", span: PRINTED }], NOTICE_HEIGHT);
  }
  new WorkingBlock(draft, working, outcome, formulas).add(
    shownIn(template, working, outcome.inputs),
    (step) => isBrief(working, step),
  );
}

export function addUnprintedSteps(
  draft: Draft,
  template: TemplateRule,
  outcome: Outcome,
  formulas: Formulas,
): void {
  const working = workingOf(template);
  const printed = shownIn(template, working, outcome.inputs);
  if (working.steps.every(({ key }) => printed(key))) return;
  draft.chapter(t`Further steps`, t`The rest of the working. Not printed.`);
  new WorkingBlock(draft, working, outcome, formulas).add(
    (key) => !printed(key),
    () => false,
  );
}

/** The cells of the draft's conditions. */
export function addConditions(draft: Draft): void {
  if (draft.conditions.size === 0) return;
  draft.chapter(t`For the colours`, t`Not printed.`);
  for (const [formula, condition] of draft.conditions) {
    const label: DraftCell = { style: "inner", value: t`A part of a table is not used`, span: 3 };
    const row = draft.add([
      label,
      undefined,
      undefined,
      { style: "number", formula, value: condition.value },
    ]);
    condition.cell = address(row, VALUE, true);
  }
}

class WorkingBlock {
  private readonly steps: ReadonlyMap<string, Step>;
  private readonly symbolOf: (key: string) => string;
  /** Of the inputs and the single steps. A column of such a name is told from them by its [i]. */
  private readonly symbols: ReadonlySet<string>;

  constructor(
    private readonly draft: Draft,
    private readonly working: Working,
    private readonly outcome: Outcome,
    private readonly formulas: Formulas,
  ) {
    const symbols = distinctSymbols(working);
    this.symbolOf = (key) => symbols.get(key) ?? key;
    this.symbols = new Set(symbols.values());
    this.steps = new Map(working.steps.map((step) => [step.key, step]));
  }

  add(wanted: (key: string) => boolean, inBrief: (step: Step) => boolean): void {
    const { draft, working } = this;
    const grids = working.grids.map((grid) => withColumns(grid, wanted));
    const [top, places] = [draft.next, placesIn(grids)];
    let heading: string | undefined;
    for (const step of working.steps) {
      heading = step.heading ?? heading;
      const grid = places.get(step.key)?.grid;
      if (!wanted(step.key) || (grid && step.key !== grid.keys.flat().at(-1))) continue;
      const brief = inBrief(step);
      if (grid && brief && grid.keys.length <= Math.max(ACROSS, grid.columns.length))
        this.addTurnedTable(grid, heading);
      else {
        if (heading) draft.section(heading, [t`Formula`, t`Value`, t`Unit`, t`Clause`]);
        if (grid) this.addTable(grid, brief);
        else this.addStep(step, brief);
      }
      heading = undefined;
    }
    const range = area(top, DESCRIPTION, draft.next - 1, CLAUSE);
    const unused = `$${address(top, STATE)}<>""`;
    draft.highlights.push(
      { range: area(top, VALUE, draft.next - 1, VALUE), formula: unused, ...DASHED },
      { range, formula: `OR(${unused},$${address(top, VALUE)}="${NONE}")`, ...UNUSED },
    );
  }

  private addStep(step: Step, brief: boolean): void {
    const { key, description, unit } = step;
    const counts = this.working.results.includes(key);
    const [problem, runs] = [this.problem(step), written(step, this.symbolOf)];
    const row = this.draft.add([
      { style: isInner(step) ? "inner" : counts ? "strong" : "text", runs: textRuns(description) },
      symbolCell(isCondition(key) ? "" : this.symbolOf(key)),
      brief ? briefly(runs) : { style: "symbols", runs },
      this.valueCell(step, counts ? "strongNumber" : "number", this.formulas),
      { style: "small", value: unit },
      markedClause(step, this.outcome, this.formulas),
      problem && { style: "remark", formula: problem, value: "" },
      this.stateCell(step),
    ]);
    this.draft.define(key, row, VALUE);
  }

  /** Each column's formula once, and then the numbers. */
  private addTable(grid: Grid, brief: boolean): void {
    const { draft } = this;
    const { columns, keys } = grid;
    columns.forEach(({ description, symbol, unit, clause, given }, column) => {
      const cells = keys.map((row) => this.step(row[column]));
      const runs =
        given && !cells.every(({ expr }) => readsAnalysis(expr))
          ? cells.flatMap((cell, i) => [...(i ? [{ text: "; " }] : []), ...written(cell, this.symbolOf)])
          : written(cells[0], symbolsWithin(this.whole(grid), this.symbolOf));
      draft.add([
        { style: "text", runs: textRuns(description) },
        symbolCell(inAnyRow(symbol)),
        brief ? briefly(runs) : { style: "symbols", runs },
        { style: "aside", value: t`see table` },
        { style: "small", value: unit },
        clauseCell(clause),
        undefined,
        new Set(cells.map(({ applies }) => applies)).size === 1 ? this.stateCell(cells[0]) : undefined,
      ]);
    });
    // A row reads its own cells by address, so that a column has one formula.
    const byRow = keys.map((row) =>
      this.formulas.renaming((key) => (row.includes(key) ? draft.address(key) : undefined)),
    );
    const bands = addBands(draft, {
      ...grid,
      corner: grid.ranks.length > 0 ? t`Row i; ${MARK} governs` : t`Row i`,
      title: (row) => this.titleCell(grid, row),
      cell: (key, row) => this.valueCell(this.step(key), "cell", byRow[row]),
      problem: (key) => this.problem(this.step(key)),
    });
    for (const key of keys.flat()) {
      this.dash(draft.address(key) as string, key);
    }
    for (const [top, bottom] of grid.ranks.length > 0 ? bands : []) {
      const formula = `ISNUMBER(FIND("${MARK}",$${address(top, DESCRIPTION)}))`;
      draft.highlights.push({ range: area(top, DESCRIPTION, bottom, CLAUSE), formula, ...GOVERNING });
    }
  }

  /** The numbers, and under them the formulas of those that are worked out here. */
  private addTurnedTable(grid: Grid, heading?: string): void {
    const { draft } = this;
    const { columns, keys, titles } = grid;
    const labels = columns.map(({ description, unit, symbol }) =>
      labelCells(description, unit, unnumbered(symbol)),
    );
    const cell = (key: string) => this.valueCell(this.step(key), "cell", this.formulas);
    const problem = (key: string) => this.problem(this.step(key));
    let bottom = 0;
    for (let from = 0; from < keys.length; from += ACROSS) {
      const some = { keys: keys.slice(from, from + ACROSS), titles: titles.slice(from, from + ACROSS) };
      [, bottom] = addTurned(draft, { ...some, labels, cell, problem }, heading);
      for (const [key] of some.keys) {
        const [top, column] = draft.place(key);
        this.dash(area(top, column, bottom, column), key);
      }
    }
    const [whole, places] = [this.whole(grid), placesIn(this.working.grids)];
    const symbolOf = (key: string) => {
      const place = places.get(key);
      const inRow = place && (place.grid === whole || isInner({ key }));
      if (!inRow) return this.symbolOf(key);
      const { symbol } = place.grid.columns[place.column];
      if (keys[0].includes(key)) return unnumbered(symbol);
      return this.symbols.has(symbol) ? inAnyRow(symbol) : symbol;
    };
    const formulas = columns.flatMap(({ symbol, clause, given }, column) =>
      given
        ? []
        : [
            ...symbolRuns(unnumbered(symbol)),
            { text: " = " },
            ...written(this.step(keys[0][column]), symbolOf),
            { text: clause ? ` [${shortClause(clause)}].  ` : ".  " },
          ],
    );
    if (formulas.length === 0) return;
    draft.tied.add(bottom);
    draft.add([{ style: "small", runs: formulas, span: PRINTED }]);
  }

  /** The table with the columns that are not shown too. */
  private whole(grid: Grid): Grid {
    return this.working.grids.find(({ keys }) => keys[0].includes(grid.keys[0][0])) ?? grid;
  }

  /** While this step does not apply. */
  private dash(range: string, key: string): void {
    const { applies } = this.step(key);
    if (!applies) return;
    const formula = this.draft.condition(
      `NOT(${this.formulas.print(applies)})`,
      this.outcome.unused.includes(key),
    );
    this.draft.highlights.push({ range, formula, ...DASHED });
  }

  /** It says whether its row governs. Of rows that are equal, the first does. */
  private titleCell(grid: Grid, row: number): DraftCell {
    const { titles, keys, ranks } = grid;
    const title = numbered(titles[row], row);
    if (ranks.length === 0) return { style: "text", value: title };
    const mark = ` ${MARK}`;
    const cells = (from: number, to?: number) =>
      keys.slice(from, to).flatMap((own) => ranks.map((column) => this.draft.address(own[column])));
    const formula = () => {
      const own = cells(row, row + 1);
      const tests = [
        `COUNT(${own})>0`,
        `MAX(${own})>=MAX(${cells(0)})`,
        ...(row > 0 ? [`MAX(${own})>MAX(${cells(0, row)})`] : []),
      ];
      return `${excelLiteral(title)}&IF(IFERROR(AND(${tests}),FALSE),${excelLiteral(mark)},"")`;
    };
    const governs = governingRow(grid, (key) => this.outcome.results[key]) === row;
    return { style: "text", formula, value: governs ? title + mark : title, longest: title + mark };
  }

  private valueCell(step: Step, style: DraftCell["style"], formulas: Formulas): DraftCell {
    const value = this.outcome.results[step.key] ?? NONE;
    return {
      style: style === "number" && typeof value === "string" && value !== NONE ? "wordValue" : style,
      formula: () => formulas.value(step),
      value,
      format: numberFormat(step, value, isBrief(this.working, step) && style === "cell"),
    };
  }

  private stateCell({ key, applies }: Step): DraftCell | undefined {
    const unused = t`not used`;
    return (
      applies && {
        style: "note",
        formula: () => `IFERROR(IF(${this.formulas.print(applies)},"",${excelLiteral(unused)}),"")`,
        value: this.outcome.unused.includes(key) ? unused : "",
      }
    );
  }

  private problem(step: Step): (() => string) | undefined {
    return step.guards.length > 0 ? () => this.formulas.stepProblem(step) : undefined;
  }

  private step(key: string): Step {
    return this.steps.get(key) as Step;
  }
}
