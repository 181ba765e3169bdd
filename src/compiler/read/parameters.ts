/** Reads a rule's parameters: their ranges, their defaults, and when they apply. */
import { Node, type FunctionDeclaration, type ParameterDeclaration, type PropertySignature } from "ts-morph";
import { accept } from "../../rules/kit/accept";
import type { Value } from "../../rules/kit/value";
import { valueOf } from "../evaluate";
import { keysIn, namesIn, ref, standsAlone } from "../program";
import type { Expr, Rule, RuleParameter, Shape, Statement, Term } from "../program";
import { isSeveral, readExpression, type Scope } from "./expressions";
import { readPattern } from "./patterns";
import { onInputs } from "./rowDefaults";
import { commentOf, fail } from "./source";
import type { Glossary } from "./statements";
import { domainOf, fieldsOf } from "./types";
import { readWhen } from "./when";

type Declaration = ParameterDeclaration | PropertySignature;

const TAGS = ["when", "absent", "default"];

/** One value that a rule takes: a parameter, or a field of a template's rows. */
export interface Declared extends Pick<RuleParameter, "key" | "heading" | "cell"> {
  readonly node: Declaration;
  readonly initializer?: Node;
}

/** Rows of inputs are taken flat: `sections: Section[] = [{ h: 670 }, { h: 925 }]` is h_1 and h_2. */
export const declaredIn = (rule: FunctionDeclaration): Declared[] =>
  rule.getParameters().flatMap((node): Declared[] => {
    const [key, type, initializer] = [node.getName(), node.getTypeNode(), node.getInitializer()];
    const { heading, text: title, one } = commentOf(node, TAGS);
    const absent = one("absent") === "0" ? 0 : one("absent");
    if (!Node.isArrayTypeNode(type)) return [{ key, heading, node, initializer }];
    const fields = fieldsOf(type.getElementTypeNode());
    if (!fields || !title || !Node.isArrayLiteralExpression(initializer))
      return fail(node, "write rows of inputs as /** Title of a row */ name: Record[] = [{ … }, { … }]");
    return initializer.getElements().flatMap((item, row) =>
      fields.map((field, column) => {
        const given = Node.isObjectLiteralExpression(item) && item.getProperty(field.getName());
        if (!given || !Node.isPropertyAssignment(given))
          return fail(item, `write ${field.getName()}: its default`);
        return {
          key: `${field.getName()}_${row + 1}`,
          heading: row + column === 0 ? heading : undefined,
          cell: { rows: key, row, title, field: field.getName(), description: "", absent },
          node: field,
          initializer: given.getInitializer(),
        };
      }),
    );
  });

/** The statements that put a template's flat inputs back in their rows. */
export function rowsOfInputs(parameters: readonly RuleParameter[], line: number): Statement[] {
  const tables = new Map<string, [string, Term][][]>();
  for (const { key, cell } of parameters) {
    if (!cell) continue;
    const rows = tables.get(cell.rows) ?? [];
    (rows[cell.row] ??= []).push([cell.field, ref(key)]);
    tables.set(cell.rows, rows);
  }
  return [...tables].map(([pattern, rows]) => {
    const { title = "" } = parameters.find(({ cell }) => cell?.rows === pattern)?.cell ?? {};
    const items = rows.map((fields): Term => ({ kind: "record", fields }));
    return { kind: "bind", line, pattern, subject: "", term: { kind: "rows", items, titles: [title] } };
  });
}

export function readParameters(
  rule: FunctionDeclaration,
  isTemplate: boolean,
  scope: Scope,
  glossary: Glossary,
): Pick<Rule, "parameters" | "takes"> {
  const nodes = rule.getParameters();
  for (const node of nodes) {
    if (!node.getTypeNode() || node.isRestParameter() || node.hasQuestionToken())
      fail(node, "write a parameter as name: Type, with a default if it is optional");
  }
  if (!isTemplate && nodes.some(isSeveral)) {
    const takes = nodes.map((node) => {
      if (node.hasInitializer()) fail(node, "a rule that takes a record or rows has no defaults");
      return {
        pattern: readPattern(node.getNameNode()),
        shape: shapeOf(node, node.getTypeNodeOrThrow(), scope, glossary),
      };
    });
    for (const name of takes.flatMap(({ pattern }) => namesIn(pattern))) scope.keys.add(name);
    return { parameters: [], takes };
  }
  const [declared, defaults] = [declaredIn(rule), new Map<string, Value>()];
  const read = declared.map((one, i) => readParameter(one, declared.slice(0, i), defaults, scope, glossary));
  if (read.some(({ initial }, i) => initial === undefined && read[i - 1]?.initial !== undefined))
    fail(rule, "put the parameters that have a default last");
  const parameters = read.map((parameter, i) => ({
    ...parameter,
    when: readWhen(declared[i].node, commentOf(declared[i].node, TAGS).one("when"), parameter, read),
  }));
  parameters.forEach(({ when }, i) => {
    // An earlier input has been read by then.
    const late = (other: RuleParameter, at: number) => !standsAlone(other) && at >= i;
    const deciding = parameters.find(
      (other, at) => when && keysIn(when).includes(other.key) && late(other, at),
    );
    if (deciding) fail(declared[i].node, `${deciding.key} itself depends on another input`);
  });
  for (const node of nodes) scope.keys.add(node.getName());
  return { parameters };
}

function descriptionOf(node: Declaration, glossary: Glossary): string {
  const key = node.getName();
  return (
    commentOf(node, TAGS).text ||
    (glossary[key] ?? fail(node, `describe ${key} in a comment or in the glossary`))
  );
}

function shapeOf(node: Declaration, type: Node, scope: Scope, glossary: Glossary): Shape {
  if (Node.isArrayTypeNode(type)) return { item: shapeOf(node, type.getElementTypeNode(), scope, glossary) };
  const fields = fieldsOf(type)?.map((field) => [
    field.getName(),
    shapeOf(field, field.getTypeNodeOrThrow(), scope, glossary),
  ]);
  if (fields) return { fields: Object.fromEntries(fields) };
  return {
    domain: domainOf(type, scope.constants),
    key: node.getName(),
    description: descriptionOf(node, glossary),
  };
}

const isArithmetic = (term: Term): term is Expr =>
  term.kind === "op" ? term.args.every(isArithmetic) : term.kind === "value" || term.kind === "ref";

/** @param defaults those of the earlier parameters; this one's is added */
function readParameter(
  { node, initializer, ...named }: Declared,
  earlier: readonly Declared[],
  defaults: Map<string, Value>,
  scope: Scope,
  glossary: Glossary,
): RuleParameter {
  const { key } = named;
  const domain = domainOf(node.getTypeNodeOrThrow(), scope.constants);
  const description = descriptionOf(node, glossary);
  const parameter = { ...named, domain, description, cell: named.cell && { ...named.cell, description } };
  const sibling = named.cell && /^like\("(\w+)"\)$/.exec(initializer?.getText() ?? "")?.[1];
  const expr = sibling
    ? ref(`${sibling}_${Number(named.cell?.row) + 1}`)
    : initializer && onInputs(readExpression(initializer, scope), earlier);
  if (scope.keys.has(key)) fail(node, `two inputs are called ${key}`);
  scope.keys.add(key);
  if (named.cell) scope.keys.add(named.cell.rows);
  if (!expr) return parameter;

  if (!isArithmetic(expr) || !keysIn(expr).every((leader) => defaults.has(leader)))
    return fail(
      node,
      "a default must be a plain number or word, or in a template arithmetic on earlier inputs",
    );
  const [initial, leaders] = [valueOf(expr, defaults, key), [...new Set(keysIn(expr))]];
  try {
    accept(key, domain, initial);
  } catch (error) {
    fail(initializer ?? node, `the default of ${(error as Error).message}`);
  }
  defaults.set(key, initial);
  return {
    ...parameter,
    initial,
    ...(leaders.length > 0 && {
      follows: expr,
      leaders,
      followsInWords: commentOf(node, TAGS).one("default"),
    }),
  };
}
