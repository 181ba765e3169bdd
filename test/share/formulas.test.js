/** Share, on the ways that people write formulas and Excel stores them. */
const { share } = require("../../src/share");
const { book, textsOf } = require("../support/books");
const { valuesAt } = require("../support/sheetValues");
const { open } = require("../support/spreadsheet");

const OURS = /EC5[._][A-Z]+\(/;

// LibreOffice 7.4 has no LET and no spill operator, so these are checked by what the working reads.
test("LET, @ and # lead to the cells that they stand for", async () => {
  const { file, kept } = await share(
    book({
      S: {
        ...{ A1: { f: "_xlfn.SEQUENCE(2,1,300,60)", t: "array", ref: "A1:A2", v: 300 }, A2: 360 },
        B1: { f: 'EC5.KH("glulam",_xlfn.ANCHORARRAY(A1))', t: "array", ref: "B1:B2", v: 1 },
        C2: '=EC5.KH("glulam",_xlfn.SINGLE(A:A))',
        D1: '=_xlfn.LET(_xlpm.h,A2*2,_xlpm.k,EC5.KH("LVL",_xlpm.h),_xlpm.k+1)',
      },
    }),
  );
  const working = textsOf(file)["xl/worksheets/sheet2.xml"];
  const [, { rows }] = await open(file);
  const results = rows
    .filter(([label]) => /^S!/.test(label))
    .map(([label, result]) => [label, Number(result.toFixed(5))]);
  expect(kept).toEqual([]);
  expect(results).toEqual([
    ["S!B1 [1; 1]", 1.07177],
    ["S!B1 [2; 1]", 1.05241],
    ["S!D1", 0.90027],
    ["S!C2", 1.05241],
  ]);
  expect(working).toContain("<f>'S'!$A$2*2</f>");
  expect(working + textsOf(file)["xl/worksheets/sheet1.xml"]).not.toMatch(OURS);
});

test("cached values stay, but for those that the missing add-in left", async () => {
  const { file } = await share(
    book({
      S: {
        A1: { f: 'EC5.KMOD("C24",1,"M")*2', v: 1.6 },
        A2: { f: 'EC5.KMOD("C24",1,"S")', v: { error: "#NAME?" } },
      },
    }),
  );
  expect(valuesAt((await open(file))[0], "A1 A2")).toEqual([1.6, 0.9]);
  expect(textsOf(file)["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
});
