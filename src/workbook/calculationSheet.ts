/** Lays a template out as a sheet. */
import { templateRule, workingOf } from "../checking/catalogue";
import { check, type Outcome } from "../checking/check";
import { passing } from "../compiler/brief";
import { isAnalysed } from "../compiler/method";
import type { Expr, TemplateRule } from "../compiler/program";
import type { Working } from "../compiler/working";
import { DIAGRAMS } from "../generated/diagrams";
import { Refusal } from "../rules/kit/refusal";
import { language, t } from "../rules/kit/text";
import { addCharts, addOwnership } from "./analysisBlock";
import { AnalysisSheet } from "./analysisSheet";
import type { Data } from "./dataSheet";
import { Draft, NAMED, namesOfSheet, PRINTED, prose, standInKey } from "./draft";
import { Formulas, type Cells } from "./formulas";
import { addVerdict } from "./headBlock";
import { addHeadline } from "./headlineBlock";
import type { Identification, Within } from "./identification";
import { addInputs, addStandIns } from "./inputBlock";
import type { Wires } from "./linkCells";
import { onSheet, type Sheet } from "./model";
import { freeSheetName } from "./names";
import { addOutlets, addSummaryLine } from "./outletBlock";
import { addOverlays } from "./overlays";
import { addOwnTexts } from "./ownMarks";
import { ownSheets } from "./ownSheet";
import { pageHeight, PRINTED_WIDTHS, ROW_HEIGHT, SKETCH_ROWS } from "./page";
import { pageBreaks } from "./rows";
import { addAuthorship, addTitle } from "./titleBlock";
import { addConditions, addSteps, addUnprintedSteps } from "./workingBlock";

export interface SheetRequest {
  readonly id: string;
  /** As typed. One that is left out takes its default. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  readonly identification?: Identification;
  /** A table of members in place of a calculation sheet. */
  readonly schedule?: boolean;
  /** The worksheet's, in place of the id. */
  readonly sheetName?: string;
  /** Where inputs come from. `inputs` has their values. */
  readonly wires?: Wires;
  readonly within?: Within;
  /** The results that other sheets take, which are then printed. */
  readonly passed?: readonly string[];
}

/** Refuses bad input, so that no sheet starts out wrong. */
export function goodOutcome({ id, inputs }: SheetRequest): Outcome {
  const outcome = check(id, inputs);
  if (outcome.problems.length > 0)
    throw new Refusal(outcome.problems.map(({ message }) => message).join("\n"));
  return outcome;
}

/** How a sheet's formulas call its own cells. */
export const cellsIn = (draft: Draft): Cells => ({
  name: (key) => draft.name(key),
  address: (key) => draft.address(key),
  standIn: (key) => draft.name(standInKey(key)),
  inputsOk: NAMED.inputsOk,
  analysisOk: NAMED.analysisOk,
});

/** The formulas of a sheet that is already in a workbook. They call its cells by the names that it has. */
export const formulasByName = (working: Working, data: Data, name: (key: string) => string): Formulas =>
  new Formulas(working, { ...cellsIn(new Draft(namesOfSheet(working))), name }, data);

function addSketch(draft: Draft, { sheet, summary }: TemplateRule): Sheet["picture"] {
  draft.chapter(t`Sketch`, t`Schematic: it does not follow the inputs.`);
  const picture = {
    id: sheet.id,
    language: language(),
    row: draft.next,
    description: `${t`Sketch`}: ${t(summary)}`,
  };
  draft.keep(SKETCH_ROWS);
  for (let row = 0; row < SKETCH_ROWS; row++) draft.add([], ROW_HEIGHT);
  return picture;
}

export function addNotes(draft: Draft, template: TemplateRule, outcome: Outcome): void {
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
  const plain = templateRule(request.id);
  const working = workingOf(plain);
  const template = passing(plain, working, request.passed ?? []);
  const outcome = goodOutcome(request);
  const name = freeSheetName(request.sheetName ?? outcome.id, taken);
  const names = [...taken, name];
  const beside = (ending: string) => {
    const free = freeSheetName(`${name} ${ending}`, names);
    names.push(free);
    return free;
  };
  const unlinked = working.inputs.filter(({ key }) => !request.wires?.has(key));
  const own = ownSheets(unlinked, outcome.inputs, beside);
  const { analysis } = working;
  const apart =
    analysis && new AnalysisSheet(beside("analysis"), name, { ...working, analysis }, outcome.inputs);

  const draft = new Draft(namesOfSheet(working), working.brief);
  const cells = { ...cellsIn(draft), name: (key: string) => apart?.reference(key) ?? draft.name(key) };
  const formulas = new Formulas(working, cells, data, namespace);

  const { identification = {}, within } = request;
  addTitle(draft, template, identification, within);
  const repeatedRows = draft.next;
  const findings = addVerdict(
    draft,
    working,
    outcome,
    formulas,
    data,
    () => [steps, bottom],
    () => addAuthorship(draft, template, outcome, identification, within),
  );
  addHeadline(draft, template, outcome, formulas);
  const chart = () =>
    apart && Object.hasOwn(DIAGRAMS, outcome.id) ? addCharts(draft, outcome.id, apart) : undefined;
  const printedCharts = isAnalysed(working, outcome.inputs) ? chart() : undefined;
  const picture = printedCharts && working.brief ? undefined : addSketch(draft, template);
  addInputs(draft, working, outcome, formulas, data, own.cells, request.wires, findings.rows);
  const steps = draft.next;
  draft.chapter(t`Working`, t`Clauses are of EN 1995-1-1 unless named. LPK 3 is Liimapuukäsikirja, osa 3.`);
  addSteps(draft, template, outcome, formulas);
  addNotes(draft, template, outcome);
  const printed = draft.next;
  const charts = printedCharts ?? chart();
  addUnprintedSteps(draft, template, outcome, formulas);
  if (apart) addOwnership(draft, apart, formulas);
  const bottom = draft.next - 1;
  const standIns = addStandIns(draft, working, outcome, formulas);
  addConditions(draft);
  const outlets = addOutlets(draft, plain, outcome, formulas, `${NAMED.problem}=""`);
  addOverlays(draft, working, [...standIns, ...outlets]);
  const breaks = pageBreaks(draft.heights(printed), draft.tied, repeatedRows, pageHeight(PRINTED_WIDTHS));
  addSummaryLine(draft, template, outcome, findings, breaks.length + 1);

  const sheet = { ...draft.sheet(name, { rows: printed, repeatedRows, breaks }), picture, charts };
  if (!apart) return [sheet, ...own.sheets];

  const across = (key: string) => onSheet(name, draft.address(key, true) as string);
  const seenFromThere = {
    name: (key: string) => apart.places.address(key) ?? across(key),
    address: () => undefined,
    standIn: (key: string) => across(standInKey(key)),
    inputsOk: across(NAMED.inputsOk),
    range: (column: Expr) => apart.places.range(column),
  };
  return [sheet, apart.sheet(new Formulas(working, seenFromThere, data), across(NAMED.given)), ...own.sheets];
}
