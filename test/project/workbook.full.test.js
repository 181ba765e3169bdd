/** A project's workbook, recalculated by LibreOffice with no add-in. */
const { execFileSync } = require("node:child_process");
const { templateRule, workingOf } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { useLanguage } = require("../../src/language");
const { projectWorkbook } = require("../../src/project/projectWorkbook");
const { solve } = require("../../src/project/solve");
const { namesOfSheet } = require("../../src/workbook/draft");
const { safeName } = require("../../src/workbook/names");
const { useCommand } = require("../support/command");
const { differences } = require("../support/near");
const { OWN_BASES } = require("../support/ownValues");
const { DATA, example, fileOf, link, projectOf, SMALL, STORE } = require("../support/projects");
const { convert, editSheets, open, recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith, TOOLS } = require("../support/tools");

const byName = (sheets) => Object.fromEntries(sheets.map((sheet) => [sheet.name, sheet]));
const verdictsOf = (sheets) => sheets.flatMap(({ values }) => values.verdict ?? []);
const changed = async (file, ...changes) => recalculate(await typeInto(file, changes));

/** The list's rows, as title, page, section, governing check, utilisation and verdict. */
function listOf({ rows, addresses }) {
  const [head, end] = [addresses.contents_head, addresses.contents_end].map((at) => Number(at.slice(1)));
  return rows.slice(head, end - 1).flatMap((row) => (row[8] ? [[0, 1, 2, 4, 7, 8].map((i) => row[i])] : []));
}

/** Where a sheet differs from the library, in any input or step that applies. */
function apartFromLibrary(sheets, project) {
  return solve(project).calculations.flatMap(
    ({ name, template, outcome: { inputs, results, unused, verdict } }) => {
      const names = namesOfSheet(workingOf(templateRule(template)));
      const expected = Object.entries({ ...inputs, ...results, verdict })
        .filter(([key]) => !unused.includes(key) && !key.includes("__"))
        // A spreadsheet writes a number into a text with the decimal sign of its own settings, which are English here.
        .map(([key, value]) => [safeName(names.get(key)), value.replace?.(/(?<=\d),(?=\d)/g, ".") ?? value]);
      return differences(byName(sheets)[name].values, Object.fromEntries(expected), 1e-7).map((found) => ({
        name,
        ...found,
      }));
    },
  );
}

describeWith(["LibreOffice"], "the hall", () => {
  let file;
  beforeAll(async () => (file = await projectWorkbook(solve(example("hall")))));

  test("is OK as written, with the library's values, and what was saved is what it recalculates to", async () => {
    const [sheets, saved] = [await recalculate(file), await open(file)];
    expect(verdictsOf(sheets)).toEqual(Array(9).fill("OK"));
    expect(apartFromLibrary(sheets, example("hall"))).toEqual([]);
    const cells = ({ rows }) =>
      Object.fromEntries(rows.flatMap((row, y) => row.map((value, x) => [`${y} ${x}`, value ?? ""])));
    const shown = (sheet) =>
      Object.fromEntries(
        Object.entries(cells(sheet)).filter(([, value]) => value !== "" && !/\|/.test(value)),
      );
    for (const i of sheets.slice(0, 9).keys())
      expect(differences(cells(sheets[i]), shown(saved[i]), 1e-7)).toEqual([]);
    expect(listOf(sheets[0])[4]).toEqual([
      "Main beam",
      expect.any(Number),
      "190 × 990 GL30c",
      "Net final deflection",
      sheets[5].values.u_w_net,
      "OK",
    ]);
  });

  test("fails with s_k = 6, and every sheet follows, down to the foundations", async () => {
    const sheets = await changed(file, { s_k: 6 });
    expect(listOf(sheets[0]).map((row) => row.at(-1))).toEqual([
      "OK",
      "OK",
      "OK",
      "FAIL",
      "FAIL",
      "OK",
      "OK",
      "FAIL",
    ]);
    expect(sheets[0].values.verdict).toBe("FAIL");
    expect(apartFromLibrary(sheets, example("hall", { s_k: "6" }))).toEqual([]);
    expect(-2 * byName(sheets).joint.values.N_Q).toBeCloseTo(0.8 * 6 * 12 * 6, 8);
  });

  test("has no verdict with s_k blank, on any sheet", async () => {
    const sheets = await changed(file, { s_k: null });
    expect(verdictsOf(sheets)).toEqual(Array(9).fill("CHECK INPUT"));
    expect(sheets[0].values.problem).toMatch(`Cell ${sheets[0].addresses.s_k}: s_k must be a number`);
  });
});

describeWith(["LibreOffice"], "from the command", () => {
  const { ec5, read, write } = useCommand();
  afterEach(() => useLanguage("en"));

  test.each(["hall", "house"])("the %s in Finnish recalculates to the library's results", async (id) => {
    expect(ec5("project", id, "--lang", "fi", "-o", "fi.xlsx")).toMatchObject({ status: 0, stderr: "" });
    const sheets = await recalculate(read("fi.xlsx"));
    expect([...new Set(verdictsOf(sheets))]).toEqual(["OK"]);
    expect(ec5("check", "fi.xlsx")).toMatchObject({ status: 0, stderr: "" });
    await useLanguage("fi");
    expect(apartFromLibrary(sheets, example(id))).toEqual([]);
  });

  test("a design force's duration follows its load, as it does in the library", async () => {
    write("p.json", fileOf(STORE));
    ec5("project", "p.json", "-o", "p.xlsx");
    const post = async (...changes) => (await changed(read("p.xlsx"), {}, ...changes))[2].values;
    expect(await post()).toMatchObject({
      verdict: "FAIL",
      k_mod: 0.7,
      u_buckling_y: expect.closeTo(1.115, 3),
    });
    expect(await post({ kind_2: "A" })).toMatchObject({
      verdict: "OK",
      k_mod: 0.8,
      u_buckling_y: expect.closeTo((1.115 * 0.7) / 0.8, 3),
    });
    expect((await post({}, { load_duration: "medium" })).verdict).toBe("CHECK INPUT");
  });
});

describeWith(["LibreOffice"], "a small project", () => {
  const NAME = `Bob's "A" & <b> wall`;
  const project = projectOf(
    [
      ...SMALL.with(2, { ...SMALL[2], name: NAME, part: "=1+1" }),
      {
        template: "shear-wall",
        inputs: { G_end: link(`${NAME}.N_G`), Q_end: link(`${NAME}.N_S`), l_1: link(`${NAME}.L`) },
      },
    ],
    { project: "=SUM(1)", revision: "01", data: { ...DATA, basis: OWN_BASES[0] } },
  );
  let file;
  beforeAll(async () => (file = await projectWorkbook(solve(project))));
  const beside = ({ rows, addresses }, name) => rows[addresses[name].slice(1) - 1][8];

  test("keeps texts as texts, gives every sheet its own basis, and shows what is taken and what is overridden", async () => {
    const sheets = await changed(
      file,
      { revision: "B" },
      {},
      { service_class: 2, s_roof: 1 },
      {},
      { l_1: 4800 },
    );
    const [front, , rafter, wall, shear] = sheets;
    expect(wall.values).toMatchObject({
      project: "=SUM(1)",
      revision: "B",
      sheet_part: "=1+1",
      basis: front.values.basis,
    });
    expect(listOf(front).map(([title]) => title)).toEqual([
      "Snow on a roof",
      "Rafters",
      "=1+1",
      "Shear wall",
    ]);
    expect(["basis", "service_class", "s_roof"].map((name) => beside(rafter, name))).toEqual([
      "← project",
      "entered",
      "entered",
    ]);
    expect([beside(wall, "s_line"), shear.values.sheet_links.trim()]).toEqual([
      "← rafter: s_line",
      "l_1: entered.",
    ]);
    expect(front.rows.map(([text]) => text).filter((text) => /Overrides/.test(text))).toEqual([
      expect.stringMatching(/^rafter: .* Takes from snow\. Overrides: service_class s_roof$/),
      expect.stringMatching(/^shear-wall: .* Overrides: l_1$/),
    ]);
    const { results } = check("rafter", { basis: OWN_BASES[0], s_roof: 1 });
    expect(wall.values.s_line).toBeCloseTo(results.s_line, 9);
  });

  const DOWNSTREAM = ["CHECK INPUT", "OK", "CHECK INPUT", "CHECK INPUT", "CHECK INPUT"];

  test("a source with bad input takes the verdict from all below it, and is named", async () => {
    const sheets = await changed(file, {}, {}, { Q_roof: "much" });
    expect(verdictsOf(sheets)).toEqual(DOWNSTREAM);
    expect(sheets[0].values.problem).toMatch(/^rafter: Cell G\d+: Q_roof must be/);
    expect(sheets[3].values.problem).toMatch("A value from “rafter” is missing");
  });

  test("so does a source that is emptied, although 0 is a load", async () => {
    const sheets = await changed(file, {}, {}, { verdict: null, g_line__out: null, s_line__out: null });
    expect([sheets[3].values.s_line, ...verdictsOf(sheets)]).toEqual([0, ...DOWNSTREAM.with(2, "")]);
  });

  test("and one that is deleted, unless its links are typed over", async () => {
    const deleted = editSheets(file, (xml) => xml.replace(/(?<!#)(?:'|&apos;)rafter(?:'|&apos;)!/g, "#REF!"));
    expect(verdictsOf(await recalculate(deleted))).toEqual(DOWNSTREAM.with(2, "OK"));
    const mended = await changed(deleted, {}, {}, {}, { g_above: 2, s_line: 4 });
    // The shear wall has its verdict again. It is too short for its racking force, with or without the deletion.
    expect(verdictsOf(mended)).toEqual(["CHECK INPUT", "OK", "OK", "OK", "FAIL"]);
  });

  test("a row that is cleared from the list is no pass, and nor is a linked load that is given another kind", async () => {
    const [{ addresses }] = await open(file);
    const row = Number(addresses.contents_head.slice(1)) + 7;
    const sheets = await changed(
      file,
      { [`H${row}`]: null, [`I${row}`]: null, [`J${row}`]: null },
      {},
      {},
      {},
      { load: "A" },
    );
    expect(sheets[0].values).toMatchObject({
      verdict: "CHECK INPUT",
      problem: expect.stringMatching("changed or removed"),
    });
    expect(sheets[4].values.problem).toMatch(
      /^Q_end is linked to a load, but is not used or is of another kind/,
    );
  });
});

describeWith(["LibreOffice", "pdftotext"], "the printed report", () => {
  test("has each calculation on the page that the contents give, with a list of two pages", async () => {
    const calculations = Array.from({ length: 21 }, (_, i) => ({
      name: `joint ${i}`,
      template: i ? "pin-joint" : "snow",
    }));
    const file = await projectWorkbook(solve(projectOf(calculations)));
    const pages = execFileSync(TOOLS.pdftotext, ["-layout", "-", "-"], { input: convert(file, "pdf") })
      .toString()
      .split("\f");
    const printed = calculations.map(
      ({ name }) => 1 + pages.findIndex((page) => new RegExp(` ${name} +Page`).test(page)),
    );
    expect(listOf((await open(file))[0]).map(([, page]) => page)).toEqual(printed);
    expect(printed[0]).toBe(5);
    ["Signatures", "Contents", "joint 20", "Factors on the loads"].forEach((text, i) =>
      expect(pages[i]).toContain(text),
    );
  });
});
