/** Prints keys and expressions as an engineer writes them: σ with a subscript, and √. */
import { decimal, keyName, t, tableText } from "../rules/kit/text";
import type { Operator } from "./operators";
import { standard } from "./ownValues";
import { keysIn, op, type Expr } from "./program";

/** A piece of text, lowered or raised. */
export interface Run {
  readonly text: string;
  readonly shift?: "sub" | "super";
}

export const GREEK: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  Delta: "Δ",
  zeta: "ζ",
  epsilon: "ε",
  eta: "η",
  theta: "θ",
  kappa: "κ",
  lambda: "λ",
  mu: "μ",
  xi: "ξ",
  rho: "ρ",
  sigma: "σ",
  Sigma: "Σ",
  tau: "τ",
  phi: "φ",
  psi: "ψ",
  omega: "ω",
};

/** `f_c_90_d` is f with the subscript "c,90,d". A key in words, such as `service_class`, stays in words. */
export function symbolRuns(key: string): Run[] {
  const name = keyName(key);
  if (name !== key) return [{ text: name }];
  const [base, ...indices] = key.split("_").map((part) => (Object.hasOwn(GREEK, part) ? GREEK[part] : part));
  if (base.length > 2 || indices.length === 0) return [{ text: [base, ...indices].join(" ") }];
  return [{ text: base }, { text: indices.join(",").replace("0,05", decimal(0.05)), shift: "sub" }];
}

/** A key such as `spacing` or `limit_inst`, which is no symbol. */
export const isInWords = (key: string): boolean =>
  /^[a-z]{3}/.test(key) && !Object.hasOwn(GREEK, key.split("_")[0]);

/** A sentence, with the symbols in it set as symbols. What stands in quotes is the user's, and stays as it is. */
export function textRuns(text: string): Run[] {
  return text
    .split(/(["“”][^"“”]*["”]|\p{L}+_[\w,]*\w)/u)
    .flatMap((part, i) => (i % 2 && /^\p{L}/u.test(part) ? symbolRuns(part) : part ? [{ text: part }] : []));
}

/** For where text cannot be lowered or raised: f_c,90,d and n^0.9. */
export function plainText(runs: readonly Run[]): string {
  const raised = (text: string) => (/^[\w.]+$/.test(text) ? `^${text}` : `^(${text})`);
  return runs.map(({ text, shift }) => (shift === "sub" ? `_${text}` : shift ? raised(text) : text)).join("");
}

const [CHOICE, EITHER, BOTH, COMPARISON, SUM, PRODUCT, POWER, ATOM] = [1, 2, 3, 4, 5, 6, 7, 8];

const INFIX: Partial<Record<Operator, [sign: string, rank: number]>> = {
  "+": [" + ", SUM],
  "-": [" − ", SUM],
  "*": ["·", PRODUCT],
  "/": [" / ", PRODUCT],
  "<": [" < ", COMPARISON],
  "<=": [" ≤ ", COMPARISON],
  ">": [" > ", COMPARISON],
  ">=": [" ≥ ", COMPARISON],
  atLeast: [" ≥ ", COMPARISON],
  atMost: [" ≤ ", COMPARISON],
  "===": [" = ", COMPARISON],
  matches: [" = ", COMPARISON],
  "!==": [" ≠ ", COMPARISON],
  "&&": ["and", BOTH],
  "||": ["or", EITHER],
};

const signOf = (sign: string): string =>
  sign === "and" ? ` ${t`and`} ` : sign === "or" ? ` ${t`or`} ` : sign;

const runs = (...parts: (string | Run[])[]): Run[] =>
  parts.flatMap((part) => (typeof part === "string" ? [{ text: part }] : part));
const joined = (items: Run[][], sign: string): Run[] =>
  items.flatMap((item, i) => (i ? runs(sign, item) : item));
const superscript = (whole: number): string =>
  String(whole).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

/** Of a `named` operation. */
export const nameIn = ({ args: [name] }: { args: readonly Expr[] }): string =>
  name.kind === "value" ? `${name.value}` : "";

/** @param symbolOf the symbol of an input or a step */
export function formulaRuns(expr: Expr, symbolOf: (key: string) => string): Run[] {
  const plain = (child: Expr) => printed(child)[0];
  const operand = (child: Expr, least: number): Run[] => {
    const [text, rank] = printed(child);
    return rank < least ? runs("(", text, ")") : text;
  };

  function printed(node: Expr): [text: Run[], rank: number] {
    if (node.kind === "ref") return [symbolRuns(symbolOf(node.key)), ATOM];
    if (node.kind === "value") {
      const { value } = node;
      if (typeof value !== "number") return [runs(tableText(String(value))), ATOM];
      if (value >= 1e3 && Number.isInteger(Math.log10(value)))
        return [runs(`10${superscript(Math.log10(value))}`), POWER];
      return [runs(decimal(value).replace("-", "−")), value < 0 ? SUM : ATOM];
    }
    if (node.kind !== "op") {
      const keys = [...new Set(keysIn(node))].map((key) => symbolRuns(symbolOf(key)));
      if (keys.length === 0) return [runs(`${t`table, for`} `, plain(node.args[0])), CHOICE];
      return [runs(`${t`table, by`} `, joined(keys, ", ")), CHOICE];
    }
    const [a, b, c] = node.args;
    const infix = INFIX[node.op];
    if (infix) {
      const [sign, rank] = [signOf(infix[0]), infix[1]];
      // (a / b)·c keeps its brackets: a / b·c could be read as a / (b·c).
      const first = node.op === "*" && a.kind === "op" && a.op === "/" ? rank + 1 : rank;
      const product = node.op === "*" && b.kind === "op" && b.op === "*";
      return [runs(operand(a, first), sign, operand(b, product ? rank : rank + 1)), rank];
    }
    switch (node.op) {
      case "**": {
        const whole = b.kind === "value" && Number.isInteger(b.value) && Number(b.value) >= 0;
        const power: Run = whole
          ? { text: superscript(Number(b.value)) }
          : { text: plainText(plain(b)), shift: "super" };
        return [[...operand(a, ATOM), power], POWER];
      }
      case "if":
        return [
          runs(operand(b, EITHER), ` ${t`if`} `, operand(a, EITHER), `; ${t`else`} `, plain(c)),
          CHOICE,
        ];
      case "divide":
        return printed(op("/", a, b));
      case "nonZero":
      case "rounded":
      case "significant":
        return printed(a);
      case "largestRow":
        return [runs(`${t`row of`} `, plain({ ...node, op: "max" })), CHOICE];
      case "pick":
        return [
          runs(`${t`row`} `, plain(a), ` ${t`of`} `, joined(node.args.slice(1).map(plain), "; ")),
          CHOICE,
        ];
      case "column":
        return [a.kind === "ref" ? symbolRuns(`${symbolOf(a.key)}_[j]`) : runs("…"), ATOM];
      case "at":
        return [runs(plain(b.kind === "op" ? b.args[0] : b), "[", plain(a), "]"), ATOM];
      case "sumOver":
      case "maxOver":
        return [
          runs(node.op === "sumOver" ? "Σ" : "max", [{ text: "j", shift: "sub" }], "(", plain(b), ")"),
          ATOM,
        ];
      case "firstRow":
        return [runs(`${t`the first row j where`} `, plain(b)), CHOICE];
      case "smallest":
        return [runs(`${t`in rising order`}: `, plain(b)), CHOICE];
      case "declares":
      case "isOwn":
        return [runs(t`own values`), ATOM];
      case "declared":
      case "declaredWord":
        return [runs(`${t`own`} `, b.kind === "value" ? symbolRuns(`${b.value}`) : plain(b)), ATOM];
      case "pi":
        return [runs("π"), ATOM];
      case "negate":
        return [runs("−", operand(a, PRODUCT)), SUM];
      case "not":
        return [runs(`${t`not`} `, operand(a, ATOM)), COMPARISON];
      case "sqrt":
        return [runs("√", operand(a, ATOM)), POWER];
      case "abs":
        return [runs("|", plain(a), "|"), ATOM];
      case "floor":
        return [runs("⌊", plain(a), "⌋"), ATOM];
      case "named": {
        const args = node.args.slice(1).map(plain);
        return [runs(nameIn(node), args.length > 0 ? runs("(", joined(args, "; "), ")") : []), ATOM];
      }
      case "join":
        return [node.args.flatMap(plain), SUM];
      default:
        return [
          runs(
            `${node.op}(`,
            joined(
              node.args.map((arg) => operand(arg, EITHER)),
              "; ",
            ),
            ")",
          ),
          ATOM,
        ];
    }
  }

  return plain(standard(expr));
}
