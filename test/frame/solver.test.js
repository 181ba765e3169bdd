const fc = require("fast-check");
const { loadedFrame } = require("../../src/calls/frameLoads");
const { bowOf } = require("../../src/frame/along");
const { solveFrame } = require("../../src/frame/statics");
const { loadAddIn } = require("../support/addIn");
const { sample } = require("../support/arbitraries");
const { byName, longTruss, solved, tables } = require("../support/frames");
const REFERENCE = require("./frames.json");

/** The places where two results differ by more than a share, and by more than an amount. */
const apart = (found, expected, share, amount = 0) =>
  Object.entries(expected).flatMap(([name, row]) =>
    Object.entries(row).flatMap(([key, value]) =>
      typeof value !== "number" ||
      Math.abs(found[name][key] - value) <= Math.max(amount, share * Math.abs(value))
        ? []
        : `${name} ${key}: ${found[name][key]}, not ${value}`,
    ),
  );

const near = (found, expected, share = 1e-9) => expect(Math.abs(found / expected - 1)).toBeLessThan(share);

describe.each(REFERENCE)("$name, by the built add-in", ({ nodes, members, loads, expected }) => {
  const result = (id) => byName(loadAddIn().spill(id, nodes, members, loads));
  test.each(["FRAMEREACTIONS", "FRAMEDISPLACEMENTS", "FRAMEFORCES"])("%s", (id) => {
    expect(Object.keys(result(id))).toEqual(Object.keys(expected[id]));
    expect(apart(result(id), expected[id], 0.002, 0.005)).toEqual([]);
  });
  test("FRAMEBUCKLING", () => near(result("FRAMEBUCKLING"), expected.FRAMEBUCKLING, 0.002));
});

describe("closed forms, in GL30c of 100 × 300 mm", () => {
  // In kN and m.
  const [EA, EI, GA] = [13e6 * 0.03, 13e6 * 2.25e-4, (5 / 6) * 65e4 * 0.03];
  const [EI_05, GA_05] = [10.8e6 * 2.25e-4, (5 / 6) * 54e4 * 0.03];
  const bar = (start, end, k_start = "rigid", k_end = "rigid", h_end = 300) => [
    start + end,
    start,
    end,
    "GL30c",
    100,
    300,
    h_end,
    k_start,
    k_end,
  ];
  const beam = (left, right, loads, ...more) => ({
    nodes: [
      ["A", 0, 0, left],
      ["B", 4000, 0, right],
    ],
    members: [bar("A", "B", ...more)],
    loads: loads.map((load) => ["G", ...load]),
  });
  const tip = (model) => solved("FRAMEDISPLACEMENTS", model).B;

  test("a cantilever bends, shears and turns on its spring", () => {
    near(tip(beam("fixed", "free", [["B", "down", 5]], 800)).u_y, -5e3 * (64 / (3 * EI) + 4 / GA + 16 / 800));
    near(tip(beam("fixed", "free", [["AB", "right", 5]])).u_x, (5e3 * 16) / (2 * EA));
    near(solved("FRAMEREACTIONS", beam("fixed", "free", [["AB", "down", 5]])).A.M_r, 40);
  });

  test("a cantilever that tapers to half its depth", () => {
    // ∫ (1 − t)²/(1 − t/2)³ dt = 8·ln 2 − 5, and ∫ 1/(1 − t/2) dt = 2·ln 2.
    const expected = -5e3 * ((64 / EI) * (8 * Math.LN2 - 5) + (4 / GA) * 2 * Math.LN2);
    near(tip(beam("fixed", "free", [["B", "down", 5]], "rigid", "rigid", 150)).u_y, expected, 1e-8);
  });

  test("shear lessens the moment of a propped cantilever, and springs that of a fixed beam", () => {
    const load = [["AB", "down", 6]];
    near(solved("FRAMEFORCES", beam("fixed", "roller", load)).AB.M_max, 12 / (1 + (3 * EI) / (GA * 16)));
    near(
      solved("FRAMEREACTIONS", beam("fixed", "fixed", load, 2000, 2000)).A.M_r,
      8 / (1 + (2 * EI) / (2000 * 4)),
    );
  });

  test("the bow between the nodes", () => {
    const frame = loadedFrame(tables(beam("pin", "roller", [["AB", "down", 6]])));
    near(
      bowOf(frame.members[0], solveFrame(frame).ends[0], 100)[50],
      -6 * ((5 * 256) / (384 * EI) + 2 / GA),
      1e-3,
    );
  });

  test("self-weight follows a taper, and counts only where it is asked for", () => {
    const { A, B } = solved(
      "FRAMEREACTIONS",
      beam("pin", "roller", [["all", "self-weight", 1]], "rigid", "rigid", 600),
    );
    // 0.15 kN/m, and a triangle of as much.
    near(A.R_y, 0.3 + 0.1);
    near(B.R_y, 0.3 + 0.2);
    expect(solved("FRAMEREACTIONS", beam("pin", "roller", [])).A.R_y).toBe(0);
  });

  /** With shear, after Engesser. */
  const euler = (beta) => 1 / ((beta * 4) ** 2 / (Math.PI ** 2 * EI_05) + 1 / GA_05);
  test.each([
    ["fixed", "free", "rigid", euler(2)],
    ["pin", "roller", "rigid", euler(1)],
    ["pin", "roller", "hinge", euler(1)],
  ])("Euler: %s and %s, with %s ends", (left, right, joint, expected) =>
    near(solved("FRAMEBUCKLING", beam(left, right, [["B", "left", 1]], joint, joint)), expected, 1e-5),
  );

  test("Euler: fixed and pinned, and fixed at both ends", () => {
    // With shear, tan(μ·L) = μ·L·(1 − P/GA), where μ² = P/(EI·(1 − P/GA)).
    let [P, angle] = [0, 4.4934];
    for (let i = 0; i < 50; i++) {
      P = 1 / (16 / (angle ** 2 * EI_05) + 1 / GA_05);
      angle = Math.PI + Math.atan(angle * (1 - P / GA_05));
    }
    near(solved("FRAMEBUCKLING", beam("fixed", "roller", [["B", "left", 1]])), P, 1e-5);
    // Two spans of a stiff member hold the end from turning.
    const held = beam("fixed", "roller", [["B", "left", 1]]);
    held.nodes.push(["C", 14000, 0, "roller"]);
    held.members.push(["BC", "B", "C", "GL30c", 5000, 5000, 5000, "rigid", "rigid"]);
    near(solved("FRAMEBUCKLING", held), euler(0.5), 1e-3);
  });

  test("Greenhill's column under its own weight, and a column on a spring", () => {
    const tall = (loads, k) => ({
      nodes: [
        ["A", 0, 0, "fixed"],
        ["B", 0, 100_000, "free"],
      ],
      members: [bar("A", "B", k)],
      loads,
    });
    near(solved("FRAMEBUCKLING", tall([["G", "AB", "down", 1]])), (7.8373 * EI_05) / 1e6, 2e-3);
    // μ·L·tan(μ·L) = k·L/EI = 1 at μ·L = 0.860334.
    near(
      solved("FRAMEBUCKLING", tall([["G", "B", "down", 1]], EI_05 / 100)),
      (0.860334 ** 2 * EI_05) / 1e4,
      1e-4,
    );
  });

  test("a chain of 1,000 members gives what one member does", () => {
    const nodes = Array.from({ length: 1001 }, (_, i) => [`N${i}`, 10 * i, 0, i ? "free" : "fixed"]);
    const members = nodes.slice(1).map(([name], i) => bar(`N${i}`, name));
    const { N1000 } = solved("FRAMEDISPLACEMENTS", { nodes, members, loads: [["G", "N1000", "down", 1]] });
    near(N1000.u_y, -1e3 * (1000 / (3 * EI) + 10 / GA), 1e-8);
  });
});

test("a shuffled truss of 5,000 members is narrow, and its reactions balance its loads", () => {
  const model = longTruss(5000);
  const { equations, reactions } = solveFrame(loadedFrame(tables(model)));
  expect(equations.matrix.at(equations.count - 1, equations.count - 12)).toBe(0);
  near(
    reactions.reduce((sum, force, i) => sum + (i % 3 === 1 ? force : 0), 0),
    20 * model.loads.length,
  );
});

describe("seeded frames", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const joint = fc.constantFrom("rigid", "rigid", "hinge", 300, 20_000);
  const direction = fc.constantFrom("down", "right", "down projected", "normal");
  const detail = fc.tuple(
    fc.constantFrom("GL30c", "C24", "Kerto-S"),
    whole(90, 215),
    whole(200, 900),
    fc.constantFrom(1, 1, 0.5, 1.7),
    joint,
    joint,
    direction,
    whole(-6, 12),
  );
  /** Each node is joined to the two before it, so no frame is a mechanism. */
  const FRAMES = sample(
    fc.tuple(
      fc.array(fc.tuple(whole(-600, 600), whole(-600, 600), detail, detail), { minLength: 3, maxLength: 7 }),
      fc.constantFrom("pin", "fixed"),
      fc.constantFrom("pin", "roller", "fixed"),
    ),
    24,
  ).map(([points, first, last]) => {
    const nodes = points.map(([x, y], i) => [
      `N${i}`,
      2500 * i + x,
      3000 * (i % 2) + y,
      i === 0 ? first : i === points.length - 1 ? last : "free",
    ]);
    const details = points.flatMap(([, , ...two], i) =>
      two.flatMap((own, back) => (i > back ? [[i - back - 1, i, own]] : [])),
    );
    return {
      nodes,
      members: details.map(([from, to, [grade, b, h, taper, ...joints]], i) => [
        `M${i}`,
        `N${from}`,
        `N${to}`,
        grade,
        b,
        h,
        h * taper,
        ...joints.slice(0, 2),
      ]),
      loads: [
        ...details.map(([, , own], i) => ["Q", `M${i}`, ...own.slice(6)]),
        ["P", "N1", "down", 40],
        ["P", "N2", "right", 15],
      ],
    };
  });
  const ends = ({ nodes }, member) =>
    [1, 2].map((end) => nodes.find(([name]) => name === member[end]).slice(1, 3));

  test("the reactions balance the loads", () => {
    for (const model of FRAMES) {
      const forces = model.loads.map(([, on, way, q]) => {
        const member = model.members.find(([name]) => name === on);
        if (!member)
          return [
            ...model.nodes.find(([name]) => name === on).slice(1, 3),
            ...(way === "down" ? [0, -q] : [q, 0]),
          ];
        const [[x_0, y_0], [x_1, y_1]] = ends(model, member);
        const [run, rise] = [(x_1 - x_0) / 1e3, (y_1 - y_0) / 1e3];
        const L = Math.hypot(run, rise);
        const unit = {
          down: [0, -L],
          right: [L, 0],
          "down projected": [0, -Math.abs(run)],
          normal: [rise, -run],
        }[way];
        return [(x_0 + x_1) / 2, (y_0 + y_1) / 2, ...unit.map((share) => q * share)];
      });
      const reactions = solved("FRAMEREACTIONS", model);
      const held = model.nodes.flatMap(([name, x, y]) =>
        name in reactions ? [[x, y, ...Object.values(reactions[name]).slice(1)]] : [],
      );
      const sums = [...forces, ...held].reduce(
        ([right, up, turn], [x, y, F_x, F_y, M = 0]) => [
          right + F_x,
          up + F_y,
          turn + (x * F_y - y * F_x) / 1e3 + M,
        ],
        [0, 0, 0],
      );
      expect(sums.filter((sum) => !(Math.abs(sum) < 1e-5))).toEqual([]);
    }
  });

  const CHANGES = {
    renumbering: ({ nodes, members, loads }) => ({
      nodes: [...nodes.slice(2), ...nodes.slice(0, 2)].reverse(),
      members: members.toReversed(),
      loads: loads.toReversed(),
    }),
    "reversing every member": ({ nodes, members, loads }) => ({
      nodes,
      members: members.map(([name, start, end, grade, b, h, h_end, k_start, k_end]) => [
        name,
        end,
        start,
        grade,
        b,
        h_end,
        h,
        k_end,
        k_start,
      ]),
      loads: loads.map(([key, on, way, q]) => [key, on, way, way === "normal" ? -q : q]),
    }),
    "splitting every member": (model) => {
      const at = (start, end) => start + 0.37 * (end - start);
      return {
        nodes: [
          ...model.nodes,
          ...model.members.map((member) => [
            `${member[0]} cut`,
            ...[0, 1].map((axis) => at(...ends(model, member).map((end) => end[axis]))),
            "free",
          ]),
        ],
        members: model.members.flatMap(([name, start, end, grade, b, h, h_end, k_start, k_end]) => [
          [name, start, `${name} cut`, grade, b, h, at(h, h_end), k_start, "rigid"],
          [`${name}+`, `${name} cut`, end, grade, b, at(h, h_end), h_end, "rigid", k_end],
        ]),
        loads: model.loads.flatMap((load) =>
          load[0] === "Q" ? [load, ["Q", `${load[1]}+`, ...load.slice(2)]] : [load],
        ),
      };
    },
  };
  /** The two parts of a member that was split count as one. */
  const envelopes = (model) => {
    const found = solved("FRAMEFORCES", model);
    const both = (name, key, pick) => pick(found[name][key], found[`${name}+`]?.[key] ?? found[name][key]);
    return Object.fromEntries(
      Object.keys(found).map((name) => [
        name,
        {
          N_min: both(name, "N_min", Math.min),
          ...Object.fromEntries(["N_max", "V_max", "M_max"].map((key) => [key, both(name, key, Math.max)])),
        },
      ]),
    );
  };

  test.each(Object.entries(CHANGES))("%s changes nothing", (_, change) => {
    for (const model of FRAMES) {
      for (const result of [
        envelopes,
        ...["FRAMEREACTIONS", "FRAMEDISPLACEMENTS"].map((id) => (each) => solved(id, each)),
      ])
        expect(apart(result(change(model)), result(model), 1e-7, 1e-6)).toEqual([]);
      near(solved("FRAMEBUCKLING", change(model)), solved("FRAMEBUCKLING", model), 3e-3);
    }
  });
});
