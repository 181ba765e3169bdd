/**
 * What a user of format 1 has stored. The fixtures are never rewritten: a new format adds its own beside them.
 * Each of portable.xlsx and add-in.xlsx holds the handbook's example 1 as a sheet and as a schedule.
 */
const { share } = require("../../src/share");
const { ExcelHost } = require("../support/excelHost");
const { differences } = require("../support/near");
const { usePane } = require("../support/pane");
const { TOLERANCE } = require("../support/references");
const { recalculate } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
const { fixture, hostWith, stored } = require("./fixtures");

let host;
const opened = async (file) => (host = await hostWith(file));

describeWith(["LibreOffice"], "the workbook in add-in form", () => {
  test("is shared, and stays live", async () => {
    const { file, formulas, kept } = await share(fixture("add-in.xlsx"));
    const [{ values }] = await recalculate(file);
    expect([formulas > 10, kept, differences(values, stored, TOLERANCE)]).toEqual([true, [], []]);
  });
});

describeWith(["Chromium"], "the pane, beside a stored workbook", () => {
  let page;
  const { openPane } = usePane((shown) => (page = shown));

  test("says which sheets to insert again, and why", async () => {
    await opened(fixture("portable.xlsx"));
    await openPane({ host });
    const notice = page.getByLabel("Sheets to insert again");
    await notice.getByText("simple-beam", { exact: true }).click();
    expect(await notice.innerText()).toMatch(/earlier release[^]*Finnish method[^]*simple-beam schedule/);
  });
});

describeWith(["Chromium"], "stored settings", () => {
  let page;
  const { openPane } = usePane((opened) => (page = opened));
  const storing = (text) => ({
    prepare: () => page.addInitScript((kept) => localStorage.setItem("@ec5/settings", kept), text),
  });
  const identification = () =>
    Promise.all(["project", "author", "checker"].map((key) => page.inputValue(`#about-${key}`)));

  test("those of format 1 open whole, and stay whole when one is changed", async () => {
    const stored = JSON.parse(fixture("settings.json"));
    await openPane({ ...storing(JSON.stringify(stored)), host: new ExcelHost() });
    await page.click("#card-simple-beam");
    expect(await identification()).toEqual([stored.project, stored.author, stored.checker]);
    expect(await page.getByLabel("Toimii ilman apuohjelmaa").isChecked()).toBe(true);
    expect(await page.locator(".sizer textarea").inputValue()).toBe(stored.sections_glulam);
    await page.fill("#about-author", "EF");
    expect(JSON.parse(await page.evaluate(() => localStorage.getItem("@ec5/settings")))).toMatchObject({
      ...stored,
      author: "EF",
    });
  });

  test.each(["{broken", "null", "[1]", '{"project":7,"author":{},"language":"xx","portable":"yes"}'])(
    "%s falls back to the defaults",
    async (text) => {
      await openPane(storing(text));
      await page.click("#card-simple-beam");
      expect([await identification(), await page.getByLabel("Language").inputValue()]).toEqual([
        ["", "", ""],
        "en",
      ]);
    },
  );
});
