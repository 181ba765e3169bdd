/** What makes the pane easier to read. */
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { OWN_GRADES } = require("../support/ownValues");
const { PLACES, usePane } = require("../support/pane");
const { fileOf } = require("../support/projects");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the pane at 320 px", () => {
  let page;
  const { openPane, enter, chooseFile, outcome, verdict } = usePane((opened) => (page = opened));

  describe.each(PLACES)("%s", (_, host) => {
    test("the beam's form has its reactions, and its verdict stays in view", async () => {
      await openPane({ host: host(), path: "#sheets/beam" });
      await enter({ L_1: 4000, unit_weight: 0, q_1: 1, q_2: 2 });
      const row = (key) => page.locator(`[data-reaction^="${key}"] td`).allInnerTexts();
      // q·4/2, and 1.15·2 + 1.5·4
      expect([await row("R_G_"), await row("R_max_")]).toEqual([
        ["2.00", "2.00"],
        ["8.30", "8.30"],
      ]);
      await page.locator(".inputs input:visible").last().focus();
      expect((await page.locator(".verdict").boundingBox()).y).toBeGreaterThanOrEqual(0);
    });

    test("a mistake in own values is marked at its field", async () => {
      await openPane({ host: host(), path: "#sheets/stud-wall" });
      await enter({ grade: ";" });
      await page.fill("#input-grade-text", OWN_GRADES[0]);
      await page.locator("#input-grade-text").blur();
      await page.fill("#input-grade-f_v_k", "400");
      const marked = await page
        .locator(".own [aria-invalid=true]")
        .evaluateAll((all) => all.map(({ id }) => id));
      expect([marked, await page.innerText("#input-grade-f_v_k-problem")]).toEqual([
        ["input-grade-f_v_k"],
        expect.stringMatching(/400.*MPa/),
      ]);
    });

    test("a column is given its unit", async () => {
      await openPane({ host: host(), path: "#sheets/table" });
      // 140 × 360 GL30c carries 76.4 kNm times k_mod.
      await chooseFile("a.csv", "Member,b,h,l_ef,My\nB1,140,360,100,900");
      expect(await verdict()).toBe("FAIL");
      await page.getByLabel("Unit of My").selectOption("Nm");
      await page.locator('.verdict[data-verdict="OK"]').waitFor();
      expect(await page.locator("code").innerText()).toBe("My=M_y_d [Nm]");
    });

    test("a project file's mistakes come all at once, a line each", async () => {
      await openPane({ host: host(), path: "#sheets/project" });
      const calculations = [
        { template: "raftre" },
        { template: "member", inputs: { bb: 1 } },
        { template: "column", inputs: { h: -1 } },
      ];
      await chooseFile("p.json", fileOf(calculations));
      await outcome("raftre");
      expect(await page.locator(".outcome li").allInnerTexts()).toEqual(
        [/raftre/, /bb/, /h is -1/].map((text) => expect.stringMatching(text)),
      );
    });
  });

  test.each(["en", "fi"])("no formula of any sheet is clipped, in %s", async (language) => {
    await openPane();
    await page.locator("#card-beam").waitFor();
    const clipped = [];
    for (const {
      sheet: { id },
    } of TEMPLATE_RULES) {
      await page.evaluate(
        (hash) => (location.hash = hash),
        `report?id=${id}&language=${language}&project=${id}`,
      );
      await page.locator(`html[lang=${language}] .report dd`).getByText(id, { exact: true }).waitFor();
      const wide = await page.evaluate(() =>
        [...document.querySelectorAll(".report .formula, html")]
          .filter((part) => part.scrollWidth > part.clientWidth + 2)
          .map((part) => part.parentElement?.dataset.step ?? "the page"),
      );
      clipped.push(...wide.map((step) => `${id}: ${step}`));
    }
    expect(clipped).toEqual([]);
  });
});
