/** What a shared copy says of the values that no longer follow their inputs. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { share } = require("../../src/share");
const { book, textsOf } = require("../support/books");

const shared = (name) => share(readFileSync(join(__dirname, `workbooks/share-${name}.xlsx`)));
const sheetIn = (file, number) => textsOf(file)[`xl/worksheets/sheet${number}.xml`];
const marked = (file, number) => /<conditionalFormatting sqref="([^"]*)"/.exec(sheetIn(file, number))?.[1];
const FROZEN = { f: 'EC5.SIZEBEAM(6000,0.5,1.8,"GL30c",1,100)', t: "array", ref: "A1:C1", v: 90 };

test("kept values and all that depends on them are listed and marked, and none counts as live", async () => {
  const { file, kept, calls } = await shared("frozen-spill");
  expect(kept.map(({ place }) => place)).toEqual([
    ...["Joists!D1:R4", "Joists!B8", "Beam!F1:N53", "Frame!A15:O18"],
    ...["Joists!B7", "Joists!B9", "Beam!B8:B12"],
  ]);
  expect([1, 2, 3, 4].map((sheet) => marked(file, sheet))).toEqual([
    undefined,
    "D1:R4 B8 B7 B9",
    "F1:N53 B8:B12",
    "A15:O18",
  ]);
  // Three more read the kept forces.
  expect(calls.BENDINGCHECK).toBe(1);
  expect((await share(file)).file).toEqual(file);
});

test("a value is followed through names, tables, whole columns, other sheets and shared formulas", async () => {
  const file = book(
    {
      Calc: {
        ...{ A1: FROZEN, B1: 360, C1: 0.9, A3: "b", B3: "twice", A4: "=B1", B4: "=Parts[[#This Row],[b]]*2" },
        ...{ E1: { f: "C1+1", t: "shared", si: 0, ref: "E1:E2" }, E2: { f: "", t: "shared", si: 0 } },
      },
      Middle: { A1: "=doubled", A2: "=SUM(Parts[twice])", A3: "=SUM(Calc!E:E)", A5: '="Calc!A1"&Calc!E2' },
      Last: { A1: "=SUM(Calc:Middle!A2)", B1: "=C1+A1", C1: "=B1", D1: "=Middle!A5" },
    },
    {
      names: [
        ["depth", "Calc!$B$1"],
        ["doubled", "2*depth"],
      ],
      table: { name: "Parts", ref: "A3:B4", columns: ["b", "twice"], formula: "Parts[[#This Row],[b]]*2" },
    },
  );
  const copy = (await share(file)).file;
  expect([1, 2, 3].map((sheet) => marked(copy, sheet))).toEqual(["A1:C1 A4 B4 E1", "A1:A3", "A1 B1 C1"]);
});

test("the mark goes before the sheet's own formats", async () => {
  const tail =
    '<conditionalFormatting sqref="D1"><cfRule type="expression" priority="1"><formula>D1="OK"</formula></cfRule></conditionalFormatting>';
  const { file } = await share(book({ Calc: { A1: FROZEN, D1: '=IF(C1<=1,"OK","FAIL")' } }, { tail }));
  expect(
    sheetIn(file, 1)
      .match(/sqref="[^"]*"|priority="\d"/g)
      .join(" "),
  ).toBe('sqref="A1:C1 D1" priority="1" priority="2" priority="3" sqref="D1" priority="4"');
});

test("a # stays only where its array may still grow", async () => {
  const array = (f, ref) => ({ f, t: "array", ref });
  const { file } = await share(
    book(
      {
        Calc: {
          A1: array("_xlfn.SEQUENCE(2)", "A1:A2"),
          B1: array("EC5.KCRIT(_xlfn.ANCHORARRAY(A1))", "B1:B2"),
          A4: { f: "SUM(_xlfn.ANCHORARRAY(A1))", t: "shared", si: 0, ref: "A4:B4" },
          B4: { f: "", t: "shared", si: 0 },
        },
        Other: { A1: "=MAX(Calc!B1#)" },
      },
      { names: [["factors", "_xlfn.ANCHORARRAY(Calc!$B$1)"]] },
    ),
  );
  expect(sheetIn(file, 1)).toMatch(/<f>SUM\(_xlfn.ANCHORARRAY\(A1\)\)<\/f>.*<f>SUM\(\$B\$1:\$B\$2\)<\/f>/);
  expect(sheetIn(file, 2)).toMatch(/<f>MAX\('?Calc'?!\$B\$1:\$B\$2\)<\/f>/);
  expect(textsOf(file)["xl/workbook.xml"]).toMatch(/"factors">'?Calc'?!\$B\$1:\$B\$2</);
});
