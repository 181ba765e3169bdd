const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");
const { FINNISH } = require("../../src/language/finnish");
const { KEYWORDS } = require("../../src/search/keywords");
const { search } = require("../../src/search/search");
const { FUNCTIONS, SHEETS } = require("./queries");

const found = (query, kind) => search(query, kind).map(({ id }) => id);

describe.each([
  ["function", FUNCTIONS],
  ["sheet", SHEETS],
])("a search for a %s", (kind, queries) => {
  test.each(queries)("%s", (query, wanted) => {
    const first = found(query, kind).slice(0, wanted.length);
    expect(wanted.filter((ids) => !ids.split("|").some((id) => first.includes(id)))).toEqual([]);
  });
});

test("every entry comes first by its id, and among the first three by its title in either language", () => {
  const missed = [...TEMPLATE_RULES, ...FUNCTION_RULES].flatMap(({ sheet, worksheet, summary }) => {
    const [{ id }, kind] = [sheet ?? worksheet, sheet ? "sheet" : "function"];
    return [
      ...(found(id, kind)[0] === id ? [] : [id]),
      ...[summary, FINNISH.get(summary)].filter((title) => !found(title, kind).slice(0, 3).includes(id)),
    ];
  });
  expect(missed).toEqual([]);
});

test.each(["", "  ", "the", "xyzzyq", "99.99.9", "((", "\\", "=".repeat(1e5)])(
  "query %# of those that mean nothing finds nothing",
  (query) => {
    expect([found(query, "sheet"), found(query, "function")].flat()).toEqual([]);
  },
);

test("each keyword belongs to an entry", () => {
  const ids = [...TEMPLATE_RULES, ...FUNCTION_RULES].map(({ sheet, worksheet }) => (sheet ?? worksheet).id);
  expect(Object.keys(KEYWORDS).filter((id) => !ids.includes(id) && !ADD_IN_ONLY[id])).toEqual([]);
});
