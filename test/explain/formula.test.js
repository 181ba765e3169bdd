/** A user's own formula as a working. */
const { readFormula, readTyped, matrixOf } = require("../../src/calls/evaluate");
const { localFormula } = require("../../src/calls/typedFormula");
const { explainFormula } = require("../../src/explain/calls");
const { explanationHtml } = require("../../src/explain/html");
const { explanationText } = require("../../src/explain/text");
const { useLanguage } = require("../../src/language");

const cells = new Map(
  Object.entries({
    A1: [[12]],
    A2: [[null]],
    A3: [[1.00004]],
    A4: [[1000.46]],
    A5: [[1000.41]],
    h: [[352]],
    "B1:B3": [[1], [null], [4]],
    note: [["<b>wind"]],
  }),
);
const explained = (formula) => explainFormula(readFormula(formula), { namespace: "EC5", cells });
const textOf = (formula, index = 0) => explanationText(explained(formula).calls[0].explanation(index));
afterEach(() => useLanguage("en"));

test("a quotient of two calls shows the division, and then each call", () => {
  const formula = '=EC5.BENDINGSTRESS(A1,90,360)/EC5.STRENGTH("GL30c","f_m_k",1,"medium")';
  // 12·10⁶/(90·360²/6) and 0.8·30/1.25
  expect(textOf(formula)).toMatch(/\n {2}σ_m,d \/ \S+ = 6\.173 \/ 19\.2 = 0\.3215$/);
  expect(explained(formula).calls.map(({ id }) => id)).toEqual(["", "BENDINGSTRESS", "STRENGTH"]);
});

test("a choice shows the branch that was taken and why, and nothing of the other", () => {
  const formula = "=IF(A1>12,EC5.KCRIT(-1),2*EC5.KCRIT(0.93))";
  // 1.56 − 0.75·0.93
  expect(textOf(formula)).toMatch(/2·k_crit\S* = 2·0\.8625 = 1\.725\n +since A1 ≤ 12: 12 ≤ 12$/);
  expect(explained(formula).calls.flatMap((call) => call.explanation(0).problems)).toEqual([]);
});

test.each([
  ['=EC5.KHSIZE("GL30c",CEILING(h,45))', "h = CEILING(h; 45) = CEILING(352; 45) = 360 mm"],
  ["=EC5.KCRIT(ROUND(PI()/4,2))", "= ROUND(π / 4; 2) = 0.79"],
  ['=EC5.GAMMAM("GL"&SUM(B1:B3,25)&"c")', 'SUM((1; 4); 25)\u00a0&\u00a0"c" = "GL30c"'],
  ["=LET(x,A1/4,x^2)", "x = A1 / 4 = 12 / 4 = 3"],
  ["=IFERROR(1/(A1-12),MAX(B1:B3,2))", "max(B1:B3; 2) = max((1; 4); 2) = 4\n    since 1 / (A1 − 12) = error"],
  ["=CHOOSE(A1/6,10,20)", "20\n    since A1 / 6 = 2"],
])("%s has the line %s", (formula, line) => {
  expect(textOf(formula)).toContain(line);
});

test("each element of a result that spills takes its own branch", () => {
  const formula = "=IF(B1:B3>2,B1:B3*10,-1)";
  expect([textOf(formula, 0), textOf(formula, 2)]).toEqual([
    expect.stringMatching(/−1\n +since B1:B3 ≤ 2: 1 ≤ 2/),
    expect.stringMatching(/= 4·10 = 40\n +since B1:B3 > 2: 4 > 2/),
  ]);
});

test("what cannot be worked out is named, is caught by no IFERROR, and leaves our calls explained", () => {
  const { result, calls } = explained("=IFERROR(GAMMALN(3)*EC5.KCRIT(0.93),0)");
  const [whole, call] = calls.map((part) => part.explanation(0));
  expect([result, whole.problems[0], call.lines.at(-1).value]).toEqual([
    undefined,
    expect.stringMatching("GAMMALN"),
    expect.closeTo(0.8625),
  ]);
});

test("for Word, each step is one MathML equation, and a user's text stays text", async () => {
  await useLanguage("fi");
  const html = explanationHtml(explained("=note&SQRT(A1/3.5)").calls[0].explanation(0));
  expect(html).toMatch(
    /<dd><math xmlns="http:\/\/www.w3.org\/1998\/Math\/MathML">.*<msqrt><mfrac>.*<mn>3,5<\/mn>.*<\/math><\/dd>/,
  );
  expect([html.includes("<b>wind"), html.includes("&#60;b&#62;wind")]).toEqual([false, true]);
});

test.each([
  ["=EC5.KCRIT(0,93)", 0.8625],
  ["=JOS(1,5>1;NELIÖJUURI(2,25);0)", 1.5],
  ["=EC5.SECTIONMODULUS(90, 360)", 1_944_000],
  ['=EC5.KDEF("C24",1)', 0.6],
  ["=SUMMA({1,5\\2;3\\4};0)", 10.5],
])("in Finnish, %s is %s", async (formula, value) => {
  await useLanguage("fi");
  expect(matrixOf(readTyped(formula), { namespace: "EC5" })).toEqual([[expect.closeTo(value, 9)]]);
});

test("in Finnish, a lone comma within a number is never read as two arguments", async () => {
  await useLanguage("fi");
  expect(matrixOf(readTyped("=EC5.SNOWLOAD(2,5)"), { namespace: "EC5" })).toEqual([[expect.any(Error)]]);
  expect(() => readTyped("=EC5.KCRIT(1;")).toThrow(/^Kaavaa ei voi lukea: sulku.*puolipisteillä/);
});

test.each([
  ['=IF(A3<=1,"OK","FAIL")', "since A3 > 1: 1.00004 > 1"],
  ["=A4-A5", "= 1000.46 − 1000.41 = 0.05"],
  ["=SUM(A4,-A5)", "SUM(1000.46; −1000.41) = 0.05"],
  ["=ROUNDUP(A3,0)", "ROUNDUP(1.00004; 0) = 2"],
  ["=MOD(A4,1)", "MOD(1000.46; 1) = 0.46"],
  ["=MIN(A2,A1)", "= min(blank; 12) = 12"],
  ['=IF(A2="",0,1)', 'blank = ""'],
])("the numbers of %s are true as they are printed", (formula, printed) => {
  expect(textOf(formula)).toContain(printed);
});

test("a formula to paste into a Finnish Excel has its separators, but for those in its texts", async () => {
  await useLanguage("fi");
  expect(localFormula('=EC5.KL2(1.5,"a, 1.5",TRUE,{1,2.5;3,4})')).toBe(
    '=EC5.KL2(1,5;"a, 1.5";TOSI;{1\\2,5;3\\4})',
  );
});
