/** ec5 project, ec5 check on a project, and --new. */
const { existsSync } = require("node:fs");
const { refused, useCommand } = require("../support/command");
const { fileOf, link, SMALL } = require("../support/projects");
const { convert, editSheets, open, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

const { ec5, at, read, write } = useCommand();

test("--new starts from a design that passes, where the worked example fails", () => {
  expect([ec5("check", "member").status, ec5("check", "member", "--new").status]).toEqual([1, 0]);
  expect(ec5("list", "column", "--new").stdout).toMatch(/basis +FI /);
});

test("an example is written as its file, which is checked and exits by its verdict", () => {
  expect(ec5("project", "house", "-o", "house.json").status).toBe(0);
  expect(ec5("check", "house.json")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/: OK\n[^]*0\.87 +rafter +48 × 223 C24/),
  });
  const { status, stdout } = ec5("check", "hall", "--set", "s_k=6", "--json");
  expect([status, JSON.parse(stdout).verdict]).toEqual([1, "FAIL"]);
});

test("a file with a fault or a bad value writes nothing", () => {
  write(
    "p.json",
    Buffer.from(
      `\uFEFF${fileOf([{ template: "stud-wall", inputs: { g_k: link("project.s_k") } }])}`,
      "utf16le",
    ),
  );
  expect(ec5("project", "p.json", "-o", "p.xlsx")).toMatchObject(
    refused(/^p\.json:\d+:\d+ calculations\[0\]\.inputs\.g_k: The units/),
  );
  expect(ec5("project", "hall", "--set", "s_k=", "-o", "p.xlsx")).toMatchObject(
    refused(/^--set s_k: s_k is blank/),
  );
  expect(ec5("project", "barn", "-o", "p.xlsx")).toMatchObject(
    refused("must be hall, house or a .json file"),
  );
  expect(existsSync(at("p.xlsx"))).toBe(false);
});

describeWith(["LibreOffice"], "a workbook", () => {
  test("is checked from its inputs, as LibreOffice saves it and as it is changed", async () => {
    write("p.json", fileOf(SMALL));
    expect(ec5("project", "p.json", "--revision", "C", "-o", "p.xlsx").status).toBe(0);
    const file = convert(read("p.xlsx"), "xlsx");
    expect((await open(file))[3].values.revision).toBe("C");
    const checked = (bytes) => (write("q.xlsx", bytes), ec5("check", "q.xlsx"));
    expect(checked(file)).toMatchObject({
      status: 0,
      stderr: "",
      stdout: ec5("check", "p.json").stdout.replace(/“.*\n/g, ""),
    });
    expect(checked(await typeInto(file, [{ s_k: 6 }]))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching("“rafter” was saved as OK, but its inputs give FAIL"),
    });
    expect(checked(await typeInto(file, [{ s_k: null }]))).toMatchObject(
      refused(/^q\.xlsx project!G\d+: s_k is blank/),
    );
    const stripped = (bytes) => editSheets(bytes, (xml) => xml.replace(/(<\/f>)<v>[^<]*<\/v>/g, "$1"));
    expect(checked(stripped(await typeInto(file, [{}, {}, { h: "223" }])))).toMatchObject(
      refused('h is the text "223"'),
    );
    const tableless = editSheets(file, (xml) => xml.replace(/(?:'|&apos;)EC5 data(?:'|&apos;)!/g, "#REF!"));
    expect(checked(tableless)).toMatchObject(refused("reads something that is deleted"));
    const renamed = editSheets(file, (xml) => xml.replace(/<f[^>]*>IFERROR\(IF\(OR\(wall![^<]*<\/f>/, ""));
    expect(checked(renamed)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching("“wall” is missing from the contents"),
    });
    const deleted = editSheets(
      file,
      (xml) => xml.replaceAll("snow!$", "#REF!$"),
      (xml) => xml.replace(/<definedName[^>]*>snow![^<]*<\/definedName>/g, ""),
    );
    expect(checked(deleted)).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/snow +– +It is listed, but deleted/),
    });
  });
});
