import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { readTyped } from "../../src/calls/evaluate";
import { localFormula } from "../../src/calls/typedFormula";
import { explainFormula } from "../../src/explain/calls";
import type { ExplainedCell } from "../../src/explain/sheetCell";
import { language, t } from "../../src/rules/kit/text";
import { failureText } from "../controls/Action";
import { useKept } from "../kept/useKept";
import { usePane } from "../pane";
import { NAMESPACE } from "../site";
import { Explained } from "./Explained";
import { useSelected } from "./useSelected";

const example = (): string => localFormula(`=${NAMESPACE}.JOHANSENTT(2,12,50,100,28.14,28.14,97850)`);

const ofTyped = (formula: string): ExplainedCell => ({
  origins: [],
  calls: explainFormula(readTyped(formula), { namespace: NAMESPACE }).calls,
});

/** The working of the selected cell, or of a formula that is typed: whichever the user turned to last. */
export function ExplainTab({ shown }: { shown: boolean }): JSX.Element {
  const { inExcel } = usePane();
  const { now: own, set: setFormula } = useKept<string | null>(
    "formula",
    null,
    (text) => text === null || typeof text === "string",
  );
  const formula = own ?? (inExcel ? "" : example());
  const [typing, setTyping] = useState(false);
  const { selected, refresh, follow, back } = useSelected(inExcel && shown, () => setTyping(false));
  const typed = (typing || !inExcel) && formula.trim() !== "";
  const heading = useRef<HTMLParagraphElement>(null);
  const found = useMemo(() => {
    try {
      return typed ? ofTyped(formula) : selected?.explained();
    } catch (error) {
      return failureText(error);
    }
  }, [typed && formula, selected, language()]);
  // The button that was pressed is gone.
  const moved = (going: Promise<void>) => void going.then(() => heading.current?.focus());
  return (
    <div class="narrow">
      <p>
        {inExcel
          ? t`Select any cell that has a formula, or a row of a calculation sheet. Or type a formula.`
          : t`Type a formula to see its working.`}
      </p>
      <textarea
        aria-label={t`Formula`}
        placeholder={example()}
        spellcheck={false}
        rows={Math.min(8, Math.max(2, Math.ceil(formula.length / 36)))}
        value={formula}
        onInput={(event) => (setFormula(event.currentTarget.value), setTyping(true))}
      />
      {inExcel && (
        <button class="secondary" onClick={() => (setTyping(false), void refresh())}>
          {t`Explain the selected cell`}
        </button>
      )}
      {!typed && back && (
        <button class="back" onClick={() => moved(back())}>
          ‹ {t`Back`}
        </button>
      )}
      {!typed && selected?.address && (
        <p class="quiet place" ref={heading} tabIndex={-1}>
          {selected.address}
        </p>
      )}
      {typeof found === "string" ? (
        <p class="problem" role="status">
          {found}
        </p>
      ) : (
        found && (
          <Explained
            key={typed || selected?.address}
            cell={found}
            onOrigin={({ sheet, cell }) => moved(follow({ sheet, cell }))}
          />
        )
      )}
    </div>
  );
}
