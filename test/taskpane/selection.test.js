/** Explain and schedules on the selected cell, through Microsoft's Office.js, against our strict host. */
const { VALUE } = require("../../src/workbook/draft");
const { address } = require("../../src/workbook/model");
const { explainSelection } = require("../../taskpane/excel/explainSelection");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { selectedTable } = require("../../taskpane/excel/selectedTable");
const { selectedMember } = require("../../taskpane/excel/selection");
const { calculate, calculator } = require("../support/calculate");
const { ExcelHost } = require("../support/excelHost");
const { useOfficeJs } = require("../support/officeJs");
const { CASES } = require("../support/references");

const { expected } = CASES.find(({ id }) => id === "simple-beam");
let host;
useOfficeJs(() => host);
beforeEach(() => (host = Object.assign(new ExcelHost(), { calculator })));

async function explained(at) {
  host.selected = at;
  const cell = (await explainSelection()).explained();
  // The first of our calls, where the whole formula comes before it.
  const calls = cell.calls.filter(({ id }) => id);
  const { lines = [], problems } = calls[0]?.explanation(0) ?? {};
  return {
    ...cell,
    calls,
    whole: cell.calls[0]?.explanation(0),
    problems,
    key: lines.at(-1)?.key,
    value: lines.at(-1)?.value,
  };
}

describe("a user's formula", () => {
  const explainedFormula = (formula) => {
    host.active.cells[1][3] = { formula };
    return explained("D2");
  };
  beforeEach(() => {
    const values = (...row) => row.map((value) => ({ value }));
    host.active.cells = [
      values("grade", "class"),
      values("C24", 3),
      values("GL30c", 1),
      [{ formula: "=1/0" }],
    ];
    host.active.names.set("own", { top: 2, left: 1 });
    host.addSheet("My loads").cells = [values("keskipitkä", "hetkellinen")];
    host.names.gust = [host.sheet("My loads"), "B1"];
    host.tables.Beams = { sheet: host.active, body: "A2:D3", columns: ["grade", "class", "h", "k_mod"] };
  });

  // EN 1995-1-1 table 3.1
  test.each([
    ["=EC5.KMOD(A2,$B$2,'My loads'!A1)", 0.65],
    ["=ROUND(2*ec5.kmod(A2,own,gust),1)", 1.1],
    ['=EC5.KMOD([@grade],Beams[@class],"long")', 0.55],
    ['=EC5.KMOD(A2,MAX(B2:B3)-1,"long")', 0.7],
  ])("%s", async (formula, value) => {
    expect(await explainedFormula(formula)).toMatchObject({ value, problems: [] });
  });

  test.each([
    ["A2#", { A2: "A2:A3" }, 2],
    ["_xlfn.ANCHORARRAY(A2)", { A2: "A2:A3" }, 2],
    ["A2#", {}, 1],
  ])("%s is the range that the cell spills into", async (reference, spills, count) => {
    host.spills = spills;
    const { calls } = await explainedFormula(`=EC5.GAMMAM(${reference})`);
    expect([calls[0].count, calls[0].explanation(count - 1).lines.at(-1).value]).toEqual([
      count,
      [1.3, 1.25][count - 1],
    ]);
  });

  test("a sheet's own name for a range goes before the workbook's", async () => {
    host.active.names.set("classes", { top: 1, left: 1, bottom: 2, right: 1 });
    host.names.classes = [host.active, "B3"];
    expect((await explainedFormula("=EC5.KDEF(A2,classes)")).calls[0].count).toBe(2);
  });

  test("of whole columns and long ranges, only the used part is read", async () => {
    for (const formula of ['=EC5.KMOD(A:A,B:B,"long")', '=EC5.KMOD(A1:A900000,B1:B900000,"long")']) {
      const { calls } = await explainedFormula(formula);
      expect([calls[0].count, calls[0].explanation(1).lines.at(-1).value]).toEqual([4, 0.55]);
    }
  });

  test("each result of a spill, and each call of a nest, has its own working", async () => {
    const { calls } = await explainedFormula('=EC5.KCRIT(EC5.KMOD(Beams[grade],B2:B3,"M"))');
    const values = calls.map(({ id, count, explanation }) => [id, count, explanation(1).lines.at(-1).value]);
    expect(values).toEqual([
      ["KCRIT", 2, expect.closeTo(1.56 - 0.75 * 0.8)],
      ["KMOD", 2, 0.8],
    ]);
  });

  test.each([
    ["=EC5.KDEF(A2,C2)", /^service_class is blank/],
    ["=EC5.KDEF(A2,A4)", /^service_class is an error/],
  ])("%s shows its cause", async (formula, cause) => {
    expect(await explainedFormula(formula)).toMatchObject({ problems: [expect.stringMatching(cause)] });
  });

  test.each([
    ["=EC5.KDEF(A2,nowhere)", /^nowhere is no cell.*double quotes/],
    ["=EC5.KDEF(GL30c,1)", /^GL30c is no cell.*double quotes/],
    ["=EC5.KDEF(C24,1)", /^C24 is read as a cell, which is blank.*double quotes/],
    ["=EC5.KDEF(A2,FISHER(B2))", /does not work out FISHER.*a cell of its own/],
    ['=EC5.SIZEBEAM(6,0.5,1.8,"GL30c",1,100)', /^L is 6, but must be/],
    ['=EC5.CHECK("member",{"b","h","My";90,-1,5})', /^h is -1, but must be/],
    ['=EC5.CHECK("membre",A1:B3)', /Did you mean "member"/],
  ])("%s names its cause", async (formula, message) => {
    expect((await explainedFormula(formula)).whole.problems).toContainEqual(expect.stringMatching(message));
  });

  test("any formula is worked out, and leads to the cells that it reads", async () => {
    const { whole, origins, warning, text } = await explainedFormula("=SUM(B2:B3)*own/'My loads'!C1%");
    expect([whole.problems, warning]).toEqual([["The formula divides by zero."], undefined]);
    expect([text, origins]).toEqual([
      expect.stringMatching(/→ #DIV\/0!$/),
      [
        { label: "B2:B3", sheet: "Sheet1", cell: "B2" },
        { label: "own = 1", sheet: "Sheet1", cell: "B3" },
        { label: "'My loads'!C1 = blank", sheet: "My loads", cell: "C1" },
      ],
    ]);
  });

  test("a cell that shows another value than its formula gives is warned of", async () => {
    expect((await explainedFormula("=EC5.KDEF(A2,B2)*2")).warning).toBeUndefined();
    host.calculate();
    host.calculationMode = "Manual";
    host.active.cells[1][1] = { value: 1 };
    // EN 1995-1-1 table 3.2: 2.0 in class 3, and 0.6 in class 1.
    expect((await explained("D2")).warning).toMatch(/^The cell shows 4, but its formula gives 1.2 here/);
  });

  test("a cell without a formula says so", async () => {
    expect((await explained("A1")).text).toMatch(/^It holds "grade", and no formula/);
  });
});

describe("a selected table", () => {
  const filled = (rows, text) =>
    Array.from({ length: rows }, (_, i) => [{ value: text }, undefined, { value: i }]);

  test.each(["A:F", "B2"])("%s is read as far as it is used", async (selected) => {
    Object.assign(host, { selected }).active.cells = filled(3, "B1");
    expect(await selectedTable()).toEqual({
      place: { sheet: "Sheet1", top: 0, left: 0, bottom: 2, right: 2 },
      grid: [0, 1, 2].map((i) => ["B1", null, i]),
    });
  });

  test("an empty selection is one blank cell", async () => {
    host.selected = "A:F";
    expect((await selectedTable()).grid).toEqual([[null]]);
  });

  test.each([
    [150_000, "B1"],
    [3000, "long ".repeat(1000)],
  ])("%i rows come in replies of under 5 MB", async (rows, text) => {
    Object.assign(host, { selected: "A:C", calculator: undefined }).active.cells = filled(rows, text);
    const { grid } = await selectedTable();
    expect([grid.length, grid.every((row, i) => row[2] === i)]).toEqual([rows, true]);
  });
});

describe("a calculation sheet", () => {
  const rowOf = (key) => host.active.names.get(key).top;
  beforeEach(() => insertSheet({ id: "simple-beam" }, true));

  test("any cell of a step's row explains that step, and so does its row among the checks", async () => {
    const wanted = { key: "u_bending", value: expect.closeTo(expected.u_bending, 4), warning: undefined };
    expect(await explained(address(rowOf("u_bending"), 0))).toMatchObject(wanted);
    const summary = host.active.cells.findIndex((row) => row[0]?.value === "Bending");
    expect(summary).toBeLessThan(rowOf("L"));
    expect(await explained(address(summary, 3))).toMatchObject(wanted);
  });

  test("a step that has been typed over is not explained as if it were ours", async () => {
    host.active.cells[rowOf("M_d")][VALUE] = { value: 1 };
    expect((await explained(address(rowOf("u_bending"), 3))).warning).toMatch(/has been edited/);
  });

  test("a blank input is the cause", async () => {
    host.active.cells[rowOf("h")][VALUE] = { value: "" };
    expect((await explained(address(rowOf("M_d"), 3))).problems).toEqual([
      expect.stringMatching(/^h is blank/),
    ]);
  });
});

describe("a schedule", () => {
  const column = (title) => host.active.cells[3].findIndex(({ value }) => value === title);
  const held = (row, title) => calculator(host)(host.active, row, column(title));

  test.each([true, false])("is live, and a row opens as a sheet (portable: %s)", async (portable) => {
    await insertSheet({ id: "simple-beam", schedule: true }, portable);
    expect([host.active.name, host.syncs <= 7]).toEqual(["simple-beam schedule", true]);
    expect(JSON.stringify(host.active.cells).includes("EC5.KMOD")).toBe(!portable);
    expect([held(4, "verdict"), held(4, "u_bending"), held(5, "verdict")]).toEqual([
      "OK",
      expect.closeTo(expected.u_bending, 4),
      "",
    ]);
    expect(await explained(address(4, column("u_shear")))).toMatchObject({
      value: expect.closeTo(expected.u_shear, 4),
    });

    host.active.cells[4][column("L [mm]")].value = 7200;
    const bending = held(4, "u_bending");
    const { id, inputs, name } = await selectedMember();
    await insertSheet({ id, inputs }, true);
    expect(name).toBe("1");
    expect(calculate(host)("simple-beam")).toMatchObject({
      L: 7200,
      verdict: "FAIL",
      u_bending: expect.closeTo(bending, 9),
    });
  });

  test("an empty row, a header and another sheet open nothing", async () => {
    await expect(selectedMember()).rejects.toThrow("Select a member's row");
    await insertSheet({ id: "simple-beam", schedule: true }, true);
    await expect(selectedMember()).rejects.toThrow("Select a member's row");
    host.selected = "B6";
    await expect(insertSheet(await selectedMember(), true)).rejects.toThrow("is blank");
  });
});
