/** Defaults that follow other inputs, and inputs of a part that is not there, wherever a sheet is worked. */
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { address } = require("../../src/workbook/model");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { usePane } = require("../support/pane");
const { open, recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
const { ABSENT_PLATE } = require("./absentPlate");

describe("a default that follows", () => {
  describeWith(["LibreOffice"], "in a schedule", () => {
    test("follows its own row, and a spare row stays empty", async () => {
      const table = await scheduleXlsx(schedule("member", Buffer.from("name,L,N_c_d\nA,3000,50\nB,3000,50")));
      const blank = await portableWorkbook([{ id: "member", schedule: true }]);
      for (const [file, other] of [
        [table, 3000],
        [blank, ""],
      ]) {
        const [{ rows }] = await open(file);
        const column = (title) => rows[3].indexOf(`${title} [mm]`);
        const [after] = await recalculate(await typeInto(file, [{ [address(4, column("L"))]: 8000 }]));
        expect([4, 5].map((row) => after.rows[row][column("l_z")] ?? "")).toEqual([8000, other]);
      }
    });
  });

  describeWith(["Chromium"], "in the form", () => {
    let page;
    const { openPane, enter } = usePane((opened) => (page = opened));
    test("is shown, can be typed over, and can follow again", async () => {
      await openPane();
      await page.click("#card-member");
      const shown = () => Promise.all(["l_y", "l_z"].map((key) => page.inputValue(`#input-${key}`)));
      await enter({ l_z: 2500, L: 8000 });
      expect(await shown()).toEqual(["8000", "2500"]);
      await page.getByRole("button", { name: "Follow L again" }).click();
      expect(await shown()).toEqual(["8000", "8000"]);
    });
  });
});

describeWith(["LibreOffice"], "an input of a part that is not there", () => {
  test("a sheet agrees", async () => {
    const file = await portableWorkbook(ABSENT_PLATE.map(() => ({ id: "bolted-joint" })));
    const sheets = await recalculate(
      await typeInto(
        file,
        ABSENT_PLATE.map(([inputs]) => inputs),
      ),
    );
    expect(ABSENT_PLATE.map((_, i) => sheets[i].values.verdict)).toEqual(
      ABSENT_PLATE.map(([, verdict]) => verdict),
    );
  });
});
