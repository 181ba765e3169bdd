/** Cells as a sheet's XML holds them. */
import { fromCol } from "@borgar/fx/xlsx";
import type { Run } from "../../compiler/symbols";
import type { Value } from "../../rules/kit/value";
import { child, escaped, tag, type Element } from "./xml";
import { damaged } from "./zip";

/** A value or an error. A blank is null, and a formula that has not been calculated is undefined. */
export type Held = Value | { readonly error: string } | null | undefined;

/** As its cell shows it. */
export const heldText = (held: Held): string =>
  typeof held === "object" ? (held?.error ?? "") : `${held ?? ""}`;

export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function areaOf(reference: string): Area {
  const found = /^\$?([A-Z]{1,3})\$?(\d{1,7})(?::\$?([A-Z]{1,3})\$?(\d{1,7}))?$/i.exec(reference);
  if (!found) throw damaged(reference);
  const [, left, top, right = left, bottom = top] = found;
  return { top: Number(top) - 1, left: fromCol(left), bottom: Number(bottom) - 1, right: fromCol(right) };
}

export const sizeOf = ({ top, left, bottom, right }: Area): [rows: number, columns: number] => [
  bottom - top + 1,
  right - left + 1,
];

/** Gives the cells of each row in turn their places. A file may leave a place to be counted. */
export function placer(): (row: Element) => { row: number; column: number; cell: Element }[] {
  let row = -1;
  return ({ attributes, children }) => {
    row = attributes.r ? Number(attributes.r) - 1 : row + 1;
    let column = -1;
    return children
      .filter(({ name }) => name === "c")
      .map((cell) => {
        column = cell.attributes.r ? areaOf(cell.attributes.r).left : column + 1;
        return { row, column, cell };
      });
  };
}

/** A file may hold a line break, for one, as _x000A_. */
const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** A stored formula without such escapes, but for those within quotes, which are written back as they are. */
export const plainFormula = (stored: string): string =>
  stored.includes("_x0")
    ? stored.replace(/"[^"]*"|[^"]+/g, (part) => (part[0] === '"' ? part : unescaped(part)))
    : stored;

/** A shared or inline string, without its phonetic hints. */
export function stringOf({ children }: Element): string {
  const texts = children.map((element) =>
    element.name === "r" ? child(element, "t") : element.name === "t" ? element : undefined,
  );
  return unescaped(texts.map((element) => element?.text ?? "").join(""));
}

export function heldIn(cell: Element, shared: (index: number) => string | undefined): Held {
  const [type, inline, text] = [cell.attributes.t, child(cell, "is"), child(cell, "v")?.text];
  if (inline) return stringOf(inline);
  if (text === undefined || (text === "" && type !== "str")) return child(cell, "f") ? undefined : null;
  if (type === "s") return shared(Number(text));
  if (type === "b") return text === "1" || text === "true";
  return type === "e" ? { error: text } : type === "str" || type === "d" ? text : Number(text);
}

/** Text that XML cannot hold is escaped as Excel does it, and so is text that looks like such an escape. */
const cellText = (text: string): string =>
  escaped(
    text.replace(
      /_(?=x[0-9A-F]{4}_)|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/giu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()}_`,
    ),
  );

/** @param formula the cell's <f> element, if it has one */
export function cellXml(
  attributes: Readonly<Record<string, string | undefined>>,
  value: Held,
  formula = "",
  prefix = "",
): string {
  const cell = (t: string | undefined, inner: string) =>
    tag(`${prefix}c`, { ...attributes, t }, formula + inner);
  const stored = (text: string | number) => `<${prefix}v>${text}</${prefix}v>`;
  if (value === undefined || value === null) return cell(undefined, "");
  if (typeof value === "number") return cell(undefined, stored(value));
  if (typeof value === "boolean") return cell("b", stored(Number(value)));
  if (typeof value === "object") return cell("e", stored(escaped(value.error)));
  if (formula) return cell("str", stored(cellText(value)));
  return cell(
    "inlineStr",
    `<${prefix}is><${prefix}t xml:space="preserve">${cellText(value)}</${prefix}t></${prefix}is>`,
  );
}

/** Text that carries its own font, and so needs no style. */
export function richCellXml(at: string, runs: readonly Run[], bold: boolean): string {
  const run = ({ text, shift }: Run) =>
    `<r><rPr><rFont val="Calibri"/>${bold ? "<b/>" : ""}<sz val="11"/>${shift ? `<vertAlign val="${shift}script"/>` : ""}</rPr><t xml:space="preserve">${cellText(text)}</t></r>`;
  return `<c r="${at}" t="inlineStr"><is>${runs.map(run).join("")}</is></c>`;
}

export interface StoredFormula {
  readonly formula?: string;
  readonly array?: boolean;
  /** A formula that is filled down. Its first cell has `formula`, and the area that it fills. */
  readonly shared?: { readonly si: number; readonly ref?: string };
}

export function formulaXml({ formula, array, shared }: StoredFormula, at: string): string {
  if (shared) return tag("f", { t: "shared", ...shared }, escaped(formula ?? ""));
  return formula ? tag("f", array ? { t: "array", ref: at } : {}, escaped(formula)) : "";
}
