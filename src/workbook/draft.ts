/** A calculation sheet while it is being laid out. */
import { symbolRuns, textRuns } from "../compiler/symbols";
import { INNER, type Working } from "../compiler/working";
import { footer } from "./imprint";
import { address, type Cell, type Highlight, type Row, type Sheet, type Validation } from "./model";
import { cellNames, plainName, safeName } from "./names";
import { OUTER_WIDTHS, PRINTED_WIDTHS } from "./page";
import { fittedRow } from "./rows";
import type { StyleName } from "./styles";

/** The column where each field of a row starts. The remarks stand outside the printed area, and are empty while all is well. The state says whether a step is used. */
const STARTS = [0, 1, 2, 6, 7, 8, 9, 10, 11];
export const [DESCRIPTION, SYMBOL, FORMULA, VALUE, UNIT, CLAUSE, REMARK, STATE] = STARTS;

/** How many fields are printed. */
export const PRINTED = STARTS.indexOf(REMARK);

/** The names of the cells that are no input or step. */
export const NAMED = {
  verdict: "verdict",
  problem: "problem",
  inputsOk: "inputs_ok",
  layout: "sheet_layout",
  project: "project",
  author: "author",
  checker: "checker",
  date: "date",
  template: "template",
  format: "format",
  revision: "rules_revision",
  analysisOk: "analysis_ok",
  given: "analysis_given",
  /** The project's own. */
  issue: "revision",
  part: "sheet_part",
  links: "sheet_links",
  section: "sheet_section",
  governing: "sheet_governing",
  utilisation: "sheet_utilisation",
  pages: "sheet_pages",
  /** The rows above and below a project's list, which outlast any row of it. */
  above: "contents_head",
  below: "contents_end",
  /** How many calculations it was written with. */
  listed: "contents_count",
} as const;

/** The name of the cell that other sheets read a named cell's value from. */
export const outletName = (name: string): string => `${plainName(name)}${INNER}out`;

/** The key of the cell that the working reads in place of an input that may be unused. */
export const standInKey = (key: string): string => `${key}${INNER}used`;

/** The cell name of each key. */
export const namesOfSheet = ({ inputs, steps }: Working): Map<string, string> =>
  cellNames([
    ...Object.values(NAMED),
    ...[...inputs, ...steps].map(({ key }) => key),
    ...inputs.flatMap(({ key, when }) => (when ? [standInKey(key)] : [])),
  ]);

/** A cell whose formula needs addresses that are not settled yet. */
export type DraftCell = Omit<Cell, "formula"> & { readonly formula?: string | (() => string) };

export const settled = (cell?: DraftCell): Cell | undefined =>
  cell && { ...cell, formula: typeof cell.formula === "function" ? cell.formula() : cell.formula };

export const prose = (style: StyleName, text: string, span?: number): DraftCell => ({
  style,
  runs: textRuns(text),
  span,
});

/** A key in words needs more room than a symbol, and has no subscript to make legible. */
export function symbolCell(key: string): DraftCell {
  const runs = symbolRuns(key);
  return { style: runs[0].text.length > 2 ? "word" : "symbol", runs };
}

/** For a row that has no column for its unit. */
export const labelCells = (description: string, unit: string, symbol: string): [DraftCell, DraftCell] => [
  prose("text", unit ? `${description} [${unit}]` : description),
  symbolCell(symbol),
];

/** The sheet says once that a clause without a document is one of EN 1995-1-1. */
export const shortClause = (clause: string): string =>
  clause.replace(/^EN 1995-1-1 /, "").replace("Liimapuukäsikirja 3,", "LPK 3");

export const clauseCell = (clause: string): DraftCell => ({ style: "small", value: shortClause(clause) });

export class Draft {
  private readonly cells: { cells: (DraftCell | undefined)[]; height?: number }[] = [];
  private readonly places = new Map<string, [row: number, column: number]>();
  private frozen = 0;
  readonly validations: Validation[] = [];
  readonly highlights: (Omit<Highlight, "formula"> & { readonly formula: string | (() => string) })[] = [];
  /** The tests of highlights that read another sheet, each with its value and, once it has one, its cell. */
  readonly conditions = new Map<string, { readonly value: boolean; cell?: string }>();
  /** The rows that stay on the page of the next one. */
  readonly tied = new Set<number>();

  /**
   * @param names the cell name of each key
   * @param brief whether rows are set as close as they can be
   */
  constructor(
    private readonly names: ReadonlyMap<string, string>,
    private readonly brief = false,
  ) {}

  /** The row that is added next. */
  get next(): number {
    return this.cells.length;
  }

  /** Adds a row of fields. A `span` counts fields. */
  add(fields: (DraftCell | undefined)[], height?: number): number {
    const cells: (DraftCell | undefined)[] = [];
    fields.forEach((field, i) => {
      const span = STARTS[i + (field?.span ?? 1)] - STARTS[i];
      if (field) cells[STARTS[i]] = { ...field, span: span > 1 ? span : undefined };
    });
    return this.addCells([...cells], height);
  }

  /** Adds a row with a cell to each column. */
  addCells(cells: (DraftCell | undefined)[], height?: number): number {
    return this.cells.push({ cells, height }) - 1;
  }

  /** Keeps so many rows on one page, from the one that is added next. */
  keep(rows: number): void {
    for (let i = 0; i < rows - 1; i++) this.tied.add(this.next + i);
  }

  /** Keeps the rows so far in view while the rest scrolls. */
  freeze(): void {
    this.frozen = this.next;
  }

  /** Starts a chapter, after a gap. */
  chapter(title: string, note = ""): void {
    this.add([], 8);
    this.keep(2);
    this.add(
      [
        { style: "chapter", value: title, span: 2 },
        undefined,
        { style: "chapterNote", value: note, span: PRINTED - 2 },
      ],
      18,
    );
  }

  /** Starts a section. Its heading names the columns too, so that every page does. */
  section(title: string, columns: readonly [string, string, string, string]): void {
    // A section of one row does not take the next one along.
    if (this.cells.at(-2)?.cells[0]?.style === "heading") this.tied.delete(this.next - 1);
    this.keep(3);
    const titles = columns.map((value, i): DraftCell => ({
      style: i === 1 ? "numberColumn" : "column",
      value,
    }));
    this.add([{ style: "heading", value: title, span: 2 }, undefined, ...titles], 17);
  }

  /** Gives a key's name to a cell. */
  define(key: string, row: number, column: number): void {
    this.places.set(key, [row, column]);
  }

  /** What formulas call its cell. */
  name(key: string): string {
    const name = this.names.get(key) ?? (key.endsWith(outletName("")) ? key : undefined);
    if (name === undefined) throw new Error(`${key} has no cell`);
    return safeName(name);
  }

  /** A highlight's test. Excel lets none read another sheet, so such a test gets a cell. */
  condition(formula: string, value: boolean): () => string {
    if (formula.includes("!") && !this.conditions.has(formula)) this.conditions.set(formula, { value });
    return () => this.conditions.get(formula)?.cell ?? formula;
  }

  place(key: string): [row: number, column: number] {
    const place = this.places.get(key);
    if (!place) throw new Error(`${key} has no cell`);
    return place;
  }

  /** How many cells of a block hold anything. */
  filled([first, last]: readonly [number, number], left: number, right: number): number {
    return this.cells
      .slice(first, last + 1)
      .flatMap(({ cells }) => cells.slice(left, right + 1))
      .filter((cell) => cell?.formula || (cell?.value ?? "") !== "" || cell?.runs?.some(({ text }) => text))
      .length;
  }

  address(key: string, absolute = false): string | undefined {
    const place = this.places.get(key);
    return place && address(...place, absolute);
  }

  /** Of the first rows, before any formula is settled. */
  heights(count: number): Pick<Row, "height">[] {
    return this.cells.slice(0, count).map(({ cells, height }) => fittedRow(cells, height, this.brief));
  }

  sheet(name: string, print: Pick<Sheet["print"], "rows" | "repeatedRows" | "breaks">): Sheet {
    return {
      name,
      widths: [...PRINTED_WIDTHS, ...OUTER_WIDTHS],
      rows: this.cells.map(({ cells, height }) => fittedRow(cells.map(settled), height, this.brief)),
      names: new Map(
        [...this.places].flatMap(([key, place]) =>
          [plainName(this.name(key)), this.name(key)].map((named) => [named, address(...place, true)]),
        ),
      ),
      validations: this.validations,
      highlights: this.highlights.map(({ formula, ...rest }) => ({
        ...rest,
        formula: typeof formula === "string" ? formula : formula(),
      })),
      frozen: this.frozen > 0 ? { rows: this.frozen, columns: 0 } : undefined,
      print: { ...print, columns: PRINTED_WIDTHS.length, footer: footer() },
    };
  }
}
