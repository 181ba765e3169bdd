import type { ComponentChildren, JSX } from "preact";
import { symbolRuns, textRuns, type Run } from "../../src/compiler/symbols";
import { decimal } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";

function Runs({ runs }: { runs: Run[] }): JSX.Element {
  return <>{runs.map(({ text, shift }, i) => (shift ? <sub key={i}>{text}</sub> : text))}</>;
}

/** A sentence with its symbols set as symbols. */
export const Prose = ({ text }: { text: string }): JSX.Element => <Runs runs={textRuns(text)} />;

export const Sign = ({ name }: { name: string }): JSX.Element => (
  <span class="sign">
    <Runs runs={symbolRuns(name)} />
  </span>
);

/** About six digits, without an exponent where a person would not write one. */
export const numberText = (value: number, digits = 6): string => decimal(Number(value.toPrecision(digits)));

/** A verdict on its colour, with what is said of it. */
export const Banner = ({
  verdict,
  sticky,
  children,
}: {
  verdict: string;
  sticky?: boolean;
  children: ComponentChildren;
}): JSX.Element => (
  <p class={sticky ? "verdict" : "verdict notice"} data-verdict={verdict} role="status">
    <strong>{verdictText(verdict)}</strong>
    <span>{children}</span>
  </p>
);
