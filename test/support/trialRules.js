const { join } = require("node:path");
const { Project } = require("ts-morph");
const { expand } = require("../../src/compiler/expand");
const { readRules } = require("../../src/compiler/read/rules");

const project = new Project({ compilerOptions: { strict: true, types: [], lib: ["lib.es2022.d.ts"] } });

const IMPORT =
  "import { type Mm, type Factor, type Signed, type Within, type KN, type Maybe, type Utilisation, demand, divide, largest, " +
  'listedIf, matches, max, min, nonZero, sin, sqrt, sum } from "./kit";';

/** Compiles a file whose first line is the import, and writes out its last rule. */
function compile(source) {
  const file = project.createSourceFile(join(__dirname, "../../src/rules/trial.ts"), `${IMPORT}\n${source}`, {
    overwrite: true,
  });
  const rules = readRules(file.getFunctions(), { tables: {}, vocabularies: {} }, { a: "A", b: "B", x: "X" });
  return expand(Object.values(rules).at(-1), rules);
}

const rule = (body, name = "trial", parameters = "a: Signed<Mm>, b: Mm") =>
  `/** Trial. @symbol y */ export function ${name}(${parameters}): Mm {\n${body}\n}\n`;

module.exports = { compile, rule };
