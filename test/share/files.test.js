/** Share, on whole files: what survives, what is dropped and what is refused. */
const { unzipSync, zipSync } = require("fflate");
const { ADD_IN_ID } = require("../../src/generated/product");
const { share } = require("../../src/share");
const { book, links, OFFICE, textsOf, zipped } = require("../support/books");

const CALL = { S: { A1: { f: 'EC5.KMOD("C24",1,"M")', v: 0.8 } } };

describe("the add-in's own reference", () => {
  const KIND = "http://schemas.microsoft.com/office/2011/relationships/webextension";
  const extension = (id) =>
    `<we:webextension xmlns:we="urn:we"><we:reference id="${id}" store="developer"/></we:webextension>`;
  const withPanes = (...ids) =>
    book(CALL, {
      rootLinks: [[`${KIND}taskpanes`, "xl/webextensions/taskpanes.xml"]],
      bookLinks: [["calcChain", "calcChain.xml"]],
      parts: {
        "xl/calcChain.xml": "<calcChain/>",
        "xl/vbaProject.bin": new Uint8Array([1, 2, 3]),
        "xl/webextensions/taskpanes.xml": `<w:taskpanes xmlns:w="urn:w">${ids.map((_, i) => `<w:taskpane><w:webextensionref xmlns:r="${OFFICE}" r:id="rId${i + 1}"/></w:taskpane>`).join("")}</w:taskpanes>`,
        "xl/webextensions/_rels/taskpanes.xml.rels": links(
          ...ids.map((_, i) => [KIND, `webextension${i + 1}.xml`]),
        ),
        ...Object.fromEntries(
          ids.map((id, i) => [`xl/webextensions/webextension${i + 1}.xml`, extension(id)]),
        ),
      },
    });

  test("is dropped without a trace, as is the order of calculation", async () => {
    const { file, droppedReference } = await share(withPanes(ADD_IN_ID));
    expect(droppedReference).toBe(true);
    expect(Object.entries(textsOf(file)).join()).not.toMatch(/webextension|calcChain/);
    expect([...unzipSync(file)["xl/vbaProject.bin"]]).toEqual([1, 2, 3]);
  });

  test("leaves another add-in's", async () => {
    const parts = textsOf((await share(withPanes(ADD_IN_ID.toUpperCase(), "wa104380862"))).file);
    expect(parts["xl/webextensions/webextension2.xml"]).toBe(extension("wa104380862"));
    expect(parts["xl/webextensions/taskpanes.xml"].match(/rId\d/g)).toEqual(["rId2"]);
    expect(Object.entries(parts).join()).not.toContain("webextension1");
  });
});

test("a sheet with a prefix, and cells without addresses, is edited as it is written", async () => {
  const sheet = `\ufeff<x:worksheet xmlns:x='urn:x'>\r\n<x:sheetData><x:row><x:c><x:v>1</x:v></x:c><x:c s='0'><x:f>EC5.KCRIT(A1)</x:f><x:v>0.81</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const { file } = await share(zipped({ ...textsOf(book(CALL)), "xl/worksheets/sheet1.xml": sheet }));
  const written = Buffer.from(unzipSync(file)["xl/worksheets/sheet1.xml"]).toString();
  expect(written.replace(/IF\(AND.*VALUE!\)/, "EC5.KCRIT(A1)")).toBe(sheet);
  expect(written).not.toBe(sheet);
});

test("long work shows its progress", async () => {
  const cells = Object.fromEntries(
    Array.from({ length: 3000 }, (_, i) => [`A${i + 1}`, `=EC5.KH("glulam",${i + 100})`]),
  );
  const file = book({ S: cells });
  const clock = jest.spyOn(Date, "now").mockImplementation(
    (
      (now) => () =>
        now++
    )(0),
  );
  const told = [];
  await share(file, { onProgress: (done) => told.push(done) });
  clock.mockRestore();
  expect(told.length).toBeGreaterThan(20);
  expect(told).toEqual([...told].sort((a, b) => a - b));
});

const compound = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(stream, "utf16le")]);
const stored = Buffer.from(zipSync(unzipSync(book(CALL)), { level: 0 }));

/** Its directory declares a part of 250 MB. The part is noise, so to unpack it would be to report damage. */
function bomb() {
  const file = Buffer.from(zipSync({ noise: Uint8Array.from({ length: 4e5 }, (_, i) => Math.sin(i) * 1e6) }));
  file.writeUInt32LE(2.5e8, file.lastIndexOf("PK\x01\x02") + 24);
  return file;
}

test.each([
  ["encrypted", compound("EncryptedPackage"), /encrypted/],
  [".xls", compound("Workbook"), /old \.xls/],
  [".xlsb", zipped({ "_rels/.rels": links(["officeDocument", "xl/workbook.bin"]) }), /\.xlsb/],
  ["text", Buffer.from("L;b\n1;2"), /not an Excel workbook/],
  ["empty", Buffer.alloc(0), /not an Excel workbook/],
  [
    "a Word file",
    zipped({
      "_rels/.rels": links(["officeDocument", "word/document.xml"]),
      "word/document.xml": "<document/>",
    }),
    /not an Excel workbook/,
  ],
  ["cut short", book(CALL).slice(0, 700), /damaged/],
  [
    "changed in one byte",
    Buffer.from(stored.toString("latin1").replace("0.8", "0.9"), "latin1"),
    /damaged \(xl\/worksheets\/sheet1\.xml\)/,
  ],
  [
    "broken in its XML",
    zipped({ ...textsOf(book(CALL)), "xl/worksheets/sheet1.xml": "<worksheet><f>EC5.KH(</worksheet>" }),
    /damaged/,
  ],
  ["too large", bomb(), /larger than 200 MB/],
])("a file that is %s is refused", async (_, file, cause) => {
  await expect(share(file)).rejects.toMatchObject({ name: "Refusal", message: expect.stringMatching(cause) });
});
