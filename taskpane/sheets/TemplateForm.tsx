import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { check } from "../../src/checking/check";
import { givesLoadsOnly } from "../../src/compiler/working";
import { choicesFor } from "../../src/project/wiring";
import { t } from "../../src/rules/kit/text";
import { identificationLabels } from "../../src/workbook/identification";
import { useTask } from "../controls/Action";
import { lazy } from "../controls/lazy";
import { usePane } from "../pane";
import { useFreshSurvey } from "../project/useSurvey";
import { openReport } from "../report/address";
import { Checks, Headline, Verdict } from "./Checks";
import { deliver, openScheduleRow } from "./deliver";
import { designOf } from "./design";
import type { Draft, Order, Typed } from "./form";
import type { Links } from "./InputField";
import { InputList } from "./InputList";
import { Notes } from "./Notes";
import { PortableChoice } from "./PortableChoice";
import { Sketch } from "./Sketch";
import { VariantList } from "./VariantList";

const Sizer = lazy(async () => (await import(/* webpackChunkName: "sizing" */ "./Sizer")).Sizer);

interface Props {
  readonly id: string;
  readonly draft: Draft;
  readonly onDraft: (draft: Draft) => void;
  /** The sheets that are opened next start likewise. */
  readonly onExample: (example: boolean) => void;
}

/** On a narrow page the inputs come before the checks. The verdict stays in view above both. */
export function TemplateForm({ id, draft, onDraft, onExample }: Props): JSX.Element {
  const { typed, example } = draft;
  const onTyped = (changed: Typed) => onDraft({ ...draft, typed: changed });
  const template = templateRule(id);
  const pane = usePane();
  const { inExcel, settings, change } = pane;
  const { sheet } = template;
  const { sources, project, look } = useFreshSurvey();
  const [linking, setLinking] = useState(false);
  const [part, setPart] = useState("");
  const design = designOf(sheet.id, typed, { example, basis: draft.basis, inProject: !!project, sources });
  const { outcome, values } = design;
  const props = { template, typed: values, onTyped: (changed: Typed) => onTyped(design.ownWith(changed)) };
  const good = outcome.problems.length === 0;
  const lastGood = useRef<Typed>({});
  if (good) lastGood.current = values;
  const drawn = good ? outcome : check(sheet.id, lastGood.current);
  const request = { ...design.order, part, identification: settings };
  const { start, status } = useTask(typed);
  const hand = (order: Order) => start(() => deliver(order, pane).finally(() => void look()));
  const enter = (changed: Typed) => {
    onTyped(design.ownIn(changed));
    // A superseded annex serves one old building, and is no office's basis.
    const { basis } = changed;
    const chosen = basis !== design.typed.basis && !example && !project && basis !== "FI-2007";
    if (chosen && basis && check(sheet.id, { basis }).inputs.basis) change({ basis });
  };
  const links: Links = {
    base: design.base,
    values,
    choices: linking ? (input) => choicesFor(input, template, values, sources) : undefined,
  };
  // Blank but still there while an input is bad, so that the page does not jump.
  const withheld = good ? "" : "withheld";

  return (
    <>
      <p class="quiet">{t(sheet.source)}</p>
      <div class="starts" role="radiogroup" aria-label={t`Start from`}>
        {[t`New design`, t`Worked example`].map((label, i) => (
          <label key={label} class="choice">
            <input
              type="radio"
              name="start"
              checked={example === (i === 1)}
              onChange={() => (onDraft({ ...draft, example: i === 1 }), onExample(i === 1))}
            />
            {label}
          </label>
        ))}
      </div>
      <Verdict outcome={outcome} />
      <div class="columns">
        <div class="inputs">
          {sources.length > 0 && (
            <label class="choice">
              <input
                type="checkbox"
                checked={linking}
                onChange={(event) => setLinking(event.currentTarget.checked)}
              />
              {t`Take inputs from other sheets`}
            </label>
          )}
          <InputList
            template={template}
            typed={design.typed}
            onTyped={enter}
            outcome={outcome}
            lastGood={drawn}
            links={links}
          />
          <button class="back" onClick={() => onDraft({ typed: {}, example, basis: settings.basis })}>
            {t`Reset to the defaults`}
          </button>
        </div>
        <div class={`drawing ${withheld}`}>
          <Sketch outcome={drawn} />
        </div>
        <div class="results">
          <h3>{t`Checks`}</h3>
          <div class={withheld}>
            <Checks outcome={drawn} />
            <Headline outcome={drawn} />
          </div>
          <VariantList {...props} />
          {!givesLoadsOnly(workingOf(template)) && <Sizer {...props} />}
          <details>
            <summary>{t`Assumptions`}</summary>
            <Notes notes={sheet.assumes} />
          </details>
          <details>
            <summary>{t`Not checked on this sheet`}</summary>
            <Notes notes={sheet.omits} />
          </details>
        </div>
        <div class="extras">
          <h3>{t`On the sheet`}</h3>
          {project && (
            <div class="field word">
              <label for="about-part">{t`Part`}</label>
              <input
                id="about-part"
                maxLength={200}
                value={part}
                onInput={(event) => setPart(event.currentTarget.value)}
              />
            </div>
          )}
          {(project ? [] : (["project", "author", "checker"] as const)).map((key) => (
            <div key={key} class="field word">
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
              <button class="secondary" onClick={() => start(() => openScheduleRow(pane))}>
                {t`Open a schedule's selected row`}
              </button>
            )}
          </div>
        </div>
      </div>
      <div class="actions">
        {inExcel && <PortableChoice />}
        <div class="buttons">
          <button class="primary" disabled={!good} onClick={() => hand(request)}>
            {inExcel ? t`Insert sheet` : t`Download workbook`}
          </button>
          <button
            class="secondary"
            disabled={!good}
            onClick={() => openReport({ ...request, inputs: values }, inExcel)}
          >
            {t`Report`}
          </button>
        </div>
        {status}
      </div>
    </>
  );
}
