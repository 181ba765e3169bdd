/** The built functions that search or loop. */
const { check } = require("../../src/checking/check");
const { CellError, loadAddIn } = require("../support/addIn");
const { differences } = require("../support/near");
const { CASES, TOLERANCE } = require("../support/references");

const { COMBINATIONS, SAP, SAP_MAPPING, rangeOf } = require("../support/tables");

const { call, spill } = loadAddIn();
const error = (message) =>
  expect.objectContaining({ code: "#VALUE!", message: expect.stringMatching(message) });

describe("CHECK", () => {
  test.each(CASES)("$name agrees with the reference", ({ id, set, expected }) => {
    const inputs = check(id, set).inputs;
    const [titles, row] = spill("CHECK", id, [Object.keys(inputs), Object.values(inputs)]);
    const found = Object.fromEntries(titles.map((title, i) => [title, row[i]]));
    const wanted = Object.fromEntries(Object.entries(expected).filter(([key]) => key in found));
    expect(differences(found, wanted, TOLERANCE)).toEqual([]);
    expect([found.verdict, titles.at(-1)]).toEqual([
      check(id, set).verdict,
      expect.stringMatching(/^No defaults\./),
    ]);
  });

  test("each row stands beside its member, a bad one fails alone, and the defaults are listed", () => {
    const rows = spill("CHECK", "Simple Beam", [
      ["Name", "L [m]", "H", "Floor"],
      ["B1", 6, 360, 1],
      [null, "", null, null],
      ["B2", 7.2, 360, 1],
      ["B3", 6, null, 1],
      ["B4", 6, new CellError("#N/A"), 1],
    ]);
    expect(rows.map((row) => row.slice(-2))).toEqual([
      ["verdict", expect.stringMatching(/^Defaults: basis = FI-2007, .* b = 90, l_support/)],
      ["OK", ""],
      ["", ""],
      ["FAIL", ""],
      ["CHECK INPUT", expect.stringMatching(/^h is blank/)],
      ["CHECK INPUT", expect.stringMatching(/^h is an error/)],
    ]);
    expect(new Set(rows.map(({ length }) => length)).size).toBe(1);
    expect(new Set(rows[4].slice(0, -2))).toEqual(new Set([""]));
  });

  const said = (...args) => spill("CHECK", "member", ...args).map((row) => row.slice(-2).join(": "));

  test("names a column that it will not guess, and takes the mapping as a text or a range", () => {
    expect(said(rangeOf(SAP))[3]).toMatch(
      /^CHECK INPUT: The sign of the column "P \[KN\]".*third argument of CHECK/,
    );
    const pairs = SAP_MAPPING.split("; ");
    for (const mapping of [
      SAP_MAPPING,
      pairs.map((pair) => [pair]),
      [...pairs.map((pair) => pair.split("=")), [0, 0]],
    ])
      expect(said(rangeOf(SAP), mapping)).toEqual([
        ": ",
        expect.stringContaining("with tension positive"),
        ": ",
        "FAIL: ",
      ]);
    expect(call("CHECK", "member", rangeOf(SAP), "Q=N")).toEqual(error(/no such column/));
  });

  test.each([null, 0])("gives each member's worst row, where a blank arrives as %s", (blank) => {
    expect(said(rangeOf(COMBINATIONS, blank)).slice(1)).toEqual([
      "OK: The worst of the 3 rows of B1: OK 0.87.",
      ...Array(2).fill("OK: The worst of B1 is row 2 of the table: OK 0.87."),
      "OK: The worst of B2 is row 6 of the table: FAIL 1.15.",
      "FAIL: The worst of the 2 rows of B2: FAIL 1.15.",
    ]);
    expect(said(rangeOf("Member,,b,h,My,\nB1,,140,360,5,", blank))[1]).toBe("OK: ");
    const tiered = rangeOf("Member,b,h,Forces [MN],\n,,,N,Vz\n1,140,360,-0.9,0.01", blank);
    expect(said(tiered)[2]).toBe("FAIL: ");
  });

  test("flags a row whose forces are all 0, unless one is typed as text, and states the limit", () => {
    const table = [
      ["Name", "b", "h", "N_c_d", "M_y_d"],
      ["A", 140, 360, 0, 0],
      [0, 0, 0, 0, 0],
      ["B", 140, 360, "0", 0],
      ["C", 140, 360, 0, 5],
    ];
    expect(said(table)).toEqual([
      expect.stringContaining("Excel may pass a blank cell as 0"),
      expect.stringMatching(/^CHECK INPUT: Every force is 0/),
      ": ",
      "OK: ",
      "OK: ",
    ]);
    expect(said([["N_c_d"], [0]])[1]).toMatch(/^CHECK INPUT: Every force is 0/);
    expect(
      spill("CHECK", "simple-beam", [
        ["g_area", "q_area"],
        [0, 0],
      ])[1],
    ).toContain("CHECK INPUT");
  });

  test.each([null, "", 0])("whole columns whose blanks are %j spill their used rows alone", (blank) => {
    const columns = Array(2 ** 20).fill([blank, blank, blank]);
    columns.splice(0, 2, ["b", "h", "My"], [140, 360, 95]);
    expect(said(columns)).toEqual([expect.any(String), "FAIL: "]);
  });

  test.each([
    ["simple-baem", [["L"], [6000]], /Did you mean "simple-beam"/],
    ["simple-beam", [[6000], [7000]], /no header/],
    ["simple-beam", [["L [kN]"], [6000]], /cannot be converted/],
    [null, [["L"], [6000]], /template is blank/],
  ])("%s with %j is refused", (id, table, message) => {
    expect(call("CHECK", id, table)).toEqual(error(message));
  });
});

describe("SIZEBEAM", () => {
  const BEAM = [6000, 0.5, 1.8, "GL30c", 1, 100];
  const listed = (sections) => spill("SIZEBEAM", ...BEAM, ...Array(5), sections);

  test("gives the least section, and the next smaller fails", () => {
    // 90 × 315: q = 0.5 + 0.142 + 1.8 = 2.442 kN/m, EI = 13000·234.4e6, GA = 650·28350/1.2.
    // w = 5qL⁴/384EI + qL²/8GA = 13.52 + 0.716 = 14.24 mm, of 15 mm.
    expect(spill("SIZEBEAM", ...BEAM)).toEqual([[90, 315, expect.closeTo(0.949, 3)]]);
    expect(listed("90 x 270")).toEqual([
      [error(/^No section passes. The closest is 90 × 270, at a utilisation of 1\.4/)],
    ]);
    // 140 × 270 likewise: 14.07 + 0.547 = 14.62 mm.
    expect(listed("140 x 225..450/45")).toEqual([[140, 270, expect.closeTo(0.975, 2)]]);
  });

  test("spills a row for each member, and a bad one fails alone", () => {
    const [good, bad] = spill("SIZEBEAM", [[6000], [6]], ...BEAM.slice(1));
    expect([good[1], bad]).toEqual([315, Array(3).fill(error(/If you mean 6 m/))]);
    expect(call("SIZEBEAM", [[6000, 7000]], ...BEAM.slice(1))).toEqual(error(/stand in a column/));
    expect(listed(null)).toEqual([[error(/sections is blank/)]]);
  });

  test("an unrestrained beam comes out wider", () => {
    const widths = [100, 15000].map((a) => call("SIZEBEAM", 15000, 5, 10, "GL30c", 1, a));
    expect(widths[1]).toBeGreaterThan(widths[0]);
  });
});

test("SIZECOLUMN gives the least section that the member sheet passes", () => {
  const [[b, h, u]] = spill("SIZECOLUMN", 200, 0, 3000, 3000, "GL30c", 1, "medium");
  // 140 × 180: λ_rel,z = 74.23/π·√(24.5/10800) = 1.1254, k_c = 0.6600; 7.937/(0.66·15.68) = 0.767.
  // 115 × 180 has k_c = 0.478, and 9.662/(0.478·15.68) = 1.29; 115 × 225 is larger than 140 × 180.
  expect([b, h, u]).toEqual([140, 180, expect.closeTo(0.767, 2)]);
});
