/** Prints the terms of a rule as JavaScript. What it takes from the kit has a $ before its name, so that no step hides it. */
import type { Table } from "../rules/kit/table";
import { INFIX } from "./operators";
import type { Each, Pattern, Statement, Term } from "./program";

export interface Naming {
  rule(name: string): string;
  table(table: Table): string;
}

export const patternCode = (pattern: Pattern): string =>
  typeof pattern === "string"
    ? pattern
    : "fields" in pattern
      ? `{ ${Object.entries(pattern.fields).map(([field, inner]) => `${field}: ${patternCode(inner)}`)} }`
      : `[${pattern.map(patternCode)}]`;

function eachCode({ kind, rows, item, index, body, carries }: Each, code: (term: Term) => string): string {
  const work = `(${[patternCode(item), index ?? carries?.name ?? []].flat()}) => (${code(body)})`;
  if (carries)
    return `$${carries.back ? "carriedBack" : "carried"}(${code(rows)}, ${code(carries.start)}, ${work})`;
  return kind === "map" || kind === "filter"
    ? `${code(rows)}.${kind}(${work})`
    : `$${kind}(${code(rows)}, ${work})`;
}

function operationCode(operator: string, args: readonly string[]): string {
  if (operator in INFIX) return `(${args.join(` ${operator} `)})`;
  switch (operator) {
    case "pi":
      return "Math.PI";
    case "if":
      return `(${args[0]} ? ${args[1]} : ${args[2]})`;
    case "not":
      return `(!${args[0]})`;
    case "negate":
      return `(-${args[0]})`;
    case "join":
      return args.some((arg) => arg.startsWith("..."))
        ? `$joined(${args})`
        : `(${args.map((arg) => `$spelt(${arg})`).join(" + ")})`;
    default:
      return `$${operator}(${args})`;
  }
}

/** A field without a name is a spread. Engines run `Object.assign` several times faster than that. */
function recordCode(fields: readonly (readonly [name: string, code: string])[]): string {
  const parts: (string | string[])[] = [[]];
  for (const [name, code] of fields) {
    const last = parts[parts.length - 1];
    if (!name) parts.push(code);
    else if (Array.isArray(last)) last.push(`${name}: ${code}`);
    else parts.push([`${name}: ${code}`]);
  }
  const sources = parts.map((part) => (Array.isArray(part) ? `{ ${part} }` : part));
  return sources.length > 1 ? `Object.assign(${sources})` : sources[0];
}

export function termCode(term: Term, naming: Naming): string {
  const code = (child: Term) => termCode(child, naming);
  switch (term.kind) {
    case "value":
      return typeof term.value === "number" && term.value < 0
        ? `(${term.value})`
        : JSON.stringify(term.value);
    case "ref":
    case "step":
      return term.key;
    case "op":
      return operationCode(term.op, term.args.map(code));
    case "lookup":
    case "listed":
      return `$${term.kind}(${naming.table(term.table)}, ${term.args.map(code)})`;
    case "call":
      return `${naming.rule(term.rule)}(${term.args.map(code)})`;
    case "apply":
      return `${term.name}(${term.args.map(code)})`;
    case "lambda":
      return `(${term.parameters.map(patternCode)}) => (${code(term.body)})`;
    case "record":
      return recordCode(term.fields.map(([name, value]) => [name, code(value)]));
    case "field":
      return `${code(term.of)}.${term.name}`;
    case "rows":
      return `[${term.items.map(code)}]`;
    case "spread":
      return `...${code(term.rows)}`;
    case "form": {
      const [first, ...others] = term.args.map(code);
      return term.name === "slice" ? `${first}.slice(${others})` : `$${term.name}(${[first, ...others]})`;
    }
    case "text":
      return `$t(${[JSON.stringify(term.pattern), ...term.parts.map(code)]})`;
    case "choice":
      if (term.kept) return `$${term.kept}(${code(term.test)}, ${code(term.yes)})`;
      return `(${code(term.test)} ? ${code(term.yes)} : ${term.no ? code(term.no) : "undefined"})`;
    case "??":
      return `(${code(term.first)} ?? ${code(term.otherwise)})`;
    default:
      return eachCode(term, code);
  }
}

export function statementCode(statement: Statement, naming: Naming): string {
  if (statement.kind === "demand")
    return `$demand(${termCode(statement.test, naming)}, { ${statement.blamed} }, ${JSON.stringify(statement.allowed)});`;
  const name = statement.kind === "const" ? statement.key : patternCode(statement.pattern);
  return `const ${name} = ${termCode(statement.term, naming)};`;
}
