/** How a long task tells how far it has come, and learns that the user has cancelled it. */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";

export class Cancelled extends Refusal {
  constructor() {
    super(t`Cancelled. Nothing was changed.`);
  }
}

export interface Progress {
  /** Takes a number from 0 to 1. Once the user has cancelled, it throws `Cancelled`. */
  (done: number): void;
  readonly signal?: AbortSignal;
  /** Says what the task is waiting for. */
  readonly say?: (text: string) => void;
}

export const UNWATCHED: Progress = () => {};

/** That of a part of the task, which takes it from one share to another. */
export const partOf = (whole: Progress, from: number, to: number): Progress =>
  Object.assign((done: number) => whole(from + (to - from) * done), { signal: whole.signal, say: whole.say });
