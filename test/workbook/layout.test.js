/** A calculation sheet's tables, its rows that do not apply, and its pages. */
const { TEMPLATE_RULES, templateRule, workingOf } = require("../../src/checking/catalogue");
const { calculationSheets } = require("../../src/workbook/calculationSheet");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { namesOfSheet } = require("../../src/workbook/draft");
const { cellsOf, address } = require("../../src/workbook/model");
const { pageHeight, PRINTED_WIDTHS } = require("../../src/workbook/page");

const IDS = TEMPLATE_RULES.map(({ sheet }) => sheet.id);
const sheetOf = (id) => calculationSheets({ id }, [], dataSheet())[0];

test.each(["column", "bracing", "bridge-girder", "portal-frame"])(
  "%s has one formula down each column of a table",
  (id) => {
    const [sheet, working] = [sheetOf(id), workingOf(templateRule(id))];
    const names = namesOfSheet(working);
    const cells = new Map(cellsOf(sheet).map((found) => [address(found.row, found.column, true), found]));
    const relative = (key) => {
      const { row, cell } = cells.get(sheet.names.get(names.get(key)));
      return cell.formula.replace(/(?<![\w$])([B-I])(\d+)\b/g, (_, column, at) => `${column}[${at - row}]`);
    };
    const worked = working.grids.flatMap(({ columns, keys }) =>
      columns.flatMap(({ given }, i) => (given ? [] : [new Set(keys.map((row) => relative(row[i])))])),
    );
    expect(worked.length).toBeGreaterThan(5);
    expect(worked.filter(({ size }) => size > 1)).toEqual([]);
  },
);

test.each(IDS)("%s fills its pages, and ends none with a heading", (id) => {
  const { rows, print } = sheetOf(id);
  const height = (from, to) => rows.slice(from, to).reduce((sum, row) => sum + row.height, 0);
  print.breaks.forEach((row, i) => {
    const share = (height(print.breaks[i - 1] ?? 2, row) + height(0, 2)) / pageHeight(PRINTED_WIDTHS);
    // A sketch, a table or the diagrams are not split, and may leave their room empty.
    const next = rows.slice(row, row + 3).flatMap(({ cells }) => cells.flatMap((cell) => cell?.value ?? []));
    expect(share).toBeGreaterThan(
      next.some((value) => /^(Sketch|Diagrams|Combinations)$/.test(value)) ? 0.75 : 0.86,
    );
    expect(share).toBeLessThanOrEqual(1);
    expect(["chapter", "heading", "column"]).not.toContain(rows[row - 1].cells[0]?.style);
  });
  expect(print.breaks.length).toBeGreaterThan(0);
});
