const { availableParallelism } = require("node:os");

const shared = {
  roots: ["<rootDir>/test"],
  transform: { "\\.(tsx?|mjs)$": "@swc/jest" },
  moduleNameMapper: { "/work/inWorker$": "<rootDir>/test/support/inWorker.js" },
  // hucre ships as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!hucre/)"],
  // In jest's sandbox, reading a global is many times slower than reading an argument.
  sandboxInjectedGlobals: ["Array", "Map", "Math", "Number", "Object", "Set", "String", "Uint8Array"],
};

module.exports = {
  projects: [
    // Needs Node alone.
    { ...shared, displayName: "quick", testMatch: ["**/*.test.js", "!**/*.full.test.js"] },
    // Adds LibreOffice, Chromium and the long seeded runs.
    { ...shared, displayName: "thorough", testMatch: ["**/*.full.test.js"], globals: { THOROUGH: true } },
  ],
  // Suites wait on other programs, so with fewer workers a processor would stand idle.
  maxWorkers: Math.min(4, availableParallelism() + 1),
  testTimeout: 900_000,
};
