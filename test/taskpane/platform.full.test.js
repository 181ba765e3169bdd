/** What a pane in Excel may be refused, in Chromium. */
const { join } = require("node:path");
const { ExcelHost, HostError } = require("../support/excelHost");
const { usePane } = require("../support/pane");
const { open } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the pane", () => {
  let page;
  const { openPane, outcome, tab } = usePane((opened) => (page = opened));
  const press = (name) => page.getByRole("button", { name }).click();

  test("opens a workbook in Excel and downloads nothing, and says so only if Excel did", async () => {
    const host = new ExcelHost();
    await openPane({ host });
    const downloads = [];
    page.on("download", (file) => downloads.push(file));
    host.before = (name) => {
      if (name === "Open") throw new HostError("InvalidArgument", "No.");
    };
    await tab("Test");
    await press("Open the validation workbook");
    await outcome(/^Excel did not open it: No\. Open http.*taskpane.html in your browser/);
    await tab("Share");
    await page.setInputFiles("input[type=file]", join(__dirname, "../release/format-1/portable.xlsx"));
    await press("Open it in Excel");
    await outcome(/^Excel did not open it: No\. Open http.*taskpane.html in your browser/);
    host.before = () => {};
    await tab("Test");
    await press("Open the validation workbook");
    await outcome("open as a new workbook");
    expect([downloads, (await open(host.opened[0])).length > 30]).toEqual([[], true]);
  });

  test("copies the older way where the clipboard is refused, and else shows the text", async () => {
    const refuse = () => {
      const refused = () => Promise.reject(new DOMException("Blocked", "NotAllowedError"));
      Object.assign(navigator.clipboard, { write: refused, writeText: refused });
    };
    await openPane({ prepare: () => page.addInitScript(refuse) });
    await tab("Explain");
    await press("Copy for Word");
    await outcome("Copied");
    const html = await page.evaluate(async () =>
      (await (await navigator.clipboard.read())[0].getType("text/html")).text(),
    );
    expect(html).toMatch(/<math [^]*<mfrac>/);

    await page.evaluate(() => void (document.execCommand = () => false));
    await press("Copy for Word");
    await outcome("cannot be used from here");
    expect(await page.getByLabel("Text to copy").inputValue()).toContain("(8.7)");
  });

  test("shows the report itself where a window is blocked", async () => {
    await openPane({
      host: new ExcelHost(),
      prepare: () => page.addInitScript(() => (window.open = () => null)),
    });
    await page.locator("#card-simple-beam").click();
    await press("Report");
    await page.getByRole("heading", { level: 1, name: "Simply supported floor beam" }).waitFor();
    await press("Back");
    await page.getByRole("button", { name: "Insert sheet" }).waitFor();
  });

  test("lets Office.js have its frames, and no other", async () => {
    await openPane();
    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    expect(/frame-src ([^;]*)/.exec(policy)[1].split(" ")).toEqual([
      "https://appsforoffice.microsoft.com",
      "https://telemetryservice.firstpartyapps.oaspapps.com",
    ]);
  });
});
