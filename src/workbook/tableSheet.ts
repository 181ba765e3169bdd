/** A template as a table: one row a case, with its inputs, its checks and then, outside the printed area, its working. */
import { workingOf } from "../checking/catalogue";
import { isOwnFormula } from "../compiler/ownFormulas";
import { ownInputs } from "../compiler/ownValues";
import { tableText } from "../rules/kit/text";
import { LONGEST_CELL_TEXT } from "../rules/kit/value";
import type { Data } from "./dataSheet";
import { NAMED } from "./draft";
import { plain } from "./formulas";
import { address, area, type Highlight, type Row, type Sheet } from "./model";
import { footer, FORMAT, REVISION } from "./imprint";
import { titleCell, wordsByKey, wordsOver } from "./overlays";
import { ROW_HEIGHT } from "./page";
import { DOUBTFUL, verdictColours } from "./styles";
import { TABLE_HEAD, TableColumns, type TableRequest } from "./tableRows";
import { validation } from "./inputBlock";

/** The name of the cell that holds a schedule's template. */
export const SCHEDULE_NAME = "schedule";

const WIDTHS = { text: 16, word: 12, number: 10, verdict: 13, reason: 34, problem: 70 };

/** The characters across a page that can still be read. */
const PAGE_WIDTH = 220;
const NOTE_WIDTH = 140;

/** Excel's limit, in points. */
const TALLEST_ROW = 409;

export const verdictHighlights = (top: number, bottom: number, column: number): Highlight[] =>
  verdictColours(area(top, column, bottom, column), address(top, column));

/** @param written how many of the request's rows to write, where the rest are filled in later */
export function tableSheet(
  request: TableRequest,
  name: string,
  data: Data,
  namespace?: string,
  written = request.rows.length,
): Sheet {
  const columns = new TableColumns(request);
  const { at, inputs } = columns;
  const [headings, words] = [columns.headings(), wordsByKey(workingOf(request.template))];
  const last = TABLE_HEAD + request.rows.length - 1;
  const body = request.rows.slice(0, written).map((row, i): Row => {
    const values = columns.values(row);
    return {
      height: ROW_HEIGHT * 1.8,
      cells: columns
        .cells(TABLE_HEAD + i, row, data, namespace)
        .map((cell, column) => ({ ...cell, value: values[column] })),
    };
  });
  const widthOf = (i: number) => {
    if (i === at.verdict || i === at.verdict - 1) return i === at.verdict ? WIDTHS.verdict : WIDTHS.reason;
    if (request.held && i === at.inputs - 1) return WIDTHS.problem;
    return i < at.inputs
      ? WIDTHS.text
      : inputs[i - at.inputs]?.domain.kind === "word"
        ? WIDTHS.word
        : WIDTHS.number;
  };
  const widths = headings.map((_, i) => widthOf(i));
  const printedWidth = widths.slice(0, at.steps).reduce((sum, width) => sum + width);
  // The note ends within the first screen, and so on the first page.
  const widthTo = (columns: number) => widths.slice(0, columns).reduce((sum, width) => sum + width, 0);
  let noteSpan = at.steps;
  while (noteSpan > 2 && widthTo(noteSpan) > NOTE_WIDTH) noteSpan--;
  const noteHeight = Math.min(
    TALLEST_ROW,
    ROW_HEIGHT * Math.max(2, Math.ceil(request.note.length / widthTo(noteSpan))),
  );
  return {
    name,
    widths,
    rows: [
      {
        height: 28,
        cells: [
          { style: "title", value: request.title, span: at.steps },
          ...Array<undefined>(at.steps - 1),
          { style: "note", value: request.template.sheet.id },
          { style: "note", value: FORMAT },
          { style: "note", value: REVISION },
        ],
      },
      {
        height: noteHeight,
        cells: [{ style: "small", value: request.note.slice(0, LONGEST_CELL_TEXT), span: noteSpan }],
      },
      { height: 76, cells: headings.map(([value]) => ({ style: "tableHead", value: value || undefined })) },
      { height: 38, cells: headings.map(([, title]) => titleCell("tableHead", title)) },
      ...body,
    ],
    // Only a table that holds every input is a schedule.
    names: new Map([
      ...(request.shared.size === 0 ? [[SCHEDULE_NAME, address(0, at.steps, true)] as const] : []),
      [NAMED.format, address(0, at.steps + 1, true)],
      [NAMED.revision, address(0, at.steps + 2, true)],
    ]),
    validations: inputs.map((input, i) =>
      validation(plain(input), area(TABLE_HEAD, at.inputs + i, last, at.inputs + i), data),
    ),
    highlights: [
      ...verdictHighlights(TABLE_HEAD, last, at.verdict),
      ...ownInputs(inputs).map(({ key }) => {
        const column = at.inputs + inputs.findIndex((input) => input.key === key);
        return {
          range: area(TABLE_HEAD, column, last, column),
          formula: isOwnFormula(address(TABLE_HEAD, column)),
          ...DOUBTFUL,
        };
      }),
      ...[...request.inputColumns, ...request.shown].flatMap((key, i) =>
        wordsOver(area(TABLE_HEAD, at.inputs + i, last, at.inputs + i), words.get(key) ?? [], tableText),
      ),
    ],
    frozen: { rows: TABLE_HEAD, columns: Math.min(at.inputs, 1) },
    print: {
      rows: last + 1,
      columns: at.steps,
      repeatedRows: TABLE_HEAD,
      landscape: true,
      across: Math.ceil(printedWidth / PAGE_WIDTH),
      breaks: [],
      footer: footer(),
    },
  };
}
