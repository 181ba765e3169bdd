/** Projects and links through Microsoft's Office.js, against our strict host. */
const { FINNISH } = require("../../src/language/finnish");
const { solve } = require("../../src/project/solve");
const { insertProject } = require("../../taskpane/excel/insertProject");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { calculate, calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { differences } = require("../support/near");
const { useOfficeJs } = require("../support/officeJs");
const { usePane } = require("../support/pane");
const { example, fileOf, projectOf, SMALL } = require("../support/projects");
const { describeWith } = require("../support/tools");

let host;
useOfficeJs(() => host);
beforeEach(() => (host = Object.assign(new ExcelHost(), { listSeparator: ";", calculator })));

const { type } = namedCells(() => host);

describeWith(["Chromium"], "in the pane", () => {
  let page;
  const { openPane, enter, outcome, verdict, download } = usePane((opened) => (page = opened));
  const press = (name) => page.getByRole("button", { name }).click();
  const value = (key) => page.inputValue(`#input-${key}`);

  test("a form opens as a new design, remembers the office's basis, and turns to the worked example", async () => {
    await openPane();
    await page.click("#card-member");
    expect([await verdict(), await value("basis")]).toEqual(["OK", "FI"]);
    await enter({ basis: "EN" });
    await page.reload();
    await press("All sheets");
    await page.click("#card-column");
    expect([await value("basis"), await value("s_k")]).toEqual(["EN", "2.5"]);
    await page.getByLabel("Worked example").check();
    expect([await value("basis"), await value("s_k")]).toEqual(["FI-2007", "1.5"]);
    await press("All sheets");
    await press("A whole building");
    expect((await download("Timber house")).name).toBe("Timber house, 7.2 × 10.8 m.xlsx");
  });

  test("a project is started, and a form takes its values and a link from the list", async () => {
    await insertSheet({ id: "clt-floor" }, true);
    await openPane({ host });
    await page.getByRole("heading", { name: "Sheet “clt-floor”" }).waitFor();
    await press("All sheets");
    await press("A whole building");
    await press("Empty project");
    await outcome("Inserted the project");
    await page.getByText("The list has every calculation.").waitFor();
    type("project", "consequence_class", "CC3");
    await press("All sheets");
    await page.click("#card-shear-wall");
    await page.getByLabel("Take inputs from other sheets").check();
    await page.getByLabel("Take G_end from").selectOption({ index: 1 });
    await page.getByText("← clt-floor: R_G").waitFor();
    await enter({ service_class: 2 });
    await page.getByRole("button", { name: "Take the project's again" }).waitFor();
    expect(await value("consequence_class")).toBe("CC3");
    await press("Insert sheet");
    await outcome("The project lists it.");
    const values = calculate(host);
    expect(values("shear-wall")).toMatchObject({
      G_end: values("clt-floor").R_G,
      consequence_class: "CC3",
      service_class: 2,
    });

    host.deleteSheet("clt-floor");
    await page.getByRole("alert").getByText("Listed, but deleted: clt-floor.").waitFor();
    expect(await verdict()).toBe("CHECK INPUT");
  });

  test("the open project follows the workbook, and has no verdict while calculation is manual", async () => {
    await insertProject(projectOf(SMALL.slice(0, 2)), true);
    await openPane({ host });
    await press("A whole building");
    const shown = (word) => page.locator(`.verdict[data-verdict="${word}"]:visible`);
    await shown("OK").waitFor();
    type("project", "s_k", 6);
    await shown("FAIL").getByText("Calculations that fail: 1. rafter: ").waitFor();
    host.calculate();
    host.calculationMode = "Manual";
    await page.getByText("Calculation is manual").waitFor();
    expect(await shown("FAIL").count()).toBe(0);
    host.calculationMode = "Automatic";
    host.deleteSheet("rafter");
    await page.getByRole("alert").getByText("Listed, but deleted: rafter.").waitFor();
  });

  test("a download names the loads that its file leaves out", async () => {
    await openPane();
    await press("A whole building");
    const buffer = Buffer.from(fileOf([{ template: "stud-wall", inputs: { g_k: 3 } }]));
    await page.setInputFiles(".project input[type=file]", {
      name: "p.json",
      mimeType: "application/json",
      buffer,
    });
    await outcome(/not yours.*s_line = .*count as none: g_above = 0/);
  });

  test("the Finnish pane inserts the hall in a Finnish Excel, where it calculates to the library's values", async () => {
    Object.assign(host, { rowAndColumn: "RS", calculator: undefined });
    await openPane({ host, locale: "fi-FI" });
    await press(FINNISH.get("A whole building"));
    await press(FINNISH.get("Glulam hall"));
    await page
      .locator(".outcome:visible", { hasText: "“project”" })
      .or(page.locator(".outcome:visible", { hasText: "”project”" }))
      .waitFor();
    const values = calculate(host);
    expect(values("project")).toMatchObject({
      verdict: "OK",
      project: FINNISH.get("Glulam hall, 12 × 24 m"),
    });
    for (const {
      name,
      outcome: { checks },
    } of solve(example("hall")).calculations)
      expect(
        differences(values(name), Object.fromEntries(checks.map(({ key, value }) => [key, value])), 1e-7),
      ).toEqual([]);
  });
});
