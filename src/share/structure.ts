/** Adds sheets to a workbook and takes parts out of it, keeping its links and content types right. */
import { idOf } from "../calls/parse";
import { same } from "../workbook/names";
import { linkId, linksPath, type Book, type Link } from "../xlsx/package/book";
import { descendants, elements, escaped, inserting, replacing, tag, type Element } from "../xlsx/package/xml";
import { encoded } from "../xlsx/package/zip";
import { addInOf } from "./namespaces";

const TYPES = "[Content_Types].xml";
const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const all = (book: Book, path: string, ...names: string[]): Element[] => [
  ...elements(book.text(path), ...names),
];

function append(book: Book, path: string, sibling: string, write: (last: Element) => string): void {
  const last = all(book, path, sibling, "Default").at(-1) as Element;
  book.edit(path, [inserting(last.end, write(last))]);
}

export function sheetNamespace(book: Book): string {
  const [{ prefix, attributes }] = all(book, book.path, "workbook");
  return attributes[prefix ? `xmlns:${prefix.slice(0, -1)}` : "xmlns"];
}

const folderOf = (book: Book): string => book.path.replace(/[^/]*$/, "");

/** @param Target from the workbook's own folder */
function addPart(
  book: Book,
  kind: "worksheet" | "styles",
  Target: string,
  Id: string,
  content: Uint8Array,
): void {
  const path = folderOf(book) + Target;
  const Type = book.sheets[0].link.element.attributes.Type.replace(/[^/]*$/, kind);
  book.parts.set(path, content);
  append(book, TYPES, "Override", ({ prefix }) =>
    tag(`${prefix}Override`, { PartName: `/${path}`, ContentType: `${SPREADSHEET}.${kind}+xml` }),
  );
  append(book, linksPath(book.path), "Relationship", ({ prefix }) =>
    tag(`${prefix}Relationship`, { Id, Type, Target }),
  );
}

const PLAIN_STYLES =
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="1"><xf/></cellXfs>';

/** A workbook that has no styles is given plain ones. */
export function stylesPath(book: Book): string {
  const known = book.links(book.path).find(({ kind }) => kind === "styles");
  if (known) return known.path;
  const content = encoded([tag("styleSheet", { xmlns: sheetNamespace(book) }, PLAIN_STYLES)]);
  addPart(book, "styles", "stylesEC5.xml", "rIdEC5styles", content);
  return stylesPath(book);
}

export function addSheet(book: Book, name: string, content: Uint8Array): void {
  const folder = folderOf(book);
  const taken = [
    ...book.parts.keys(),
    ...all(book, linksPath(book.path), "Relationship").map(({ attributes }) => attributes.Id),
  ];
  const sheetIds = all(book, book.path, "sheet").map(({ attributes }) => Number(attributes.sheetId) || 0);
  let number = Math.max(...sheetIds) + 1;
  while (
    taken.some(
      (other) => same(other, `${folder}worksheets/sheet${number}.xml`) || other === `rIdEC5${number}`,
    )
  )
    number++;
  const [Target, Id] = [`worksheets/sheet${number}.xml`, `rIdEC5${number}`];
  addPart(book, "worksheet", Target, Id, content);
  append(book, book.path, "sheet", (last) => {
    const declared = Object.entries(last.attributes).filter(([key]) => key.startsWith("xmlns"));
    return tag(`${last.prefix}sheet`, {
      ...Object.fromEntries(declared),
      name,
      sheetId: number,
      [linkId(last)[0]]: Id,
    });
  });
  listSheet(book, name);
}

/** The file's properties list its parts by kind, with a count for each kind. */
function listSheet(book: Book, name: string): void {
  const path = book.links("").find(({ kind }) => /^extended-?properties$/i.test(kind))?.path;
  if (!path || !book.parts.has(path)) return;
  const [titles] = all(book, path, "TitlesOfParts").flatMap(({ children }) => children);
  const counts = all(book, path, "HeadingPairs")
    .flatMap(descendants)
    .filter((element) => element.name === "i4");
  const worksheet = book.sheets.find(({ link }) => link.kind === "worksheet")?.name;
  const first = titles?.children.findIndex(({ text }) => text === worksheet) ?? -1;
  let end = 0;
  const count = counts.find(({ text }) => (end += Number(text)) > first);
  if (first < 0 || !count) return;
  const texts = titles.children.map(({ text }) => text);
  texts.splice(end, 0, name);
  const listed = texts.map((text) => tag(`${titles.prefix}lpstr`, {}, escaped(text))).join("");
  book.edit(path, [
    replacing(count, tag(count.prefix + count.name, count.attributes, `${Number(count.text) + 1}`)),
    replacing(titles, tag(titles.prefix + titles.name, { ...titles.attributes, size: texts.length }, listed)),
  ]);
}

/** Makes a template or an add-in a workbook, as Excel opens no file whose ending belies its kind. */
export function makeWorkbook(book: Book): { macros: boolean; changed: boolean } {
  const types = all(book, TYPES, "Override", "Default");
  const own =
    types.find(({ attributes }) => same(attributes.PartName, `/${book.path}`)) ??
    types.find(({ attributes }) => same(attributes.Extension, "xml"));
  const type = own?.attributes.ContentType ?? "";
  const ContentType = type.replace(/\.(template|addin)\./, ".sheet.");
  if (own && ContentType !== type)
    book.edit(TYPES, [replacing(own, tag(own.prefix + own.name, { ...own.attributes, ContentType }))]);
  return { macros: /macroEnabled/i.test(type), changed: ContentType !== type };
}

/** @param owner the part that links to it, or "" for the file */
function drop(book: Book, owner: string, { path, element }: Link): void {
  book.edit(linksPath(owner), [replacing(element, "")]);
  const listed = all(book, TYPES, "Override").filter(({ attributes }) =>
    same(attributes.PartName, `/${path}`),
  );
  book.edit(
    TYPES,
    listed.map((override) => replacing(override, "")),
  );
  book.parts.delete(path);
  book.parts.delete(linksPath(path));
}

/** Excel takes a wrong order of calculation for damage, and makes a new one where there is none. */
export function dropCalculationChain(book: Book): void {
  const chain = book.links(book.path).find(({ kind }) => kind === "calcChain");
  if (chain) drop(book, book.path, chain);
}

/** Drops what makes Excel ask for our add-in. Returns whether there was any. */
export function dropAddIn(book: Book, namespaces: readonly string[]): boolean {
  const isOurs = ({ kind, path }: Link) => {
    if (kind !== "webextension" || !book.parts.has(path)) return false;
    const { ours, names } = addInOf(book, path);
    return ours || names.some((name) => idOf(name, namespaces));
  };
  for (const owner of ["", book.path]) {
    const panes = book.links(owner).find(({ kind }) => kind === "webextensiontaskpanes");
    const ours = [panes?.path ?? owner, owner].flatMap((path) =>
      book
        .links(path)
        .filter(isOurs)
        .map((link) => ({ path, link })),
    )[0];
    if (!ours) continue;
    drop(book, ours.path, ours.link);
    if (panes?.path === ours.path) {
      const shown = all(book, panes.path, "taskpane");
      const own = shown.filter(({ children }) =>
        children.some((inner) => linkId(inner)[1] === ours.link.element.attributes.Id),
      );
      book.edit(
        panes.path,
        own.map((pane) => replacing(pane, "")),
      );
      if (book.links(panes.path).length === 0) drop(book, owner, panes);
    }
    dropAddIn(book, namespaces);
    return true;
  }
  return false;
}

/** Has the reader calculate the workbook when it opens it. */
export function calculateOnLoad(book: Book): void {
  const found = all(
    book,
    book.path,
    "calcPr",
    "sheets",
    "functionGroups",
    "externalReferences",
    "definedNames",
  );
  const last = found[found.length - 1];
  const text = tag(`${last.prefix}calcPr`, {
    ...(last.name === "calcPr" ? last.attributes : {}),
    fullCalcOnLoad: 1,
  });
  book.edit(book.path, [last.name === "calcPr" ? replacing(last, text) : inserting(last.end, text)]);
}

/** Excel takes an empty list of names for damage. */
export function dropEmptyNames(book: Book): void {
  const empty = all(book, book.path, "definedNames").filter(({ children }) => children.length === 0);
  book.edit(
    book.path,
    empty.map((list) => replacing(list, "")),
  );
}
