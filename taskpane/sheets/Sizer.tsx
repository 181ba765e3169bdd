import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { SIZINGS } from "../../src/generated/sizings";
import { attempted } from "../../src/rules/kit/accept";
import { keyName, t } from "../../src/rules/kit/text";
import type { Grade } from "../../src/rules/materials/grades";
import { familyOf, STANDARD_SECTIONS } from "../../src/sizing/sections";
import type { Choice, Sized } from "../../src/sizing/size";
import { amountText, reasonText, sizingCaution, stoppedText, valuesText } from "../../src/sizing/words";
import { useTask, type Task } from "../controls/Action";
import { Prose } from "../controls/Text";
import { usePane } from "../pane";
import { inWorker } from "../work/inWorker";
import { typedValues, type FormProps } from "./form";

interface Props extends FormProps {
  /** The inputs that a link or a formula gives or reads. They stay. */
  readonly held: readonly string[];
}

/** Searches for the least that passes. Choosing a result puts it in the form. */
export function Sizer({ template, typed, onTyped, held }: Props): JSX.Element {
  const { sheet, parameters } = template;
  const { settings, change } = usePane();
  const { vary } = SIZINGS[sheet.id];
  const grade = parameters.find(({ key }) => key === "grade");
  const family = familyOf(
    ((grade && attempted("", grade.domain, typed.grade ?? grade.initial)) ?? "GL30c") as Grade,
  );
  const setting = `sections_${family}` as const;
  const sections = settings[setting] || STANDARD_SECTIONS[family];
  const listed = Object.values(vary).includes("width");
  const premisesOf = (inputs: FormProps["typed"]) =>
    JSON.stringify([
      sections,
      held,
      Object.entries(inputs)
        .filter(([key]) => !(key in vary) || held.includes(key))
        .sort(),
    ]);
  const withChoice = (inputs: FormProps["typed"], { values }: Choice) => ({
    ...inputs,
    ...typedValues(template, values),
  });
  const premises = premisesOf(typed);
  const [found, setFound] = useState<{ sized: Sized; typed: FormProps["typed"]; standing: string[] }>();
  // A result stands only while the inputs that it was found for do, or those of one of its choices.
  const sized = found?.standing.includes(premises) ? found.sized : undefined;
  const choose = (choice: Choice) => onTyped(withChoice(found?.typed ?? typed, choice));
  const { start, cancel, status } = useTask(premises);
  useEffect(() => cancel, [premises]);
  const staying = Object.keys(vary).filter((key) => held.includes(key));
  const run: Task = async (progress) => {
    const result = await inWorker(progress, "size", sheet.id, typed, listed ? sections : undefined, held);
    const standing = [premises, ...result.choices.map((choice) => premisesOf(withChoice(typed, choice)))];
    setFound({ sized: result, typed, standing });
    return "";
  };
  return (
    <div class="sizer">
      <button class="secondary" onClick={() => start(run)}>{t`Size it`}</button>
      {status}
      {staying.length > 0 && (
        <p class="quiet">
          <Prose
            text={t`A link or a formula of yours gives or reads these, so they are not varied: ${staying.map(keyName).join(", ")}.`}
          />
        </p>
      )}
      {sized?.closest && (
        <p class="problem" role="status">
          <Prose text={stoppedText(sized.closest)} />
        </p>
      )}
      {sized && !sized.closest && (
        <>
          <ul class="variants" aria-label={t`Size it`}>
            {sized.choices.map((choice) => (
              <li key={valuesText(choice)}>
                <button data-verdict="OK" onClick={() => choose(choice)}>
                  <strong>
                    <Prose text={valuesText(choice)} />
                  </strong>
                  <b>{amountText(choice, sized)}</b>
                  <span>
                    <Prose text={reasonText(choice)} />
                  </span>
                </button>
              </li>
            ))}
          </ul>
          <p class="caution">{sizingCaution()}</p>
        </>
      )}
      {listed && (
        <details data-setting>
          <summary>{t`Sections to choose from`}</summary>
          <textarea
            aria-label={t`Sections to choose from`}
            rows={4}
            value={sections}
            onChange={(event) => change({ [setting]: event.currentTarget.value.trim() })}
          />
          <p class="quiet">{t`A line is widths x depths. 180..2025/45 is every 45 mm from 180 to 2025. Empty the list to get the standard one back.`}</p>
        </details>
      )}
    </div>
  );
}
