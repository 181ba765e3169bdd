/** A design force keeps its load duration, and a reaction its spacing. */
const { TEMPLATE_RULES, templateRule, workingOf } = require("../../src/checking/catalogue");
const { kModFor } = require("../../src/checking/durations");
const { offered, offersOf } = require("../../src/checking/offers");
const { check } = require("../../src/checking/check");
const { keysIn } = require("../../src/compiler/program");
const { problemsOf, solve, verdictOf } = require("../../src/project/solve");
const { link, projectOf, STORE } = require("../support/projects");

const solved = (calculations) => solve(projectOf(calculations));
const changed = (calculation, inputs) => ({ ...calculation, inputs: { ...calculation.inputs, ...inputs } });
const [GIRDER, POST] = STORE;

describe("a design force", () => {
  test("from storage meets a long-term k_mod", () => {
    const { outcome, links } = solved(STORE).calculations[1];
    const N = ((1.15 * (0.8 * 4 + 0.19 * 0.675 * 5) + 1.5 * 7.5 * 4) * 5) / 2;
    const slenderness = ((2600 * Math.sqrt(12)) / 115 / Math.PI) * Math.sqrt(24.5 / 10800);
    const k = 0.5 * (1 + 0.1 * (slenderness - 0.3) + slenderness ** 2);
    const u = ((1e3 * N) / 115 ** 2 / ((0.7 * 24.5) / 1.25)) * (k + Math.sqrt(k ** 2 - slenderness ** 2));
    expect([outcome.verdict, u.toFixed(2), links.load_duration]).toEqual([
      "FAIL",
      "1.12",
      { sheet: "girder", key: "duration_R_max_1" },
    ]);
    expect(outcome.results.u_buckling_y).toBeCloseTo(u, 9);
  });

  test("may be given a longer duration, and no shorter one", () => {
    const given = (load_duration) => solved([GIRDER, changed(POST, { load_duration, b: 140, h: 140 })]);
    expect(["permanent", "long", "medium"].map((word) => verdictOf(given(word)))).toEqual([
      "OK",
      "OK",
      "CHECK INPUT",
    ]);
    expect(problemsOf(given("medium"))).toEqual([
      expect.stringMatching(
        /inputs\.load_duration: N_c_d comes from “girder” with duration_R_max_1 = long\./,
      ),
    ]);
  });

  test("keeps it through a second sheet, and the longest of two counts", () => {
    const floor = { name: "floor", template: "simple-beam", inputs: { category: "A" } };
    const next = changed({ ...POST, name: "next" }, { V_z_d: link("floor.V_d"), N_c_d: link("post.N_c_d") });
    expect(solved([...STORE, floor, next]).calculations[3].outcome.inputs.load_duration).toBe("long");
  });

  test("of the wind gives no relief that nobody has asked for", () => {
    const wall = { name: "wall", template: "shear-wall" };
    const joint = (inputs) => ({ template: "bolted-joint", inputs: { F_d: link("wall.T_d"), ...inputs } });
    const durationIn = (inputs) => solved([wall, joint(inputs)]).calculations[1].outcome.inputs.load_duration;
    expect([durationIn({}), durationIn({ load_duration: link("wall.duration_T_d") })]).toEqual([
      "medium",
      "instantaneous",
    ]);
  });

  // The permanent load governs where 1.35·g/0.6 > (1.15·g + 1.5·q)/0.8, and so where q < 0.43·g.
  const BEAM = { unit_weight: 0, q_1: 10 };
  test.each([
    ["beam", "R_max_1", { ...BEAM, q_2: 4 }, "permanent"],
    ["beam", "R_max_1", { ...BEAM, q_2: 5 }, "medium"],
    ["beam", "R_max_2", { ...BEAM, q_2: 9, kind_2: "E", service_class: 3 }, "long"],
    ["beam", "M_sag_d", { ...BEAM, q_2: 4 }, "permanent"],
    ["beam", "V_max_d", { ...BEAM, q_2: 9, kind_2: "E" }, "long"],
    ["beam", "F_anchor_1", { q_2: -9, kind_2: "wind", anchored_1: "yes" }, "instantaneous"],
    ["beam", "F_anchor_1", { L_1: 1000, L_right: 3000, anchored_1: "yes" }, "permanent"],
    ["simple-beam", "V_d", { basis: "FI", g_area: 5, q_area: 1 }, "permanent"],
    ["simple-beam", "M_d", { basis: "FI", category: "E" }, "long"],
    ["three-hinged-arch", "R_max_d", { basis: "FI", forces: "loads", s_k: 2.5, g_area: 0.5 }, "medium"],
    ["three-hinged-arch", "R_max_d", { basis: "FI", forces: "loads", s_k: 1, g_area: 9 }, "permanent"],
    ["rafter", "T_wall", {}, "instantaneous"],
  ])("%s.%s with %j is %s", (id, key, inputs, duration) => {
    const offer = offersOf(templateRule(id)).find((other) => other.key === `duration_${key}`);
    expect(offered(offer, check(id, inputs))).toBe(duration);
  });

  test("of every sheet has a k_mod among that sheet's steps", () => {
    const lost = TEMPLATE_RULES.flatMap((template) => {
      const working = workingOf(template);
      const keys = [...working.inputs, ...working.steps].map(({ key }) => key);
      return offersOf(template).flatMap(({ key, step, lasts }) => {
        const k_mod = step && lasts && kModFor(key, working);
        const known = k_mod && ["service_class", ...keysIn(k_mod)].every((read) => keys.includes(read));
        return step && lasts && !known ? `${template.sheet.id}.${key}` : [];
      });
    });
    expect(lost).toEqual([]);
  });
});

describe("a design force covers the imposed point load", () => {
  const section = { basis: "FI", grade: "C24", b: 48, h: 198, spacing: 400 };
  const office = { shape_1: "area", q_area_1: 0.5, kind_2: "B", shape_2: "area", q_area_2: 2.5 };
  const joist = { ...section, ...office, restraint_top: "continuous", L_1: 2400 };
  const simple = { ...section, consequence_class: "CC2", L: 2400, category: "B", q_area: 2.5 };
  const jutting = { ...joist, L_right: 900, anchored_1: "yes" };
  const g = 0.5 * 0.4 + 5 * 0.048 * 0.198;
  const P = 1.5 * 4.5;
  const [R, M] = [P + 1.15 * g * 1.2, (P * 2.4) / 4 + (1.15 * g * 2.4 ** 2) / 8];
  const same = { ...simple, g_area: 0.5, g_beam: g - 0.2 };

  test.each([
    ["beam", "R_max_1", joist, R, "short"],
    ["beam", "V_max_d", joist, R, "short"],
    ["beam", "M_sag_d", joist, M, "short"],
    ["beam", "M_hog_d", jutting, 0.9 * P + (1.15 * g * 0.9 ** 2) / 2, "short"],
    ["beam", "F_anchor_1", jutting, (0.9 * P) / 2.4 - 0.9 * g * 1.2 + (1.1 * g * 0.9 ** 2) / 4.8, "short"],
    ["beam", "R_max_1", { ...joist, point_load: "none" }, (1.15 * g + 1.5) * 1.2, "medium"],
    ["beam", "R_max_1", { ...joist, q_area_2: 15 }, (1.15 * g + 9) * 1.2, "medium"],
    ["simple-beam", "V_d", same, R, "short"],
    ["simple-beam", "M_d", same, M, "short"],
  ])("%s.%s, case %#", (id, key, inputs, force, duration) => {
    const given = (wanted) =>
      offered(
        offersOf(templateRule(id)).find((other) => other.key === wanted),
        check(id, inputs),
      );
    expect([given(key), given(`duration_${key}`)]).toEqual([expect.closeTo(force, 2), duration]);
  });

  test("so that a notch which only the point load splits fails", () => {
    const notch = { basis: "FI", grade: "C24", b: 48, h: 198, h_ef: 148, x: 60, reinforcement: "none" };
    const { outcome } = solved([
      { name: "joist", template: "beam", inputs: joist },
      { template: "notched-beam", inputs: { ...notch, V_d: link("joist.R_max_1") } },
    ]).calculations[1];
    expect([outcome.verdict, outcome.inputs.V_d]).toEqual(["FAIL", expect.closeTo(R, 3)]);
  });
});

describe("reactions that are given as a line load", () => {
  const rafter = (spacing) => ({ template: "rafter", inputs: { spacing } });
  const wall = { template: "stud-wall", inputs: { spacing: 600, s_line: link("rafter.s_line") } };

  test("are no line load on a short span beside a long one", () => {
    const inputs = { L_2: 2400, anchored_1: "yes", kind_2: "snow", q_2: link("rafter.s_line") };
    const problems = (L_1) =>
      problemsOf(solved([rafter(1200), { template: "beam", inputs: { ...inputs, L_1 } }]));
    expect([problems(1300), problems(2400)]).toEqual([[expect.stringMatching("less than two spacings")], []]);
  });

  test("are not spread over closer studs", () => {
    expect(problemsOf(solved([rafter(600), wall]))).toEqual([]);
    const [rafters, studs] = solved([rafter(1200), wall]).calculations.map(({ outcome }) => outcome);
    expect(studs.inputs.spacing_roof).toBe(1200);
    expect(studs.results.N_S).toBeCloseTo(rafters.results.R_wall_S, 9);
  });

  // One reaction at midspan gives 1.2·1.9/4 = 0.57·q, and the line load 1.9²/8 = 0.45·q.
  test("are no load for a lintel of less than two spacings", () => {
    const lintel = (L_1) => ({ template: "beam", inputs: { L_1, q_1: link("rafter.g_line") } });
    expect(problemsOf(solved([rafter(1200), lintel(2400)]))).toEqual([]);
    expect(problemsOf(solved([rafter(1200), lintel(1900)]))).toEqual([
      expect.stringMatching("Enter them as point loads"),
    ]);
  });
});
