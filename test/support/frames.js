/** Plane frames as tables, and their results by name. */
const { ADD_IN_ONLY } = require("../../src/calls/addInOnly");

const NODES = ["node", "x", "y", "support"];
const MEMBERS = ["member", "start", "end", "grade", "b", "h", "h_end", "k_start", "k_end"];
const LOADS = ["case", "on", "direction", "value"];

const tables = ({ nodes, members, loads }) => [
  [NODES, ...nodes],
  [MEMBERS, ...members],
  [LOADS, ...loads],
];

/** { name: { key: value } }, or one number. */
function byName([head, ...rows]) {
  if (rows.length === 0) return head[0];
  const keys = head.map((title) => title.split(" ")[0]);
  return Object.fromEntries(
    rows.map((row) => [row[0], Object.fromEntries(keys.map((key, i) => [key, row[i]]))]),
  );
}

const solved = (id, model, combination) => byName(ADD_IN_ONLY[id].spill([...tables(model), combination]));

/** A Pratt truss of about so many members, on a support at every tenth panel. Its rows are shuffled, and the same in every run. */
function longTruss(count) {
  const panels = Array.from({ length: Math.floor((count - 1) / 4) }, (_, i) => i);
  const posts = [...panels, panels.length];
  const bar = (start, end) => [`${start}-${end}`, start, end, "GL30c", 140, 270, 270, "hinge", "hinge"];
  const shuffled = (rows) =>
    rows
      .map((row, i) => [(Math.sin(i + 1) * 1e4) % 1, row])
      .sort(([a], [b]) => a - b)
      .map(([, row]) => row);
  return {
    nodes: shuffled(
      posts.flatMap((i) => [
        [`L${i}`, 3000 * i, 0, i === 0 ? "pin" : i % 10 === 0 || i === panels.length ? "roller" : "free"],
        [`U${i}`, 3000 * i, 2500, "free"],
      ]),
    ),
    members: shuffled([
      ...posts.map((i) => bar(`L${i}`, `U${i}`)),
      ...panels.flatMap((i) => [
        bar(`L${i}`, `L${i + 1}`),
        bar(`U${i}`, `U${i + 1}`),
        bar(`U${i}`, `L${i + 1}`),
      ]),
    ]),
    loads: posts.map((i) => ["G", `U${i}`, "down", 20]),
  };
}

module.exports = { byName, longTruss, solved, tables };
