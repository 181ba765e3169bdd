/** A sheet lists what its design has, and nothing else, in the library, the command and the working. */
const { TEMPLATE_RULES, templateRule } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { explain } = require("../../src/explain/explanation");
const { explanationText } = require("../../src/explain/text");
const { sample, validInputs } = require("../support/arbitraries");
const { useCommand } = require("../support/command");
const { byTier } = require("../support/tier");

const listed = (id, inputs) => check(id, inputs).checks.map(({ key }) => key);
const working = (id, inputs = {}) => explanationText(explain(templateRule(id), inputs));

test.each([
  ["bolted-joint", "u_plate_bearing", { sides: "steel" }, {}],
  ["bolted-joint", "u_net_side", {}, { sides: "steel" }],
  ["bolted-joint", "ok_washer", {}, { fastener: "dowel" }],
  ["bolted-joint", "ok_a_1", {}, { n_row: 1 }],
  ["member", "ok_grade", { basis: "FI-BRIDGE" }, {}],
  ["member", "u_tension", { N_t_d: 10 }, {}],
  ["member", "u_torsion", { M_x_d: -1 }, {}],
  ["simple-beam", "u_frequency_FI", {}, { basis: "EN" }],
  ["simple-beam", "u_ltb", { restraint: "none" }, {}],
  ["simple-beam", "ok_self_weight", { g_beam: 0.1 }, {}],
  ["notched-beam", "u_reinforcement", {}, { side: "opposite" }],
  ["axial-screws", "u_buckling", { sense: "compression" }, {}],
  ["portal-frame", "u_open_tension", { M_open: 50 }, {}],
  ["column", "u_sway", { limit_sway: 300 }, {}],
])("%s lists %s only where it applies", (id, key, there, absent) => {
  expect(listed(id, there)).toContain(key);
  expect(listed(id, absent)).not.toContain(key);
  expect(check(id, absent).unused).toContain(key);
  expect(explain(templateRule(id), absent).steps.map((step) => step.key)).not.toContain(key);
});

test("a key that does not apply keeps its value in the results", () => {
  const { results } = check("bolted-joint");
  // Mode j of (8.12), between steel plates: 0.5·f_h·t·d, with f_h = 0.082·(1 − 0.16)·390.
  expect(results).toMatchObject({ u_plate_bearing: 0, ok_plate: true, F_s_a: expect.closeTo(24.714, 3) });
});

test("a part that is not there refuses nothing", () => {
  // 0.8·f_u is below the least yield strength that the rule for buckling takes.
  expect(check("axial-screws", { f_u_k: 100 }).problems).toEqual([]);
  expect(check("axial-screws", { f_u_k: 100, sense: "compression" }).verdict).toBe("CHECK INPUT");
});

describe("the command", () => {
  const { ec5 } = useCommand();
  test("prints no steel sides for a timber joint, and no bridge for a building", () => {
    expect(ec5("check", "bolted-joint").stdout).toMatch(/Timber sides/);
    expect(ec5("check", "bolted-joint").stdout).not.toMatch(/Steel sides|FI-BRIDGE|h_plate/);
    expect(ec5("check", "bolted-joint", "--set", "sides=steel", "--set", "basis=FI-BRIDGE").stdout).toMatch(
      /Steel sides[^]*FI-BRIDGE/,
    );
  });

  test("lists by subject, with the common ones first", () => {
    expect(ec5("list").stdout).toMatch(
      /^Templates: Beams\n +beam .*\n +simple-beam [^]*Templates: Joints\n +bolted-joint [^]*Functions: Materials\n +EC5\.KMOD\(/,
    );
  });
});

describe("the working", () => {
  test("has only the side members that are there", () => {
    expect(working("bolted-joint")).not.toMatch(/Steel( sides)?:|FI-BRIDGE|Thin plate/);
    expect(working("bolted-joint", { sides: "steel" })).not.toMatch(/Timber( sides)?:|Side members:/);
  });

  test("works the governing combination in full, and lists the others beside it", () => {
    // Wind of 0.6 kN/m² bends the column. Without it, the snow lasts longest.
    for (const [inputs, row, title] of [
      [{}, 2, "Wind leading, worse column"],
      [{ q_wind: 0 }, 4, "Snow without wind"],
    ]) {
      const { tables, steps } = explain(templateRule("column"), inputs);
      expect(tables.map(({ rows }) => rows.length)).toEqual([5]);
      expect(tables[0].rows.filter(({ governs }) => governs)).toMatchObject([{ title: `${row}. ${title}` }]);
      expect(
        steps
          .filter(({ description }) => /shear stress/i.test(description))
          .map(({ description }) => description),
      ).toEqual([expect.stringContaining(title)]);
    }
  });

  test.each(TEMPLATE_RULES)("of $sheet.id shows every check that is listed, and no guard", (template) => {
    const { id } = template.sheet;
    for (const inputs of [{}, ...sample(validInputs(template), byTier(2, 12))]) {
      const { checks } = check(id, inputs);
      const { steps, tables } = explain(template, inputs);
      const shown = [
        ...steps.map(({ value }) => value),
        ...tables.flatMap(({ rows }) => rows.flatMap(({ values }) => values)),
      ];
      expect(checks.filter(({ value }) => !shown.includes(value))).toEqual([]);
    }
    expect(working(id)).not.toMatch(/1e−12|; 0\.001\)|since \S+_(d|screw|rod) > 0:/);
  });
});

describe("the report keeps", () => {
  const keys = (id, inputs = {}) => explain(templateRule(id), inputs).steps.map(({ key }) => key);

  test.each([
    ["the frequency that rules the acceleration out", "footbridge", "f_1"],
    ["every row of a table in which none governs alone", "footbridge", "M_vehicle"],
    ["a sway that has no limit", "column", "w_sway"],
  ])("%s", (_, id, key) => expect(keys(id)).toContain(key));

  test("an unused input that a shown formula reads, and no other", () => {
    const inputs = (id, given) =>
      Object.fromEntries(
        explain(templateRule(id), given).inputs.map(({ key, description }) => [key, description]),
      );
    expect(inputs("nailed-joint", { n_row: 1 }).a_1).toMatch(/not used/);
    expect(Object.keys(inputs("notched-beam", {}))).toContain("d_core");
    expect(Object.keys(inputs("notched-beam", { side: "opposite" }))).not.toContain("d_core");
  });
});

test.each(TEMPLATE_RULES)("$sheet.id: an input that is called unused changes no check", (template) => {
  const { id } = template.sheet;
  const cases = sample(validInputs(template), byTier(15, 30));
  const compared = cases.flatMap((inputs, i) => {
    const { checks, unused, problems } = check(id, inputs);
    const other = cases[(i + 1) % cases.length];
    const changed = check(id, {
      ...inputs,
      ...Object.fromEntries(unused.filter((key) => key in other).map((key) => [key, other[key]])),
    });
    return problems.length + changed.problems.length > 0 ? [] : [[changed.checks, checks]];
  });
  expect(compared.length).toBeGreaterThan(0);
  // A larger load beside the example's forces is meant to fail.
  const ownOf = (checks) => checks.filter(({ key }) => key !== "ok_forces");
  for (const [changed, checks] of compared) expect(ownOf(changed)).toEqual(ownOf(checks));
});
