/** Excel's own functions, as Explain works them out, against LibreOffice. */
const { matrixOf, readFormula } = require("../../src/calls/evaluate");
const { CHOOSERS } = require("../../src/calls/native/choices");
const { ELEMENTWISE } = require("../../src/calls/native/elementwise");
const { OF_RANGES } = require("../../src/calls/native/ofRanges");
const { book } = require("../support/books");
const { recalculate } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

const HELD = { C1: 1, C2: 2.5, C4: "ok", C5: 7, D1: "A", D2: "b", D3: "C", E1: 10, E2: 20, E3: 30 };
const column = (...keys) => keys.map((key) => [HELD[key] ?? null]);
const cells = new Map(
  Object.entries({
    "C1:C5": column("C1", "C2", "C3", "C4", "C5"),
    "D1:D3": column("D1", "D2", "D3"),
    "E1:E3": column("E1", "E2", "E3"),
    "D1:E3": [1, 2, 3].map((row) => [HELD[`D${row}`], HELD[`E${row}`]]),
    C3: [[null]],
    C4: [["ok"]],
  }),
);

const FORMULAS = String.raw`
  (-2^2+2^3^2-50%)&""|7/2*3|1&2.5&"a"|C3+1|C3=0|C3=""|"a"="A"|"a"<>"b"|1<"a"|2<=2|3>=4|"b">"A"|0.1+0.2=0.3|1/0|SQRT(-1)|C4*2
  ABS(-2)|ACOS(0.3)|ASIN(0.3)|ATAN(2)|ATAN2(1,2)|COS(1)|COSH(1)|SIN(1)|SINH(1)|TAN(1)|TANH(1)|DEGREES(PI())|RADIANS(30)|EXP(2)|LN(2)
  LOG(8,2)|LOG(1000)|LOG10(50)|POWER(2,0.5)|SQRT(2)|SIGN(-3)|VALUE("12")|MOD(-3,2)|MOD(5.5,2)|INT(-2.5)|INT(4.35*100)|TRUNC(-2.78,1)
  CEILING(361,45)|CEILING(360,45)|CEILING(-2.5,2)|FLOOR(0.3,0.1)|FLOOR(361,45)|MROUND(7,2)|_xlfn.CEILING.MATH(2.1)|_xlfn.FLOOR.MATH(-2.1,2)
  ROUND(2.675,2)|ROUND(-2.5,0)|ROUND(1234,-2)|ROUNDUP(0.1+0.2,1)|ROUNDUP(-1.21,1)|ROUNDDOWN(4.35*100,0)
  CONCATENATE("a",1)|_xlfn.CONCAT(D1:D3,1)|EXACT("a","A")|LEFT("abc",2)|RIGHT("abc")|MID("abcd",2,2)|LEN("äb")|LOWER("AB")|UPPER("ab")
  FIND("b","abcb")|FIND("b","abcb",3)|FIND("B","abc")|REPT("ab",2.9)|REPT("a",-1)
  TRIM(" a  b ")|SUBSTITUTE("a.a.a",".","x")|SUBSTITUTE("a.a.a",".","x",2)|TEXT(1.235,"0.00")|TEXT(0.5,"0%")
  ISBLANK(C3)|ISERROR(1/0)|ISLOGICAL(TRUE())|ISNA(NA())|ISNA(1/0)|ISNUMBER(C4)|ISTEXT(C4)|NOT(FALSE())|AND(1>0,C1:C5)|OR(0,1>2)
  IF(1>2,1/0,5)|IF(1>2,5)|IFERROR(1/0,3)|_xlfn.IFNA(1/0,3)|_xlfn.IFNA(NA(),3)|_xlfn.IFS(0,1,1,2)|_xlfn.SWITCH("b","a",1,"B",2,3)|CHOOSE(2,1/0,4)|CHOOSE(3,1,2)
  SUM(C1:C5,2)|AVERAGE(C1:C5)|MAX(C1:C5)|MIN(C1:C5,3)|MAX(D1:D3)|MEDIAN(C1:C5,4)|PRODUCT(C1:C5)|SUMSQ(C1:C5)|COUNT(C1:C5)|COUNTA(C1:C5)
  SMALL(C1:C5,2)|LARGE(C1:C5,1)|ROWS(D1:E3)|COLUMNS(D1:E3)|COUNTIF(C1:C5,"OK")|COUNTIF(C1:C5,">2")|SUMIF(D1:D3,"<>b",E1:E3)
  SUMPRODUCT(E1:E3,E1:E3)|SUMPRODUCT((E1:E3>10)*E1:E3)|SUMPRODUCT(MAX(E1:E3*-1))|INDEX(TRANSPOSE(D1:E3),2,3)
  INDEX(E1:E3,2)|INDEX({1,2,3},2)|INDEX(D1:E3,3,1)|SUM(INDEX(D1:E3,0,2))|INDEX(E1:E3,4)|MATCH("B",D1:D3,0)|MATCH(25,E1:E3)|MATCH(5,E1:E3)|MATCH(2,{3,2,1},-1)
  VLOOKUP("B",D1:E3,2,FALSE())|VLOOKUP("x",D1:E3,2,0)|VLOOKUP(2.5,{1,10;2,20;3,30},2)|HLOOKUP(2,{1,2;5,6},2,0)`
  .trim()
  .split(/\||\n\s*/);

const ours = (formula) => {
  const [[value]] = matrixOf(readFormula(`=${formula}`), { namespace: "EC5", cells });
  return value instanceof Error ? "error" : value;
};

test("every function is tried", () => {
  const names = [...ELEMENTWISE.keys(), ...OF_RANGES.keys(), ...CHOOSERS.keys()].filter((name) =>
    /\w/.test(name),
  );
  expect(names.filter((name) => !FORMULAS.some((formula) => formula.includes(`${name}(`)))).toEqual([
    "XLOOKUP",
  ]);
});

// LibreOffice 7.4 has neither. The values are by Microsoft's descriptions.
test.each([
  ['XLOOKUP("B",D1:D3,E1:E3)', 20],
  ['XLOOKUP("x",D1:D3,E1:E3,0)', 0],
  ['XLOOKUP("x",D1:D3,E1:E3)', "error"],
  ["XLOOKUP(15,E1:E3,D1:D3,,1)", "b"],
  ["XLOOKUP(15,E1:E3,D1:D3,,-1)", "A"],
  ["LET(a,2,b,a*3,a+b)", 8],
])("%s is %s", (formula, value) => expect(ours(formula)).toBe(value));

describeWith(["LibreOffice"], "Excel's own functions", () => {
  test("give what LibreOffice does", async () => {
    const asked = FORMULAS.map((formula, i) => [`A${i + 1}`, `=IFERROR(${formula},"error")`]);
    const [{ rows }] = await recalculate(book({ S: { ...HELD, ...Object.fromEntries(asked) } }));
    const differing = FORMULAS.flatMap((formula, i) => {
      const [own, theirs] = [ours(formula), rows[i][0]];
      const same =
        typeof own === "number"
          ? Math.abs(own - theirs) <= 1e-12 * Math.abs(own)
          : `${own}`.toUpperCase() === `${theirs}`.toUpperCase();
      return same ? [] : [[formula, own, theirs]];
    });
    expect(differing).toEqual([]);
  });
});
