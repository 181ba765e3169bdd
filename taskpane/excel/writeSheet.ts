/** Queues a sheet in batches of Office.js: its contents, and apart from them its looks. */
import { plainText } from "../../src/compiler/symbols";
import { t } from "../../src/rules/kit/text";
import type { Value } from "../../src/rules/kit/value";
import {
  address, area, cellsOf, type Cell, type Row, type Sheet, type Validation,
} from "../../src/workbook/model";
import { isRefusedSomewhere } from "../../src/workbook/names";
import { MARGINS, pixels, SKETCH_SIZE } from "../../src/workbook/page";
import { pictureOf } from "../../src/workbook/picture";
import { FONT, STYLES, type Style, type StyleName } from "../../src/workbook/styles";
import { UNWATCHED } from "../work/progress";
import { BATCH_BYTES, queueAll, type Task } from "./batches";
import { writeChart } from "./writeCharts";

const POINTS_PER_PIXEL = 0.75;

const USUAL_SIZE = STYLES.text.size;

/** What each kind of request adds to a batch, in bytes. A name counts for more than it has, so that a batch holds 500 at most. */
const BYTES = {
  name: BATCH_BYTES / 500,
  row: 150,
  range: 1000,
  style: 5000,
  rule: 3000,
  chart: 50_000,
  page: 50_000,
};

export const extentOf = ({ rows, widths }: Sheet): string => area(0, 0, rows.length - 1, widths.length - 1);

export function grid<Item>({ rows, widths }: Sheet, of: (cell: Cell | undefined) => Item): Item[][] {
  return rows.map(({ cells }) => widths.map((_, column) => of(cells[column])));
}

/** Office.js has no subscripts within a cell. The apostrophe keeps "=1+1" and "6.1.7" as text. */
export function entryOf(cell: Cell | undefined): Value {
  if (cell?.formula) return `=${cell.formula}`;
  const value = cell?.runs ? plainText(cell.runs) : (cell?.value ?? "");
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/** A range that Office.js need not keep for a later batch. */
function rangeOf(target: Excel.Worksheet, cells: string): Excel.Range {
  return target.getRange(cells).untrack();
}

const onRange = (
  target: Excel.Worksheet,
  cells: string,
  bytes: number,
  write: (range: Excel.Range) => unknown,
): Task => ({
  bytes,
  queue: () => void write(rangeOf(target, cells)),
});

/** Writes a grid in blocks that fit a request. The first rows come last, so that a sheet has no verdict until it is whole. */
function inBlocks<Item>(
  target: Excel.Worksheet,
  items: Item[][],
  write: (range: Excel.Range, block: Item[][]) => unknown,
  [top, left] = [0, 0],
): Task[] {
  const [height, width] = [items.length, items[0].length];
  // Office.js sends a large block row by row.
  const bytes = new TextEncoder().encode(JSON.stringify(items)).length + (height + 1) * BYTES.row;
  if (bytes <= BATCH_BYTES / 2)
    return [
      onRange(target, area(top, left, top + height - 1, left + width - 1), bytes, (range) =>
        write(range, items),
      ),
    ];
  const half = Math.ceil((height > 1 ? height : width) / 2);
  return height > 1
    ? [
        ...inBlocks(target, items.slice(half), write, [top + half, left]),
        ...inBlocks(target, items.slice(0, half), write, [top, left]),
      ]
    : [
        ...inBlocks(target, [items[0].slice(half)], write, [top, left + half]),
        ...inBlocks(target, [items[0].slice(0, half)], write, [top, left]),
      ];
}

const targetsOf = ({ workbook }: Excel.RequestContext, sheets: readonly Sheet[]) =>
  sheets.map((sheet) => [workbook.worksheets.getItem(sheet.name), sheet] as const);

/** All that the sheets need to calculate. They must have been added. The last request is the caller's to send. */
export const writeContents = (
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  progress = UNWATCHED,
): Promise<void> =>
  queueAll(
    context,
    targetsOf(context, sheets).flatMap(([target, sheet]) => [
      ...[...sheet.names]
        .filter(([name]) => !isRefusedSomewhere(name))
        .map(([name, at]) => onRange(target, at, BYTES.name, (range) => target.names.add(name, range))),
      ...inBlocks(target, grid(sheet, entryOf), (range, block) => (range.formulas = block)),
    ]),
    progress,
  );

/** Gives the names that this Excel may refuse, each in a request of its own. No formula reads them. Resolves to those that it did. */
export async function offerNames(context: Excel.RequestContext, sheets: readonly Sheet[]): Promise<string[]> {
  const refused: string[] = [];
  for (const name of new Set(sheets.flatMap(({ names }) => [...names.keys()].filter(isRefusedSomewhere)))) {
    for (const [target, { names }] of targetsOf(
      context,
      sheets.filter((sheet) => sheet.names.has(name)),
    ))
      target.names.add(name, rangeOf(target, names.get(name) as string));
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- a refusal ends its request
    await context.sync().catch(() => refused.push(name));
  }
  return refused;
}

/** Excel stops at its first error, so what a reader needs most comes first. The last request is the caller's to send. */
export async function writeLooks(
  context: Excel.RequestContext,
  sheets: readonly Sheet[],
  progress = UNWATCHED,
): Promise<void> {
  const pictures = await Promise.all(sheets.map(pictureOf));
  const targets = targetsOf(context, sheets);
  await queueAll(
    context,
    [styleTasks, ruleTasks, extraTasks].flatMap((tasksOf) =>
      targets.flatMap(([target, sheet], i) => tasksOf(target, sheet, pictures[i])),
    ),
    progress,
  );
}

function ruleTasks(target: Excel.Worksheet, { validations, highlights }: Sheet): Task[] {
  return [
    ...validations.map((validation) =>
      onRange(target, validation.address, BYTES.rule, ({ dataValidation }) => {
        dataValidation.rule = ruleOf(validation);
        dataValidation.errorAlert = {
          showAlert: true,
          style: validation.lenient ? "Warning" : "Stop",
          title: t`Check input`,
          message: validation.message,
        };
      }),
    ),
    // Excel puts each new rule first.
    ...[...highlights].reverse().map(({ range, formula, ink, fill, format }) =>
      onRange(target, range, BYTES.rule + 2 * formula.length, ({ conditionalFormats }) => {
        const { custom } = conditionalFormats.add("Custom");
        custom.rule.formula = `=${formula}`;
        if (ink) custom.format.font.color = `#${ink}`;
        if (fill) custom.format.fill.color = `#${fill}`;
        if (format) custom.format.numberFormat = format;
      }),
    ),
  ];
}

function extraTasks(target: Excel.Worksheet, sheet: Sheet, picture = ""): Task[] {
  const queue = () => {
    if (sheet.picture && picture) {
      const shape = target.shapes.addImage(picture);
      shape.left = 0;
      shape.top = sheet.rows.slice(0, sheet.picture.row).reduce((sum, { height }) => sum + height, 0);
      shape.width = SKETCH_SIZE.width * POINTS_PER_PIXEL;
      shape.height = SKETCH_SIZE.height * POINTS_PER_PIXEL;
      shape.altTextDescription = sheet.picture.description;
    }
    if (sheet.frozen?.columns)
      target.freezePanes.freezeAt(area(0, 0, sheet.frozen.rows - 1, sheet.frozen.columns - 1));
    else if (sheet.frozen) target.freezePanes.freezeRows(sheet.frozen.rows);
    writePrintSetup(target, sheet);
  };
  return [
    { bytes: BYTES.page + picture.length, queue },
    ...(sheet.charts ?? []).map((chart) => ({ bytes: BYTES.chart, queue: () => writeChart(target, chart) })),
  ];
}

/** Neighbours of one kind, as runs from a first index to a last. */
function runsOf<Kind>(kinds: readonly (Kind | undefined)[]): { kind: Kind; first: number; last: number }[] {
  const runs: { kind: Kind; first: number; last: number }[] = [];
  kinds.forEach((kind, i) => {
    if (kind === undefined) return;
    if (i > 0 && kinds[i - 1] === kind) runs[runs.length - 1].last = i;
    else runs.push({ kind, first: i, last: i });
  });
  return runs;
}

/** The cells of each style as few rectangles. A list of areas would follow the user's list separator, so none is sent. */
function rectangles(
  styles: readonly (readonly (StyleName | undefined)[])[],
): { style: StyleName; cells: string; oneRow: boolean }[] {
  const open = styles.map((row) => [...row]);
  const found: ReturnType<typeof rectangles> = [];
  open.forEach((row, top) =>
    row.forEach((style, left) => {
      if (!style) return;
      let [bottom, right] = [top, left];
      while (row[right + 1] === style) right++;
      while (open[bottom + 1]?.slice(left, right + 1).every((other) => other === style)) bottom++;
      for (let y = top; y <= bottom; y++) open[y].fill(undefined, left, right + 1);
      found.push({ style, cells: area(top, left, bottom, right), oneRow: top === bottom });
    }),
  );
  return found;
}

function styleTasks(target: Excel.Worksheet, sheet: Sheet): Task[] {
  const styles = grid<StyleName | undefined>(sheet, (cell) => cell?.style);
  for (const { row, column, cell } of cellsOf(sheet))
    if (cell.span) styles[row].fill(cell.style, column, column + cell.span);
  return [
    ...runsOf(sheet.widths).map(({ kind: width, first, last }) =>
      onRange(target, area(0, first, 0, last), BYTES.range, ({ format }) => {
        format.columnWidth = pixels(width) * POINTS_PER_PIXEL;
      }),
    ),
    onRange(target, extentOf(sheet), BYTES.style, ({ format }) => {
      format.font.name = FONT.name;
      format.font.size = USUAL_SIZE;
      format.horizontalAlignment = "Left";
      format.verticalAlignment = "Center";
      target.showGridlines = false;
    }),
    ...sheet.widths.flatMap((_, column) =>
      runsOf(sheet.rows.map(({ cells }) => cells[column]?.span)).map(({ kind: span, first, last }) =>
        onRange(target, area(first, column, last, column + span - 1), BYTES.range, (range) =>
          range.merge(true),
        ),
      ),
    ),
    ...rectangles(styles).map(({ style, cells, oneRow }) =>
      onRange(target, cells, BYTES.style, ({ format }) => applyStyle(format, STYLES[style], oneRow)),
    ),
    ...heightTasks(target, sheet.rows),
    ...inBlocks(
      target,
      grid(sheet, (cell) => cell?.format ?? "General"),
      (range, block) => (range.numberFormat = block),
    ),
  ];
}

const heightTasks = (target: Excel.Worksheet, rows: readonly Pick<Row, "height">[], top?: number): Task[] =>
  runsOf(rows.map((row) => row.height)).map(({ kind: height, first, last }) =>
    onRange(target, area((top ?? 0) + first, 0, (top ?? 0) + last, 0), BYTES.range, (range) => {
      if (top !== undefined) range.rowHidden = height === 0;
      if (top === undefined || height > 0) range.format.rowHeight = height;
    }),
  );

/** For rows that were there before, from `top` on. They may have been hidden. */
export function writeHeights(
  target: Excel.Worksheet,
  rows: readonly Pick<Row, "height">[],
  top: number,
): void {
  for (const { queue } of heightTasks(target, rows, top)) queue();
}

function applyStyle(
  format: Excel.RangeFormat,
  { size, bold, ink, fill, align, indent, wrap, shrink, rule }: Style,
  oneRow: boolean,
): void {
  if (size !== USUAL_SIZE) format.font.size = size;
  if (align) format.horizontalAlignment = align === "center" ? "Center" : "Right";
  if (bold) format.font.bold = true;
  if (ink) format.font.color = `#${ink}`;
  if (fill) format.fill.color = `#${fill}`;
  if (indent) format.indentLevel = indent;
  if (wrap) format.wrapText = true;
  if (shrink) format.shrinkToFit = true;
  if (!rule) return;
  for (const edge of (["EdgeBottom", "InsideHorizontal"] as const).slice(0, oneRow ? 1 : 2)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = `#${rule}`;
  }
}

function ruleOf(validation: Validation): Excel.DataValidationRule {
  if (validation.kind === "words")
    return { list: { inCellDropDown: true, source: validation.words.join(",") } };
  if (validation.kind === "range") return { list: { inCellDropDown: true, source: `=${validation.range}` } };
  const between = { operator: "Between", formula1: validation.min, formula2: validation.max } as const;
  return validation.kind === "whole" ? { wholeNumber: between } : { decimal: between };
}

function writePrintSetup(target: Excel.Worksheet, { rows, print, frozen }: Sheet): void {
  const { pageLayout } = target;
  pageLayout.paperSize = "A4";
  pageLayout.orientation = print.landscape ? "Landscape" : "Portrait";
  // With any number of pages down but 0, Excel would ignore the breaks that the contents count on.
  pageLayout.zoom = { horizontalFitToPages: print.across ?? 1, verticalFitToPages: 0 };
  pageLayout.setPrintMargins("Inches", MARGINS);
  pageLayout.setPrintArea(area(0, 0, (print.rows ?? rows.length) - 1, print.columns - 1));
  pageLayout.setPrintTitleRows(`$1:$${print.repeatedRows}`);
  if (frozen?.columns) pageLayout.setPrintTitleColumns("$A:$A");
  const footer = pageLayout.headersFooters.defaultForAllPages;
  [footer.leftFooter, footer.centerFooter, footer.rightFooter] = print.footer;
  for (const row of print.breaks) target.horizontalPageBreaks.add(address(row, 0));
}
