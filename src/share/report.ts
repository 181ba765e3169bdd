/** What Share did, in words. */
import { t } from "../rules/kit/text";
import type { Shared } from "./index";

const MOST_LISTED = 50;

export function shareReport({ formulas, calls, kept, left, addedSheets, droppedReference }: Shared): {
  done: string[];
  kept: string[];
  /** Why the copy is not ready, if it is not. */
  left: string[];
} {
  const counts = Object.entries(calls).map(([id, count]) => `${id} × ${count}`);
  const done = [
    formulas > 0 &&
      t`Formulas that are now native and live: ${formulas}. They called ${counts.sort().join(", ")}.`,
    formulas === 0 && kept.length + left.length === 0 && t`No formula calls the add-in.`,
    addedSheets.length > 0 && t`Sheets added: ${addedSheets.join(", ")}.`,
    droppedReference && t`The copy no longer asks for the add-in.`,
    kept.length > 0 &&
      t`Places that are NOT LIVE: ${kept.length}. They keep their values, or depend on one that is kept, and are shaded orange.`,
  ];
  const more = kept.length > MOST_LISTED ? [t`The sheet ${addedSheets[0]} lists them all.`] : [];
  return {
    done: done.filter((line) => line !== false),
    kept: [...kept.slice(0, MOST_LISTED).map(({ place, reason }) => `${place}: ${reason}`), ...more],
    left:
      left.length === 0
        ? []
        : [
            t`The copy is NOT ready: it still has calls that read #NAME? without their add-in. There are ${left.length}.`,
            ...left.slice(0, MOST_LISTED).map(({ place, name }) => `${place}: ${name}`),
            ...(left.some(({ namespace }) => !namespace)
              ? [t`Where a function is passed by its name alone, call it in a formula of its own.`]
              : []),
          ],
  };
}

/** Those of the calls that are left and may be ours. */
export const doubtfulNamespaces = ({ left }: Shared): string[] => [
  ...new Set(left.flatMap(({ namespace }) => namespace ?? [])),
];
