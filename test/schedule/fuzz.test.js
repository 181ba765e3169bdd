/** Seeded mutations of our own tables: the reader refuses, or each row's verdict is that of the cells that it reports. */
const { check } = require("../../src/checking/check");
const { TEMPLATES } = require("../../src/generated/functions");
const { scheduleCsv } = require("../../src/schedule/csv");
const { inputReaders } = require("../../src/schedule/rows");
const { schedule } = require("../../src/schedule/schedule");
const { book, textsOf, zipped } = require("../support/books");
const { mutations, unlessRefused } = require("../support/mutations");
const { byTier } = require("../support/tier");

const latin = (text) => Buffer.from(text, "latin1");
const CSV = 'Hall\r\nname;grade;L [m];b;h;g_area\r\nB1;GL30c;6;90;360;0,5\r\n"B;2";C24;4,2;48;223;0,75\r\n';
const BOOK = book({
  S: { A1: "name", B1: "L", C1: "h", A2: "B1", B2: 6000, C2: { f: "8*45", v: 360 }, B3: 7200, C3: true },
});
const PARTS = textsOf(BOOK);

test.each([
  [
    "text",
    mutations(
      CSV,
      [";", ",", ".", '"', "\t", "\n", "\0", "\xff\xfe", "=", "-", "9", "[", "L"],
      byTier(200, 1500),
    ).map(latin),
  ],
  [
    "a zip",
    mutations(Buffer.from(BOOK).toString("latin1"), ["\0", "\xff\xff\xff\x7f", "PK"], 300).map(latin),
  ],
  [
    "a workbook's parts",
    Object.entries(PARTS).flatMap(([name, part]) =>
      mutations(part, ["<", '"', "9", "99999999", "-1", "A", "&"], byTier(30, 250)).map((changed) =>
        zipped({ ...PARTS, [name]: changed }),
      ),
    ),
  ],
])("%s", async (kind, files) => {
  let read = 0;
  for (const file of files) {
    const checked = await unlessRefused(() => schedule("simple-beam", file));
    if (!checked) continue;
    read++;
    const [{ header, rows }] = checked.tables;
    const readers = inputReaders(header);
    for (const { cells, verdict } of rows.filter(({ held }) => !held)) {
      const given = TEMPLATES["simple-beam"].parameters.map(({ key }, i) => [key, readers[i](cells)]);
      expect(verdict).toBe(check("simple-beam", Object.fromEntries(given)).verdict);
    }
    expect(`${Buffer.from(scheduleCsv(checked))}`).not.toMatch(/undefined|\[object/);
  }
  expect(read).toBeGreaterThan(kind === "a zip" ? 0 : files.length / 20);
});
