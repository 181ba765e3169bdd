const { exampleText } = require("../../src/project/examples");
const { readProject } = require("../../src/project/projectFile");
const { savedIn } = require("../../src/project/saved");
const { problemsOf, solve, verdictOf } = require("../../src/project/solve");
const { storedIn, storedProject } = require("../../src/project/storedProject");

const DATA = { basis: "FI", consequence_class: "CC2", service_class: 1, s_k: 2.5, terrain: "II", H: 6000 };

const link = (to) => ({ link: to });

/** A project's file, with a line to each value. */
const fileOf = (calculations, more = {}) =>
  JSON.stringify({ format: 1, data: DATA, calculations, ...more }, null, 1);

const projectOf = (...args) => readProject(fileOf(...args), "p.json");

const example = (id, changes) => readProject(exampleText(id), id, changes);

/** Quick to calculate: none of its sheets has an analysis. */
const SMALL = [
  { template: "snow", inputs: { alpha_1: 25 } },
  { template: "rafter", part: "Rafters", inputs: { s_roof: link("snow.s_roof") } },
  {
    name: "wall",
    template: "stud-wall",
    inputs: { g_above: link("rafter.g_line"), s_line: link("rafter.s_line") },
  },
];

/** A post that takes the design reaction of a girder under a store. */
const STORE = [
  {
    name: "girder",
    template: "beam",
    inputs: {
      ...{ grade: "GL30c", b: 190, h: 675, L_1: 5000, l_support_1: 300, l_support_2: 300, spacing: 4000 },
      ...{
        restraint_top: "continuous",
        shape_1: "area",
        q_area_1: 0.8,
        kind_2: "E",
        shape_2: "area",
        q_area_2: 7.5,
      },
    },
  },
  {
    name: "post",
    template: "member",
    inputs: {
      grade: "GL30c",
      b: 115,
      h: 115,
      L: 2600,
      N_c_d: link("girder.R_max_1"),
      M_y_d: 0,
      M_z_d: 0,
      V_z_d: 0,
    },
  },
];

/** What `ec5 check` makes of a workbook: its verdict, all that it says, and each calculation's results. */
function checkedWorkbook(file) {
  const stored = storedIn(file);
  const solved = solve(storedProject(stored.views, "book.xlsx"));
  const { saved, warnings } = savedIn(stored, solved);
  return {
    verdict: verdictOf(
      solved,
      saved.map((line) => line.verdict),
    ),
    said: [...problemsOf(solved), ...saved.map(({ name, reason }) => `${name}: ${reason}`), ...warnings].join(
      "\n",
    ),
    results: Object.fromEntries(solved.calculations.map(({ name, outcome }) => [name, outcome.results])),
  };
}

module.exports = { DATA, SMALL, STORE, checkedWorkbook, example, fileOf, link, projectOf };
