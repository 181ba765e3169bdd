/** A sheet of the workbook in its form: it opens, is changed and sized, and is written back. */
const { insertProject } = require("../../taskpane/excel/insertProject");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { calculate, calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { useOfficeJs } = require("../support/officeJs");
const { usePane } = require("../support/pane");
const { projectOf, SMALL } = require("../support/projects");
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

  test("in a plain browser, its address says that it needs Excel", async () => {
    await openPane({ path: "#sheets/workbook/name=beam" });
    expect(await page.getByText("opens only in Excel").innerText()).toMatch(/^A sheet of a workbook/);
  });
});
