import type { JSX } from "preact";
import type { Outcome } from "../../src/checking/check";
import { followsText } from "../../src/compiler/help";
import type { RuleParameter } from "../../src/compiler/program";
import { t } from "../../src/rules/kit/text";
import { Field } from "../controls/Field";
import { numberText, Prose } from "../controls/Text";
import { presetOf } from "./form";

interface Props {
  readonly parameter: RuleParameter;
  readonly outcome: Outcome;
  /** Nothing while the input has its default. */
  readonly typed?: string;
  readonly onTyped: (typed?: string) => void;
}

/** An input of a template. It says whether it follows others. */
export function InputField({ parameter, outcome: { inputs, problems }, typed, onTyped }: Props): JSX.Element {
  const { key, leaders } = parameter;
  const followed = inputs[key] ?? "";
  const preset = !leaders
    ? presetOf(parameter)
    : typeof followed === "number"
      ? numberText(followed)
      : `${followed}`;
  return (
    <Field
      id={`input-${key}`}
      parameter={parameter}
      value={typed ?? preset}
      problem={problems.find((problem) => problem.key === key)?.message}
      onChange={onTyped}
    >
      {leaders && (
        <p class="quiet state">
          {typed === undefined ? (
            <Prose text={followsText(leaders)} />
          ) : (
            <>
              {t`entered`}{" "}
              <button class="back" onClick={() => onTyped()}>
                <Prose text={t`Follow ${leaders.join(", ")} again`} />
              </button>
            </>
          )}
        </p>
      )}
    </Field>
  );
}
