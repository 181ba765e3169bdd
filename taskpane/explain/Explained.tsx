import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ExplainedCall } from "../../src/explain/calls";
import type { Explanation } from "../../src/explain/explanation";
import { explanationHtml } from "../../src/explain/html";
import type { ExplainedCell, Origin } from "../../src/explain/sheetCell";
import { explanationText } from "../../src/explain/text";
import { t } from "../../src/rules/kit/text";
import { Action } from "../controls/Action";
import { copy } from "../controls/copy";
import { Banner, Prose } from "../controls/Text";
import { Working } from "./Working";

async function copyWorking(explanations: readonly Explanation[]): Promise<string> {
  await copy(explanations.map(explanationText).join("\n\n"), explanations.map(explanationHtml).join(""));
  return t`Copied, with every step. Paste it into your document.`;
}

/** A cell or a typed formula: what it is, its working, and the cells that it comes from. */
export function Explained({
  cell,
  onOrigin,
}: {
  cell: ExplainedCell;
  onOrigin: (origin: Origin) => void;
}): JSX.Element {
  const { heading, verdict, text, warning, origins, calls } = cell;
  const [chosen, setChosen] = useState(1);
  const most = Math.max(1, ...calls.map(({ count }) => count));
  const explanationOf = ({ count, explanation }: ExplainedCall) =>
    explanation(Math.min(count, Math.max(1, Math.floor(chosen) || 1)) - 1);
  const explanations = calls.map(explanationOf);
  return (
    <div class="explained">
      {heading && (
        <h2>
          <Prose text={heading} />
        </h2>
      )}
      {verdict ? <Banner verdict={verdict}>{text}</Banner> : text && <p class="said">{text}</p>}
      {warning && (
        <p class="verdict notice" role="alert">
          {warning}
        </p>
      )}
      {most > 1 && (
        <label class="field">
          {t`Result, of ${most}`}
          <input
            type="number"
            min={1}
            max={most}
            value={chosen}
            onInput={(event) => setChosen(event.currentTarget.valueAsNumber)}
          />
        </label>
      )}
      {explanations.map((explanation, i) => (
        <section key={`${i} ${calls[i].id}`}>
          <h2>
            <Prose text={explanation.title} />
          </h2>
          <p class="quiet">
            {[isFunctionId(calls[i].id) && calls[i].id, explanation.clause].filter(Boolean).join(", ")}
          </p>
          <Working explanation={explanation} />
          {i === 0 && <Origins origins={origins} onOrigin={onOrigin} />}
        </section>
      ))}
      {calls.length === 0 && <Origins origins={origins} onOrigin={onOrigin} />}
      {calls.length > 0 && (
        <Action secondary label={t`Copy for Word`} run={() => copyWorking(explanations)} about={cell} />
      )}
    </div>
  );
}

/** A template's id says no more than its title. */
const isFunctionId = (id: string): boolean => id === id.toUpperCase();

function Origins({
  origins,
  onOrigin,
}: {
  origins: readonly Origin[];
  onOrigin: (origin: Origin) => void;
}): JSX.Element | null {
  return origins.length === 0 ? null : (
    <>
      <h3>{t`Comes from`}</h3>
      <ul class="origins">
        {origins.map((origin, i) => (
          <li key={i}>
            <button onClick={() => onOrigin(origin)}>
              <span>{origin.label}</span> <span aria-hidden="true">›</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
