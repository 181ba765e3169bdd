/** Shared copies with spills and kept values, in a spreadsheet that knows no #. */
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { share } = require("../../src/share");
const { convert, recalculate, typeInto } = require("../support/spreadsheet");
const { TOOLS, describeWith } = require("../support/tools");

const copyOf = async (name) =>
  (await share(readFileSync(join(__dirname, `workbooks/share-${name}.xlsx`)))).file;

describeWith(["LibreOffice"], "recalculated", () => {
  test("calls that read each other's spills follow their input", async () => {
    const [{ rows }] = await recalculate(await typeInto(await copyOf("spill-chain"), [{ A2: 20_000 }]));
    // (6.32), (6.30) and (6.34).
    const sigma = (0.78 * 115 ** 2 * 10_800) / (360 * 20_000);
    const lambda = Math.sqrt(30 / sigma);
    expect(rows[1].slice(1, 4)).toEqual(
      [sigma, lambda, 1.56 - 0.75 * lambda].map((value) => expect.closeTo(value, 9)),
    );
  });

  test("what reads a kept spill still calculates", async () => {
    const [, joists, beam] = await recalculate(await copyOf("frozen-spill"));
    // 115 × 360 has W = 2.484·10⁶ mm³.
    const [M, u] = [49.2817, 49.2817 / 2.484 / 19.2].map((value) => expect.closeTo(value, 3));
    expect([joists.rows[8][1], ...beam.rows.slice(7, 11).map((row) => row[1])]).toEqual([
      1,
      M,
      u,
      M,
      expect.closeTo(0.74, 2),
    ]);
  });
});

describeWith(["LibreOffice", "pdftotext"], "printed", () => {
  test("a kept verdict and one that depends on it say so, and a live one does not", async () => {
    const input = convert(await copyOf("frozen-verdict"), "pdf");
    const text = execFileSync(TOOLS.pdftotext, ["-layout", "-", "-"], { input }).toString();
    expect(text.match(/(NOT LIVE: )?(OK|FAIL)$/gm)).toEqual([
      "OK",
      ...["FAIL", "OK", "OK", "OK", "FAIL"].map((verdict) => `NOT LIVE: ${verdict}`),
    ]);
  });
});
