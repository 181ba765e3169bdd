/** Typesets an expression as MathML. */
import type { Operator } from "../compiler/operators";
import { nameIn, symbolRuns } from "../compiler/symbols";
import { decimal, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import type { Marked } from "./reasoning";
import { markupText, valueText } from "./text";

const [EITHER, BOTH, COMPARISON, SUM, PRODUCT, FRACTION, POWER, ATOM] = [1, 2, 3, 4, 5, 6, 7, 8];

const INFIX: Partial<Record<Operator, [sign: string, rank: number]>> = {
  "+": ["+", SUM],
  "-": ["−", SUM],
  "*": ["·", PRODUCT],
  "<": ["<", COMPARISON],
  "<=": ["≤", COMPARISON],
  ">": [">", COMPARISON],
  ">=": ["≥", COMPARISON],
  atLeast: ["≥", COMPARISON],
  atMost: ["≤", COMPARISON],
  "===": ["=", COMPARISON],
  matches: ["=", COMPARISON],
  "!==": ["≠", COMPARISON],
};

/** Elements side by side. A line may break at an empty one, unless they are inside another element. */
type Items = string[];
const BREAK = "";

const element = (name: string, ...inner: string[]): string => `<${name}>${inner.join("")}</${name}>`;
const row = (items: Items): string => element("mrow", ...items);
const word = (text: string): string => element("mtext", markupText(text));
export const sign = (text: string): string => `<mo form="infix">${markupText(text)}</mo>`;

/** Brackets grow round a fraction, and then keep it on one line. */
function bracketed(items: Items, open = "(", close = ")", breakable = false): Items {
  if (!breakable && items.some((item) => item.includes("<mfrac")))
    return [row([element("mo", open), ...items, element("mo", close)])];
  const plain = (bracket: string) => `<mo stretchy="false" lspace="0" rspace="0">${bracket}</mo>`;
  return [plain(open), ...items, plain(close)];
}

export function symbolMath(symbol: string): string {
  const [base, index] = symbolRuns(symbol).map(({ text }) => text);
  const letter = base.length > 1 ? word(base) : element("mi", markupText(base));
  return index ? element("msub", letter, word(index)) : letter;
}

const tenTo = (exponent: number): string =>
  element("msup", element("mn", "10"), element("mn", `${exponent}`.replace("-", "−")));

export function valueMath(value: Value): Items {
  if (typeof value !== "number") return [word(valueText(value))];
  if (value < 0) return ['<mo form="prefix">−</mo>', ...valueMath(-value)];
  if (value === 0 || (value >= 1e-3 && value < 1e6)) return [element("mn", decimal(value))];
  const [digits, exponent] = value.toExponential().split("e").map(Number);
  return [...(digits === 1 ? [] : [element("mn", decimal(digits)), sign("×")]), tenTo(exponent)];
}

/** About how many characters wide they are. */
const widthOf = (items: Items): number =>
  items
    .join("")
    .replace(/<mo form="infix">/g, "  ")
    .replace(/<[^>]*>|&#\d+/g, "").length;

/** @param room in characters. A wider fraction, root or bracket is set on one level, so that the line can break within it. */
export function formulaMath(expr: Marked, symbolOf: (key: string) => string, room = Infinity): Items {
  const isWide = (items: Items) => widthOf(items) > room;
  const enclosed = (items: Items, open?: string, close?: string) =>
    bracketed(items, open, close, isWide(items));
  const plain = (node: Marked) => printed(node)[0];
  const operand = (node: Marked, least: number): Items => {
    const [items, rank] = printed(node);
    return rank < least ? enclosed(items) : items;
  };

  function printed(node: Marked): [Items, rank: number] {
    if (node.kind === "ref") return [[symbolMath(symbolOf(node.key))], ATOM];
    if (node.kind === "value") {
      const items = valueMath(node.value);
      return [
        items,
        Number(node.value) < 0 ? SUM : items.length > 1 ? PRODUCT : items[0].includes("msup") ? POWER : ATOM,
      ];
    }
    if (node.kind !== "op") return [[word(t`table`)], ATOM];
    const [a, b] = node.args;
    const infix = INFIX[node.op];
    if (infix)
      return [
        [...operand(a, infix[1]), BREAK, sign(infix[0]), ...operand(b, infix[1] + (node.op === "*" ? 0 : 1))],
        infix[1],
      ];
    switch (node.op) {
      case "&&":
      case "||": {
        const [text, rank] = node.op === "&&" ? [t`and`, BOTH] : [t`or`, EITHER];
        return [[...operand(a, rank), BREAK, word(`\u00a0${text}\u00a0`), ...operand(b, rank)], rank];
      }
      case "/": {
        const above = plain(a);
        // A change of unit makes no second storey.
        if (
          b.kind === "value" &&
          /^1(000)+$/.test(`${b.value}`) &&
          above.some((item) => item.includes("<mfrac"))
        )
          return [[...operand(a, PRODUCT), BREAK, sign("·"), tenTo(1 - `${b.value}`.length)], PRODUCT];
        if (isWide(above) || isWide(plain(b)))
          return [[...operand(a, PRODUCT), BREAK, sign("/"), ...operand(b, POWER)], SUM];
        return [[element("mfrac", row(above), row(plain(b)))], FRACTION];
      }
      case "**": {
        const base = operand(a, ATOM);
        const raised = isWide(base) ? base.length - 1 : 0;
        return [[...base.slice(0, raised), element("msup", row(base.slice(raised)), row(plain(b)))], POWER];
      }
      case "sqrt":
        return [
          isWide(plain(a)) ? [word("√"), ...enclosed(plain(a))] : [element("msqrt", ...plain(a))],
          POWER,
        ];
      case "abs":
        return [enclosed(plain(a), "|", "|"), ATOM];
      case "floor":
        return [enclosed(plain(a), "⌊", "⌋"), ATOM];
      case "pi":
        return [['<mi mathvariant="normal">π</mi>'], ATOM];
      case "negate":
        return [['<mo form="prefix">−</mo>', ...operand(a, PRODUCT)], SUM];
      case "not":
        return [[word(`${t`not`}\u00a0`), ...operand(a, ATOM)], COMPARISON];
      case "largestRow":
        return [[word(`${t`row of`}\u00a0`), ...plain({ ...node, op: "max" })], SUM];
      case "join":
        return [node.args.flatMap((arg) => [...plain(arg), BREAK]), SUM];
      default: {
        const [name, operands] =
          node.op === "named" ? [nameIn(node), node.args.slice(1)] : [node.op, node.args];
        if (operands.length === 0) return [[word(name)], ATOM];
        const args = operands.flatMap((arg, i) => [
          ...(i > 0 ? [word(";\u00a0"), BREAK] : []),
          ...(i === node.governing && !isWide(plain(arg))
            ? [`<mrow class="governs">${plain(arg).join("")}</mrow>`]
            : plain(arg)),
        ]);
        const angle = /^(sin|cos|tan)$/.test(node.op) && a.kind === "value" ? [word("°")] : [];
        return [
          [word(name), ...bracketed([...args, ...angle], "(", ")", operands.length > 1 || isWide(args))],
          ATOM,
        ];
      }
    }
  }

  return plain(expr);
}

/** Several <math> elements, because a browser breaks no line inside one. */
export function mathMarkup(items: Items): string {
  const pieces = items
    .map((item) => item || "\n")
    .join("")
    .split("\n");
  return pieces.map((piece) => `<math displaystyle="true">${piece}</math>`).join("<wbr>");
}
