/** Finds the namespaces that a workbook has our functions under, and the calls that a copy still holds. */
import { functionRule } from "../checking/catalogue";
import { addInFunctions } from "../calls/addInHelp";
import { dottedName, idOf, tokensOf } from "../calls/parse";
import { ADD_IN_ID } from "../generated/product";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import type { Book } from "../xlsx/package/book";
import { placer, plainFormula } from "../xlsx/package/cells";
import { descendants, elements } from "../xlsx/package/xml";

/** A call that is, or may be, ours, and is still in the copy. */
export interface Left {
  readonly place: string;
  /** As it is typed. */
  readonly name: string;
  /** Set where nothing in the file says that it is ours. */
  readonly namespace?: string;
}

const ADD_IN_ONLY = new Set(addInFunctions().map(({ worksheet }) => worksheet.id));

const isOurId = (id: string): boolean => functionRule(id) !== undefined || ADD_IN_ONLY.has(id);

function parts(name: string): { namespace: string; id: string } {
  const [, namespace = "", id = ""] = /^(.+)\.([^.]+)$/.exec(dottedName(name)) ?? [];
  return { namespace, id };
}

/** What a part that names an add-in says: whether it is ours, and the functions of it that the workbook calls. */
export function addInOf(book: Book, path: string): { ours: boolean; names: string[] } {
  const found = [...elements(book.text(path), "reference", "customFunctionIds")];
  return {
    ours: found.some(({ attributes }) => same(attributes.id?.replace(/[{}]/g, ""), ADD_IN_ID)),
    names: found.flatMap(({ name, text }) => (name === "customFunctionIds" ? text.trim() : [])),
  };
}

/** A namespace is another add-in's if that lists it, with a function that we do not have. */
export function namespacesIn(book: Book): { ours: string[]; theirs: string[] } {
  const listed = [...book.parts.keys()]
    .filter((path) => /webextension[^/]*\.xml$/i.test(path))
    .map((path) => addInOf(book, path));
  const of = (wanted: boolean) =>
    listed.flatMap(({ ours, names }) => (ours === wanted ? names.map(parts) : []));
  return {
    ours: of(true).flatMap(({ namespace }) => namespace || []),
    theirs: of(false).flatMap(({ namespace, id }) => (isOurId(id) ? [] : namespace)),
  };
}

/** A quick look at a whole part. A name could also be spelt with character references. */
function mayCall(xml: string): boolean {
  for (const [, id] of xml.matchAll(/\w[._]([A-Za-z][A-Za-z0-9]+)(?![\w.])/g))
    if (isOurId(id.toUpperCase())) return true;
  return xml.includes("&#");
}

const FORMULAS = [
  "f",
  "formula",
  "formula1",
  "formula2",
  "definedName",
  "calculatedColumnFormula",
  "totalsRowFormula",
];

/** A LAMBDA of the user's may have a name like ours. Names that begin with an underscore are Excel's. */
export const isUsersName = (book: Book, name: string, sheet?: string): boolean =>
  !name.startsWith("_") && book.name(name, sheet) !== undefined;

/** Reads the finished copy afresh, whatever the conversion believes that it did. */
export function callsLeft(book: Book, namespaces: readonly string[], theirs: readonly string[]): Left[] {
  const left: Left[] = [];
  const macros = book.links(book.path).some(({ kind }) => kind === "vbaProject");
  const look = (formula: string, place: string, sheet?: string) => {
    for (const { type, value } of mayCall(formula) ? tokensOf(plainFormula(formula)) : []) {
      const name = value.slice(value.lastIndexOf("!") + 1);
      // A function is named without brackets where it is passed to MAP or the like.
      if ((type !== "func" && type !== "range_named") || isUsersName(book, name, sheet)) continue;
      // A variable of LET or LAMBDA, and a macro of the workbook's own.
      if (/^_xl(pm|op)\./i.test(name) || (macros && !name.startsWith("_") && !idOf(name, namespaces)))
        continue;
      const { namespace, id } = parts(name);
      if (idOf(type === "func" ? name.replace(/^([^_.]+)_/, "$1.") : name, namespaces))
        left.push({ place, name: dottedName(name) });
      else if (isOurId(id) && !theirs.includes(namespace) && (type === "func" || name.startsWith("_")))
        left.push({ place, name: dottedName(name), namespace });
    }
  };
  const own = [
    book.path,
    ...book.sheets.map(({ link }) => link.path),
    ...book.tables.map(({ path }) => path),
  ];
  for (const path of own) {
    const xml = book.text(path);
    if (!mayCall(xml)) continue;
    const sheet =
      book.sheets.find(({ link }) => link.path === path)?.name ??
      book.tables.find((table) => table.path === path)?.sheet;
    const placed = placer();
    for (const element of elements(xml, "row", ...FORMULAS)) {
      if (element.name !== "row")
        for (const { text } of [element, ...descendants(element)])
          look(text, sheet ?? element.attributes.name, sheet);
      else
        for (const { cell, row, column } of placed(element))
          for (const { name, text } of cell.children)
            if (name === "f") look(text, `${sheet}!${address(row, column)}`, sheet);
    }
  }
  return left;
}
