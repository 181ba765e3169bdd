/** The commands that calculate, and `ec5 workbook`. */
const { readdirSync } = require("node:fs");
const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { refused, useCommand } = require("../support/command");
const { differences } = require("../support/near");
const { CASES, TOLERANCE } = require("../support/references");
const { open } = require("../support/spreadsheet");

const { at, ec5, read, write } = useCommand();

describe("eval", () => {
  test.each([
    ['=EC5.KMOD("GL30c",1,"medium")', "0.8"],
    ['ec5.kmod("liimapuu", "KL3", "keskipitkä")', "0.65"],
    ['=EC5.KMOD("C24",1,"M")*EC5.TIMBER("C24","fmk")/EC5.GAMMAM("C24","FI-2007")*1.4', "19.2"],
    ['=EC5.KMOD("C24",{1;3},{"P","I"})', "0.6\t1.1\n0.5\t0.9"],
    ['=EC5.EMBEDMENT(12,390,,"LVL")', "28.1424"],
    ["=EC5.NAILEMBEDMENT(8,390,TRUE)", "29.4216"],
    ['=EC5.KMOD("C24";1;"M")*1,5', "1.2"],
    ["=-2^2+2^3^2+50%", "68.5"],
  ])("%s", (formula, printed) => {
    expect(ec5("eval", formula)).toMatchObject({ status: 0, stdout: `${printed}\n` });
  });

  test("--explain prints the working before the value, in either language", () => {
    const [english, finnish] = ["en", "fi"].map(
      (lang) => ec5("eval", "--explain", "--lang", lang, "=EC5.KCRIT(0.93)").stdout,
    );
    expect(english).toMatch(/= 1\.56 − 0\.75·0\.93 = 0\.8625\n +since [^]*\n0\.8625\n$/);
    expect(finnish).toMatch(/= 1,56 − 0,75·0,93 = 0,8625\n +koska /);
    expect(ec5("eval", "--lang", "sv", "=1")).toMatchObject(refused(/--lang is "sv"/));
  });

  test.each([
    ['=EC5.KMOD("GL30c",4,"medium")', /service_class is 4/],
    ['=EC5.KC(EC5.LAMBDAREL(-1,24,11000),"C24")', /^lambda is -1/],
    ['=EC5.KMOD("GL30c",1)', /load_duration is missing/],
    ['=EC5.KDEF("C24",1,2)', /3 arguments/],
    ['=EC5.KMODD("C24",1,"M")', /nearest is EC5\.KMOD\./],
    ["=EC5.KDEF(C24,1)", /C24 is a cell.*double quotes/],
    ['=EC5.KMOD("C24" 1,"M)', /commas/],
    ["=1/0", /divides by zero/],
    ["", /formula/],
  ])("%j is refused", (formula, message) => {
    expect(ec5("eval", formula)).toMatchObject(refused(message));
  });
});

test("list shows every template and function, or one template's inputs", () => {
  const { stdout } = ec5("list");
  for (const { sheet } of TEMPLATE_RULES) expect(stdout).toContain(`  ${sheet.id}  `);
  for (const { worksheet } of FUNCTION_RULES) expect(stdout).toContain(`EC5.${worksheet.id}(`);
  expect(ec5("list", "simple-beam").stdout).toMatch(/ L +6000 +Span: a number from 500 to 150000 mm/);
});

describe("check", () => {
  test("prints the checks, and exits 0 for OK", () => {
    expect(ec5("check", "simple-beam")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/: OK\n[^]*OK +0\.42 +u_bending/),
    });
  });

  test("prints every step as JSON, and exits 1 for FAIL", () => {
    const { set, expected } = CASES.find(({ name }) => name === "simple-beam, second case");
    const { status, stdout } = ec5(
      "check",
      "simple-beam",
      "--json",
      ...Object.entries(set).flatMap((pair) => ["--set", pair.join("=")]),
    );
    const json = JSON.parse(stdout);
    expect([status, Object.keys(json)]).toEqual([1, ["id", "verdict", "inputs", "results", "supports"]]);
    expect(json).toMatchObject({ id: "simple-beam", verdict: "FAIL", inputs: { ...set, spacing: 900 } });
    expect(differences(json.results, expected, TOLERANCE)).toEqual([]);
  });

  test("a sheet with forces from loads says where each check governs", () => {
    const { stdout, stderr } = ec5("check", "truss", "--set", "forces=loads");
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/u_top_buckling .*x = \d+ mm: 1.265·permanent/),
      "",
    ]);
  });

  test("a check that just fails does not read 1.00", () => {
    // 0.9318227·316/294 = 1.0016
    expect(ec5("check", "tie-connection", "--set", "F_tie=316").stdout).toMatch(/FAIL +1\.01 +u_screws/);
  });

  test.each([
    [["simple-beam", "--set", "b="], /b is blank/],
    [["simple-beam", "--set", "b=-1", "--set", "h=x"], /b is "-1".*\nh is "x"/],
    [["simple-beam", "--set", "l=7000"], /"l" is not an input of simple-beam\. Did you mean L\?/],
    [["simple-beam", "--set", "__proto__=1"], /not an input/],
    [["simple-beam", "--set", "7000"], /key=value/],
    [["simple-baem"], /Did you mean "simple-beam"/],
    [["simple-beam", "--jsno"], /unknown option/],
    [[], /missing required argument/],
  ])("%j exits 2", (args, message) => {
    expect(ec5("check", ...args)).toMatchObject(refused(message));
  });
});

describe("workbook", () => {
  test("writes one sheet a template, with each setting where it applies", async () => {
    const args = [
      "simple-beam",
      "tie-connection",
      "-o",
      "demo.xlsx",
      "--set",
      "basis=FI",
      "--set",
      "L=5 000",
      "--project",
      "Hall",
    ];
    expect(ec5("workbook", ...args).status).toBe(0);
    const sheets = await open(read("demo.xlsx"));
    expect(sheets).toMatchObject([
      { name: "simple-beam", values: { basis: "FI", L: 5000, project: "Hall", verdict: "OK" } },
      { name: "tie-connection", values: { basis: "FI", gamma_M: 1.3 } },
      { name: "EC5 data" },
    ]);
  });

  test.each([
    [["simple-beam", "-o", "old.xlsx", "--set", "b=0"], /simple-beam: b is "0"/],
    [["simple-beam", "-o", "old.xlsx", "--set", "F_tie=1"], /not an input/],
    [["simple-beam", "-o", "new.csv"], /ends in \.xlsx/],
    [["simple-beam", "-o", "nowhere/new.xlsx"], /folder does not exist/],
  ])("%j is refused, and no file is touched", (args, message) => {
    write("old.xlsx", "old");
    expect(ec5("workbook", ...args)).toMatchObject(refused(message));
    expect([readdirSync(at()), read("old.xlsx", "utf8")]).toEqual([["old.xlsx"], "old"]);
  });
});
