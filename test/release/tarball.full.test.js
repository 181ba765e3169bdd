/** The packed package, installed into an empty folder outside the checkout. */
const { execFileSync, execSync } = require("node:child_process");
const { cpSync, mkdirSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { TEMPLATE_RULES, templateRule, workingOf } = require("../../src/checking/catalogue");
const { files } = require("../../package.json");
const { ROOT, useCommand, whileServing } = require("../support/command");
const { open } = require("../support/spreadsheet");

const { at, read, write } = useCommand();

test("the command, the server and the typed library work from the tarball alone", async () => {
  // npm pack would build again, under the feet of the other suites. So a copy of what is built is packed.
  for (const name of [...files, "README.md", "LICENSE"])
    cpSync(join(ROOT, name), at("built", name), { recursive: true });
  write("built/package.json", JSON.stringify({ ...require("../../package.json"), scripts: {} }));
  mkdirSync(at("office"));
  write("office/package.json", "{}");
  const options = { cwd: at("office"), encoding: "utf8" };
  const tarball = execSync("npm pack --silent ../built", options).trim();
  execSync(`npm install --offline --no-audit --no-fund ./${tarball}`, options);
  expect(readdirSync(at("office/node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "ec5-excel",
  ]);

  execSync("npx --offline ec5 workbook all -o out.xlsx", options);
  const ids = TEMPLATE_RULES.map(({ sheet }) => sheet.id);
  const names = (await open(read("office/out.xlsx"))).map(({ name }) => name);
  expect(names.filter((name) => !name.endsWith(" table"))).toEqual([
    ...ids,
    "EC5 data",
    ...ids.filter((id) => workingOf(templateRule(id)).analysis).map((id) => `${id} analysis`),
  ]);

  await whileServing(
    [at("office/node_modules/ec5-excel/lib/cli.js"), "serve", "--port", "0"],
    options,
    async (port) => {
      expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toContain(
        "<title>EC5 for Excel</title>",
      );
    },
  );

  write(
    "office/use.mts",
    `import { check, kMod, Refusal, size, type Verdict } from "ec5-excel";
    const verdict: Verdict = check("tie-connection", { F_tie: 400 }).verdict;
    const k: number = kMod("GL30c", 1, "medium");
    try {
      // @ts-expect-error there are three service classes
      kMod("C24", 4, "medium");
    } catch (error) {
      if (error instanceof Refusal) console.log(k, verdict, size("simple-beam").choices[0].values.h, error.argument);
    }`,
  );
  execFileSync(
    process.execPath,
    [require.resolve("typescript/lib/tsc.js"), "--strict", "--module", "nodenext", "use.mts"],
    options,
  );
  expect(execFileSync(process.execPath, ["use.mjs"], options)).toBe("0.8 FAIL 360 service_class\n");
});
