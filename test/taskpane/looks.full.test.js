/** Every tab, narrow and wide, light and dark: axe finds nothing, and nothing sticks out. SCREENSHOTS names a folder for pictures. */
const { source: AXE } = require("axe-core");
const { book } = require("../support/books");
const { ExcelHost } = require("../support/excelHost");
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the pane's looks", () => {
  let page;
  const { openPane, enter } = usePane((opened) => (page = opened));
  const tab = (index) => page.click(`#tab-${index}`);
  const buffer = Buffer.from(book({ S: { A1: "=EC5.KCRIT(1)", A2: { f: "EC5.VERSION()", v: "0.1.0" } } }));

  const VIEWS = {
    gallery: () => page.locator("#card-simple-beam").waitFor(),
    async project() {
      await page.click("#card-project");
      await page.locator(".project").waitFor();
    },
    async form() {
      await page.click("button.back");
      await page.click("#card-simple-beam");
      await enter({ L: 7200 });
      await page.locator(".sizer > button").click();
      await page.locator(".sizer li").first().waitFor();
    },
    async report() {
      await page.evaluate(() => (location.hash = "report?id=coach-screw-joint"));
      await page.locator(".report h1").waitFor();
    },
    async "bad input"() {
      await page.evaluate(() => history.back());
      await enter({ L: 6 });
    },
    async functions() {
      await tab(1);
      await page.locator("#card-KMOD").waitFor();
    },
    function: () => page.click("#card-SCREWPULLOUT"),
    async explain() {
      await tab(2);
      await page.locator("#panel-2 textarea").fill("=EC5.JOHANSENTT(2,12,50,100,28.14,28.14,97850)");
      await page.locator("#panel-2 summary").first().click();
    },
    async share() {
      await tab(3);
      await page
        .locator("input[type=file]")
        .setInputFiles({ name: "a.xlsx", mimeType: "application/zip", buffer });
      await page.locator("#panel-3 .notes").waitFor();
    },
    "self-test": () => tab(4),
  };

  test.each([
    [320, "light", "en-GB", false],
    [320, "dark", "fi-FI", true],
    [1280, "light", "fi-FI", false],
    [1280, "dark", "en-GB", true],
  ])("%i px, %s, %s, in Excel: %s", async (width, colorScheme, locale, inExcel) => {
    await openPane({
      viewport: { width, height: 900 },
      colorScheme,
      locale,
      host: inExcel ? new ExcelHost() : undefined,
    });
    for (const [view, show] of Object.entries(VIEWS)) {
      await show();
      if (view === "gallery") await page.evaluate(AXE);
      const found = await page.evaluate(async (long) => {
        // The cards of the long list are all alike.
        const exclude = long ? [".cards li:nth-child(n+6)"] : [];
        const { violations } = await window.axe.run({ include: ["html"], exclude }, { preload: false });
        return {
          width: document.documentElement.scrollWidth,
          violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        };
      }, view === "functions");
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/${width} ${colorScheme} ${view}.png` });
      expect({ view, ...found }).toEqual({ view, width, violations: [] });
    }
  });
});
