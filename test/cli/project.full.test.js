/** ec5 project, ec5 check on a project, and --new. */
const { refused, useCommand } = require("../support/command");
const { fileOf, SMALL } = require("../support/projects");
const { convert, editSheets, open, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

const { ec5, read, write } = useCommand();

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

test("a workbook's summary names the inputs that are left over", () => {
  ec5("workbook", "column", "--new", "--set", "L_beam=28000", "-o", "column.xlsx");
  expect(ec5("check", "column.xlsx")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching("Left over: g_beam w_beam h_beam"),
  });
});
