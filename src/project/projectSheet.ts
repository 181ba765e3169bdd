/** The sheet named "project": the cover with the project's data, the contents with every verdict, and the design basis. */
import { workingOf } from "../checking/catalogue";
import { outcomeOf, type Outcome } from "../checking/check";
import { PROJECT_RULE } from "../checking/offers";
import { excelLiteral } from "../compiler/excel";
import { PROJECT } from "../compiler/program";
import { decimal, t } from "../rules/kit/text";
import { addNotes, cellsIn } from "../workbook/calculationSheet";
import { dataSheet, type Data } from "../workbook/dataSheet";
import { CLAUSE, Draft, NAMED, namesOfSheet, PRINTED, prose, STATE, type DraftCell } from "../workbook/draft";
import { Formulas } from "../workbook/formulas";
import { addVerdictRow, problemFormula } from "../workbook/headBlock";
import { identificationLabels, today, type Identification } from "../workbook/identification";
import { addInputs } from "../workbook/inputBlock";
import { address, area, type Sheet } from "../workbook/model";
import { freeSheetName } from "../workbook/names";
import { addOutlets } from "../workbook/outletBlock";
import { addOverlays } from "../workbook/overlays";
import { ownSheets } from "../workbook/ownSheet";
import { pageHeight, PRINTED_WIDTHS } from "../workbook/page";
import { pageBreaks } from "../workbook/rows";
import { DOUBTFUL, verdictColours } from "../workbook/styles";
import { addBasisRow, addHeading, addTextRow } from "../workbook/titleBlock";
import { addConditions, addSteps } from "../workbook/workingBlock";
import {
  contentsRows, differsText, entriesOf, extentIn, GOVERNING, LINK, PAGE, remarkOn, SECTION, UTILISATION,
  VERDICT, type Entry,
} from "./contents";
import { CAPACITY, type Cover } from "./model";
import { worstOf } from "./solve";
import { SheetView } from "./views";

/** The title and the project. */
const REPEATED_ROWS = 2;

/** In points. */
const [SIGNATURE_HEIGHT, PARAGRAPH_HEIGHT] = [40, 44];

function addCover(draft: Draft, cover: Cover, keys: readonly ("revision" | keyof Identification)[]): void {
  const labels = { ...identificationLabels(), revision: t`Revision` };
  for (const key of keys)
    addTextRow(draft, key, labels[key], cover[key] || (key === "date" ? today() : undefined));
}

function addScope(draft: Draft, cover: Cover): void {
  draft.chapter(t`Scope`);
  for (const [label, value] of [
    [t`The structure`, cover.description],
    [t`Not in these calculations`, cover.omits],
  ])
    draft.add(
      [
        { style: "text", value: label },
        { style: "textInput", value, format: "@", span: PRINTED - 1 },
      ],
      PARAGRAPH_HEIGHT,
    );
}

function addSignatures(draft: Draft): void {
  const { author, checker } = identificationLabels();
  draft.chapter(t`Signatures`);
  for (const label of [author, checker])
    draft.add([prose("text", label), { style: "text", span: PRINTED - 1 }], SIGNATURE_HEIGHT);
}

/** @param extent where the inputs and the list start, where the list ends, and where the steps start and end */
function addOverall(draft: Draft, entries: readonly Entry[], data: Data, extent: () => number[]): void {
  const column = (index: number) => area(extent()[1], index, extent()[2], index, true);
  const count = (word: string) => `COUNTIF(${column(VERDICT)},"${word}")`;
  const at = (row: string) => `INDEX(${column(STATE)},${row})&": "&INDEX(${column(GOVERNING)},${row})`;
  const [empty, damaged] = [
    t`No calculation is listed. Insert one with the pane, or refresh the list there.`,
    t`A verdict in the contents has been changed or removed. Refresh the list in the pane, or correct the number beside its head.`,
  ];
  const [failing, highest, loads] = [
    t`Calculations that fail`,
    t`Highest utilisation`,
    t`No structure is checked.`,
  ];
  const problem = () => {
    const [inputs, , , steps, bottom] = extent();
    const rows = `MAX(COUNTA(${column(UTILISATION)}),VALUE(${NAMED.listed}))`;
    const own = problemFormula(inputs, steps, bottom, data);
    return `IF(${rows}=0,${excelLiteral(empty)},IF(AND(${own}="",${count("OK")}+${count("FAIL")}<>${rows}),${excelLiteral(damaged)},${own}))`;
  };
  const reason = () =>
    `IF(${NAMED.problem}<>"",${NAMED.problem},IF(${count("FAIL")}>0,${excelLiteral(`${failing}: `)}&${count("FAIL")}&". "&${at(`MATCH("FAIL",${column(VERDICT)},0)`)},IF(COUNT(${column(UTILISATION)})=0,${excelLiteral(loads)},${excelLiteral(`${highest}: `)}&ROUND(MAX(${column(UTILISATION)}),2)&". "&${at(`MATCH(MAX(${column(UTILISATION)}),${column(UTILISATION)},0)`)})))`;

  const verdict = worstOf(entries.map((entry) => `${entry.verdict.value}`));
  const failed = entries.filter((entry) => entry.verdict.value === "FAIL");
  const [top] = entries
    .filter(({ utilisation }) => typeof utilisation.value === "number")
    .sort((a, b) => Number(b.utilisation.value) - Number(a.utilisation.value));
  const named = ({ name, governing }: Entry) => `${name}: ${governing.value}`;
  const said =
    verdict === "CHECK INPUT"
      ? (entries.map(remarkOn).find(Boolean) ?? empty)
      : failed.length > 0
        ? `${failing}: ${failed.length}. ${named(failed[0])}`
        : top
          ? `${highest}: ${decimal(Number(Number(top.utilisation.value).toFixed(2)))}. ${named(top)}`
          : loads;
  addVerdictRow(
    draft,
    {
      formula: () => `IF(${NAMED.problem}<>"","CHECK INPUT",IF(${count("FAIL")}>0,"FAIL","OK"))`,
      value: verdict,
    },
    { formula: reason, value: said },
    problem,
  );
}

/** Returns its first and its last row. */
function addContents(draft: Draft, entries: readonly Entry[]): [number, number] {
  draft.chapter(t`Contents`, t`Print the entire workbook. The tables that the sheets read come last.`);
  const head = (value: string, style: DraftCell["style"] = "column", span?: number): DraftCell => ({
    style,
    value,
    span,
  });
  draft.addCells(
    [
      ...Object.assign([], {
        [LINK]: head(t`Calculation`, "heading"),
        [PAGE]: head(t`Page`, "numberColumn"),
        [SECTION]: head(t`Section`, "column", GOVERNING - SECTION),
        [GOVERNING]: head(t`Governing check`, "column", UTILISATION - GOVERNING),
        [UTILISATION]: head(t`Util.`, "numberColumn"),
        [VERDICT]: head(t`Verdict`, "tableHead"),
        [STATE]: { ...head(`${entries.length}`, "note"), format: `"${t`Calculations listed`}: "@` },
      }),
    ],
    17,
  );
  const first = draft.next;
  contentsRows(entries, first, CAPACITY).forEach(({ cells, height }, i) => {
    if (i % 2 === 0) draft.keep(2);
    draft.addCells([...cells], height);
  });
  const last = draft.next - 1;
  draft.define(NAMED.above, first - 1, LINK);
  draft.define(NAMED.listed, first - 1, STATE);
  draft.define(NAMED.below, last + 1, LINK);
  draft.highlights.push(...verdictColours(area(first, VERDICT, last, VERDICT), address(first, VERDICT)), {
    range: area(first, LINK, last, CLAUSE),
    formula: `ISNUMBER(FIND(${excelLiteral(differsText())},$${address(first, LINK)}))`,
    ...DOUBTFUL,
  });
  return [first, last];
}

/**
 * The project sheet, and after it that of an own basis.
 * @param outcome of its own inputs, which must be good
 * @param taken the names of the workbook's other sheets
 */
export function projectSheet(
  cover: Cover,
  outcome: Outcome,
  entries: readonly Entry[],
  taken: readonly string[],
  data: Data,
): Sheet[] {
  const working = workingOf(PROJECT_RULE);
  const draft = new Draft(namesOfSheet(working));
  const formulas = new Formulas(working, cellsIn(draft), data);
  const own = ownSheets(working.inputs, outcome.inputs, (key) => freeSheetName(`${PROJECT} ${key}`, taken));

  addHeading(draft, t(PROJECT_RULE.summary));
  addCover(draft, cover, ["project"]);
  addOverall(draft, entries, data, () => [inputs, first, last, steps, bottom]);
  addCover(draft, cover, ["revision", "date", "author", "checker"]);
  const inputs = draft.next;
  addInputs(draft, working, outcome, formulas, data, own.cells);
  addScope(draft, cover);
  addSignatures(draft);
  const contents = draft.next;
  const [first, last] = addContents(draft, entries);
  const steps = draft.next;
  draft.chapter(t`Design basis`, t`A calculation takes these unless it shows other values.`);
  addBasisRow(draft, working, outcome);
  draft.add([
    prose("text", t`Standards`),
    prose(
      "text",
      `${t`EN 1990, EN 1991 and EN 1995. Each step cites its clause, and each sheet its method.`} ${t`Clauses are of EN 1995-1-1 unless named. LPK 3 is Liimapuukäsikirja, osa 3.`}`,
      PRINTED - 1,
    ),
  ]);
  addSteps(draft, PROJECT_RULE, outcome, formulas);
  const bottom = draft.next - 1;
  addNotes(draft, PROJECT_RULE, outcome);
  const printed = draft.next;
  addConditions(draft);
  // By its own inputs alone: the verdict reads the sheets that read these.
  addOutlets(draft, PROJECT_RULE, outcome, formulas, NAMED.inputsOk);

  addOverlays(draft, working);
  const breaks = pageBreaks(draft.heights(printed), draft.tied, REPEATED_ROWS, pageHeight(PRINTED_WIDTHS), [
    contents,
    steps,
  ]);
  const sheet = draft.sheet(PROJECT, { rows: printed, repeatedRows: REPEATED_ROWS, breaks });
  return [sheet, ...own.sheets];
}

/** The list of a workbook's sheets, and the rows within it that start a page, counted from its first. */
export function pagedContents(views: readonly SheetView[]): { entries: Entry[]; breaks: number[] } {
  // The numbers of the pages depend on how many the list itself takes.
  const [sheet] = projectSheet({}, outcomeOf(PROJECT_RULE, {}), entriesOf(views, 1), [], dataSheet());
  const [first, last] = extentIn(SheetView.of(sheet));
  const { breaks } = sheet.print;
  return {
    entries: entriesOf(views, breaks.length + 2),
    breaks: breaks.filter((row) => row > first && row <= last).map((row) => row - first),
  };
}
