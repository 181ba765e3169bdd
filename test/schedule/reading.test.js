/** Tables as people save them. */
const { scheduleCsv } = require("../../src/schedule/csv");
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { book } = require("../support/books");
const { CASES } = require("../support/references");

const { expected } = CASES.find(({ id }) => id === "simple-beam");
const read = (file) => schedule("simple-beam", typeof file === "string" ? Buffer.from(file) : file);
const problems = (file) => read(file).rows.map(({ problem }) => problem);

const PLAIN = "name,L,g_area\nPää–1,6000,0.5\n";
const utf16 = Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le");

test.each([
  ["commas", PLAIN],
  ["semicolons and decimal commas", "name;L;g_area\r\nPää–1;6 000;0,5\r\n"],
  ["three decimals after a comma", "name;L;g_area\nPää–1;6000;0,500"],
  ["quoted decimal commas", 'name,L,g_area\n"Pää–1",6000,"0,5"'],
  ["a separator line", "sep=;\nname;L;g_area\nPää–1;6000;0,5"],
  ["a byte-order mark", "\ufeffL,name,g_area\r6000,Pää–1,0.5"],
  ["Windows-1252", Buffer.from(PLAIN.replace("–", "\x96"), "latin1")],
  ["UTF-16 with tabs", utf16],
  ["UTF-16, big-endian", Buffer.from(utf16).swap16()],
  ["UTF-16 without a mark", utf16.subarray(2)],
  ["a title and empty rows", "Hall, floor 2\n\nname;L;g_area\n;;\nPää–1;6000;0,5\n\n;;\n"],
  ["any case", "name, l ,G_AREA\nPää–1,6000,0.5"],
  ["units", "name,L [mm],g_area (kN/m2)\nPää–1,6000,0.5"],
  ["other units", "name,L [m],g_area / Pa\nPää–1,6,500"],
  ["a row of units", "name,L,g_area\n,[m],kN/m²\nPää–1,6,0.5"],
  ["an earlier run's results", "name,L,u_bending,verdict\nPää–1,6000,9,FAIL"],
  [
    "a workbook",
    book({
      Notes: { A1: "L" },
      Beams: {
        B1: "Hall",
        B3: "name",
        C3: "L [m]",
        D3: "g_area",
        B5: "Pää–1",
        C5: { f: "2*3", v: 6 },
        D5: "0,5",
      },
    }),
  ],
])("%s", (_, file) => {
  const { rows } = read(file);
  expect(rows).toMatchObject([
    { verdict: "OK", results: { u_bending: expect.closeTo(expected.u_bending, 4) } },
  ]);
  expect(rows[0].cells).toContain("Pää–1");
});

test.each([
  [
    "L,b\n6000,\n6000\n6000,wide\n6,90\n6000,90",
    [/^b is blank/, /^b is blank/, /^b is "wide"/, /If you mean 6 m/, /^$/],
  ],
  ["L,g_area\n6000,0,5\n6000,0.5", [/more cells than the header/, /^$/]],
  ['L,g_area\n"6,000",0.5', [/ambiguous/]],
  ["L;g_area;q_area\n6000;0,5;2.000", [/"2.000" is ambiguous/]],
  ["L [m]\n6 m\n6000", [/^L is "6 m"/, /^L is 6000000/]],
])("in %j, a bad row fails alone", (file, causes) => {
  expect(problems(file)).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test("a workbook's error or uncalculated formula is no number", () => {
  expect(problems(book({ S: { A1: "L", A2: "=2*3000" } }))).toEqual([
    expect.stringMatching(/^L is an error/),
  ]);
});

test.each([
  ["", /no header/],
  ["6000,90\n", /no header/],
  ["L,b\n", /no rows/],
  ["L [ft]\n20", /"L \[ft\]" cannot be converted. Give L in mm/],
  ["L,L [m]\n6000,6", /Two columns are L/],
  ['name,L\n"B1,6000\nB2,7000', /Row 2 has a double quote/],
  ["%PDF\0\0\0", /neither text nor a workbook/],
])("%j is refused", (file, message) => {
  expect(() => read(file)).toThrow(message);
});

test("a table past its limit is refused", () => {
  expect(() => read(`L\n${"6000\n".repeat(200_001)}`)).toThrow("more than 200000 rows");
  expect(() => scheduleXlsx(read(`L\n${"6000\n".repeat(10_001)}`))).toThrow("a live workbook may have 10000");
});

test("in the CSV, text that a spreadsheet would run stays text, and the file reads back", () => {
  const file = scheduleCsv(read('=name,L [m],note\n=1+1,6,"a, ""b"""\n@x,=2*3,-5'));
  expect(`${Buffer.from(file)}`.split("\r\n")).toEqual([
    expect.stringMatching(/^'=name,L \[m\],note,u_bearing,.*,governing,verdict,problem,defaults$/),
    expect.stringMatching(/^'=1\+1,6,"a, ""b""",0\.333\d+,.*,u_w_point,OK,,"basis = FI-2007, .*"$/),
    expect.stringMatching(/^'@x,'=2\*3,-5,+CHECK INPUT,"L is/),
    "",
  ]);
  expect(read(file).rows.map(({ verdict }) => verdict)).toEqual(["OK", "CHECK INPUT"]);
});
