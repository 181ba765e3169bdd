/** The measures of a calculation sheet, chosen to fill the width of A4. */

/**
 * Description, symbol, formula, value, unit and clause, in characters of the workbook's default font. The formula covers four
 * columns, so that a table of steps has eight.
 */
export const PRINTED_WIDTHS = [32, 11, 9, 9, 9, 9, 11, 8, 14];

/** The pixels of a column of so many characters. */
export const pixels = (characters: number): number => 7 * characters + 5;

/** In points. */
export const ROW_HEIGHT = 15;

export const SKETCH_ROWS = 10;

/** In pixels. */
export const SKETCH_SIZE = {
  width: PRINTED_WIDTHS.reduce((sum, width) => sum + pixels(width), 0),
  height: (SKETCH_ROWS * ROW_HEIGHT * 4) / 3,
};

/** In inches. */
export const MARGINS = { left: 0.6, right: 0.4, top: 0.5, bottom: 0.65, header: 0.25, footer: 0.3 };

const A4 = { width: 595, height: 842 };

/** The points of rows that fit on a page, at the scale that makes the sheet one page wide, less a little for printers. */
export const PAGE_HEIGHT =
  (0.98 * (A4.height - 72 * (MARGINS.top + MARGINS.bottom)) * SKETCH_SIZE.width * 0.75) /
  (A4.width - 72 * (MARGINS.left + MARGINS.right));
