/** The verdict of a plane frame's worksheet. LibreOffice has no add-in, so what CHECK would spill is typed in. */
const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");
const { frameExamples } = require("../../src/workbook/frameExamples");
const { frameSheet } = require("../../src/workbook/frameSheet");
const { xlsxFile } = require("../../src/xlsx/write");
const { recalculate } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

function sheetWith(name, snow) {
  const [example] = frameExamples();
  example.tables.loads.findLast(([own]) => own === "snow")[0] = snow;
  const checked = ADD_IN_ONLY.CHECK.spill([
    "member",
    ADD_IN_ONLY.FRAMEFORCES.spill(Object.values(example.tables)),
  ]);
  const sheet = frameSheet(example, name, "EC5", checked[0].length - 3);
  const top = sheet.rows.findIndex(({ cells }) => cells[1]?.formula?.startsWith("EC5.CHECK"));
  checked.forEach((row, y) =>
    row.forEach((value, x) => (sheet.rows[top + y].cells[1 + x] = { style: "note", value })),
  );
  return sheet;
}

describeWith(["LibreOffice"], "a frame's worksheet", () => {
  test("has no OK while a load's case is misspelt, and names it beside the verdict", async () => {
    const sheets = await recalculate(
      await xlsxFile([sheetWith("right", " Snow"), sheetWith("wrong", "snwo")]),
    );
    expect(sheets.map(({ rows }) => rows.find(([label]) => label === "Verdict").slice(2, 4))).toEqual([
      ["OK", ""],
      ["CHECK INPUT", expect.stringMatching(/does not name their case: snwo/)],
    ]);
  });
});
