/** Lays a template out as a sheet. */
import { templateRule, workingOf } from "../checking/catalogue";
import { check, type Outcome } from "../checking/check";
import { PICTURES } from "../generated/pictures";
import { Refusal } from "../rules/kit/refusal";
import { language, t } from "../rules/kit/text";
import type { Data } from "./dataSheet";
import { Draft, NAMED, namesOfSheet, PRINTED, prose, standInKey } from "./draft";
import { Formulas } from "./formulas";
import { addTitle, addVerdict } from "./headBlock";
import type { Identification } from "./identification";
import { addInputs, addStandIns } from "./inputBlock";
import type { Sheet } from "./model";
import { footer } from "./imprint";
import { pageHeight, PRINTED_WIDTHS, ROW_HEIGHT, SKETCH_ROWS } from "./page";
import { pageBreaks } from "./rows";
import { addSteps } from "./workingBlock";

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

/** @param namespace gives the add-in form, which calls that namespace's functions; without it the sheet is portable */
export function calculationSheet(request: SheetRequest, name: string, data: Data, namespace?: string): Sheet {
  const template = templateRule(request.id);
  const working = workingOf(template);
  const outcome = goodOutcome(request);

  const draft = new Draft(namesOfSheet(working));
  const cells = {
    name: draft.name.bind(draft),
    address: draft.address.bind(draft),
    standIn: (key: string) => draft.name(standInKey(key)),
    inputsOk: NAMED.inputsOk,
  };
  const formulas = new Formulas(working, cells, data, namespace);

  addTitle(draft, template, outcome, request.identification ?? {});
  addVerdict(draft, working, outcome, formulas, () => [top, bottom]);
  draft.chapter(t`Sketch`, t`Schematic: it does not follow the inputs.`);
  const picture = {
    load: PICTURES[language()][outcome.id],
    row: draft.next,
    description: `${t`Sketch`}: ${t(template.summary)}`,
  };
  draft.keep(SKETCH_ROWS);
  for (let row = 0; row < SKETCH_ROWS; row++) draft.add([], ROW_HEIGHT);
  const top = draft.next;
  addInputs(draft, working, outcome, formulas, data);
  addSteps(draft, working, outcome, formulas);
  const bottom = draft.next - 1;
  const { assumes, omits } = template.sheet;
  for (const [title, notes] of [
    [t`Assumptions`, assumes],
    [t`Not checked on this sheet`, omits],
  ] as const) {
    draft.chapter(title);
    for (const note of notes) draft.add([prose("text", t(note), PRINTED)]);
  }

  const printed = draft.next;
  addStandIns(draft, working, outcome, formulas);

  const rows = draft.rows();
  return {
    name,
    widths: [...PRINTED_WIDTHS, ...OUTER_WIDTHS],
    rows,
    names: draft.definedNames(),
    validations: draft.validations,
    highlights: draft.highlights,
    picture,
    print: {
      rows: printed,
      columns: PRINTED_WIDTHS.length,
      repeatedRows: REPEATED_ROWS,
      breaks: pageBreaks(rows.slice(0, printed), draft.tied, REPEATED_ROWS, pageHeight(PRINTED_WIDTHS)),
      footer: footer(),
    },
  };
}
