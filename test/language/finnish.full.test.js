const { check } = require("../../src/checking/check");
const { useLanguage } = require("../../src/language");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { differences } = require("../support/near");
const { recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");
beforeEach(() => useLanguage("fi"));

describeWith(["LibreOffice"], "a Finnish sheet", () => {
  test("has the names and values of an English one, and explains itself in Finnish", async () => {
    const file = await portableWorkbook([{ id: "tie-connection" }, { id: "simple-beam" }]);
    const [tie, beam] = await recalculate(await typeInto(file, [{ a_2: 40 }, { L: 6 }]));
    await useLanguage("en");
    const { verdict, checks } = check("tie-connection", { a_2: 40 });
    expect(
      differences(
        tie.values,
        { verdict, ...Object.fromEntries(checks.map(({ key, value }) => [key, value])) },
        1e-9,
      ),
    ).toEqual([]);
    expect(tie.rows.find(([first]) => first === "FAIL")[1]).toBe("Ei täyty: Liitinväli a2");
    expect(beam.values.problem).toMatch(/^Solu G\d+: L: arvon on oltava luku väliltä 500…150000 mm/);
  });
});
