/** The TypeScript modules of src/generated. */
import { posix } from "node:path";
import type { Node, SourceFile } from "ts-morph";
import {
  isFunction,
  isPart,
  isTemplate,
  mayHoldAnything,
  standsAlone,
  type Rule,
  type SheetInfo,
  type Term,
} from "../compiler/program";
import { INFIX } from "../compiler/operators";
import { declaredIn } from "../compiler/read/parameters";
import { passedValue, type Working } from "../compiler/working";
import * as kit from "../rules/kit";
import type { Domain } from "../rules/kit/domain";
import { ROOT, rulesIn, typesIn, type Compiled } from "./sources";

const GENERATED = `${ROOT.replaceAll("\\", "/")}/src/generated`;

const pathTo = (file: SourceFile): string =>
  posix.relative(GENERATED, file.getFilePath()).replace(/\.ts$/, "");

/** Imports every table and vocabulary, and with `types` every type, that the rule files export. */
function imports({ files, tables, vocabularies }: Compiled, types: boolean): string[] {
  return files.flatMap((file) => {
    const constants = file.getVariableDeclarations().map((node) => node.getName());
    const aliases = types ? typesIn(file) : [];
    const names = [
      ...constants.filter((name) => name in tables || name in vocabularies),
      ...aliases.map((node) => `type ${node.getName()}`),
    ];
    return names.length > 0 ? [`import { ${names.join(", ")} } from "${pathTo(file)}";`] : [];
  });
}

/**
 * A value as source text, with tables and vocabularies by name.
 * @param shapes collects the shapes of arguments, which many parts share, under a name for each text
 */
function sourceOf(value: unknown, { tables, vocabularies }: Compiled, shapes?: Map<string, string>): string {
  const names = new Map<unknown, string>(
    Object.entries({ ...tables, ...vocabularies }).map(([name, it]) => [it, name]),
  );
  const print = (item: unknown): string => {
    if (typeof item === "number") return String(item);
    if (typeof item !== "object" || item === null) return JSON.stringify(item);
    if (Array.isArray(item)) return `[${item.map(print).join(",")}]`;
    const fields = Object.entries(item).filter(([, field]) => field !== undefined);
    const text = names.get(item) ?? `{${fields.map(([key, field]) => `${key}:${print(field)}`).join(",")}}`;
    if (!shapes || "kind" in item || !("domain" in item || "item" in item || "fields" in item)) return text;
    if (!shapes.has(text)) shapes.set(text, `$${shapes.size}`);
    return shapes.get(text) as string;
  };
  return print(value);
}

/** @param text of the whole record */
function domainSource(domain: Domain, text: string): string {
  if (domain.kind === "word" || domain.named || domain.otherwise || domain.least) return text;
  const { unit, min, max, open, whole } = domain;
  const args = [JSON.stringify(unit), min, max, Number(open), Number(whole)].join(", ");
  return `/* @__PURE__ */ $numbers(${args.replace(/(, Infinity, 0, 0|, 0, 0|, 0)$/, "")})`;
}

/** A condition on inputs, or rows of inputs. */
function termSource(term: Term): string {
  if (term.kind === "op") {
    const args = term.args.map(termSource);
    if (term.op === "pi") return "PI";
    if (term.op === "if") return `(${args[0]} ? ${args[1]} : ${args[2]})`;
    return term.op in INFIX
      ? `(${args.join(` ${term.op} `)})`
      : `${({ not: "!", negate: "-", join: "joined" } as Record<string, string>)[term.op] ?? term.op}(${args})`;
  }
  if (term.kind === "rows") return `[${term.items.map(termSource)}]`;
  if (term.kind === "record")
    return `{ ${term.fields.map(([name, value]) => `${name}: ${termSource(value)}`)} }`;
  return term.kind === "ref" ? term.key : JSON.stringify(term.kind === "value" && term.value);
}

/** A row's own demand does not know the row's number. These come first, and name the input. */
const rowDemands = ({ inputs }: Working): string[] =>
  inputs.flatMap(({ key, cell, guards }) =>
    cell
      ? guards.map(
          ({ test, allowed }) =>
            `demand(${termSource(test)}, { "${key}": ${key} }, ${JSON.stringify(allowed)});`,
        )
      : [],
  );

/** The statements that read those of a template's inputs that depend on others, and put its rows together. */
function dependentsSource({ parameters, body }: Rule): string {
  const reading = parameters.flatMap((parameter, i) => {
    const { key, follows, when } = parameter;
    const given = follows ? `${key} === undefined ? (${termSource(follows)}) : ${key}` : key;
    const applies = when ? `, ${termSource(when)}${mayHoldAnything(parameter) ? ", true" : ""}` : "";
    return standsAlone(parameter) ? [] : `${key} = $dependent(${i}, ${given}${applies});`;
  });
  const rows = body.flatMap((statement) =>
    statement.kind === "bind" && parameters.some(({ cell }) => cell?.rows === statement.pattern)
      ? `const ${statement.pattern} = ${termSource(statement.term)};`
      : [],
  );
  return [...reading, ...rows].join(" ");
}

/** Its text, with the argument that a demand blames in quotes, so that functions.js keeps that name. */
const textOf = (node: Node): string =>
  node.getText().replace(/(demand\([^;]*?,\s*)\{ (\w+) \}(,\s*")/g, '$1{ "$2": $2 }$3');

/** A template gives every check in one order, with one that does not apply as passed. */
function checksSource(
  returned: string,
  { steps, results }: Working,
  { derived = {} }: SheetInfo,
): [before: string, checks: string] {
  const plain = /^\{[\w\s,]*\}$/.test(returned);
  const fields = results.map((key) => {
    if (key in derived) return `"${key}": ${termSource(derived[key])}`;
    const { applies } = steps.find((step) => step.key === key) ?? {};
    return `"${key}": ${plain ? "" : "$checks."}${key}${applies ? ` ?? ${passedValue(key)}` : ""}`;
  });
  return [
    plain ? "" : `const $checks: Partial<Record<string, number | boolean>> = ${returned};`,
    `{ ${fields.join(", ")} }`,
  ];
}

/** Each rule's own source text, wrapped so that it enforces its ranges. Calls between rules reach the wrapped ones. */
export function guardedModule(compiled: Compiled): string {
  const { files, rules } = compiled;
  const quantities = files[0]
    .getProject()
    .addSourceFileAtPath(`${ROOT}/src/rules/kit/quantities.ts`)
    .getTypeAliases();
  const language = [...Object.keys(kit), "type Word", ...quantities.map((node) => `type ${node.getName()}`)];
  // Each range is written once, with a reader of its own.
  const domains = new Map<string, { name: string; domain: Domain }>();
  const domainName = (domain: Domain) => {
    const text = sourceOf(domain, compiled);
    const named = domains.get(text) ?? { name: `$${domains.size}`, domain };
    domains.set(text, named);
    return named.name;
  };
  const definitions = files.flatMap(rulesIn).map((node) => {
    const rule = rules[node.getNameOrThrow()];
    const { name, clause, parameters, result, sheet, summary, remarks } = rule;
    if (isPart(rule)) return textOf(node);
    const declared = declaredIn(node);
    const typed = parameters.map(
      ({ key }, i) => `${key}: ${declared[i].node.getTypeNodeOrThrow().getText()}`,
    );
    const keys = parameters.map(({ key }) => key);
    const ranges = `[${parameters.map(({ domain }) => domainName(domain))}]`;
    const defaults = parameters.flatMap(({ initial }) => initial ?? []);
    const statements = node.getStatements().map(textOf);
    const value = (statements.pop() as string).replace(/^return\s|;$/g, "");
    if (sheet) {
      const [before, checks] = checksSource(value, compiled.workings[name], sheet);
      const leaders = Object.fromEntries(
        parameters.flatMap(({ key, leaders }) => (leaders ? [[key, leaders]] : [])),
      );
      const marked = parameters.map((parameter) => parameter.key + (standsAlone(parameter) ? "" : "?"));
      return `export const ${name} = /* @__PURE__ */ template(($dependent, ${typed.join(", ")}) => {
  ${dependentsSource(rule)}
  ${rowDemands(compiled.workings[name]).join(" ")}
  ${statements.join("\n  ")}
  ${before}
  return ${checks};
}, "${marked.join(" ")}", ${ranges}, ${JSON.stringify(defaults)}, ${JSON.stringify(leaders)});`;
    }
    const list = typed.map((text, i) => [text, declared[i].initializer?.getText() ?? []].flat().join(" = "));
    const reading = parameters.map(({ key, domain }) => `${key} = ${domainName(domain)}read(${key});`);
    const signature = [
      JSON.stringify(clause),
      `"${keys.join(" ")}"`,
      ranges,
      ...(defaults.length > 0 ? [JSON.stringify(defaults)] : []),
    ];
    // A rule of words alone has few results, and is called for every member of a table.
    const ofWords = keys.length > 0 && parameters.every(({ domain }) => domain.kind === "word");
    const recall = `const $known = $${name}known${keys.map((key) => `.get(${key})`).join("?")};
  if ($known !== undefined) return $known as never;`;
    return `${ofWords ? `const $${name}known: Known = /* @__PURE__ */ new Map();` : ""}
/** ${summary}${result.kind === "value" && result.unit ? `, in ${result.unit}` : ""}. ${remarks} ${clause} */
export const ${name} = /* @__PURE__ */ signed(function $self(${list.join(", ")}): ${node.getReturnTypeNodeOrThrow().getText()} {
  ${ofWords ? recall : ""}
  try {
    ${reading.join(" ")}
    ${statements.join("\n    ")}
    return ${ofWords ? `remembered($${name}known, [${keys}], finite(${value}))` : `finite(${value})`};
  } catch (error) {
    throw cited(error, $self, [${keys}]);
  }
}, ${signature.join(", ")});`;
  });
  return [
    `import { ${language.join(", ")} } from "../rules/kit";`,
    'import type { Domain } from "../rules/kit/domain";',
    'import { cited, finite, numbers as $numbers, reader, remembered, signed, template, type Known } from "../rules/kit/guarded";',
    ...imports(compiled, true),
    ...[...domains].map(
      ([text, { name, domain }]) =>
        `const ${name}: Domain = ${domainSource(domain, text)}, ${name}read = /* @__PURE__ */ reader(${name});`,
    ),
    ...definitions,
  ].join("\n");
}

/**
 * The names that functions.js may shorten: those of the rules' records that no other code of it knows.
 * @param others the text of that code
 */
export function privateFields(guarded: string, { tables }: Compiled, others: string): string[] {
  const wordsIn = (text: string) => new Set(text.match(/\b[A-Za-z]\w*(_|[a-z][A-Z])\w+/g));
  const known = wordsIn(`${others} ${Object.values(tables).map(({ rows }) => [...rows.keys()])}`);
  return [...wordsIn(guarded)].filter((name) => !known.has(name));
}

const functionsOf = (rules: Readonly<Record<string, Rule>>) => Object.values(rules).filter(isFunction);

/** The worksheet functions and the templates, by id. */
export function functionsModule({ rules }: Compiled): string {
  const entries = functionsOf(rules).flatMap(({ name, worksheet: { id, former } }) =>
    (former ? [id, former] : [id]).map((key) => `  ${key}: rules.${name},`),
  );
  const templates = Object.values(rules)
    .filter(isTemplate)
    .map(({ name, sheet }) => `  "${sheet.id}": rules.${name},`);
  return [
    'import type { Guarded } from "../rules/kit/guarded";',
    'import * as rules from "./guarded";',
    `export const FUNCTIONS = {\n${entries.join("\n")}\n} as unknown as Readonly<Record<string, Guarded>>;`,
    `export const TEMPLATES = {\n${templates.join("\n")}\n} as unknown as Readonly<Record<string, Guarded>>;`,
    `export const ANALYSES = { ${Object.values(rules).flatMap(({ name, analysis }) => (analysis ? `${name}: rules.${name}` : []))} };`,
  ].join("\n");
}

export function libraryModule({ rules }: Compiled): string {
  return `export { ${functionsOf(rules)
    .map(({ name }) => name)
    .join(", ")} } from "./guarded";`;
}

export function programModule(compiled: Compiled): string {
  const { rules, tables, vocabularies } = compiled;
  const shapes = new Map<string, string>();
  const entries = Object.values(rules).map((rule) => `  ${rule.name}: ${sourceOf(rule, compiled, shapes)},`);
  return [
    'import type { Rules } from "../compiler/program";',
    'import type { Table } from "../rules/kit/table";',
    'import type { Vocabulary } from "../rules/kit/vocabulary";',
    ...imports(compiled, false),
    `export const TABLES: readonly Table[] = [${Object.keys(tables).join(", ")}];`,
    `export const VOCABULARIES: Readonly<Record<string, Vocabulary>> = { ${Object.keys(vocabularies).join(", ")} };`,
    ...[...shapes].map(([text, name]) => `const ${name} = ${text} as const;`),
    "export const RULES: Rules = {",
    ...entries,
    "};",
  ].join("\n");
}

/** What the templates export under one name, by id. */
export function exportsModule(
  { sketches }: Compiled,
  name: string,
  constant: string,
  type: string,
  from: string,
): string {
  const having = Object.entries(sketches).filter(([, { file }]) => file.getVariableDeclaration(name));
  return [
    `import type { ${type} } from "../${from}";`,
    ...having.map(([, { file }], i) => `import { ${name} as ${name}${i} } from "${pathTo(file)}";`),
    `export const ${constant}: Readonly<Record<string, ${type}>> = { ${having.map(([id], i) => `"${id}": ${name}${i}`).join(", ")} };`,
  ].join("\n");
}
