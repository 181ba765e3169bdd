/** The measures of a calculation sheet, chosen to fill the width of A4. */

/**
 * Description, symbol, formula, value, unit and clause, in characters of the workbook's default font. The formula covers four
 * columns, so that a table of steps has eight.
 */
export const PRINTED_WIDTHS = [32, 11, 9, 9, 9, 9, 11, 8, 14];

/** The two columns to the right of the printed ones. */
export const OUTER_WIDTHS = [24, 12];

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

/** In points. */
const A4 = [595, 842];

/** The points of rows that fit on a page, at the scale that makes these columns one page wide, less a little for printers. */
export function pageHeight(widths: readonly number[], landscape = false): number {
  const [across, down] = landscape ? [A4[1], A4[0]] : A4;
  const points = 0.75 * widths.reduce((sum, width) => sum + pixels(width), 0);
  const scale = Math.min(1, (across - 72 * (MARGINS.left + MARGINS.right)) / points);
  return (0.98 * (down - 72 * (MARGINS.top + MARGINS.bottom))) / scale;
}
