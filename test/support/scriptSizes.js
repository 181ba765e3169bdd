const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { DIST } = require("./addIn");

const gzipped = (name) => gzipSync(readFileSync(join(DIST, name))).length / 1000;

/** In KB, gzipped. The pane starts with the scripts that its page names: a browser test shows that it asks for no other. */
function scriptSizes() {
  const named = [
    ...readFileSync(join(DIST, "taskpane.html"), "utf8").matchAll(/<script[^>]* src="([^"/]+)"/g),
  ];
  const scripts = readdirSync(DIST).filter((name) => name.endsWith(".js"));
  return {
    functions: gzipped("functions.js"),
    start: named.reduce((sum, [, name]) => sum + (name === "functions.js" ? 0 : gzipped(name)), 0),
    largest: scripts.map((name) => ({ name, size: gzipped(name) })).sort((a, b) => b.size - a.size)[0],
  };
}

module.exports = { scriptSizes };
