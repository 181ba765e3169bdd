/** ec5 project, ec5 check on a project, and --new. */
const { existsSync } = require("node:fs");
const { refused, useCommand } = require("../support/command");
const { fileOf, link } = require("../support/projects");

const { ec5, at, write } = useCommand();

test("--new starts from a design that passes, where the worked example fails", () => {
  expect([ec5("check", "member").status, ec5("check", "member", "--new").status]).toEqual([1, 0]);
  expect(ec5("list", "column", "--new").stdout).toMatch(/basis +FI /);
});

test("an example is written as its file, which is checked and exits by its verdict", () => {
  expect(ec5("project", "house", "-o", "house.json").status).toBe(0);
  expect(ec5("check", "house.json")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/: OK\n[^]*0\.76 +rafter +48 × 223 C24/),
  });
  const { status, stdout } = ec5("check", "hall", "--set", "s_k=6", "--json");
  expect([status, JSON.parse(stdout).verdict]).toEqual([1, "FAIL"]);
});

test("a file with a fault or a bad value writes nothing", () => {
  write(
    "p.json",
    Buffer.from(
      `\uFEFF${fileOf([{ template: "stud-wall", inputs: { g_k: link("project.s_k") } }])}`,
      "utf16le",
    ),
  );
  expect(ec5("project", "p.json", "-o", "p.xlsx")).toMatchObject(
    refused(/^p\.json:\d+:\d+ calculations\[0\]\.inputs\.g_k: The units/),
  );
  expect(ec5("project", "hall", "--set", "s_k=", "-o", "p.xlsx")).toMatchObject(
    refused(/^--set s_k: s_k is blank/),
  );
  expect(ec5("project", "barn", "-o", "p.xlsx")).toMatchObject(
    refused("must be hall, house or a .json file"),
  );
  expect(existsSync(at("p.xlsx"))).toBe(false);
});
