/**
 * The user's work in the browser's storage. Each form has an entry of its own, with the steps that can be undone and redone. All the
 * pane's windows show the same entries, and follow each other.
 */
import { logError, type Settings } from "../settings";

/** With the format of what is stored. */
const PREFIX = "ec5/work 1/";

export interface Step<State> {
  readonly state: State;
  /** The settings that were set with the change between this state and its neighbour towards now. */
  readonly sets?: Readonly<Record<"before" | "after", Partial<Settings>>>;
}

export interface Steps<State> {
  /** The oldest first. */
  readonly past: readonly Step<State>[];
  readonly now: State;
  /** The next first. */
  readonly future: readonly Step<State>[];
}

/** What has been read or written. It serves alone where the browser keeps nothing. */
const known = new Map<string, Steps<unknown> | undefined>();
const unstored = new Set<string>();
const listeners = new Set<() => void>();

const tell = () => listeners.forEach((listener) => listener());

/** Nothing, where there is no entry or it is damaged. */
export function stepsOf<State>(key: string, isSound: (state: unknown) => boolean): Steps<State> | undefined {
  if (!known.has(key)) {
    known.set(key, undefined);
    try {
      const steps = JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") as Steps<unknown> | null;
      const others = steps ? [...steps.past, ...steps.future].map(({ state }) => state) : [];
      if (steps && [steps.now, ...others].every(isSound)) known.set(key, steps);
    } catch (error) {
      logError(error);
    }
  }
  return known.get(key) as Steps<State> | undefined;
}

export function store<State>(key: string, steps: Steps<State>): void {
  known.set(key, steps);
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(steps));
    unstored.delete(key);
  } catch (error) {
    logError(error);
    unstored.add(key);
  }
  tell();
}

/** The browser refused its last change, which a reload would lose. */
export const isUnstored = (key: string): boolean => unstored.has(key);

/** Returns the way to stop listening. */
export function onStored(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

window.addEventListener("storage", ({ key }) => {
  if (!key?.startsWith(PREFIX)) return;
  known.delete(key.slice(PREFIX.length));
  tell();
});
