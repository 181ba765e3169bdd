/** The pane's check of a table, in Chromium. */
const { ExcelHost } = require("../support/excelHost");
const { usePane } = require("../support/pane");
const { open } = require("../support/spreadsheet");
const { COMBINATIONS, SAP, rangeOf, tableBook } = require("../support/tables");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "a table in the pane", () => {
  let page;
  const { openPane, chooseFile, download, outcome, verdict } = usePane((opened) => (page = opened));
  const press = (name) => page.getByRole("button", { name }).click();
  const map = async (meanings) => {
    for (const [title, meaning] of Object.entries(meanings))
      await page.getByLabel(new RegExp(`^${title} `)).selectOption(meaning);
  };
  const FORCES = { P: "N", V2: "V_z_d", V3: "V_y_d", T: "M_x_d", M2: "M_z_d", M3: "M_y_d" };

  test("has no verdict until its columns are mapped, and is then written", async () => {
    await openPane();
    await press("Check a table of members");
    await chooseFile("<b>.csv", SAP);
    expect([await verdict(), await page.locator("select[aria-invalid=true]").count()]).toEqual([
      "CHECK INPUT",
      6,
    ]);
    await map({ P: "M_y_d" });
    expect(await page.getByRole("alert").innerText()).toMatch(/cannot be converted/);
    await map(FORCES);
    await page.getByText("Inputs that the table lacks").click();
    await page.locator("#table-grade").selectOption("GL24h");
    expect([await verdict(), await page.locator("code").innerText()]).toEqual([
      "FAIL",
      "P=N; V2=V_z_d; V3=V_y_d; T=M_x_d; M2=M_z_d; M3=M_y_d; grade=GL24h",
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    const { name, bytes } = await download("Download a live workbook");
    expect([name, (await open(bytes))[0].rows[4]]).toEqual([
      "_b_ (checked).xlsx",
      expect.arrayContaining(["GL24h", 600, "FAIL"]),
    ]);
    expect(`${(await download("Download as CSV")).bytes}`).toMatch(/,FAIL,.*tension positive/);
  });

  test("lists each member's worst row, and lets a worksheet be left out", async () => {
    await openPane();
    await press("Check a table of members");
    await chooseFile(
      "hall.xlsx",
      tableBook({ Floor: rangeOf(COMBINATIONS), Reactions: rangeOf("Member,FZ\nS1,20") }),
    );
    expect(await verdict()).toBe("CHECK INPUT");
    await page.getByLabel("Reactions").uncheck();
    await page.locator(".members").waitFor();
    expect(await page.locator(".members tr").allInnerTexts()).toEqual([
      expect.stringMatching(/^B2\s[^]*1\.15\sFAIL$/),
      expect.stringMatching(/^B1\s[^]*0\.87\sOK$/),
    ]);
  });

  test("in Excel, reads whole columns, puts CHECK beside them and opens a workbook", async () => {
    const host = Object.assign(new ExcelHost(), { selected: "A:K" });
    host.active.cells = rangeOf(SAP).map((row) => row.map((value) => ({ value })));
    await openPane({ host });
    await press("Check a table of members");
    await press("Read the selection");
    await map(FORCES);
    await press("Insert CHECK beside it");
    await outcome("Inserted in Sheet1!M1");
    expect(host.active.cells[0][12].formula).toBe(
      '=EC5.CHECK("member",A1:K4,"P=N; V2=V_z_d; V3=V_y_d; T=M_x_d; M2=M_z_d; M3=M_y_d")',
    );
    await press("Open as a live workbook");
    await outcome("open as a new workbook");
    expect((await open(host.opened[0]))[0].rows[4]).toContain("FAIL");
  });
});
