/**
 * Each page of the pane has an address after the #, such as sheets/beam, so that a reload, Back and Forward keep to it. Office.js
 * takes `history.pushState` away, so only the location is used.
 */
import { useLayoutEffect, useState } from "preact/hooks";

export const TABS = ["sheets", "functions", "explain", "share", "test"] as const;

export type TabId = (typeof TABS)[number];

export interface Place {
  readonly tab: TabId;
  /** What each tab shows, or showed when it was left. Empty for its list. */
  readonly pages: Readonly<Partial<Record<TabId, string>>>;
  /** The whole address. */
  readonly hash: string;
}

export const addressOf = (tab: TabId, page = ""): string => `#${tab}${page && `/${page}`}`;

const listeners = new Set<() => void>();

export function go(tab: TabId, page?: string): void {
  location.hash = addressOf(tab, page);
  // At once, because the browser's event comes later than the next key may.
  for (const listener of listeners) listener();
}

/** An address that names no tab, such as a report's, leaves the tabs as they were. */
function arrived(before: Place): Place {
  const { hash } = location;
  if (hash === before.hash) return before;
  const [, name, page = ""] = /^#(\w+)(?:\/(.*))?$/.exec(hash || "#sheets") ?? [];
  const tab = TABS.find((id) => id === name);
  return tab ? { tab, pages: { ...before.pages, [tab]: page }, hash } : { ...before, hash };
}

export function usePlace(): Place {
  const [place, setPlace] = useState(() => arrived({ tab: "sheets", pages: {}, hash: "" }));
  useLayoutEffect(() => {
    const follow = () => setPlace(arrived);
    listeners.add(follow);
    window.addEventListener("hashchange", follow);
    follow();
  }, []);
  return place;
}
