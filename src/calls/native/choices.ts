/** Those of Excel's functions that take one of their arguments, and work out no more of the others than they must. */
import { Refusal } from "../../rules/kit/refusal";
import { t } from "../../rules/kit/text";
import { isNotFound, NotFound, numberOf, order, truthOf } from "./cells";

/** Gives the place of the argument that is taken. `at` works one out. */
type Chooser = (at: (place: number) => unknown, count: number) => number;

/** The value after the first of some tests that holds. */
function firstHolding(from: number, count: number, holds: (place: number) => boolean): number {
  for (let place = from; place < count; place += 2) {
    if (place === count - 1) return place;
    if (holds(place)) return place + 1;
  }
  throw new NotFound(t`None of the formula's cases holds.`);
}

export const CHOOSERS: ReadonlyMap<string, Chooser> = new Map(
  Object.entries<Chooser>({
    CHOOSE(at, count) {
      const place = Math.trunc(numberOf(at(0)));
      if (place >= 1 && place < count) return place;
      throw new Refusal(t`The formula asks for item ${place}, but the range has ${count - 1}.`);
    },
    IF: (at) => (truthOf(at(0)) ? 1 : 2),
    IFERROR: (at) => Number(at(0) instanceof Error),
    IFNA: (at) => Number(isNotFound(at(0))),
    IFS: (at, count) => firstHolding(0, count, (place) => truthOf(at(place))),
    SWITCH: (at, count) => firstHolding(1, count, (place) => order(at(0), at(place)) === 0),
  }),
);
