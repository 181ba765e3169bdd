/** Share, on the ways that Excel and other programs store a workbook. */
const { parse, tokenize } = require("@borgar/fx");
const { ADD_IN_ID } = require("../../src/generated/product");
const { share } = require("../../src/share");
const { book, links, textsOf, zipped } = require("../support/books");
const { open } = require("../support/spreadsheet");

const [SHEET, TYPES] = ["xl/worksheets/sheet1.xml", "[Content_Types].xml"];
const INPUTS = { A1: "GL30c", B1: 1, C1: "medium" };
const calling = (name, options) =>
  book({ Calc: { ...INPUTS, A3: { f: `${name}(A1,B1,C1)`, v: 0.8 } } }, options);
const PLAIN = calling("_xldudf_EC5_KMOD");
const changed = (file, path, ...swap) =>
  zipped({ ...textsOf(file), [path]: textsOf(file)[path].replace(...swap) });

const KIND = "http://schemas.microsoft.com/office/2011/relationships/webextension";
const namingAddIn = (id, ...functions) => ({
  rootLinks: [[`${KIND}taskpanes`, "xl/webextensions/taskpanes.xml"]],
  parts: {
    "xl/webextensions/taskpanes.xml": "<taskpanes/>",
    "xl/webextensions/_rels/taskpanes.xml.rels": links([KIND, "webextension1.xml"]),
    "xl/webextensions/webextension1.xml": `<webextension><reference id="${id}"/>${functions.map((name) => `<customFunctionIds>${name}</customFunctionIds>`).join("")}</webextension>`,
  },
});

test.each([
  [
    "another namespace that the file says is ours",
    calling("_xldudf_TIMBER_KMOD", namingAddIn(ADD_IN_ID, "_xldudf_TIMBER_KMOD")),
  ],
  [
    "a namespace of two words",
    calling("_xldudf_MY_WOOD_KMOD", namingAddIn(`{${ADD_IN_ID}}`, "_xldudf_MY_WOOD_KMOD")),
  ],
  ...[
    "_xludf.EC5.KMOD",
    "_xludf._xldudf_EC5_KMOD",
    "_xlfn.ec5.kmod",
    "_xll.EC5.KMOD",
    "[1]!_xludf.EC5.KMOD",
  ].map((name) => [name, calling(name)]),
  ["an escaped line break", changed(PLAIN, SHEET, "<f>", "<f>_x000a_")],
  ["character references", changed(PLAIN, SHEET, "EC5_", "E&#67;5&#95;")],
  [
    "backslashes in its zip",
    zipped(
      Object.fromEntries(
        Object.entries(textsOf(PLAIN)).map(([name, part]) => [name.replaceAll("/", "\\"), part]),
      ),
    ),
  ],
  [
    "an embedded workbook with macros",
    changed(
      PLAIN,
      TYPES,
      "<Default",
      '<Default Extension="xlsm" ContentType="application/vnd.ms-excel.sheet.macroEnabled.12"/><Default',
    ),
  ],
  ["a template's content type", changed(PLAIN, TYPES, "sheet.main", "template.main")],
])("%s is converted", async (_, original) => {
  const { file, ...report } = await share(original);
  expect(report).toMatchObject({ calls: { KMOD: 1 }, kept: [], left: [], macros: false });
  expect(textsOf(file)[SHEET]).not.toMatch(/kmod/i);
  expect(textsOf(file)[TYPES]).toContain(
    '"/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"',
  );
  expect((await open(file))[0].rows[2][0]).toBe(0.8);
});

test("a template with macros and no calls becomes a workbook with macros", async () => {
  const { file, macros } = await share(
    changed(
      book({ S: INPUTS }),
      TYPES,
      /application[^"]*sheet.main/,
      "application/vnd.ms-excel.template.macroEnabled.main",
    ),
  );
  expect([macros, textsOf(file)[TYPES]]).toEqual([
    true,
    expect.stringContaining("ms-excel.sheet.macroEnabled.main+xml"),
  ]);
});

test("a module that is listed as a sheet keeps its place, and so do the other sheets' names", async () => {
  const original = book(
    { Calc: { ...INPUTS, A3: "=EC5.KMOD(wood,B1,C1)" } },
    { names: [["wood", "Calc!$A$1", 1]] },
  );
  const { file, kept } = await share(
    changed(
      original,
      "xl/workbook.xml",
      "<sheets>",
      '<sheets><sheet name="EC5 data" sheetId="7" state="veryHidden" r:id=""/>',
    ),
  );
  expect(kept).toEqual([]);
  expect(textsOf(file)["xl/workbook.xml"].match(/(?<=<sheet name=")[^"]+/g)).toEqual([
    "EC5 data",
    "Calc",
    "EC5 working",
    "EC5 data (2)",
  ]);
  expect(textsOf(file)[SHEET]).toContain("<v>0.8</v>");
});

describe("a call that stays is told", () => {
  test.each([
    [
      "an unknown namespace",
      calling("_xldudf_TIMBER_KMOD"),
      [{ place: "Calc!A3", name: "TIMBER.KMOD", namespace: "TIMBER" }],
    ],
    [
      "one under another id",
      calling("_xludf.WOOD.KMOD", namingAddIn("other", "_xldudf_WOOD_KMOD")),
      [{ namespace: "WOOD" }],
    ],
    ["one in a name", book({ S: INPUTS }, { names: [["k", "TIMBER.KCRIT(1)"]] }), [{ place: "k" }]],
    [
      "one in a validation",
      book(
        { S: INPUTS },
        {
          tail: "<dataValidations><dataValidation><formula1>T2.VERSION()</formula1></dataValidation></dataValidations>",
        },
      ),
      [{ place: "S" }],
    ],
    [
      "one that is passed by name",
      book({ S: { A1: "=_xlfn.MAP(B1:B2,_xldudf_EC5_KCRIT)" } }),
      [{ name: "EC5.KCRIT" }],
    ],
    ["one with an underscore", calling("EC5_KMOD"), [{ place: "Calc!A3" }]],
    ["not a variable of LET", book({ S: { A1: "=_xlfn.LET(_xlpm.kmod,EC5.KCRIT(1),_xlpm.kmod*2)" } }), []],
    ["nor a macro", calling("Module1.Check", { bookLinks: [["vbaProject", "vbaProject.bin"]] }), []],
    [
      "nor another add-in's",
      calling("_xldudf_TAX_CHECK", namingAddIn("other", "_xldudf_TAX_CHECK", "_xldudf_TAX_RATE")),
      [],
    ],
    [
      "nor text, a sheet or the user's own name",
      book({ "A.KMOD": { A1: "=\"B.KMOD(\"&'A.KMOD'!B1&my.check(1)" } }, { names: [["my.check", "1"]] }),
      [],
    ],
  ])("%s", async (_, file, left) => {
    expect((await share(file)).left).toMatchObject(left);
  });

  test("and the add-in's reference stays with it, until its namespace is named", async () => {
    const file = calling("_xldudf_TIMBER_KMOD", namingAddIn(ADD_IN_ID));
    expect(await share(file)).toMatchObject({ formulas: 0, droppedReference: false });
    expect(await share(file, { namespace: "wood, timber" })).toMatchObject({
      formulas: 1,
      left: [],
      droppedReference: true,
    });
  });
});

test("what cannot be known or placed is not called live", async () => {
  const rule =
    '<conditionalFormatting sqref="A1:A2"><cfRule><dataBar><cfvo type="formula" val="EC5.KCRIT(1)"/></dataBar></cfRule></conditionalFormatting>';
  const { file, kept, left } = await share(
    book(
      {
        S: {
          A1: "C24",
          A2: "C30",
          B2: { f: "SUM(EC5.GAMMAM(TRIM(A1:A50)))", v: 2.6 },
          B3: "=SUM(EC5.GAMMAM(9:9))",
          B4: "=EC5.own(1)",
        },
      },
      { tail: rule, names: [["EC5.own", "_xlfn.LAMBDA(_xlpm.x,_xlpm.x)"]] },
    ),
  );
  expect([kept, left]).toEqual([
    [
      { place: "S!B2", reason: expect.stringMatching(/^only Excel can tell[^;]*$/) },
      { place: "S!B3", reason: expect.stringMatching(/too wide.*saved without a value/) },
      { place: "S!A1:A2", reason: expect.stringMatching(/conditional format/) },
    ],
    [],
  ]);
  expect(textsOf(file)[SHEET].match(/EC5\.\w+/g)).toEqual(["EC5.own"]);
});

test("a value that was saved without the add-in is calculated again, though it looks sound", async () => {
  const { file } = await share(book({ S: { A1: { f: 'IFERROR(EC5.KMOD("C24",1,"M"),0)', v: 0 } } }));
  expect(textsOf(file)["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
});

test("what Excel stored while it waited for the add-in is not kept", async () => {
  const busy = { error: "#VALUE!" };
  const original = book({
    Calc: {
      ...INPUTS,
      A3: { f: "_xldudf_EC5_KMOD(A1,B1,C1)", v: busy },
      A4: { f: "_xldudf_EC5_KMOD(A1,B1,C1)", v: { error: "#N/A" } },
      A5: { f: "_xldudf_EC5_VERSION()", v: { error: "#BUSY!" } },
      B3: { f: "_xldudf_EC5_KMOD(A1,{1;3},C1)", t: "array", ref: "B3:B4", v: busy },
      B4: { v: busy },
    },
  });
  const { file } = await share(changed(original, SHEET, /t="e"/g, 't="e" vm="1"'));
  expect(textsOf(file)[SHEET]).not.toMatch(/vm=|BUSY/);
  expect((await open(file))[0].rows.slice(2).map(([value]) => value)).toEqual([0.8, 0.8, "#N/A"]);
  expect(textsOf(file)["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
});

test.each([1, 0])("a table's total agrees with its cell (rows of totals: %i)", async (totals) => {
  const total = "_xldudf_EC5_SECTIONMODULUS(MAX(T[b]),MAX(T[h]))";
  const original = book(
    {
      S: {
        A1: "b",
        B1: "h",
        C1: "W",
        A2: 140,
        B2: 360,
        C2: 1,
        ...(totals && { C3: { f: total, v: 3024000 } }),
      },
    },
    { table: { name: "T", ref: `A1:C${2 + totals}`, columns: ["b", "h", "W"], formula: "1" } },
  );
  const path = "xl/tables/table1.xml";
  const parts = textsOf(
    (
      await share(
        changed(
          original,
          path,
          /(><tableColumns.*name="W")>(.*Formula>)/,
          ` totalsRowCount="${totals}"$1 totalsRowFunction="custom">$2<totalsRowFormula>${total}</totalsRowFormula>`,
        ),
      )
    ).file,
  );
  const [inPart, inCell] = [
    /<totalsRowFormula>(.*?)</.exec(parts[path])?.[1],
    /"C3"><f>(.*?)</.exec(parts[SHEET])?.[1],
  ];
  expect([inPart, Boolean(inPart), parts[path].includes('"custom"')]).toEqual([
    inCell,
    totals === 1,
    totals === 1,
  ]);
  expect(parts[path]).toMatch(/^(?!.*_xldudf_).*<calculatedColumnFormula>1</);
});

test("the file's properties list the sheets that are added", async () => {
  const properties = (count, ...titles) =>
    `<Properties xmlns:vt="urn:vt"><HeadingPairs><vt:vector size="4"><vt:variant><vt:lpstr>Laskentataulukot</vt:lpstr></vt:variant><vt:variant><vt:i4>${count}</vt:i4></vt:variant><vt:variant><vt:lpstr>Nimetyt alueet</vt:lpstr></vt:variant><vt:variant><vt:i4>1</vt:i4></vt:variant></vt:vector></HeadingPairs><TitlesOfParts><vt:vector size="${titles.length}">${titles.map((title) => `<vt:lpstr>${title}</vt:lpstr>`).join("")}</vt:vector></TitlesOfParts></Properties>`;
  const { file } = await share(
    calling("EC5.KMOD", {
      rootLinks: [["extended-properties", "docProps/app.xml"]],
      parts: { "docProps/app.xml": properties(1, "Calc", "span") },
    }),
  );
  expect(textsOf(file)["docProps/app.xml"]).toBe(properties(3, "Calc", "EC5 working", "EC5 data", "span"));
});

describe("a deep formula", () => {
  const nested = (levels, inner) => `${"IF(B1=9,0,".repeat(levels)}${inner}${")".repeat(levels)}`;
  const depth = (node) =>
    Number(node?.type === "CallExpression") + Math.max(0, ...(node?.arguments ?? []).map(depth));
  const deepest = (file) =>
    Math.max(
      ...[SHEET, "xl/worksheets/sheet2.xml"].flatMap((path) =>
        [...textsOf(file)[path].matchAll(/<f[^>/]*>([^<]+)</g)].map(([, f]) =>
          depth(
            parse(
              tokenize(
                f.replace(
                  /&(quot|lt|gt|amp);/g,
                  (_, name) => ({ quot: '"', lt: "<", gt: ">", amp: "&" })[name],
                ),
              ),
            ),
          ),
        ),
      ),
    );

  test.each([
    [nested(63, "EC5.KMOD(A1,B1,C1)"), 0],
    [nested(63, "EC5.KCRIT(B1)"), 0],
    [nested(62, "EC5.KCRIT(EC5.KMOD(A1,B1,C1))"), 0],
    [nested(62, "SUM(EC5.KCRIT(B1:B2))"), 1],
    [`EC5.KCRIT(${nested(63, "B1")})`, 0],
  ])("stays within Excel's 64 levels (%#)", async (f, notLive) => {
    const { file, kept } = await share(book({ Calc: { ...INPUTS, B2: 1, A3: { f, v: 0.8 } } }));
    expect([deepest(file) <= 64, kept.length]).toEqual([true, notLive]);
  });
});
