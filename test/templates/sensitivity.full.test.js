/** From seeded designs that pass: making things worse never turns FAIL into OK, and every load and length counts. */
const fc = require("fast-check");
const { check } = require("../../src/checking/check");
const { TEMPLATES } = require("../../src/generated/functions");
const { Refusal } = require("../../src/rules/kit/refusal");
const { judge } = require("../../src/sizing/search");
const { sample } = require("../support/arbitraries");
const { PASSING, STRUCTURES } = require("../support/templates");

const DESIGNS = 12;
const LOAD_UNITS = ["kN", "kNm", "kN/m", "kN/m²"];
const SPANS = /^(L|L_1|L_beam|spacing|l_y|l_z|a_restraint|l_top|l_top_z|l_vertical|l_knee|l_stressed)$/;
const STEPS = [1.1, 1.2, 1.35, 1.5, 1.75, 2, 3, 5];

/** Each from the strongest to the weakest. */
const FAMILIES = [
  ["GL32h", "GL30h", "GL28h", "GL24h"],
  ["GL32c", "GL30c", "GL28c", "GL24c"],
  ["C40", "C35", "C30", "C24", "C18", "C14"],
];

/** More of these may turn FAIL into OK. */
const MAY_HELP = {
  bracing: { spacing: "a wider bay has a flatter rod, which carries the same shear with less force" },
  truss: { g_area: "it keeps the bottom chord in tension under uplift" },
  "portal-frame": { N_cr: "the critical force is a resistance" },
  "three-hinged-arch": { L: "under the same forces, a flatter arch has less tension across the grain" },
  "apex-reinforcement": { q_d: "a load on the top presses the laminations together, by (6.55)" },
  "nailed-joint": { F_ax_Rk: "the withdrawal capacity is a resistance" },
  "shear-wall": { F_ax_Rk: "the withdrawal capacity is a resistance", G_end: "it holds the end stud down" },
};

/** A force that is typed is the user's own, so these stop failing for the example's. Every other check is compared. */
const LEFT_OVER = {
  truss: ["ok_forces", "ok_left_over"],
  "portal-frame": ["ok_forces"],
  "three-hinged-arch": ["ok_forces", "ok_left_over"],
};

/** Here a weaker grade may meet a condition that a stronger one breaks. Its utilisations are still compared. */
const DENSE =
  "denser timber splits sooner, so table 8.2 and (8.18) ask for wider spacings and thicker members";
const GRADE_MAY_HELP = { "nailed-joint": DENSE, "screw-selector": DENSE, "shear-wall": DENSE };

/** No load or length is for information alone. Some count only in designs like these. */
const UNUSUAL = {
  beam: {
    ...{ L_1: 5000, L_2: 5000, L_3: 5000, L_4: 5000, L_5: 5000, L_right: 300 },
    ...{ floor: "yes", boards_spread: "yes" },
    ...{ restraint_top: "spaced", restraint_bottom: "spaced", a_top: 4000, a_bottom: 4000, b_floor: 4000 },
  },
  column: { z_e: 6000 },
  rafter: { restraint_bottom: "spaced", w_up: 3, L_eaves: 1500 },
  purlin: [
    { s_drift: 4, restraint_top: "spaced", a_top: 5000, restraint_bottom: "continuous", b: 48, l_end: 30 },
    { s_roof: 0, w_up: 2, w_edge: 3 },
    { s_roof: 0, w_down: 0, w_up: 0, Q_roof: 5 },
  ],
  "shear-wall": [
    { second: "other", l_nail: 32, l_nail_2: 32 },
    { second: "none", t_panel: 18, d: 2.5, l_nail: 75, F_ax_Rk: 0.1 },
  ],
  "moment-joint": [
    { n_inner: 8, M_W: 60 },
    { sides: "steel", t_steel: 16, d: 12, M_W_2: 90 },
  ],
  "pitched-cambered-beam": { r_in: 9000 },
  "curved-beam": { r_in: 9000 },
  "three-hinged-arch": { L: 16000, rise: 8000 },
  "portal-frame": { M_open: 100 },
  "apex-reinforcement": { reinforcement: "screw", f_u_k: 400 },
  "notched-beam": { f_u_k: 300 },
  "inclined-screw-joint": { n: 2 },
  "step-joint": { grade: "Kerto-S" },
  "glued-in-rods": { direction: "across", h: 900 },
};

/** By the template's own code, which is many times faster than its steps. Nothing for a refusal. */
function checksOf(id, design) {
  try {
    return TEMPLATES[id](...TEMPLATES[id].parameters.map(({ key }) => design[key]));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The passing design of a sheet, and others that differ from it in a few numbers and words and pass too. */
function passingDesigns({ sheet: { id }, parameters }) {
  const base = PASSING[id] ?? {};
  const { inputs } = check(id, base);
  const change = fc.constantFrom(...parameters).chain(({ key, domain }) =>
    fc.tuple(
      fc.constant(key),
      domain.kind === "word"
        ? fc.constantFrom(...domain.words.words)
        : fc.integer({ min: 60, max: 140 }).map((share) => {
            const value = (inputs[key] * share) / 100;
            return domain.whole ? Math.round(value) : value;
          }),
    ),
  );
  const varied = sample(fc.array(change, { minLength: 3, maxLength: 8 }), 300)
    .map((changes) => ({ ...base, ...Object.fromEntries(changes) }))
    .filter((design) => {
      const checks = checksOf(id, design);
      return checks && judge(checks).passed;
    });
  return [base, ...varied].slice(0, DESIGNS);
}

const turnsOK = (verdicts) =>
  verdicts.includes("FAIL") && verdicts.lastIndexOf("OK") > verdicts.indexOf("FAIL");

/** Of rows that the user adds, those that the defaults use. */
function withUsedRows(rule) {
  const { unused, inputs } = check(rule.sheet.id);
  const there = ({ key, cell }) =>
    cell?.absent === undefined || !(unused.includes(key) || inputs[key] === cell.absent);
  return { ...rule, parameters: rule.parameters.filter(there) };
}

describe.each(STRUCTURES.map((rule) => [rule.sheet.id, withUsedRows(rule)]))("%s", (id, rule) => {
  const loads = rule.parameters.filter(({ domain }) => LOAD_UNITS.includes(domain.unit));
  /** The verdict, if the checks whose keys are `spared` did not count. */
  const verdictWithout = (spared) => (design) => {
    const checks = checksOf(id, design);
    if (!checks) return "CHECK INPUT";
    const counting = Object.entries(checks).filter(([key]) => !spared(key));
    return judge(Object.fromEntries(counting)).passed ? "OK" : "FAIL";
  };
  const verdict = verdictWithout(() => false);
  let designs;
  beforeAll(() => (designs = passingDesigns(rule)));

  /** The design with one input multiplied, step by step. One that is 0 starts from 1. */
  const ladder = (design, key) => {
    const value = check(id, design).inputs[key] || 1;
    return STEPS.map((step) => ({ ...design, [key]: value * step }));
  };

  test("has passing designs to start from", () => {
    expect(designs.map(verdict)).toEqual(Array(DESIGNS).fill("OK"));
  });

  /** Those designs, and the first ones with each load raised until they just fail. */
  const starts = () => [
    ...designs,
    ...designs
      .slice(0, 2)
      .flatMap((design) =>
        loads.flatMap(({ key }) => ladder(design, key).find((more) => verdict(more) === "FAIL") ?? []),
      ),
  ];

  test("more load or span never turns FAIL into OK, but for a declared reason", () => {
    const keys = [...loads, ...rule.parameters.filter(({ key }) => SPANS.test(key))].map(({ key }) => key);
    const withoutLeftOver = verdictWithout((key) => LEFT_OVER[id]?.includes(key));
    const judged = (key) => (SPANS.test(key) ? verdict : withoutLeftOver);
    // Given forces leave the loads unused, and the default stands in for one that is out of range.
    const usedIn = (design) => {
      const { inputs, unused } = check(id, design);
      return inputs.forces ? keys.filter((key) => !unused.includes(key)) : keys;
    };
    const runs = starts().flatMap((design) =>
      usedIn(design).map((key) => ({
        design,
        key,
        verdicts: [design, ...ladder(design, key)].map(judged(key)),
      })),
    );
    expect(runs.filter(({ key, verdicts }) => turnsOK(verdicts) && !MAY_HELP[id]?.[key])).toEqual([]);
    expect(runs.some(({ verdicts }) => verdicts[0] === "OK" && verdicts.includes("FAIL"))).toBe(true);
  });

  if (rule.parameters.some(({ key }) => key === "grade"))
    test("a weaker grade never turns FAIL into OK, but for a declared reason", () => {
      const byNumbers = verdictWithout((key) => !key.startsWith("u_"));
      const judged = GRADE_MAY_HELP[id] ? byNumbers : verdict;
      const runs = starts().flatMap((design) =>
        FAMILIES.map((grades) => ({
          design,
          grades,
          verdicts: grades.map((grade) => judged({ ...design, grade })),
        })),
      );
      expect(runs.filter(({ verdicts }) => turnsOK(verdicts))).toEqual([]);
      expect(runs.some(({ verdicts }) => verdicts.includes("FAIL"))).toBe(true);
    });

  test("every load and length moves a check", () => {
    const words = rule.parameters.flatMap(({ key, domain }) =>
      domain.kind === "word" && key !== "grade"
        ? domain.words.words.map((word) => ({ ...designs[0], [key]: word }))
        : [],
    );
    const moves = (design, key) => {
      const [{ inputs }, checks] = [check(id, design), checksOf(id, design)];
      return [1.5, 0.7, 1.1, 0.95, 1.2, 4, 0.2, 30].some((factor) => {
        const moved = checks && checksOf(id, { ...design, [key]: (inputs[key] || 20) * factor });
        return Object.keys(moved ?? {}).some((name) => moved[name] !== checks[name]);
      });
    };
    const idle = rule.parameters
      .filter(({ domain }) => [...LOAD_UNITS, "mm"].includes(domain.unit) && domain.kind === "number")
      .filter(
        ({ key }) =>
          ![
            ...designs,
            ...[UNUSUAL[id]].flat().map((unusual) => ({ ...designs[0], ...unusual })),
            ...words,
          ].some((design) => moves(design, key)),
      )
      .map(({ key }) => key);
    expect(idle).toEqual([]);
  });
});
