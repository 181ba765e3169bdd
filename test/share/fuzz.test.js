/** Seeded mutations of our own workbooks: Share refuses, or writes a sound copy that a second sharing leaves alone. */
const { elements } = require("../../src/xlsx/package/xml");
const { share } = require("../../src/share");
const { book, textsOf, zipped } = require("../support/books");
const { mutations, unlessRefused } = require("../support/mutations");
const { byTier } = require("../support/tier");

const CELLS = {
  A1: "grade",
  B1: "k",
  A2: "GL30c",
  B2: { f: '_xldudf_EC5_KMOD(T[[#This Row],[grade]],1,"M")', v: 0.8 },
  D1: { f: "EC5.KCRIT(B1)", v: 1, t: "shared", si: 0, ref: "D1:D2" },
  D2: { f: "", v: 0.96, t: "shared", si: 0 },
  E1: { f: "EC5.KH(A2,{300;400})", v: 1.07, t: "array", ref: "E1:E2" },
  E2: 1.04,
};
const OPTIONS = {
  names: [["creep", "EC5.KDEF(S!$A$2,2)"]],
  table: { name: "T", ref: "A1:B2", columns: ["grade", "k"], formula: CELLS.B2.f },
};
const BOOK = book({ S: CELLS }, OPTIONS);
const PARTS = textsOf(BOOK);
const FORMULA = `IF(A1="EC5.KH(",SUM(S!$A$1:B2)*EC5.KC(EC5.LAMBDAREL(creep,24,T[k]),"C24"),-EC5.NEF(4,84,12,)%)`;

test.each([
  [
    "a zip",
    mutations(Buffer.from(BOOK).toString("latin1"), ["\0", "\xff\xff\xff\x7f", "PK"], 300).map((text) =>
      Buffer.from(text, "latin1"),
    ),
  ],
  [
    "a workbook's parts",
    Object.entries(PARTS).flatMap(([name, part]) =>
      mutations(
        part,
        ["<", '"', "9", "99999999", "-1", "A", ":", "&"],
        name.endsWith("sheet1.xml") ? byTier(90, 900) : byTier(15, 150),
      ).map((changed) => zipped({ ...PARTS, [name]: changed })),
    ),
  ],
  [
    "a formula",
    mutations(FORMULA, [...'(),"!:{}[]#@ $', "A1", "EC5.KH("], byTier(60, 400)).map((f) =>
      book({ S: { A1: 1, G1: { f, v: 1 } } }, OPTIONS),
    ),
  ],
])("%s", async (kind, files) => {
  let shared = 0;
  for (const original of files) {
    const copy = await unlessRefused(() => share(original));
    if (!copy) continue;
    shared++;
    const [before, parts] = [textsOf(original), textsOf(copy.file)];
    for (const [name, part] of Object.entries(parts)) if (part !== before[name]) Array.from(elements(part));
    expect(textsOf((await share(copy.file)).file)).toEqual(parts);
  }
  expect(shared).toBeGreaterThan(kind === "a zip" ? 0 : files.length / 20);
});
