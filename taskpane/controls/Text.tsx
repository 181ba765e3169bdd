import type { JSX } from "preact";
import { symbolRuns, textRuns, type Run } from "../../src/compiler/symbols";
import { decimal } from "../../src/rules/kit/text";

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
