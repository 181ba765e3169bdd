import type { JSX } from "preact";
import type { Link } from "../../src/checking/links";
import { grouped } from "../../src/checking/subjects";
import type { Choice } from "../../src/project/wiring";
import { keyName, t } from "../../src/rules/kit/text";
import { sourceName } from "../../src/workbook/linkCells";
import { numberText } from "../controls/Text";
import { asTyped, typedLink } from "../sheets/form";

interface Props {
  readonly label: string;
  /** What stands for no link. */
  readonly none: string;
  readonly choices: readonly Choice[];
  readonly chosen?: Link;
  readonly onChosen: (link?: Link) => void;
}

/** The values that an input may take, by their sheets. */
export function LinkSelect({ label, none, choices, chosen, onChosen }: Props): JSX.Element {
  return (
    <select
      class="links"
      aria-label={label}
      value={chosen ? asTyped(chosen) : ""}
      onChange={(event) => onChosen(typedLink(event.currentTarget.value))}
    >
      <option value="">{none}</option>
      {grouped(choices, ({ link }) => link.sheet).map(([sheet, own]) => (
        <optgroup key={sheet} label={sourceName(sheet)}>
          {own.map(({ link, offer, value }) => (
            <option key={link.key} value={asTyped(link)}>
              {`${sourceName(sheet)}: ${keyName(link.key)} = ${typeof value === "number" ? numberText(value) : t(`${value}`)} ${offer.unit} – ${offer.description}`}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
