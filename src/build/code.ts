/** The modules of src/generated that the program imports. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { inOrder } from "../checking/subjects";
import { expand } from "../compiler/expand";
import { outlineOf } from "../compiler/outline";
import { isTemplate } from "../compiler/program";
import type { Analysis, Working } from "../compiler/working";
import { FINNISH } from "../language/finnish";
import { speak, type Language } from "../rules/kit/text";
import { guardedModule } from "./guardedModule";
import { ADD_IN_ID, NAMESPACE, SITE } from "./manifest";
import { exportsModule, functionsModule, libraryModule, programModule } from "./modules";
import { ROOT, type Compiled } from "./sources";

export type Files = Record<string, string | Buffer>;

export const GENERATED = resolve(ROOT, "src/generated");

export function writeGenerated(files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(resolve(GENERATED, name)), { recursive: true });
    writeFileSync(resolve(GENERATED, name), content);
  }
}

export const constant = (name: string, type: string, value: unknown): string =>
  `export const ${name}: ${type} = ${JSON.stringify(value)};\n`;

/** By language and template. */
function outlines({ rules, workings }: Compiled): Record<Language, Record<string, string>> {
  const analysed = Object.keys(workings).filter((name) => workings[name].analysis);
  const listed = (working: (name: string) => Working) =>
    Object.fromEntries(analysed.map((name) => [name, outlineOf((working(name).analysis as Analysis).gives)]));
  speak(FINNISH);
  const fi = listed((name) => expand(rules[name], rules));
  speak();
  return { en: listed((name) => workings[name]), fi };
}

export function codeFiles(compiled: Compiled): Files {
  const { version } = JSON.parse(readFileSync(resolve(ROOT, "package.json"), "utf8")) as { version: string };
  const templates = inOrder(Object.values(compiled.rules).filter(isTemplate));
  const [guarded, functions] = [guardedModule(compiled), functionsModule(compiled)];
  const data = JSON.stringify(Object.values(compiled.tables).map(({ rows }) => [...rows]));
  const BUILD = `${version}+${createHash("sha256")
    .update(guarded + functions + data)
    .digest("hex")
    .slice(0, 8)}`;
  const product = { VERSION: version, BUILD, NAMESPACE, SITE_URL: SITE.href, ADD_IN_ID };
  // All that the pane needs until a sheet is opened.
  const gallery = templates.map(({ sheet: { id, source }, summary, place }) => ({
    id,
    source,
    summary,
    place,
  }));
  return {
    "guarded.ts": guarded,
    "functions.ts": functions,
    "library.ts": libraryModule(compiled),
    "outlines.ts": constant("OUTLINES", 'Record<"en" | "fi", Record<string, string>>', outlines(compiled)),
    "program.ts": programModule(compiled),
    "sketches.ts": exportsModule(compiled, "sketch", "SKETCHES", "Sketch", "sketch/shapes"),
    "variants.ts": exportsModule(compiled, "variants", "VARIANTS", "Variants", "templates/parts/variants"),
    "sizings.ts": exportsModule(compiled, "sizing", "SIZINGS", "Sizing", "templates/parts/sizing"),
    "diagrams.ts": exportsModule(compiled, "diagrams", "DIAGRAMS", "Diagrams", "sketch/diagrams"),
    "newDesigns.ts": exportsModule(
      compiled,
      "newDesign",
      "NEW_DESIGNS",
      "NewDesign",
      "templates/parts/presets",
    ),
    "ids.ts": constant(
      "TEMPLATE_IDS",
      "readonly string[]",
      gallery.map(({ id }) => id),
    ),
    "gallery.ts": constant(
      "GALLERY",
      'readonly Record<"id" | "source" | "summary" | "place", string>[]',
      gallery,
    ),
    "product.ts": Object.entries(product)
      .map(([name, value]) => constant(name, "string", value))
      .join(""),
  };
}
