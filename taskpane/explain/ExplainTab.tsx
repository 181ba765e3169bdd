import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { explainCalls, type ExplainedCall } from "../../src/explain/calls";
import type { Explanation } from "../../src/explain/explanation";
import { explanationHtml, explanationText } from "../../src/explain/text";
import { readFormula } from "../../src/calls/evaluate";
import { t } from "../../src/rules/kit/text";
import { Action, failureText } from "../controls/Action";
import { copy } from "../controls/copy";
import { Prose } from "../controls/Text";
import { explainSelection, type Selected } from "../excel/explainSelection";
import { usePane } from "../pane";
import { NAMESPACE } from "../site";
import { Working } from "./Working";

const EXAMPLE = `=${NAMESPACE}.JOHANSENTT(2,12,50,100,28.14,28.14,97850)`;

async function copyWorking(explanation: Explanation): Promise<string> {
  await copy(explanationText(explanation), explanationHtml(explanation));
  return t`Copied, with every step. Paste it into your document.`;
}

function Call({ call: { id, count, explanation: explanationAt } }: { call: ExplainedCall }): JSX.Element {
  const [chosen, setChosen] = useState(1);
  const explanation = explanationAt(Math.min(count, Math.max(1, Math.floor(chosen) || 1)) - 1);
  return (
    <section>
      <h2>
        <Prose text={explanation.title} />
      </h2>
      <p class="quiet">{[id, explanation.clause].filter(Boolean).join(", ")}</p>
      {count > 1 && (
        <label class="field">
          {t`Result, of ${count}`}
          <input
            type="number"
            min={1}
            max={count}
            value={chosen}
            onInput={(event) => setChosen(event.currentTarget.valueAsNumber)}
          />
        </label>
      )}
      <Working explanation={explanation} />
      <Action secondary label={t`Copy for Word`} run={() => copyWorking(explanation)} about={explanationAt} />
    </section>
  );
}

/** Work that is left until it is drawn, so that it is in the language of that moment. */
type Source = () => Selected;

function Result({ source }: { source: Source }): JSX.Element {
  try {
    const { place, calls, warning } = source();
    return (
      <>
        {place && <p class="quiet">{place}</p>}
        {warning && (
          <p class="verdict notice" role="alert">
            {warning}
          </p>
        )}
        {calls.map((call, i) => (
          <Call key={`${i} ${call.id}`} call={call} />
        ))}
      </>
    );
  } catch (error) {
    return (
      <p class="problem" role="status">
        {failureText(error)}
      </p>
    );
  }
}

/** The working of the selected cell, or of a formula that is typed. */
export function ExplainTab({ shown }: { shown: boolean }): JSX.Element {
  const { inExcel } = usePane();
  const [formula, setFormula] = useState(inExcel ? "" : EXAMPLE);
  const [selected, setSelected] = useState<{ source: Source }>();
  const asked = useRef(0);
  const refresh = async () => {
    const turn = ++asked.current;
    const source = await explainSelection().catch((error: unknown) => (): never => {
      throw error;
    });
    if (turn === asked.current) setSelected({ source });
  };
  useEffect(() => {
    if (!inExcel || !shown) return;
    const handler = () => void refresh();
    const { document } = Office.context;
    handler();
    document?.addHandlerAsync(Office.EventType.DocumentSelectionChanged, handler);
    return () => document?.removeHandlerAsync(Office.EventType.DocumentSelectionChanged, { handler });
  }, [inExcel, shown]);

  const typed: Source = () => ({ calls: explainCalls(readFormula(formula), { namespace: NAMESPACE }) });
  const source = formula.trim() ? typed : selected?.source;
  return (
    <div class="narrow">
      <p>
        {inExcel
          ? t`Select a cell with a function of ours, or a row of a calculation sheet. Or type a formula.`
          : t`Type a formula to see its working.`}
      </p>
      <input
        aria-label={t`Formula`}
        placeholder={EXAMPLE}
        spellcheck={false}
        value={formula}
        onInput={(event) => setFormula(event.currentTarget.value)}
      />
      {inExcel && (
        <button class="secondary" onClick={() => (setFormula(""), void refresh())}>
          {t`Explain the selected cell`}
        </button>
      )}
      {source && <Result source={source} />}
    </div>
  );
}
