const { chmodSync } = require("node:fs");
const { resolve } = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");

/** The fields of the rules' records that functions.js may shorten. */
const FIELDS = require("./src/generated/fields.json");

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
    // Only Terser drops the sketches that the templates' files bring into functions.js.
    minimizer: [
      new EsbuildPlugin({ target: "es2020", exclude: /functions\.js/ }),
      new TerserPlugin({
        include: /functions\.js/,
        extractComments: false,
        terserOptions: {
          ecma: 2020,
          compress: {
            passes: 3,
            hoist_funs: true,
            keep_fargs: false,
            reduce_funcs: false,
            inline: 1,
            properties: false,
            pure_getters: true,
          },
          mangle: { properties: { regex: new RegExp(`^(${FIELDS.join("|")})$`), keep_quoted: "strict" } },
        },
      }),
    ],
  },
  experiments: { layers: true },
  module: {
    rules: [
      ...common("es2020").module.rules,
      {
        issuerLayer: "functions",
        test: /src[\\/](rules|templates)[\\/]/,
        loader: require.resolve("./src/build/withoutProse"),
      },
    ],
  },
  entry: {
    functions: { import: "./functions/index.ts", layer: "functions" },
    taskpane: "./taskpane/index.tsx",
  },
  output: { path: resolve(__dirname, "dist"), chunkFilename: "[name].[contenthash:8].js", clean: true },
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
