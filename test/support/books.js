/** Workbooks as Excel stores them, written out part by part. */
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { cellXml } = require("../../src/xlsx/package/cells");
const { escaped } = require("../../src/xlsx/package/xml");

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const links = (...listed) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${listed
    .map(
      ([type, target], i) =>
        `<Relationship Id="rId${i + 1}" Type="${type.includes("/") ? type : `${OFFICE}/${type}`}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

/** A cell is a value, "=formula", or { f, v, ...the attributes of its <f> }. */
function cell(at, content) {
  const { f, v, ...attributes } = /^=/.test(content)
    ? { f: content.slice(1) }
    : typeof content === "object" && content
      ? content
      : { v: content };
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return cellXml({ r: at }, v, f === undefined ? "" : `<f${written.join("")}>${escaped(f)}</f>`);
}

function sheetXml(cells, tail = "") {
  const rows = [];
  for (const [at, content] of Object.entries(cells)) (rows[/\d+/.exec(at)[0]] ??= []).push([at, content]);
  const sorted = (row) => row.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  const written = rows.map(
    (row, r) =>
      `<row r="${r}">${sorted(row)
        .map(([at, content]) => cell(at, content))
        .join("")}</row>`,
  );
  return `<worksheet xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheetData>${written.join("")}</sheetData>${tail}</worksheet>`;
}

/**
 * @param sheets the cells of each sheet, by address
 * @param names [name, formula, the index of its sheet]
 * @param table { name, ref, columns, formula }, on the first sheet
 */
function book(sheets, { names = [], table, parts = {}, rootLinks = [], bookLinks = [], tail = "" } = {}) {
  const titles = Object.keys(sheets);
  const defined = names.map(
    ([name, formula, sheet]) =>
      `<definedName name="${name}"${sheet === undefined ? "" : ` localSheetId="${sheet}"`}>${escaped(formula)}</definedName>`,
  );
  const types = {
    "xl/workbook.xml": `${TYPE}.sheet.main+xml`,
    ...Object.fromEntries(titles.map((_, i) => [`xl/worksheets/sheet${i + 1}.xml`, `${TYPE}.worksheet+xml`])),
    ...(table && { "xl/tables/table1.xml": `${TYPE}.table+xml` }),
    ...Object.fromEntries(
      Object.keys(parts)
        .filter((name) => name.endsWith(".xml"))
        .map((name) => [name, "application/xml"]),
    ),
  };
  const column = (name, i) =>
    `<tableColumn id="${i + 1}" name="${name}">${i === table.columns.length - 1 ? `<calculatedColumnFormula>${escaped(table.formula)}</calculatedColumnFormula>` : ""}</tableColumn>`;
  const all = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${Object.entries(
      types,
    )
      .map(([name, type]) => `<Override PartName="/${name}" ContentType="${type}"/>`)
      .join("")}</Types>`,
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"], ...rootLinks),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${titles
      .map((name, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`)
      .join(
        "",
      )}</sheets>${defined.length > 0 ? `<definedNames>${defined.join("")}</definedNames>` : ""}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ...titles.map((_, i) => ["worksheet", `worksheets/sheet${i + 1}.xml`]),
      ...bookLinks,
    ),
    ...Object.fromEntries(
      titles.map((name, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        sheetXml(
          sheets[name],
          i > 0 ? "" : tail + (table ? '<tableParts count="1"><tablePart r:id="rId1"/></tableParts>' : ""),
        ),
      ]),
    ),
    ...(table && {
      "xl/worksheets/_rels/sheet1.xml.rels": links(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": `<table xmlns="${MAIN}" id="1" name="${table.name}" displayName="${table.name}" ref="${table.ref}"><tableColumns count="${table.columns.length}">${table.columns.map(column).join("")}</tableColumns></table>`,
    }),
    ...parts,
  };
  return zipped(all);
}

const zipped = (parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level: 1 },
  );

const textsOf = (file) =>
  Object.fromEntries(Object.entries(unzipSync(file)).map(([name, part]) => [name, strFromU8(part)]));

module.exports = { book, links, textsOf, zipped, OFFICE };
