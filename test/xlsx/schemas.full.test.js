/** Every kind of file that we write follows the Open XML schemas. */
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { useLanguage } = require("../../src/language");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { share } = require("../../src/share");
const { validationWorkbook } = require("../../src/validation/workbook");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { frameExamples } = require("../../src/workbook/frameExamples");
const { frameSheet } = require("../../src/workbook/frameSheet");
const { templateSheets } = require("../../src/workbook/templateSheets");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { xlsxFile } = require("../../src/xlsx/write");
const { book } = require("../support/books");
const { useCommand } = require("../support/command");
const { schemaFaults } = require("../support/ooxml");
const { OWN_BASES, OWN_GRADES } = require("../support/ownValues");
const { COMBINATIONS, SAP, checked } = require("../support/tables");

const SHEETS = [
  ...TEMPLATE_RULES.map(({ sheet }) => ({ id: sheet.id })),
  { id: "stud-wall", inputs: { grade: OWN_GRADES[0], basis: OWN_BASES[0] } },
  { id: "simple-beam", schedule: true },
];

function withAddIn(requests) {
  const [data, sheets] = [dataSheet(), []];
  for (const request of requests)
    sheets.push(
      ...templateSheets(
        request,
        sheets.map(({ name }) => name),
        data,
        "EC5",
      ),
    );
  return xlsxFile([...sheets, data.sheet]);
}

const frames = () => xlsxFile(frameExamples().map((example) => frameSheet(example, example.id, "EC5", 12)));

test("the validator finds a fault where there is one", () =>
  expect(schemaFaults(book({ Calc: { A1: 1 } }, { tail: "<cols/>" }))).toContainEqual(
    expect.stringMatching(/sheet1\.xml: .*unexpected child element.*cols/),
  ));

describe.each(["en", "fi"])("in %s", (language) => {
  const { ec5, read } = useCommand();
  beforeAll(() => useLanguage(language));
  afterAll(() => useLanguage("en"));

  test.each([
    ["every portable sheet", () => portableWorkbook(SHEETS)],
    ["every sheet that calls the add-in", () => withAddIn(SHEETS)],
    ["a schedule of combinations", () => scheduleXlsx(checked(COMBINATIONS))],
    ["a schedule with doubts", () => scheduleXlsx(checked(SAP))],
    ["the plane frames", frames],
    ["the validation workbook", validationWorkbook],
    ["a shared copy of sheets", async () => (await share(await withAddIn(SHEETS.slice(-2)))).file],
    ["a shared copy of frames", async () => (await share(await frames())).file],
  ])("%s", async (_, write) => expect(schemaFaults(await write())).toEqual([]));

  test.each(["hall", "house"])("the project %s", (name) => {
    expect(ec5("project", name, "--lang", language, "-o", "out.xlsx").stderr).toBe("");
    expect(schemaFaults(read("out.xlsx"))).toEqual([]);
  });
});

const STORED = join(__dirname, "../share/workbooks");

test.each([
  ...readdirSync(STORED).map((name) => [name, readFileSync(join(STORED, name))]),
  ["a workbook without styles", book({ Calc: { A1: { f: "EC5.VERSION()", v: "1" }, B1: "=A1" } })],
])("sharing %s adds no fault", async (_, file) =>
  expect(schemaFaults((await share(file)).file)).toEqual(schemaFaults(file)),
);
