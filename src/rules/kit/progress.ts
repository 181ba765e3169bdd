/** How long work tells how far it has come. A process or a worker does one job at a time, and has one listener. */

let listener: ((done: number) => void) | undefined;

/** The share of the whole job that the work under way is. */
let [start, length] = [0, 1];

/** @param told is given a number from 0 to 1. It is called often. */
export function watchProgress(told?: (done: number) => void): void {
  [listener, start, length] = [told, 0, 1];
}

/** @param done of the work under way */
export const advance = (done: number): void => listener?.(start + length * done);

/** Does a part of the work under way, which takes it from one share to another. */
export function during<Result>(from: number, to: number, work: () => Result): Result {
  const outer = [start, length];
  [start, length] = [start + length * from, length * (to - from)];
  try {
    return work();
  } finally {
    [start, length] = outer;
    advance(to);
  }
}

/** `map`, where each item is an equal part of the work. */
export const inParts = <Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
): Result[] => items.map((item, i) => during(i / items.length, (i + 1) / items.length, () => work(item, i)));
