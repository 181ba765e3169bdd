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

/** The settings that a change in a form may set, by subject. */
const FOLLOWING = [["basis", "own_basis"], ["own_grade"]] as const;

function left<State>(state: State): Step<State> {
  const settings = loadSettings();
  return { state, settings: Object.fromEntries(FOLLOWING.flat().map((key) => [key, settings[key]])) };
}

/** What came into the settings with one state goes with it. What another form has set since then stays. */
function restored<State>(from: Step<State>, to: Step<State>): Partial<Settings> {
  const count = ({ state }: Step<State>, key: keyof Settings) =>
    JSON.stringify(state).split(JSON.stringify(from.settings?.[key])).length;
  const subjects = FOLLOWING.filter((keys) => keys.some((key) => count(from, key) !== count(to, key)));
  return Object.fromEntries(subjects.flat().map((key) => [key, to.settings?.[key] ?? from.settings?.[key]]));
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
    const steps = read();
    const [all, at] = [[...steps.past, left(steps.now), ...steps.future], steps.past.length + by];
    if (!(at in all)) return;
    change({ past: all.slice(0, at), now: all[at].state, future: all.slice(at + 1) });
    pane.change(restored(all[at - by], all[at]));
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
        past: field && field === typingIn ? steps.past : [...steps.past, left(steps.now)],
        now: state,
        future: [],
      });
      if (isText(field)) typingIn = field;
    },
    rebase(rewrite, next) {
      const state = next(read().now);
      const earlier = [...read().past, left(state)].map((own) => ({ ...own, state: rewrite(own.state) }));
      change({ past: earlier, now: state, future: [] });
    },
    undo: past.length === 0 ? undefined : () => step(-1),
    redo: future.length === 0 ? undefined : () => step(1),
  };
}
