const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { address } = require("../../src/workbook/model");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { differences } = require("../support/near");
const { CASES, TOLERANCE } = require("../support/references");
const { open, recalculate, typeInto } = require("../support/spreadsheet");
const { COMBINATIONS, SAP, checked } = require("../support/tables");
const { describeWith } = require("../support/tools");

/** The rows under the header, by key, as far as the verdict. */
const membersOf = ({ rows }) => {
  const titles = rows[3].slice(0, rows[3].indexOf("verdict") + 1);
  return rows.slice(4).map((row) => Object.fromEntries(titles.map((title, i) => [title, row[i] ?? ""])));
};

describeWith(["LibreOffice"], "a schedule in LibreOffice", () => {
  test("a table's rows are live, cached and checked, and a bad one stays bad until it is mended", async () => {
    const { set, expected } = CASES.find(({ name }) => name === "simple-beam, second case");
    const inputs = check("simple-beam", set).inputs;
    const row = (name, changed) => [name, ...Object.values({ ...inputs, ...changed })].join(",");
    const table = [
      ["name", ...Object.keys(inputs)],
      row("=1+1"),
      row("007", { grade: "gl 24 h" }),
      row("B3", { h: "" }),
      row("B4", { L: 6 }),
      row("B5", { g_area: "0,5" }),
    ];
    const file = await scheduleXlsx(schedule("simple-beam", Buffer.from(table.join("\n"))));
    const [cached] = await open(file);
    const span = address(7, cached.rows[3].indexOf("L [mm]"));
    const [before, after] = [
      cached,
      (await recalculate(await typeInto(file, [{ [span]: inputs.L }])))[0],
    ].map(membersOf);

    const utilisations = Object.fromEntries(Object.entries(expected).filter(([key]) => key.startsWith("u_")));
    for (const member of [before[0], after[0], after[3]])
      expect(differences(member, { ...utilisations, verdict: "FAIL" }, TOLERANCE)).toEqual([]);
    expect(differences(after[1], { ...before[1], name: "007", grade: "GL24h" }, 1e-9)).toEqual([]);
    expect(after[0].name).toBe("=1+1");
    expect(before.slice(2).map(({ verdict }) => verdict)).toEqual(Array(3).fill("CHECK INPUT"));
    expect([after[2], after[4]]).toMatchObject([
      { verdict: "CHECK INPUT", u_bending: "–", governing: expect.stringContaining("h must be") },
      { verdict: "CHECK INPUT", u_bending: "–" },
    ]);
    expect(schedule("simple-beam", file).rows.map(({ verdict }) => verdict)).toEqual(
      before.map(({ verdict }) => verdict),
    );
  });

  test("the worst row of each member is found, and follows a change", async () => {
    const file = await scheduleXlsx(checked(COMBINATIONS));
    const [table, cached] = await open(file);
    expect(table.rows[1][0]).toMatch(/tension positive.*Defaults: basis = FI/);
    const worstOf = ({ rows }) =>
      rows.slice(3).map(([name, verdict, u, , count, line, text]) => [name, verdict, u, count, line, text]);
    // 40e6/3.024e6 = 13.228 MPa of 0.6·30/1.25·1.0524 = 15.155; 6e6/313632 = 19.131 of 0.9·24/1.3 = 16.615.
    const worst = [
      ["B1", "OK", expect.closeTo(0.873, 3), 3, 5, "CO1"],
      ["B2", "FAIL", expect.closeTo(1.151, 3), 2, 9, "CO2"],
    ];
    expect([worstOf(cached), worstOf((await recalculate(file))[1])]).toEqual([worst, worst]);

    const moment = (row) => address(row, table.rows[3].indexOf("M_y_d [kNm]"));
    const [, changed] = await recalculate(await typeInto(file, [{ [moment(5)]: 95, [moment(7)]: null }]));
    expect(worstOf(changed)).toEqual([
      ["B1", "FAIL", expect.closeTo(1.382, 3), 3, 6, "CO2"],
      ["B2", "CHECK INPUT", "–", 2, 8, "CO1"],
    ]);
    const [, renamed] = await recalculate(await typeInto(file, [{ A7: "B9" }]));
    expect([renamed.rows[1][0], renamed.rows[3][1]]).toEqual([
      expect.stringContaining("not counted"),
      "CHECK INPUT",
    ]);
    expect(checked(file)).toMatchObject({
      warnings: [],
      rows: ["OK", "OK", "OK", "OK", "FAIL"].map((verdict) => ({ verdict })),
    });
  });

  test("a row with an unread column has no verdict, recalculated or read again, until its cell is cleared", async () => {
    const file = await scheduleXlsx(checked(SAP));
    const [{ rows }] = await open(file);
    const verdict = async (changes) =>
      membersOf((await recalculate(await typeInto(file, [changes])))[0])[0].verdict;
    const held = rows[3].indexOf("unresolved");
    expect(rows[4][held]).toMatch(/P=N if tension/);
    expect([membersOf({ rows })[0].verdict, await verdict({}), checked(file).rows[0].verdict]).toEqual(
      Array(3).fill("CHECK INPUT"),
    );
    expect(await verdict({ [address(4, held)]: null })).toBe("FAIL");
  });

  test("every template's schedule gives its checks", async () => {
    const ids = TEMPLATE_RULES.map(({ sheet }) => sheet.id);
    const sheets = await recalculate(await portableWorkbook(ids.map((id) => ({ id, schedule: true }))));
    ids.forEach((id, i) => {
      const { verdict, checks } = check(id);
      const wanted = Object.fromEntries(
        checks.filter(({ key }) => key.startsWith("u_")).map(({ key, value }) => [key, value]),
      );
      // A row of these is too long to have spares.
      const [first, spare] = membersOf(sheets[i]);
      expect([id, differences(first, { ...wanted, verdict }, 1e-9), spare?.verdict]).toEqual([
        id,
        [],
        ["beam", "purlin", "moment-joint"].includes(id) ? undefined : "",
      ]);
    });
  });
});
