const { chmodSync } = require("node:fs");
const { resolve } = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const { BannerPlugin } = require("webpack");

const common = (target) => ({
  mode: "production",
  stats: "errors-warnings",
  performance: false,
  resolve: { extensions: [".ts", ".tsx", ".mjs", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target } }] },
  optimization: { minimizer: [new EsbuildPlugin({ target })] },
});

/** dist/: the site that the manifest points to. */
const site = {
  ...common("es2020"),
  optimization: {
    // The rules' steps and their code are each large, and load side by side.
    splitChunks: {
      cacheGroups: { steps: { test: /generated[\\/]program\.ts$/, name: "steps", chunks: "async" } },
    },
    ...common("es2020").optimization,
  },
  entry: { functions: "./functions/index.ts", taskpane: "./taskpane/index.tsx", help: "./taskpane/help.ts" },
  // esbuild wraps a script itself, and then drops what nothing uses.
  output: {
    path: resolve(__dirname, "dist"),
    chunkFilename: "[name].[contenthash:8].js",
    clean: true,
    iife: false,
  },
  plugins: [
    new CopyPlugin({
      patterns: ["src/generated/site", { from: "*.css", context: "taskpane" }, "docs/project.schema.json"],
    }),
  ],
};

/** lib/: the library and the ec5 command, with everything they need bundled in. */
const node = {
  ...common("node20"),
  target: "node20",
  entry: {
    index: { import: "./src/index.ts", library: { type: "commonjs-static" } },
    cli: "./src/cli/main.ts",
    ticker: "./src/cli/ticker.ts",
  },
  output: { path: resolve(__dirname, "lib"), clean: true, asyncChunks: false },
  optimization: { minimize: false },
  node: { __dirname: false },
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli.js" }),
    ({ hooks }) =>
      hooks.afterEmit.tap("executable", () => chmodSync(resolve(__dirname, "lib/cli.js"), 0o755)),
  ],
};

module.exports = [site, node];
