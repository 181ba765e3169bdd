/** The frame functions as the built add-in gives them: how they read their tables, what they refuse, and what CHECK makes of them. */
const { frameExamples } = require("../../src/workbook/frameExamples");
const { loadAddIn } = require("../support/addIn");
const { byName, longTruss, tables } = require("../support/frames");

const { spill, call } = loadAddIn();

const bar = (start, end, b, h, joint = "rigid", h_end = h) => [
  start + end,
  start,
  end,
  "GL30c",
  b,
  h,
  h_end,
  joint,
  joint,
];

/** 6 m of 115 × 360, whose W is 2.484·10⁶ mm³. */
const BEAM = {
  nodes: [
    ["A", 0, 0, "pin"],
    ["B", 6000, 0, "roller"],
  ],
  members: [bar("A", "B", 115, 360)],
  loads: [
    ["G", "AB", "down", 2],
    ["snow", "AB", "down", 8],
  ],
};

const changed = (part, row, column, value, model = BEAM) => ({
  ...model,
  [part]: model[part].map((cells, i) => (i === row ? cells.toSpliced(column, 1, value) : cells)),
});
const added = (part, ...rows) => ({ ...BEAM, [part]: [...BEAM[part], ...rows] });
const moment = (...given) => byName(spill("FRAMEFORCES", ...given)).AB.M_max;

describe("tables as people type them", () => {
  const [nodes, members, loads] = tables(BEAM);
  test.each([
    [
      "metres and decimal commas",
      [
        [
          ["Node", "X [m]", "Y [m]", "Support"],
          ["a", 0, 0, "Pinned"],
          ["b", "6,0", 0, "ROLLER"],
        ],
        members,
        loads,
      ],
    ],
    [
      "a row of units under the titles",
      [[nodes[0], [null, "m", "m", null], ["A", 0, 0, "pin"], ["B", 6, 0, "roller"]], members, loads],
    ],
    [
      "a heading, blank rows and a note",
      [
        [
          ["Nodes", null, null, null, null],
          [...nodes[0], "note"],
          [0, 0, 0, 0, 0],
          [...nodes[1], "left"],
          [...nodes[2], 0],
          ["", "", "", "", ""],
        ],
        members,
        loads,
      ],
    ],
    [
      "Finnish",
      [
        [
          ["solmu", "x", "y", "tuki"],
          ["A", 0, 0, "nivel"],
          ["B", 6000, 0, "rulla"],
        ],
        members,
        [
          ["tapaus", "kohde", "suunta", "arvo [kN/m]"],
          ["G", "AB", "alas", 10],
        ],
      ],
    ],
    [
      "a section, and no column that has a default",
      [
        nodes,
        [
          ["end", "start", "member", "Section", "Material"],
          ["B", "A", "AB", "115x360", "GL 30c"],
        ],
        loads,
      ],
    ],
    [
      "blanks for the taper and the joints",
      [nodes, [members[0], ["AB", "A", "B", "GL30c", 115, 360, 0, null, ""]], loads],
    ],
  ])("%s", (_, given) => expect(moment(...given)).toBeCloseTo(45, 9));

  test.each([
    [
      "a table",
      [
        ["case", "factor"],
        ["G", 1.15],
        ["Snow", 1.5],
      ],
      64.35,
    ],
    ["a table without a header", [["G", 1.35]], 12.15],
    ["one case", "snow", 36],
    ["all", "all", 45],
  ])("a combination may be %s", (_, combination, expected) =>
    expect(moment(...tables(BEAM), combination)).toBeCloseTo(expected, 9),
  );

  test("where a node and a member have one number, a load says which it is on", () => {
    const numbered = (on) =>
      tables({
        nodes: [
          [1, 0, 0, "fixed"],
          [2, 2000, 0, "free"],
        ],
        members: [[2, 1, 2, "C24", 90, 200, 200, "rigid", "rigid"]],
        loads: [["G", on, "down", 3]],
      });
    expect(
      ["node 2", "member 2"].map((on) => byName(spill("FRAMEREACTIONS", ...numbered(on)))[1].R_y.toFixed(6)),
    ).toEqual(["3.000000", "6.000000"]);
    expect(call("FRAMEREACTIONS", ...numbered(2)).message).toMatch(
      /on in row 2 of loads is both a node and a member/,
    );
  });
});

const hinged = (start, end) => bar(start, end, 90, 90, "hinge");

describe.each(["FRAMEREACTIONS", "FRAMEDISPLACEMENTS", "FRAMEFORCES", "FRAMEBUCKLING"])(
  "%s refuses",
  (id) => {
    const square = {
      nodes: [
        ["A", 0, 0, "pin"],
        ["B", 4000, 0, "pin"],
        ["C", 100, 3000, "free"],
        ["D", 4100, 3000, "free"],
      ],
      members: [hinged("A", "C"), hinged("B", "D"), hinged("C", "D")],
      loads: [],
    };
    const flat = (rise) => ({
      nodes: [
        ["A", 0, 0, "pin"],
        ["B", 3000, 1000 + rise, "free"],
        ["C", 6000, 2000, "pin"],
      ],
      members: [hinged("A", "B"), hinged("B", "C")],
      loads: [["G", "B", "down", 5]],
    });
    const open = longTruss(400);
    test.each([
      ["a beam on two rollers", changed("nodes", 0, 3, "roller"), /mechanism: node "[AB]" can move sideways/],
      ["a beam on one pin", changed("nodes", 1, 3, "free"), /mechanism: node "B" can move up and down/],
      [
        "a square without a diagonal, though nothing loads it",
        square,
        /mechanism: node "[CD]" can move sideways/,
      ],
      ["three hinges in a line", flat(0), /mechanism: node "B"/],
      ["three hinges nearly in a line", flat(1), /Node "B" would move further than the frame is wide/],
      [
        "a long truss that lacks a post",
        { ...open, members: open.members.filter(([name]) => name !== "L99-U99") },
        /mechanism: node "U99"/,
      ],
      ["a loose node", added("nodes", ["Z", 9, 9, "free"]), /Node "Z" in row 4 of nodes is loose/],
      ["a member of no length", changed("nodes", 1, 1, 0), /Member "AB" in row 2 of members has no length/],
      [
        "an unknown node",
        changed("members", 0, 2, "Q"),
        /end in row 2 of members is "Q", but must be the name of a node/,
      ],
      ["an unknown member", changed("loads", 1, 1, "BA"), /on in row 3 of loads is "BA"/],
      [
        "a name twice",
        added("nodes", ["a", 9, 9, "free"]),
        /node in row 4 of nodes is "a", but must be another name than that in row 2/,
      ],
      ["a blank place", changed("nodes", 1, 2, null), /y in row 3 of nodes is blank/],
      ["a blank load", changed("loads", 0, 3, null), /value in row 2 of loads is blank/],
      ["an unknown grade", changed("members", 0, 3, "GL31c"), /grade in row 2 of members is "GL31c"/],
      ["a depth in metres", changed("members", 0, 5, 0.36), /h in row 2 of members is 0.36/],
      ["places in metres", changed("nodes", 1, 1, 6), /deeper than the whole frame is wide/],
      [
        "a spring of 0",
        changed("members", 0, 7, 0),
        /k_start in row 2 of members is "0", but must be rigid, hinge/,
      ],
      [
        "a projected load on a node",
        added("loads", ["G", "B", "down projected", 1]),
        /direction in row 4 of loads/,
      ],
      ["more than 5,000 members", longTruss(5005), /members has more than 5000 rows/],
    ])("%s", (_, model, message) => expect(call(id, ...tables(model)).message).toMatch(message));

    test("a title that it does not know, one unit on one axis, and a case that has no loads", () => {
      const [nodes, members, loads] = tables(BEAM);
      const retitled = (table, column, title) => [table[0].toSpliced(column, 1, title), ...table.slice(1)];
      expect([
        call(id, nodes, retitled(members, 7, "k_strat"), loads).message,
        call(id, retitled(nodes, 1, "x [m]"), members, loads).message,
        call(id, nodes.slice(1), members, loads).message,
        call(id, nodes, members, loads, [["wind", 1.5]]).message,
      ]).toEqual(
        [/title "k_strat"/, /different units/, /without a column "node"/, /the case "wind"/].map((text) =>
          expect.stringMatching(text),
        ),
      );
    });
  },
);

test("a frame without compression has no critical factor", () =>
  expect(call("FRAMEBUCKLING", ...tables(BEAM)).message).toMatch(/No member is compressed/));

describe("CHECK of FRAMEFORCES", () => {
  const HELD = "l_z=1000; l_ef=1000";
  /** By member, with the last heading under `heading`. */
  function checked(given, mapping) {
    const forces = spill("FRAMEFORCES", ...given);
    const [head, ...rows] = spill("CHECK", "member", forces, mapping);
    const named = rows.map((row, i) => [
      forces[i + 1][0],
      { ...Object.fromEntries(head.map((key, at) => [key, row[at]])), remark: row.at(-1) },
    ]);
    return { ...Object.fromEntries(named), heading: head.at(-1) };
  }
  const withColumn = ([nodes, [head, ...rows], loads], title, value) => [
    nodes,
    [[...head, title], ...rows.map((row) => [...row, value])],
    loads,
  ];
  const timed = (...rows) => [["case", "factor", "load_duration"], ...rows];

  test.each(frameExamples())("every member of the example $id passes", ({ tables: own }) => {
    const { heading, ...members } = checked(Object.values(own));
    expect([Object.values(members).map(({ verdict }) => verdict), heading]).toEqual([
      Array(own.members.length - 1).fill("OK"),
      expect.not.stringMatching(/\bl_(y|z|ef)\b/),
    ]);
  });

  test("the shortest case that has a load gives k_mod, and the cases that are left out are named", () => {
    // 1.35·2·6²/8 = 12.15 kNm, against 0.6·30/1.25·(600/360)^0.1·2.484 = 37.64 kNm.
    const calm = added("loads", ["wind", "AB", "down", 0]);
    const { AB, heading } = checked(
      [...tables(calm), timed(["G", 1.35, "permanent"], ["wind", 1.5, "instantaneous"])],
      HELD,
    );
    expect([AB.verdict, AB.u_bending.toFixed(3), heading]).toEqual([
      "OK",
      "0.323",
      expect.stringContaining("cases left out: snow"),
    ]);
  });

  test("no buckling length is taken from the nodes", () => {
    expect(
      [undefined, "l_z=1000", `l_y=ignore; ${HELD}`].map((mapping) => checked(tables(BEAM), mapping).AB),
    ).toMatchObject(
      [/for l_z, l_ef to/, /for l_ef to/, /for l_y to/].map((text) => ({
        verdict: "CHECK INPUT",
        remark: expect.stringMatching(text),
      })),
    );
    expect(checked(withColumn(tables(BEAM), "l_z", 1000), "l_ef=1000").AB.verdict).toBe("OK");
  });

  const MAST = {
    nodes: [
      ["A", 0, 0, "fixed"],
      ["B", 0, 6000, "free"],
    ],
    members: [bar("A", "B", 190, 225)],
    loads: [["G", "B", "down", 160]],
  };

  test("a cantilever buckles over twice its length, and a frame that buckles never passes, whatever l_y is entered", () => {
    // 2·6000, and with shear times √(1 + 133.5/19238).
    const { l_y } = byName(spill("FRAMEFORCES", ...tables(changed("loads", 0, 3, 20, MAST)))).AB;
    expect(l_y / 12_042).toBeGreaterThanOrEqual(1);
    expect(l_y / 12_042).toBeLessThan(1.003);
    expect(checked(withColumn(tables(MAST), "l_y", 6000), "l_z=6000").AB).toMatchObject({
      verdict: "CHECK INPUT",
      remark: expect.stringContaining("α_cr is 0.83"),
    });
  });

  test("a mast that braces a leaning column takes its sway, though nothing compresses it", () => {
    const braced = {
      nodes: [...MAST.nodes, ["C", 8000, 0, "pin"], ["D", 8000, 6000, "free"]],
      members: [bar("A", "B", 190, 360), bar("C", "D", 240, 240, "hinge"), bar("B", "D", 140, 270, "hinge")],
      loads: [
        ["G", "D", "down", 300],
        ["G", "B", "right", 12],
      ],
    };
    // 1/k = 6³/(3·7978) + 6/30780 + 8/408240 = 0.009239 m/kN, so α_cr = 6/(300·0.009239) = 2.165, and 72/(1 − 1/α_cr) = 133.8 kNm.
    expect(byName(spill("FRAMEFORCES", ...tables(braced))).AB.M_y_d / 133.8).toBeCloseTo(1, 1.9);
    expect(checked(tables(braced), "l_z=6000; l_ef=6000").AB.verdict).toBe("FAIL");
  });

  test("a taper is checked where its stress is highest, with its sawn edge, and a steep one is not passed", () => {
    // M/h² is largest at x = L/(1 + 600/300): 10·2·4/2 = 40 kNm on 400 mm, so 90 kNm on 600. tan α = 0.05 gives k_m,α = 0.8610 by (6.39).
    const tapered = (h_end) => tables({ ...BEAM, members: [bar("A", "B", 115, 300, "rigid", h_end)] });
    expect(byName(spill("FRAMEFORCES", ...tapered(600))).AB.M_y_d).toBeCloseTo(90 / 0.861, 1);
    expect(checked(tapered(3300), HELD).AB).toMatchObject({
      verdict: "CHECK INPUT",
      remark: expect.stringContaining("more than 25°"),
    });
  });

  test("another program's N_min is still not read without a mapping", () =>
    expect(
      spill("CHECK", "member", [
        ["member", "b", "h", "N_min [kN]", "M_y_d"],
        ["1", 140, 360, -900, 5],
      ])[1].at(-2),
    ).toBe("CHECK INPUT"));
});
