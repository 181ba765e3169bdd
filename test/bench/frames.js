/** A shuffled truss, for our solver and for ml-matrix's dense solve of the same equations. */
const { Matrix, solve } = require("ml-matrix");
const { loadedFrame } = require("../../src/calls/frameLoads");
const { Equations } = require("../../src/frame/equations");
const { bendingMatrix, responseOf } = require("../../src/frame/member");
const { solveFrame } = require("../../src/frame/statics");
const { longTruss, tables } = require("../support/frames");

/** `ours` orders the nodes, assembles, looks for a mechanism and solves. `dense` is given its matrix. Both give the largest movement. */
function trussSolvers(members) {
  const given = tables(longTruss(members));
  const frame = loadedFrame(given);
  const equations = new Equations(frame);
  for (const member of frame.members) {
    const response = responseOf(member);
    equations.add(member, response.axial, bendingMatrix(response, member.L));
  }
  const { count, numbers, matrix } = equations;
  const [stiffness, forces] = [Matrix.zeros(count, count), Matrix.zeros(count, 1)];
  stiffness.apply((i, j) => stiffness.set(i, j, matrix.at(Math.max(i, j), Math.min(i, j))));
  frame.nodes.forEach(({ force }, node) =>
    force.forEach(
      (value, way) => numbers[3 * node + way] >= 0 && forces.set(numbers[3 * node + way], 0, value),
    ),
  );
  const largest = (moves) => Math.max(...moves.map(Math.abs));
  return {
    given,
    ours: () => largest(solveFrame(frame).moves),
    dense: () => largest(solve(stiffness, forces).to1DArray()),
  };
}

module.exports = { trussSolvers };
