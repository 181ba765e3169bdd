import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { templateRule } from "../../src/checking/catalogue";
import { agrees } from "../../src/explain/sheetCell";
import { keyName, t } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";
import { sourceText } from "../../src/workbook/linkCells";
import { failureText, useTask } from "../controls/Action";
import { Prose } from "../controls/Text";
import { insertedSheet, writeBack } from "../excel/insertedSheet";
import { useWatch } from "../excel/useWatch";
import { UndoButtons, Unstored } from "../kept/UndoButtons";
import { isTexts, useKept } from "../kept/useKept";
import { usePane } from "../pane";
import { manualText } from "../project/manualText";
import { openReport } from "../report/address";
import { deliver } from "./deliver";
import { mapped, unlinked, type Design } from "./design";
import { DesignForm } from "./DesignForm";
import { typedFormula, typedLink, type Changes } from "./form";
import { designOn, type Inserted } from "./inserted";

/** The form of a calculation sheet that is in the workbook. It follows the sheet. */
export function InsertedForm({ name, shown }: { name: string; shown: boolean }): JSX.Element {
  const { inExcel } = usePane();
  const [found, setFound] = useState<Awaited<ReturnType<typeof insertedSheet>> | { error: unknown }>();
  const latest = useRef(0);
  const look = async () => {
    const turn = ++latest.current;
    const sheet = await insertedSheet(name).catch((error: unknown) => ({ error }));
    if (turn === latest.current) setFound(sheet);
  };
  useEffect(() => {
    if (!inExcel || !shown) return undefined;
    void look();
    window.addEventListener("focus", look);
    return () => window.removeEventListener("focus", look);
  }, [inExcel, shown]);
  useWatch(shown && found && (async () => ("error" in found || (await found.hasChanged())) && look()));
  if (!found)
    return <p class="quiet">{inExcel ? t`Working…` : t`A sheet of a workbook opens only in Excel.`}</p>;
  if ("error" in found)
    return (
      <p class="problem" role="alert">
        {failureText(found.error)}
      </p>
    );
  return <SheetForm key={found.id} sheet={found} look={look} />;
}

/** Where the sheet does not show what its inputs give. */
function disagreement({ shows, manual }: Inserted, { outcome }: Design): string | undefined {
  if (manual) return manualText();
  if (outcome.problems.length > 0) return undefined;
  const same =
    shows.verdict === outcome.verdict &&
    outcome.checks.every(({ key, value }) => agrees(shows.checks[key], value));
  return same
    ? undefined
    : `${t`The sheet reads ${verdictText(shows.verdict)}, and its results differ from those below.`} ${shows.problem || t`It has been edited, is from another release, or has not been calculated.`}`;
}

function entryText(key: string, text?: string | null): string {
  const [link, own] = [typedLink(text), typedFormula(text)];
  return link
    ? sourceText(key, link)
    : own
      ? `=${own.formula}`
      : text === ""
        ? t`blank`
        : t(text ?? t`default`);
}

function SheetForm({ sheet, look }: { sheet: Inserted; look: () => Promise<void> }): JSX.Element {
  const pane = usePane();
  const { name, id, base, identification, part } = sheet;
  const kept = useKept<Changes>(`workbook/${Office.context.document?.url ?? ""}/${name}/${id}`, {}, isTexts);
  const design = designOn(sheet, kept.now);
  const pending = Object.entries(design.changesIn(design.typed));
  const good = design.outcome.problems.length === 0;
  // What is said of a writing stays when that has emptied the list.
  const lastChanged = useRef("");
  if (pending.length > 0) lastChanged.current = JSON.stringify(pending);
  const { start, status } = useTask(lastChanged.current);
  const write = async () => {
    try {
      const written = kept.now;
      const { said, undoing } = await writeBack(name, id, written);
      await look();
      // What was typed meanwhile is still to be written.
      kept.rebase(
        (earlier) => ({ ...undoing, ...earlier }),
        (now) => mapped(now, (text, key) => (text === written[key] ? undefined : text)),
      );
      return said;
    } catch (error) {
      await look();
      throw error;
    }
  };
  const request = { id, inputs: unlinked(design.typed), links: design.links, part, identification };
  const hasFormulas = Object.values(design.typed).some(typedFormula);
  const notice = disagreement(sheet, pending.length > 0 ? designOn(sheet, {}) : design);
  return (
    <>
      <p class="quiet">{t(templateRule(id).summary)}</p>
      {notice && (
        <p class="caution" role="alert">
          {notice}
        </p>
      )}
      <DesignForm
        design={design}
        sources={sheet.sources}
        onChanges={kept.set}
        reset={<button class="back" onClick={() => kept.set({})}>{t`Reset to the sheet's values`}</button>}
      >
        <h3>{t`A copy`}</h3>
        {hasFormulas && <p class="quiet">{t`The copy gets the values of your formulas.`}</p>}
        <button
          class="secondary"
          disabled={!good}
          onClick={() => start((progress) => deliver(request, pane, progress))}
        >
          {t`Insert as a new sheet`}
        </button>
      </DesignForm>
      <div class="actions">
        {pending.length > 0 && (
          <details class="pending">
            <summary>{t`Changes that are not on the sheet yet: ${pending.length}`}</summary>
            <ul class="notes">
              {pending.map(([key, text]) => (
                <li key={key}>
                  <Prose text={keyName(key)} />: {entryText(key, base[key])} → {entryText(key, text)}
                </li>
              ))}
            </ul>
          </details>
        )}
        {pending.length > 0 && hasFormulas && (
          <p class="caution">{t`Your formulas keep their present values until you write. The verdict may then change.`}</p>
        )}
        <div class="buttons">
          <button class="primary" disabled={!good || pending.length === 0} onClick={() => start(write)}>
            {t`Write to the sheet`}
          </button>
          <button
            class="secondary"
            disabled={!good}
            onClick={() => openReport({ ...request, inputs: design.values }, true)}
          >
            {t`Report`}
          </button>
          <UndoButtons of={kept} />
        </div>
        <Unstored of={kept} />
        {status}
      </div>
    </>
  );
}
