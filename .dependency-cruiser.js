module.exports = {
  forbidden: [{ name: "no-cycle", severity: "error", from: {}, to: { circular: true } }],
  // An import of a type counts too.
  options: { tsPreCompilationDeps: true, exclude: "node_modules" },
};
