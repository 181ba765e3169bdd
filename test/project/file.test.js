/** A project's file: its faults with their places, and its schema. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const Ajv = require("ajv");
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { exampleText } = require("../../src/project/examples");
const { readProject } = require("../../src/project/projectFile");
const { remarksOn } = require("../../src/project/remarks");
const { problemsOf, solve, verdictOf } = require("../../src/project/solve");
const { ROOT } = require("../support/command");
const { DATA, fileOf, link, SMALL } = require("../support/projects");

const doc = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
const fits = new Ajv().compile(JSON.parse(doc("project.schema.json")));
const solved = (text, changes) => solve(readProject(text, "p.json", changes));

const wall = (inputs, more) => fileOf([{ template: "stud-wall", inputs, ...more }]);

/** A refusal starts with the line that holds this text. */
const lineOf = (text, held) => `p.json:${text.split("\n").findLastIndex((line) => line.includes(held)) + 1}:`;

test.each([
  [
    "an unknown key",
    fileOf([], { autor: "x" }),
    '"autor"',
    'autor: "autor" is not a key here. Did you mean author?',
  ],
  ["an unknown datum", fileOf([], { data: { ...DATA, sk: 3 } }), '"sk"', "Did you mean s_k?"],
  ["a missing datum", fileOf([], { data: { ...DATA, s_k: undefined } }), '"data"', "data: s_k is missing."],
  [
    "an unknown input",
    wall({ spacng: 400 }),
    "spacng",
    'calculations[0].inputs.spacng: "spacng" is not an input of stud-wall',
  ],
  ["an input of every object", wall({ constructor: 1 }), "constructor", "is not an input of stud-wall"],
  ["an unknown template", fileOf([{ template: "purline" }]), "purline", 'Did you mean "purlin"?'],
  ["a link that is none", wall({ b: link("b") }), '"link"', "A link must be a sheet and a key"],
  ["a link with more", wall({ b: { link: "a.b", times: 2 } }), "times", '"times" is not a key here'],
  ["a name that Excel refuses", wall({}, { name: "a/b" }), "a/b", "A name must be"],
  ["a long name", wall({}, { name: "x".repeat(32) }), "xxx", "1 to 31 printable characters"],
  ["another format", fileOf([], { format: 2 }), "format", "reads format 1 only"],
  ["a number for a text", fileOf([], { revision: 2 }), "revision", "must be a text"],
  ["no list", fileOf({}), "calculations", "must be a list"],
  [
    "too many",
    fileOf(Array.from({ length: 81 }, (_, i) => ({ name: `s${i}`, template: "snow" }))),
    "calculations",
    "80 calculations at most",
  ],
])("%s is refused with its place, as the schema refuses it", (_, text, held, message) => {
  expect(() => solved(text)).toThrow(message);
  expect(() => solved(text)).toThrow(lineOf(text, held));
  expect(fits(JSON.parse(text))).toBe(false);
});

test.each([
  ["a unit mismatch", wall({ g_k: link("project.H") }), '"g_k"', "inputs.g_k: The units do not match"],
  ["an unknown sheet", wall({ b: link("projekt.H") }), '"b"', "Did you mean project?"],
  ["an unknown result", wall({ L: link("project.h") }), '"L"', 'gives no value "h". Did you mean H?'],
  ["a link to itself", wall({ b: link("stud-wall.h") }), '"b"', "cycle: stud-wall ← stud-wall."],
  [
    "a cycle",
    fileOf(SMALL.with(0, { template: "snow", inputs: { b_short: link("WALL.L") } })),
    '"s_roof"',
    "cycle: rafter ← snow ← wall ← rafter.",
  ],
  ["a name twice", fileOf([{ template: "snow" }, { name: "SNOW", template: "wind" }]), "SNOW", "is taken"],
  ["a name of ours", wall({}, { name: "Project" }), "Project", "is taken"],
  ["a sign that XML lacks", wall({}, { part: "Beam\uFFFE" }), "Beam", "This text holds U+FFFE"],
  ["one in a name", wall({}, { name: "Beam\uFFFF" }), "Beam", "printable characters"],
  ["a key twice", wall({ b: 48, h: 98 }).replace('"h"', '"b"'), '"b"', '"b" is given twice.'],
  ["broken JSON", wall({ b: 48, h: 98 }).replace("48,", "48"), '"h"', "This is not JSON (CommaExpected)."],
])("%s is refused with its place", (_, text, held, message) => {
  expect(() => solved(text)).toThrow(message);
  expect(() => solved(text)).toThrow(lineOf(text, held));
});

test.each(["", "[]", "null", "[".repeat(1e5), '{"a":'.repeat(1e5)])(
  "what is no project is refused, %#",
  (text) => {
    expect(() => solved(text)).toThrow(expect.objectContaining({ name: "Refusal" }));
  },
);

test("20,000 unknown keys are refused in a moment", () => {
  const keys = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`key${i}`, 1]));
  const start = process.cpuUsage();
  for (const text of [fileOf([], keys), wall(keys)]) expect(() => solved(text)).toThrow("and 19950 more");
  expect(process.cpuUsage(start).user / 1e6).toBeLessThan(6);
});

test.each([null, "", "wide", [48], 0.048])("the value %j is bad input, at its place", (b) => {
  expect(verdictOf(solved(wall({ b })))).toBe("CHECK INPUT");
  expect(problemsOf(solved(wall({ b })))).toEqual([
    expect.stringContaining("calculations[0].inputs.b: b is"),
  ]);
});

test("a setting takes the place of a value or a link, and is blamed as one", () => {
  const { calculations } = solved(fileOf(SMALL), { s_k: "2", "Wall.s_line": "3,5" });
  expect([calculations[0].outcome.inputs.s_k, calculations[2].outcome.inputs.s_line]).toEqual([2, 3.5]);
  expect(() => solved(fileOf(SMALL), { "wall.x": "1" })).toThrow("--set wall.x: ");
  expect(() => solved(fileOf(SMALL), { "door.b": "1" })).toThrow(
    "--set door.b must be one of the project's inputs",
  );
});

test("the examples and the manual's file fit the schema, and the last is OK", () => {
  const [, shed] = /```json\n(.*?)```/s.exec(doc("projects.md"));
  for (const text of [exampleText("hall"), exampleText("house"), shed])
    expect(fits(JSON.parse(text))).toBe(true);
  expect([verdictOf(solved(shed)), remarksOn(solved(shed))]).toEqual(["OK", []]);
});

test("the schema takes every input of every sheet", () => {
  const calculations = TEMPLATE_RULES.map(({ sheet: { id } }) => ({
    template: id,
    inputs: check(id).inputs,
  }));
  fits(JSON.parse(fileOf(calculations)));
  expect(fits.errors).toBeNull();
});
