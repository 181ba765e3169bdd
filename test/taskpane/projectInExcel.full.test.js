/** Projects and links through Microsoft's Office.js, against our strict host. */
const { solve } = require("../../src/project/solve");
const { frameExamples } = require("../../src/workbook/frameExamples");
const { insertFrame } = require("../../taskpane/excel/insertFrame");
const { insertProject } = require("../../taskpane/excel/insertProject");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { linkInput, selectedInput } = require("../../taskpane/excel/linkInput");
const { refreshList, surveyed } = require("../../taskpane/excel/projectList");
const { calculate, calculator } = require("../support/calculate");
const { ExcelHost, HostError } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { differences } = require("../support/near");
const { useOfficeJs } = require("../support/officeJs");
const { example, link, projectOf, SMALL } = require("../support/projects");

let host;
useOfficeJs(() => host);
beforeEach(() => (host = Object.assign(new ExcelHost(), { listSeparator: ";", calculator })));

const { placeOf, cellOf, type, select } = namedCells(() => host);

/** The sheet and the page of each row of the list that shows. */
function listed() {
  const { cells, hiddenRows } = host.sheet("project");
  const [head, end] = ["contents_head", "contents_end"].map((name) => placeOf("project", name).top);
  return cells.flatMap((row, y) =>
    y > head && y < end && (y - head) % 2 && !hiddenRows.has(y) ? [[row[10].value, row[1].value]] : [],
  );
}

test("the hall goes in within the web's limit, first in the workbook, and calculates to the library's values", async () => {
  host.calculator = undefined;
  expect(await insertProject(example("hall"), false)).toMatch(
    /^Inserted the project. Its verdict and its data are on the sheet “project”.(?!.*(may lack|not refreshed))/,
  );
  const { calculations } = solve(example("hall"));
  expect(host.sheetNames.slice(0, 10)).toEqual([
    "project",
    ...calculations.map(({ name }) => name),
    "Sheet1",
  ]);
  expect([host.active.name, host.largestRequest < 2e6]).toEqual(["project", true]);
  const values = calculate(host);
  expect(values("project").verdict).toBe("OK");
  for (const { name, outcome } of calculations) {
    const checks = Object.fromEntries(outcome.checks.map(({ key, value }) => [key, value]));
    expect(differences(values(name), checks, 1e-7)).toEqual([]);
  }
});

test("if Excel breaks off, none of a project stays, and a second project is refused", async () => {
  host.before = (action) => {
    if (action === "Formulas" && host.sheet("rafter")?.names.size)
      throw new HostError("GeneralException", "Something broke.");
  };
  await expect(insertProject(projectOf(SMALL), true)).rejects.toThrow("Nothing was inserted.");
  expect(host.sheetNames).toEqual(["Sheet1"]);
  host.addSheet("Project");
  await expect(insertProject(projectOf(SMALL), true)).rejects.toThrow("has a sheet named “project” already");
});

test("a project lists the sheets that were there, and its own keep their links under other names", async () => {
  await insertSheet({ id: "snow", inputs: { s_k: 1 } }, true);
  await insertProject(projectOf(SMALL.slice(0, 2)), true);
  expect(listed()).toEqual([
    ["snow (2)", 4],
    ["rafter", 7],
    ["snow", "–"],
  ]);
  expect(calculate(host)("rafter").s_roof).toBeCloseTo(2, 9);
});

test("a sheet joins a project: it takes its values and a link, overrides one, and is listed in its place", async () => {
  await insertProject(projectOf(SMALL.slice(0, 1)), true);
  const order = {
    id: "rafter",
    part: "North",
    inputs: { service_class: 2 },
    start: { basis: "EN" },
    links: { s_roof: { sheet: "snow", key: "s_roof" } },
  };
  expect(await insertSheet(order, true)).toBe("Inserted the sheet “rafter”. The project lists it.");
  expect([host.sheetNames.slice(0, 3), listed()]).toEqual([
    ["project", "snow", "rafter"],
    [
      ["snow", 4],
      ["rafter", 7],
    ],
  ]);
  expect(cellOf("rafter", "s_roof").formula).toMatch(/^='snow'!\$G\$\d+$/);
  type("project", "s_k", 6);
  type("project", "author", "N. N.");
  const values = calculate(host);
  expect(values("rafter")).toMatchObject({
    basis: "FI",
    service_class: 2,
    s_roof: expect.closeTo(4.8),
    author: "N. N.",
    verdict: "FAIL",
  });
  expect(values("project").verdict).toBe("FAIL");
  type("project", "s_k", "");
  await expect(insertSheet({ id: "stud-wall" }, true)).rejects.toThrow("A value from “project” is missing");
});

test("the pane finds a sheet that is missing or deleted, and a refresh mends the list", async () => {
  await insertProject(projectOf(SMALL.slice(0, 2)), true);
  const front = host.sheet("project");
  host.sheets.shift();
  await insertSheet({ id: "pin-joint", inputs: { F_d: 5000 }, schedule: true }, true);
  host.sheets.unshift(front);
  expect((await surveyed()).project).toEqual({ missing: ["pin-joint schedule"], deleted: [], verdict: "OK" });
  expect(await refreshList()).toBe("Calculations in the list: 3.");
  expect((await surveyed()).project).toEqual({ missing: [], deleted: [], verdict: "FAIL" });
  expect(front.breaks).toEqual([
    placeOf("project", "contents_head").top - 2,
    placeOf("project", "contents_end").top,
  ]);

  placeOf("project", "contents_end").top++;
  await expect(refreshList()).rejects.toThrow("each calculation has two rows");
  placeOf("project", "contents_end").top--;

  host.deleteSheet("snow");
  expect((await surveyed()).project).toEqual({ missing: [], deleted: ["snow"], verdict: "CHECK INPUT" });
  expect(await insertSheet({ id: "pin-joint" }, true)).toMatch(/was not refreshed.* It still lists snow/);
  expect(await refreshList()).toBe("Calculations in the list: 3. Deleted, and no longer listed: snow.");
  expect(calculate(host)("project")).toMatchObject({
    verdict: "CHECK INPUT",
    problem: expect.stringMatching("^rafter: A value from “snow”"),
  });
});

test("the selected input is linked to a value that fits and closes no cycle, in a workbook without a project", async () => {
  await insertSheet({ id: "stud-wall" }, true);
  await insertSheet({ id: "shear-wall" }, true);
  const choices = async () => (await selectedInput()).choices.map(({ link }) => link.key);
  select("shear-wall", "G_end");
  expect(await choices()).toEqual(["N_G"]);
  expect(await linkInput(await selectedInput(), { sheet: "stud-wall", key: "N_G" })).toBe(
    "G_end on “shear-wall” now takes stud-wall.N_G.",
  );
  select("shear-wall", "l_1");
  await linkInput(await selectedInput(), { sheet: "stud-wall", key: "L" });
  expect(host.sheet("shear-wall").hiddenRows.size).toBe(0);
  const values = calculate(host);
  expect(values("shear-wall")).toMatchObject({
    G_end: values("stud-wall").N_G,
    l_1: 2700,
    sheet_links: expect.stringMatching("l_1 ← stud-wall: L"),
  });

  select("stud-wall", "b");
  await expect(selectedInput()).rejects.toThrow("No other sheet gives a value that b can take");
  select("stud-wall", "verdict");
  await expect(selectedInput()).rejects.toThrow("Select a yellow input");
  type("stud-wall", "N_G__out", "");
  expect(calculate(host)("shear-wall").verdict).toBe("CHECK INPUT");
});

test("a project whose tab is renamed gives its values to a new sheet and lists it, and no second project takes it over", async () => {
  await insertProject(projectOf(SMALL.slice(0, 1)), true);
  host.renameSheet("project", "Cover");
  type("Cover", "s_k", 6);
  expect(await insertSheet({ id: "rafter" }, true)).toBe(
    "Inserted the sheet “rafter”. The project lists it.",
  );
  const values = calculate(host);
  expect([values("rafter").s_roof, values("Cover").verdict]).toEqual([expect.closeTo(0.8 * 6), "FAIL"]);
  await expect(insertProject(projectOf([]), true)).rejects.toThrow(
    "has a project already, on the sheet “Cover”",
  );
});

test("a plane frame is listed, and its failure is the project's", async () => {
  await insertProject(projectOf(SMALL.slice(0, 1)), true);
  host.calculator = undefined;
  const [frame] = frameExamples();
  expect(await insertFrame(frame, {})).toMatch("The project lists it.");
  expect(listed().map(([name]) => name)).toEqual(["snow", frame.id]);
  // The calculator of the tests spills nothing.
  host.sheet(frame.id).cells = host.sheet(frame.id).cells.map((row) => row.map(() => ({ value: "" })));
  type(frame.id, "frame_verdict", "FAIL");
  expect(calculate(host)("project").verdict).toBe("FAIL");
});

test("a row that is inserted in a schedule without its formulas takes the project's verdict away", async () => {
  await insertProject(projectOf([]), true);
  await insertSheet({ id: "stud-wall", schedule: true }, true);
  expect(calculate(host)("project").verdict).toBe("OK");
  host.sheet("stud-wall schedule").cells[5] = [{ value: "2" }];
  expect(calculate(host)("project").verdict).toBe("CHECK INPUT");
});

test("a link that is typed over keeps its mark when the list is refreshed, and when another input is linked", async () => {
  await insertProject(projectOf(SMALL.slice(0, 2)), true);
  type("rafter", "s_roof", 1.5);
  type("snow", "alpha_1", 45);
  const note = () => calculator(host)(host.sheet("project"), placeOf("project", "contents_head").top + 4, 0);
  await refreshList();
  expect(note()).toMatch(/Takes from snow. Overrides: s_roof$/);
  select("rafter", "alpha");
  await linkInput(await selectedInput(), { sheet: "snow", key: "alpha_1" });
  expect(note()).toMatch(/Overrides: s_roof$/);
});

test("a sheet reads CHECK INPUT once a linked design force lasts longer than it says", async () => {
  const joint = {
    template: "bolted-joint",
    inputs: { F_d: link("simple-beam.V_d"), load_duration: "medium" },
  };
  await insertProject(projectOf([{ template: "simple-beam" }, joint]), true);
  expect(calculate(host)("bolted-joint").problem).toBe("");
  type("simple-beam", "category", "E");
  expect(calculate(host)("bolted-joint").problem).toMatch(
    "F_d comes from “simple-beam” with duration_V_d = long.",
  );
  select("bolted-joint", "load_duration");
  await linkInput(await selectedInput(), { sheet: "simple-beam", key: "duration_V_d" });
  expect(calculate(host)("bolted-joint")).toMatchObject({ problem: "", k_mod: 0.7 });
});
