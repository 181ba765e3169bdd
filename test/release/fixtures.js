/** The workbooks of format 1, and the results that they must still give. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { readXlsx } = require("hucre/xlsx");
const { calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { corners } = require("../support/host/checks");
const { CASES } = require("../support/references");

const fixture = (name) => readFileSync(join(__dirname, "format-1", name));
const { expected } = CASES.find(({ id }) => id === "simple-beam");
/** A stored sheet keeps its own formulas: its floor weighs m_floor, 72 kg/m², and not its permanent load. */
const stored = { ...expected, f_1: 11.56075, v: 0.004936389, u_velocity: 0.340582 };

/** A host with the file's cells, formulas and names. */
async function hostWith(file) {
  const { sheets, namedRanges } = await readXlsx(file);
  const host = Object.assign(new ExcelHost(), { calculator });
  for (const { name, rows, cells } of sheets) {
    const sheet = host.addSheet(name);
    sheet.cells = rows.map((row, y) =>
      row.map((value, x) =>
        cells?.get(`${y},${x}`)?.formula
          ? { formula: `=${cells.get(`${y},${x}`).formula}` }
          : { value: value ?? "" },
      ),
    );
    for (const named of namedRanges.filter(
      ({ scope, name }) => scope === sheet.name && !name.includes("Print_"),
    ))
      sheet.names.set(named.name, corners(named.range.split("!")[1]));
  }
  return host;
}

module.exports = { expected, fixture, hostWith, stored };
