/** Share, on the ways that Excel and other programs store a workbook. */
const { share } = require("../../src/share");
const { book } = require("../support/books");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
const INPUTS = { A1: "GL30c", B1: 1, C1: "medium" };

describeWith(["LibreOffice"], "recalculated", () => {
  test("a deep formula is live, and so are whole columns, until a row is added", async () => {
    const deep = `${"ABS(".repeat(63)}EC5.KMOD(A1,B1,C1)${")".repeat(63)}`;
    const { file, kept } = await share(
      book({
        Calc: {
          ...INPUTS,
          A2: "C24",
          A3: null,
          D1: `=${deep}`,
          E1: "=MAX(EC5.GAMMAM(A:A))",
          B2: 1,
          F1: '=SUM(EC5.DESIGNVALUE(B1:B20,EC5.KMOD(A1:A20,1,"long"),1))',
        },
      }),
    );
    const found = async (changes) => (await recalculate(await typeInto(file, [changes])))[0].rows[0].slice(3);
    expect(kept).toEqual([]);
    expect(await found({ B1: 3, A2: "GL24h" })).toEqual([0.65, 1.25, expect.closeTo(4 * 0.7, 9)]);
    expect(await found({ A3: "C24" })).toEqual([0.8, "#N/A", "#N/A"]);
  });
});
