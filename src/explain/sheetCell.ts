/** What a cell of a calculation sheet or of the project sheet is, and which cells it leads to. */
import { parseA1Ref } from "@borgar/fx/xlsx";
import { tokensOf } from "../calls/parse";
import { workingOf } from "../checking/catalogue";
import { checkText, governing, governingText, outcomeOf } from "../checking/check";
import { offersOf, PROJECT_RULE } from "../checking/offers";
import type { TemplateRule } from "../compiler/program";
import { placeKey } from "../compiler/working";
import { extentIn, GOVERNING, UTILISATION, VERDICT } from "../project/contents";
import type { Content, SheetView } from "../project/views";
import { keyName, t } from "../rules/kit/text";
import { shown, verdictText, type Value } from "../rules/kit/value";
import { DATA_SHEET } from "../workbook/dataSheet";
import { NAMED, outletName, STATE } from "../workbook/draft";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import { heldText, type Area } from "../xlsx/package/cells";
import type { ExplainedCall } from "./calls";
import { explain } from "./explanation";

/** A cell that another one comes from. */
export interface Origin {
  readonly label: string;
  readonly sheet: string;
  readonly cell: string;
}

export interface ExplainedCell {
  /** What the cell is. */
  readonly heading?: string;
  readonly verdict?: string;
  readonly text?: string;
  readonly warning?: string;
  readonly origins: readonly Origin[];
  /** Of an input that holds a formula, which is explained as any other. */
  readonly input?: Content;
  readonly calls: readonly ExplainedCall[];
}

/** Whether a cell shows what we work out. */
export const agrees = (held: unknown, ours: unknown): boolean =>
  typeof ours === "number" && typeof held === "number"
    ? Math.abs(held - ours) <= 1e-8 * Math.abs(ours) + 1e-12
    : held === ours;

/** @param held what the step's cell shows, to compare with */
export function explainStep(
  template: TemplateRule,
  inputs: Readonly<Record<string, unknown>>,
  key?: string,
  held?: Value,
): ExplainedCell {
  const explanation = explain(template, inputs, key);
  const ours = explanation.lines[0]?.value;
  // A text has its numbers as Excel's language writes them.
  const differs =
    held !== undefined && ours !== undefined && !agrees(held, ours) && !key?.startsWith(placeKey("u_"));
  const warning =
    explanation.lines.length + explanation.problems.length === 0
      ? t`This step belongs to a branch that these inputs do not take.`
      : differs
        ? t`The cell shows ${shown(held)}, which is not the result below. The sheet has been edited, is from another release, or has not been calculated.`
        : undefined;
  return {
    warning,
    origins: [],
    calls: [{ id: template.sheet.id, count: 1, explanation: () => explanation }],
  };
}

/** The single cells of other worksheets that a formula reads, but for our tables. */
function elsewhereIn(formula = ""): Omit<Origin, "label">[] {
  return tokensOf(formula).flatMap(({ type, value }) => {
    const found = type === "range" && !value.includes(":") ? parseA1Ref(value) : undefined;
    if (!found?.sheetName || found.workbookName || found.sheetName.startsWith(DATA_SHEET)) return [];
    return { sheet: found.sheetName, cell: value.slice(value.lastIndexOf("!") + 1).replaceAll("$", "") };
  });
}

class CellReader {
  private readonly working;
  private readonly inputs: Readonly<Record<string, unknown>>;

  constructor(
    private readonly view: SheetView,
    private readonly template: TemplateRule,
  ) {
    this.working = workingOf(template);
    this.inputs = Object.fromEntries(this.working.inputs.map(({ key }) => [key, this.held(key)?.value]));
  }

  explained({ top, left }: Area): ExplainedCell | undefined {
    const { view, working, template } = this;
    if (view.place(NAMED.verdict)?.top === top)
      return template === PROJECT_RULE ? this.overall() : this.verdict();
    const [first, last] = extentIn(view);
    if (template === PROJECT_RULE && top >= first && top <= last)
      return this.listed(top - ((top - first) % 2));
    const inRow = <Keyed extends { key: string }>(
      items: readonly Keyed[],
      nameOf = (key: string) => view.nameOf(key),
    ) => {
      const own = items.filter(({ key }) => view.place(nameOf(key))?.top === top);
      // In a table, a row has several.
      return own.find(({ key }) => view.place(nameOf(key))?.left === left) ?? own.at(-1);
    };
    const offer = inRow(offersOf(template), (key) => outletName(view.nameOf(key)));
    const input = inRow(working.inputs) ?? offer?.input;
    if (input) return this.input(input.key, input.description);
    const key = (inRow(working.steps) ?? offer?.step)?.key ?? this.repeatedIn(top);
    if (key === undefined) return undefined;
    const step = this.step(key, top);
    return offer?.expr
      ? {
          ...step,
          text: `${offer.description}: ${view.text(outletName(view.nameOf(offer.key)))}`,
        }
      : step;
  }

  private held(key: string) {
    return this.view.named(this.view.nameOf(key));
  }

  private origin(key: string, label: string): Origin[] {
    const place = this.view.place(this.view.nameOf(key));
    return place ? [{ label, sheet: this.view.name, cell: address(place.top, place.left) }] : [];
  }

  private linkOf(key: string): Origin[] {
    return elsewhereIn(this.held(key)?.formula).map((place) => ({
      ...place,
      label: t`${keyName(key)} comes from “${place.sheet}”`,
    }));
  }

  /** A row of the checks or of the results only repeats a step, which its formula names last. */
  private repeatedIn(row: number): string | undefined {
    const { view, working } = this;
    // The column of values is not the same in every release.
    const formula = view.at(row, view.place(NAMED.inputsOk)?.left ?? 0).formula ?? view.at(row, 0).formula;
    const names = tokensOf(formula ?? "").map(({ value }) => value);
    if (!names.includes(NAMED.problem)) return undefined;
    const key = names
      .flatMap((name) => working.steps.filter((step) => same(view.nameOf(step.key), name)))
      .at(-1)?.key;
    return working.results.find((result) => placeKey(result) === key) ?? key;
  }

  private step(key: string, row: number): ExplainedCell {
    const { view } = this;
    const own = this.held(key);
    const repeated = view.at(row, view.place(NAMED.inputsOk)?.left ?? 0).value;
    const held =
      own?.value ??
      (typeof repeated === "number" && view.place(view.nameOf(key))?.top !== row ? repeated : undefined);
    const found = explainStep(
      this.template,
      this.inputs,
      key,
      typeof held === "object" ? heldText(held) : held,
    );
    const { inputs, situation = [] } = found.calls[0].explanation(0);
    const read = new Set(
      [...inputs, ...situation.flatMap(({ quantities }) => quantities)].map((input) => input.key),
    );
    const analysed = elsewhereIn(own?.formula).map((place) => ({
      ...place,
      label: t`Cell ${place.cell} of “${place.sheet}”`,
    }));
    const linked = this.working.inputs.flatMap((input) =>
      read.has(input.key) ? this.linkOf(input.key) : [],
    );
    return { ...found, origins: [...analysed, ...linked] };
  }

  private input(key: string, heading: string): ExplainedCell {
    const { value, formula } = this.held(key) ?? {};
    const origins = this.linkOf(key);
    const follows = formula !== undefined && (origins.length !== 1 || tokensOf(formula).length > 1);
    const text = `${keyName(key)} = ${typeof value === "string" ? t(value) : typeof value === "number" ? shown(value) : heldText(value)}`;
    if (follows) return { heading, text, calls: [], origins: [], input: { value, formula } };
    return {
      heading,
      text: origins.length > 0 ? text : `${text}. ${t`It is typed in this cell.`}`,
      origins,
      calls: [],
    };
  }

  private verdict(): ExplainedCell {
    const { verdict, checks, problems } = outcomeOf(this.template, this.inputs);
    const [held, problem] = [NAMED.verdict, NAMED.problem].map((name) => this.view.text(name));
    const named = governing(checks);
    const deciding = [...(named ? [named] : []), ...checks.filter((item) => !item.passed && item !== named)];
    return {
      heading: t(this.template.summary),
      verdict: held,
      text: problem || problems[0]?.message || governingText(named),
      warning:
        held === verdict || problem
          ? undefined
          : t`Its inputs give ${verdictText(verdict)}. The sheet has been edited, is from another release, or has not been calculated.`,
      origins: [
        ...problems.flatMap(({ key = "", message }) => this.origin(key, message)),
        ...deciding.flatMap((item) => this.origin(item.key, `${item.description}: ${checkText(item)}`)),
      ],
      calls: [],
    };
  }

  private entry(row: number) {
    const [name, verdict, reason] = [STATE, VERDICT, GOVERNING].map((column) =>
      heldText(this.view.at(row, column).value),
    );
    const [read] = elsewhereIn(this.view.at(row, VERDICT).formula);
    const utilisation = Number(this.view.at(row, UTILISATION).value) || 0;
    return { name: read?.sheet ?? name, verdict, reason, utilisation, read, row };
  }

  private listed(row: number): ExplainedCell {
    const { name, verdict, reason, read } = this.entry(row);
    const origins = read ? [{ ...read, label: t`The verdict of “${name}”` }] : [];
    return { heading: name, verdict, text: reason, origins, calls: [] };
  }

  /** The project's verdict leads to the calculations that are not OK, or else to the one with the highest utilisation. */
  private overall(): ExplainedCell {
    const { view } = this;
    const [first, last] = extentIn(view);
    const entries = Array.from({ length: Math.floor((last - first + 1) / 2) }, (_, i) =>
      this.entry(first + 2 * i),
    )
      .filter(({ verdict }) => verdict)
      .sort((a, b) => b.utilisation - a.utilisation);
    const failing = entries.filter(({ verdict }) => verdict !== "OK");
    const { top = 0, left = 0 } = view.place(NAMED.verdict) ?? {};
    return {
      heading: t(PROJECT_RULE.summary),
      verdict: heldText(view.at(top, left).value),
      text: heldText(view.at(top, left + 1).value),
      origins: [
        ...outcomeOf(PROJECT_RULE, this.inputs).problems.flatMap(({ key = "", message }) =>
          this.origin(key, message),
        ),
        ...(failing.length > 0 ? failing : entries.slice(0, 1)).map(
          ({ name, verdict, reason, read, row }) => ({
            ...(read ?? { sheet: view.name, cell: address(row, VERDICT) }),
            label: `“${name}”: ${verdictText(verdict)}. ${reason}`,
          }),
        ),
      ],
      calls: [],
    };
  }
}

/** Nothing for a cell that is none of ours. The view must have that cell's row. */
export const explainCell = (view: SheetView, at: Area): ExplainedCell | undefined =>
  view.template && view.has(NAMED.verdict) ? new CellReader(view, view.template).explained(at) : undefined;
