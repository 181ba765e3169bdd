/** The state of a form, which is stored, and whose every change can be undone. */
import { useLayoutEffect, useReducer } from "preact/hooks";
import { usePane } from "../pane";
import { loadSettings, type Settings } from "../settings";
import { isUnstored, onStored, stepsOf, store, type Step, type Steps } from "./store";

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

const only = (settings: Partial<Settings>, wanted: (key: keyof Settings) => boolean): Partial<Settings> =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => wanted(key as keyof Settings)));

/** With the settings that have been set since `before`, such as the office's basis. */
function withSettings<State>(step: Step<State>, before: Settings): Step<State> {
  const after = loadSettings();
  const isSet = (key: keyof Settings) => before[key] !== after[key];
  if (Object.keys(only(after, isSet)).length === 0) return step;
  const sets = {
    before: { ...only(before, isSet), ...step.sets?.before },
    after: { ...step.sets?.after, ...only(after, isSet) },
  };
  return { ...step, sets };
}

/**
 * @param initial what the form holds until it is changed
 * @param isSound whether something that was stored is such a state
 */
export function useKept<State>(key: string, initial: State, isSound: (state: State) => boolean): Kept<State> {
  const pane = usePane();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => onStored(() => redraw(undefined)), []);
  const read = () =>
    stepsOf<State>(key, (state) => isSound(state as State)) ?? { past: [], now: initial, future: [] };
  const change = (steps: Steps<State>) => {
    typingIn = null;
    store(key, { ...steps, past: steps.past.slice(-MOST_STEPS) });
  };
  const step = (by: 1 | -1) => {
    const { past, now, future } = read();
    const to = by < 0 ? past.at(-1) : future[0];
    if (!to) return;
    const { state, sets } = to;
    change(
      by < 0
        ? { past: past.slice(0, -1), now: state, future: [{ state: now, sets }, ...future] }
        : { past: [...past, { state: now, sets }], now: state, future: future.slice(1) },
    );
    if (!sets) return;
    // What another form has set since then stays.
    const [from, wanted, settings] = [
      sets[by < 0 ? "after" : "before"],
      sets[by < 0 ? "before" : "after"],
      loadSettings(),
    ];
    pane.change(only(wanted, (key) => settings[key] === from[key]));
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
        past: field && field === typingIn ? steps.past : [...steps.past, { state: steps.now }],
        now: state,
        future: [],
      });
      if (isText(field)) typingIn = field;
      // The handler that makes the change may go on to set settings.
      const before = loadSettings();
      queueMicrotask(() => {
        const { past: earlier, ...rest } = read();
        const last = withSettings(earlier[earlier.length - 1], before);
        if (last !== earlier.at(-1)) store(key, { ...rest, past: [...earlier.slice(0, -1), last] });
      });
    },
    rebase(rewrite, next) {
      const state = next(read().now);
      const earlier = [...read().past, { state }].map((own) => ({ ...own, state: rewrite(own.state) }));
      change({ past: earlier, now: state, future: [] });
    },
    undo: past.length === 0 ? undefined : () => step(-1),
    redo: future.length === 0 ? undefined : () => step(1),
  };
}
