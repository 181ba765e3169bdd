/** How long the built pane's page is kept busy while a sheet is sized, in Chromium. */
const { chromium } = require("playwright-core");
const { serve } = require("../../src/cli/serve");
const { DIST } = require("../support/addIn");
const { TOOLS } = require("../support/tools");

/** Run in the page. No task is longer than the longest wait between two ticks of a timer. */
const timeSizing = () =>
  new Promise((resolve) => {
    const start = performance.now();
    let [last, longest] = [start, 0];
    const tick = () => {
      const now = performance.now();
      [last, longest] = [now, Math.max(longest, now - last)];
    };
    const timer = setInterval(() => {
      tick();
      if (!document.querySelector(".sizer .variants")) return;
      // Until the results have been drawn.
      requestAnimationFrame(() =>
        setTimeout(() => (tick(), clearInterval(timer), resolve({ longest, whole: last - start }))),
      );
    });
    document.querySelector(".sizer > button").click();
  });

/** From the press of Size it to its results, in ms. Each round opens a new pane. */
async function sizedInPane(id, inputs, rounds) {
  const [server, browser] = [await serve(DIST, 0), await chromium.launch({ executablePath: TOOLS.Chromium })];
  try {
    const found = [];
    for (let round = 0; round < rounds; round++) {
      const page = await browser.newPage({ viewport: { width: 320, height: 700 }, locale: "en-GB" });
      await page.route(
        ({ hostname }) => hostname !== "127.0.0.1",
        (route) => route.abort(),
      );
      await page.goto(`http://127.0.0.1:${server.address().port}/#sheets/${id}`);
      for (const [key, value] of Object.entries(inputs)) await page.fill(`#input-${key}`, `${value}`);
      await page.locator(".drawing svg").first().waitFor();
      await page.locator(".sizer > button").focus();
      await page.waitForLoadState("networkidle");
      found.push(await page.evaluate(timeSizing));
      await page.close();
    }
    return found;
  } finally {
    await browser.close();
    server.close();
  }
}

module.exports = { sizedInPane };
