const { basename } = require("node:path");
const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

const officeRules = Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]);

/** What each folder may import. The command, the build and the pane stand on top, and nothing imports the pane. */
const IMPORTS = {
  "src/rules": [],
  "src/language": ["rules"],
  "src/compiler": ["rules"],
  "src/sketch": ["rules", "compiler"],
  "src/templates": ["rules", "sketch"],
  "src/sizing": ["rules", "templates", "generated"],
  functions: ["rules", "generated", "sizing", "schedule"],
  "src/formula": ["rules", "compiler", "generated", "functions"],
  "src/explain": ["rules", "compiler", "generated", "functions", "formula"],
  "src/workbook": ["rules", "compiler", "generated", "formula"],
  "src/schedule": ["rules", "compiler", "generated", "sizing", "workbook"],
};
const FOLDERS = [...Object.keys(IMPORTS), "generated", "cli", "build", "taskpane"].map((path) =>
  basename(path),
);

function mayImport([folder, allowed]) {
  const barred = FOLDERS.filter((other) => other !== basename(folder) && !allowed.includes(other));
  const regex = `^(\\.\\./)+(src/)?(${barred.join("|")})(/|$)`;
  const message = `${folder} may import ${allowed.join(", ") || "no other folder"}.`;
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
  ...Object.entries(IMPORTS).map(mayImport),
);
