const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

function find(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return (
    process.env[setting] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

const TOOLS = {
  LibreOffice: find("SOFFICE", ["soffice", "soffice.exe", "libreoffice"]),
  Chromium: find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  pdftotext: find("PDFTOTEXT", ["pdftotext"]),
  Python: find("PYTHON", ["python3"]),
  /** A Python that has it. */
  get openpyxl() {
    return [process.env.PYTHON ?? "python3", "/usr/bin/python3"].find(
      (python) => spawnSync(python, ["-c", "import openpyxl, PIL"]).status === 0,
    );
  },
};

/**
 * How long a test waits for a page or a program, in ms. It is there to end a hang, and a busy machine is many times slower than an
 * idle one. While you write a test, `EC5_PATIENCE=10` makes it fail after ten seconds.
 */
const PATIENCE = 1000 * Number(process.env.EC5_PATIENCE ?? 600);

/** A suite that needs programs. Without them it says that it is skipped, and with CI=true it fails. */
function describeWith(needed, title, suite) {
  if (!globalThis.THOROUGH) throw new Error(`"${title}" needs ${needed}, so it belongs in a *.full.test.js`);
  const missing = needed.filter((name) => !TOOLS[name]).join(" and ");
  if (!missing) return describe(title, suite);
  if (process.env.CI === "true") {
    return test(title, () => {
      throw new Error(`${missing} must be installed in CI`);
    });
  }
  process.stderr.write(`SKIPPED, because ${missing} is not installed: ${title}\n`);
  return describe.skip(title, suite);
}

module.exports = { PATIENCE, TOOLS, describeWith };
