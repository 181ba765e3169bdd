/** The sheets as a checker tries them: far from their worked examples. */
const { portableWorkbook } = require("../../src/xlsx/portable");
const { asChecked, FAULTS } = require("../support/faults");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

describeWith(["LibreOffice"], "in LibreOffice", () => {
  test("each of those is right when it is typed into the example's sheet", async () => {
    const file = await portableWorkbook(FAULTS.map(({ id }) => ({ id })));
    const sheets = await recalculate(
      await typeInto(
        file,
        FAULTS.map(({ set }) => set),
      ),
    );
    FAULTS.forEach((fault, i) => expect(sheets[i].values).toMatchObject(asChecked(fault)));
  });
});
