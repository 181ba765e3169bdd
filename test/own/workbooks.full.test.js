/** The user's own values in native formulas: a sheet, a schedule and a shared copy. */
const { check } = require("../../src/checking/check");
const { excelLiteral } = require("../../src/compiler/excel");
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { share } = require("../../src/share");
const { address, cellsOf } = require("../../src/workbook/model");
const { portableSheets, portableWorkbook } = require("../../src/xlsx/portable");
const { book } = require("../support/books");
const { differences } = require("../support/near");
const { BAD_BASES, BAD_GRADES, OWN_BASES, OWN_GRADES } = require("../support/ownValues");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

const [grade, basis] = [OWN_GRADES[0], OWN_BASES[0]];
const REQUEST = { id: "simple-beam", inputs: { grade, basis } };
const rowOf = ({ rows }, label) => rows.find((row) => row[0] === label);

describeWith(["LibreOffice"], "in LibreOffice", () => {
  test("they stand on worksheets of their own, which the sheet follows and marks", async () => {
    const [, , ofGrade] = portableSheets([REQUEST]);
    const cellOf = (key) => address(cellsOf(ofGrade).find(({ cell }) => cell.value === key).row, 6);
    const file = await portableWorkbook([REQUEST, REQUEST, REQUEST, { id: "simple-beam" }]);
    const edits = [
      {},
      {},
      {},
      {},
      {},
      { [cellOf("f_m_k")]: 20.25, B3: "=Mill; lot 7" },
      {},
      {},
      { [cellOf("f_v_k")]: null },
    ];
    const sheets = await recalculate(await typeInto(file, edits));
    expect(sheets.slice(0, 3).map(({ name }) => name)).toEqual([
      "simple-beam",
      "simple-beam basis",
      "simple-beam grade",
    ]);
    const [made, changed, blank, listed] = [0, 3, 6, 9].map((i) => sheets[i]);

    expect(
      differences(
        made.values,
        { f_m_k: 26.5, gamma_M: 1.25, k_cr_ef: 2 / 3.6, f_m_d: (0.8 * 26.5) / 1.25 },
        1e-9,
      ),
    ).toEqual([]);
    expect(rowOf(made, "Design basis")[1]).toMatch(
      /^USER'S OWN VALUES\. basis: Variable loads in \(6\.10a\)\. grade: Copy of C24\. For the rest: EN/,
    );
    expect([rowOf(made, "Bending strength")[8], rowOf(listed, "Bending strength")[8]]).toEqual([
      "USER'S OWN",
      "EN 338, EN 14080",
    ]);
    expect(rowOf(listed, "Design basis")[1]).not.toMatch(/OWN/);
    // A name with "=" in it could pass for a value.
    expect([changed.values.f_m_k, rowOf(changed, "Design basis")[1]]).toEqual([
      20.25,
      expect.stringContaining("grade: Mill, lot 7."),
    ]);
    expect(blank.values).toMatchObject({
      verdict: "CHECK INPUT",
      problem: expect.stringMatching(/grade must be complete own values/),
    });
  });

  test("a schedule's cells refuse every text that the add-in refuses, and read the others alike", async () => {
    const typed = " en ;Ours;gamma_M_solid = 1,350 ;  duration_snow = long";
    const cases = [
      ...BAD_BASES.map(([text]) => ({ basis: text })),
      ...BAD_GRADES.map(([text]) => ({ grade: text })),
      { basis: typed },
      { grade: grade.replace("26.5", "26,5").replace("11000", "11 000") },
    ];
    const lines = cases.map((given, i) => `${i},"${given.basis ?? "FI"}","${given.grade ?? "C24"}"`);
    const file = await scheduleXlsx(
      schedule("stud-wall", Buffer.from(["name,basis,grade", ...lines].join("\n"))),
    );
    const [{ rows }] = await recalculate(file);
    const column = (title) => rows.slice(4, 4 + cases.length).map((row) => row[rows[3].indexOf(title)]);
    expect(column("verdict")).toEqual([...Array(cases.length - 2).fill("CHECK INPUT"), "OK", "OK"]);
    expect(column("u_buckling").slice(-2)).toEqual(
      cases.slice(-2).map((given) => expect.closeTo(check("stud-wall", given).results.u_buckling, 9)),
    );
  });

  test("a shared copy follows them, in a cell or in the formula", async () => {
    const cells = {
      A1: grade,
      A2: basis,
      A3: "C24",
      A4: basis,
      B1: '=EC5.STRENGTH(A1,"f_m_k",1,"medium",A2)',
      B2: "=EC5.EMBEDMENT(12,A3)",
      B3: `=EC5.KMOD("C24",1,EC5.LOADDURATION("wind",${excelLiteral(basis)}))`,
      B4: '=EC5.GAMMAM("C24",A4)',
    };
    const { file, kept } = await share(book({ Sheet: cells }));
    const changes = {
      A2: "FI; Other; gamma_M_solid=1,5",
      A3: OWN_GRADES[2],
      A4: "EN; Slip; gamma_M_solid=13",
    };
    const [{ rows }] = await recalculate(await typeInto(file, [changes]));
    expect([kept, ...rows.map((row) => row[1])]).toEqual([
      [],
      expect.closeTo((0.8 * 26.5) / 1.5, 9),
      expect.closeTo(0.082 * 0.88 * 390, 9),
      1,
      "#VALUE!",
    ]);
  });
});
