/** Writes the generated pages of docs/. With --check it fails instead where one is out of date. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { addInFunctions } from "../calls/addInHelp";
import { isFunction } from "../compiler/program";
import { NAMESPACE } from "../generated/product";
import { RULES } from "../generated/program";
import { schemaText } from "../project/schema";
import { referenceMarkdown } from "./reference";
import { examplesMarkdown, sketchFiles, templatesMarkdown } from "./sheetPages";
import { upgradeMarkdown } from "./upgradePage";

const PAGES: Record<string, string> = {
  "functions.md": referenceMarkdown(
    [...Object.values(RULES).filter(isFunction), ...addInFunctions()],
    NAMESPACE,
  ),
  "templates.md": templatesMarkdown(),
  "examples.md": examplesMarkdown(resolve(__dirname, "../../test/reference")),
  "upgrading.md": upgradeMarkdown(),
  "project.schema.json": schemaText(),
  ...sketchFiles(),
};

for (const [name, text] of Object.entries(PAGES)) {
  const path = resolve(__dirname, "../../docs", name);
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`docs/${name} is out of date: run npm run docs.`);
    process.exitCode = 1;
  }
}
