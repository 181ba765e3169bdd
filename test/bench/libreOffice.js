/** Times LibreOffice's recalculation alone, without its start and its reading of the file, from a macro inside it. */
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { TOOLS } = require("../support/tools");

const macro = (folder) => `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Main
  Dim hidden As New com.sun.star.beans.PropertyValue
  hidden.Name = "Hidden"
  hidden.Value = True
  book = StarDesktop.loadComponentFromURL("${folder}/book.xlsx", "_blank", 0, Array(hidden))
  start = GetSystemTicks()
  book.calculateAll()
  ticks = GetSystemTicks() - start
  search = book.Sheets(0).createSearchDescriptor()
  search.SearchString = "OK"
  search.SearchWords = True
  search.SearchType = 1
  passing = book.Sheets(0).findAll(search).computeFunction(com.sun.star.sheet.GeneralFunction.COUNT)
  Open "${folder}/figures" For Output As #1
  Print #1, ticks; passing
  Close #1
  book.close(True)
End Sub
</script:module>`;

/** How long it took, and how many cells of the first sheet then read OK. */
function recalculation(file) {
  if (!TOOLS.LibreOffice) throw new Error("This figure needs LibreOffice.");
  const folder = mkdtempSync(join(tmpdir(), "ec5-"));
  const url = pathToFileURL(folder).href;
  const run = (argument) =>
    execFileSync(TOOLS.LibreOffice, [`-env:UserInstallation=${url}/profile`, "--headless", argument], {
      stdio: "ignore",
      timeout: 200_000,
    });
  try {
    writeFileSync(join(folder, "book.xlsx"), file);
    run("--terminate_after_init");
    writeFileSync(join(folder, "profile/user/basic/Standard/Module1.xba"), macro(url));
    run("macro:///Standard.Module1.Main");
    const [ms, passing] = readFileSync(join(folder, "figures"), "utf8").match(/\d+/g).map(Number);
    return { ms, passing };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { recalculation };
