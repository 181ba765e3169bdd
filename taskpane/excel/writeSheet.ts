/** Queues a sheet in batches of Office.js: its contents, and apart from them its looks. */
import { plainText } from "../../src/compiler/symbols";
import { t } from "../../src/rules/kit/text";
import type { Value } from "../../src/rules/kit/value";
import {
  address,
  area,
  cellsOf,
  type Cell,
  type Row,
  type Sheet,
  type Validation,
} from "../../src/workbook/model";
import { MARGINS, pixels, SKETCH_SIZE } from "../../src/workbook/page";
import { FONT, STYLES, type Style, type StyleName } from "../../src/workbook/styles";
import { writeChart } from "./writeCharts";

const POINTS_PER_PIXEL = 0.75;

const USUAL_SIZE = STYLES.text.size;

/** "As many as it takes". How to leave the number open is not documented. */
const PAGES_DOWN = 99;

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

/** All that the sheets need to calculate. They may read each other, so every one is added before any is written. */
export function writeContents(
  sheets: readonly Sheet[],
  add: (name: string) => Excel.Worksheet,
): Excel.Worksheet[] {
  return sheets
    .map(({ name }) => add(name))
    .map((target, i) => {
      for (const [name, at] of sheets[i].names) target.names.add(name, target.getRange(at));
      target.getRange(extentOf(sheets[i])).formulas = grid(sheets[i], entryOf);
      return target;
    });
}

/** Excel stops a batch at its first error, so what a reader needs most comes first. */
export async function writeLooks(targets: readonly (readonly [Excel.Worksheet, Sheet])[]): Promise<void> {
  const pictures = await Promise.all(targets.map(([, { picture }]) => picture?.load()));
  for (const write of [writeStyles, writeRules, writeExtras])
    targets.forEach(([target, sheet], i) => write(target, sheet, pictures[i]));
}

function writeRules(target: Excel.Worksheet, sheet: Sheet): void {
  for (const validation of sheet.validations) {
    const { dataValidation } = target.getRange(validation.address);
    dataValidation.rule = ruleOf(validation);
    dataValidation.errorAlert = {
      showAlert: true,
      style: validation.lenient ? "Warning" : "Stop",
      title: t`Check input`,
      message: validation.message,
    };
  }
  for (const { range, formula, ink, fill, format } of sheet.highlights) {
    const { custom } = target.getRange(range).conditionalFormats.add("Custom");
    custom.rule.formula = `=${formula}`;
    custom.format.font.color = `#${ink}`;
    if (fill) custom.format.fill.color = `#${fill}`;
    if (format) custom.format.numberFormat = format;
  }
}

function writeExtras(target: Excel.Worksheet, sheet: Sheet, picture?: string): void {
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
  writePrintSetup(target, sheet);
  for (const chart of sheet.charts ?? []) writeChart(target, chart);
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

function writeStyles(target: Excel.Worksheet, sheet: Sheet): void {
  for (const { kind: width, first, last } of runsOf(sheet.widths))
    target.getRange(area(0, first, 0, last)).format.columnWidth = pixels(width) * POINTS_PER_PIXEL;
  const whole = target.getRange(extentOf(sheet));
  whole.format.font.name = FONT.name;
  whole.format.font.size = USUAL_SIZE;
  whole.format.horizontalAlignment = "Left";
  whole.format.verticalAlignment = "Center";
  const styles = grid<StyleName | undefined>(sheet, (cell) => cell?.style);
  for (const { row, column, cell } of cellsOf(sheet))
    if (cell.span) styles[row].fill(cell.style, column, column + cell.span);
  sheet.widths.forEach((_, column) => {
    for (const { kind: span, first, last } of runsOf(sheet.rows.map(({ cells }) => cells[column]?.span)))
      target.getRange(area(first, column, last, column + span - 1)).merge(true);
  });
  for (const { style, cells, oneRow } of rectangles(styles))
    applyStyle(target.getRange(cells).format, STYLES[style], oneRow);
  writeHeights(target, sheet.rows);
  whole.numberFormat = grid(sheet, (cell) => cell?.format ?? "General");
  target.showGridlines = false;
}

/** @param top where rows that were there before start. They may have been hidden. */
export function writeHeights(
  target: Excel.Worksheet,
  rows: readonly Pick<Row, "height">[],
  top?: number,
): void {
  for (const { kind: height, first, last } of runsOf(rows.map((row) => row.height))) {
    const range = target.getRange(area((top ?? 0) + first, 0, (top ?? 0) + last, 0));
    if (top !== undefined) range.rowHidden = height === 0;
    if (top === undefined || height > 0) range.format.rowHeight = height;
  }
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
  pageLayout.zoom = { horizontalFitToPages: print.across ?? 1, verticalFitToPages: PAGES_DOWN };
  pageLayout.setPrintMargins("Inches", MARGINS);
  pageLayout.setPrintArea(area(0, 0, (print.rows ?? rows.length) - 1, print.columns - 1));
  pageLayout.setPrintTitleRows(`$1:$${print.repeatedRows}`);
  if (frozen?.columns) pageLayout.setPrintTitleColumns("$A:$A");
  const footer = pageLayout.headersFooters.defaultForAllPages;
  [footer.leftFooter, footer.centerFooter, footer.rightFooter] = print.footer;
  for (const row of print.breaks) target.horizontalPageBreaks.add(address(row, 0));
}
