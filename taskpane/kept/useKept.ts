/** The state of a form, which is stored, and whose every change can be undone. */
import { useLayoutEffect, useReducer } from "preact/hooks";
import { isUnstored, onStored, stepsOf, store, type Steps } from "./store";

const MOST_STEPS = 100;

export interface Undoable {
  /** Nothing while there is no such step. */
  readonly undo?: () => void;
  readonly redo?: () => void;
  readonly unstored: boolean;
}

export interface Kept<State> extends Undoable {
  readonly now: State;
  readonly set: (state: State) => void;
  /** For states that are changes to something, once that has itself changed: rewrites the past, and goes on to a state that one Undo takes back. */
  readonly rebase: (rewrite: (state: State) => State, next: (now: State) => State) => void;
}

/** The field that the last change was typed into. All that is typed before the cursor leaves it is one step. */
let typingIn: Element | null = null;
document.addEventListener("focusout", () => (typingIn = null));

const isText = (element: Element | null): boolean => !!element?.matches("textarea, input:not([type])");

export const isTexts = (state: unknown): boolean =>
  typeof state === "object" &&
  !!state &&
  Object.values(state).every((value) => typeof value === "string" || value === null);

/**
 * @param initial what the form holds until it is changed
 * @param isSound whether something that was stored is such a state
 */
export function useKept<State>(key: string, initial: State, isSound: (state: State) => boolean): Kept<State> {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => onStored(() => redraw(undefined)), []);
  const read = () =>
    stepsOf<State>(key, (state) => isSound(state as State)) ?? { past: [], now: initial, future: [] };
  const change = (steps: Steps<State>) => {
    typingIn = null;
    store(key, { ...steps, past: steps.past.slice(-MOST_STEPS) });
  };
  const { past, now, future } = read();
  return {
    now,
    unstored: isUnstored(key),
    set(state) {
      const [steps, field] = [read(), document.activeElement];
      // It is no step. But the user has now begun, so the form keeps what it started with.
      if (JSON.stringify(state) === JSON.stringify(steps.now)) return store(key, steps);
      change({
        past: field && field === typingIn ? steps.past : [...steps.past, steps.now],
        now: state,
        future: [],
      });
      if (isText(field)) typingIn = field;
    },
    rebase(rewrite, next) {
      const state = next(read().now);
      change({ past: [...read().past, state].map(rewrite), now: state, future: [] });
    },
    undo: past.length === 0 ? undefined : () => change(stepped(read(), -1)),
    redo: future.length === 0 ? undefined : () => change(stepped(read(), 1)),
  };
}

function stepped<State>(steps: Steps<State>, by: 1 | -1): Steps<State> {
  const [all, at] = [[...steps.past, steps.now, ...steps.future], steps.past.length + by];
  return at in all ? { past: all.slice(0, at), now: all[at], future: all.slice(at + 1) } : steps;
}
