/** ec5 site and ec5 serve. */
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { BUILD } = require("../../src/generated/product");
const { DIST } = require("../support/addIn");
const { COMMAND } = require("../support/command");
const { ExcelHost } = require("../support/excelHost");
const { usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

const URL_OF_SITE = "https://example.com/tools/ec5";

describeWith(["Chromium"], "a site under a path, with a namespace of its own", () => {
  let page, root;
  const path = "tools/ec5/taskpane.html";
  const site = () => {
    root = mkdtempSync(join(tmpdir(), "ec5-"));
    execFileSync(process.execPath, [
      COMMAND,
      "site",
      "--url",
      URL_OF_SITE,
      "--namespace",
      "timber",
      "-o",
      join(root, "tools/ec5"),
    ]);
    // What Excel would have cached from an earlier release.
    writeFileSync(
      join(root, "stale.js"),
      readFileSync(join(DIST, "functions.js"), "utf8").replace(BUILD, "0.0.1"),
    );
    return root;
  };
  const { openPane, outcome, tab } = usePane((opened) => (page = opened), site);
  afterAll(() => rmSync(root, { recursive: true }));

  async function insertedWith(prepare) {
    const host = new ExcelHost();
    await openPane({ path, host, prepare });
    await page.click("#card-tie-connection");
    await page.getByRole("button", { name: "Insert sheet" }).click();
    await outcome("Inserted");
    return [...new Set(JSON.stringify(host.sheet("tie-connection").cells).match(/\w+(?=\.[A-Z]+\()/g))];
  }

  test("inserts, explains and links by that name", async () => {
    expect(await insertedWith()).toEqual(["TIMBER"]);
    expect(await page.getByRole("alert").count()).toBe(0);
    await tab("Functions");
    await page.click("#card-KMOD");
    expect(await page.locator("#panel-1 h2").innerText()).toBe("TIMBER.KMOD");
    await page.goto(new URL("help.html#KMOD", page.url()).href);
    expect(await page.locator("#KMOD").innerText()).toContain("=TIMBER.KMOD(");
    expect(readFileSync(join(root, "tools/ec5/manifest.xml"), "utf8")).toContain(
      'Namespace" DefaultValue="TIMBER"',
    );
  });

  test("notices functions of another release, says so, and does not call them", async () => {
    const stale = () =>
      page.route("**/functions.js", (route) => route.fulfill({ path: join(root, "stale.js") }));
    expect(await insertedWith(stale)).toEqual([]);
    expect(await page.getByRole("alert").innerText()).toMatch(/cached functions of another release/);
  });
});
