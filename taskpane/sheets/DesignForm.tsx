import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { check } from "../../src/checking/check";
import { givesLoadsOnly } from "../../src/compiler/working";
import { choicesFor, type Source } from "../../src/project/wiring";
import { t } from "../../src/rules/kit/text";
import { lazy } from "../controls/lazy";
import { Checks, Headline, Verdict } from "./Checks";
import { mapped, type Design } from "./design";
import { isTaken, type Changes, type Typed } from "./form";
import type { Links } from "./InputField";
import { InputList } from "./InputList";
import { Notes } from "./Notes";
import { Reactions } from "./Reactions";
import { Sketch } from "./Sketch";
import { VariantList } from "./VariantList";

const Sizer = lazy(async () => (await import(/* webpackChunkName: "sizing" */ "./Sizer")).Sizer);

interface Props {
  readonly design: Design;
  readonly sources: readonly Source[];
  /** The links that an input may be taken back to, besides those that it starts with. */
  readonly usual?: Typed;
  /** The inputs that sizing must leave, besides those that a link or a formula gives. */
  readonly held?: readonly string[];
  /** What the verdict must be read with. */
  readonly proviso?: string;
  /** @param moved the tables whose rows this change has moved */
  readonly onChanges: (changes: Changes, moved?: readonly string[]) => void;
  /** The button under the inputs that drops the changes. */
  readonly reset: ComponentChildren;
  /** What follows the results. */
  readonly children: ComponentChildren;
}

/** A design's inputs and all that follows from them. On a narrow page the inputs come before the checks. The verdict stays in view above both. */
export function DesignForm({
  design,
  sources,
  usual,
  held = [],
  proviso,
  onChanges,
  reset,
  children,
}: Props): JSX.Element {
  const { outcome, values, base } = design;
  const template = templateRule(outcome.id);
  const { sheet } = template;
  const [linking, setLinking] = useState(false);
  const props = {
    template,
    typed: values,
    onTyped: (changed: Typed) => onChanges(design.changesWith(changed)),
  };
  const good = outcome.problems.length === 0;
  const lastGood = useRef(outcome);
  if (good) lastGood.current = outcome;
  else if (lastGood.current.problems.length > 0) lastGood.current = check(sheet.id);
  const drawn = lastGood.current;
  const links: Links = {
    base: { ...usual, ...mapped(base, (text, key) => (usual?.[key] && !isTaken(text) ? undefined : text)) },
    values,
    choices: linking ? (input) => choicesFor(input, template, values, sources) : undefined,
  };
  // Blank but still there while an input is bad, so that the page does not jump.
  const withheld = good ? "" : "withheld";

  return (
    <>
      <Verdict outcome={outcome} proviso={proviso} />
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
            onTyped={(changed, moved) => onChanges(design.changesIn(changed), moved)}
            outcome={outcome}
            lastGood={drawn}
            links={links}
          />
          {reset}
        </div>
        <div class={`drawing ${withheld}`}>
          <Sketch outcome={drawn} />
        </div>
        <div class="results">
          <h3>{t`Checks`}</h3>
          <div class={withheld}>
            <Checks outcome={drawn} />
            <Headline outcome={drawn} />
            <Reactions outcome={drawn} />
          </div>
          <VariantList {...props} />
          {!givesLoadsOnly(workingOf(template)) && <Sizer {...props} held={[...design.taken, ...held]} />}
          <details>
            <summary>{t`Assumptions`}</summary>
            <Notes notes={sheet.assumes} />
          </details>
          <details>
            <summary>{t`Not checked on this sheet`}</summary>
            <Notes notes={sheet.omits} />
          </details>
        </div>
        <div class="extras">{children}</div>
      </div>
    </>
  );
}
