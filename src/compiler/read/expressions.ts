/** Reads the expressions of the rule language, and fails on any other. */
import { Node, SyntaxKind } from "ts-morph";
import type { BinaryExpression, CallExpression, ConditionalExpression } from "ts-morph";
import type { TaggedTemplateExpression, TemplateExpression } from "ts-morph";
import { HELPERS, INFIX, type Operator } from "../operators";
import { literal, namesIn, op, ref, type Term } from "../program";
import { tableAt, type Constants } from "./constants";
import { readPattern } from "./patterns";
import { commentOf, fail } from "./source";

export interface Scope {
  readonly constants: Constants;
  /** The rules that may be called. */
  readonly rules: ReadonlySet<string>;
  /** The parameters and steps so far. */
  readonly keys: Set<string>;
}

/** Whether it is a record or rows. */
export function isSeveral(node: Node): boolean {
  const type = node.getType();
  return (type.isUnion() ? type.getUnionTypes() : [type]).some((member) => member.isObject());
}

export function readExpression(node: Node, scope: Scope): Term {
  const read = (child: Node) => readExpression(child, scope);
  if (Node.isParenthesizedExpression(node)) return read(node.getExpression());
  // Not getLiteralValue, which reads 1e-12 as 1.
  if (Node.isNumericLiteral(node)) return literal(Number(node.getLiteralText()));
  if (Node.isStringLiteral(node)) return literal(node.getLiteralValue());
  if (Node.isTrueLiteral(node) || Node.isFalseLiteral(node)) return literal(node.getLiteralValue());
  if (Node.isTemplateExpression(node)) return readText(node, scope);
  if (Node.isTaggedTemplateExpression(node) && node.getTag().getText() === "t")
    return readTranslated(node, scope);
  if (Node.isCallExpression(node)) return readCall(node, scope);
  if (Node.isConditionalExpression(node)) return readConditional(node, scope);
  if (Node.isIdentifier(node)) {
    if (scope.keys.has(node.getText())) return ref(node.getText());
    if (node.getText() === "PI") return op("pi");
    return fail(node, `${node.getText()} is not a parameter or an earlier step`);
  }
  if (Node.isPropertyAccessExpression(node) && !node.hasQuestionDotToken())
    return { kind: "field", of: read(node.getExpression()), name: node.getName() };
  if (Node.isObjectLiteralExpression(node))
    return { kind: "record", fields: node.getProperties().map((field) => readField(field, scope)) };
  if (Node.isArrayLiteralExpression(node) && node.getElements().length > 0) {
    const items = node.getElements();
    return {
      kind: "rows",
      items: items.map((item) => readItem(item, scope)),
      titles: items.map((item) => commentOf(item, []).text),
    };
  }
  if (Node.isPrefixUnaryExpression(node)) {
    const operand = node.getOperand();
    if (node.getOperatorToken() === SyntaxKind.ExclamationToken)
      return op("not", readCondition(operand, scope));
    if (node.getOperatorToken() === SyntaxKind.MinusToken) {
      return Node.isNumericLiteral(operand)
        ? literal(-Number(operand.getLiteralText()))
        : op("negate", read(operand));
    }
  }
  return Node.isBinaryExpression(node) ? readInfix(node, scope) : outside(node);
}

const outside = (node: Node): never =>
  fail(node, `"${node.getText().slice(0, 60)}" is outside the rule language`);

/** JavaScript would take a number or a word as true or false where a spreadsheet might not. */
export function readCondition(node: Node, scope: Scope): Term {
  const term = readExpression(node, scope);
  const type = node.getType();
  return type.isBoolean() || type.isBooleanLiteral() ? term : fail(node, "a condition must be true or false");
}

const isText = (node: Node): boolean => node.getType().getBaseTypeOfLiteralType().isString();

function readInfix(node: BinaryExpression, scope: Scope): Term {
  const sign = node.getOperatorToken().getText();
  const operands = [node.getLeft(), node.getRight()];
  if (sign === "&&" || sign === "||") return op(sign, ...operands.map((side) => readCondition(side, scope)));
  if (sign !== "??" && !Object.hasOwn(INFIX, sign)) return outside(node);
  const [first, second] = operands.map((side) => readExpression(side, scope));
  if (sign === "??") return { kind: "??", first, otherwise: second };
  if (sign !== "===" && sign !== "!==" && operands.some(isText))
    fail(node, `${sign} takes numbers; join text with \`\${a} \${b}\``);
  return op(sign as Operator, first, second);
}

/** Between two values it is a branch. Between records, or with `undefined`, it is a choice. */
function readConditional(node: ConditionalExpression, scope: Scope): Term {
  const [test, yes] = [readCondition(node.getCondition(), scope), readExpression(node.getWhenTrue(), scope)];
  const several = isSeveral(node.getWhenTrue());
  if (node.getWhenFalse().getText() === "undefined")
    return several ? fail(node, "write {} for a record that does not apply") : { kind: "choice", test, yes };
  const no = readExpression(node.getWhenFalse(), scope);
  return several ? { kind: "choice", test, yes, no } : op("if", test, yes, no);
}

const readItem = (node: Node, scope: Scope): Term =>
  Node.isSpreadElement(node)
    ? { kind: "spread", rows: readExpression(node.getExpression(), scope) }
    : readExpression(node, scope);

function readField(node: Node, scope: Scope): [name: string, value: Term] {
  if (Node.isSpreadAssignment(node)) return ["", readExpression(node.getExpression(), scope)];
  if (Node.isShorthandPropertyAssignment(node))
    return [node.getName(), readExpression(node.getNameNode(), scope)];
  return Node.isPropertyAssignment(node) && Node.isIdentifier(node.getNameNode())
    ? [node.getName(), readExpression(node.getInitializerOrThrow(), scope)]
    : outside(node);
}

function readText(node: TemplateExpression, scope: Scope): Term {
  const parts = [
    literal(node.getHead().getLiteralText()),
    ...node
      .getTemplateSpans()
      .flatMap((span) => [
        readExpression(span.getExpression(), scope),
        literal(span.getLiteral().getLiteralText()),
      ]),
  ];
  return op("join", ...parts.filter((part) => part.kind !== "value" || part.value !== ""));
}

function readTranslated(node: TaggedTemplateExpression, scope: Scope): Term {
  const template = node.getTemplate();
  if (!Node.isTemplateExpression(template))
    return { kind: "text", pattern: template.getLiteralValue(), parts: [] };
  const spans = template.getTemplateSpans();
  const rest = spans.map((span, i) => `{${i}}${span.getLiteral().getLiteralText()}`);
  return {
    kind: "text",
    pattern: template.getHead().getLiteralText() + rest.join(""),
    parts: spans.map((span) => readExpression(span.getExpression(), scope)),
  };
}

function readCall(node: CallExpression, scope: Scope): Term {
  const callee = node.getExpression();
  const [name, nodes] = [callee.getText(), node.getArguments()];
  const read = (child: Node) => readExpression(child, scope);
  if (Node.isPropertyAccessExpression(callee) && callee.getName() === "map")
    return { kind: "map", rows: read(callee.getExpression()), ...readEach(nodes[0] ?? node, scope) };
  if (name === "largest" || name === "sumOver" || name === "maxOver" || name === "firstWhere")
    return { kind: name, rows: read(nodes[0]), ...readEach(nodes[1] ?? node, scope) };
  if (name === "carried" || name === "carriedBack") {
    const { neighbour, ...each } = readCarrying(nodes[2] ?? node, scope);
    const carries = { name: neighbour, start: read(nodes[1]), back: name === "carriedBack" };
    return { kind: "map", rows: read(nodes[0]), ...each, carries };
  }
  if (name === "rowAt") return { kind: name, rows: read(nodes[0]), number: read(nodes[1]) };
  if (name === "count" || name === "flat" || name === "sorted" || name === "upTo")
    return { kind: name, of: read(nodes[0]) };
  if (name === "joined") return op("join", ...nodes.map((item) => readItem(item, scope)));
  if (name === "lookup" || name === "listed")
    return { kind: name, table: tableAt(nodes[0], scope.constants), args: [read(nodes[1]), read(nodes[2])] };
  if (name === "listedIf" || name === "countedIf")
    return { kind: "choice", test: readCondition(nodes[0], scope), yes: read(nodes[1]), kept: true };
  if (Object.hasOwn(HELPERS, name))
    return op(name as Operator, ...nodes.map((item) => readItem(item, scope)));
  if (!scope.rules.has(name)) fail(node, `${name} is neither a rule nor a math helper`);
  return { kind: "call", rule: name, args: nodes.map(read) };
}

/** `(item) => expression` */
function readEach(node: Node, scope: Scope, parameters = 1) {
  if (
    !Node.isArrowFunction(node) ||
    node.getParameters().length !== parameters ||
    Node.isBlock(node.getBody())
  )
    return fail(node, "write (item) => expression, and put more than that in a rule of its own");
  const item = readPattern(node.getParameters()[0].getNameNode());
  const keys = new Set([...scope.keys, ...namesIn(item)]);
  return { item, body: readExpression(node.getBody(), { ...scope, keys }) };
}

/** `(item, before) => expression` */
function readCarrying(node: Node, scope: Scope) {
  const second = Node.isArrowFunction(node) ? node.getParameters()[1]?.getNameNode() : undefined;
  const neighbour = Node.isIdentifier(second) ? second.getText() : fail(node, "write (item, before) => …");
  return { neighbour, ...readEach(node, { ...scope, keys: new Set([...scope.keys, neighbour]) }, 2) };
}
