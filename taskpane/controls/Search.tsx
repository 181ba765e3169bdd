import type { ComponentChildren, JSX } from "preact";
import { language, t } from "../../src/rules/kit/text";
import { search } from "../../src/search/search";
import { addressOf } from "../address";

const MOST_ELSEWHERE = 3;

interface Props {
  readonly query: string;
  readonly tab: "sheets" | "functions";
  /** Of all the tab's entries. */
  readonly count: number;
  readonly cards: (ids: readonly string[]) => ComponentChildren;
}

/** What a query finds among a tab's entries, and the best that it finds in the other tab. */
export function Search({ query, tab, count, cards }: Props): JSX.Element {
  const [sheets, functions] = [search(query, "sheet"), search(query, "function")];
  const [found, others] = tab === "sheets" ? [sheets, functions] : [functions, sheets];
  return (
    <>
      <p class="quiet" role="status">
        {found.length > 0 ? t`${found.length} of ${count}` : t`Nothing matches “${query}”.`}
      </p>
      {others.length > 0 && (
        <p class="quiet elsewhere">
          {tab === "sheets" ? t`Functions` : t`Sheets`}:
          {others.slice(0, MOST_ELSEWHERE).map(({ id, titles }) => (
            <a key={id} href={addressOf(tab === "sheets" ? "functions" : "sheets", id)}>
              {tab === "sheets" ? id : titles[language()]}
            </a>
          ))}
        </p>
      )}
      <div class="found">{cards(found.map(({ id }) => id))}</div>
    </>
  );
}
