/** A sheet of the workbook in its form: it opens, is changed and sized, and is written back. */
const { insertProject } = require("../../taskpane/excel/insertProject");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { calculate, calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { useOfficeJs } = require("../support/officeJs");
const { storeReleasedWork, usePane } = require("../support/pane");
const { link, projectOf, SMALL } = require("../support/projects");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "an inserted sheet", () => {
  let page, host;
  useOfficeJs(() => host);
  beforeEach(() => (host = Object.assign(new ExcelHost(), { calculator })));
  const { openPane, enter, press, values, outcome, verdict } = usePane((opened) => (page = opened));
  const { cellOf, type, select } = namedCells(() => host);
  const opened = (name) => page.getByRole("heading", { name: `Sheet “${name}”` }).waitFor();
  const reads = (word) => page.locator(`.verdict[data-verdict="${word}"]:visible`).waitFor();
  const write = async () => (await press("Write to the sheet"), outcome("Inputs written to"));
  const contents = (name) =>
    host.sheet(name).cells.map((row) => row.map((cell) => cell.formula ?? cell.value));
  const changedSince = (before, name) =>
    contents(name).flatMap((row, y) => row.filter((held, x) => held !== before[y][x]));

  test("opens with its sketch, is sized, and only the changed cells are written", async () => {
    await insertSheet({ id: "simple-beam", inputs: { L: 7200 } }, true);
    const before = contents("simple-beam");
    await openPane({ host });
    await opened("simple-beam");
    await page.locator(".drawing svg").first().waitFor();
    expect([await values("L"), await verdict()]).toEqual([["7200"], "FAIL"]);
    await press("Size it");
    await page.locator(".sizer .variants button").first().click();
    expect([await verdict(), changedSince(before, "simple-beam")]).toEqual(["OK", []]);
    await write();
    // 90 × 405 deflects (7200/6000)²·(360/405)³ times the example's 0.99 under 1 kN, and so fails. The weight follows: 5·0.09·0.45.
    expect([changedSince(before, "simple-beam"), calculate(host)("simple-beam").verdict]).toEqual([
      [450, 0.203],
      "OK",
    ]);

    await press("Undo");
    await write();
    expect(changedSince(before, "simple-beam")).toEqual([]);
  });

  test("keeps its links and the user's formulas, which sizing does not vary", async () => {
    await insertProject(projectOf(SMALL.slice(0, 2)), true);
    Object.assign(cellOf("rafter", "b"), { formula: "=40+8" });
    const before = contents("rafter");
    select("rafter", "h");
    await openPane({ host });
    await page.getByText("← snow: s_roof").waitFor();
    await page.getByText("=40+8").waitFor();
    await page.getByText("are not varied: b.").waitFor();
    await enter({ spacing: 400 });
    await press("Size it");
    await page.locator(".sizer .variants button").first().click();
    const [depth] = await values("h");
    await write();
    expect(changedSince(before, "rafter").sort()).toEqual([400, Number(depth)].sort());
    expect(calculate(host)("rafter")).toMatchObject({ b: 48, verdict: "OK" });

    await enter({ s_roof: 1 });
    await write();
    expect(cellOf("rafter", "s_roof").formula).toBeUndefined();
    await outcome("The project reads OK.");
    await page.getByRole("button", { name: "Take the link again" }).waitFor();
    await press("Undo");
    await write();
    expect(cellOf("rafter", "s_roof").formula).toMatch(/^='?snow'?!/);
  });

  test("a beam has its diagrams, and gains a load on the sheet", async () => {
    await insertSheet({ id: "beam", inputs: { L_1: 4000, unit_weight: 0, q_1: 0, q_2: 2 } }, true);
    await openPane({ host });
    // 1.5·2·4²/8
    await page.locator(".plot figcaption", { hasText: "= 6.00" }).first().waitFor();
    await press("Add load");
    await enter({ kind_3: "A", shape_3: "point", P_3: 4, from_3: 2000 });
    await write();
    // 6 + 1.5·4·4/4
    expect(calculate(host)("beam").E_d_m).toBeCloseTo(12, 6);
  });

  test("the form follows the sheet and the active tab, and keeps what is not written yet", async () => {
    await insertSheet({ id: "member" }, true);
    await insertSheet({ id: "simple-beam" }, true);
    await openPane({ host });
    await opened("simple-beam");
    await enter({ b: 115 });
    type("simple-beam", "L", 9000);
    await reads("FAIL");
    select("member", "b");
    await opened("member");
    select("simple-beam", "b");
    await opened("simple-beam");
    await page.reload();
    expect([await values("b", "L"), cellOf("simple-beam", "b").value]).toEqual([["115", "9000"], 90]);
    expect(await page.locator(".pending").textContent()).toMatch(/not on the sheet yet: 1b: 90 → 115$/);

    type("simple-beam", "L", "");
    await reads("CHECK INPUT");
    expect(await page.getByRole("button", { name: "Write to the sheet" }).isDisabled()).toBe(true);
    host.renameSheet("simple-beam", "B1 & <b>");
    await opened("B1 & <b>");
    expect(await values("b")).toEqual(["115"]);
  });

  test("changes that are not written say what the sheet reads, and never pass to a later sheet of its name", async () => {
    await insertSheet({ id: "simple-beam", inputs: { h: 225 } }, true);
    await openPane({ host });
    await enter({ h: 450 });
    expect(await page.locator(".verdict:visible").innerText()).toMatch(
      /^OK[^]*Not on the sheet yet, which reads FAIL/,
    );
    host.deleteSheet("simple-beam");
    await insertSheet({ id: "simple-beam", inputs: { h: 225 } }, true);
    await reads("FAIL");
    expect([await values("h"), await page.locator(".pending").count()]).toEqual([["225"], 0]);
  });

  test("a later entry on the sheet sets the form's changes aside, until the user takes them up again", async () => {
    await insertSheet({ id: "simple-beam" }, true);
    await openPane({ host });
    await enter({ h: 450, b: 115 });
    type("simple-beam", "h", 225);
    await page.locator(".set-aside").getByText("but h has since changed on the sheet").waitFor();
    expect([await values("b", "h"), await verdict()]).toEqual([["90", "225"], "FAIL"]);
    expect(await page.locator("#input-L").isDisabled()).toBe(true);
    await press("Use them");
    // Between the form's last look and its writing.
    host.before = (action) => {
      if (action === "GetItemOrNullObject" || action === "Names") type("simple-beam", "h", 270);
    };
    await press("Write to the sheet");
    await page.locator(".set-aside").waitFor();
    expect(["b", "h"].map((key) => cellOf("simple-beam", key).value)).toEqual([90, 270]);
  });

  test("an input that the user's formula reads is not varied, and a change to it names that formula", async () => {
    await insertSheet({ id: "simple-beam", inputs: { L: 7200, b: 165 } }, true);
    cellOf("simple-beam", "h").formula = "=4*b";
    await openPane({ host });
    await page.getByText("are not varied: b, h.").waitFor();
    await enter({ b: 90 });
    expect(await page.locator(".proviso").innerText()).toMatch(
      /Your formula for h follows your changes only when/,
    );
    await page.keyboard.press("Control+Enter");
    await outcome("Inputs written to");
    expect([await values("h"), await verdict()]).toEqual([["360"], "FAIL"]);
  });

  test("a formula that Undo brings back has the sheet's value, once the sheet has that formula", async () => {
    await insertSheet({ id: "simple-beam", inputs: { L: 4500 } }, true);
    cellOf("simple-beam", "h").formula = "=4*b";
    await openPane({ host });
    await enter({ h: 500 });
    await write();
    await press("Undo");
    cellOf("simple-beam", "h").formula = "=4*b";
    type("simple-beam", "b", 56);
    await reads("FAIL");
    expect([await values("b", "h"), await page.locator(".pending").count()]).toEqual([["56", "224"], 0]);
  });

  test("a formula that reads any other cell of the sheet may follow any change, so that design has no report", async () => {
    await insertSheet({ id: "simple-beam" }, true);
    host.sheet("simple-beam").cells[0][13] = { formula: "=4*b" };
    cellOf("simple-beam", "h").formula = "=N1";
    await openPane({ host });
    await enter({ b: 115 });
    expect([
      await page.innerText(".proviso"),
      await page.getByRole("button", { name: "Report" }).isDisabled(),
    ]).toEqual([expect.stringMatching(/Your formula for h/), true]);
  });

  test("rows are not moved from under a link or a formula that reads them by their place", async () => {
    const loads = { q_1: 2, q_2: 2, kind_3: "A", q_3: 8 };
    const girder = {
      name: "girder",
      template: "beam",
      inputs: { L_1: 3000, L_2: 3000, L_3: 6000, ...loads },
    };
    const post = { name: "post", template: "member", inputs: { N_c_d: link("girder.R_max_3") } };
    await insertProject(projectOf([girder, post]), true);
    cellOf("girder", "q_1").formula = "=0.25*q_3";
    const before = contents("girder");
    select("girder", "b");
    await openPane({ host });
    await press("Remove: Span 1");
    await press("Write to the sheet");
    await outcome("“post” takes R_max_3 by its number");
    await press("Undo");
    await press("Remove: Load 2");
    expect(await page.locator(":focus").getAttribute("id")).toBe("input-kind_2");
    await press("Write to the sheet");
    await outcome("your formula for q_1 would then read the wrong cell");
    expect(changedSince(before, "girder")).toEqual([]);
  });

  test("the form stays while a cell is being edited, and a reload keeps to the list", async () => {
    await insertSheet({ id: "simple-beam" }, true);
    type("simple-beam", "grade", "gl24h");
    await openPane({ host });
    expect(await values("grade")).toEqual(["GL24h"]);
    host.editing = true;
    const asked = host.syncs;
    await page.evaluate(() => window.dispatchEvent(new Event("focus")));
    while (host.syncs < asked + 4) await page.waitForTimeout(100);
    expect(await page.locator("#input-grade").count()).toBe(1);
    host.editing = false;
    await press("‹ All sheets");
    await page.reload();
    await page.getByRole("button", { name: "Open the sheet “simple-beam”" }).waitFor();
    expect(new URL(page.url()).hash).toBe("#sheets");
  });

  test("a new design is not taken off the screen, and a protected sheet loses no change", async () => {
    await insertSheet({ id: "member" }, true);
    await openPane({ host, path: "#sheets/column" });
    await page.getByRole("button", { name: "Open the sheet “member” in its form" }).click();
    await opened("member");
    await enter({ b: 215 });
    host.sheet("member").protected = true;
    await press("Write to the sheet");
    await outcome("protected");
    expect([await values("b"), await page.locator(".pending").count()]).toEqual([["215"], 1]);
  });

  test("a sheet whose working has been typed over says that it differs from its form", async () => {
    await insertSheet({ id: "simple-beam" }, true);
    type("simple-beam", "M_d", 1);
    await openPane({ host });
    expect(await page.getByRole("alert").first().innerText()).toMatch(/results differ from those below/);
  });

  test("changes that were kept in format 1 are still there", async () => {
    await insertSheet({ id: "simple-beam" }, true);
    await openPane({ host, prepare: () => storeReleasedWork(page) });
    expect(await page.locator(".pending").textContent()).toMatch(/h: 360 → 450$/);
  });

  test("in a plain browser, its address says that it needs Excel", async () => {
    await openPane({ path: "#sheets/workbook/name=beam" });
    expect(await page.getByText("opens only in Excel").innerText()).toMatch(/^A sheet of a workbook/);
  });
});
