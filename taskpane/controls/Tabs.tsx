import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import { go, TABS, type TabId } from "../address";
import { usePane } from "../pane";

interface Tab {
  readonly name: string;
  readonly panel: (shown: boolean) => ComponentChildren;
}

/** A panel is made when it is first shown. After that it is only hidden, so that its work goes on. */
export function Tabs({ tabs }: { tabs: Readonly<Record<TabId, Tab>> }): JSX.Element {
  const { tab, pages } = usePane().place;
  const current = TABS.indexOf(tab);
  const opened = useRef(new Set<number>()).current.add(current);
  const choose = (index: number) => go(TABS[index], pages[TABS[index]]);
  const move = (event: KeyboardEvent) => {
    const wanted = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined || event.altKey) return;
    const next = (wanted + TABS.length) % TABS.length;
    choose(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <>
      <div role="tablist" aria-label={t`Parts of the pane`} onKeyDown={move}>
        {TABS.map((id, i) => (
          <button
            key={id}
            id={`tab-${i}`}
            role="tab"
            aria-selected={i === current}
            aria-controls={`panel-${i}`}
            tabIndex={i === current ? 0 : -1}
            onClick={() => choose(i)}
          >
            {tabs[id].name}
          </button>
        ))}
      </div>
      {TABS.map((id, i) => (
        <div key={id} id={`panel-${i}`} role="tabpanel" aria-labelledby={`tab-${i}`} hidden={i !== current}>
          {opened.has(i) && tabs[id].panel(i === current)}
        </div>
      ))}
    </>
  );
}
