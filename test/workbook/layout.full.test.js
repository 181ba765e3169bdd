/** A calculation sheet's tables, its rows that do not apply, and its pages. */
const { strFromU8, unzipSync } = require("fflate");
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { calculationSheets } = require("../../src/workbook/calculationSheet");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { CLAUSE, STATE, UNIT, VALUE } = require("../../src/workbook/draft");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
const sheetOf = (id) => calculationSheets({ id }, [], dataSheet())[0];

describeWith(["LibreOffice"], "in LibreOffice", () => {
  let column, calm, timber, steel, frame;
  beforeAll(async () => {
    const file = await portableWorkbook(
      ["column", "column", "bolted-joint", "bolted-joint", "portal-frame"].map((id) => ({ id })),
    );
    [column, calm, timber, steel, frame] = await recalculate(
      await typeInto(file, [{}, { q_wind: 0 }, {}, { sides: "steel" }, { N_2: null }]),
    );
  });
  const marked = ({ rows }) => [
    ...new Set(rows.map(([title]) => `${title}`).filter((title) => title.endsWith("◄"))),
  ];
  const listed = ({ rows }, title) => rows.find((row) => row[0] === title).slice(VALUE, CLAUSE);

  test("the mark moves to the combination that governs", () => {
    expect([marked(column), marked(calm)]).toEqual([
      ["2. Wind leading, worse column ◄"],
      ["4. Snow without wind ◄"],
    ]);
  });

  test("a check reads a dash until its part is chosen, and its name still gives a number", () => {
    expect([listed(timber, "Steel sides: bearing"), listed(steel, "Timber sides: splitting")]).toEqual([
      ["–", "–"],
      ["–", "–"],
    ]);
    expect([timber.values.u_plate_bearing, timber.values.verdict]).toEqual([0, "OK"]);
    expect(listed(steel, "Steel sides: bearing")[UNIT - VALUE]).toBe("OK");
    // 90 kN on 12 holes, each of 2.5·(40/51)·490·16·8/1.25 = 98.39 kN.
    expect(steel.values.u_plate_bearing).toBeCloseTo(0.0762, 4);
  });

  test("its steps are marked as not used, which a format shows as a dash", async () => {
    const state = ({ rows, addresses }) => rows[addresses.F_s_a.slice(1) - 1][STATE] ?? "";
    expect([state(timber), state(steel)]).toEqual(["not used", ""]);
    const { highlights } = sheetOf("bolted-joint");
    expect(highlights.filter(({ format }) => format)).toMatchObject([
      ...Array(2).fill({ format: ';;;"own values"' }),
      {
        range: expect.stringMatching(/^G\d+:G\d+$/),
        formula: expect.stringMatching(/^\$K\d+<>""$/),
        format: '"–";"–";"–";"–"',
      },
    ]);
    const styles = strFromU8(unzipSync(await portableWorkbook([{ id: "bolted-joint" }]))["xl/styles.xml"]);
    expect(styles).toMatch(/<dxf>((?!<\/dxf>).)*<numFmt [^>]*–/);
  });

  test("a schedule takes an unused input of 0, from a file of text too", async () => {
    const csv = Buffer.from(
      "Member,sides,F_d,t_steel,t_1\nJ1,timber,90,0,66\nJ2,steel,90,8,0\nJ3,steel,90,0,66",
    );
    const [{ rows }] = await recalculate(await scheduleXlsx(schedule("bolted-joint", csv)));
    const column = rows[3].indexOf("verdict");
    expect(rows.slice(4).map((row) => row[column])).toEqual(["OK", "OK", "CHECK INPUT"]);
  });

  test("a blank in rows of inputs is named", () => {
    expect(frame.values).toMatchObject({
      verdict: "CHECK INPUT",
      problem: expect.stringContaining(`Cell ${frame.addresses.N_2}: N_2 must be`),
    });
  });
});
