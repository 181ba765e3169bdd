/** A working for the clipboard: its equations are MathML, which a word processor makes its own equations of. */
import type { Run } from "../compiler/symbols";
import { t } from "../rules/kit/text";
import { equationOf, factMath } from "./equations";
import type { Explanation } from "./explanation";
import { markupText, paragraphs, type Paragraph } from "./text";

/** Tags and no styles, which the pane's security policy would not let onto the clipboard. */
const MARKUP: Record<Paragraph["kind"], (inner: string) => string> = {
  title: (inner) => `<dt><b>${inner}</b></dt>`,
  label: (inner) => `<dt>${inner}</dt>`,
  formula: (inner) => `<dd>${inner}</dd>`,
  note: (inner) => `<dd><i>${inner}</i></dd>`,
};

const math = (items: readonly string[]): string =>
  `<math xmlns="http://www.w3.org/1998/Math/MathML">${items.join("")}</math>`;

const run = ({ text, shift }: Run): string =>
  shift ? `<${shift.slice(0, 3)}>${markupText(text)}</${shift.slice(0, 3)}>` : markupText(text);

export function explanationHtml(explanation: Explanation): string {
  const inner = ({ runs, line, fact }: Paragraph) => {
    if (fact) return `${t`since`} ${math(factMath(fact, explanation))}`;
    if (!line) return runs.map(run).join("");
    const { stages, link, result } = equationOf(line, explanation);
    const unit = line.unit && `<mtext>\u00a0${markupText(line.unit)}</mtext>`;
    return math([...stages.flat(), ...link, ...result, unit]);
  };
  return `<dl>${paragraphs(explanation)
    .map((paragraph) => MARKUP[paragraph.kind](inner(paragraph)))
    .join("")}</dl>`;
}
