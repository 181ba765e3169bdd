/** Explain leads from any number to its source, one click a step. */
const { insertProject } = require("../../taskpane/excel/insertProject");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { useOfficeJs } = require("../support/officeJs");
const { usePane } = require("../support/pane");
const { projectOf, SMALL } = require("../support/projects");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "Explain", () => {
  let page, host;
  useOfficeJs(() => host);
  beforeEach(() => (host = Object.assign(new ExcelHost(), { calculator })));
  const { openPane, verdict } = usePane((opened) => (page = opened));
  const { type, select } = namedCells(() => host);
  /** Without the spaces and the italic letters of typesetting. */
  const shown = async () =>
    (await page.locator(".explained").textContent()).normalize("NFKC").replace(/\s+/g, " ");
  async function follow(name) {
    const from = await page.locator(".place").innerText();
    await page.locator(".origins").getByRole("button", { name }).first().click();
    await page
      .locator(".place")
      .filter({ hasNotText: new RegExp(`^${from}$`) })
      .waitFor();
  }

  test.each(["en-GB", "fi-FI"])(
    "a typed formula is explained whole, with the branch that it takes, in %s",
    async (locale) => {
      await openPane({ locale, path: "#explain" });
      const formula = "=IF(2>1,ROUND(EC5.KCRIT(0.93)*PI(),2),EC5.KCRIT(-1))";
      const local = (text) =>
        locale === "en-GB" ? text : text.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2");
      await page.locator("#panel-2 textarea").fill(local(formula));
      // (1.56 − 0.75·0.93)·π
      expect([
        await page.locator(".formula b").first().textContent(),
        await page.getByRole("alert").count(),
      ]).toEqual([expect.stringContaining(local("2.71")), 0]);
    },
  );

  test("a user's cell shows its division, leads to the cells that it reads, and warns of another value", async () => {
    host.active.cells = [
      [{ value: 12 }, { formula: '=30*EC5.KMOD("GL30c",1,"medium")/1.25' }, { formula: "=A1/B1" }],
    ];
    host.selected = "C1";
    await openPane({ host, path: "#explain" });
    // 12/19.2
    expect([await shown(), await page.locator(".explained mfrac").count()]).toEqual([
      expect.stringContaining("=A1/B1 → 0.625"),
      2,
    ]);
    await follow("B1 = 19.2");
    expect([host.selected, await shown()]).toEqual(["B1", expect.stringMatching(/KMOD/)]);

    host.calculate();
    host.calculationMode = "Manual";
    host.active.cells[0][0].value = 24;
    await page.getByRole("button", { name: "Back" }).click();
    expect(await page.getByRole("alert").innerText()).toMatch(/shows 0.625, but its formula gives 1.25/);
  });

  test("a typed formula gives way to the next cell that is selected", async () => {
    host.active.cells = [[{ formula: "=2+3" }], [{ formula: "=6*7" }]];
    host.selected = "A1";
    await openPane({ host, path: "#explain" });
    await page.getByText("Sheet1!A1").waitFor();
    await page.getByLabel("Formula").fill("=1+1");
    host.selected = "A2";
    await page.evaluate(() => window.selectionChanged());
    await page.getByText("Sheet1!A2").waitFor();
    expect(await shown()).toContain("→ 42");
  });

  test("a beam's verdict leads to its utilisation, with the combination, the loads and the forces, and on into the analysis", async () => {
    const inputs = {
      b: 90,
      h: 180,
      L_1: 2000,
      unit_weight: 0,
      q_1: 10,
      q_2: 20,
      l_support_1: 300,
      l_support_2: 300,
    };
    await insertSheet({ id: "beam", inputs }, true);
    select("beam", "verdict");
    await openPane({ host, path: "#explain" });
    expect(await verdict()).toBe("FAIL");
    await follow(/^Bending/);
    const [combination, loads, there] = await page.locator(".aspect").allInnerTexts();
    expect(combination).toMatch(/x = 1000 mm: 1.15·permanent \+ 1.5·A/);
    expect(loads).toMatch(/2000 mm[^]*10 kN\/m[^]*20 kN\/m/);
    // (1.15·10 + 1.5·20)·2²/8
    expect(there).toMatch(/\s0\.8\s[^]*20\.75 kNm/);

    select("beam", "E_G_m");
    await page.evaluate(() => window.selectionChanged());
    await page.locator(".aspect").first().waitFor({ state: "detached" });
    await follow(/of “beam analysis”/);
    // 10·2²/8
    expect([host.active.name, await shown()]).toEqual([
      "beam analysis",
      expect.stringMatching(/→ 5(?![.\d])/),
    ]);
  });

  test("the project's verdict leads through a sheet and its links to the value that was typed", async () => {
    await insertProject(projectOf(SMALL.slice(0, 2)), true);
    type("project", "s_k", 6);
    select("project", "verdict");
    await openPane({ host, path: "#explain" });
    await follow(/^“rafter”: FAIL/);
    expect([host.active.name, await verdict()]).toEqual(["rafter", "FAIL"]);
    await follow(/./);
    await follow(/comes from “snow”/);
    await follow(/^s_k comes from “project”/);
    expect([host.active.name, await shown()]).toEqual([
      "project",
      expect.stringContaining("s_k = 6. It is typed in this cell."),
    ]);
  });

  test("a row of the project leads to its sheet", async () => {
    await insertProject(projectOf(SMALL.slice(0, 2)), true);
    const row = host.sheet("project").cells.findIndex((cells) => cells?.[10]?.value === "rafter");
    host.selected = `C${row + 1}`;
    await openPane({ host, path: "#explain" });
    await follow("The verdict of “rafter”");
    expect([host.active.name, await verdict()]).toEqual(["rafter", "OK"]);
  });
});
