/** Tables as analysis programs and colleagues write them. */
const { check } = require("../../src/checking/check");
const { schedule } = require("../../src/schedule/schedule");
const { pairsIn } = require("../../src/schedule/mapping");
const { address } = require("../../src/workbook/model");
const { book } = require("./books");

const cellsOf = (rows) =>
  Object.fromEntries(
    rows.flatMap((row, y) => row.flatMap((cell, x) => (cell === null ? [] : [[address(y, x), cell]]))),
  );

/** A workbook from the rows of each sheet. The merged cells are on the first. */
const tableBook = (sheets, merged = []) =>
  book(Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, cellsOf(rows)])), {
    tail:
      merged.length > 0
        ? `<mergeCells>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`
        : "",
  });

/** A text as Excel passes it once it is in cells. */
const rangeOf = (text, blank = null) =>
  text
    .split("\n")
    .map((line) =>
      line.split(",").map((cell) => (cell === "" ? blank : Number.isNaN(Number(cell)) ? cell : Number(cell))),
    );

const checked = (file, mapping = "", { id = "member", sheets } = {}) =>
  schedule(id, typeof file === "string" ? Buffer.from(file) : file, { mapping: pairsIn(mapping), sheets });

const NO_FORCES = { N_c_d: 0, N_t_d: 0, M_y_d: 0, M_z_d: 0, V_z_d: 0, V_y_d: 0, M_x_d: 0 };

/** What a row must be, if it is read as these inputs of `member` and no other force. */
function readAs(inputs) {
  const { verdict, checks } = check("member", { ...NO_FORCES, ...inputs });
  const near = ({ key, value }) => [key, typeof value === "number" ? expect.closeTo(value, 9) : value];
  return { verdict, results: Object.fromEntries(checks.map(near)) };
}

const SAP = `TABLE:  Element Forces - Frames
Frame,b,h,Station,OutputCase,P,V2,V3,T,M2,M3
Text,mm,mm,m,Text,KN,KN,KN,KN-m,KN-m,KN-m
1,140,360,0,ULS,-600,110,0,0,0,95`;
const SAP_MAPPING = "P=N; V2=Vz; V3=Vy; T=Mx; M2=Mz; M3=My";

const COMBINATIONS = `Member,Section,Material,L [m],Case,Duration,N [kN],My [kNm]
B1,140x360,GL30c,3,CO1,permanent,0,40
,,,,CO2,short,0,55
,,,,CO3,short,-20,10
B2,48x198,C24,1,CO1,permanent,0,1
,,,,CO2,short,0,6`;

module.exports = { COMBINATIONS, SAP, SAP_MAPPING, checked, rangeOf, readAs, tableBook };
