/** Works out a formula of our functions and Excel's ordinary ones, as Excel would. */
import type { CallExpression } from "@borgar/fx/xlsx";
import { closest } from "fastest-levenshtein";
import { FUNCTIONS } from "../generated/functions";
import { Refusal } from "../rules/kit/refusal";
import { keyName, language, t } from "../rules/kit/text";
import { ADD_IN_ONLY } from "./addInOnly";
import {
  byElement, caught, elementOf, isSingle, numberOf, spread, Unworkable, type Matrix,
} from "./native/cells";
import { CHOOSERS } from "./native/choices";
import { ELEMENTWISE } from "./native/elementwise";
import { OF_ALL_NUMBERS, OF_RANGES } from "./native/ofRanges";
import { argumentsOf, calleeOf, idOf, lettersOf, parseFormula, spillingReference, type Node } from "./parse";
import { overRanges } from "./ranges";
import { fromFinnish, isFinnish, mayBeFinnish } from "./typedFormula";

export interface Surroundings {
  readonly namespace: string;
  /** What each reference holds, by its text. A blank is null. */
  readonly cells?: ReadonlyMap<string, Matrix>;
  /** What the names of a LET stand for, in small letters. */
  readonly named?: ReadonlyMap<string, Matrix>;
  /** Is given the value of each part that is worked out. A branch that is not taken has none. */
  readonly trace?: Map<Node, Matrix>;
}

export function readFormula(formula: string): Node {
  try {
    return parseFormula(isFinnish(formula) ? fromFinnish(formula.trim()) : formula.trim());
  } catch {
    throw new Refusal(
      t`The formula cannot be read: a bracket, a quote or a sign is missing or left over. Separate arguments with commas, write decimals with a point, and put words in double quotes.`,
    );
  }
}

/** The same for a formula that is typed in the pane. In Finnish, KCRIT(0,93) has one argument. */
export const readTyped = (formula: string): Node =>
  readFormula(
    language() === "fi" && !isFinnish(formula) && mayBeFinnish(formula) ? fromFinnish(formula) : formula,
  );

/** An argument's own error is the one to report. */
export function operand(node: Node, around: Surroundings): Matrix {
  const value = matrixOf(node, around);
  if (isSingle(value) && value[0][0] instanceof Refusal) throw value[0][0];
  return value;
}

/** The result as a 2-D array. A bad element of it is a Refusal. What cannot be worked out here is thrown. */
export function matrixOf(node: Node, around: Surroundings): Matrix {
  const found = caught(() => workedOut(node, around));
  const value = found instanceof Refusal ? [[found]] : found;
  around.trace?.set(node, value);
  return value;
}

function elementwise(name: string, args: readonly Matrix[]): Matrix {
  const work = ELEMENTWISE.get(name);
  if (!work)
    throw new Unworkable(
      t`The pane does not work out ${name}. Put that part in a cell of its own, and refer to the cell.`,
    );
  return byElement(args, work);
}

function workedOut(node: Node, around: Surroundings): Matrix {
  const of = (child: Node) => matrixOf(child, around);
  const spilling = spillingReference(node);
  if (spilling) return of({ ...spilling, value: `${spilling.value}#` });
  switch (node.type) {
    case "Literal":
      return [[node.value]];
    case "ErrorLiteral":
      return [[new Error(node.value)]];
    case "ArrayExpression":
      if (node.elements.some((row) => row.length !== node.elements[0].length))
        throw new Unworkable(t`The rows of an array must be of one length.`);
      return node.elements.map((row) => row.map((element) => of(element)[0][0]));
    case "UnaryExpression": {
      const value = of(node.arguments[0]);
      if (node.operator === "+" || (node.operator === "@" && isSingle(value))) return value;
      return node.operator === "%"
        ? elementwise("/", [value, [[100]]])
        : elementwise(node.operator, [[[0]], value]);
    }
    case "BinaryExpression":
      return elementwise(node.operator, node.arguments.map(of));
    case "CallExpression":
      return called(node, around);
    case "ReferenceIdentifier": {
      const held = around.named?.get(node.value.toLowerCase()) ?? around.cells?.get(node.value);
      if (held) return held;
      throw new Unworkable(
        around.cells
          ? t`${node.value} is no cell, range or name that the pane can read. If it is a word, write it in double quotes.`
          : t`${node.value} is a cell or a name, and there is no sheet here. If it is a word, write it in double quotes.`,
      );
    }
    default:
      return elementwise(node.type, []);
  }
}

function called(call: CallExpression, around: Surroundings): Matrix {
  const [name, given] = [calleeOf(call), argumentsOf(call)];
  const of = (argument: Node | null) => (argument ? matrixOf(argument, around) : [[undefined]]);
  if (name === "LET") {
    const named = new Map(around.named);
    for (const [letter, value] of lettersOf(call))
      named.set(letter.toLowerCase(), matrixOf(value, { ...around, named }));
    return matrixOf(given[given.length - 1] as Node, { ...around, named });
  }
  if (CHOOSERS.has(name)) return chosen(name, given, around);
  const ofRanges = OF_RANGES.get(name);
  if (ofRanges) {
    const isOwn = (argument: Node | null) =>
      Object.hasOwn(OF_ALL_NUMBERS, name) && (!argument || /Literal|Binary/.test(argument.type));
    const args = given.map((argument) => [argument, of(argument)] as const);
    return ofRanges(
      ...args.map(([argument, value]) =>
        isOwn(argument) && isSingle(value) ? [[numberOf(value[0][0])]] : value,
      ),
    );
  }
  // Outside a workbook, a name that is not Excel's is taken for a slip in one of ours.
  if (ELEMENTWISE.has(name) || (around.cells && idOf(name, [around.namespace]) === undefined))
    return elementwise(name, ELEMENTWISE.has(name) ? given.map(of) : []);
  const id = knownId(name, around.namespace);
  checkCount(call, (FUNCTIONS[id] ?? ADD_IN_ONLY[id]).parameters);
  const args = given.map((argument) => argument && operand(argument, around));
  return id in FUNCTIONS ? overRanges(FUNCTIONS[id], args) : ADD_IN_ONLY[id].spill(args);
}

/** An argument that an IF lacks is FALSE, and one that is left empty is 0. */
export const lacking = (argument: Node | null | undefined): Matrix => [[argument === null ? 0 : false]];

function chosen(name: string, given: readonly (Node | null)[], around: Surroundings): Matrix {
  const worked = new Map<number, Matrix>();
  const element = (row: number, column: number) => {
    const at = (place: number) => {
      const argument = given[place];
      if (!worked.has(place)) worked.set(place, argument ? matrixOf(argument, around) : lacking(argument));
      return elementOf(worked.get(place) as Matrix, row, column);
    };
    return at(CHOOSERS.get(name)?.(at, given.length) ?? 0);
  };
  // An argument that is worked out may make the result larger.
  for (;;) {
    const count = worked.size;
    const result = spread([...worked.values()], element);
    if (worked.size === count) return result;
  }
}

function checkCount(call: CallExpression, parameters: readonly { key: string }[]): void {
  if (call.arguments.length <= parameters.length) return;
  const names = parameters.map(({ key }) => keyName(key)).join(", ") || "0";
  throw new Refusal(t`${calleeOf(call)} is given ${call.arguments.length} arguments, but takes ${names}.`);
}

/** Refuses a name that is not ours, and suggests the nearest. */
function knownId(name: string, namespace: string): string {
  const ids = [...Object.keys(FUNCTIONS), ...Object.keys(ADD_IN_ONLY)];
  const id = idOf(name, [namespace]);
  if (id !== undefined && ids.includes(id)) return id;
  const nearest = `${namespace}.${closest(id ?? name, ids)}`;
  throw new Unworkable(t`${name} is not one of the ${namespace} functions. The nearest is ${nearest}.`);
}
