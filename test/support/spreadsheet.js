const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { readXlsx } = require("hucre/xlsx");
const { cellXml } = require("../../src/xlsx/package/cells");
const { TOOLS } = require("./tools");

function editSheets(file, edit) {
  const parts = unzipSync(file);
  for (const name of Object.keys(parts)) {
    const number = /^xl\/worksheets\/sheet(\d+)\.xml$/.exec(name)?.[1];
    if (number) parts[name] = strToU8(edit(strFromU8(parts[name]), number - 1));
  }
  return zipSync(parts, { level: 1 });
}

/** A file's sheets, each with its rows and with the value and address of each of its names. */
async function open(file) {
  const { sheets, namedRanges = [] } = await readXlsx(file);
  return sheets.map(({ name, rows }) => {
    const [values, addresses] = [{}, {}];
    for (const named of namedRanges.filter(({ scope }) => scope === name)) {
      const [, column, row] = /!\$([A-Z])\$(\d+)$/.exec(named.range) ?? [];
      if (!column) continue;
      values[named.name] = rows[row - 1]?.[column.charCodeAt(0) - 65] ?? "";
      addresses[named.name] = column + row;
    }
    return { name, rows, values, addresses };
  });
}

/** Types into cells, by name or address, as a user would: one object for each sheet, in order. null empties a cell. */
async function typeInto(file, changes) {
  const sheets = await open(file);
  return editSheets(file, (xml, index) => {
    const typed = new Map(
      Object.entries(changes[index] ?? {}).map(([name, value]) => [
        sheets[index].addresses[name] ?? name,
        value,
      ]),
    );
    const edited = xml.replace(/<c r="(\w+)"[^>]*?(\/>|>.*?<\/c>)/g, (cell, at) => {
      const value = typed.get(at);
      return typed.delete(at) ? cellXml({ r: at }, value) : cell;
    });
    if (typed.size > 0) throw new Error(`There is no cell called ${[...typed.keys()]}`);
    return edited;
  });
}

function convert(file, format, filter) {
  const folder = mkdtempSync(join(tmpdir(), "ec5-"));
  try {
    writeFileSync(join(folder, "book.xlsx"), file);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const args = [
      profile,
      "--headless",
      "--convert-to",
      filter ? `${format}:${filter}` : format,
      "--outdir",
      join(folder, "out"),
      join(folder, "book.xlsx"),
    ];
    execFileSync(TOOLS.LibreOffice, args, { stdio: "ignore", timeout: 200_000 });
    return readFileSync(join(folder, "out", `book.${format}`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Has LibreOffice work out every formula. It trusts cached values, so they are stripped first. */
function recalculate(file) {
  const bare = editSheets(file, (xml) =>
    xml.replace(/(<\/f>|<f [^>]*\/>)(<v>[^<]*<\/v>|<v\/>)/g, "$1").replace(/ t="(str|b|e)"><f/g, "><f"),
  );
  return open(convert(bare, "xlsx"));
}

module.exports = { convert, open, recalculate, typeInto };
