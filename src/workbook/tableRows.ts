/** The columns of a template as a table, and what each holds in a row. */
import { workingOf } from "../checking/catalogue";
import { checkedSteps, outcomeOf } from "../checking/check";
import { excelLiteral } from "../compiler/excel";
import type { TemplateRule } from "../compiler/program";
import { plainText, symbolRuns } from "../compiler/symbols";
import { isCondition, type Input, type Step } from "../compiler/working";
import { t, wordByWord } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { AnalysisPlaces, inOneRow } from "./analysisPlaces";
import { NONE, type Data } from "./dataSheet";
import { Formulas } from "./formulas";
import { address, area, type Cell } from "./model";

export interface TableRow {
  /** One for each text column. */
  readonly texts: readonly string[];
  /** One for each input column, but for those that are to follow others. A row without any is left for the user to fill. */
  readonly inputs: Readonly<Record<string, Value>>;
}

export interface TableRequest {
  readonly template: TemplateRule;
  readonly title: string;
  readonly note: string;
  readonly textColumns: readonly string[];
  readonly inputColumns: readonly string[];
  /** The steps to show before the utilisations. */
  readonly shown: readonly string[];
  /** The inputs that every row shares: their cells on another sheet, and their values. */
  readonly shared: ReadonlyMap<string, { readonly cell: string; readonly value: Value }>;
  readonly rows: readonly TableRow[];
  /** The last text column says why a row may have no verdict, whatever its inputs. */
  readonly held?: boolean;
  /** The first text column names members that have several rows. */
  readonly grouped?: boolean;
}

/** The title, a note, the descriptions and the keys. */
export const TABLE_HEAD = 4;

/** Ranks above any utilisation, so that a condition that is not met is the one named. */
const UNMET = 1e99;

/** Ranks a row without a verdict above both. */
const UNREAD = 1e100;

const reason = ({ key, description }: { key: string; description: string }): string =>
  isCondition(key) ? `${t`Not met`}: ${description}` : description;

const seeHold = (): string => t`See the column "unresolved".`;

const withUnit = (name: string, unit: string): string => `${name}${unit && ` [${wordByWord(unit)}]`}`;

/** The inputs, the checks and the verdict, and then the working. */
export class TableColumns {
  readonly inputs: readonly Input[];
  /** Where each group of columns starts. */
  readonly at: Readonly<
    Record<"inputs" | "shown" | "verdict" | "steps" | "ratios" | "problems" | "inputsOk", number>
  >;
  private readonly working;
  private readonly checks: readonly Step[];
  private readonly guarded: readonly Step[];
  private readonly shown: readonly Step[];
  /** The steps of an analysis, which stand last. */
  private readonly analysed: readonly Step[];
  /** The runs of text and input columns that hold no formula of ours. */
  private readonly typedColumns: [from: number, count: number][] = [];
  /** The results at the defaults, which tell a number from a word or a condition. */
  private readonly typical;

  constructor(private readonly request: TableRequest) {
    const working = (this.working = workingOf(request.template));
    this.inputs = request.inputColumns.flatMap((column) =>
      working.inputs.filter(({ key }) => key === column),
    );
    this.checks = checkedSteps(working);
    this.typical = outcomeOf(request.template, {}).results;
    this.analysed = working.analysis ? inOneRow(working.analysis) : [];
    this.guarded = working.steps.filter(({ guards }) => guards.length > 0);
    this.shown = [...request.shown, ...working.results.filter((key) => !isCondition(key))].flatMap((wanted) =>
      working.steps.filter(({ key }) => key === wanted),
    );
    const inputs = request.textColumns.length;
    for (let column = 0; column < inputs + this.inputs.length; column++) {
      if (this.inputs[column - inputs]?.follows) continue;
      const last = this.typedColumns.at(-1);
      if (last && last[0] + last[1] === column) last[1]++;
      else this.typedColumns.push([column, 1]);
    }
    const verdict = inputs + this.inputs.length + this.shown.length + 1;
    const ratios = verdict + 1 + working.steps.length;
    const problems = ratios + this.checks.length;
    this.at = {
      inputs,
      shown: inputs + this.inputs.length,
      verdict,
      steps: verdict + 1,
      ratios,
      problems,
      inputsOk: problems + working.inputs.length + this.guarded.length,
    };
  }

  /** Each column's description and key. */
  headings(): [string, string][] {
    const { working, request } = this;
    return [
      ...request.textColumns.map((title): [string, string] => ["", title]),
      ...this.inputs.map(({ description, key, domain }): [string, string] => [
        description,
        withUnit(key, domain.kind === "number" ? domain.unit : ""),
      ]),
      ...this.shown.map(({ description, key, unit }): [string, string] => [description, withUnit(key, unit)]),
      [t`Governing check`, "governing"],
      [t`Verdict`, "verdict"],
      ...working.steps.map(({ description, symbol, unit }): [string, string] => [
        description,
        withUnit(plainText(symbolRuns(symbol)), unit),
      ]),
      ...this.checks.map((step): [string, string] => [reason(step), ""]),
      ...[...working.inputs, ...this.guarded].map(({ key }): [string, string] => [t`Range check`, key]),
      [t`Every input is within its range`, ""],
      [t`The row is unused`, ""],
      ...(request.grouped ? [[t`Rank among the member's rows`, ""] as [string, string]] : []),
      ...this.analysed.map(({ symbol }): [string, string] => ["", symbol]),
    ];
  }

  /** The cells of a row, without their values. */
  cells(row: number, { inputs: given }: TableRow, data: Data, namespace?: string): Cell[] {
    const { working, at, checks, guarded, inputs, request } = this;
    const columns = new Map([
      ...inputs.map(({ key }, i) => [key, at.inputs + i] as const),
      ...working.steps.map(({ key }, i) => [key, at.steps + i] as const),
    ]);
    const own = (key: string) => (columns.has(key) ? address(row, columns.get(key) as number) : undefined);
    const places = new AnalysisPlaces(false);
    this.analysed.forEach(({ key }, i) => places.put(key, row, at.inputsOk + (request.grouped ? 3 : 2) + i));
    const cell = (key: string) =>
      own(key) ?? places.address(key) ?? (request.shared.get(key)?.cell as string);
    const across = (from: number, count: number) => area(row, from, row, from + count - 1);
    const formulas = new Formulas(
      working,
      {
        name: cell,
        address: own,
        inputsOk: address(row, at.inputsOk),
        range: (column) => places.range(column),
      },
      data,
      namespace,
    );
    const worked = (formula: string, style: Cell["style"] = "number", format?: string): Cell => ({
      style,
      formula: `IF(${address(row, at.inputsOk + 1)},"",${formula})`,
      format,
    });

    // A cell that follows others is empty until one that does not is filled in.
    const followers = inputs.filter(({ follows }) => follows).map(({ key }) => cell(key));
    const untyped = `COUNTA(${this.typedColumns.map(([from, count]) => across(from, count))})=0`;
    const inputCell = ({ key, follows }: Input): Cell => ({
      style: "input",
      formula:
        follows && given[key] === undefined ? `IF(${untyped},"",${formulas.print(follows)})` : undefined,
    });

    const [verdict, ratios] = [address(row, at.verdict), across(at.ratios, checks.length)];
    const problems = across(at.problems, at.inputsOk - at.problems);
    const hold = request.held ? address(row, at.inputs - 1) : undefined;
    const unlessHeld = (formula: string, held: string) =>
      hold ? `IF(${hold}="",${formula},${held})` : formula;
    const broken = `SUMPRODUCT(LEN(${problems}))+SUMPRODUCT(--ISERROR(${across(at.steps, working.steps.length)}))>0`;
    const firstProblem = `IFERROR(INDEX(${problems},1,SUMPRODUCT(MATCH(1,--(${problems}<>""),0))),IF(IFERROR(${address(row, at.inputsOk)},FALSE),${excelLiteral(t`A step shows an error.`)},${excelLiteral(t`An input has been cut away. Undo that.`)}))`;
    // A formula follows a cell that is cut, and would not read the one that is filled in afresh.
    const placed = inputs.map((_, i) => {
      const [input, head] = [address(row, at.inputs + i), address(TABLE_HEAD - 1, at.inputs + i, true)];
      return `(ROW(${input})=ROW())*(COLUMN(${input})=COLUMN(${head}))`;
    });
    const titles = area(2, at.ratios, 2, at.problems - 1, true);
    const passes = `AND(COUNT(${ratios})=${checks.length},MAX(${ratios})<=1)`;
    return [
      ...request.textColumns.map((): Cell => ({ style: "textInput", format: "@" })),
      ...inputs.map(inputCell),
      ...this.shown.map(({ key }) =>
        worked(
          `IF(${verdict}="CHECK INPUT",${excelLiteral(NONE)},${cell(key)})`,
          "number",
          typeof this.typical[key] === "number" ? "0.00" : undefined,
        ),
      ),
      worked(
        `IF(${verdict}="CHECK INPUT",${unlessHeld(data.unlessDeleted(firstProblem), excelLiteral(seeHold()))},INDEX(${titles},1,MATCH(MAX(${ratios}),${ratios},0)))`,
        "small",
      ),
      worked(unlessHeld(`IF(${broken},"CHECK INPUT",IF(${passes},"OK","FAIL"))`, '"CHECK INPUT"'), "status"),
      ...working.steps.map((step) => worked(formulas.value(step))),
      ...checks.map(({ key }) => worked(isCondition(key) ? `IF(${cell(key)},0,10^99)` : cell(key))),
      ...working.inputs.map((input) => worked(formulas.inputProblem(input), "note")),
      ...guarded.map((step) => worked(formulas.stepProblem(step), "note")),
      worked(`AND(SUMPRODUCT(LEN(${across(at.problems, working.inputs.length)}))=0,${placed.join("*")}=1)`),
      {
        style: "number",
        formula: followers.length > 0 ? `IF(${untyped},${followers.join("&")}="",FALSE)` : untyped,
      },
      ...(request.grouped
        ? [
            {
              style: "number",
              formula: `IF(${verdict}="",0,IF(${verdict}="CHECK INPUT",10^100,MAX(${ratios})))`,
            } as const,
          ]
        : []),
      ...this.analysed.map((step) => worked(formulas.analysed(step))),
    ];
  }

  /** The value of each of those cells. An analysis has none, nor has the working of a bad row: the reader works them out. */
  values(row: TableRow): (Value | undefined)[] {
    return [...this.known(row), ...Array<undefined>(this.analysed.length)];
  }

  private known({ texts, inputs: given }: TableRow): (Value | undefined)[] {
    const { working, at, request } = this;
    const typed = (followed: (key: string) => Value | undefined) => [
      ...texts.map((text) => text || undefined),
      ...this.inputs.map(({ key, follows }) =>
        follows && given[key] === undefined ? followed(key) : given[key] === "" ? undefined : given[key],
      ),
    ];
    if (typed(() => undefined).every((value) => value === undefined))
      return [...typed(() => ""), ...Array<string>(at.inputsOk + 1 - at.shown).fill(""), true];
    const shared = Object.fromEntries([...request.shared].map(([key, { value }]) => [key, value]));
    const { verdict, inputs, results, problems } = outcomeOf(request.template, {
      ...shared,
      ...given,
    });
    const held = request.held && texts[texts.length - 1] !== "";
    const ratios = this.checks.map(({ key }) =>
      isCondition(key) ? (results[key] ? 0 : UNMET) : Number(results[key]),
    );
    const worst = problems.length === 0 ? this.checks[ratios.indexOf(Math.max(...ratios))] : undefined;
    const rank = request.grouped ? [worst && !held ? Math.max(...ratios) : UNREAD] : [];
    const head = [
      ...typed((key) => inputs[key]),
      ...this.shown.map(({ key }) => (held ? NONE : (results[key] ?? NONE))),
      ...(held ? [seeHold(), "CHECK INPUT"] : [worst ? reason(worst) : problems[0].message, verdict]),
    ];
    if (!worst) return [...head, ...Array<undefined>(at.inputsOk + 1 - at.steps), false, ...rank];
    return [
      ...head,
      ...working.steps.map(({ key }) => results[key] ?? NONE),
      ...ratios,
      ...Array<string>(at.inputsOk - at.problems).fill(""),
      true,
      false,
      ...rank,
    ];
  }
}
