/**
 * Compiles the rules, and writes everything that is derived from them to src/generated.
 * `npm run generate` empties that folder first, so an import of it from here fails at once, as on a fresh clone.
 */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { isTemplate } from "../compiler/program";
import { useLanguage } from "../language";
import { SKETCH_SIZE } from "../workbook/page";
import { codeFiles, constant, GENERATED, writeGenerated, type Files } from "./code";
import { MANIFEST, NAMESPACE } from "./manifest";
import { png, schematic, thumbnail } from "./pictures";
import { compileSources, ROOT, type Compiled } from "./sources";

const ICON_SIZES = [16, 32, 64, 80];

/** A module for each sketch, so that the pane loads only the one that it needs. */
async function pictureFiles({ rules, workings, sketches }: Compiled): Promise<Files> {
  const files: Files = {};
  const loaders: string[] = [];
  for (const language of ["fi", "en"] as const) {
    await useLanguage(language);
    const entries = Object.values(rules)
      .filter(isTemplate)
      .map((rule) => {
        const { id } = rule.sheet;
        const [name, { sketch }] = [`sketch-${language}-${id}`, sketches[id]];
        const bitmap = png(schematic(workings[rule.name], sketch), 2 * SKETCH_SIZE.width);
        files[`pictures/${name}.ts`] = constant("PNG", "string", bitmap.toString("base64"));
        files[`site/sketch-${id}.svg`] ??= thumbnail(workings[rule.name], sketch);
        return `"${id}": async () => (await import(/* webpackChunkName: "${name}" */ "./pictures/${name}")).PNG`;
      });
    loaders.push(`${language}: {\n${entries.join(",\n")} }`);
  }
  const type = "Record<string, Record<string, () => Promise<string>>>";
  return { ...files, "pictures.ts": `export const PICTURES: ${type} = { ${loaders} };\n` };
}

async function generate(): Promise<void> {
  const compiled = await compileSources();
  const source = (name: string) => readFileSync(resolve(ROOT, "taskpane", name), "utf8");
  writeGenerated({
    ...codeFiles(compiled),
    ...(await pictureFiles(compiled)),
    "site/taskpane.html": source("taskpane.html").replace("$NAMESPACE", NAMESPACE),
    "site/manifest.xml": MANIFEST,
    ...Object.fromEntries(ICON_SIZES.map((size) => [`site/icon-${size}.png`, png(source("icon.svg"), size)])),
  });
  await (await import("./site")).writeHelp(resolve(GENERATED, "site"));
  const index = await (await import("./searchIndex")).searchIndex();
  writeGenerated({ "searchIndex.ts": constant("SEARCH_INDEX", "string", index) });
}

generate().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
