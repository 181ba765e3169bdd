const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { addInFunctions } = require("../../src/calls/addInHelp");
const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");

const page = readFileSync(join(__dirname, "../../docs/coverage.md"), "utf8");
const names = [...page.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
const templates = TEMPLATE_RULES.map(({ sheet }) => sheet.id);

/** What the first column lists under a heading. */
const listed = (heading) =>
  [
    ...page
      .split(`## ${heading}\n`)[1]
      .split("\n## ")[0]
      .matchAll(/^\| ([^|]+?) +\|/gm),
  ].flatMap(([, cell]) => cell.split(", "));
const upTo = (count, name) => Array.from({ length: count }, (_, i) => name(i + 1));

test("each name in the coverage exists", () => {
  const known = [
    ...[...FUNCTION_RULES, ...addInFunctions()].map(({ worksheet }) => worksheet.id),
    ...templates,
  ];
  expect(names.filter((name) => !known.includes(name))).toEqual([]);
  expect(names.length).toBeGreaterThan(250);
});

test("each row names a function or a sheet, or says why it has none", () => {
  const rows = page.split("\n").filter((line) => /^\| (\d|table|appendix)/.test(line));
  expect(rows.filter((row) => !/`|None: /.test(row))).toEqual([]);
});

test("no table or example of the sources is left out", () => {
  const tables = {
    2: 1,
    3: 1,
    5: 4,
    6: 15,
    7: 5,
    8: 15,
    9: 9,
    10: 10,
    11: 13,
    12: 4,
    13: 2,
    14: 25,
    15: 2,
    16: 3,
    17: 2,
  };
  const wanted = {
    "Liimapuukäsikirja 3": Object.entries(tables).flatMap(([chapter, count]) =>
      upTo(count, (n) => `${chapter}-${n}`),
    ),
    "Its worked examples": upTo(13, String),
    "NCCI 5": [...upTo(13, (n) => `table ${n === 4 ? "4.1" : n}`), ...upTo(12, (n) => `8.${n}`)],
    "Taipale 2015": [...upTo(5, (n) => `table ${n}`), ...upTo(3, (n) => `appendix ${n}`)],
  };
  for (const [heading, entries] of Object.entries(wanted))
    expect(entries.filter((entry) => !listed(heading).includes(entry))).toEqual([]);
});
