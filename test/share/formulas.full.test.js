/** Share, on the ways that people write formulas and Excel stores them. */
const { share } = require("../../src/share");
const { book, textsOf, zipped } = require("../support/books");
const { at, valuesAt } = require("../support/sheetValues");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
const formulaAt = (file, cell) =>
  new RegExp(`<c r="${cell}"[^>]*><f[^>]*>(.*?)</f>`).exec(textsOf(file)["xl/worksheets/sheet1.xml"])[1];

/** Shares a workbook, types into the copy, and recalculates it. */
async function shared(sheets, options, ...changes) {
  const result = await share(book(sheets, options));
  const again = await share(result.file);
  expect(again).toMatchObject({ formulas: 0, kept: [], file: result.file });
  return { ...result, sheets: await recalculate(await typeInto(result.file, changes)) };
}

describeWith(["LibreOffice"], "a shared copy", () => {
  test("nested calls, omitted arguments, other sheets and text that only looks like a call", async () => {
    const { sheets, calls, file } = await shared(
      {
        Beams: {
          A1: "GL30c",
          A2: 0.5,
          B1: `=2*EC5.DESIGNVALUE(EC5.TIMBER(A1,"fmk"),ec5.kmod(A1,'Bob''s data'!A1,"M"),_xldudf_EC5_GAMMAM(A1,))`,
          B2: '=IF(A2>0,ROUND(EC5.KCRIT(A2),3),"EC5.KMOD(")&" EC5.KH(""x"")"',
          B3: "=-EC5.KCRIT(0.93)^2",
          B4: `=EC5.KH("glulam",VLOOKUP(A1,'Bob''s data'!B1:C2,2,FALSE)*(1+A2))`,
          B5: '=EC5.KMOD("C24",1)',
          B6: '=EC5.KH("LVL",100*ROW())',
          B7: "=EC5.KCRIT(EC5.LAMBDARELM(A1,24/A2/A2))",
          B8: '=EC5.KV("glulam",400,300,100,INDEX(C1:C2,1))',
          B9: '="EC5.KMOD("&A1',
        },
        "Bob's data": { A1: 1, B1: "GL30c", C1: 200, B2: "GL24h", C2: 180 },
      },
      {},
      { A1: "GL24h", A2: 1 },
      { A1: 3 },
    );
    // 2·24·0.65/1.25; 1.56 − 0.75; 0.8625²; (600/360)^0.1; (300/600)^0.12
    expect(valuesAt(sheets[0], "B1 B2 B3 B4 B5 B6 B7 B8 B9")).toEqual([
      24.96,
      '0.81 EC5.KH("x")',
      0.743906,
      1.05241,
      "#VALUE!",
      0.920188,
      0.81,
      "#VALUE!",
      "EC5.KMOD(GL24h",
    ]);
    expect(calls).toMatchObject({ KMOD: 2, KCRIT: 3, KH: 2 });
    expect(formulaAt(file, "B2")).toContain("1.56-0.75*A2");
  });

  test("shared formulas, array formulas and spilled ranges", async () => {
    const { sheets, kept } = await shared(
      {
        S: {
          ...{ A1: "P", A2: "L", A3: "M", B1: 1, C1: 3 },
          D1: { f: 'EC5.KMOD("C24",$B$1,A1)', t: "shared", ref: "D1:D3", si: 0 },
          D2: { f: "", t: "shared", si: 0 },
          D3: { f: "", t: "shared", si: 0 },
          E1: { f: '_xldudf_EC5_KMOD("C24",B1:C1,A1:A3)', t: "array", ref: "E1:F3" },
          G1: '=SUM(EC5.KMOD("C24",{1,3},A1))',
          H1: { f: 'EC5.KCRIT(EC5.KMOD("C24",1,A1:A3)*2)', t: "array", ref: "H1:H3" },
          I1: { f: 'EC5.KMOD("C24",TRANSPOSE(B1:C1),"M")', t: "array", ref: "I1:I2" },
          J1: '=EC5.KMOD("C24",B1:B2,A1:A3)',
          K1: '=EC5.KMOD("C24",1,A1:A3)',
        },
      },
      {},
      { A1: "lyhyt", A2: "?" },
    );
    expect(kept).toEqual([]);
    expect(valuesAt(sheets[0], "D1 D2 D3")).toEqual([0.9, "#VALUE!", 0.8]);
    expect(valuesAt(sheets[0], "E1 F1 E2 F2 E3 F3")).toEqual([0.9, 0.7, "#VALUE!", "#VALUE!", 0.8, 0.65]);
    expect(valuesAt(sheets[0], "G1 H1 H2 H3 I1 I2 J1 K1")).toEqual([
      1.6,
      0.308642,
      "#VALUE!",
      0.390625,
      0.8,
      0.65,
      "#VALUE!",
      0.9,
    ]);
  });

  test("names and table columns", async () => {
    const formula = 'EC5.KH("glulam",Beams[[#This Row],[h]])';
    const { sheets, file } = await shared(
      {
        S: {
          ...{ A1: "h", B1: "k", A2: 300, A3: 400, B2: `=${formula}`, B3: `=${formula}` },
          ...{
            D1: "C24",
            D2: "GL30c",
            E1: "=EC5.GAMMAM(grade)",
            E2: "=k_mod*2",
            E3: '=MAX(EC5.KH("glulam",Beams[h]))',
            E4: "=EC5.KCRIT(k_mod+limit)",
          },
        },
        T: { A1: "=EC5.GAMMAM(grade)" },
      },
      {
        table: { name: "Beams", ref: "A1:B3", columns: ["h", "k"], formula },
        names: [
          ["grade", "S!$D$1"],
          ["grade", "S!$D$2", 1],
          ["k_mod", '_xldudf_EC5_KMOD(S!$D$1,1,"medium")'],
          ["limit", "0.2"],
          ["_xldudf_EC5_KMOD", "#NAME?"],
        ],
      },
      { A2: 600, A3: 360, D1: "OSB/3" },
    );
    expect(valuesAt(sheets[0], "B2 B3 E1 E2 E3 E4")).toEqual([1, 1.05241, 1.2, 1.4, 1.05241, 0.885]);
    expect(at(sheets[1], "A1")).toBe(1.25);
    expect(Object.values(textsOf(file)).join()).not.toMatch(/EC5[._][A-Z]/);
  });

  test("a formula that is copied to another row shows an error, not the first row's result", async () => {
    const { file } = await share(
      book({
        S: { A1: "P", A2: "S", B1: '=EC5.KMOD("C24",1,A1)', B2: "=0", C1: '=SUM(EC5.KMOD("C24",1,A1:A2))' },
      }),
    );
    const parts = textsOf(file);
    const path = "xl/worksheets/sheet1.xml";
    const copied = parts[path]
      .replace("<f>0</f>", () => `<f>${formulaAt(file, "B1").replace("(A1", "(A2")}</f>`)
      .replaceAll("A1:A2", "A2:A3");
    expect(valuesAt((await recalculate(zipped({ ...parts, [path]: copied })))[0], "B1 B2 C1")).toEqual([
      0.6,
      "#N/A",
      "#N/A",
    ]);
  });

  test("what cannot stay live keeps its value, and is marked and reported", async () => {
    const { sheets, kept, file } = await shared(
      {
        S: {
          A1: { f: 'EC5.KCRIT(INDIRECT("C1"))+1', v: 1.8625 },
          A2: { f: '_xldudf_EC5_SIZEBEAM(6000,0.5,1.8,"GL30c",1,100)', v: 90, t: "array", ref: "A2:C2" },
          ...{ B2: 315, C2: 0.95, C1: 0.93 },
          A3: { f: "own(C1)", v: "kept" },
          A4: { f: "EC5.KCRIT(left_cell)", v: 1 },
          A5: { f: "SUM(EC5.KCRIT(_xlfn._xlws.FILTER(C1:C2,C1:C2>0)))", v: 2 },
          A6: "=EC5.KCRIT(C1)",
        },
      },
      {
        names: [
          ["own", "_xlfn.LAMBDA(_xlpm.x,EC5.KCRIT(_xlpm.x))"],
          ["left_cell", "S!XFD1"],
        ],
        tail: '<pageMargins left="1" right="1" top="1" bottom="1" header="0" footer="0"/>',
      },
      { C1: 0.5 },
    );
    expect(valuesAt(sheets[0], "A1 A2 B2 C2 A3 A4 A5 A6")).toEqual([1.8625, 90, 315, 0.95, "kept", 1, 2, 1]);
    expect(kept.map(({ place }) => place)).toEqual(["own", "S!A1", "S!A2:C2", "S!A3", "S!A4", "S!A5"]);
    expect(formulaAt(file, "A1")).toMatch(/NOT LIVE: INDIRECT/);
    expect(textsOf(file)["xl/worksheets/sheet1.xml"]).toMatch(
      /<conditionalFormatting sqref="A1 A2:C2 A3 A4 A5">.*<pageMargins/,
    );
    expect(sheets[1].rows.flat()).toEqual(
      expect.arrayContaining(["S!A2:C2", "SIZEBEAM has no native formula"]),
    );
  });

  test("a plane frame keeps its value, and the report says that it needs the add-in", async () => {
    const call = { f: "_xldudf_EC5_FRAMEBUCKLING(C1:F4,H1:M3,O1:R2)", v: 7.5 };
    const { sheets, kept } = await shared({ S: { A1: call } });
    expect([valuesAt(sheets[0], "A1"), kept.map(({ place }) => place)]).toEqual([[7.5], ["S!A1"]]);
    expect(sheets[1].rows.flat().join("\n")).toMatch(/FRAMEBUCKLING .*needs the add-in/);
  });
});
