/**
 * What a user of format 1 has stored. The fixtures are never rewritten: a new format adds its own beside them.
 * Each of portable.xlsx and add-in.xlsx holds the handbook's example 1 as a sheet and as a schedule.
 */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { lapsesIn } = require("../../src/project/contents");
const { readProject } = require("../../src/project/projectFile");
const { solve, verdictOf } = require("../../src/project/solve");
const { storedProject, viewsOf } = require("../../src/project/storedProject");
const { schedule } = require("../../src/schedule/schedule");
const { address } = require("../../src/workbook/model");
const { explainSelection } = require("../../taskpane/excel/explainSelection");
const { insertProject } = require("../../taskpane/excel/insertProject");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { selectedInput } = require("../../taskpane/excel/linkInput");
const { outdatedSheets } = require("../../taskpane/excel/outdated");
const { selectedMember } = require("../../taskpane/excel/selection");
const { calculate } = require("../support/calculate");
const { differences } = require("../support/near");
const { useOfficeJs } = require("../support/officeJs");
const { projectOf } = require("../support/projects");
const { TOLERANCE } = require("../support/references");
const { expected, fixture, hostWith, stored } = require("./fixtures");

let host;
const opened = async (file) => (host = await hostWith(file));

describe.each(["portable.xlsx", "add-in.xlsx"])("%s", (name) => {
  useOfficeJs(() => host);
  beforeEach(() => opened(fixture(name)));

  test("calculates, and its steps are explained", async () => {
    expect(
      differences(
        calculate(host)("simple-beam"),
        { ...stored, verdict: "OK", format: "EC5 format 1" },
        TOLERANCE,
      ),
    ).toEqual([]);
    host.active = host.sheet("simple-beam");
    host.selected = address(host.active.names.get("u_bending").top, 3);
    const { calls, warning } = (await explainSelection()).explained();
    expect([warning, calls[0].explanation(0).lines[0].value]).toEqual([
      undefined,
      expect.closeTo(expected.u_bending, 4),
    ]);
  });

  test("the pane names its sheet and its schedule as outdated, and not one that is inserted now", async () => {
    await insertSheet({ id: "simple-beam" }, true);
    const outdated = await outdatedSheets();
    expect(outdated.map(({ name }) => name)).toEqual(["simple-beam", "simple-beam schedule"]);
    expect(outdated[0].reasons[0]).toMatch(/weighs at least its permanent load/);
  });

  test("its schedule is read, a row opens as a sheet, and what was there is untouched", async () => {
    const before = JSON.stringify(host.sheets.map(({ cells }) => cells));
    const count = host.sheets.length;
    Object.assign(host, { active: host.sheet("simple-beam schedule"), selected: "A5" });
    await insertSheet(await selectedMember(), true);
    expect(differences(calculate(host)("simple-beam (2)"), expected, TOLERANCE)).toEqual([]);
    expect(JSON.stringify(host.sheets.slice(0, count).map(({ cells }) => cells))).toBe(before);
    expect(schedule("simple-beam", fixture(name)).rows).toMatchObject([{ verdict: "OK" }]);
  });
});

describe("a column and its schedule from before there were links and reactions", () => {
  useOfficeJs(() => host);
  beforeEach(() => opened(fixture("column.xlsx")));

  test("its row opens as a sheet with the same utilisations", async () => {
    Object.assign(host, { active: host.sheet("column schedule"), selected: "A5" });
    await insertSheet(await selectedMember(), true);
    const values = calculate(host);
    const { u_wind, u_snow_wind, u_snow, u_buckling, verdict } = values("column");
    expect(
      differences(values("column (2)"), { u_wind, u_snow_wind, u_snow, u_buckling, verdict }, 1e-12),
    ).toEqual([]);
  });

  test("a project counts both, and says that they take nothing from it", async () => {
    await insertProject(projectOf([]), true);
    expect(calculate(host)("project").verdict).toBe("OK");
    const notes = host.sheet("project").cells.filter(([{ formula }]) => /Takes nothing/.test(formula));
    expect(notes).toHaveLength(2);
    const { top, left } = host.sheet("column").names.get("h");
    Object.assign(host, { active: host.sheet("column"), selected: address(top, left) });
    await expect(selectedInput()).rejects.toThrow("is from a release without links");
    host.active.cells[top][left] = { value: 225 };
    expect(calculate(host)("project").verdict).toBe("FAIL");
  });
});

describe("a project of format 1", () => {
  const stored = (name) => readFileSync(join(__dirname, "project-1", name));

  test("its file and its workbook give the same inputs, links and verdict", () => {
    const views = viewsOf(stored("shed.xlsx"));
    const [described, saved] = [readProject(`${stored("shed.json")}`, ""), storedProject(views, "")].map(
      solve,
    );
    const gist = ({ calculations }) =>
      calculations.map(({ name, links, outcome }) => [
        name,
        { ...links, spacing_roof: undefined },
        { ...outcome.inputs, limit_inst: undefined },
      ]);
    // The workbook keeps the default that has been corrected since, and the file takes the new one.
    const limits = [saved, described].map(
      ({ calculations }) => calculations.find(({ name }) => name === "rafter").outcome.inputs.limit_inst,
    );
    expect(limits).toEqual([300, 0]);
    expect(gist(saved)).toEqual(gist(described));
    expect([verdictOf(saved), lapsesIn(views)]).toEqual(["OK", { missing: [], deleted: [] }]);
  });
});
