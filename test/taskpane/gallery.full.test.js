/** How the pane lists, loads and lays out its sheets, in Chromium at 320 px. */
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the pane", () => {
  let page;
  const { openPane, enter, tab, download } = usePane((opened) => (page = opened));
  const groups = () => page.locator("h2.subject:visible").allInnerTexts();
  const first = () => page.locator(".cards button:visible").first().getAttribute("id");

  test("groups by subject, and remembers what was used last", async () => {
    await openPane();
    expect([await first(), (await groups()).slice(0, 3)]).toEqual([
      "card-beam",
      ["Beams", "Roofs, walls and floors of a house", "Columns, frames and bracing"],
    ]);
    for (const id of ["truss", "pin-joint"]) {
      await page.click(`#card-${id}`);
      await page.getByRole("button", { name: "All sheets" }).click();
    }
    await page.reload();
    expect([await first(), (await groups())[0]]).toEqual(["card-pin-joint", "Recently used"]);
    expect(await page.locator("#card-truss").count()).toBe(1);
    await tab("Functions");
    await page.locator("#card-KMOD").waitFor();
    expect([await first(), (await groups())[0]]).toEqual(["card-KMOD", "Materials"]);
  });

  test("starts with two scripts, and loads only the picture of the sheet that is written", async () => {
    const scripts = [];
    const note = (request) =>
      scripts.push(...(/127\.0\.0\.1.*\/([^./]+)[^/]*\.js$/.exec(request.url())?.slice(1) ?? []));
    await openPane({ prepare: () => page.on("request", note) });
    await page.waitForLoadState("networkidle");
    expect(
      await page
        .locator(".thumbnail")
        .first()
        .evaluate((image) => image.naturalWidth),
    ).toBeGreaterThan(0);
    expect(scripts.sort()).toEqual(["functions", "taskpane"]);
    await page.click("#card-column");
    await download();
    expect(scripts.filter((name) => /^(sketch|finnish)/.test(name))).toEqual(["sketch-en-column"]);
  });

  test("keeps the verdict in view beside the last input, which comes before the checks", async () => {
    await openPane();
    await page.click("#card-bolted-joint");
    await enter({ a_4_side: 20 });
    const top = async (selector) => (await page.locator(selector).boundingBox()).y;
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(400);
    expect(await top(".verdict[data-verdict=FAIL]")).toBe(0);
    expect(await top(".checks")).toBeGreaterThan(await top("#input-a_4_side"));
  });

  test("shows the inputs and checks of the chosen part, and a bad input of another", async () => {
    await openPane();
    await page.click("#card-bolted-joint");
    await page.locator("#input-t_1").waitFor();
    expect(await page.locator(".columns").innerText()).not.toMatch(/Steel( sides)?:|Under FI-BRIDGE/);
    await enter({ t_1: 70, sides: "steel" });
    expect(await page.locator(".columns").innerText()).not.toMatch(/Timber( sides)?:/);
    await enter({ t_steel: "thick", sides: "timber" });
    expect(await page.locator("#input-t_steel").getAttribute("aria-invalid")).toBe("true");
    expect(await page.inputValue("#input-t_1")).toBe("70");
  });
});
