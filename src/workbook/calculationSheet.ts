/** Lays a template out as a sheet. */
import { templateRule, workingOf } from "../checking/catalogue";
import { check, type Outcome } from "../checking/check";
import { isAnalysed } from "../compiler/method";
import { ownGiven } from "../compiler/ownValues";
import type { Expr, TemplateRule } from "../compiler/program";
import { DIAGRAMS } from "../generated/diagrams";
import { PICTURES } from "../generated/pictures";
import { Refusal } from "../rules/kit/refusal";
import { language, t } from "../rules/kit/text";
import { addCharts, addOwnership } from "./analysisBlock";
import { AnalysisSheet } from "./analysisSheet";
import type { Data } from "./dataSheet";
import { Draft, NAMED, namesOfSheet, PRINTED, prose, standInKey } from "./draft";
import { Formulas } from "./formulas";
import { addTitle, addVerdict } from "./headBlock";
import { addHeadline } from "./headlineBlock";
import type { Identification } from "./identification";
import { addInputs, addStandIns } from "./inputBlock";
import { onSheet, type Sheet } from "./model";
import { freeSheetName } from "./names";
import { addOwnTexts } from "./ownMarks";
import { ownReference, ownSheet } from "./ownSheet";
import { footer } from "./imprint";
import { pageHeight, PRINTED_WIDTHS, ROW_HEIGHT, SKETCH_ROWS } from "./page";
import { pageBreaks } from "./rows";
import { addSteps, addUnprintedSteps } from "./workingBlock";

/** The two columns to the right of the printed ones. */
const OUTER_WIDTHS = [24, 12];

/** The title and the project. */
const REPEATED_ROWS = 2;

export interface SheetRequest {
  readonly id: string;
  /** As typed. One that is left out takes its default. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  readonly identification?: Identification;
  /** A table of members in place of a calculation sheet. */
  readonly schedule?: boolean;
}

/** Refuses bad input, so that no sheet starts out wrong. */
export function goodOutcome({ id, inputs }: SheetRequest): Outcome {
  const outcome = check(id, inputs);
  if (outcome.problems.length > 0)
    throw new Refusal(outcome.problems.map(({ message }) => message).join("\n"));
  return outcome;
}

function addSketch(draft: Draft, { sheet, summary }: TemplateRule): Sheet["picture"] {
  draft.chapter(t`Sketch`, t`Schematic: it does not follow the inputs.`);
  const picture = {
    load: PICTURES[language()][sheet.id],
    row: draft.next,
    description: `${t`Sketch`}: ${t(summary)}`,
  };
  draft.keep(SKETCH_ROWS);
  for (let row = 0; row < SKETCH_ROWS; row++) draft.add([], ROW_HEIGHT);
  return picture;
}

function addNotes(draft: Draft, template: TemplateRule, outcome: Outcome): void {
  const { assumes, omits } = template.sheet;
  for (const [title, notes] of [
    [t`Assumptions`, assumes],
    [t`Not checked on this sheet`, omits],
  ] as const) {
    draft.chapter(title);
    for (const note of notes) draft.add([prose("text", t(note), PRINTED)]);
    if (notes === assumes) addOwnTexts(draft, workingOf(template), outcome);
  }
}

/**
 * The sheet, and after it that of its analysis and those of the user's own values, if it has them.
 * @param taken the names of the workbook's other sheets
 * @param namespace gives the add-in form, which calls that namespace's functions; without it the sheet is portable
 */
export function calculationSheets(
  request: SheetRequest,
  taken: readonly string[],
  data: Data,
  namespace?: string,
): Sheet[] {
  const template = templateRule(request.id);
  const working = workingOf(template);
  const outcome = goodOutcome(request);
  const name = freeSheetName(outcome.id, taken);
  const owned = ownGiven(working.inputs, outcome.inputs).map(
    ({ key, form, text }) =>
      [key, ownSheet(freeSheetName(`${name} ${key}`, [...taken, name]), form, text)] as const,
  );
  const { analysis } = working;
  const apart =
    analysis &&
    new AnalysisSheet(
      freeSheetName(`${name} analysis`, taken),
      name,
      { ...working, analysis },
      outcome.inputs,
    );

  const draft = new Draft(namesOfSheet(working), working.brief);
  const cells = {
    name: (key: string) => apart?.reference(key) ?? draft.name(key),
    address: draft.address.bind(draft),
    standIn: (key: string) => draft.name(standInKey(key)),
    inputsOk: NAMED.inputsOk,
    analysisOk: NAMED.analysisOk,
  };
  const formulas = new Formulas(working, cells, data, namespace);

  addTitle(draft, template, outcome, request.identification ?? {});
  addVerdict(draft, working, outcome, formulas, () => [inputs, steps, bottom]);
  addHeadline(draft, template, outcome, formulas);
  const chart = () =>
    apart && Object.hasOwn(DIAGRAMS, outcome.id) ? addCharts(draft, outcome.id, apart) : undefined;
  const printedCharts = isAnalysed(working, outcome.inputs) ? chart() : undefined;
  const picture = printedCharts && working.brief ? undefined : addSketch(draft, template);
  const inputs = draft.next;
  addInputs(
    draft,
    working,
    outcome,
    formulas,
    data,
    new Map(owned.map(([key, own]) => [key, ownReference(own)])),
  );
  const steps = draft.next;
  addSteps(draft, working, outcome, formulas);
  addNotes(draft, template, outcome);
  const printed = draft.next;
  const charts = printedCharts ?? chart();
  addUnprintedSteps(draft, working, outcome, formulas);
  if (apart) addOwnership(draft, apart, formulas);
  const bottom = draft.next - 1;
  addStandIns(draft, working, outcome, formulas);

  const rows = draft.rows();
  const sheet = {
    name,
    widths: [...PRINTED_WIDTHS, ...OUTER_WIDTHS],
    rows,
    names: draft.definedNames(),
    validations: draft.validations,
    highlights: draft.highlights,
    picture,
    charts,
    print: {
      rows: printed,
      columns: PRINTED_WIDTHS.length,
      repeatedRows: REPEATED_ROWS,
      breaks: pageBreaks(rows.slice(0, printed), draft.tied, REPEATED_ROWS, pageHeight(PRINTED_WIDTHS)),
      footer: footer(),
    },
  };
  const own = owned.map(([, values]) => values);
  if (!apart) return [sheet, ...own];

  const across = (key: string) => onSheet(name, draft.address(key, true) as string);
  const seenFromThere = {
    name: (key: string) => apart.places.address(key) ?? across(key),
    address: () => undefined,
    standIn: (key: string) => across(standInKey(key)),
    inputsOk: across(NAMED.inputsOk),
    range: (column: Expr) => apart.places.range(column),
  };
  return [sheet, apart.sheet(new Formulas(working, seenFromThere, data), across(NAMED.given)), ...own];
}
