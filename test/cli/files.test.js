/** The commands that size, and that read a file. */
const { linkSync, readdirSync } = require("node:fs");
const { book, textsOf } = require("../support/books");
const { refused, useCommand } = require("../support/command");
const { COMBINATIONS, SAP, SAP_MAPPING } = require("../support/tables");

const { at, ec5, read, write } = useCommand();

describe("size", () => {
  test("prints the best and its alternatives as JSON", () => {
    const { status, stdout } = ec5("size", "simple-beam", "--json", "--sections", "90 x 315 360 405");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      { id: "simple-beam", best: { b: 90, h: 360 }, alternatives: [{ b: 90, h: 405 }] },
    ]);
  });

  test("exits 1 and names the check where nothing passes, and 2 for bad input", () => {
    const { status, stdout, stderr } = ec5("size", "simple-beam", "--json", "--sections", "90 x 315");
    expect([status, JSON.parse(stdout).best, stderr]).toEqual([
      1,
      null,
      expect.stringContaining("stopped by u_w_point"),
    ]);
    expect(ec5("size", "simple-beam", "--set", "L=6")).toMatchObject(refused(/If you mean 6 m/));
  });
});

describe("schedule", () => {
  test.each([
    ["6000", 0, ["OK"]],
    ["9000\n6000", 1, ["FAIL", "OK"]],
    ["6\n9000", 2, ["CHECK INPUT", "FAIL"]],
  ])("spans %j exit %i, and every row is written", (spans, status, verdicts) => {
    write("in.csv", `L\n${spans}`);
    const result = ec5("schedule", "simple-beam", "in.csv", "-o", "out.csv");
    expect(result).toMatchObject({ status, stdout: expect.stringContaining("Defaults: basis = FI-2007") });
    expect(result.stderr).toMatch(status === 2 ? /^Row 2: L is "6"/ : /^$/);
    expect(read("out.csv", "utf8").match(/OK|FAIL|CHECK INPUT/g)).toEqual(verdicts);
  });

  test("names a column that it will not guess, and takes its mapping, values and sheets as flags", () => {
    write("in.csv", SAP);
    const run = (...flags) => ec5("schedule", "member", "in.csv", "-o", "out.csv", ...flags);
    expect(run()).toMatchObject(refused(/"P \[KN\]"[^]*--map/));
    expect(read("out.csv", "utf8").match(/OK|FAIL|CHECK INPUT/g)).toEqual(["CHECK INPUT"]);
    const flags = SAP_MAPPING.split("; ").flatMap((pair) => ["--map", pair]);
    expect(run(...flags, "--set", "grade=C24")).toMatchObject({
      status: 1,
      stderr: "",
      stdout: expect.stringMatching(/tension positive.*grade = C24/),
    });
    expect(run("--set", "grde=C24")).toMatchObject(refused(/Did you mean grade/));
    expect(run("--sheet", "CO1")).toMatchObject(refused(/no sheets/));
  });

  test("prints the worst row of each member", () => {
    write("in.csv", COMBINATIONS);
    expect(ec5("schedule", "member", "in.csv", "-o", "out.csv").stdout).toMatch(
      /B2 +FAIL +1.15 +u_\w+ +Row 6\n +B1 +OK +0.87 +u_\w+ +Row 2/,
    );
  });

  test("in Finnish, the CSV has semicolons and decimal commas", () => {
    write("in.csv", "L;g_area\n6000;0,5");
    ec5("schedule", "simple-beam", "in.csv", "-o", "out.csv", "--lang", "fi");
    expect(read("out.csv", "utf8")).toMatch(/^L;g_area;u_bearing;.*\r\n6000;0,5;0,333/);
  });
});

describe("share", () => {
  const FILE = Buffer.from(book({ S: { A1: { f: "_xldudf_EC5_KCRIT(0.93)", v: 0.8625 } } }));

  test("says which calls stay, and exits 1 until their namespace is named", () => {
    write("in.xlsx", book({ S: { B2: "=_xldudf_TIMBER_KCRIT(0.93)" } }));
    expect(ec5("share", "in.xlsx", "-o", "out.xlsx")).toMatchObject({
      status: 1,
      stdout: "Wrote out.xlsx\n",
      stderr: expect.stringMatching(/NOT ready[^]*S!B2: TIMBER.KCRIT[^]*--namespace TIMBER\./),
    });
    expect(ec5("share", "in.xlsx", "-o", "out.xlsx", "--namespace", "timber")).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test("writes a copy, reports it, and leaves the original", () => {
    write("in.xlsx", FILE);
    expect(ec5("share", "in.xlsx", "-o", "out.xlsx")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("KCRIT"),
    });
    expect(textsOf(read("out.xlsx"))["xl/worksheets/sheet1.xml"]).toMatch(/^(?!.*_xldudf_).*<v>0.8625</);
    expect(read("in.xlsx")).toEqual(FILE);
  });

  test.each([
    [["in.xlsx", "-o", "./in.xlsx"], /is the input itself/],
    [["in.xlsx", "-o", "link.xlsx"], /is the input itself/],
    [["old.xlsx", "-o", "in.xlsx"], /not an Excel workbook/],
    [["none.xlsx", "-o", "old.xlsx"], /does not exist/],
    [["in.xlsx", "-o", "new.xlsm"], /ends in \.xlsx/],
  ])("%j is refused, and no file is touched", (args, message) => {
    write("in.xlsx", FILE);
    write("old.xlsx", "old");
    linkSync(at("in.xlsx"), at("link.xlsx"));
    expect(ec5("share", ...args)).toMatchObject(refused(message));
    expect([readdirSync(at()), read("in.xlsx"), read("old.xlsx", "utf8")]).toEqual([
      ["in.xlsx", "link.xlsx", "old.xlsx"],
      FILE,
      "old",
    ]);
  });
});
