import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../../src/checking/check";
import { grouped } from "../../src/checking/subjects";
import { t } from "../../src/rules/kit/text";
import type { FormProps } from "./form";
import { InputField } from "./InputField";

interface Props extends FormProps {
  readonly outcome: Outcome;
  readonly lastGood: Outcome;
}

/** The inputs that apply, under their headings. One that does not keeps what was typed, and shows if that is bad. */
export function InputList({ template, typed, onTyped, outcome, lastGood }: Props): JSX.Element {
  const { problems } = outcome;
  // So that a field does not vanish from under the cursor as it is corrected.
  const [editing, setEditing] = useState<string>();
  let heading = "";
  const shown = template.parameters.flatMap((parameter) => {
    const { key, cell, when } = parameter;
    // Only a good design tells which inputs no step reads.
    const { unused } = when && problems.length > 0 ? outcome : lastGood;
    heading = parameter.heading ? t(parameter.heading) : heading;
    if (unused.includes(key) && key !== editing && !problems.some((problem) => problem.key === key))
      return [];
    return {
      parameter,
      title: cell ? `${heading}: ${t(cell.title).toLowerCase()} ${cell.row + 1}` : heading,
    };
  });
  const type = (key: string, value?: string) => {
    setEditing(key);
    onTyped(
      value === undefined
        ? Object.fromEntries(Object.entries(typed).filter(([other]) => other !== key))
        : { ...typed, [key]: value },
    );
  };
  return (
    <>
      {grouped(shown, ({ title }) => title).map(([title, inputs]) => (
        <Fragment key={title}>
          <h3>{title}</h3>
          {inputs.map(({ parameter }) => (
            <Fragment key={parameter.key}>
              <InputField
                parameter={parameter}
                outcome={outcome}
                typed={typed[parameter.key]}
                onTyped={(value) => type(parameter.key, value)}
              />
              {parameter.key === "basis" && outcome.inputs.basis === "FI-2007" && (
                <p class="caution">{t`The example's annex is superseded. Choose FI for a new design.`}</p>
              )}
            </Fragment>
          ))}
        </Fragment>
      ))}
    </>
  );
}
