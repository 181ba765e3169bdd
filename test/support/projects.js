const { exampleText } = require("../../src/project/examples");
const { readProject } = require("../../src/project/projectFile");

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

module.exports = { DATA, SMALL, example, fileOf, link, projectOf };
