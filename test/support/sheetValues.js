/** The values of a sheet that was read, by their addresses. */
const at = ({ rows }, cell) => rows[cell.slice(1) - 1]?.[cell.charCodeAt(0) - 65];
const valuesAt = (sheet, cells) =>
  cells
    .split(" ")
    .map((cell) =>
      ((value) => (typeof value === "number" ? Number(value.toFixed(6)) : value))(at(sheet, cell)),
    );

module.exports = { at, valuesAt };
