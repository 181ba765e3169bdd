/** The commands that size, and that read a file. */
const { useCommand } = require("../support/command");
const { open, recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

const { ec5, read } = useCommand();

describeWith(["LibreOffice"], "the validation workbook", () => {
  test("has no verdict until it is calculated, and then finds the one value that is wrong", async () => {
    expect(ec5("workbook", "validation", "-o", "v.xlsx").status).toBe(0);
    const [stored] = await open(read("v.xlsx"));
    const row = stored.rows.findIndex(([name]) => name === "KDEF");
    const [{ rows, values }] = await recalculate(await typeInto(read("v.xlsx"), [{ [`C${row + 1}`]: 0.6 }]));
    expect([stored.values.verdict, values.verdict]).toEqual(["", "FAIL"]);
    expect(
      rows
        .slice(4)
        .filter((cells) => cells[3] !== "OK")
        .map(([name]) => name),
    ).toEqual(["KDEF"]);
    expect(rows[2][1]).toBeGreaterThan(500);
  });
});
