import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { isCondition } from "../../src/compiler/working";
import type { Explanation, Line, Quantity, Worked } from "../../src/explain/explanation";
import { formulaMath, mathMarkup, sign, symbolMath, valueMath } from "../../src/explain/mathml";
import { rounded } from "../../src/explain/reasoning";
import { givenText } from "../../src/explain/text";
import { t } from "../../src/rules/kit/text";
import { Prose, Sign } from "../controls/Text";
import { StepTable } from "./StepTable";

// The printer escapes every text that it is given.
const Math = ({ items }: { items: string[] }): JSX.Element => (
  <span dangerouslySetInnerHTML={{ __html: mathMarkup(items) }} />
);

const stagesOf = ({ symbols, numbers }: Worked, { symbolOf }: Explanation) =>
  [symbols, ...(numbers ? [numbers] : [])].map((expr) => formulaMath(expr, symbolOf));

interface StepProps {
  readonly line: Line;
  readonly explanation: Explanation;
}

/** Symbols, then numbers, then the result. */
export function Step({ line, explanation }: StepProps): JSX.Element {
  const { key, symbol, description, clause, formula, value, unit, table, because, governing } = line;
  const condition = typeof value === "boolean" && formula !== undefined;
  const stages = formula ? stagesOf(formula, explanation) : [];
  const link = sign(condition ? "⇒" : "=");
  const start = isCondition(key) ? [] : [symbolMath(symbol), sign(condition ? ":" : "=")];
  // A utilisation that just fails is never rounded to 1.
  const figure = typeof value === "number" && !(value > 1 && rounded(value) === 1) ? rounded(value) : value;
  return (
    <div class={line.called ? "step called" : "step"} data-step={key}>
      <p class="caption">
        <span>
          <Prose text={description} />
        </span>
        <span class="quiet">{clause}</span>
      </p>
      <p class="formula" tabIndex={0}>
        {stages.map((stage, i) => (
          <Math key={i} items={[...(i > 0 ? [link] : start), ...stage]} />
        ))}
        <span class="result">
          <Math items={stages.length > 0 ? [link] : start} />
          <b>
            <Math items={valueMath(figure)} /> {unit}
          </b>
        </span>
      </p>
      {table && (
        <p class="reason">
          <Prose text={table} />
        </p>
      )}
      {because.map((fact, i) => (
        <p key={i} class="reason">
          {t`since`}{" "}
          <Math
            items={stagesOf(fact, explanation).flatMap((stage, at) =>
              at ? [sign(":"), "", ...stage] : stage,
            )}
          />
        </p>
      ))}
      {governing && (
        <p class="reason">
          {t`Governs`}: <Sign name={governing.symbol} />, <Prose text={governing.description} />
        </p>
      )}
    </div>
  );
}

/** A step that opens into those it reads. They are drawn only once it is opened. */
function Opening({ line, explanation }: StepProps): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Step line={line} explanation={explanation} />
      {line.inner.length > 0 && (
        <details class="inner" onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>
            {t`From`}{" "}
            {line.inner.map(({ key, symbol }, i) => (
              <Fragment key={key}>
                {i > 0 && ", "}
                <Sign name={symbol} />
              </Fragment>
            ))}
          </summary>
          {open &&
            line.inner.map((inner) => <Opening key={inner.key} line={inner} explanation={explanation} />)}
        </details>
      )}
    </>
  );
}

export function Inputs({ inputs }: { inputs: readonly Quantity[] }): JSX.Element {
  return (
    <table class="listing">
      <tbody>
        {inputs.map((input) => (
          <tr key={input.key}>
            <td>
              <Prose text={input.description} />
            </td>
            <td>
              <Sign name={input.symbol} />
            </td>
            <td>{givenText(input)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Working({ explanation }: { explanation: Explanation }): JSX.Element {
  const { inputs, lines, tables, problems } = explanation;
  return (
    <div class="working">
      {problems.map((problem) => (
        <p key={problem} class="verdict notice" role="alert">
          {problem}
        </p>
      ))}
      <Inputs inputs={inputs} />
      {lines.map((line) => (
        <Opening key={line.key} line={line} explanation={explanation} />
      ))}
      {tables.map((table) => (
        <StepTable key={table.after} table={table} />
      ))}
    </div>
  );
}
