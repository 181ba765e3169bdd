import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import type { Undoable } from "./useKept";

/** Undo and Redo. Ctrl+Z and Ctrl+Y press them while they show, but not in a field that holds a setting. */
export function UndoButtons({ of: { undo, redo } }: { of: Undoable }): JSX.Element {
  const first = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent) => {
      const letter = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (letter !== "z" && letter !== "y")) return;
      if (!first.current?.offsetParent || (event.target as Element).closest("[data-setting]")) return;
      event.preventDefault();
      (letter === "z" && !event.shiftKey ? undo : redo)?.();
    };
    document.addEventListener("keydown", press);
    return () => document.removeEventListener("keydown", press);
  });
  // Not disabled, which would drop the keyboard's place at the last step.
  const shared = (label: string, keys: string, step?: () => void) => ({
    class: "secondary undo",
    "aria-label": label,
    title: `${label} (${keys})`,
    "aria-disabled": !step,
    "data-repeats": true,
    onClick: step,
  });
  return (
    <>
      <button ref={first} {...shared(t`Undo`, "Ctrl+Z", undo)}>
        ↶
      </button>
      <button {...shared(t`Redo`, "Ctrl+Y", redo)}>↷</button>
    </>
  );
}

export const Unstored = ({ of: { unstored } }: { of: Pick<Undoable, "unstored"> }): JSX.Element | null =>
  unstored ? (
    <p
      class="caution"
      role="alert"
    >{t`The browser does not let the pane store your work, so a reload would lose it.`}</p>
  ) : null;
