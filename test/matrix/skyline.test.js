const fc = require("fast-check");
const { EigenvalueDecomposition, Matrix, solve } = require("ml-matrix");
const { narrowOrder } = require("../../src/matrix/ordering");
const { Skyline } = require("../../src/matrix/skyline");
const { sample } = require("../support/arbitraries");

const entry = fc.integer({ min: -99, max: 99 }).map((n) => n / 10);

/** The rows of a lower triangle, each from its first entry. Some are positive definite, and some are not. */
const TRIANGLES = sample(
  fc.tuple(
    fc.array(fc.array(entry, { maxLength: 9 }), { minLength: 1, maxLength: 30, size: "max" }),
    fc.integer({ min: 10, max: 60 }),
  ),
  80,
).map(([rows, diagonal]) => rows.map((row, i) => [...row.slice(0, i), diagonal + i / 7]));

function both(triangle) {
  const firsts = Int32Array.from(triangle, (row, i) => i + 1 - row.length);
  const [ours, dense] = [new Skyline(firsts), Matrix.zeros(triangle.length, triangle.length)];
  triangle.forEach((row, i) =>
    row.forEach((value, k) => {
      ours.add(i, firsts[i] + k, value);
      dense.set(i, firsts[i] + k, value).set(firsts[i] + k, i, value);
    }),
  );
  return { ours, dense };
}

test("it finds a matrix positive definite where ml-matrix finds no negative eigenvalue, and then solves as ml-matrix does", () => {
  const definite = TRIANGLES.filter((triangle) => {
    const { ours, dense } = both(triangle);
    const expected = Math.min(...new EigenvalueDecomposition(dense).realEigenvalues) > 0;
    expect(ours.factorise()).toBe(expected);
    if (!expected) return false;
    const right = triangle.map((_, i) => Math.cos(i));
    const found = ours.solve(Float64Array.from(right));
    solve(dense, Matrix.columnVector(right))
      .to1DArray()
      .forEach((value, i) => expect(found[i]).toBeCloseTo(value, 8));
    return true;
  });
  expect([definite.length > 20, definite.length < 75]).toEqual([true, true]);
});

test("a singular matrix shows how it gives way", () => {
  const { ours } = both([[1], [-1, 2], [-1, 1]]);
  expect(ours.factorise(1e-14)).toBe(false);
  const [a, b, c] = ours.solve(Float64Array.of(1, 0, 0));
  expect([a / c, b / c].map((share) => share.toFixed(6))).toEqual(["1.000000", "1.000000"]);
});

test("the order brings a shuffled ladder's neighbours together, and leaves out no node of a graph in pieces", () => {
  const label = (i) => (i * 77) % 200;
  const neighbours = Array.from({ length: 203 }, () => []);
  const rungs = Array.from({ length: 200 }, (_, i) => [
    [i, i ^ 1],
    ...(i < 198
      ? [
          [i, i + 2],
          [i + 2, i],
        ]
      : []),
  ]);
  for (const [a, b] of rungs.flat()) neighbours[label(a)].push(label(b));
  neighbours[201].push(202);
  neighbours[202].push(201);
  const order = narrowOrder(neighbours);
  expect(order.toSorted((a, b) => a - b)).toEqual([...neighbours.keys()]);
  const gaps = neighbours.flatMap((own, node) =>
    own.map((other) => Math.abs(order.indexOf(node) - order.indexOf(other))),
  );
  expect(Math.max(...gaps)).toBeLessThanOrEqual(3);
});
