import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { check } from "../../src/checking/check";
import { SIZINGS } from "../../src/generated/sizings";
import { decimal, t } from "../../src/rules/kit/text";
import type { Grade } from "../../src/rules/materials/grades";
import { familyOf, STANDARD_SECTIONS } from "../../src/sizing/sections";
import { size, type Choice, type Sized } from "../../src/sizing/size";
import { amountText, reasonText, sizingCaution, stoppedText, valuesText } from "../../src/sizing/words";
import { Action } from "../controls/Action";
import { Prose } from "../controls/Text";
import { usePane } from "../pane";
import type { FormProps } from "./form";

/** Searches for the least that passes. Choosing a result puts it in the form. */
export function Sizer({ template: { sheet }, typed, onTyped }: FormProps): JSX.Element {
  const { settings, change } = usePane();
  const { vary } = SIZINGS[sheet.id];
  const family = familyOf((check(sheet.id, typed).inputs.grade ?? "GL30c") as Grade);
  const setting = `sections_${family}` as const;
  const sections = settings[setting] || STANDARD_SECTIONS[family];
  const listed = Object.values(vary).includes("width");
  const premisesOf = (inputs: FormProps["typed"]) =>
    JSON.stringify([
      sections,
      Object.entries(inputs)
        .filter(([key]) => !(key in vary))
        .sort(),
    ]);
  const withChoice = (inputs: FormProps["typed"], { values }: Choice) => ({
    ...inputs,
    ...Object.fromEntries(Object.entries(values).map(([key, value]) => [key, decimal(value)])),
  });
  const premises = premisesOf(typed);
  const [found, setFound] = useState<{ sized: Sized; typed: FormProps["typed"]; standing: string[] }>();
  // A result stands only while the inputs that it was found for do, or those of one of its choices.
  const sized = found?.standing.includes(premises) ? found.sized : undefined;
  const choose = (choice: Choice) => onTyped(withChoice(found?.typed ?? typed, choice));
  const run = async () => {
    const result = size(sheet.id, typed, listed ? sections : undefined);
    const standing = [premises, ...result.choices.map((choice) => premisesOf(withChoice(typed, choice)))];
    setFound({ sized: result, typed, standing });
    return "";
  };
  return (
    <div class="sizer">
      <Action secondary label={t`Size it`} run={run} about={premises} />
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
        <details>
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
