/** A value of the worked example or of the new design does not pass for one of another structure. */
const { readFileSync } = require("node:fs");
const { check, newDesign, size } = require("../../src");
const { RULES } = require("../../src/generated/program");
const { failing } = require("../support/templates");

/** The inputs that the sheet names as left over. */
const leftOver = (id, inputs) =>
  check(id, inputs).checks.flatMap(({ key, passed, where }) =>
    /^ok_(forces|left_over)$/.test(key) && !passed ? where.split(" ").slice(2) : [],
  );

const FORCES = {
  truss: "N_top M_top N_bottom M_bottom N_vertical N_diagonal",
  "portal-frame": "N_base V_base N_ridge V_ridge N_knee M_knee N_1 M_1 N_2 M_2 N_3 M_3 N_leg",
  "three-hinged-arch": "N_hinge V_d N_sym M_sym N_drift M_drift",
};

describe.each([
  ["truss", { h_truss: 4000 }],
  ["truss", { s_k: 2.5 }],
  ["portal-frame", { theta: 60 }],
  ["portal-frame", { spacing: 6000 }],
  ["three-hinged-arch", { rise: 11000 }],
])("%s %j", (id, changed) => {
  const keys = FORCES[id].split(" ");
  const { inputs } = check(id);
  const typed = (own) => Object.fromEntries(own.map((key) => [key, 1.001 * inputs[key]]));

  test("names every force that is still the example's, however many have been typed", () => {
    expect(leftOver(id, changed)).toEqual(keys);
    for (const kept of keys)
      expect(leftOver(id, { ...changed, ...typed(keys.filter((key) => key !== kept)) })).toEqual([kept]);
    expect(leftOver(id, { ...changed, ...typed(keys) })).toEqual([]);
  });

  test("has no such condition with forces from loads, but has it in a new design that is given its forces", () => {
    expect(check(id, { ...changed, forces: "loads" }).unused).toContain("ok_forces");
    expect(leftOver(id, { ...newDesign(id), forces: "given" })).toEqual(expect.arrayContaining(keys));
  });
});

test.each([
  ["bracing", "example", { h_wall: 9000 }, "A_wind"],
  ["bracing", "example", { L: 24000 }, "x_m g_beam A_wind"],
  ["bracing", "example", { L: 16000 }, "h_x"],
  ["bracing", "new", { L: 20000, h_x: 1440, h_wall: 9000, g_beam: 1.6 }, "A_wind"],
  ["bracing", "new", { L: 14000, A_wind: 45 }, "g_beam"],
  ["bracing", "new", { h_wall: 5000 }, ""],
  ["column", "example", { L_beam: 24000 }, "g_beam w_beam h_rise h_beam"],
  ["column", "example", { L_beam: 18000 }, ""],
  ["column", "new", { L: 3500, L_beam: 28000, h: 315 }, "g_beam w_beam h_beam"],
  ["column", "new", { L_beam: 28000, g_beam: 2.1, w_beam: 5.2 }, "h_beam"],
  ["column", "new", { L_beam: 20000, roof_loads: "reactions", w_beam: 3, h_beam: 1300 }, "R_G R_S"],
  ["column", "new", { L_beam: 14000, roof_loads: "reactions" }, "w_beam R_G R_S h_beam"],
  ["column", "new", { h_beam: 810 }, "w_beam"],
  ["column", "new", { L_beam: 14000, confirmed: "yes" }, ""],
  ["apex-reinforcement", "example", { M_d: 500 }, "q_d"],
  ["apex-reinforcement", "new", { M_d: 500, top_load_relief: "yes" }, "q_d"],
  ["apex-reinforcement", "new", { M_d: 500 }, ""],
  ["portal-frame", "example", { b: 190 }, "N_cr"],
  ["portal-frame", "example", { grade: "GL24c" }, "N_cr"],
  ["portal-frame", "example", { h_knee: 1620 }, ""],
])("%s, from its %s with %j, has left over: %s", (id, start, changed, expected) =>
  expect(leftOver(id, { ...(start === "new" && newDesign(id)), ...changed }).join(" ")).toBe(expected),
);

test("what a rule can work out follows it", () => {
  // The haunch's axis: (9000 + 765)·63°·π/180 = 10 737 mm. The drift grows as the even snow does: 1.7·0.96/0.8.
  expect(check("portal-frame", { r_in: 9000 }).inputs.l_knee).toBe(10700);
  expect(check("three-hinged-arch", { mu_1: 0.96 }).inputs.mu_drift).toBeCloseTo(2.04, 9);
});

test("sizing updates the example's critical force, unless that had lapsed already", () => {
  const [best] = size("portal-frame").choices;
  expect(best.values.b * best.values.h_knee).toBeLessThan(215 * 1530);
  expect(failing("portal-frame", best.values)).toEqual([]);
  const [kept] = size("portal-frame", { b: 140 }).choices;
  expect([kept.values.b >= 215, kept.values.h_knee >= 1530]).toEqual([true, true]);
});

test("no template or part of one compares anything with a number but a count, a class, a right angle or a burnt-away 999", () => {
  const files = new Set(Object.values(RULES).map(({ place }) => place.replace(/:\d+$/, "")));
  const comparisons = [...files]
    .filter((file) => file.includes("/templates/"))
    .flatMap((file) => readFileSync(file, "utf8").match(/\w+ [=!]== \d[\d._]*/g) ?? []);
  expect(comparisons.length).toBeGreaterThan(20);
  expect(comparisons.filter((text) => !/ ([0-5]|90|999)$|^life /.test(text))).toEqual([]);
});
