import { Fragment, type ComponentChildren, type JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { grouped } from "../../src/checking/subjects";
import { t } from "../../src/rules/kit/text";
import { go } from "../address";
import { usePane } from "../pane";
import { lazy } from "./lazy";

const MOST_RECENT = 4;

export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly subject: string;
  readonly card: () => ComponentChildren;
  readonly page: () => ComponentChildren;
}

/** The index is large, so it is loaded when the user first turns to the search box. */
const Search = lazy(async () => (await import(/* webpackChunkName: "search" */ "./Search")).Search);

interface Props {
  /** In order. */
  readonly entries: readonly Entry[];
  readonly tab: "sheets" | "functions";
  /** The labels of the search box and of the way back to the list. */
  readonly search: string;
  readonly back: string;
  readonly hint: string;
  /** Pages that are no entries of the list, and have buttons above it. */
  readonly tools?: readonly Pick<Entry, "id" | "title" | "page">[];
  /** A page that is neither, if the address names one. */
  readonly other?: Pick<Entry, "id" | "title" | "page">;
  /** Shown under the list. */
  readonly children?: ComponentChildren;
}

/** A list by subject with a search box, where choosing an entry opens its page. */
export function Browser({
  entries,
  tab,
  search,
  back,
  hint,
  tools = [],
  other,
  children,
}: Props): JSX.Element {
  const { settings, change, place } = usePane();
  const [query, setQuery] = useState("");
  const chosen = other ?? [...tools, ...entries].find(({ id }) => id === place.pages[tab]);
  const open = chosen?.id;
  const recents = `recent_${tab}` as const;
  const recent = [...new Set(settings[recents].split(" "))].flatMap((id) =>
    entries.filter((entry) => entry.id === id),
  );
  const last = useRef<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  // The keyboard goes to the page that opens, and back to its card. It is never taken from Excel.
  useEffect(() => {
    if (open && place.tab === tab) window.scrollTo(0, 0);
    const focused = open ? heading.current : document.getElementById(`card-${last.current}`);
    if (document.hasFocus()) focused?.focus({ preventScroll: Boolean(open) });
    last.current = open;
  }, [open]);

  if (chosen) {
    return (
      <Fragment key={open}>
        <button class="back" onClick={() => go(tab)}>
          ‹ {back}
        </button>
        <h2 ref={heading} tabIndex={-1}>
          {chosen.title}
        </h2>
        {chosen.page()}
      </Fragment>
    );
  }
  const choose = (id: string) => {
    go(tab, id);
    change({
      [recents]: [...new Set([id, ...recent.map((entry) => entry.id)])].slice(0, MOST_RECENT).join(" "),
    });
  };
  const cards = (members: readonly Entry[]) => (
    <ul class="cards">
      {members.map(({ id, card }) => (
        <li key={id}>
          <button id={`card-${id}`} onClick={() => choose(id)}>
            {card()}
          </button>
        </li>
      ))}
    </ul>
  );
  const groups = grouped([...new Set([...recent, ...entries])], (entry) =>
    recent.includes(entry) ? t`Recently used` : entry.subject,
  );
  return (
    <>
      <input
        type="search"
        class="search"
        aria-label={search}
        placeholder={hint}
        value={query}
        onFocus={Search.preload}
        onKeyDown={({ key, currentTarget }) =>
          key === "Enter" && currentTarget.parentElement?.querySelector<HTMLElement>(".found button")?.click()
        }
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      {query.trim() ? (
        <Search
          query={query}
          tab={tab}
          count={entries.length}
          cards={(ids) => cards(ids.flatMap((id) => entries.filter((entry) => entry.id === id)))}
        />
      ) : (
        <>
          {tools.map((tool) => (
            <button
              key={tool.id}
              id={`card-${tool.id}`}
              class="secondary tool"
              onClick={() => go(tab, tool.id)}
            >
              {tool.title}
            </button>
          ))}
          {groups.map(([title, members]) => (
            <Fragment key={title}>
              <h2 class="subject">{title}</h2>
              {cards(members)}
            </Fragment>
          ))}
          {children}
        </>
      )}
    </>
  );
}
