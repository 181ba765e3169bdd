/** Numbers the nodes of a graph so that neighbours stay close, whatever order they came in: reverse Cuthill–McKee. */

/** @param neighbours of each node */
export function narrowOrder(neighbours: readonly (readonly number[])[]): number[] {
  const byDegree = (a: number, b: number) => neighbours[a].length - neighbours[b].length;
  const sorted = neighbours.map((own) => [...own].sort(byDegree));
  /** The last walk that has reached each node. */
  const reached = new Int32Array(neighbours.length);
  let walks = 0;
  const outwardsFrom = (start: number): number[] => {
    const walked = [start];
    reached[start] = ++walks;
    for (const node of walked)
      for (const next of sorted[node])
        if (reached[next] !== walks) {
          reached[next] = walks;
          walked.push(next);
        }
    return walked;
  };
  const farthestFrom = (start: number) => outwardsFrom(start).at(-1) as number;
  // Each connected part starts from one of its ends.
  return neighbours
    .flatMap((_, node) => (reached[node] ? [] : outwardsFrom(farthestFrom(farthestFrom(node)))))
    .reverse();
}
