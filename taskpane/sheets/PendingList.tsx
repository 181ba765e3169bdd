import type { JSX } from "preact";
import { keyName, t } from "../../src/rules/kit/text";
import { sourceText } from "../../src/workbook/linkCells";
import { Prose } from "../controls/Text";
import { typedFormula, typedLink, type Changes, type Typed } from "./form";

function entryText(key: string, text?: string | null): string {
  const [link, own] = [typedLink(text), typedFormula(text)];
  return link
    ? sourceText(key, link)
    : own
      ? `=${own.formula}`
      : text === ""
        ? t`blank`
        : t(text ?? t`default`);
}

/** Each change, from what the sheet holds now. */
export const PendingList = ({ base, changes }: { base: Typed; changes: Changes }): JSX.Element => (
  <ul class="notes">
    {Object.entries(changes).map(([key, text]) => (
      <li key={key}>
        <Prose text={keyName(key)} />: {entryText(key, base[key])} → {entryText(key, text)}
      </li>
    ))}
  </ul>
);
