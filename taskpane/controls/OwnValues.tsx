import type { JSX } from "preact";
import {
  allowedIn, cautionFor, faultsIn, isNumeric, LONGEST_NAME, ownText, pairsIn,
} from "../../src/rules/kit/ownForm";
import type { OwnField, OwnForm } from "../../src/rules/kit/ownForm";
import { t } from "../../src/rules/kit/text";
import { grouped } from "../../src/checking/subjects";
import { Prose } from "./Text";

interface Props {
  readonly id: string;
  readonly form: OwnForm;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

/** A field for each of the user's own values. The text is all that there is: the fields only show it and rewrite it. */
export function OwnValues({ id, form, text, onChange }: Props): JSX.Element {
  const { subject, stems, fields } = form;
  const [start, typedName = ""] = text.split(";");
  const name = typedName.trimStart();
  const pairs = pairsIn(text);
  const valueAt = (key: string) => pairs.find(([other]) => other === key)?.[1] ?? "";
  const faults = faultsIn(form, start.trim(), new Map(pairs.map(([key, typed = ""]) => [key, typed])));
  const plain = (typed: string) => typed.replace(/[;=]/g, "");
  const set = (key: string, typed: string) =>
    onChange(
      ownText(start, name, [
        ...pairs.filter(([other]) => other !== key),
        ...(plain(typed).trim() ? [[key, plain(typed)]] : []),
      ]),
    );

  const control = (field: OwnField) => {
    const shared = {
      id: `${id}-${field.key}`,
      value: valueAt(field.key),
      "aria-invalid": faults.has(field.key),
      "aria-describedby":
        faults.has(field.key) && valueAt(field.key) ? `${id}-${field.key}-problem` : undefined,
    };
    return isNumeric(field) ? (
      <>
        <input
          {...shared}
          autocomplete="off"
          title={allowedIn(field)}
          onInput={(event) => set(field.key, event.currentTarget.value)}
        />
        <span class="unit">{field.unit}</span>
      </>
    ) : (
      <select {...shared} onChange={(event) => set(field.key, event.currentTarget.value)}>
        {["", ...field.words].map((word) => (
          <option key={word} value={word}>
            {word && t(word)}
          </option>
        ))}
      </select>
    );
  };

  return (
    <div class="own">
      <p class="caution">{cautionFor(subject)}</p>
      <div class="field word">
        <label for={`${id}-start`}>{t`Starts from`}</label>
        <select
          id={`${id}-start`}
          value={start.trim()}
          onChange={(event) => onChange(ownText(event.currentTarget.value, name, pairs))}
        >
          {stems.map((word) => (
            <option key={word} value={word}>
              {t(word)}
            </option>
          ))}
        </select>
      </div>
      <div class="field word">
        <label for={`${id}-name`}>{t`Name and source`}</label>
        <input
          id={`${id}-name`}
          maxLength={LONGEST_NAME}
          aria-invalid={name === ""}
          value={name}
          onInput={(event) => onChange(ownText(start, plain(event.currentTarget.value), pairs))}
        />
      </div>
      {grouped(fields, ({ group }) => group).map(([group, members]) => (
        <details
          key={group}
          ref={(part) => void (part && members.some(({ key }) => faults.has(key)) && (part.open = true))}
          open={subject === "grade" || undefined}
        >
          <summary>
            {t(group)} <span class="quiet">{members.filter(({ key }) => valueAt(key)).length || ""}</span>
          </summary>
          {members.map((field) => (
            <div key={field.key} class={`field ${isNumeric(field) ? "number" : "word"}`}>
              <label for={`${id}-${field.key}`}>
                <code>{field.key}</code> <Prose text={t(field.meaning)} />
              </label>
              {control(field)}
              {faults.has(field.key) && valueAt(field.key) && (
                <p class="problem" id={`${id}-${field.key}-problem`}>
                  {faults.get(field.key)}
                </p>
              )}
            </div>
          ))}
        </details>
      ))}
      <label for={`${id}-text`}>{t`The same as one text, to copy or to paste`}</label>
      <textarea
        id={`${id}-text`}
        rows={3}
        value={text}
        onChange={(event) =>
          onChange(event.currentTarget.value.includes(";") ? event.currentTarget.value : `${start}; `)
        }
      />
    </div>
  );
}
