import type { JSX } from "preact";
import { localFormula } from "../../src/calls/typedFormula";
import type { Outcome } from "../../src/checking/check";
import type { Link } from "../../src/checking/links";
import { followsText, leadersText } from "../../src/compiler/help";
import { PROJECT, type RuleParameter } from "../../src/compiler/program";
import type { Choice } from "../../src/project/wiring";
import { readNumberText } from "../../src/rules/kit/numberText";
import { keyName, t } from "../../src/rules/kit/text";
import { sourceText } from "../../src/workbook/linkCells";
import { Field } from "../controls/Field";
import { Prose } from "../controls/Text";
import { LinkSelect } from "../project/LinkSelect";
import { asTyped, presetOf, typedFormula, typedLink, typedValue, type Typed } from "./form";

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
  const text = (value: unknown = "", digits = 6) => {
    const number = domain.kind === "number" ? readNumberText(`${value}`) : undefined;
    return typedValue(domain, typeof number === "number" ? Number(number.toPrecision(digits)) : value);
  };
  const [link, own, choices = []] = [typedLink(typed), typedFormula(typed), links.choices?.(parameter)];
  const usual = links.base[key];
  const value =
    link || own
      ? text(links.values[key], !own && Math.abs(Number(links.values[key])) < 1000 ? 4 : 6)
      : (typed ?? (leaders ? text(inputs[key]) : presetOf(parameter)));
  const back = (label: string, to?: string) => (
    <>
      {t`entered`}{" "}
      <button class="back" onClick={() => onTyped(to)}>
        <Prose text={label} />
      </button>
    </>
  );
  const stateOf = () => {
    if (link) return sourceText(key, link);
    if (own) return <code>{localFormula(`=${own.formula}`)}</code>;
    if (typedFormula(usual)) return back(t`Take the formula again`, usual);
    if (typedLink(usual))
      return back(
        typedLink(usual)?.sheet === PROJECT ? t`Take the project's again` : t`Take the link again`,
        usual,
      );
    if (!leaders) return undefined;
    return typed === undefined ? (
      <Prose text={followsText(leaders)} />
    ) : (
      back(t`Follow ${leadersText(leaders)} again`)
    );
  };
  const state = stateOf();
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
          label={t`Take ${keyName(key)} from`}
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
