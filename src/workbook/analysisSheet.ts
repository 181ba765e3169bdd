/** The worksheet that holds a calculation sheet's analysis: each table under the meanings and formulas of its columns. */
import { evaluate } from "../compiler/evaluate";
import { formulaRuns, plainText, symbolRuns, textRuns, type Run } from "../compiler/symbols";
import {
  distinctSymbols, placesIn, type Analysis, type Grid, type Step, type Working,
} from "../compiler/working";
import { RULES } from "../generated/program";
import { t, tableText } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { AnalysisPlaces, blocksOf } from "./analysisPlaces";
import { NONE } from "./dataSheet";
import { settled, type DraftCell } from "./draft";
import type { Formulas } from "./formulas";
import { FORMAT } from "./imprint";
import { address, area, onSheet, type Sheet } from "./model";
import { wordsByKey, wordsOver } from "./overlays";
import { ROW_HEIGHT } from "./page";

const [TITLE_WIDTH, WIDTH] = [52, 11];

/** The cell that repeats the inputs of the calculation sheet. */
const GIVEN = [3, 1] as const;

export class AnalysisSheet {
  readonly analysis: Analysis;
  readonly places = new AnalysisPlaces(true);
  private readonly rows: (DraftCell | undefined)[][] = [];
  private readonly steps: ReadonlyMap<string, Step>;
  private readonly values: ReadonlyMap<string, Value>;
  private readonly symbols: Map<string, string>;
  /** Those that its cells may hold. */
  private readonly words: readonly string[];
  /** They are known once the calculation sheet has been laid out. */
  private formulas?: Formulas;

  /** @param served the name of the calculation sheet */
  constructor(
    readonly name: string,
    served: string,
    working: Working & { readonly analysis: Analysis },
    readonly inputs: Readonly<Record<string, Value>>,
  ) {
    const analysis = (this.analysis = working.analysis);
    const places = placesIn(analysis.grids);
    this.steps = new Map(analysis.steps.map((step) => [step.key, step]));
    const words = wordsByKey(working);
    this.words = [...new Set(analysis.steps.flatMap(({ key }) => words.get(key) ?? []))];
    this.values = evaluate(working, inputs).values;
    this.symbols = distinctSymbols(working);
    for (const { key, symbol } of analysis.steps) {
      const place = places.get(key);
      this.symbols.set(key, place ? place.grid.columns[place.column].symbol : symbol);
    }
    const note = t`It works out the sheet “${served}”, is not printed, and takes no input. Lengths are in m and forces in kN. j runs over the rows of an earlier table.`;
    this.rows.push(
      [],
      [
        { style: "title", value: t`Analysis` },
        { style: "note", value: FORMAT },
      ],
    );
    this.rows.push([{ style: "note", value: `${note} ${t(RULES[analysis.rule].remarks)}` }], []);
    blocksOf(analysis).forEach((block, i, blocks) => {
      if ("keys" in block) return this.addTable(block);
      if (i === 0 || "keys" in blocks[i - 1]) this.rows.push([]);
      this.places.put(block.key, this.rows.length, 2);
      this.rows.push([...this.label(block), this.cell(block.key), this.formulaOf(block)]);
    });
  }

  /** For the calculation sheet. */
  reference(key: string): string | undefined {
    const at = this.places.address(key, true);
    return at && onSheet(this.name, at);
  }

  get given(): string {
    return onSheet(this.name, address(...GIVEN, true));
  }

  /** @param given the calculation sheet's cell of all its inputs */
  sheet(formulas: Formulas, given: string): Sheet {
    this.formulas = formulas;
    this.rows[GIVEN[0]] = [
      { style: "note", value: t`Its inputs in one text, for the sheet to compare` },
      { style: "note", formula: given, value: Object.values(this.inputs).join("|"), format: ";;;" },
    ];
    const columns = Math.max(...this.rows.map(({ length }) => length));
    return {
      name: this.name,
      aside: true,
      widths: [TITLE_WIDTH, ...Array<number>(columns - 1).fill(WIDTH)],
      rows: this.rows.map((cells, i) => ({ cells: cells.map(settled), height: i === 1 ? 26 : ROW_HEIGHT })),
      names: new Map(),
      validations: [],
      highlights: wordsOver(area(0, 1, this.rows.length - 1, columns - 1), this.words, tableText),
      // The first cell is empty, so that nothing is printed.
      print: { rows: 1, columns: 1, repeatedRows: 1, breaks: [], footer: ["", "", ""] },
    };
  }

  private addTable({ subject, titles, columns, keys }: Grid): void {
    const { rows } = this;
    rows.push(
      [],
      [{ style: "chapter", value: subject }, ...columns.map((): DraftCell => ({ style: "chapter" }))],
    );
    columns.forEach((column, i) => {
      const step = this.steps.get(keys[Math.min(1, keys.length - 1)][i]) as Step;
      rows.push([...this.label(column), ...(column.given ? [] : [this.formulaOf(step)])]);
    });
    rows.push([
      { style: "column" },
      ...columns.map(({ symbol }): DraftCell => ({ style: "numberColumn", runs: symbolRuns(symbol) })),
    ]);
    keys.forEach((own, row) => {
      own.forEach((key, column) => this.places.put(key, rows.length, column + 1));
      rows.push([{ style: "note", value: titles[row] || row + 1 }, ...own.map((key) => this.cell(key))]);
    });
  }

  private label({ description, symbol, unit }: Pick<Step, "description" | "symbol" | "unit">): DraftCell[] {
    const runs: Run[] = [...textRuns(description), { text: unit && ` [${unit}]` }];
    return [
      { style: "note", value: plainText(runs) },
      { style: "note", runs: symbolRuns(symbol) },
    ];
  }

  private formulaOf({ expr, clause }: Step): DraftCell {
    const runs = formulaRuns(expr, (key) => this.symbols.get(key) ?? key);
    return { style: "note", value: `= ${plainText(runs)}${clause && `    ${clause}`}` };
  }

  private cell(key: string): DraftCell {
    const formula = () => this.formulas?.analysed(this.steps.get(key) as Step) as string;
    return { style: "cell", formula, value: this.values.get(key) ?? NONE };
  }
}

/**
 * What a cell of such a sheet is, from the texts above it: its row's title, and its column's meaning and formula.
 * @param labels the first four columns, down to the cell's row
 * @param column its own, likewise
 */
export function labelAt(
  labels: readonly (readonly unknown[])[],
  column: readonly unknown[],
): string | undefined {
  const said = (row: readonly unknown[], formula: unknown) => `${row[0]}: ${row[1]} ${formula}`.trim();
  const own = labels[labels.length - 1];
  if (`${own[3]}`.startsWith("= ")) return said(own, own[3]);
  const head = labels.findLastIndex(([title]) => title === "");
  const legend = labels.slice(0, head).findLast(([, symbol]) => symbol !== "" && symbol === column[head]);
  return legend && `${t`Row ${`${own[0]}`}`}. ${said(legend, legend[2])}`;
}
