/** The pane's Share tab, in Chromium. */
const { book, textsOf } = require("../support/books");
const { ExcelHost } = require("../support/excelHost");
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

const FILE = book({
  S: {
    A1: 0.93,
    B1: { f: "_xldudf_EC5_KCRIT(A1)", v: 0.8625 },
    C1: { f: "_xldudf_EC5_VERSION()", v: "0.1.0" },
  },
});

describeWith(["Chromium"], "Share", () => {
  let page;
  const { openPane, download, outcome, tab } = usePane((opened) => (page = opened));
  const choose = (name, file) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(file) });

  test("a chosen file is copied and reported, and one that is no workbook is refused", async () => {
    await openPane();
    await tab("Share");
    await choose("<b>=1+1.xlsx", FILE);
    await outcome("The copy is ready");
    expect(await page.locator(".notes .problem").innerText()).toMatch(/S!C1/);
    const { name, bytes } = await download("Download the copy");
    expect(name).toBe("_b_=1+1 (shared).xlsx");
    expect(textsOf(bytes)["xl/worksheets/sheet1.xml"]).toMatch(/^(?!.*_xldudf_).*1\.56-0\.75\*A1/);

    await choose("notes.xlsx", "L;b");
    await outcome("not an Excel workbook");
    expect(await page.getByRole("button", { name: "Download the copy" }).count()).toBe(0);
  });

  test("a copy that still has calls is not called ready, and they can be converted", async () => {
    await openPane();
    await tab("Share");
    await choose("Hall.xltx", book({ S: { A1: "=_xldudf_TIMBER_KCRIT(0.93)" } }));
    await page.getByRole("alert").getByText("NOT ready").waitFor();
    expect(await page.locator("#panel-3").innerText()).not.toContain("The copy is ready");
    await page.getByRole("button", { name: "TIMBER is this add-in" }).click();
    await outcome("The copy is ready");
    expect((await download("Download the copy")).name).toBe("Hall (shared).xlsx");
  });

  test("in Excel, the open workbook is fetched in slices and let go, and the copy is opened", async () => {
    const host = new ExcelHost();
    await openPane({ host, file: FILE, locale: "fi-FI" });
    await tab("Jaa");
    await page.locator("#panel-3 button.primary").click();
    await page.getByRole("button", { name: "Avaa" }).click();
    await outcome(".xlsx");
    expect([host.opened.length, await page.evaluate(() => window.fileClosed)]).toEqual([1, true]);
    expect(textsOf(host.opened[0])["xl/worksheets/sheet1.xml"]).not.toContain("_xldudf_");
  });
});
