const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  transform: { "\\.(tsx?|mjs)$": "@swc/jest" },
  // hucre ships as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!hucre/)"],
  // Suites wait on LibreOffice and Chromium, so with fewer workers a processor would stand idle.
  maxWorkers: Math.min(4, availableParallelism() + 1),
  // In jest's sandbox, reading a global is many times slower than reading an argument.
  sandboxInjectedGlobals: ["Array", "Map", "Math", "Number", "Object", "Set", "String", "Uint8Array"],
  testTimeout: 240_000,
};
