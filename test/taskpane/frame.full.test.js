/** Plane frames in the pane, in Chromium. */
const { ExcelHost } = require("../support/excelHost");
const { loadAddIn } = require("../support/addIn");
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "a plane frame in the pane", () => {
  let page;
  const { openPane, enter, outcome, verdict } = usePane((opened) => (page = opened));
  const press = (name) => page.getByRole("button", { name }).click();
  const captions = () => page.locator(".plot figcaption").allInnerTexts();

  test("an example is inserted, its formulas read its tables, and the model is drawn as the user has changed it", async () => {
    const host = new ExcelHost();
    await openPane({ host });
    await press("Analyse a plane frame");
    await press("Draw the selected model");
    await outcome("calls no frame function");
    await page.selectOption("#frame-example", { label: "Pratt truss" });
    await press("Insert example");
    await outcome("Inserted the sheet “plane truss”. It needs the add-in");

    const { names, cells } = host.sheet("plane truss");
    const table = (name) => {
      const { top, bottom, left, right } = names.get(name);
      return cells.slice(top, bottom + 1).map((row) => row.slice(left, right + 1).map(({ value }) => value));
    };
    const { spill } = loadAddIn();
    const forces = spill("FRAMEFORCES", ...["nodes", "members", "loads", "combination"].map(table));
    const checked = spill("CHECK", "member", forces, table("mapping"));
    const top = cells.findIndex(
      (row) =>
        row[1]?.formula === '=EC5.CHECK("member",EC5.FRAMEFORCES(nodes,members,loads,combination),mapping)',
    );
    // The verdict counts the column that CHECK spills its verdicts into, which has room for them all.
    const column = String.fromCharCode(66 + checked[0].indexOf("verdict"));
    expect(cells[names.get("frame_verdict").top][2].formula).toContain(
      `COUNTIF($${column}$${top + 2}:$${column}$${top + 30},"OK")`,
    );
    expect(checked.slice(1).map((row) => row.at(-2))).toEqual(Array(25).fill("OK"));

    // Snow alone, once: 8·3²/8 in the top chord.
    const { top: first } = names.get("combination");
    [cells[first + 1][1].value, cells[first + 2][1].value] = [0, 1];
    Object.assign(cells[names.get("nodes").top + 1][0], { value: "<b>" });
    await press("Draw the selected model");
    await outcome('start in row 8 of members is "L0"');
    expect(await captions()).toEqual([]);
    for (const row of cells.slice(names.get("members").top, names.get("members").bottom))
      for (const cell of row.slice(1, 3)) if (cell.value === "L0") cell.value = "<b>";
    await press("Draw the selected model");
    await outcome("This is the model of");
    expect([(await captions())[1], await page.locator(".plot svg text", { hasText: "<b>" }).count()]).toEqual(
      [expect.stringMatching(/^Largest: 9 kNm in U/), 1],
    );
  });

  test("a sheet draws its moments on the structure once its forces come from the loads", async () => {
    await openPane();
    await page.click("#card-three-hinged-arch");
    await page.getByLabel("Worked example").check();
    await page.locator("#input-N_sym").waitFor();
    expect([await page.locator(".plot").count(), await page.locator("#input-s_k").count()]).toEqual([0, 0]);
    await enter({ forces: "loads", b_w: 430 });
    expect([
      await verdict(),
      await page.locator(".plot").count(),
      await page.locator("#input-N_sym").count(),
    ]).toEqual(["OK", 2, 0]);
    await enter({ s_k: 3 });
    expect(await verdict()).toBe("FAIL");
  });
});
