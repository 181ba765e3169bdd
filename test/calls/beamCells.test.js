/** BEAMREACTIONS and BEAMFORCES as Excel calls them. Their numbers are tested in templates/beams/beamAnalysis.test.js. */
const { loadAddIn } = require("../support/addIn");

const { spill } = loadAddIn();

const TITLES = ["kind", "shape", "q", "q_end", "P", "from", "to"];
const SNOW = ["snow", "uniform", 2, null, null, null, null];
const REST = [90, 360, "GL30c", 1, 0, 0, "CC2", "FI", 0];
const column = (rows, key) =>
  rows.slice(1).map((row) => row[rows[0].findIndex((title) => title.split(" ")[0] === key)]);
const snow = (spans, loads) =>
  column(spill("BEAMREACTIONS", spans, loads, ...REST), "R_snow").map((R) => Number(R.toFixed(9)));

test("spans may stand in a row or a column with room to spare, and loads in any order, unit and language", () => {
  expect(snow([[6000], [null], [0]], [TITLES, SNOW, Array(7).fill(null), Array(7).fill(0)])).toEqual([6, 6]);
  expect(
    snow(6000, [
      ["Name", "from [m]", "P [N]", "Shape", "kind"],
      ["post", "1,5", 8000, "piste", "lumi"],
    ]),
  ).toEqual([6, 2]);
  expect(
    snow(
      [[6000]],
      [
        ["kind", "shape", "q_area", "spacing"],
        ["snow", "area", 2, 1500],
      ],
    ),
  ).toEqual([9, 9]);
  expect(
    snow(6000, [TITLES, ["snow", "line", 0, 6, "unused", 0, 6000], ["none", "?", "?", 1, 1, 1, 1]]),
  ).toEqual([6, 12]);
});

test("the loads may have the titles that the Finnish help gives", () => {
  // 2·3 kN, whose middle is 1.5 m from the left support of 6 m
  const loads = [
    ["laji", "muoto", "q", "q_end", "alkaen", "asti"],
    ["lumi", "line", 2, 2, 0, 3000],
  ];
  expect(snow(6000, loads)).toEqual([expect.closeTo(4.5, 9), expect.closeTo(1.5, 9)]);
});

test("the shear is given on both sides of a point load", () => {
  const rows = spill(
    "BEAMFORCES",
    6000,
    [TITLES, ["permanent", "point", null, null, 9, 2000, null]],
    ...REST,
    "characteristic",
    4,
  );
  const at = (key) =>
    column(rows, key)
      .filter((_, i) => column(rows, "x")[i] === 2000)
      .map((value) => Number(value.toFixed(9)));
  expect([at("V_max"), at("M_max")]).toEqual([
    [6, -3],
    [12, 12],
  ]);
});

test.each([
  [[[6000, 0, 5000]], [TITLES, SNOW], /^L_2 in spans is 0/],
  [[[6, 5]], [TITLES, SNOW], /^L_1 in spans is 6.*enter 6000/],
  [
    [
      [6000, 1],
      [6000, 1],
    ],
    [TITLES, SNOW],
    /^spans is a table/,
  ],
  [6000, [SNOW], /^loads has the title "snow"/],
  [
    6000,
    [
      ["kind", "shape", "q [mm]"],
      ["snow", "uniform", 1],
    ],
    /^q is in mm/,
  ],
  [
    6000,
    [TITLES, SNOW, ["snow", "point", null, null, 1, 6500, null]],
    /^from_2 in loads is 6500.*length of the beam/,
  ],
  [6000, [TITLES, ["snow", "point", null, null, 1, 3, null]], /^from_1 in loads is 3.*not in metres/],
  [
    6000,
    [TITLES, ["snow", "line", 1, 1, null, 3000, 2000]],
    /^to_1 in loads is 2000.*beyond the load's start/,
  ],
  [6000, [TITLES, ["snow", "line", 1, null, null, 0, 2000]], /^q_end_1 in loads is blank/],
  [6000, [TITLES, SNOW.with(0, null)], /^kind_1 in loads is blank/],
  [6000, [TITLES, ...["A", "B", "C"].map((kind) => SNOW.with(0, kind))], /^kind is "C".*no third/],
])("%j under %j is refused", (spans, loads, message) => {
  for (const id of ["BEAMFORCES", "BEAMREACTIONS"])
    expect(spill(id, spans, loads, ...REST)).toMatchObject([[{ message: expect.stringMatching(message) }]]);
});

test("thousands of point loads on a span take time in proportion, and act as the line load that they make", () => {
  const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");
  const timed = (count) => {
    const loads = Array.from({ length: count }, (_, i) => {
      return ["permanent", "point", null, null, 40 / count, 1000 + (4000 * (i + 0.5)) / count, null];
    });
    const start = process.cpuUsage();
    const rows = ADD_IN_ONLY.BEAMFORCES.spill([6000, [TITLES, ...loads], ...REST, "characteristic"]);
    return { rows, time: process.cpuUsage(start).user };
  };
  const [few, many] = [500, 5000].map(timed);
  // 10 kN/m on the middle 4 m of 6: M = 20·3 − 20·1, and w = 40·(8·6³ − 4·4²·6 + 4³)/(384·4549) + 40/17550.
  expect(["M_max", "w_inst_max"].map((key) => Math.max(...column(many.rows, key)))).toEqual([
    expect.closeTo(40, 4),
    expect.closeTo(32.242 + 2.279, 2),
  ]);
  expect(many.time / few.time).toBeLessThan(25);
});
