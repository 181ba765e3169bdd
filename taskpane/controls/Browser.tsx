import { Fragment, type ComponentChildren, type JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { grouped } from "../../src/checking/subjects";
import { t } from "../../src/rules/kit/text";
import { usePane } from "../pane";

const MOST_RECENT = 4;

export interface Entry {
  readonly id: string;
  /** What a search looks through, the best match first. */
  readonly keywords: readonly string[];
  readonly title: string;
  readonly subject: string;
  readonly card: () => ComponentChildren;
  readonly page: () => ComponentChildren;
}

/** Ignores case, dots on letters, and the punctuation of symbols: "k_mod", "kmod" and "K mod" are one. */
const plain = (text: string): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}_,]/gu, "");

function matching(entries: readonly Entry[], query: string): Entry[] {
  const terms = plain(query).split(/\s+/).filter(Boolean);
  const rank = ({ keywords }: Entry) => {
    const texts = keywords.map(plain);
    const exact = texts.indexOf(terms.join(""));
    if (exact >= 0) return exact - texts.length;
    const places = terms.map((term) => texts.findIndex((text) => text.includes(term)));
    return places.includes(-1) ? Infinity : Math.max(0, ...places);
  };
  // Of equal matches, the shortest title is the most general.
  const order = (a: Entry, b: Entry) => rank(a) - rank(b) || (query ? a.title.length - b.title.length : 0);
  return entries.filter((entry) => rank(entry) < Infinity).sort(order);
}

interface Props {
  /** In order. */
  readonly entries: readonly Entry[];
  /** The setting that holds those last opened. */
  readonly recents: "recent_sheets" | "recent_functions";
  /** The labels of the search box and of the way back to the list. */
  readonly search: string;
  readonly back: string;
  readonly hint: string;
  /** Pages that are no entries of the list, and have buttons above it. */
  readonly tools?: readonly Pick<Entry, "id" | "title" | "page">[];
  /** Shown under the list. */
  readonly children?: ComponentChildren;
}

/** A list by subject with a search box, where choosing an entry opens its page. */
export function Browser({ entries, recents, search, back, hint, tools = [], children }: Props): JSX.Element {
  const { settings, change } = usePane();
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState<string>();
  const last = useRef<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  // The keyboard goes to the page that opens, and back to its card.
  useEffect(() => {
    if (open) window.scrollTo(0, 0);
    (open ? heading.current : document.getElementById(`card-${last.current}`))?.focus({
      preventScroll: Boolean(open),
    });
    last.current = open;
  }, [open]);

  const chosen = [...tools, ...entries].find(({ id }) => id === open);
  if (chosen) {
    return (
      <>
        <button class="back" onClick={() => setOpen(undefined)}>
          ‹ {back}
        </button>
        <h2 ref={heading} tabIndex={-1}>
          {chosen.title}
        </h2>
        {chosen.page()}
      </>
    );
  }
  const found = matching(entries, query);
  const recent = [...new Set(settings[recents].split(" "))].flatMap((id) =>
    entries.filter((entry) => entry.id === id),
  );
  const groups = query.trim()
    ? grouped(found, () => "")
    : grouped([...new Set([...recent, ...entries])], (entry) =>
        recent.includes(entry) ? t`Recently used` : entry.subject,
      );
  const choose = (id: string) => {
    setOpen(id);
    change({
      [recents]: [...new Set([id, ...recent.map((entry) => entry.id)])].slice(0, MOST_RECENT).join(" "),
    });
  };
  return (
    <>
      <input
        type="search"
        class="search"
        aria-label={search}
        placeholder={hint}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      {tools.map((tool) => (
        <button key={tool.id} id={`card-${tool.id}`} class="secondary tool" onClick={() => setOpen(tool.id)}>
          {tool.title}
        </button>
      ))}
      <p class="quiet" role="status">
        {found.length > 0 ? t`${found.length} of ${entries.length}` : t`Nothing matches “${query}”.`}
      </p>
      {groups.map(([title, members]) => (
        <Fragment key={title}>
          {title && <h2 class="subject">{title}</h2>}
          <ul class="cards">
            {members.map(({ id, card }) => (
              <li key={id}>
                <button id={`card-${id}`} onClick={() => choose(id)}>
                  {card()}
                </button>
              </li>
            ))}
          </ul>
        </Fragment>
      ))}
      {children}
    </>
  );
}
