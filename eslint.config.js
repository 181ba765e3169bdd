const { basename } = require("node:path");
const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

const officeRules = Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]);

/**
 * What each folder of src/ may import besides rules/. The list runs one way. The fronts and the build stand on
 * top, and .dependency-cruiser.js refuses a cycle between files.
 */
const IMPORTS = {
  language: [],
  matrix: [],
  frame: ["matrix"],
  compiler: [],
  sketch: ["compiler"],
  templates: ["sketch"],
  checking: ["compiler", "sketch", "templates"],
  sizing: ["compiler", "templates", "checking"],
  workbook: ["compiler", "sketch", "checking"],
  xlsx: ["compiler", "sketch", "workbook"],
  project: ["compiler", "checking", "workbook", "xlsx"],
  schedule: ["compiler", "checking", "sizing", "workbook", "xlsx"],
  calls: ["frame", "compiler", "checking", "sizing", "schedule"],
  explain: ["compiler", "checking", "workbook", "xlsx", "project", "calls"],
  share: ["compiler", "checking", "workbook", "xlsx", "calls"],
  search: ["compiler"],
  validation: ["compiler", "checking", "workbook", "xlsx", "calls", "share"],
};
const FOLDERS = [...Object.keys(IMPORTS), "generated", "cli", "build", "functions", "taskpane"];

function mayImport(folder, allowed) {
  const barred = FOLDERS.filter((other) => other !== basename(folder) && !allowed.includes(other));
  const regex = `^(\\.\\./)+(src/)?(${barred.join("|")})(/|$)`;
  const message = `${folder} may import ${["rules", ...allowed].join(", ")}.`;
  return {
    files: [`${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

module.exports = typescript.config(
  { ignores: ["dist", "lib", "coverage", "src/generated"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.browser } },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [typescript.configs.strict],
    plugins: { "office-addins": officeAddins },
    rules: {
      ...Object.fromEntries(officeRules),
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    // A rule takes its units and its helpers in one import.
    files: ["src/rules/**", "src/templates/**"],
    rules: { "@typescript-eslint/consistent-type-imports": "off" },
  },
  {
    // A step that nothing reads is still a row of the sheet. But a check that is not returned is a slip.
    files: ["src/templates/**"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^(?!u_|ok_)\\w+_" }] },
  },
  {
    files: ["taskpane/**"],
    ignores: ["taskpane/excel/**"],
    rules: {
      "no-restricted-globals": ["error", "Excel"],
      "no-restricted-imports": ["error", { patterns: ["**/src/cli/**", "**/src/build/**"] }],
    },
  },
  { files: ["src/**", "functions/**"], rules: { "no-restricted-globals": ["error", "Excel", "Office"] } },
  mayImport("src/rules", []),
  mayImport("functions", ["generated", "calls"]),
  ...Object.entries(IMPORTS).map(([folder, allowed], i) =>
    // What is generated from the rules and templates is not theirs to import, nor the compiler's.
    mayImport(
      `src/${folder}`,
      i > Object.keys(IMPORTS).indexOf("templates") ? [...allowed, "generated"] : allowed,
    ),
  ),
);
