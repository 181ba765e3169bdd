/** Tables from analysis programs: what is read, and as what. */
const { COMBINATIONS, SAP, SAP_MAPPING, checked, readAs, tableBook } = require("../support/tables");
const { worstRows } = require("../../src/schedule/members");
const { scheduleCsv } = require("../../src/schedule/csv");
const { tableNotes } = require("../../src/schedule/schedule");
const Papa = require("papaparse");

const csvOf = (...args) =>
  Papa.parse(`${Buffer.from(scheduleCsv(checked(...args)))}`.trim(), { header: true }).data;
const HEAVY = { b: 140, h: 360, N_c_d: 600, V_z_d: 110, M_y_d: 95 };
const EVERY = { b: 115, h: 315, N_c_d: 60, V_y_d: 2, V_z_d: 11, M_x_d: 0.5, M_y_d: 9, M_z_d: 1 };
const _ = null;

test("a moment and a signed normal force give the stresses of plain arithmetic", () => {
  // 95e6/(140·360²/6) = 31.415 MPa of 0.8·30/1.25·(600/360)^0.1 = 20.206; 600e3/50400 = 11.905 of 0.8·24.5/1.25 = 15.68.
  const [pressed, pulled] = checked("b,h,N,My\n140,360,-600,95\n140,360,600,0").rows;
  expect(pressed.results).toMatchObject({
    u_bending: expect.closeTo(1.5547, 3),
    u_compression: expect.closeTo(0.7592, 3),
  });
  // 11.905 of 0.8·19.5/1.25·1.0524 = 13.134.
  expect(pulled.results).toMatchObject({
    u_tension: expect.closeTo(0.9064, 3),
    u_compression: 0,
    u_bending: 0,
  });
});

test.each([
  [
    "N, My and Vz",
    "Name,b,h,N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\nB1,140,360,-600,0,110,0,95,0",
    HEAVY,
  ],
  [
    "N beside our keys",
    "Member,b,h,N [kN],M_y_d,M_z_d,V_z_d\nB1,140,360,-900,10,0,10",
    { N_c_d: 900, M_y_d: 10, V_z_d: 10 },
  ],
  ["kN-m", "Frame,b,h,N_c_d,V_z_d,M_y_d\nText,mm,mm,KN,KN,KN-m\n1,140,360,600,110,95", HEAVY],
  ["kN.m and newtons", "b,h,N_c_d,V_z_d,M_y_d\nmm,mm,N,N,kN.m\n140,360,6e5,11e4,95", HEAVY],
  ["units after an underscore", "b_mm,h_mm,N_kN,Vz_kN,My_kNm\n140,360,-600,110,95", HEAVY],
  ["a row of units above", ",cm,cm,MN,N,Nm\nBar,b,h,N,Vz,My\n1,14,36,-0.6,110000,95000", HEAVY],
  [
    "FEM-Design's titles",
    "ID\tb\th\tx\tN\tTy'\tTz'\tMt\tMy'\tMz'\tCase\n[-]\t[mm]\t[mm]\t[m]\t[kN]\t[kN]\t[kN]\t[kNm]\t[kNm]\t[kNm]\t[-]\nB.1\t115\t315\t0\t-60\t2\t11\t0.5\t9\t1\tULS",
    EVERY,
  ],
  [
    "words before the symbols",
    "Sauva;Leveys b;Korkeus h;Normaalivoima N;Leikkausvoima Vz;Taivutusmomentti My\n1;140;360;-600;110;95",
    HEAVY,
  ],
  [
    "Finnish titles",
    "Sauva;Lujuusluokka;Käyttöluokka;Aikaluokka;b;h;N_c_d;M_y_d;M_z_d;V_z_d\nB1;C24;3;pysyvä;140;360;0;55;0;20",
    { grade: "C24", service_class: 3, load_duration: "permanent", M_y_d: 55, V_z_d: 20 },
  ],
  [
    "a Finnish section and length",
    "Tunnus;Poikkileikkaus;Pituus [m];Puristus\nP1;90×225;2,5;80",
    { b: 90, h: 225, L: 2500, N_c_d: 80 },
  ],
  [
    "a length alone",
    "Member,b,h,L [m],N_c_d,M_y_d,M_z_d,V_z_d\nC1,140,360,12,300,10,0,5",
    { L: 12000, N_c_d: 300, M_y_d: 10, V_z_d: 5 },
  ],
  [
    "Material and Section",
    "Member,Material,Section,N_c_d,M_y_d,M_z_d,V_z_d\nB1,C24,48x198,20,15,0,12",
    { grade: "C24", b: 48, h: 198, N_c_d: 20, M_y_d: 15, V_z_d: 12 },
  ],
  [
    "RFEM's names",
    "Material,Cross-Section,My\nGlulam Timber GL24h | EN 14080:2013,1 - T-Rectangle 115/315,9",
    { grade: "GL24h", b: 115, h: 315, M_y_d: 9 },
  ],
  [
    "a grade in the section",
    "Section [cm],My\nGL24h 11.5 x 31.5,9",
    { grade: "GL24h", b: 115, h: 315, M_y_d: 9 },
  ],
  [
    "two units in one title",
    ',,,"Forces [MN, MNm]",\nMember,b,h,N,My\nB1,140,360,-0.6,0.095',
    { N_c_d: 600, M_y_d: 95 },
  ],
  [
    "three rows",
    "Member,Section,Length,Forces,\n,,,N,My\n,,m,kN,kNm\nB1,140x360,9,-10,50",
    { L: 9000, N_c_d: 10, M_y_d: 50 },
  ],
  [
    "a unit beside titles",
    "Member,Section,Length,Forces,\n,,m,N,My\nB1,140x360,9,-10,50",
    { L: 9000, N_c_d: 10, M_y_d: 50 },
  ],
  ["the depth first, in brackets", "Section (h x b),My\n315x115,9", { b: 115, h: 315, M_y_d: 9 }],
  ["the depth first", "h x b,My\n315x115,9", { b: 115, h: 315, M_y_d: 9 }],
  ["H for a depth", "B,H (mm),My\n115,360,9", { b: 115, M_y_d: 9 }],
  [
    "our keys before other names",
    "Material,grade,Section,b,h,M_y_d\nglulam,GL24h,A-A,115,315,9",
    { grade: "GL24h", b: 115, h: 315, M_y_d: 9 },
  ],
  [
    "columns of a list",
    "Member,Floor,Qty,Price,Drawing,Note,Lot,b,h,M_y_d\nB1,2,14,120.5,1021,long beam?,7,115,315,9\nB1,2,14,120.5,1021,new,7,115,315,9\nB1,2,14,120.5,1021,old,7,115,315,9",
    { b: 115, h: 315, M_y_d: 9 },
  ],
  [
    "titles on two rows",
    "Member,b,h,N,Forces [kN],,Moments [kNm],,\n,,,,Vy,Vz,MT,My,Mz\n1,115,315,-60,2,11,0.5,9,1",
    EVERY,
  ],
  [
    "most titles on the upper row",
    "Member,grade,L,service_class,Section [mm],,Forces [MN]\n,,,,b,h,N\n1,C24,900,2,115,315,-0.06",
    { grade: "C24", L: 900, service_class: 2, b: 115, h: 315, N_c_d: 60 },
  ],
  [
    "a merged header",
    tableBook(
      {
        CO1: [
          ["Member", "b", "h", "Forces [kN]", _, "Moments [kNm]"],
          [_, _, _, "N_c_d", "V_z_d", "M_y_d", "M_z_d"],
          [1, 90, 225, 100, 20, 20, 0],
        ],
      },
      ["A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:G1"],
    ),
    { b: 90, h: 225, N_c_d: 100, V_z_d: 20, M_y_d: 20 },
  ],
  [
    "merged units above, which end with their cell",
    tableBook(
      {
        CO1: [
          ["Member", "Section [cm]", _, _, "Forces [MN]", _, "Moments [MNm]"],
          ["No.", "b", "h", "L", "N_c_d", "V_z_d", "M_y_d", "M_z_d"],
          [1, 14, 36, 5000, 0.6, 0.11, 0.095, 0],
        ],
      },
      ["B1:C1", "E1:F1", "G1:H1"],
    ),
    HEAVY,
  ],
])("%s", (_, file, inputs) => {
  expect(checked(file).rows[0]).toMatchObject({ problem: "", ...readAs(inputs) });
});

test("on any template, a force that the table lacks is 0 once it gives one", () => {
  expect(tableNotes(checked("F_v_Ed\n1", "", { id: "screw-selector" }))[0]).toMatch(/F_ax_Ed = 0\.$/);
  expect(tableNotes(checked("M_knee\n100", "", { id: "portal-frame" }))[0]).toMatch(
    /V_open follows.*N_cr = 4304.4.*N_base = 0/,
  );
  expect(tableNotes(checked("b,h\n140,360"))[0]).toMatch(/^No force is read.*N_c_d = 150/);
});

test.each([
  ["2x48x198", /Section is "2x48x198", but must be a solid rectangle/],
  ["RHS 100x200", /must be a solid rectangle/],
  ["IPE 200", /must be a solid rectangle/],
  ["GL24h 90x360", /The section is of GL24h, but the grade is "C24"/],
])("the section %s is refused", (section, cause) => {
  expect(checked(`Material,Section,My\nC24,${section},1`).rows[0].problem).toMatch(cause);
});

test.each(["Concrete C30", "C30/37", "C24 or C30", "glulam"])("the material %s is no grade", (material) => {
  expect(checked(`Material,b,h,My\n${material},90,360,1`).rows[0].problem).toMatch(/^grade is/);
});

describe("a mapping", () => {
  test.each([
    [SAP, SAP_MAPPING, HEAVY],
    ["Bar/Node/Case,FX (kN),FZ (kN),MY (kNm)\n1/ 1/ 3 (C),600,110,95", "fx=-N, FZ=Vz, b=140, h=360", HEAVY],
    [
      "Column,b,H [m],N_c_d\nC1,140,3.2,90",
      "H=L; h=180; load_duration=L",
      { L: 3200, h: 180, N_c_d: 90, load_duration: "long" },
    ],
    ["b,h,Druck,X,X\n140,360,600000,1,95", "Druck=N_c_d [N]; #4=ignore; #5=My", { N_c_d: 600, M_y_d: 95 }],
    [
      "b,h,Case,N (compression)\n140,360,ULS (permanent),60",
      "Case=load_duration; N=-N",
      { N_c_d: 60, load_duration: "permanent" },
    ],
    ["b,h,My,Mz\n140,360,1,95", "My=Mz; Mz=My", { M_y_d: 95, M_z_d: 1 }],
  ])("of %j by %s", (file, mapping, inputs) => {
    expect(checked(file, mapping).rows).toMatchObject([{ problem: "", ...readAs(inputs) }]);
  });

  test.each([
    ["P", /must have column=input/],
    ["PP=N", /no such column. Did you mean "P"/],
    ["P=N_cc_d", /no input of member. Did you mean N_c_d/],
    ["M2=My; M3=My", /Two columns are M_y_d/],
    ["P=My", /"P \[KN\]" cannot be converted/],
    ["grade=oak", /grade is "oak"/],
    ["b=90", /b is given for every row, but the column "b \[mm\]" gives it too/],
  ])("%s is refused", (mapping, cause) => {
    expect(() => checked(SAP, mapping)).toThrow(cause);
  });
});

describe("several rows a member", () => {
  const B1 = { L: 3000, load_duration: "short" };

  test("take the first row's name and section, and keep their own duration", () => {
    const { rows } = checked(COMBINATIONS);
    expect(rows).toMatchObject([
      { name: "B1", ...readAs({ ...B1, load_duration: "permanent", M_y_d: 40 }) },
      { name: "B1", ...readAs({ ...B1, M_y_d: 55 }) },
      { name: "B1", ...readAs({ ...B1, N_c_d: 20, M_y_d: 10 }) },
      { name: "B2", verdict: "OK" },
      { name: "B2", ...readAs({ grade: "C24", b: 48, h: 198, L: 1000, load_duration: "short", M_y_d: 6 }) },
    ]);
    // 40/0.6 is worse than 55/0.9.
    expect([...worstRows(rows).values()].map(({ worst }) => [worst.line, worst.verdict])).toEqual([
      [2, "OK"],
      [6, "FAIL"],
    ]);
    expect(
      csvOf(COMBINATIONS).map((row) => [row.Member, row.Section, row.worst, row.member_verdict].join()),
    ).toEqual(["B1,140x360,x,OK", "B1,140x360,,OK", "B1,140x360,,OK", "B2,48x198,,FAIL", "B2,48x198,x,FAIL"]);
  });

  test.each([
    ["a name that is repeated", "Member,b,h,My\nA,90,315,1\nB,48,98,1\nA,,,2", ["", "", ""]],
    ["a heading without forces", "Member,b,h,Case,My\nA,90,315,,\n,,,CO1,1\n,,,CO2,2", ["", ""]],
    ["a header on each page", "Member,b,h,My\nA,90,315,1\nMember,b,h,My\nB,90,315,1", ["", ""]],
    ["a force that is blank", "Member,b,h,N,My\nA,90,315,1,1\n,,,,2", ["", /^N is blank/]],
    ["half a section", "Member,b,h,My\nA,90,315,1\n,90,,2", ["", /^h is blank/]],
    ["another length", "Member,b,h,L,My\nA,90,315,900,1\n,,,800,2", ["", /^b is blank/]],
    ["a section that is repeated", "Type,b,h,L,My\nbeam,90,315,900,1\nbeam,90,315,,2", ["", /^L is blank/]],
    [
      "other units further down",
      "Member,b,h,N,My\n,,,kN,kNm\nA,90,315,1,1\nMember,b,h,N,My\n,,,MN,MNm\nB,90,315,1,1",
      ["", /another header/, /another header/],
    ],
    ["another name", "Member,b,h,My\nA,90,315,1\nB,,,2", ["", /^b is blank/]],
    ["an empty row between", "Member,b,h,My\nA,90,315,1\n\n,,,2", ["", /^b is blank/]],
    [
      "a duration that some give",
      "Member,b,h,Duration,My\nA,90,315,short,1\n,,,long,2\n,,,,2",
      ["", "", /^load_duration is blank/],
    ],
    [
      "a second table",
      "Member,b,h,My,Mz\nA,90,315,1,0\nMember,b,h,Mz,My\nB,90,315,9,0",
      ["", /another header/, /^Row 3 is another header/],
    ],
  ])("%s", (_, file, problems) => {
    expect(checked(file).rows.map(({ problem }) => problem)).toEqual(
      problems.map((cause) => cause && expect.stringMatching(cause)),
    );
  });
});

describe("worksheets", () => {
  const COLUMNS = [
    ["Member", "b", "h", "N_c_d", "M_y_d", "V_z_d"],
    ["C1", 140, 360, 100, 10, 20],
  ];
  const BEAMS = [
    ["Member", "b", "h", "M_y_d", "V_z_d"],
    ["B1", 140, 360, 95, 110],
  ];
  const FILE = tableBook({ Notes: [["Checked on Monday"]], Columns: COLUMNS, Beams: BEAMS, Empty: [] });

  test("each that holds members is checked, and the file names one that was passed over", () => {
    expect(checked(FILE).rows).toMatchObject([{ verdict: "OK" }, readAs({ M_y_d: 95, V_z_d: 110 })]);
    expect(csvOf(FILE)).toMatchObject([
      {
        sheet: "Columns",
        Member: "C1",
        reading: expect.stringMatching(/^The sheet "Notes" was passed over[^"]*$/),
      },
      {
        sheet: "Beams",
        Member: "B1",
        M_y_d: "95",
        verdict: "FAIL",
        defaults: expect.stringContaining("N_c_d = 0"),
      },
    ]);
  });

  test("they can be chosen", () => {
    expect(checked(FILE, "", { sheets: ["columns"] })).toMatchObject({
      rows: [{ name: "C1" }],
      warnings: [
        expect.stringContaining('"Notes"'),
        expect.stringContaining('"Beams" was passed over: it was not chosen'),
      ],
    });
    expect(() => checked(FILE, "", { sheets: ["Roof"] })).toThrow(/no sheet "Roof". Give "Notes", "Columns"/);
  });

  test("a refusal names its sheet", () => {
    expect(() =>
      checked(
        tableBook({
          Columns: COLUMNS,
          Roof: [
            ["Member", "My [kip-ft]"],
            ["R1", 5],
          ],
        }),
      ),
    ).toThrow(/^Roof: The unit/);
  });

  test("RFEM's lengths on another sheet are not replaced by the example's", () => {
    const file = tableBook({
      "1.17 Members": [
        ["Member", "Line", "Rotation", "Length", "Weight"],
        ["No.", "No.", "β [°]", "L [m]", "W [kg]"],
        [1, 1, 0, 6, 120],
      ],
      "CO1 - 4.1 Members": [
        ["Member", "Node", "Location", "Forces [kN]", _, _, "Moments [kNm]"],
        ["No.", "No.", "x [m]", "N", "Vy", "Vz", "MT", "My", "Mz"],
        [1, 1, 0, -600, 0, 110, 0, 95, 0],
      ],
    });
    expect(checked(file).rows).toMatchObject([
      { problem: expect.stringMatching(/does not give b, h.*"1.17 Members" gives L, but no forces/) },
    ]);
    expect(checked(file, "b=140; h=360; L=6000").rows).toMatchObject([readAs({ ...HEAVY, L: 6000 })]);
  });
});

test("the CSV states the sign, and each default with its row's value, and reads back the same", () => {
  const table = "Member,b,h,L,N\nA,140,360,3000,-50\nB,140,405,4000,-50";
  const [first, second] = csvOf(table, "grade=GL24h");
  expect(first).toMatchObject({
    grade: "GL24h",
    reading: expect.stringContaining("N is the normal force, with tension positive"),
  });
  expect(first.defaults).toMatch(/^basis = FI, service_class = 1, .*l_z = 3000, l_ef = 3720, M_y_d = 0/);
  expect(second.defaults).toContain("l_ef = 4810");
  expect(csvOf(scheduleCsv(checked(table, "grade=GL24h")))[1]).toMatchObject({
    u_buckling_z: second.u_buckling_z,
    defaults: second.defaults,
  });
});
