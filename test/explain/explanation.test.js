const ec5 = require("../../src/generated/guarded");
const {
  FUNCTION_RULES,
  functionRule,
  TEMPLATE_RULES,
  templateRule,
} = require("../../src/checking/catalogue");
const { explain } = require("../../src/explain/explanation");
const { formulaMath, mathMarkup } = require("../../src/explain/mathml");
const { explanationHtml } = require("../../src/explain/html");
const { explanationText } = require("../../src/explain/text");
const { elements } = require("../../src/xlsx/package/xml");
const { sample, validInputs } = require("../support/arbitraries");

const text = (id, inputs) => explanationText(explain(functionRule(id), inputs));

test("a step is symbols, then numbers, then the result, with the branch that holds", () => {
  // k = 0.5·(1 + 0.1·1.36 + 2.7556) = 1.9458
  expect(text("KC", { lambda_rel: 1.66, material: "glulam" })).toContain(
    "k_c = 1 / (k + √(k² − λ_rel²)) = 1 / (1.946 + √(1.946² − 1.66²)) = 0.3377\n    since λ_rel > 0.3: 1.66 > 0.3",
  );
  expect(text("KC", { lambda_rel: 0.2, material: "glulam" })).toMatch(
    /k_c = 1\n {4}since λ_rel ≤ 0\.3: 0\.2 ≤ 0\.3$/,
  );
});

test("only the modes of the joint are worked, and the least is named", () => {
  const joint = { d: 12, t_1: 20, t_2: 100, f_h_1_k: 28.14, f_h_2_k: 28.14, M_y_Rk: 97850 };
  const keys = (planes) =>
    explain(functionRule("JOHANSENTT"), { planes, ...joint }).lines.map(({ key }) => key);
  expect([keys(1).includes("F_c"), keys(2).includes("F_c")]).toEqual([true, false]);
  // 28.14·10·12 = 3377 N
  expect(text("JOHANSENTT", { ...joint, planes: 2, t_1: 10 })).toMatch(
    /= 3\.377 kN\n.*\n {4}Governs: F_a, Mode a or g/,
  );
});

test("one step of a sheet opens into what it reads, and no more", () => {
  const { steps, inputs } = explain(templateRule("simple-beam"), {}, "M_d");
  expect(steps.map(({ key }) => key)).toEqual(expect.arrayContaining(["q_d", "M_d"]));
  expect([...steps, ...inputs].map(({ key }) => key).filter((key) => /^(u_|V_d|zeta)/.test(key))).toEqual([]);
});

test("a bad input's text stays text", () => {
  const html = explanationHtml(explain(functionRule("KDEF"), { material: "<img>", service_class: 1 }));
  expect(html).toMatch(/material is .*&#60;img&#62;/);
});

/** Works out typeset numbers as a reader would, from the markup alone. Nothing where it holds words. */
function readAloud(markup) {
  const SIGNS = {
    "−": "-",
    "·": "*",
    "×": "*",
    ";\u00a0": ",",
    "°": "",
    π: "PI",
    "+": "+",
    "(": "(",
    ")": ")",
  };
  const read = ({ name, text, children }) => {
    const parts = children.map(read);
    if (name === "mfrac") return `((${parts[0]})/(${parts[1]}))`;
    // The base is not put in brackets: the printer must have done that.
    if (name === "msup") return `${parts[0].replace(/^-/, "0-")}**(${parts[1]})`;
    if (name === "msqrt") return `sqrt(${parts.join("")})`;
    if (name === "mrow" || name === "math") return parts.join(" ");
    if (name === "mn") return `(${text.replace("−", "-")})`;
    return /^(min|max|sin|cos|tan|asin|atan|exp|tanh|floor)$/.test(text) ? text : (SIGNS[text] ?? "?");
  };
  const source = [...elements(`<p>${markup.replaceAll("<wbr>", "")}</p>`, "math")].map(read).join(" ");
  const helpers = require("../../src/rules/kit/math");
  return source.includes("?")
    ? undefined
    : new Function(...Object.keys(helpers), `return ${source}`)(...Object.values(helpers));
}

test("every typeset formula, read as it stands, gives its step's value", () => {
  const { valueOf } = require("../../src/compiler/evaluate");
  const cases = [
    ...TEMPLATE_RULES.map((rule) => [rule, {}]),
    ...FUNCTION_RULES.flatMap((rule) => sample(validInputs(rule), 3).map((inputs) => [rule, inputs])),
  ];
  let read = 0;
  for (const [rule, inputs] of cases) {
    const { steps, symbolOf } = explain(rule, inputs);
    for (const { key, formula } of steps.filter((step) => step.formula?.numbers)) {
      const found = readAloud(mathMarkup(formulaMath(formula.numbers, symbolOf)));
      if (!Number.isFinite(found)) continue;
      const wanted = valueOf(formula.numbers, new Map(), key);
      if (Math.abs(found - wanted) > 1e-7 * Math.abs(wanted) + 1e-9)
        throw new Error(`${rule.name}: ${key} reads ${found}, not ${wanted}`);
      read++;
    }
  }
  expect(read).toBeGreaterThan(3000);
});

test("every function's working ends in the function's own value", () => {
  for (const rule of FUNCTION_RULES) {
    for (const inputs of sample(validInputs(rule), 5)) {
      const { lines, problems } = explain(rule, inputs);
      const call = () => ec5[rule.name](...rule.parameters.map(({ key }) => inputs[key]));
      if (problems.length > 0) expect(call).toThrow();
      else expect([rule.name, lines.at(-1).value]).toEqual([rule.name, call()]);
    }
  }
});
