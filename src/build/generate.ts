/**
 * Compiles the rules, and writes everything that is derived from them to src/generated.
 * `npm run generate` empties that folder first, so an import of it from here fails at once, as on a fresh clone.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isTemplate } from "../compiler/program";
import { useLanguage } from "../language";
import { FINNISH } from "../language/finnish";
import { SKETCH_SIZE } from "../workbook/page";
import { ADD_IN_ID, MANIFEST, NAMESPACE, SITE } from "./manifest";
import { functionsModule, guardedModule, libraryModule, programModule, exportsModule } from "./modules";
import { png, schematic } from "./pictures";
import { compileSources, ROOT } from "./sources";

const ICON_SIZES = [16, 32, 64, 80];

async function generate(): Promise<void> {
  const compiled = await compileSources();
  const { rules, sketches } = compiled;
  const { version } = JSON.parse(readFileSync(resolve(ROOT, "package.json"), "utf8")) as { version: string };
  const icon = readFileSync(resolve(ROOT, "taskpane/icon.svg"), "utf8");
  const templates = Object.values(rules).filter(isTemplate);
  // A module for each, so that the pane loads the one that it needs.
  const pictures: Record<string, string> = {};
  const loaders: string[] = [];
  for (const language of ["fi", "en"] as const) {
    await useLanguage(language);
    const entries = templates.map((rule) => {
      const { id } = rule.sheet;
      const base64 = png(schematic(rule, rules, sketches[id].sketch), 2 * SKETCH_SIZE.width).toString(
        "base64",
      );
      pictures[`pictures/${language}-${id}.ts`] = `export const PNG: string = "${base64}";\n`;
      return `"${id}": async () => (await import(/* webpackChunkName: "sketch-${language}-${id}" */ "./pictures/${language}-${id}")).PNG`;
    });
    loaders.push(`${language}: { ${entries.join(",\n")} }`);
  }
  const guarded = guardedModule(compiled);
  const data = JSON.stringify(Object.values(compiled.tables).map(({ rows }) => [...rows]));
  const BUILD = `${version}+${createHash("sha256")
    .update(guarded + functionsModule(compiled) + data)
    .digest("hex")
    .slice(0, 8)}`;
  const product = { VERSION: version, BUILD, NAMESPACE, SITE_URL: SITE.href, ADD_IN_ID };
  const constant = (name: string, type: string, value: unknown) =>
    `export const ${name}: ${type} = ${JSON.stringify(value)};\n`;
  const texts = "Readonly<Record<string, string>>";

  const files: Record<string, string | Buffer> = {
    "guarded.ts": guarded,
    "functions.ts": functionsModule(compiled),
    "library.ts": libraryModule(compiled),
    "ids.ts": constant(
      "TEMPLATE_IDS",
      "readonly string[]",
      templates.map(({ sheet }) => sheet.id),
    ),
    "program.ts": programModule(compiled),
    "sketches.ts": exportsModule(compiled, "sketch", "SKETCHES", "Sketch", "sketch/shapes"),
    "variants.ts": exportsModule(compiled, "variants", "VARIANTS", "Variants", "templates/parts/variants"),
    "sizings.ts": exportsModule(compiled, "sizing", "SIZINGS", "Sizing", "templates/parts/sizing"),
    ...pictures,
    "pictures.ts": `export const PICTURES: Record<string, Record<string, () => Promise<string>>> = { ${loaders} };\n`,
    // So that a search in Finnish finds a sheet in either language.
    "titles.ts": constant(
      "FINNISH_TITLES",
      texts,
      Object.fromEntries(templates.map(({ sheet, summary }) => [sheet.id, FINNISH.get(summary) ?? ""])),
    ),
    "product.ts": Object.entries(product)
      .map(([name, value]) => constant(name, "string", value))
      .join(""),
    "site/taskpane.html": readFileSync(resolve(ROOT, "taskpane/taskpane.html"), "utf8").replace(
      "$NAMESPACE",
      NAMESPACE,
    ),
    "site/manifest.xml": MANIFEST,
    ...Object.fromEntries(ICON_SIZES.map((size) => [`site/icon-${size}.png`, png(icon, size)])),
  };
  const folder = resolve(ROOT, "src/generated");
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(resolve(folder, name)), { recursive: true });
    writeFileSync(resolve(folder, name), content);
  }
  await (await import("./site")).writeHelp(resolve(folder, "site"));
}

generate().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
