import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { templateRule } from "../../src/checking/catalogue";
import { agrees } from "../../src/explain/sheetCell";
import { keyName, language, t } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";
import { failureText, useTask } from "../controls/Action";
import { Prose } from "../controls/Text";
import { told } from "../excel/failure";
import { writeBack, type Opened, type Unread } from "../excel/insertedSheet";
import { UndoButtons, Unstored } from "../kept/UndoButtons";
import { useKept } from "../kept/useKept";
import { usePane } from "../pane";
import { manualText } from "../project/manualText";
import { openReport } from "../report/address";
import { deliver } from "./deliver";
import { mapped, unlinked, type Design } from "./design";
import { DesignForm } from "./DesignForm";
import { designOn, type Inserted } from "./inserted";
import { differing, formulasIn, isPending, NOTHING_PENDING, overtaken, pendingOn } from "./pending";
import { PendingList } from "./PendingList";
import { useInserted } from "./useInserted";

/** The form of a calculation sheet that is in the workbook. It follows the sheet. */
export function InsertedForm({ name, shown }: { name: string; shown: boolean }): JSX.Element {
  const { inExcel } = usePane();
  const { found, look } = useInserted(name, inExcel && shown);
  if (!found)
    return <p class="quiet">{inExcel ? t`Working…` : t`A sheet of a workbook opens only in Excel.`}</p>;
  if ("error" in found)
    return (
      <p class="problem" role="alert">
        {failureText(found.error)}
      </p>
    );
  return <SheetForm key={found.identity} sheet={found} look={look} />;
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

/** What a writing has meant for the rest of the workbook. */
const beyond = ({ takers, overall }: Inserted): (string | false)[] => [
  takers.length > 0 &&
    t`These sheets take values from it: ${[...new Set(takers.map(({ sheet }) => sheet))].join(", ")}.`,
  overall !== undefined && t`The project reads ${verdictText(overall)}.`,
];

function SheetForm({ sheet, look }: { sheet: Opened; look: () => Promise<Opened | Unread> }): JSX.Element {
  const pane = usePane();
  const { name, id, base, identification, part } = sheet;
  const place = [Office.context.document?.url ?? "", sheet.identity, id].join("/");
  const kept = useKept(`workbook/${place}`, NOTHING_PENDING, isPending);
  const clashes = overtaken(sheet, kept.now);
  const pending = clashes.length > 0 ? NOTHING_PENDING : kept.now;
  const design = designOn(sheet, pending.changes);
  const changes = differing(sheet, design.changesIn(design.typed));
  const count = Object.keys(changes).length;
  const good = design.outcome.problems.length === 0;
  // What is said of a writing stays when that has emptied the list.
  const lastChanged = useRef("");
  if (count > 0) lastChanged.current = JSON.stringify(changes);
  const { start, status } = useTask(lastChanged.current);
  const write = async () => {
    if (count === 0) return t`The sheet already has these inputs.`;
    const { said, undoing } = await writeBack(name, id, { ...pending, changes }).catch(
      async (error: unknown) => {
        await look();
        throw error;
      },
    );
    const after = await look();
    // Unread, it is taken to hold what was written.
    const written = "error" in after ? { ...sheet, base: design.typed } : after;
    kept.rebase(
      // Changes that were set aside stay so.
      (earlier) =>
        overtaken(sheet, earlier).length > 0
          ? earlier
          : pendingOn(written, { ...undoing, ...earlier.changes }, [...pending.moved, ...earlier.moved]),
      // What was typed meanwhile is still to be written.
      (now) =>
        pendingOn(
          written,
          mapped(now.changes, (text, key) => (text === pending.changes[key] ? undefined : text)),
          now.moved,
        ),
    );
    return told([said, ...("error" in after ? [] : beyond(after))]);
  };
  const request = { id, inputs: unlinked(design.typed), links: design.links, part, identification };
  const formulas = formulasIn(sheet, design);
  // Through another cell or another sheet, a formula may read any input.
  const behind = count > 0 ? formulas.map(({ key }) => keyName(key)) : [];
  const notice = useMemo(() => disagreement(sheet, designOn(sheet, {})), [sheet, language()]);
  const unwritten = told([
    t`Not on the sheet yet, which reads ${verdictText(sheet.shows.verdict)}.`,
    behind.length > 0 &&
      t`Your formula for ${behind.join(", ")} follows your changes only when you write them.`,
  ]);
  return (
    <>
      <p class="quiet">{t(templateRule(id).summary)}</p>
      {notice && (
        <p class="caution" role="alert">
          {notice}
        </p>
      )}
      {/* Until the user has chosen, because the next entry would take the place of those changes. */}
      <fieldset disabled={clashes.length > 0}>
        <DesignForm
          design={design}
          sources={sheet.sources}
          usual={sheet.linked}
          held={formulas.flatMap(({ reads }) => reads)}
          proviso={count > 0 ? unwritten : undefined}
          onChanges={(changed, moved = []) =>
            kept.set(pendingOn(sheet, changed, [...pending.moved, ...moved]))
          }
          reset={
            <button
              class="back"
              onClick={() => kept.set(NOTHING_PENDING)}
            >{t`Reset to the sheet's values`}</button>
          }
        >
          <h3>{t`A copy`}</h3>
          {formulas.length > 0 && <p class="quiet">{t`The copy gets the values of your formulas.`}</p>}
          <button
            class="secondary"
            disabled={!good || behind.length > 0}
            onClick={() => start((progress) => deliver(request, pane, progress))}
          >
            {t`Insert as a new sheet`}
          </button>
        </DesignForm>
      </fieldset>
      <div class="actions">
        {clashes.length > 0 && (
          <div class="caution set-aside" role="alert">
            <Prose
              text={t`You made these changes here, but ${clashes.map(keyName).join(", ")} has since changed on the sheet. The form shows the sheet without them.`}
            />
            <PendingList base={base} changes={kept.now.changes} />
            <div class="buttons">
              <button
                class="back"
                onClick={() => kept.set(pendingOn(sheet, kept.now.changes, kept.now.moved))}
              >{t`Use them`}</button>
              <button class="back" onClick={() => kept.set(NOTHING_PENDING)}>{t`Drop them`}</button>
            </div>
          </div>
        )}
        {count > 0 && (
          <details class="pending">
            <summary>{t`Changes that are not on the sheet yet: ${count}`}</summary>
            <PendingList base={base} changes={changes} />
          </details>
        )}
        <div class="buttons">
          <button class="primary" disabled={!good || clashes.length > 0} onClick={() => start(write)}>
            {t`Write to the sheet`}
          </button>
          <button
            class="secondary"
            disabled={!good || behind.length > 0}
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
