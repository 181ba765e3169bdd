const { execFileSync } = require("node:child_process");
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { JSDOM } = require("jsdom");
const { DIST, loadAddIn } = require("../support/addIn");
const { ROOT, whileServing } = require("../support/command");
const { scriptSizes } = require("../support/scriptSizes");

const read = (name) => readFileSync(join(DIST, name), "utf8");
const manifest = new JSDOM(read("manifest.xml"), { contentType: "text/xml" }).window.document;
const all = (selector) => [...manifest.querySelectorAll(selector)];
const resource = (id) => manifest.querySelector(`[id="${id}"]`)?.getAttribute("DefaultValue");

describe("the manifest", () => {
  test("is the one in the project, and Microsoft's reader takes it", () => {
    expect(read("manifest.xml")).toBe(readFileSync(join(ROOT, "manifest.xml"), "utf8"));
    // In a process of its own, because it loads ES modules.
    const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("dist/manifest.xml").then((info) => console.log(JSON.stringify(info)))`;
    const info = JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: ROOT }));
    expect(info).toMatchObject({
      displayName: "EC5 for Excel",
      hosts: ["Workbook"],
      officeAppType: "TaskPaneApp",
    });
  });

  test("has a shared runtime, the namespace and a ribbon button", () => {
    expect(all('Set[Name="SharedRuntime"], Runtime[lifetime="long"], Control[id]')).toHaveLength(3);
    const pages = all("Runtime, Page > SourceLocation, FunctionFile, Action > SourceLocation");
    expect(pages.map((element) => element.getAttribute("resid"))).toEqual(Array(4).fill("Taskpane.Url"));
    expect(all("TaskpaneId, TaskpaneID")).toEqual([]);
    expect(resource(all("Namespace")[0].getAttribute("resid"))).toBe("EC5");
    expect(all("[resid]").filter((element) => !resource(element.getAttribute("resid")))).toEqual([]);
  });

  test("points only at files in dist", () => {
    const urls = all('[DefaultValue^="http"]').map(
      (element) => new URL(element.getAttribute("DefaultValue")),
    );
    expect(urls.length).toBeGreaterThan(8);
    expect(
      urls.filter(
        ({ origin, pathname }) => origin !== "https://localhost:3000" || !existsSync(join(DIST, pathname)),
      ),
    ).toEqual([]);
  });

  test("has icons of the sizes that it claims", () => {
    for (const size of [16, 32, 80]) {
      const png = readFileSync(join(DIST, new URL(resource(`Icon.${size}`)).pathname));
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
    }
  });

  test("takes another namespace from the environment", () => {
    const script = 'const m = require("./src/build/manifest.ts"); console.log(m.NAMESPACE, m.MANIFEST)';
    const env = { ...process.env, EC5_NAMESPACE: "TIMBER" };
    const output = execFileSync(process.execPath, ["--require", "tsx/cjs", "-e", script], {
      cwd: ROOT,
      env,
      encoding: "utf8",
    });
    expect(output).toMatch(/^TIMBER [^]*id="Functions.Namespace" DefaultValue="TIMBER"/);
  });
});

test("every help link opens its function on the help page", () => {
  const { document } = new JSDOM(read("help.html")).window;
  for (const { id, helpUrl } of loadAddIn().metadata.functions) {
    expect(helpUrl).toBe(`https://localhost:3000/help.html#${id}`);
    expect(document.getElementById(id).textContent).toContain(`EC5.${id}(`);
  }
});

test("the scripts are small, and functions.js holds nothing of the pane", () => {
  const { functions, start, largest } = scriptSizes();
  expect(functions).toBeLessThan(250);
  expect(start).toBeLessThan(100);
  expect(largest.size).toBeLessThan(400);
  expect(read("functions.js")).not.toMatch(/localStorage|document\.|spreadsheetml|<svg|mfrac/);
});

test("the start script serves the pane", async () => {
  const args = ["--require", "tsx/cjs", "src/build/start.ts", "--browser"];
  await whileServing(args, { cwd: ROOT, env: { ...process.env, PORT: "0" } }, async (port) => {
    expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toBe(read("taskpane.html"));
  });
});
