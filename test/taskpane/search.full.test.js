/** The search boxes of the pane and of the help page. The ranking itself is tested in test/search. */
const { loadAddIn } = require("../support/addIn");
const { PLACES, usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

/** A former name stands under the present one. */
const listed = loadAddIn().metadata.functions.filter(
  ({ description }) => !description.startsWith("The same as"),
);

describeWith(["Chromium"], "search", () => {
  let page;
  const { openPane, turnTo } = usePane((opened) => (page = opened));
  const first = async (query, count = 1) => {
    await page.locator("input.search:visible").fill(query);
    const cards = page.locator(".found:visible button");
    await cards.first().waitFor();
    return (await cards.evaluateAll((all) => all.map(({ id }) => id.slice("card-".length)))).slice(0, count);
  };

  describe.each(PLACES)("%s", (_, host) => {
    test.each(["en-GB", "fi-FI"])(
      "takes both languages, symbols, clauses and typing errors in a pane in %s",
      async (locale) => {
        await openPane({ host: host(), locale });
        for (const query of ["two-span", "lintel", "jatkuva palkki", "contnuous"])
          expect([query, await first(query)]).toEqual([query, ["beam"]]);
        expect(await first("vetotangon")).toEqual(["tie-connection"]);
        await page.click("#tab-1");
        for (const query of ["bolt in double shear", "kaksileikkeinen pultti"])
          expect((await first(query, 2)).sort()).toEqual(["JOHANSENST", "JOHANSENTT"]);
        for (const [query, id] of Object.entries({
          kc: "KCBUCKLING",
          k_mod: "KMOD",
          γM: "GAMMAM",
          8.38: "SCREWPULLOUT",
          splitting: "SPLITTING",
          "ruuvin ulosveto": "SCREWPULLOUT",
          leimapaine: "BEARINGCHECK",
          "clause 6.3.2": "KCBUCKLING",
        }))
          expect([query, await first(query)]).toEqual([query, [id]]);
      },
    );

    test("leads to the other tab's finds, and says when there are none", async () => {
      await openPane({ host: host() });
      await page.getByLabel("Search sheets").fill("qqqzzz");
      await page.getByText("Nothing matches “qqqzzz”.").waitFor();
      await page.getByLabel("Search sheets").fill("kmod");
      await page.locator(".elsewhere").getByRole("link", { name: "KMOD", exact: true }).click();
      await page.locator("#argument-service_class").waitFor();
      expect(new URL(page.url()).hash).toBe("#functions/KMOD");
    });
  });

  test.each([
    ["en-GB", "Help", "en"],
    ["fi-FI", "Ohje", "fi"],
  ])(
    "the pane in %s links to the help page, which has contents and the same search",
    async (locale, name, language) => {
      await openPane({ locale });
      const [help] = await Promise.all([
        page.context().waitForEvent("page"),
        page.getByRole("link", { name }).click(),
      ]);
      await turnTo(help).waitForLoadState();
      expect(await page.getAttribute("html", "lang")).toBe(language);
      const unlisted = await page.evaluate(
        () =>
          [...document.querySelectorAll("nav a")].filter(
            ({ hash }) => !document.getElementById(hash.slice(1)),
          ).length,
      );
      expect([unlisted, await page.locator("nav a").count()]).toEqual([0, listed.length]);
      await page.locator("input").fill("screw's withdrawal capacity");
      await page.locator("#found [data-kind=function] a").first().click();
      expect(await page.locator(":target").innerText()).toMatch(/SCREWPULLOUT/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    },
  );
});
