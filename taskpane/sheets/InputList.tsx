import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { check, type Outcome } from "../../src/checking/check";
import { inShownOrder } from "../../src/checking/inputOrder";
import { grouped } from "../../src/checking/subjects";
import type { RuleParameter } from "../../src/compiler/program";
import { t } from "../../src/rules/kit/text";
import { presetOf, type FormProps, type Typed } from "./form";
import { InputField, type Links } from "./InputField";
import { InputRows } from "./rows";
import { withoutSpan } from "./spans";

interface Props extends FormProps {
  /** @param moved the tables whose rows have moved */
  readonly onTyped: (typed: Typed, moved?: readonly string[]) => void;
  readonly outcome: Outcome;
  readonly lastGood: Outcome;
  readonly links: Links;
}

/** The inputs that apply, under their headings. One that does not keeps what was typed, and shows if that is bad. */
export function InputList({ template, typed, onTyped, outcome, lastGood, links }: Props): JSX.Element {
  const { problems } = outcome;
  // So that a field does not vanish from under the cursor as it is corrected.
  const [editing, setEditing] = useState<string>();
  const rowsOf = ({ cell }: RuleParameter) =>
    cell?.absent === undefined ? undefined : new InputRows(template.parameters, cell.rows, typed);
  const growing = template.parameters.some(({ cell }) => cell?.absent !== undefined);
  let heading = "";
  const shown = inShownOrder(template.parameters).flatMap((parameter) => {
    const { key, cell, when } = parameter;
    // Only a good design tells which inputs no step reads.
    const { unused } = when && problems.length > 0 ? outcome : lastGood;
    heading = parameter.heading ? t(parameter.heading) : heading;
    // Where no row is there, the first stays, to start from.
    const rows = rowsOf(parameter);
    const gone = rows && cell && !rows.isThere(cell.row) && (cell.row > 0 || rows.there.length > 0);
    const idle = gone || unused.includes(key);
    if (idle && key !== editing && !problems.some((problem) => problem.key === key)) return [];
    const row = cell && `${t(cell.title)} ${cell.row + 1}`;
    return { parameter, title: !row ? heading : growing ? row : `${heading}: ${row.toLowerCase()}` };
  });
  /** A load that is added, or takes another shape, must not count as 0: the fields that come into use are blank. */
  const asking = (changed: Typed, key: string): Typed => {
    const { cell, domain } = template.parameters.find((other) => other.key === key) as RuleParameter;
    if (domain.kind !== "word" || cell?.absent === undefined) return changed;
    const { unused } = check(template.sheet.id, { ...links.values, [key]: changed[key] });
    const asked = template.parameters.filter(
      (field) =>
        field.cell?.rows === cell.rows &&
        field.cell.row === cell.row &&
        !field.leaders &&
        outcome.unused.includes(field.key) &&
        !unused.includes(field.key) &&
        (changed[field.key] ?? presetOf(field)) === "0",
    );
    return { ...changed, ...Object.fromEntries(asked.map((field) => [field.key, ""])) };
  };
  const type = (key: string, value?: string) => {
    setEditing(key);
    onTyped(
      value === undefined
        ? Object.fromEntries(Object.entries(typed).filter(([other]) => other !== key))
        : asking({ ...typed, [key]: value }, key),
    );
  };
  const change = (rows: Typed, focus: string, moved?: readonly string[]) => {
    setEditing(undefined);
    onTyped(rows, moved);
    setTimeout(() => document.getElementById(`input-${focus}`)?.focus());
  };
  const removing = ({ parameter }: (typeof shown)[number], title: string) => {
    const [rows, row] = [rowsOf(parameter), parameter.cell?.row ?? 0];
    if (!rows || rows.there.every((other) => other === row)) return undefined;
    const [table, isLast] = [parameter.cell?.rows ?? "", row === rows.there.at(-1)];
    const remove = () =>
      change(
        table === "spans" ? withoutSpan(template.parameters, typed, links.values, row) : rows.removed(row),
        rows.rows[isLast ? (rows.there.at(-2) ?? 0) : row][0].key,
        isLast ? [] : table === "spans" ? ["spans", "supports", "loads"] : [table],
      );
    return (
      <button class="back" aria-label={`${t`Remove`}: ${title}`} onClick={remove}>
        {t`Remove`}
      </button>
    );
  };
  const adding = ({ parameter }: (typeof shown)[number]) => {
    const [rows, { cell }] = [rowsOf(parameter), parameter];
    const [next, last] = [
      rows?.next,
      shown.filter((other) => other.parameter.cell?.rows === cell?.rows).at(-1),
    ];
    if (!rows || !cell || next === undefined || last?.parameter.cell?.row !== cell.row) return undefined;
    const [{ key }] = rows.rows[next];
    return (
      <button class="secondary" onClick={() => change(asking(rows.added(next), key), key)}>
        {`${t`Add`} ${t(cell.title).toLowerCase()}`}
      </button>
    );
  };
  return (
    <>
      {grouped(shown, ({ title }) => title).map(([title, inputs]) => (
        <Fragment key={title}>
          <div class="row-title">
            <h3>{title}</h3>
            {removing(inputs[0], title)}
          </div>
          {inputs.map(({ parameter }) => (
            <Fragment key={parameter.key}>
              <InputField
                parameter={parameter}
                outcome={outcome}
                links={links}
                typed={typed[parameter.key]}
                onTyped={(value) => type(parameter.key, value)}
              />
              {parameter.key === "basis" && outcome.inputs.basis === "FI-2007" && (
                <p class="caution">{t`The example's annex is superseded. Choose FI for a new design.`}</p>
              )}
            </Fragment>
          ))}
          {adding(inputs[0])}
        </Fragment>
      ))}
    </>
  );
}
