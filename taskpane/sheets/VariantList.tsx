import type { JSX } from "preact";
import { check, checkText, governing } from "../../src/checking/check";
import { isCondition } from "../../src/compiler/working";
import { VARIANTS } from "../../src/generated/variants";
import { t } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";
import { Prose } from "../controls/Text";
import { typedValues, type FormProps } from "./form";

/** A template's variants, each tried with the form's other inputs. Choosing one puts it in the form. */
export function VariantList({ template, typed, onTyped }: FormProps): JSX.Element | null {
  const { sheet } = template;
  if (!Object.hasOwn(VARIANTS, sheet.id)) return null;
  const { title, rows } = VARIANTS[sheet.id];
  return (
    <>
      <h3>{t(title)}</h3>
      <p class="quiet">
        {t`Choose one to put it in the form. Keep your own in the table that comes with the sheet.`}
      </p>
      <ul class="variants">
        {rows.map(({ name, inputs }) => {
          const tried = {
            ...typed,
            ...typedValues(template, inputs),
          };
          const { verdict, checks } = check(sheet.id, tried);
          const named = governing(checks);
          return (
            <li key={name}>
              <button data-verdict={verdict} onClick={() => onTyped(tried)}>
                <strong>{name}</strong>
                <b>{verdictText(verdict)}</b>
                {named && (
                  <span>
                    <Prose
                      text={
                        isCondition(named.key)
                          ? `${t`Not met`}: ${named.description}`
                          : `${named.description}: ${checkText(named)}`
                      }
                    />
                  </span>
                )}
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}
