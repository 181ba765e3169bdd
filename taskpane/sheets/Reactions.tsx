import type { JSX } from "preact";
import { templateRule } from "../../src/checking/catalogue";
import type { Outcome } from "../../src/checking/check";
import { offered, offersOf } from "../../src/checking/offers";
import { offeredSupports } from "../../src/checking/supports";
import { anyRow } from "../../src/compiler/working";
import { decimal, t } from "../../src/rules/kit/text";
import { Prose } from "../controls/Text";

/** A column for each of a beam's supports: its characteristic reactions, and its design ones. A reaction that is 0 at every support is left out. */
export function Reactions({ outcome }: { outcome: Outcome }): JSX.Element | null {
  const template = templateRule(outcome.id);
  if (!template.sheet.supports.some(({ name }) => name === "*")) return null;
  const columns = offeredSupports(template)
    .map(({ name, loads }) => {
      const design = offersOf(template).filter(
        ({ key, acts }) => acts.action === "design" && anyRow(key) !== key && key.endsWith(`_${name}`),
      );
      return {
        name,
        cells: [...loads.flat(), ...design].map((offer) => ({ offer, value: offered(offer, outcome) })),
      };
    })
    .filter(({ cells }) => cells.some(({ value }) => value !== undefined));
  const rows = (columns[0]?.cells ?? []).flatMap(({ offer }, i) => {
    const values = columns.map(({ cells }) => cells[i].value);
    const text = offer.description.slice(offer.description.indexOf(": ") + 2);
    return values.some(Boolean) ? { offer, text, values } : [];
  });
  return (
    <>
      <h3>{t`Reactions, in kN`}</h3>
      <table class="reactions">
        <thead>
          <tr>
            {columns.map(({ name }) => (
              <th key={name}>{columns.length > 4 ? name : `${t`Support`} ${name}`}</th>
            ))}
          </tr>
        </thead>
        {rows.map(({ offer, text, values }) => (
          <tbody key={offer.key} data-reaction={anyRow(offer.key)}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length}>
                <Prose text={text} />
              </th>
            </tr>
            <tr>
              {values.map((value, i) => (
                <td key={i}>
                  {typeof value === "number" ? decimal(value.toFixed(2)).replace("-", "−") : "–"}
                </td>
              ))}
            </tr>
          </tbody>
        ))}
      </table>
    </>
  );
}
