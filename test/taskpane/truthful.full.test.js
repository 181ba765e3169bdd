/** What the pane shows stays true as the user goes from sheet to sheet, and edits rows. In Chromium. */
const { loadAddIn } = require("../support/addIn");
const { calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { useOfficeJs } = require("../support/officeJs");
const { usePane } = require("../support/pane");
const { rangeOf } = require("../support/tables");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the pane", () => {
  let page, host;
  useOfficeJs(() => host);
  beforeEach(() => (host = Object.assign(new ExcelHost(), { calculator })));
  const { openPane, enter, press, values, chooseFile, outcome, verdict, download } = usePane(
    (opened) => (page = opened),
  );
  const { cellOf, type } = namedCells(() => host);
  const turnTo = async (id) => {
    await page.getByRole("button", { name: "All sheets" }).click();
    await (id.includes(" ") ? press(id) : page.locator(`#card-${id}`).last().click());
  };
  const choose = (text) => chooseFile("a.csv", text);
  const listed = () => page.locator(".members tr").allInnerTexts();

  // 140 × 360 GL30c carries 3.024·1.052·24 = 76.4 kNm times k_mod.
  const TABLE = "Member,b,h,l_ef,My\nB135,140,360,100,55";

  test("checks a table and a frame with the project's values, which their formulas follow", async () => {
    host.active.cells = rangeOf(TABLE).map((row) => row.map((value) => ({ value })));
    await openPane({ host });
    await press("A whole building");
    await press("Empty project");
    await outcome("Inserted the project");
    type("project", "service_class", 3);
    type("project", "consequence_class", "CC3");
    Object.assign(host, { active: host.sheet("Sheet1"), selected: "A1:E2" });
    await turnTo("Check a table of members");
    await press("Read the selection");
    await page.locator(".members tr", { hasText: "1.11" }).waitFor();
    expect(await verdict()).toBe("FAIL");
    await press("Insert CHECK beside it");
    await outcome("Inserted in Sheet1!G1");
    const valueOf = (formula) => {
      host.sheet("Sheet1").cells[5] = [{ formula }];
      return calculator(host)(host.sheet("Sheet1"), 5, 0);
    };
    const mapping = `=${/^=EC5\.CHECK\("member",A1:E2,(.*)\)$/.exec(host.sheet("Sheet1").cells[0][6].formula)[1]}`;
    expect(valueOf(mapping)).toBe('basis="FI"; service_class=3');

    await turnTo("Analyse a plane frame");
    await press("Insert example");
    await outcome("Inserted the sheet “plane frame”");
    const { names, cells } = host.sheet("plane frame");
    const formulas = [
      cellOf("plane frame", "mapping"),
      ...[1, 2].map((row) => cells[names.get("combination").top + row][1]),
    ];
    const premises = () => formulas.map(({ formula }) => valueOf(formula));
    const near = (factor) => expect.closeTo(factor, 9);
    expect(premises()).toEqual(['basis="FI"; service_class=3', near(1.1 * 1.15), near(1.1 * 1.5)]);
    type("project", "basis", "EN");
    type("project", "consequence_class", "CC2");
    expect(premises()).toEqual(['basis="EN"; service_class=3', near(1.35), near(1.5)]);
  });

  test("takes the office's own basis as it was last corrected, in a sheet, a table and a frame", async () => {
    await openPane({ host });
    await page.click("#card-member");
    await page.selectOption("#input-basis", { label: "Own values…" });
    await page.fill("#input-basis-text", "EN; Office; gamma_M_glulam=1.3");
    await page.locator("#input-basis-text").blur();
    await page
      .getByText(/partial factor/i)
      .first()
      .click();
    await page.fill("#input-basis-gamma_M_glulam", "1.5");
    await turnTo("column");
    expect(await values("basis-gamma_M_glulam")).toEqual(["1.5"]);

    await turnTo("Check a table of members");
    await choose(TABLE);
    // 55/(76.4·0.8·1.25/1.5)
    await page.locator(".members tr", { hasText: "1.08" }).waitFor();
    await turnTo("Analyse a plane frame");
    await press("Insert example");
    await outcome("Inserted the sheet “plane frame”");
    const { names, cells } = host.sheet("plane frame");
    const [, row] = loadAddIn().spill(
      "CHECK",
      "member",
      rangeOf(TABLE),
      cellOf("plane frame", "mapping").value,
    );
    expect([row[0], cells[names.get("combination").top + 1][1].value]).toEqual([
      expect.closeTo(1.08, 2),
      1.35,
    ]);
  });

  test("leaves a sheet that is filled in as it is, whatever is chosen on another", async () => {
    await openPane();
    await page.click("#card-column");
    await enter({ b: 190 });
    const shown = () =>
      page
        .locator(".inputs :is(input, select)")
        .evaluateAll((fields) => fields.map(({ id, value }) => [id, value]));
    const before = await shown();
    await turnTo("member");
    await enter({ basis: "EN" });
    await page.getByLabel("Worked example").check();
    await turnTo("column");
    expect([await values("basis", "b", "s_k"), await shown()]).toEqual([["FI", "190", "2.5"], before]);
  });

  test("names the inputs that are left over beside the verdict", async () => {
    await openPane();
    await page.click("#card-column");
    await enter({ L_beam: 28_000 });
    expect(await page.locator(".verdict:visible").innerText()).toMatch(
      /^FAIL.*Left over: g_beam w_beam h_beam$/s,
    );
  });

  test("removes a span with its support, and leaves the other supports and loads on their own spans", async () => {
    await openPane();
    await page.click("#card-beam");
    await press("Add span");
    await press("Add span");
    await press("Add load");
    await enter({
      L_1: 4000,
      l_support_1: 200,
      l_support_2: 200,
      l_support_3: 200,
      l_support_4: 20,
      anchored_4: "yes",
    });
    await enter({ shape_3: "point", P_3: 30, from_3: 15_000 });
    await press("Remove: Span 1");
    expect([
      await values("L_1", "l_support_2", "l_support_3", "anchored_3", "from_3"),
      await verdict(),
    ]).toEqual([["6000", "200", "20", "yes", "11000"], "FAIL"]);
    // The load stood on this one.
    await press("Remove: Span 2");
    expect([await values("l_support_2", "from_3"), await verdict()]).toEqual([["200", ""], "CHECK INPUT"]);
  });

  test("asks for the value of a load that is added, or takes another shape", async () => {
    await openPane();
    await page.click("#card-beam");
    await enter({ shape_2: "area" });
    expect([await values("q_area_2"), await verdict()]).toEqual([[""], "CHECK INPUT"]);
    await enter({ shape_2: "point" });
    expect(await values("P_2", "from_2")).toEqual(["", ""]);
    await enter({ shape_2: "uniform" });
    expect([await values("q_2"), await verdict()]).toEqual([["1.8"], "OK"]);
    expect((await download()).name).toBe("beam.xlsx");
    await press("Add load");
    expect([await values("q_3"), await verdict()]).toEqual([[""], "CHECK INPUT"]);
  });

  test("marks the column of a case that is no combination, until the user vouches for it", async () => {
    await openPane();
    await press("Check a table of members");
    await choose("Member,b,h,Case,My\nB1,140,360,Dead,5");
    expect([await verdict(), await listed()]).toEqual([
      "CHECK INPUT",
      [expect.stringMatching(/CHECK INPUT: "Dead"/)],
    ]);
    await page.locator("select[aria-invalid=true]").selectOption("ignore");
    expect(await verdict()).toBe("OK");
  });

  test("keeps a member's name on one line, and says how many members it does not list", async () => {
    await openPane();
    await press("Check a table of members");
    const rows = Array.from({ length: 14 }, (_, i) => `B${135 + i},140,360,${i < 12 ? 90 : 5}`);
    await choose(["Member,b,h,My", ...rows].join("\n"));
    await page.getByText("Members that are not listed: 4. Of them, 2 do not pass.").waitFor();
    const lines = await page
      .locator(".members th")
      .first()
      .evaluate((name) => {
        const range = document.createRange();
        range.selectNodeContents(name.firstChild);
        return range.getClientRects().length;
      });
    await press("Show more");
    expect([lines, (await listed()).length]).toEqual([1, 14]);
  });
});
