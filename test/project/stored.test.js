/** What `ec5 check` makes of a saved workbook. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { projectWorkbook } = require("../../src/project/projectWorkbook");
const { solve } = require("../../src/project/solve");
const { viewsOf } = require("../../src/project/storedProject");
const { address } = require("../../src/workbook/model");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { OWN_GRADES } = require("../support/ownValues");
const { checkedWorkbook, projectOf, SMALL } = require("../support/projects");
const { editSheets, outlineOf, typeInto } = require("../support/spreadsheet");

const inBook = (file, edit) => editSheets(file, (xml) => xml, edit);
const written = (calculations) => projectWorkbook(solve(projectOf(calculations)));

/** Points a name at another cell, or with nothing removes it. */
const renamed = (file, name, cell) =>
  inBook(file, (xml) =>
    xml.replace(
      new RegExp(`(<definedName name="${name}"[^>]*>[^<]*!)[^<]*(</definedName>)`, "g"),
      (_, start, end) => (cell ? start + cell + end : ""),
    ),
  );

test.each([
  ['Beam "A"', "beam", {}],
  ['Joist "A', "stud-wall", { grade: OWN_GRADES[0] }],
  ["aaaaaaaaaaaaaaaaaaaaaaaaaa🏠xyz", "stud-wall", { grade: OWN_GRADES[0] }],
  ["aaaaaaaaaaaaaaaaaaaaaaaaaa'bcde", "stud-wall", { grade: OWN_GRADES[0] }],
])("a calculation named %s is OK as it is written", async (name, template, inputs) => {
  const file = await written([{ name, template, inputs }]);
  expect(checkedWorkbook(file)).toMatchObject({ verdict: "OK", said: "" });
  expect(viewsOf(file).filter((view) => /[\p{Cs}\uFFFD]|'$/u.test(view.name))).toEqual([]);
});

test("a project sheet counts under any name", async () => {
  const file = await typeInto(await written(SMALL), [{ s_k: 6 }]);
  const cover = (xml) => xml.replace(/(?<=name="|'|&apos;)project(?=" sheetId|'!|&apos;!)/g, "Cover");
  const { verdict, results } = checkedWorkbook(editSheets(file, cover, cover));
  expect([viewsOf(editSheets(file, cover, cover))[0].name, verdict]).toEqual(["Cover", "FAIL"]);
  expect(results.snow.s_roof).toBeCloseTo(0.8 * 6, 9);
});

describe("without a project sheet", () => {
  const WALL = { id: "stud-wall", inputs: { spacing: 600 } };

  test("each sheet is worked through from its inputs", async () => {
    const file = await portableWorkbook([WALL, { id: "snow" }]);
    expect(checkedWorkbook(file)).toMatchObject({ verdict: "OK", said: "" });
    const { verdict, results } = checkedWorkbook(await typeInto(file, [{ s_line: 90 }]));
    expect([verdict, results["stud-wall"].N_S]).toEqual(["FAIL", expect.closeTo(90 * 0.6, 9)]);
  });

  test("and so is each row of a schedule", async () => {
    const file = await portableWorkbook([{ ...WALL, schedule: true }]);
    const [view] = viewsOf(file);
    const column = Array.from({ length: 60 }, (_, i) => view.at(3, i).value).indexOf("s_line [kN/m]");
    const typed = async (cells) => checkedWorkbook(await typeInto(file, [cells]));
    expect(await typed({})).toMatchObject({ verdict: "OK", said: expect.stringMatching("checked: 1") });
    expect(await typed({ [address(4, column)]: 90 })).toMatchObject({
      verdict: "FAIL",
      said: expect.stringMatching("Row 5"),
    });
    const verdict = address(5, view.place("schedule").left - 1);
    expect((await typed({ [address(5, column)]: 90, [verdict]: null })).said).toMatch(
      "Row 6 has inputs, but no formulas",
    );
  });

  test("a sheet that has lost its marks or its names is not passed over", async () => {
    const file = await portableWorkbook([WALL]);
    const files = [
      renamed(renamed(file, "template", "#REF!"), "format", "#REF!"),
      inBook(file, (xml) => xml.replace(/<definedNames>.*<\/definedNames>/s, "")),
      await typeInto(file, [{ template: "wall" }]),
    ];
    for (const lost of files)
      expect(checkedWorkbook(lost).said).toMatch("stud-wall: It cannot be worked through");
  });

  test("manual calculation is told", async () => {
    const manual = (xml) => xml.replace(/<calcPr[^>]*>|(?=<\/workbook>)/, '<calcPr calcMode="manual"/>');
    expect(checkedWorkbook(inBook(await portableWorkbook([WALL]), manual)).said).toMatch(
      "calculation is manual",
    );
  });
});

describe("a sheet of an earlier release, which notices no edit itself, is not passed", () => {
  const shed = readFileSync(join(__dirname, "../release/project-1/shed.xlsx"));
  const absolute = (cell) => `$${cell[0]}$${cell.slice(1)}`;

  test.each([
    ["an input is cut onto another", (at) => renamed(shed, "q_k", absolute(at.g_k)), "has been moved"],
    ["an unused input is deleted", () => renamed(shed, "l_z", "#REF!"), "l_z has lost its cell"],
    [
      "a number stands beside an input",
      (at) => typeInto(shed, [{}, {}, { [`I${at.g_k.slice(1)}`]: 40 }]),
      "is not read",
    ],
  ])("where %s", async (_, edit, reason) => {
    expect(checkedWorkbook(shed).verdict).toBe("OK");
    const checked = checkedWorkbook(await edit(outlineOf(shed)[2].addresses));
    expect(checked).toMatchObject({ verdict: "CHECK INPUT", said: expect.stringMatching(reason) });
  });

  test("where a beam's loads are sorted, or a row is inserted among them", async () => {
    const beam = renamed(await portableWorkbook([{ id: "beam" }]), "sheet_layout");
    const at = outlineOf(beam)[0].addresses;
    const sorted = editSheets(beam, (xml, i) =>
      i ? xml : xml.replace(`<f>${at.q_1}</f>`, "<f>q_2__used</f>"),
    );
    expect(checkedWorkbook(sorted).said).toMatch("q_end_1 follows another row");
    const lower = (xml) =>
      xml.replace(/(?<=name="(?:kind|shape|q|q_end|q_area|P|from|to)_1"[^<]*\$)\d+(?=<)/g, (row) => row - 1);
    expect(checkedWorkbook(inBook(beam, lower)).said).toMatch("has been inserted in a table");
  });
});
