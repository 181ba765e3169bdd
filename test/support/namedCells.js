const { address } = require("../../src/workbook/model");

/** The cells of a test host, by the names of their sheets and their own. */
function namedCells(host) {
  const placeOf = (sheet, name) => host().sheet(sheet).names.get(name);
  const cellOf = (sheet, name) =>
    host().sheet(sheet).cells[placeOf(sheet, name).top][placeOf(sheet, name).left];
  const type = (sheet, name, value) => Object.assign(cellOf(sheet, name), { formula: undefined, value });
  const select = (sheet, name) =>
    Object.assign(host(), {
      active: host().sheet(sheet),
      selected: address(placeOf(sheet, name).top, placeOf(sheet, name).left),
    });
  return { placeOf, cellOf, type, select };
}

module.exports = { namedCells };
