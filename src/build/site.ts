/** Writes the files that describe the functions to Excel and to people, in each language. It reads what generate.ts wrote. */
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { addInFunctions } from "../calls/addInHelp";
import { isFunction } from "../compiler/program";
import { NAMESPACE } from "../generated/product";
import { RULES } from "../generated/program";
import { useLanguage } from "../language";
import { inLanguage } from "../rules/kit/text";
import { metadata } from "./metadata";
import { referenceHtml } from "./reference";

export async function writeHelp(folder: string): Promise<void> {
  for (const language of ["fi", "en"] as const) {
    await useLanguage(language);
    const functions = [...Object.values(RULES).filter(isFunction), ...addInFunctions()];
    writeFileSync(
      resolve(folder, inLanguage("functions.json")),
      JSON.stringify(metadata(functions), null, 1),
    );
    writeFileSync(resolve(folder, inLanguage("help.html")), referenceHtml(functions, NAMESPACE));
  }
}
