/** Writes sheets as an xlsx file, with the cached value of every formula. */
import type { Cell as XlsxCell, CellStyle, DataValidation, FontStyle, NamedRange, WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import { language, t } from "../rules/kit/text";
import { area, cellsOf, onSheet, type Cell, type Sheet, type Validation } from "../workbook/model";
import { isRefusedInFinnish } from "../workbook/names";
import { MARGINS, SKETCH_ROWS, SKETCH_SIZE } from "../workbook/page";
import { pictureOf } from "../workbook/picture";
import { FONT, STYLES, type Style } from "../workbook/styles";
import { chartOf } from "./charts";
import { mended } from "./mended";

/** About the share of the work that is done once a workbook's sheets are laid out. */
export const LAID_OUT = 0.4;

export async function xlsxFile(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const file = await writeXlsx({
    sheets: await Promise.all(sheets.map(sheetOf)),
    namedRanges: sheets.flatMap(namesOf),
    defaultFont: FONT,
    properties: { creator: "EC5 for Excel" },
  });
  return mended(file);
}

/** With the print ranges, because hucre does not quote the sheet's name in its own. */
function namesOf({ name: sheet, names, rows, print, frozen }: Sheet): NamedRange[] {
  const titles = `$1:$${print.repeatedRows}`;
  return [
    ["_xlnm.Print_Area", area(0, 0, (print.rows ?? rows.length) - 1, print.columns - 1, true)],
    ["_xlnm.Print_Titles", frozen?.columns ? `$A:$A,${onSheet(sheet, titles)}` : titles],
    ...[...names].filter(([name]) => language() !== "fi" || !isRefusedInFinnish(name)),
  ].map(([name, range]) => ({ name, range: onSheet(sheet, range), scope: sheet }));
}

async function sheetOf(sheet: Sheet): Promise<WriteSheet> {
  const { name, widths, rows, validations, highlights, picture, print } = sheet;
  const cells = new Map<string, Partial<XlsxCell>>();
  for (const { row, column, cell } of cellsOf(sheet)) {
    // The cells that a merged one covers carry its line and fill.
    for (let i = 1; i < (cell.span ?? 1); i++) cells.set(`${row},${column + i}`, { style: styleOf(cell) });
    cells.set(`${row},${column}`, { style: styleOf(cell), ...contentOf(cell) });
  }
  return {
    name,
    cells,
    rows: rows.map(() => []),
    columns: widths.map((width) => ({ width: width + 5 / 7 })),
    rowDefs: new Map(rows.map(({ height }, row) => [row, height > 0 ? { height } : { hidden: true }])),
    merges: cellsOf(sheet).flatMap(({ row, column, cell: { span } }) =>
      span ? [{ startRow: row, endRow: row, startCol: column, endCol: column + span - 1 }] : [],
    ),
    dataValidations: validations.map(validationOf),
    conditionalRules: highlights.map(({ range, formula, ink, fill, format }, i) => ({
      type: "expression",
      priority: i + 1,
      range,
      formula,
      // A conditional fill takes its colour from the background.
      style: {
        font: ink ? { color: { rgb: ink } } : undefined,
        numFmt: format,
        fill: fill
          ? { type: "pattern", pattern: "solid", fgColor: { rgb: fill }, bgColor: { rgb: fill } }
          : undefined,
      },
    })),
    images: picture && [
      {
        type: "png",
        data: Uint8Array.from(atob((await pictureOf(sheet)) ?? ""), (byte) => byte.charCodeAt(0)),
        anchor: {
          from: { row: picture.row, col: 0 },
          to: { row: picture.row + SKETCH_ROWS, col: print.columns },
        },
        altText: picture.description,
        ...SKETCH_SIZE,
      },
    ],
    charts: sheet.charts?.map(chartOf),
    freezePane: sheet.frozen,
    view: { showGridLines: false },
    rowBreaks: print.breaks.map((row) => row - 1),
    pageSetup: {
      paperSize: "a4",
      orientation: print.landscape ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: print.across ?? 1,
      fitToHeight: 0,
      margins: MARGINS,
    },
    headerFooter: { oddFooter: `&L${print.footer[0]}&C${print.footer[1]}&R${print.footer[2]}` },
  };
}

function fontOf({ style }: Cell): FontStyle {
  const { size, bold, ink }: Style = STYLES[style];
  return { name: FONT.name, size, bold, color: { rgb: ink ?? "000000" } };
}

function styleOf(cell: Cell): CellStyle {
  const { fill, rule, align, indent, wrap, shrink }: Style = STYLES[cell.style];
  return {
    font: fontOf(cell),
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: { rgb: fill } } : undefined,
    border: rule ? { bottom: { style: "thin", color: { rgb: rule } } } : undefined,
    alignment: {
      horizontal: align ?? "left",
      vertical: "center",
      indent,
      wrapText: wrap,
      shrinkToFit: shrink,
    },
    numFmt: cell.format,
  };
}

/** XML holds neither half a character nor U+FFFE and U+FFFF, and a formula no escape for them. */
const writable = <Held>(held: Held): Held =>
  typeof held === "string" ? (held.replace(/[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD") as Held) : held;

function contentOf(cell: Cell): Partial<XlsxCell> {
  const [formula, value] = [writable(cell.formula), writable(cell.value)];
  const runs = cell.runs?.map((run) => ({ ...run, text: writable(run.text) }));
  if (formula) return { formula, formulaResult: value };
  if (runs?.some(({ shift }) => shift)) {
    const font = fontOf(cell);
    return {
      richText: runs.map(({ text, shift }) => ({
        text,
        font: { ...font, vertAlign: shift && `${shift}script` },
      })),
    };
  }
  const content = runs ? runs.map(({ text }) => text).join("") : value;
  if (typeof content !== "string") return { value: content };
  // A reader takes "_x0041_" for "A" unless it is escaped, and hucre would write the text "#N/A" as that error.
  const text = content.replace(/_(?=x[0-9A-F]{4}_)/gi, "_x005F_");
  return text.startsWith("#") ? { richText: [{ text }] } : { value: text || null };
}

function validationOf(validation: Validation): DataValidation {
  const common = {
    range: validation.address,
    showErrorMessage: true,
    errorStyle: validation.lenient ? ("warning" as const) : undefined,
    errorTitle: t`Check input`,
    errorMessage: validation.message,
  };
  if (validation.kind === "words") return { ...common, type: "list", values: [...validation.words] };
  if (validation.kind === "range") return { ...common, type: "list", formula1: validation.range };
  return {
    ...common,
    type: validation.kind,
    operator: "between",
    formula1: `${validation.min}`,
    formula2: `${validation.max}`,
  };
}
