import type { JSX } from "preact";
import type { Outcome } from "../../src/checking/check";
import type { Link } from "../../src/checking/links";
import { followsText } from "../../src/compiler/help";
import type { RuleParameter } from "../../src/compiler/program";
import type { Choice } from "../../src/project/wiring";
import { t } from "../../src/rules/kit/text";
import { sourceText } from "../../src/workbook/linkCells";
import { Field } from "../controls/Field";
import { numberText, Prose } from "../controls/Text";
import { LinkSelect } from "../project/LinkSelect";
import { asTyped, typedLink, presetOf, type Typed } from "./form";

export interface Links {
  /** What the form holds where the user has entered nothing. */
  readonly base: Typed;
  /** With each link's value. */
  readonly values: Typed;
  /** Set while the user chooses links. */
  readonly choices?: (input: RuleParameter) => readonly Choice[];
}

interface Props {
  readonly parameter: RuleParameter;
  readonly outcome: Outcome;
  readonly links: Links;
  /** Nothing while the input has its default. */
  readonly typed?: string;
  readonly onTyped: (typed?: string) => void;
}

/** An input of a template. It says whether it follows others, or is taken from another sheet. */
export function InputField({
  parameter,
  outcome: { inputs, problems },
  links,
  typed,
  onTyped,
}: Props): JSX.Element {
  const { key, leaders, domain } = parameter;
  const text = (value: unknown = "", digits?: number) =>
    domain.kind === "number" && value !== "" ? numberText(Number(value), digits) : `${value}`;
  const [link, usual, choices = []] = [
    typedLink(typed),
    typedLink(links.base[key]),
    links.choices?.(parameter),
  ];
  const value = link
    ? text(links.values[key], Math.abs(Number(links.values[key])) < 1000 ? 4 : 6)
    : (typed ?? (leaders ? text(inputs[key]) : presetOf(parameter)));
  const back = (label: string) => (
    <>
      {t`entered`}{" "}
      <button class="back" onClick={() => onTyped()}>
        <Prose text={label} />
      </button>
    </>
  );
  const state = link
    ? sourceText(key, link)
    : usual
      ? back(t`Take the project's again`)
      : leaders &&
        (typed === undefined ? (
          <Prose text={followsText(leaders)} />
        ) : (
          back(t`Follow ${leaders.join(", ")} again`)
        ));
  return (
    <Field
      id={`input-${key}`}
      parameter={parameter}
      value={value}
      problem={problems.find((problem) => problem.key === key)?.message}
      onChange={onTyped}
    >
      {choices.length > 0 && (
        <LinkSelect
          label={t`Take ${key} from`}
          none={t`Not linked`}
          choices={choices}
          chosen={link}
          onChosen={(chosen?: Link) => onTyped(chosen ? asTyped(chosen) : text(links.values[key]))}
        />
      )}
      {state && <p class="quiet state">{state}</p>}
    </Field>
  );
}
