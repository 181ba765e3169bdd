/** Every function, shared, with its inputs then changed, gives in LibreOffice what the add-in gives. */
const { FUNCTION_RULES } = require("../../src/checking/catalogue");
const { address } = require("../../src/workbook/model");
const { share } = require("../../src/share");
const { CellError, loadAddIn } = require("../support/addIn");
const { casesOf } = require("../support/arbitraries");
const { book } = require("../support/books");
const { differences } = require("../support/near");
const { open, recalculate, typeInto } = require("../support/spreadsheet");
const { describeWith } = require("../support/tools");

const { call } = loadAddIn();
// To LibreOffice, a truth value is a number.
const plain = (value) => (typeof value === "boolean" ? Number(value) : value);
const expected = (id, args) =>
  ((result) => (result instanceof CellError ? "#VALUE!" : result))(call(id, ...args));
const SPELLINGS = ["_xldudf_EC5_", "EC5.", "[2]!_xldudf_EC5_"];

/** One row a call: its formula in column A, and its arguments after it. */
function sheetOf(calls) {
  const cells = {};
  calls.forEach(({ id, args }, row) => {
    const references = args.map((value, i) => ((cells[address(row, i + 1)] = value), address(row, i + 1)));
    cells[address(row, 0)] = {
      f: `${SPELLINGS[row % 3]}${id}(${references})`,
      v: 0,
      ...(row % 2 && { t: "array", ref: address(row, 0) }),
    };
  });
  return cells;
}

/** @param calls each with the arguments that it is shared with, and those that are typed in afterwards */
async function mismatches(calls) {
  const { file, kept } = await share(book({ calls: sheetOf(calls) }));
  const changes = Object.fromEntries(
    calls.flatMap(({ typed }, row) => typed.map((value, i) => [address(row, i + 1), value])),
  );
  const [{ rows }] = await recalculate(await typeInto(file, [changes]));
  expect(kept).toEqual([]);
  return calls.flatMap(({ id, typed }, row) => {
    const found = /^#[A-Z]/.test(rows[row][0]) ? "#VALUE!" : rows[row][0];
    return differences({ found: plain(found) }, { found: plain(expected(id, typed)) }, 1e-9).map(
      (difference) => ({ id, typed, ...difference }),
    );
  });
}

describeWith(["LibreOffice"], "a shared copy", () => {
  test("follows seeded random inputs, good and bad, for every function", async () => {
    const calls = FUNCTION_RULES.flatMap((rule) => {
      const cases = casesOf(rule, 8).map(Object.values);
      return cases.map((typed, i) => ({ id: rule.worksheet.id, args: cases[(i + 1) % 8], typed }));
    });
    expect(calls.filter(({ id, typed }) => expected(id, typed) !== "#VALUE!").length).toBeGreaterThan(
      5 * FUNCTION_RULES.length,
    );
    expect(await mismatches(calls)).toEqual([]);
  });

  test("reads words and numbers as people type them", async () => {
    const kMod = (...typed) => ({ id: "KMOD", args: ["C24", 1, "short"], typed });
    const kH = (h) => ({ id: "KH", args: ["glulam", 300], typed: ["LVL", h] });
    const calls = [
      kMod("Liimapuu", "KL2", "keskipitkä"),
      kMod(" gl 30 C\u00a0", "käyttöluokka 3", "KESKIPITKA"),
      kMod("OSB/3", "2", "Medium-term"),
      kMod("c30:2009", "1,0", "M"),
      ...["GL*", "GL30?", "~GL30c", "", 30].map((material) => kMod(material, 1, "long")),
      ...[-1, "-1", 0.1, "0,1", 11, "SC4"].map((serviceClass) => kMod("C24", serviceClass, "long")),
      ...["360", "360,5", "360.5", "1 200", "1\u00a0200,5", " 400 ", "1.500", "12,50"].map(kH),
      ...["1,500", "12,500", "36 0", "0 360", "360 mm", "50%", "1-2", "1.2.3", "-", ".", "-360", "12:30"].map(
        kH,
      ),
      ...["GL30c", "gl 24 h", "390", "pine", null].map((rho) => ({
        id: "SCREWPULLOUT",
        args: [9, 175, 350],
        typed: [9, 175, rho],
      })),
      ...["kyllä", "ei", "TRUE", 1, 0, 2].map((drilled) => ({
        id: "NAILEMBEDMENT",
        args: [4, 390, "no"],
        typed: [4, 390, drilled],
      })),
      ...["8,8", 8.8, 88, "10.9"].map((grade) => ({
        id: "BOLTSTRENGTH",
        args: [4.6, "f_u"],
        typed: [grade, "f_u"],
      })),
    ];
    expect(await mismatches(calls)).toEqual([]);
  });

  test("caches in its working what the formulas give", async () => {
    const calls = FUNCTION_RULES.map(({ worksheet }) => ({ id: worksheet.id, args: worksheet.example }));
    const { file } = await share(book({ calls: sheetOf(calls) }));
    const cells = ({ rows }) =>
      Object.fromEntries(
        rows.flatMap((row, y) => row.map((value, x) => [address(y, x), plain(value ?? "")])),
      );
    const [cached, fresh] = [await open(file), await recalculate(file)];
    expect(cached[1].name).toBe("EC5 working");
    expect(differences(cells(fresh[1]), cells(cached[1]), 1e-9)).toEqual([]);
  });
});
