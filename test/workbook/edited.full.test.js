/** Sheets whose rows LibreOffice has sorted, copied, inserted and deleted, and what `ec5 check` makes of each. */
const { viewsOf } = require("../../src/project/storedProject");
const { address } = require("../../src/workbook/model");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { OWN_GRADES } = require("../support/ownValues");
const { checkedWorkbook } = require("../support/projects");
const { outlineOf } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
const { EDIT, edited } = require("../support/userEdits");

const { copy, copyRow, cut, deleteRow, duplicate, insertColumn, insertRow, sort, type } = EDIT;

const rowOf = (cell) => Number(cell.slice(1));
const below = (cell) => cell[0] + (rowOf(cell) + 1);

/** Edits a file in each way, and hands a test the result of each by its name. */
function useEdits(make, sheet, editsAt) {
  const files = new Map();
  beforeAll(async () => {
    const file = await make();
    const cases = Object.entries(editsAt(outlineOf(file).find(({ name }) => name === sheet).addresses));
    edited(
      file,
      cases.map(([, edits]) => [sheet, ...edits]),
    ).forEach((saved, i) => files.set(cases[i][0], saved));
  });
  return (name, shown = sheet) => {
    const view = viewsOf(files.get(name)).find((other) => other.name === shown);
    return { cell: (key) => view.named(key)?.value, checked: checkedWorkbook(files.get(name)) };
  };
}

describeWith(["LibreOffice"], "a beam's loads", () => {
  const inputs = { b: 90, h: 315, L_1: 4000, unit_weight: 0, q_1: 0.5, shape_2: "line", q_2: 7, to_2: 4000 };
  const after = useEdits(
    () => portableWorkbook([{ id: "beam", inputs }]),
    "beam",
    (at) => ({
      sorted: [sort(`${at.kind_1}:${at.to_2}`)],
      "copied down": [copy(`${at.kind_2}:${at.to_2}`, at.kind_3), type(at.q_3, 1)],
      "inserted and filled": [insertRow(rowOf(at.kind_3)), copy(`${at.kind_2}:${at.to_2}`, at.kind_3)],
      "cut onto a free row": [cut(at.q_2, at.q_5), type(at.q_2, 70)],
      "whole row copied": [copyRow(rowOf(at.kind_2), rowOf(at.kind_3))],
      "added below": [insertRow(rowOf(at.kind_12) + 1), type(below(at.kind_12), "A")],
    }),
  );

  // (1.15·g + 1.5·q)·4²/8
  test.each([
    ["sorted", 7],
    ["copied down", 8],
  ])("are followed when %s", (name, q) => {
    const { cell, checked } = after(name);
    expect([cell("problem"), cell("kind_1") === "A"]).toEqual(["", name === "sorted"]);
    for (const moment of [cell("M_sag_d"), checked.results.beam.M_sag_d])
      expect(moment).toBeCloseTo((1.15 * 0.5 + 1.5 * q) * 2, 6);
    expect(checked.verdict).toBe(cell("verdict"));
  });

  test.each([
    ["inserted and filled", "has been inserted in a table"],
    ["added below", "has been inserted in a table"],
    ["cut onto a free row", "has been moved"],
    ["whole row copied", "has been moved"],
  ])("read CHECK INPUT when %s", (name, reason) => {
    const { cell, checked } = after(name);
    expect([cell("verdict"), checked.verdict]).toEqual(["CHECK INPUT", "CHECK INPUT"]);
    expect(cell("problem")).toMatch(reason);
  });
});

describeWith(["LibreOffice"], "a sheet's rows", () => {
  const inputs = {
    basis: "FI",
    consequence_class: "CC2",
    b: 115,
    h: 360,
    L: 4000,
    g_beam: 0.25,
    g_area: 0.5,
    q_area: 2,
    spacing: 900,
  };
  const after = useEdits(
    () => portableWorkbook([{ id: "simple-beam", inputs }]),
    "simple-beam",
    (at) => ({
      "a row of notes": [insertRow(rowOf(at.q_area)), type(`A${rowOf(at.q_area)}`, "See drawing 3")],
      "a column of notes": [insertColumn(9)],
      "one input cut onto another": [cut(at.q_area, at.g_area), type(at.q_area, 40)],
      "an input cut away": [cut(at.q_area, `M${rowOf(at.q_area)}`), type(at.q_area, 40)],
      "a second load": [insertRow(rowOf(at.q_area)), type(at.q_area, 40)],
      "a row copied over another": [copyRow(rowOf(at.g_area), rowOf(at.q_area))],
      "an unused input deleted": [deleteRow(rowOf(at.a_restraint))],
      "a check deleted": [deleteRow(rowOf(at.checker) + 8)],
      "a check copied over another": [copyRow(rowOf(at.checker) + 7, rowOf(at.checker) + 9)],
      "a step deleted": [deleteRow(rowOf(at.u_shear))],
      "a copy without its first row": [duplicate("copy"), deleteRow(1)],
    }),
  );

  test.each(["a row of notes", "a column of notes"])("may have %s among them", (name) => {
    const { cell, checked } = after(name);
    expect([cell("verdict"), checked.verdict]).toEqual(["OK", "OK"]);
    expect(cell("M_d")).toBeCloseTo((1.15 * (0.25 + 0.45) + 1.5 * 1.8) * 2, 9);
  });

  test.each(
    [
      ["one input cut onto another", "has been moved"],
      ["an input cut away", "has been moved"],
      ["a second load", "is not read"],
      ["a row copied over another", "has been moved"],
      ["an unused input deleted", "has been deleted"],
      ["a check deleted", "has been deleted"],
      ["a check copied over another", "has been moved"],
      ["a step deleted", "has been deleted"],
      ["a copy without its first row", "has been deleted", "copy"],
    ].map(([name, reason, sheet]) => ({ name, reason, sheet })),
  )("read CHECK INPUT after $name", ({ name, reason, sheet }) => {
    const { cell, checked } = after(name, sheet);
    expect([cell("verdict"), checked.verdict]).toEqual(["CHECK INPUT", "CHECK INPUT"]);
    expect(cell("problem")).toMatch(reason);
  });
});

describeWith(["LibreOffice"], "a value that is cut away, and typed afresh,", () => {
  const verdictAfter = (file, sheet, cell, value) => {
    const [saved] = edited(file, [[sheet, cut(cell, "C200"), type(cell, value)]]);
    return [viewsOf(saved)[0], checkedWorkbook(saved).verdict];
  };

  test("takes the verdict from a schedule's row", async () => {
    const file = await portableWorkbook([{ id: "stud-wall", schedule: true }]);
    const [view] = viewsOf(file);
    const column = Array.from({ length: 60 }, (_, i) => view.at(3, i).value).indexOf("s_line [kN/m]");
    const [after, checked] = verdictAfter(file, view.name, address(4, column), 90);
    const [reason, verdict] = [2, 1].map((before) => after.at(4, view.place("schedule").left - before).value);
    expect([reason, verdict, checked]).toEqual([
      "An input has been cut away. Undo that.",
      "CHECK INPUT",
      "CHECK INPUT",
    ]);
  });

  test("and from a sheet whose own grade it is in", async () => {
    const file = await portableWorkbook([{ id: "stud-wall", inputs: { grade: OWN_GRADES[0] } }]);
    const own = viewsOf(file)[1];
    const row = Array.from({ length: own.height }, (_, i) => own.at(i, 0).value).indexOf("f_m_k");
    const [after, checked] = verdictAfter(file, own.name, `G${row + 1}`, 14);
    expect([after.named("verdict").value, checked]).toEqual(["CHECK INPUT", "CHECK INPUT"]);
  });
});
