import type { JSX } from "preact";
import { templateRule } from "../../src/checking/catalogue";
import { check } from "../../src/checking/check";
import { newDesign } from "../../src/checking/newDesign";
import { projectLinks } from "../../src/project/wiring";
import { isOwn, ownName } from "../../src/rules/kit/own";
import { t } from "../../src/rules/kit/text";
import type { Value } from "../../src/rules/kit/value";
import { identificationLabels } from "../../src/workbook/identification";
import { useTask } from "../controls/Action";
import { UndoButtons, Unstored } from "../kept/UndoButtons";
import { isTexts } from "../kept/isTexts";
import { useKept } from "../kept/useKept";
import { usePane } from "../pane";
import { useFreshSurvey } from "../project/useSurvey";
import { openReport } from "../report/address";
import { deliver, openScheduleRow } from "./deliver";
import { designOf, mapped, unlinked } from "./design";
import { DesignForm } from "./DesignForm";
import { asTyped, typedValues, type Changes, type Order } from "./form";
import { PortableChoice } from "./PortableChoice";

/** What a sheet's form holds. It keeps its start, whatever is chosen on other sheets later. */
interface Draft {
  readonly changes: Changes;
  /** It starts from the worked example, in place of a new design. */
  readonly example: boolean;
  /** The new design, as it was then: with the office's basis, and the sizes of that release. */
  readonly fresh: Readonly<Record<string, Value>>;
  /** What it calculates, in a project. */
  readonly part: string;
}

const isDraft = ({ changes, example, fresh, part }: Draft): boolean =>
  isTexts(changes) && typeof example === "boolean" && fresh instanceof Object && typeof part === "string";

interface Props {
  readonly id: string;
  /** What a form that has not been changed starts from. */
  readonly example: boolean;
  readonly onExample: (example: boolean) => void;
}

/** The form of a sheet that is not in the workbook yet. */
export function TemplateForm({ id, example: asOthers, onExample }: Props): JSX.Element {
  const template = templateRule(id);
  const pane = usePane();
  const { inExcel, settings, change } = pane;
  const untouched = { changes: {}, example: asOthers, fresh: newDesign(id, settings.basis), part: "" };
  const kept = useKept<Draft>(`sheet/${id}`, untouched, isDraft);
  const { now: draft } = kept;
  const { changes, example, part } = draft;
  const { sources, project, look } = useFreshSurvey();
  const start = example ? {} : draft.fresh;
  const base = { ...typedValues(template, start), ...mapped(project ? projectLinks(id) : {}, asTyped) };
  const design = designOf(id, base, changes, sources);
  const good = design.outcome.problems.length === 0;
  const request: Order = {
    id,
    inputs: unlinked(changes),
    start: mapped(start, (value, key) => (changes[key] === null ? undefined : value)),
    links: design.links,
    part,
    identification: settings,
  };
  const task = useTask(JSON.stringify(changes));
  const hand = (order: Order) =>
    task.start((progress) => deliver(order, pane, progress).finally(() => void look()));
  const enter = (changed: Changes) => {
    kept.set({ ...draft, changes: changed });
    // A superseded annex serves one old building, and is no office's basis.
    const basis = changed.basis ?? base.basis;
    const chosen = basis !== design.typed.basis && !example && !project && basis !== "FI-2007";
    if (chosen && basis && check(id, { basis }).inputs.basis) change({ basis });
  };
  const [office, basis] = [untouched.fresh, design.outcome.inputs].map((inputs) => `${inputs.basis}`);
  const outdated = isOwn(basis) && isOwn(office) && ownName(basis) === ownName(office) && basis !== office;

  return (
    <>
      <p class="quiet">{t(template.sheet.source)}</p>
      <div class="starts" role="radiogroup" aria-label={t`Start from`}>
        {[t`New design`, t`Worked example`].map((label, i) => (
          <label key={label} class="choice">
            <input
              type="radio"
              name="start"
              checked={example === (i === 1)}
              onChange={() => (kept.set({ ...draft, example: i === 1 }), onExample(i === 1))}
            />
            {label}
          </label>
        ))}
      </div>
      {outdated && (
        <p class="caution" role="alert">
          {t`The office's basis “${ownName(office)}” has other values than this design has under that name.`}{" "}
          <button
            class="back"
            onClick={() => enter({ ...changes, basis: office })}
          >{t`Take the office's values`}</button>
        </p>
      )}
      <DesignForm
        design={design}
        sources={sources}
        onChanges={enter}
        reset={
          <button
            class="back"
            onClick={() => kept.set({ ...untouched, example })}
          >{t`Reset to the defaults`}</button>
        }
      >
        <h3>{t`On the sheet`}</h3>
        {project && (
          <div class="field word">
            <label for="about-part">{t`Part`}</label>
            <input
              id="about-part"
              maxLength={200}
              value={part}
              onInput={(event) => kept.set({ ...draft, part: event.currentTarget.value })}
            />
          </div>
        )}
        {(project ? [] : (["project", "author", "checker"] as const)).map((key) => (
          <div key={key} class="field word" data-setting>
            <label for={`about-${key}`}>{identificationLabels()[key]}</label>
            <input
              id={`about-${key}`}
              maxLength={200}
              value={settings[key]}
              onInput={(event) => change({ [key]: event.currentTarget.value })}
            />
          </div>
        ))}
        <h3>{t`Schedule`}</h3>
        <p class="quiet">{t`A table with one row a member, starting with these inputs.`}</p>
        <div class="buttons">
          <button class="secondary" disabled={!good} onClick={() => hand({ ...request, schedule: true })}>
            {inExcel ? t`Insert schedule` : t`Download schedule`}
          </button>
          {inExcel && (
            <button
              class="secondary"
              onClick={() => task.start((progress) => openScheduleRow(pane, progress))}
            >
              {t`Open a schedule's selected row`}
            </button>
          )}
        </div>
      </DesignForm>
      <div class="actions">
        {inExcel && <PortableChoice />}
        <div class="buttons">
          <button class="primary" disabled={!good} onClick={() => hand(request)}>
            {inExcel ? t`Insert sheet` : t`Download workbook`}
          </button>
          <button
            class="secondary"
            disabled={!good}
            onClick={() => openReport({ ...request, inputs: design.values }, inExcel)}
          >
            {t`Report`}
          </button>
          <UndoButtons of={kept} />
        </div>
        <Unstored of={kept} />
        {task.status}
      </div>
    </>
  );
}
