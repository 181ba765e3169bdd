/** The built pane's Sheets and Functions tabs, in Chromium. */
const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { calculate } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { differences } = require("../support/near");
const { usePane } = require("../support/pane");
const { CASES, TOLERANCE } = require("../support/references");
const { open, recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

describeWith(["Chromium", "LibreOffice"], "the pane", () => {
  let page;
  const { openPane, enter, download, outcome, verdict } = usePane((opened) => (page = opened));
  const utilisation = (key) => page.locator(`[data-check="${key}"] b`).innerText();

  test("an input moves the utilisation, and the download recalculates to the same numbers", async () => {
    const { set, expected } = CASES.find(({ name }) => name === "simple-beam, second case");
    await openPane();
    await page.getByRole("button", { name: /Simply supported floor beam/ }).click();
    await page.getByLabel("Worked example").check();
    expect([await verdict(), await utilisation("u_bending")]).toEqual(["OK", "0.42"]);
    await enter(set);
    await page.getByLabel("Project").fill("=1+1 <b>Hall</b>");
    expect([await verdict(), await utilisation("u_bending")]).toEqual(["FAIL", "0.90"]);
    expect(await page.locator(".sketch").textContent()).toMatch(/L\s=\s7200/);

    const { name, bytes } = await download();
    const [{ values }] = await recalculate(bytes);
    expect(name).toBe("simple-beam.xlsx");
    expect(differences(values, expected, TOLERANCE)).toEqual([]);
    expect(values).toMatchObject({ verdict: "FAIL", project: "=1+1 <b>Hall</b>" });
    for (const key of await page
      .locator("[data-check]")
      .evaluateAll((items) => items.map(({ dataset }) => dataset.check))) {
      if (key.startsWith("u_"))
        expect(parseFloat(await utilisation(key))).toBe(Number(values[key].toFixed(2)));
    }
  });

  test("in the download, a blank, text or negative input gives CHECK INPUT and points at the cell", async () => {
    await openPane();
    await page.click("#card-simple-beam");
    const { bytes } = await download();
    for (const [key, bad] of [
      ["q_area", null],
      ["h", "deep"],
      ["b", -90],
    ]) {
      const [{ values, addresses, rows }] = await recalculate(await typeInto(bytes, [{ [key]: bad }]));
      const [shown, beside] = rows[addresses.verdict.slice(1) - 1];
      expect([shown, beside]).toEqual([
        "CHECK INPUT",
        expect.stringContaining(`Cell ${addresses[key]}: ${key} must be a number`),
      ]);
      expect(values.u_bending).toBe("#N/A");
    }
  });

  test("bad input is explained at its field, withholds the results, and is kept", async () => {
    await openPane();
    await page.click("#card-simple-beam");
    await enter({ L: 6, q_area: "2,5" });
    expect(await verdict()).toBe("CHECK INPUT");
    expect(await page.locator("#input-L-problem").innerText()).toContain("If you mean 6 m, enter 6000");
    expect(await page.locator('[data-check="u_bending"]').isVisible()).toBe(false);
    expect(await page.getByRole("button", { name: "Download workbook" }).isDisabled()).toBe(true);
    await page.getByRole("button", { name: "All sheets" }).click();
    await page.click("#card-simple-beam");
    expect(await page.inputValue("#input-q_area")).toBe("2,5");
    await enter({ L: 6000 });
    expect(await verdict()).toBe("OK");
  });

  test("every template and function opens without an error, and fits 320 px", async () => {
    await openPane();
    const fits = () => page.evaluate(() => document.documentElement.scrollWidth <= 320);
    for (const { sheet } of TEMPLATE_RULES) {
      await page.click(`#card-${sheet.id}`);
      expect([sheet.id, await verdict(), await fits()]).toEqual([
        sheet.id,
        expect.stringMatching(/^(OK|FAIL)$/),
        true,
      ]);
      await page.getByRole("button", { name: "All sheets" }).click();
    }
    await page.getByRole("tab", { name: "Functions" }).click();
    const ids = FUNCTION_RULES.map(({ worksheet }) => worksheet.id);
    await page.locator(`#card-${ids[0]}`).waitFor();
    expect(await fits()).toBe(true);
    // There are hundreds, so they are opened within the page, and their list is not laid out each time.
    const opened = await page.evaluate(async (all) => {
      document.styleSheets[0].insertRule(".cards { display: none !important }");
      const click = (selector) => {
        document.querySelector(selector).click();
        return new Promise((resolve) => setTimeout(resolve));
      };
      const found = [];
      for (const id of all) {
        await click(`#card-${id}`);
        found.push([
          id,
          document.querySelectorAll("output").length,
          document.documentElement.scrollWidth <= 320,
        ]);
        await click("#panel-1 .back");
      }
      return found;
    }, ids);
    expect(opened).toEqual(ids.map((id) => [id, 1, true]));
  });

  test("a function is tried and copied by keyboard alone", async () => {
    await openPane();
    await page.getByRole("tab", { name: "Sheets" }).focus();
    await page.keyboard.press("ArrowRight");
    await page.getByLabel("Search functions").waitFor();
    for (const key of ["Tab", ..."screwpullout"]) await page.keyboard.press(key);
    await page.locator(".found #card-SCREWPULLOUT").waitFor();
    await page.keyboard.press("Enter");
    await page.locator("h2:focus").waitFor();
    // Past the link to its help.
    await page.keyboard.press("Tab");
    for (const text of ["9", "175,0", "GL30c", "90"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(text);
    }
    expect(await page.locator("output").innerText()).toBe("19.2624");
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await outcome("Copied");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      '=EC5.SCREWPULLOUT(9,175,"GL30c",90)',
    );
  });

  test("the author is remembered between sheets", async () => {
    await openPane();
    await page.click("#card-simple-beam");
    await page.getByLabel("Author").fill("AB");
    await page.reload();
    await page.getByRole("button", { name: "All sheets" }).click();
    await page.click("#card-tie-connection");
    expect(await page.getByLabel("Author").inputValue()).toBe("AB");
  });

  test("a form is sized, from the standard sections or the user's own", async () => {
    await openPane();
    await page.click("#card-simple-beam");
    await enter({ L: 7200 });
    const size = () => page.getByRole("button", { name: "Size it" }).click();
    await size();
    await page.locator(".sizer li button").first().click();
    // 90 × 405 deflects (7200/6000)²·(360/405)³ times the example's 0.99 under 1 kN, and so fails.
    expect([await page.inputValue("#input-b"), await page.inputValue("#input-h"), await verdict()]).toEqual([
      "90",
      "450",
      "OK",
    ]);
    await page.getByText("Sections to choose from").click();
    await page.getByLabel("Sections to choose from").fill("90 x 180 225");
    await page.keyboard.press("Tab");
    await size();
    expect(await page.locator(".sizer > .problem").innerText()).toMatch(
      /^Nothing passes. The closest is b = 90, h = 225/,
    );
  });

  test("a schedule is downloaded with the form's inputs as its first row", async () => {
    await openPane();
    await page.click("#card-tie-connection");
    await enter({ F_tie: 400 });
    const { name, bytes } = await download("Download schedule");
    const [{ rows }] = await open(bytes);
    expect([name, ...["F_tie [kN]", "verdict"].map((title) => rows[4][rows[3].indexOf(title)])]).toEqual([
      "tie-connection schedule.xlsx",
      400,
      "FAIL",
    ]);
  });

  test("it works while office.js never answers", async () => {
    await openPane({ onOfficeJs() {} });
    await page.click("#card-tie-connection");
    expect((await download()).name).toBe("tie-connection.xlsx");
  });

  test("in Excel, Insert writes through Office.js and reports a failure", async () => {
    const host = new ExcelHost();
    await openPane({ host });
    await page.click("#card-tie-connection");
    await enter({ F_tie: 400 });
    const insert = page.getByRole("button", { name: "Insert sheet" });
    host.editing = true;
    await insert.click();
    await outcome("A cell is being edited");
    host.editing = false;
    await insert.dblclick();
    await outcome("Inserted the sheet “tie-connection”");
    expect(host.sheetNames).toEqual(["Sheet1", "EC5 data", "tie-connection"]);
    expect(calculate(host)("tie-connection")).toMatchObject({ F_tie: 400, verdict: "FAIL" });

    await page.getByLabel("Portable").check();
    await insert.click();
    await outcome("tie-connection (2)");
    expect(
      ["tie-connection", "tie-connection (2)"].map((name) =>
        JSON.stringify(host.sheet(name).cells).includes("EC5.KMOD"),
      ),
    ).toEqual([true, false]);
  });
});
