/** Explain and the report in Chromium, in both languages. */
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { newDesign } = require("../../src/checking/newDesign");
const { ExcelHost } = require("../support/excelHost");
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

const LANGUAGES = [
  {
    locale: "en-GB",
    point: ".",
    FAIL: "FAIL",
    Explain: "Explain",
    Formula: "Formula",
    Copy: "Copy for Word",
    Report: "Report",
    Project: "Project",
    Author: "Author",
    Back: "Back",
    governs: /^Governs: .*one hinge/,
    refused: /^d is 14, but must be/,
    title: "Simply supported floor beam",
  },
  {
    locale: "fi-FI",
    point: ",",
    FAIL: "HYLÄTTY",
    Explain: "Selitä",
    Formula: "Kaava",
    Copy: "Kopioi Wordiin",
    Report: "Raportti",
    Project: "Kohde",
    Author: "Tekijä",
    Back: "Takaisin",
    governs: /^Määräävä: .*yksi myötönivel/,
    refused: /^d on 14, mutta/,
    title: "Yksinkertainen palkki",
  },
];

describeWith(["Chromium"], "the working", () => {
  let page;
  const { openPane, enter, outcome, tab, verdict } = usePane((opened) => (page = opened));
  const step = (key) => page.locator(`[data-step="${key}"]`);
  /** Without the spaces and the italic letters of typesetting. */
  const formulaOf = async (key) =>
    (await step(key).locator(".formula").textContent()).normalize("NFKC").replace(/\s/g, "");

  describe.each(LANGUAGES)("$locale", (words) => {
    const { locale, point } = words;
    const local = (text) => text.replaceAll(".", point);

    test("a formula shows symbols, numbers, result, clause and what governs, and opens into the rules that it calls", async () => {
      await openPane({ locale });
      await tab(words.Explain);
      // 28.14·50·12 = 16884 N
      expect(await formulaOf("F_a")).toBe("Fa=fh,1,k·t1·d1000" + local("=28.14·50·121000=16.88kN"));
      expect(await step("F_a").locator("mfrac").count()).toBe(2);
      expect(await step("F_a").locator(".caption").innerText()).toContain("EN 1995-1-1 (8.6), (8.7)");
      expect(await page.locator(".reason").last().innerText()).toMatch(words.governs);
      expect(await page.locator(".governs").last().textContent()).toBe(local("7.811"));
      expect(await page.locator(".called").count()).toBe(0);
      await page.locator('[data-step="F_f"] + details > summary').click();
      // 1.15·√(2·97850·28.14·12) = 9349 N
      expect(await page.locator(".called").first().textContent()).toContain(local("9.349"));

      await page.getByRole("button", { name: words.Copy }).click();
      await outcome(/Copied|Kopioitu/);
      const pasted = await page.evaluate(async () =>
        (await (await navigator.clipboard.read())[0].getType("text/html")).text(),
      );
      // Each step is an equation, with its fractions and roots.
      expect(pasted.match(/<math xmlns="http:\/\/www.w3.org\/1998\/Math\/MathML">/g).length).toBeGreaterThan(
        5,
      );
      expect(pasted).toMatch(/<mfrac>[^]*<msqrt>/);

      await page.getByLabel(words.Formula).fill("=EC5.SCREWPULLOUT(14,200,390)");
      expect(await page.getByRole("alert").innerText()).toMatch(words.refused);
    });

    test("the report has the form's inputs, verdict, sketch and working, and prints on A4", async () => {
      const project = '=1+1 <b>"Hall"</b>\\';
      await openPane({ locale });
      await page.click("#card-simple-beam");
      await enter({ q_area: "2,5", h: 315 });
      await page.getByLabel(words.Project).fill(project);
      await page.getByLabel(words.Author).fill("AB");
      await page.getByRole("button", { name: words.Report }).click();
      const report = page.locator(".report");
      expect(await report.locator("h1").innerText()).toContain(words.title);
      expect((await report.locator("dd").allInnerTexts()).slice(0, 2)).toEqual([project, "AB"]);
      expect([await verdict(), await report.locator("svg").count()]).toEqual([words.FAIL, 2]);
      expect(await report.innerText()).toContain(local("2.5 kN/m²"));
      expect(await report.locator('[data-result="u_frequency"]').innerText()).toMatch(/OK$/);
      expect(await report.locator('[data-result="u_w_point_FI"]').innerText()).toMatch(
        new RegExp(`${words.FAIL}$`),
      );
      expect(await formulaOf("M_d")).toMatch(/^Md=qd·L2.*kNm$/);
      expect(await page.title()).toContain(project);

      const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
      expect(pdf).toMatch(/\/MediaBox \[0 0 59[45]\.?\d* 84[12]/);
      await page.getByRole("button", { name: words.Back }).click();
      expect(await page.inputValue("#input-q_area")).toBe("2,5");
    });
  });

  test.each(["en", "fi"])("every template's report fits the width of its page, in %s", async (language) => {
    // A4 has 175 mm between its margins.
    await openPane({ viewport: { width: 661, height: 900 } });
    await page.emulateMedia({ media: "print" });
    await page.locator("#card-simple-beam").waitFor();
    const longest = { L_2: 6000, L_3: 6000, L_4: 6000, L_5: 6000, L_left: 1000, L_right: 1000 };
    const designs = TEMPLATE_RULES.flatMap(({ sheet: { id } }) => [
      [id, {}],
      [id, newDesign(id)],
    ]);
    const cut = [];
    for (const [i, [id, inputs]] of [...designs, ["beam", longest]].entries()) {
      const set = Object.entries(inputs).map(([key, value]) => [`set.${key}`, value]);
      const address = new URLSearchParams([
        ["id", id],
        ["language", language],
        ["project", `No. ${i}`],
        ...set,
      ]);
      await page.evaluate((hash) => (location.hash = hash), `report?${address}`);
      await page
        .locator(`html[lang=${language}] .report dd`)
        .getByText(`No. ${i}`, { exact: true })
        .waitFor();
      const wide = await page.evaluate(() =>
        [...document.querySelectorAll(".report :is(.formula, .scrolling), .report")]
          .filter((part) => part.scrollWidth > part.clientWidth + 2)
          .map((part) => part.parentElement.dataset.step ?? part.innerText.slice(0, 40)),
      );
      cut.push(...wide.map((part) => `${id}: ${part}`));
    }
    expect(cut).toEqual([]);
  });

  test("a report whose address holds a bad input shows no result", async () => {
    await openPane({ path: "taskpane.html#report?id=simple-beam&set.L=6" });
    expect([await verdict(), await page.locator("[data-result]").count()]).toEqual(["CHECK INPUT", 0]);
  });

  test("in Excel it follows the selection and Office's language, which can be switched", async () => {
    const host = new ExcelHost();
    host.active.cells = [
      [{ value: "GL30c" }],
      [{ formula: "=EC5.KH(A1,360)" }, { formula: "=EC5.KCRIT(0.93)" }],
    ];
    await openPane({ host, locale: "fi-FI" });
    await tab("Selitä");
    // 1.56 − 0.75·0.93
    expect(await page.locator(".formula b").last().textContent()).toContain("0,8625");
    host.selected = "A2";
    await page.evaluate(() => window.selectionChanged());
    await page.getByText("Sheet1!A2").waitFor();
    await page.getByLabel("Kieli").selectOption("en");
    await page.getByRole("tab", { name: "Explain" }).waitFor();
    // (600/360)^0.1
    expect(await page.locator(".formula b").last().textContent()).toContain("1.052");
  });
});
