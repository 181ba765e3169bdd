/** The beam as a workbook: written to a file, and inserted through Office.js. */
const { check } = require("../../../src/checking/check");
const { schedule } = require("../../../src/schedule/schedule");
const { scheduleXlsx } = require("../../../src/schedule/xlsx");
const { portableSheets } = require("../../../src/xlsx/portable");
const { xlsxFile } = require("../../../src/xlsx/write");
const { FULLEST } = require("../../support/beams");
const { apart, differences } = require("../../support/near");
const { convert, recalculate, typeInto } = require("../../support/spreadsheet");
const { describeWith } = require("../../support/tools");
const REFERENCES = require("./beams.json");

const sheets = portableSheets([{ id: "beam" }]);
const [sheet, data, analysis] = sheets;

describeWith(["LibreOffice"], "in LibreOffice", () => {
  const BAD = [
    [{ kind_3: "A", shape_3: "point", P_3: 1, from_3: 6001 }, "from_3"],
    [{ kind_3: "A", shape_3: "line", q_3: 1, from_3: 3000, to_3: 2000 }, "to_3"],
    [{ L_3: 4000 }, "L_2"],
    [{ q_2: null }, "q_2"],
    [{ kind_3: "B", kind_4: "C" }, "kind_4"],
  ];
  const JUNK = {
    P_1: "none",
    from_1: 1e9,
    to_2: null,
    shape_5: 7,
    q_5: "x",
    l_support_4: null,
    anchored_6: "?",
  };
  const EDITS = [...REFERENCES.map(({ set }) => set), FULLEST, JUNK, ...BAD.map(([inputs]) => inputs)];
  let edited, copied;

  /** The same sheet under another name. Its formulas read the analysis that is named. */
  const renamed = (original, name, [from, to]) => ({
    ...original,
    name,
    charts: undefined,
    rows: original.rows.map((row) => ({
      ...row,
      cells: row.cells.map(
        (cell) => cell && { ...cell, formula: cell.formula?.replaceAll(`'${from}'!`, `'${to}'!`) },
      ),
    })),
  });

  beforeAll(async () => {
    const fronts = EDITS.map((_, i) => renamed(sheet, `b${i}`, [analysis.name, `a${i}`]));
    const backs = EDITS.map((_, i) => renamed(analysis, `a${i}`, [sheet.name, `b${i}`]));
    const file = await xlsxFile([...fronts, renamed(sheet, "copy", [analysis.name, "a0"]), data, ...backs]);
    edited = await recalculate(await typeInto(file, [...EDITS, { q_2: 30 }]));
    copied = edited[EDITS.length].values;
  });

  test.each(REFERENCES.map((reference, i) => ({ ...reference, i })))(
    "typed over, it gives the reference beam: $name",
    ({ expected, i }) => {
      expect(apart(edited[i].values, expected, 1e-3, 1e-3)).toEqual([]);
    },
  );

  test("every named step is the library's, texts too, and junk in unused cells changes none", () => {
    EDITS.slice(0, -BAD.length).forEach((inputs, i) => {
      const { verdict, results, unused } = check("beam", inputs);
      const named = Object.entries(results).filter(
        ([key]) => key in edited[i].values && !unused.includes(key),
      );
      expect(named.length).toBeGreaterThan(400);
      expect([i, differences(edited[i].values, { ...Object.fromEntries(named), verdict }, 1e-7)]).toEqual([
        i,
        [],
      ]);
    });
  });

  test.each(BAD.map((bad, i) => [...bad, i]))("%j reads CHECK INPUT at the cell of %s", (_, key, i) => {
    const { values, addresses } = edited[EDITS.length - BAD.length + i];
    expect([values.verdict, typeof values.u_bending]).toEqual(["CHECK INPUT", "string"]);
    expect(values.problem).toContain(`Cell ${addresses[key]}: ${key} must be`);
  });

  test("a copy that still reads the original's analysis reads CHECK INPUT", () => {
    expect(copied).toMatchObject({
      verdict: "CHECK INPUT",
      problem: expect.stringMatching(/copied from/),
      M_sag_d: "#N/A",
    });
  });

  test("a two-span beam prints on five pages, and its analysis on none", async () => {
    const pages = async (printed) =>
      convert(await xlsxFile(printed), "pdf")
        .toString("latin1")
        .match(/\/Type\s*\/Page\b/g).length;
    const [front, tables, back] = portableSheets([{ id: "beam", inputs: REFERENCES[1].set }]);
    expect((await pages([front, tables, back])) - (await pages([tables]))).toBe(5);
  });

  test("a negative step shows its sign", async () => {
    const file = await xlsxFile(portableSheets([{ id: "beam", inputs: REFERENCES[2].set }]));
    const [{ values }] = await recalculate(file, { asShown: true });
    expect([`${values.R_min_1}`, `${values.R_min_2}`]).toEqual(["-2.018", "1.484"]);
  });

  test("a schedule from a file is live, row by row", async () => {
    const csv =
      "Member,L_1,L_2,h,kind_3,shape_3,P_3,from_3\nB1,5000,4000,360,snow,point,4,2500\nB2,7000,0,270,none,,,\nB3,5000,0,360,snow,point,4,5500";
    const checked = schedule("beam", Buffer.from(csv));
    const [{ rows }] = await recalculate(await scheduleXlsx(checked));
    const column = (key) => rows.slice(4).map((row) => row[rows[3].indexOf(key)]);
    expect(column("verdict")).toEqual(checked.rows.map(({ verdict }) => verdict));
    expect(column("verdict").slice(1)).toEqual(["FAIL", "CHECK INPUT"]);
    expect(
      differences(
        column("u_w_fin"),
        checked.rows.slice(0, 2).map(({ results }) => results.u_w_fin),
        1e-9,
      ),
    ).toEqual([]);
  });
});
