import type { ComponentChildren, JSX } from "preact";
import type { RuleParameter } from "../../src/compiler/program";
import { attempted } from "../../src/rules/kit/accept";
import { isOwn, stem } from "../../src/rules/kit/own";
import { keyName, t, wordByWord } from "../../src/rules/kit/text";
import type { Vocabulary } from "../../src/rules/kit/vocabulary";
import { kindOf } from "../../src/rules/materials/factors";
import type { Grade } from "../../src/rules/materials/grades";
import { usePane } from "../pane";
import { OwnValues } from "./OwnValues";
import { Prose, Sign } from "./Text";

/** The option that stands for any own values. */
const OWN = ";";

interface Props {
  readonly id: string;
  readonly parameter: RuleParameter;
  readonly value: string;
  readonly placeholder?: string;
  readonly problem?: string;
  readonly onChange: (value: string) => void;
  /** A line under the field. */
  readonly children?: ComponentChildren;
}

/** Words that share a meaning, as grades do, are grouped under it. */
function Options({ words: { entries } }: { words: Vocabulary }): JSX.Element {
  const meanings = [...new Set(entries.map(([, meaning]) => meaning))];
  return (
    <>
      {meanings.map((meaning) => {
        const words = entries.filter((entry) => entry[1] === meaning).map(([word]) => String(word));
        return words.length === 1 ? (
          <option key={meaning} value={words[0]}>
            {t(words[0]) === t(meaning) || words[0] === meaning
              ? t(meaning)
              : `${t(words[0])} – ${t(meaning)}`}
          </option>
        ) : (
          <optgroup key={meaning} label={t(meaning)}>
            {words.map((word) => (
              <option key={word} value={word}>
                {t(word)}
              </option>
            ))}
          </optgroup>
        );
      })}
    </>
  );
}

/** An input of a template, or an argument of a function. A number is typed as text, so that "1,5" is read too. */
export function Field({
  id,
  parameter: { key, domain, description },
  value,
  placeholder,
  problem,
  onChange,
  children,
}: Props): JSX.Element {
  const { settings, change } = usePane();
  const form = domain.kind === "word" ? domain.words.own : undefined;
  const choose = (word: string) => {
    if (!form || word !== OWN) return onChange(word);
    const last = settings[`own_${form.subject}`];
    // They start from what was chosen: the sheet's basis, or the kind of its grade.
    const kind =
      form.subject === "grade" && domain.kind === "word" && domain.words.find(value)
        ? kindOf(value as Grade)
        : value;
    const start = form.stems.find((other) => other === kind || kind.startsWith(`${other}-`)) ?? form.stems[0];
    onChange(last && form.stems.includes(stem(last)) ? last : `${start}; `);
  };
  // Wherever the office's own basis is corrected, a new sheet must not start from the old values under its name.
  const nameIn = (text: string) => text.split(";")[1]?.trim();
  const correctsOffice = (text: string) =>
    form?.subject === "basis" && nameIn(settings.basis) === nameIn(text) && attempted(key, domain, text);
  // A translated name may only repeat its description.
  const said = keyName(key) !== key && t(description).toLowerCase().includes(keyName(key));
  const shared = {
    id,
    name: key,
    value: form && isOwn(value) ? OWN : value,
    "aria-invalid": problem !== undefined,
    "aria-describedby": problem && `${id}-problem`,
  };
  return (
    <div class={`field ${domain.kind}`}>
      <label for={id}>
        <Prose text={t(description)} /> {domain.kind === "number" && !said && <Sign name={key} />}
      </label>
      {domain.kind === "word" ? (
        <select {...shared} onChange={(event) => choose(event.currentTarget.value)}>
          <Options words={domain.words} />
          {form && <option value={OWN}>{t`Own values…`}</option>}
        </select>
      ) : (
        <>
          <input
            {...shared}
            placeholder={placeholder}
            autocomplete="off"
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          <span class="unit">{wordByWord(domain.unit)}</span>
        </>
      )}
      {children}
      {problem && (
        <p class="problem" id={`${id}-problem`}>
          <Prose text={problem} />
        </p>
      )}
      {form && isOwn(value) && (
        <OwnValues
          id={id}
          form={form}
          text={value}
          onChange={(text) => {
            onChange(text);
            change({ [`own_${form.subject}`]: text });
            if (correctsOffice(text)) change({ basis: text });
          }}
        />
      )}
    </div>
  );
}
