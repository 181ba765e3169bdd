/** The first rows of a calculation sheet: what it is, whose it is, and on which basis. */
import { workingOf } from "../checking/catalogue";
import type { Outcome } from "../checking/check";
import { excelLiteral } from "../compiler/excel";
import { stemFormula } from "../compiler/ownFormulas";
import { ownInputs } from "../compiler/ownValues";
import type { TemplateRule } from "../compiler/program";
import type { Working } from "../compiler/working";
import { BASIS } from "../rules/bases";
import { stem } from "../rules/kit/own";
import { t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import { NAMED, PRINTED, prose, REMARK, SYMBOL, type Draft, type DraftCell } from "./draft";
import { identificationLabels, today, type Identification, type Within } from "./identification";
import { FORMAT, PRODUCT, REVISION } from "./imprint";
import { address } from "./model";
import { addMarkedRow } from "./ownMarks";
import { DOUBTFUL } from "./styles";

/** A line of text that the user may change, or that another sheet gives. */
export function addTextRow(draft: Draft, name: string, label: string, value?: string, from?: string): void {
  const content = from ? { formula: `${from}&""`, value: value ?? "" } : { value, format: "@" };
  const row = draft.add([prose("text", label), { style: "textInput", ...content, span: PRINTED - 1 }]);
  draft.define(name, row, SYMBOL);
}

/** @param id of the template. A project's own sheet has none. */
export function addHeading(draft: Draft, title: string, id?: string): void {
  draft.add(
    [
      { style: "title", value: title, span: 4 },
      undefined,
      undefined,
      undefined,
      { style: "version", value: PRODUCT, span: 2 },
      undefined,
      id === undefined ? undefined : { style: "note", value: id },
      { style: "note", value: FORMAT },
    ],
    28,
  );
  if (id !== undefined) draft.define(NAMED.template, 0, REMARK);
  draft.define(NAMED.format, 0, REMARK + 1);
}

export function addBasisRow(draft: Draft, working: Working, outcome: Outcome): void {
  const meanings = BASIS.entries.map(([word, meaning]) => [word, `${word}: ${t(meaning)}`]);
  const formula = meanings.reduceRight(
    (otherwise, [word, text]) =>
      `IF(${stemFormula(draft.name("basis"))}=${excelLiteral(word)},${excelLiteral(text)},${otherwise})`,
    excelLiteral(NONE),
  );
  const value = meanings.find(([word]) => word === stem(`${outcome.inputs.basis}`))?.[1] ?? "";
  const range = address(addMarkedRow(draft, working, outcome, t`Design basis`, { formula, value }), SYMBOL);
  draft.highlights.push({ range, formula: `ISNUMBER(FIND("FI-2007",${range}))`, ...DOUBTFUL });
}

function addIdentity(draft: Draft, key: keyof Identification, given: Identification, within?: Within): void {
  const from = within?.cells[key];
  const value = given[key] || (key === "date" && !from ? today() : undefined);
  addTextRow(draft, NAMED[key], identificationLabels()[key], value, from);
}

/** The rows that head every page: the title, the project, and in a project the part. */
export function addTitle(
  draft: Draft,
  { summary, sheet }: TemplateRule,
  given: Identification,
  within?: Within,
): void {
  addHeading(draft, t(summary), sheet.id);
  addIdentity(draft, "project", given, within);
  if (within) addTextRow(draft, NAMED.part, t`Part`, within.part);
}

export function addAuthorship(
  draft: Draft,
  template: TemplateRule,
  outcome: Outcome,
  given: Identification,
  within?: Within,
): void {
  const [{ sheet }, { inputs }, working] = [template, outcome, workingOf(template)];
  for (const key of ["author", "checker", "date"] as const) addIdentity(draft, key, given, within);
  if (within) addTextRow(draft, NAMED.issue, t`Revision`, within.revision, within.cells.revision);
  if ("basis" in inputs) addBasisRow(draft, working, outcome);
  const [method, source] = [t`Method after`, t(sheet.source)];
  const revision: DraftCell[] = [
    { style: "note", value: t`Revision of the rules` },
    { style: "note", value: REVISION },
  ];
  const row =
    "basis" in inputs || ownInputs(working.inputs).length === 0
      ? draft.add([
          prose("text", method),
          prose("text", source, PRINTED - 1),
          ...Array<undefined>(PRINTED - 2),
          ...revision,
        ])
      : addMarkedRow(
          draft,
          working,
          outcome,
          method,
          { formula: excelLiteral(source), value: source },
          revision,
        );
  draft.define(NAMED.revision, row, REMARK + 1);
}
