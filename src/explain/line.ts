/** The parts of a working. */
import type { Value } from "../rules/kit/value";
import type { Marked } from "./reasoning";

export interface Quantity {
  readonly key: string;
  readonly symbol: string;
  readonly description: string;
  readonly value: Value;
  readonly unit: string;
  readonly heading?: string;
}

/** A formula in symbols, and again in numbers unless that would say the same. */
export interface Worked {
  readonly symbols: Marked;
  readonly numbers?: Marked;
}

export interface Line extends Quantity {
  readonly clause: string;
  /** Nothing for a value that is a constant or is read from a table. */
  readonly formula?: Worked;
  /** The table that it is read from, with the row and the column; or where in the analysis it comes from. */
  readonly table?: string;
  /** Why this branch of the rule holds. */
  readonly because: readonly Worked[];
  /** The step that governs its minimum or maximum. */
  readonly governing?: Quantity;
  /** The steps that it opens into. */
  readonly inner: readonly Line[];
  /** Whether it is a step of a called rule. */
  readonly called: boolean;
}
