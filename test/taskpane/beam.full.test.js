const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the beam's form", () => {
  let page;
  const { openPane, enter, press, verdict } = usePane((opened) => (page = opened));
  const rows = async (pattern) =>
    (await page.locator(".inputs h3").allInnerTexts()).filter((title) => pattern.test(title));
  const moments = () => page.locator(".plot figcaption").first().innerText();

  test("adds and removes spans and loads, and its diagrams follow", async () => {
    await openPane();
    await page.click("#card-beam");
    await enter({ unit_weight: 0, q_1: 0, shape_2: "area", q_area_2: 2, spacing: 1000 });
    // 1.5·2·6²/8
    expect([await rows(/\d/), await moments()]).toEqual([
      ["Span 1", "Load 1", "Load 2", "Support 1", "Support 2"],
      expect.stringMatching(/= 13\.50;.*= 0\.00/),
    ]);
    const drawn = await page.locator(".plot svg").nth(1).innerHTML();

    await press("Add span");
    expect([await rows(/^S.* \d/), await page.inputValue("#input-L_2")]).toEqual([
      ["Span 1", "Span 2", "Support 1", "Support 2", "Support 3"],
      "6000",
    ]);
    expect(await page.locator(".plot svg").nth(1).innerHTML()).not.toBe(drawn);

    await press("Add load");
    await enter({ shape_3: "point", P_3: 5, from_3: 9000 });
    await press("Remove: Load 1");
    expect(
      await Promise.all(
        ["kind_1", "q_area_1", "P_2", "from_2"].map((key) => page.inputValue(`#input-${key}`)),
      ),
    ).toEqual(["A", "2", "5", "9000"]);
    expect(await rows(/^Load \d/)).toEqual(["Load 1", "Load 2"]);

    await press("Remove: Span 2");
    expect([await verdict(), await page.locator("#input-from_2-problem").innerText()]).toEqual([
      "CHECK INPUT",
      expect.stringMatching(/blank/),
    ]);
  });

  test("its report has the diagrams, the places that govern and the reactions", async () => {
    await openPane({ path: "#report?id=beam&language=en&set.L_2=6000" });
    await page.locator(".report .plot").first().waitFor();
    expect(await page.locator(".report .plot").count()).toBe(4);
    expect(await page.locator('[data-result="u_bending"]').innerText()).toMatch(
      /x = 6000 mm: 1.15·permanent \+ 1.5·A \(loaded: 1 2\)/,
    );
    expect(await page.locator("table.steps thead").allInnerTexts()).toContainEqual(
      expect.stringMatching(/^\s*Support 1\s+Support 2\s+Support 3\s*$/),
    );
  });
});
