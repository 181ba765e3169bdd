import type { JSX } from "preact";
import { templateRule } from "../../src/checking/catalogue";
import { t } from "../../src/rules/kit/text";
import { AXIAL, IGNORED, MEMBER, SECTION } from "../../src/schedule/meanings";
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
    ...parameters.map(({ key, description }): [string, string] => [key, `${key}: ${t(description)}`]),
  ];
}

/** Each column with its first cells, and what it is read as. */
export function ColumnChoices({ id, columns, chosen, onChoice }: Props): JSX.Element | null {
  const meanings = meaningsOf(id);
  const byItself = ({ read, doubt, handle }: ShownColumn) => {
    if (doubt) return t`Choose…`;
    if (!read || handle in chosen) return t`As its title says`;
    const target = read.inputs.length > 0 || read.target === MEMBER ? read.target : IGNORED;
    return meanings.find(([value]) => value === target)?.[1];
  };
  return columns.length === 0 ? null : (
    <>
      <h3>{t`What each column is`}</h3>
      {columns.map((column, i) => (
        <div key={column.handle} class="field word column-choice">
          <label for={`column-${i}`}>
            <strong>{column.title || column.handle}</strong> <span class="quiet">{column.sample}</span>
          </label>
          <select
            id={`column-${i}`}
            value={Object.hasOwn(chosen, column.handle) ? chosen[column.handle] : ""}
            aria-invalid={column.doubt !== undefined}
            onChange={(event) => onChoice(column.handle, event.currentTarget.value)}
          >
            <option value="">{byItself(column)}</option>
            {meanings.map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </div>
      ))}
    </>
  );
}
