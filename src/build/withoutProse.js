/** A loader for functions.js. It empties the texts that only the pane and the sheets show: what a word means, and a table's title and source. */
const ts = require("typescript");

function proseIn(node) {
  const called = ts.isCallExpression(node) && node.expression.getText();
  const [first, second] = called ? node.arguments : [];
  if (called === "table") return [first, second];
  if (called !== "vocabulary" || !ts.isArrayLiteralExpression(first)) return [];
  return first.elements.flatMap((entry) => (ts.isArrayLiteralExpression(entry) ? [entry.elements[1]] : []));
}

module.exports = function withoutProse(source) {
  if (!/\b(table|vocabulary)\(/.test(source)) return source;
  const found = [];
  const visit = (node) => {
    found.push(...proseIn(node).filter(ts.isStringLiteral));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("", source, ts.ScriptTarget.Latest, true));
  return found
    .sort((a, b) => b.getStart() - a.getStart())
    .reduce((text, prose) => `${text.slice(0, prose.getStart())}""${text.slice(prose.getEnd())}`, source);
};
