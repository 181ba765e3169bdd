import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { equationOf, factMath } from "../../src/explain/equations";
import type { Explanation } from "../../src/explain/explanation";
import type { Line, Quantity } from "../../src/explain/line";
import { mathMarkup } from "../../src/explain/mathml";
import { givenText } from "../../src/explain/text";
import { keyName, t } from "../../src/rules/kit/text";
import { Prose, Sign } from "../controls/Text";
import { StepTable } from "./StepTable";

// The printer escapes every text that it is given.
const Math = ({ items }: { items: string[] }): JSX.Element => (
  <span dangerouslySetInnerHTML={{ __html: mathMarkup(items) }} />
);

/** In characters, across the narrowest pane. */
const ROOM = 28;

interface StepProps {
  readonly line: Line;
  readonly explanation: Explanation;
}

/** Symbols, then numbers, then the result. */
export function Step({ line, explanation, room = ROOM }: StepProps & { room?: number }): JSX.Element {
  const { key, description, clause, unit, table, because, governing } = line;
  const { stages, link, result } = equationOf(line, explanation, room);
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
          <Math key={i} items={stage} />
        ))}
        <span class="result">
          <Math items={link} />
          <b>
            <Math items={result} /> {unit}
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
          {t`since`} <Math items={factMath(fact, explanation, room)} />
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
              {keyName(input.symbol) !== input.description.toLowerCase() && <Sign name={input.symbol} />}
            </td>
            <td>{givenText(input)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Working({ explanation }: { explanation: Explanation }): JSX.Element {
  const { inputs, situation = [], lines, tables, problems, note } = explanation;
  return (
    <div class="working">
      {problems.map((problem) => (
        <p key={problem} class="verdict notice" role="alert">
          {problem}
        </p>
      ))}
      {note && <p class="quiet">{note}</p>}
      {situation.map(({ heading, text, quantities }) => (
        <div key={heading} class="aspect">
          <h3>{heading}</h3>
          {text && (
            <p>
              <Prose text={text} />
            </p>
          )}
          {quantities.length > 0 && <Inputs inputs={quantities} />}
        </div>
      ))}
      {situation.length > 0 && <h3>{t`Working`}</h3>}
      {situation.length === 0 && inputs.length > 0 && <Inputs inputs={inputs} />}
      {lines.map((line) => (
        <Opening key={line.key} line={line} explanation={explanation} />
      ))}
      {situation.length > 0 && (
        <details>
          <summary>{t`Inputs`}</summary>
          <Inputs inputs={inputs} />
        </details>
      )}
      {tables.map((table) => (
        <StepTable key={table.after} table={table} />
      ))}
    </div>
  );
}
