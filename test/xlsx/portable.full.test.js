const { TEMPLATE_RULES, templateRule, workingOf } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { VARIANTS } = require("../../src/generated/variants");
const { namesOfSheet } = require("../../src/workbook/draft");
const { address } = require("../../src/workbook/model");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { sample, validInputs } = require("../support/arbitraries");
const { useCommand } = require("../support/command");
const { differences } = require("../support/near");
const { CASES, TOLERANCE } = require("../support/references");
const { open, recalculate, typeInto } = require("../support/spreadsheet");
const { PASSING } = require("../support/templates");
const { describeWith } = require("../support/tools");

const IDS = TEMPLATE_RULES.map(({ sheet }) => sheet.id);

/** Writes each template at its defaults, types the changes into the file, and has LibreOffice recalculate it. */
async function edited(cases) {
  const file = await portableWorkbook(cases.map(({ id }) => ({ id })));
  const changes = cases.flatMap(({ id, set }) => {
    const names = namesOfSheet(workingOf(templateRule(id)));
    const named = Object.fromEntries(Object.entries(set).map(([key, value]) => [names.get(key), value]));
    return id in VARIANTS ? [named, {}] : [named];
  });
  return (await recalculate(await typeInto(file, changes))).filter(({ name }) => !name.includes(" table"));
}

describeWith(["LibreOffice"], "a portable workbook in LibreOffice", () => {
  const { ec5, read } = useCommand();

  /** The sheets as LibreOffice works them out, once every cached value has been compared. */
  async function asCached(file) {
    const [cached, fresh] = [await open(file), await recalculate(file)];
    const cells = ({ rows }) =>
      Object.fromEntries(rows.flatMap((row, y) => row.map((value, x) => [address(y, x), value ?? ""])));
    cached.forEach((sheet, i) => expect(differences({ ...cells(fresh[i]) }, cells(sheet), 1e-9)).toEqual([]));
    return fresh;
  }

  test("in ec5 workbook all, every cached value is what the formula gives, and every sheet has its checks", async () => {
    ec5("workbook", "all", "-o", "all.xlsx");
    const sheets = (await asCached(read("all.xlsx"))).filter(({ values }) => values.verdict);
    expect(sheets.map(({ name }) => name)).toEqual(IDS);
    for (const { name, values } of sheets) {
      const { verdict, checks } = check(name);
      const wanted = Object.fromEntries(checks.map(({ key, value }) => [key, value]));
      expect([name, differences(values, { ...wanted, verdict }, 1e-9)]).toEqual([name, []]);
    }
    const failed = sheets.filter(({ values }) => values.verdict === "FAIL").map(({ name }) => name);
    expect(failed.sort()).toEqual(Object.keys(PASSING).sort());
  });

  test("so it is where a condition is not met, and in an analysis that is chosen", async () => {
    const [{ rows }] = await asCached(
      await portableWorkbook([
        { id: "tie-connection", inputs: { a_2: 40, basis: "EN" } },
        { id: "truss", inputs: { forces: "loads" } },
      ]),
    );
    expect(rows.find(([first]) => first === "FAIL")[1]).toBe("Not met: Spacing a2");
  });

  test("both cases of every reference example agree, under the reference's own names", async () => {
    const sheets = await edited(CASES);
    CASES.forEach(({ name, expected }, i) =>
      expect([name, differences(sheets[i].values, expected, TOLERANCE)]).toEqual([name, []]),
    );
  });

  test("for random inputs, the verdict and every check are the template's", async () => {
    const cases = TEMPLATE_RULES.flatMap((rule) =>
      sample(validInputs(rule), 2).map((set) => ({ id: rule.sheet.id, set })),
    );
    const sheets = await edited(cases);
    cases.forEach(({ id, set }, i) => {
      const { verdict, checks } = check(id, set);
      const expected = { verdict, ...Object.fromEntries(checks.map(({ key, value }) => [key, value])) };
      expect({ id, set, differences: differences(sheets[i].values, expected, 1e-9) }).toEqual({
        id,
        set,
        differences: [],
      });
    });
  });

  test("bad input reads CHECK INPUT, points at its cell, and leaves no utilisation standing", async () => {
    const cases = [
      ["simple-beam", "g_area", null],
      ["simple-beam", "L", "6000"],
      ["simple-beam", "L", 6],
      ["simple-beam", "h", null],
      ["simple-beam", "L", 800],
      ["simple-beam", "grade", "GL*"],
      ["simple-beam", "grade", null],
      ["simple-beam", "basis", "FI-BRIDGE"],
      ["simple-beam", "service_class", 1.5],
      ["simple-beam", "a_restraint", -1],
      ["tie-connection", "n_row", 2.5],
      ["tie-connection", "l_ef", 60],
      ["tie-connection", "d", null],
      ["tie-connection", "a_1", "wide"],
    ].map(([id, key, value]) => ({ id, key, set: { [key]: value } }));
    const sheets = await edited(cases);
    cases.forEach(({ key, set }, i) => {
      const { values, addresses } = sheets[i];
      const standing = Object.keys(values).filter((name) => /^(u|ok)_/.test(name) && values[name] !== "#N/A");
      expect({ set, verdict: values.verdict, problem: values.problem, standing }).toEqual({
        set,
        verdict: "CHECK INPUT",
        problem: expect.stringContaining(`Cell ${addresses[key]}: ${key} must be`),
        standing: [],
      });
    });
  });

  test("a step out of its range reads CHECK INPUT, and one that was emptied never reads OK", async () => {
    const [slender, emptied] = await edited([
      { id: "portal-frame", set: { b: 21.5 } },
      { id: "simple-beam", set: { u_bending: null } },
    ]);
    expect(slender.values).toMatchObject({
      verdict: "CHECK INPUT",
      k_c_z: "#N/A",
      problem: expect.stringContaining("lambda_rel must be"),
    });
    expect(["FAIL", "CHECK INPUT"]).toContain(emptied.values.verdict);
  });

  test("a user's text stays text", async () => {
    const identification = {
      project: '=1+1 & <b>"Åland"</b>',
      author: "#N/A",
      checker: "_x0041_ &P",
      date: "1.2",
    };
    const [{ values }] = await recalculate(await portableWorkbook([{ id: "simple-beam", identification }]));
    expect(values).toMatchObject({ ...identification, verdict: "OK" });
  });
});
