/** Reads a spreadsheet formula, and knows our functions in it however Excel has stored them. */
import {
  parse, tokenize, type AstExpression, type CallExpression, type ReferenceIdentifier, type Token,
} from "@borgar/fx/xlsx";

export type Node = AstExpression;

/** Without the prefixes that a file gives to Excel's newer functions. */
export const calleeOf = ({ callee }: CallExpression): string =>
  (callee.name ?? "").toUpperCase().replace(/^(_XL(FN|WS)\.)+/, "");

/** A function's name as it is typed. A file may hold _xldudf_EC5_KMOD or _xludf.EC5.KMOD for EC5.KMOD. */
export function dottedName(stored: string): string {
  const name = stored.toUpperCase().replace(/^(_XL(D?UDF|FN|WS|L|ETA)[._])+/, "");
  return name.length < stored.length ? name.replaceAll("_", ".") : name;
}

/** The id of one of our functions: KMOD for EC5.KMOD, however that is stored. */
export function idOf(name: string, namespaces: readonly string[]): string | undefined {
  const dotted = dottedName(name);
  const namespace = namespaces.find((own) => dotted.startsWith(`${own}.`));
  return namespace === undefined ? undefined : dotted.slice(namespace.length + 1) || undefined;
}

/** How deep its functions are nested. */
export function depthOf(formula: string): number {
  const open: number[] = [0];
  let [deepest, called] = [0, false];
  for (const { type, value } of tokensOf(formula)) {
    if (value === "(")
      deepest = Math.max(deepest, open[open.push(open[open.length - 1] + Number(called)) - 1]);
    if (value === ")") open.pop();
    called = type === "func";
  }
  return deepest;
}

export const tokensOf = (formula: string): Token[] => tokenize(formula, { withLocation: true });

/** Throws where the formula cannot be read. A node's `loc` is its place in the text. */
export function parseFormula(formula: string): Node {
  const tokens: Token[] = [];
  for (const token of tokensOf(formula)) {
    const prefixed = tokens.at(-1)?.value === "!" && (token.type === "func" || token.type === "error");
    // The parser knows no [2]!function( and no Sheet!#REF!. The token takes the place of its prefix too.
    const [start] = (prefixed ? tokens.splice(-2)[0] : token).loc as number[];
    // With their prefix, LET and LAMBDA are calls like any other.
    const value = token.type === "func" ? token.value.replace(/^(?=(LET|LAMBDA)$)/i, "_xlfn.") : token.value;
    tokens.push({ ...token, value, loc: [start, (token.loc as number[])[1]] });
  }
  return parse(tokens, { permitArrayRanges: true, permitArrayCalls: true, looseRefCalls: true });
}

/** The operands or arguments of a node. An omitted one is left out. */
export function childrenOf(node: Node): Node[] {
  const called =
    node.type === "CallExpression" && node.callee.type !== "Identifier"
      ? [node.callee as unknown as Node]
      : [];
  return "arguments" in node
    ? [...called, ...(node.arguments as (Node | null)[]).flatMap((child) => child ?? [])]
    : [];
}

/** Every call of ours, the outermost first. */
export function ourCalls(node: Node, namespaces: readonly string[]): { id: string; call: CallExpression }[] {
  const id = node.type === "CallExpression" ? idOf(calleeOf(node), namespaces) : undefined;
  const own = id === undefined ? [] : [{ id, call: node as CallExpression }];
  return [...own, ...childrenOf(node).flatMap((child) => ourCalls(child, namespaces))];
}

/** The A1 of A1#, which a file stores as ANCHORARRAY(A1). */
export function spillingReference(node: Node): ReferenceIdentifier | undefined {
  const spills =
    node.type === "UnaryExpression"
      ? node.operator === "#"
      : node.type === "CallExpression" && calleeOf(node) === "ANCHORARRAY";
  const [inner] = spills ? childrenOf(node) : [];
  return inner?.type === "ReferenceIdentifier" ? inner : undefined;
}

/** An omitted one is null. */
export const argumentsOf = (call: CallExpression): (Node | null)[] => call.arguments as (Node | null)[];

/** The names that a LET gives, each with what it stands for. */
export const lettersOf = (call: CallExpression): [name: string, value: Node][] =>
  argumentsOf(call).flatMap((name, i, all) => {
    const value = all[i + 1];
    return i % 2 === 0 && name?.type === "ReferenceIdentifier" && value
      ? [[name.value, value] as [string, Node]]
      : [];
  });
