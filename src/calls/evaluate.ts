/** Works out a formula of our functions, numbers, words, arrays and arithmetic, as Excel would. */
import type { CallExpression } from "@borgar/fx/xlsx";
import { closest } from "fastest-levenshtein";
import { ADD_IN_ONLY } from "./addInOnly";
import { overRanges } from "./ranges";
import { apply, type Operator } from "../compiler/operators";
import { FUNCTIONS } from "../generated/functions";
import type { Domain } from "../rules/kit/domain";
import { guarded, type Guarded } from "../rules/kit/guarded";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { calleeOf, idOf, parseFormula, spillingReference, type Node } from "./parse";

export type Matrix = unknown[][];

export interface Surroundings {
  readonly namespace: string;
  /** What each reference holds, by its text. A blank is null. */
  readonly cells?: ReadonlyMap<string, Matrix>;
}

const NUMBER: Domain = { kind: "number", unit: "", min: -Infinity, open: false, max: Infinity, whole: false };

const ARITHMETIC: Readonly<Record<string, Operator>> = { "+": "+", "-": "-", "*": "*", "/": "/", "^": "**" };
const OF_ONE: Readonly<Record<string, Operator>> = { ABS: "abs", SQRT: "sqrt" };

function operation(operator: Operator, name: string, operands: number): Guarded {
  const parameters = Array.from({ length: operands }, (_, i) => ({
    key: t`operand ${i + 1} of ${name}`,
    domain: NUMBER,
  }));
  return guarded({ clause: "", parameters }, (...args: number[]) => apply(operator, args));
}

/** As a Finnish Excel shows it, a formula has semicolons between its arguments, and decimal commas. */
function withCommas(formula: string): string {
  const quotedOrSign = /"[^"]*"|'[^']*'|\{[^}]*\}|\[[^\]]*\]|[,;]/g;
  if (!formula.match(quotedOrSign)?.includes(";")) return formula;
  return formula.replace(quotedOrSign, (found) => ({ ",": ".", ";": "," })[found] ?? found);
}

export function readFormula(formula: string): Node {
  try {
    return parseFormula(withCommas(formula.trim()));
  } catch (error) {
    throw new Refusal(
      t`The formula cannot be read: ${(error as Error).message}. Separate arguments with commas, write decimals with a point, and put words in double quotes.`,
    );
  }
}

/** An argument's own error is the one to report. */
export function operand(node: Node, around: Surroundings): Matrix {
  const value = matrixOf(node, around);
  if (value.length === 1 && value[0].length === 1 && value[0][0] instanceof Refusal) throw value[0][0];
  return value;
}

/** The result as a 2-D array. A bad element of it is a Refusal. */
export function matrixOf(node: Node, around: Surroundings): Matrix {
  const of = (child: Node) => operand(child, around);
  // In arithmetic, Excel takes a blank for 0.
  const numbers = (child: Node) => of(child).map((row) => row.map((value) => value ?? 0));
  const arithmetic = (sign: string, operands: unknown[]) =>
    overRanges(operation(ARITHMETIC[sign], sign, 2), operands);
  const spilling = spillingReference(node);
  if (spilling) return of({ ...spilling, value: `${spilling.value}#` });
  switch (node.type) {
    case "Literal":
      return [[node.value]];
    case "ArrayExpression":
      if (node.elements.some((row) => row.length !== node.elements[0].length)) {
        throw new Refusal(t`The rows of an array must be of one length.`);
      }
      return node.elements.map((row) => row.map((element) => of(element)[0][0]));
    case "UnaryExpression":
      if (node.operator === "%") return arithmetic("/", [numbers(node.arguments[0]), 100]);
      if (node.operator === "+") return of(node.arguments[0]);
      if (node.operator === "-") return arithmetic("-", [0, numbers(node.arguments[0])]);
      break;
    case "BinaryExpression":
      if (node.operator in ARITHMETIC) return arithmetic(node.operator, node.arguments.map(numbers));
      break;
    case "CallExpression": {
      const name = calleeOf(node);
      const given = node.arguments as (Node | null)[];
      if (name === "MIN" || name === "MAX") {
        const values = given.flatMap((argument) => (argument ? of(argument).flat() : 0));
        const found = values.filter((value) => typeof value === "number");
        if (values.some((value) => value instanceof Error) || found.length === 0) break;
        return [[found.reduce((a, b) => (name === "MIN" ? Math.min(a, b) : Math.max(a, b)))]];
      }
      if (name in OF_ONE && given[0])
        return overRanges(operation(OF_ONE[name], name, 1), [numbers(given[0])]);
      if (around.cells && idOf(name, [around.namespace]) === undefined) break;
      const id = knownId(name, around.namespace);
      checkCount(node, (FUNCTIONS[id] ?? ADD_IN_ONLY[id]).parameters);
      const args = given.map((argument) => argument && of(argument));
      return id in FUNCTIONS ? overRanges(FUNCTIONS[id], args) : ADD_IN_ONLY[id].spill(args);
    }
    case "ReferenceIdentifier": {
      const held = around.cells?.get(node.value);
      if (held) return held;
      throw new Refusal(
        t`${node.value} is a cell or a name, and there is no sheet here. If it is a word, write it in double quotes.`,
      );
    }
  }
  throw new Refusal(
    t`A formula here may hold only ${around.namespace} functions, numbers, words, arrays, + - * / ^, MIN, MAX, ABS and SQRT. In a sheet, put anything else in a cell of its own.`,
  );
}

export function checkCount(call: CallExpression, parameters: readonly { key: string }[]): void {
  if (call.arguments.length <= parameters.length) return;
  const names = parameters.map(({ key }) => key).join(", ") || "0";
  throw new Refusal(t`${calleeOf(call)} is given ${call.arguments.length} arguments, but takes ${names}.`);
}

/** Refuses a name that is not ours, and suggests the nearest. */
export function knownId(name: string, namespace: string): string {
  const ids = [...Object.keys(FUNCTIONS), ...Object.keys(ADD_IN_ONLY)];
  const id = idOf(name, [namespace]);
  if (id !== undefined && ids.includes(id)) return id;
  const nearest = `${namespace}.${closest(id ?? name, ids)}`;
  throw new Refusal(t`${name} is not one of the ${namespace} functions. The nearest is ${nearest}.`);
}
