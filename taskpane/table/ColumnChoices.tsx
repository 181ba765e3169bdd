import type { JSX } from "preact";
import { templateRule } from "../../src/checking/catalogue";
import { unitOf } from "../../src/rules/kit/domain";
import { keyName, t } from "../../src/rules/kit/text";
import { AXIAL, IGNORED, keysOf, MEMBER, SECTION } from "../../src/schedule/meanings";
import { usualUnits } from "../../src/schedule/units";
import type { ShownColumn } from "./preview";

interface Props {
  readonly id: string;
  readonly columns: readonly ShownColumn[];
  readonly chosen: Readonly<Record<string, string>>;
  /** An empty meaning takes the choice back. */
  readonly onChoice: (column: string, meaning: string) => void;
}

function meaningsOf(id: string): [value: string, label: string][] {
  const { parameters } = templateRule(id);
  const has = (wanted: string) => parameters.some(({ key }) => key === wanted);
  const special: ([string, string] | false)[] = [
    [IGNORED, t`Not an input`],
    [MEMBER, t`Member's name`],
    has("b") && has("h") && [SECTION, t`Section, b × h`],
    has("N_t_d") && [AXIAL, t`N, tension positive`],
    has("N_t_d") && [`-${AXIAL}`, t`N, compression positive`],
  ];
  return [
    ...special.filter((meaning) => meaning !== false),
    ...parameters.map(({ key, description }): [string, string] => [
      key,
      `${keyName(key)}: ${t(description)}`,
    ]),
  ];
}

/** Those that a column of this meaning may be in. */
function unitsFor(id: string, meaning = ""): string[] {
  const [key] = keysOf(meaning.replace(/^-/, ""));
  const input = templateRule(id).parameters.find((other) => other.key === key);
  return input ? usualUnits(unitOf(input)) : [];
}

/** Each column with its first cells, and what it is read as. */
export function ColumnChoices({ id, columns, chosen, onChoice }: Props): JSX.Element | null {
  const meanings = meaningsOf(id);
  const byItself = ({ target, doubt, handle }: ShownColumn) => {
    if (doubt) return t`Choose…`;
    if (!target || handle in chosen) return t`As its title says`;
    return meanings.find(([value]) => value === target)?.[1];
  };
  return columns.length === 0 ? null : (
    <>
      <h3>{t`What each column is`}</h3>
      {columns.map((column, i) => {
        const [, meaning, unit = ""] =
          /^(.*?)(?: \[(.*)\])?$/.exec(Object.hasOwn(chosen, column.handle) ? chosen[column.handle] : "") ??
          [];
        const units = column.hasUnit ? [] : unitsFor(id, meaning || column.target);
        const choose = (target: string, own: string) =>
          onChoice(column.handle, own ? `${target} [${own}]` : target);
        return (
          <div key={column.handle} class="field word column-choice">
            <label for={`column-${i}`}>
              <strong>{column.title || column.handle}</strong> <span class="quiet">{column.sample}</span>
            </label>
            <select
              id={`column-${i}`}
              value={meaning}
              aria-invalid={column.doubt !== undefined}
              onChange={(event) =>
                choose(
                  event.currentTarget.value,
                  unitsFor(id, event.currentTarget.value).includes(unit) ? unit : "",
                )
              }
            >
              <option value="">{byItself(column)}</option>
              {meanings.map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
            {units.length > 1 && (
              <select
                class="column-unit"
                aria-label={t`Unit of ${column.title || column.handle}`}
                value={unit}
                onChange={(event) => choose(meaning || (column.target as string), event.currentTarget.value)}
              >
                <option value="">{t`Unit: as read`}</option>
                {units.map((own) => (
                  <option key={own} value={own}>
                    {own}
                  </option>
                ))}
              </select>
            )}
          </div>
        );
      })}
    </>
  );
}
