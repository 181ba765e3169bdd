/** Exports whose every number is read as it stands, and that still must not pass. */
const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");
const { mappingText, pairsIn } = require("../../src/schedule/mapping");
const { schedule } = require("../../src/schedule/schedule");
const { checked, tableBook } = require("../support/tables");

const said = (...given) => checked(...given).rows.map(({ verdict, problem }) => problem || verdict);
const each = (count, pattern) => Array(count).fill(expect.stringMatching(pattern));

describe("a place beyond the member's length", () => {
  const SCIA =
    "Member,css,dx [m],Case,N [kN],My [kNm]\nB1,CS1 - IPE200,0,CO1/1,-60,0.2\nB1,CS1 - IPE200,6,CO1/1,-60,0.1";

  test("is doubted, and over its true length the member buckles", () => {
    expect(said(SCIA, "b=90; h=135; L=2000")).toEqual(each(2, /In row 3, the column "dx \[m\]" goes beyond/));
    // λ_rel = 6000·√12/90/π·√(24.5/10800) = 3.501 gives k_c = 0.0793: 4.938/(0.0793·15.68) and 0.7·0.732/21.12.
    const [{ verdict, results }] = checked(SCIA, "b=90; h=135; L=6000").rows;
    expect([verdict, results.u_buckling_z]).toEqual(["FAIL", expect.closeTo(3.99, 1.6)]);
  });

  const beside = (title, first, second) =>
    `Member,b,h,L [m],${title},My\nA,90,180,6,${first},1\nB,90,180,2,${second},1`;
  test.each([
    ["Station [m]", 6, 3],
    ["x", 6000, 2100],
    ["Position [mm]", 0, 2500],
  ])("%s is compared with its own row's length", (...given) =>
    expect(said(beside(...given))).toEqual(each(2, /In row 3.*goes beyond the member's length/)),
  );

  test("a rounded end, a coordinate and a column that is ignored are none", () => {
    expect([
      said(beside("dx [m]", 6, 2.01)),
      said(beside("x [m],y [m]", "12,0", "18,0")),
      said(beside("dx [m]", 6, 9), "dx=ignore"),
    ]).toEqual(Array(3).fill(["OK", "OK"]));
  });
});

describe("forces that are no design values", () => {
  const ETABS = `Story,Beam,Output Case,Case Type,Step Type,Station,P,M3
,,,,,m,kN,kN-m
Story1,B1,Dead,LinStatic,,2.5,0,30
Story1,B1,Live,LinStatic,,2.5,0,30
Story1,B1,Modal,LinModEigen,Mode,2.5,0,0.4`;
  const MAPPING = "P=N; M3=My; b=140; h=360";

  test("get no verdict, and their combination fails", () => {
    const { rows } = checked(`${ETABS}\nStory1,B1,Snow,Combination,,2.5,0,79.5`, MAPPING);
    expect(rows.slice(0, 3).map(({ problem }) => problem)).toEqual(each(3, /no combination for strength/));
    // 1.15·30 + 1.5·30, against 3.024·1.052·19.2.
    expect([rows[3].verdict, rows[3].results.u_bending]).toEqual(["FAIL", expect.closeTo(1.301, 3)]);
  });

  const under = (title, cell) => `Member,b,h,${title},My\nB1,140,360,${cell},5`;
  test.each([
    ["Case", "LC2"],
    ["Load case", "Self weight"],
    ["Kuormitustapaus", "Lumi"],
    ["Output Case", "Wind X+"],
    ["Case Type", "LinRespSpec"],
    ["Combination", "SLS-Char/3"],
    ["Yhdistelmä", "KRT 2"],
    ["Case", "Mode 1"],
    ["Case", "1 (Dead)"],
    ["Case", "2: Roof live"],
    ["Case", "Q1 - Imposed"],
    ["Case", "SDead"],
    ["Case", "Snow drift"],
    ["Case", "Dead+Live"],
    ["Kuormitus", "Oma paino"],
  ])("%s: %s, until the user vouches for it", (title, cell) => {
    expect(said(under(title, cell))).toEqual(each(1, `no design values.*${title}=ignore`));
    expect(said(under(title, cell), `${title}=ignore`)).toEqual(["OK"]);
  });

  test.each([
    ["Case", "CO1/1"],
    ["Case", "1.15G+1.5S"],
    ["Load case", "ULS snow"],
    ["Combination", "Snow"],
    ["Case", 3],
  ])("%s: %s is a combination", (title, cell) => expect(said(under(title, cell))).toEqual(["OK"]));

  test("a sheet that combines its own actions takes characteristic ones", () =>
    expect(said("Characteristic forces\nJoint,M_G,M_Q\nJ1,1,1", "", { id: "moment-joint" })).toEqual(["OK"]));

  test.each(["Load case: Dead", "LC1 - Self-weight", "Characteristic forces", "Service loads"])(
    "the title %s says so too",
    (title) =>
      expect(said(`${title}\nMember,b,h,My\nB1,140,360,5`)).toEqual(each(1, /may be no design values/)),
  );
});

describe("a sign that the table's words belie", () => {
  const TABLE = "B,H,Material,N [kN]\n90,180,GL24h,";

  test.each([
    `Compression members\n${TABLE}120`,
    `Puristussauvat\n${TABLE}120`,
    `Columns of the hall\n${TABLE}120`,
    `Tension members\n${TABLE}-5`,
    `Pilari,${TABLE.replace("\n", "\nP1,")}120`,
    `Kind,${TABLE.replace("\n", "\nin compression,")}120`,
    `Type,${TABLE.replace("\n", "\nColumn,")}120`,
    `Member,${TABLE.replace("\n", "\nPilari 1,")}120`,
  ])("%j is doubted", (file) => expect(said(file)).toEqual(each(1, /N=-N if compression/)));

  test("a column that one case lifts is not", () =>
    expect(said("Member,b,h,N\nColumn 1,90,180,-5\nColumn 1,90,180,2")).toEqual(["OK", "OK"]));

  test("a worksheet's name is doubted too", () =>
    expect(
      said(
        tableBook({
          Struts: [
            ["b", "h", "N"],
            [90, 180, 120],
          ],
        }),
      ),
    ).toEqual(each(1, /N=-N if compression/)));

  test("as compression, the member buckles", () => {
    // λ_rel = 5000·√12/90/π·√(24/9600) = 3.063 gives k_c = 0.1032: 7.407/(0.1032·15.36).
    const [{ verdict, results }] = checked(`Compression members\n${TABLE}120`, "N=-N").rows;
    expect([verdict, results.u_buckling_z]).toEqual(["FAIL", expect.closeTo(4.67, 1.6)]);
  });

  test.each([`Compression members\n${TABLE}-5`, `Ties\n${TABLE}5`, `Columns; tension positive\n${TABLE}5`])(
    "%j agrees with its sign",
    (file) => expect(said(file)).toEqual(["OK"]),
  );
});

describe("a project's premises", () => {
  const inClass3 = (file, mapping = "") =>
    schedule("member", Buffer.from(file), { mapping: pairsIn(mapping), premises: { service_class: 3 } })
      .rows[0];
  // 55 kNm against 3.024·1.052·24 times k_mod.
  const u = (k_mod) => expect.closeTo(55 / (76.38 * k_mod), 3);

  test("count where neither a column nor the mapping gives the input", () =>
    expect(
      [
        inClass3("b,h,My\n140,360,55"),
        inClass3("b,h,My,SC\n140,360,55,1"),
        inClass3("b,h,My\n140,360,55", "SC=2"),
      ].map(({ results }) => results.u_bending),
    ).toEqual([u(0.65), u(0.8), u(0.8)]));

  test("hide no doubt", () =>
    expect(inClass3("Service class 2\nb,h,My\n140,360,5").problem).toMatch(/Row 1 gives service_class/));

  test("may be own values, which a mapping holds in quotes", () => {
    const pairs = [
      ["basis", 'FI; the "old" hall, a=b; gamma_M_glulam=1.5'],
      ["M3", "My"],
    ];
    expect(pairsIn(mappingText(pairs))).toEqual(pairs);
    const [{ results }] = checked("b,h,My\n140,360,55", 'basis="FI; office; gamma_M_glulam=1.5"').rows;
    expect(results.u_bending).toEqual(u((0.8 * 1.25) / 1.5));
  });
});

test("no text of CHECK is too long for a cell", () => {
  const titles = Array.from({ length: 600 }, (_, i) => `Force ${i}`);
  const [, row] = ADD_IN_ONLY.CHECK.spill([
    "member",
    [
      ["b", "h", "My", ...titles],
      [90, 180, 1, ...titles.map(() => 9)],
    ],
  ]);
  expect([row.at(-2), row.at(-1).length]).toEqual(["CHECK INPUT", 32_766]);
});
