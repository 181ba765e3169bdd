/** Share, on whole files: what survives, what is dropped and what is refused. */
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { strFromU8, unzipSync } = require("fflate");
const { check } = require("../../src/checking/check");
const { dataSheet } = require("../../src/workbook/dataSheet");
const { elements } = require("../../src/xlsx/package/xml");
const { share } = require("../../src/share");
const { templateSheets } = require("../../src/workbook/templateSheets");
const { xlsxFile } = require("../../src/xlsx/write");
const { textsOf } = require("../support/books");
const { differences } = require("../support/near");
const { convert, recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith, TOOLS } = require("../support/tools");

/** The parts that differ, after a check that each is sound XML. */
function changedParts(before, after) {
  const [old, fresh] = [unzipSync(before), unzipSync(after)];
  const changed = Object.keys(old).filter(
    (name) => !fresh[name] || Buffer.compare(old[name], fresh[name]) !== 0,
  );
  for (const name of Object.keys(fresh).filter((part) => changed.includes(part) || !old[part]))
    Array.from(elements(strFromU8(fresh[name])));
  return changed.sort();
}

describeWith(["LibreOffice", "openpyxl"], "another program's workbook", () => {
  const fromOpenpyxl = () => execFileSync(TOOLS.openpyxl, [join(__dirname, "workbook.py")]);

  test.each([
    ["openpyxl", fromOpenpyxl],
    ["LibreOffice", () => convert(fromOpenpyxl(), "xlsx")],
  ])("from %s keeps its chart, image, table, comment and styles", async (_, write) => {
    const original = write();
    const { file, calls, left } = await share(original);
    expect(Object.keys(unzipSync(original)).join()).toMatch(
      /^(?=.*charts\/chart)(?=.*media\/image)(?=.*tables\/table)(?=.*comment)/,
    );
    expect(changedParts(original, file)).toEqual([
      "[Content_Types].xml",
      "xl/_rels/workbook.xml.rels",
      "xl/workbook.xml",
      "xl/worksheets/sheet1.xml",
    ]);
    expect([calls, left.map(({ name }) => name)]).toEqual([{ KMOD: 2 }, ["OTHER.KMOD"]]);
    const [{ rows }] = await recalculate(await typeInto(file, [{ B3: "hetkellinen" }]));
    expect(rows.slice(1, 3).map((row) => row[2])).toEqual([0.8, 1.1]);
    expect(textsOf(file)["xl/worksheets/sheet1.xml"]).toMatch(/OTHER\.KMOD\(/i);
    // openpyxl is a third reader of the copy.
    expect(
      execFileSync(TOOLS.openpyxl, [join(__dirname, "workbook.py"), "read"], { input: file }).toString(),
    ).toContain("EC5 working");
  });

  test.each(["simple-beam", "bolted-joint"])("our own %s, in add-in form, stays live", async (id) => {
    const data = dataSheet();
    const { file, kept, addedSheets } = await share(
      await xlsxFile([...templateSheets({ id }, [], data, "EC5"), data.sheet]),
    );
    const inputs = { grade: "GL24h", service_class: 2 };
    const [{ values }] = await recalculate(await typeInto(file, [inputs]));
    const { verdict, checks } = check(id, inputs);
    expect({ kept, addedSheets }).toEqual({ kept: [], addedSheets: ["EC5 working", "EC5 data (2)"] });
    expect(
      differences(
        values,
        { verdict, ...Object.fromEntries(checks.map(({ key, value }) => [key, value])) },
        1e-9,
      ),
    ).toEqual([]);
  });
});
