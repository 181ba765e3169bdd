import type { JSX } from "preact";
import type { Tabled } from "../../src/explain/tabled";
import { rowText, valueText } from "../../src/explain/text";
import { t } from "../../src/rules/kit/text";
import { Prose, Sign } from "../controls/Text";

/** How many items fit across a printed page. */
const MOST_ITEMS = 6;

/** A step a row and an item a column, because a page is narrow. Where the items are many, they go on in further tables. */
export function StepTable({ table }: { table: Tabled }): JSX.Element {
  const bands = Math.ceil(table.rows.length / MOST_ITEMS);
  const size = Math.ceil(table.rows.length / bands);
  const rows = table.rows.map((row, i) => ({ ...row, title: row.title || `${i + 1}` }));
  return (
    <>
      {Array.from({ length: bands }, (_, i) => (
        <Band key={i} table={{ ...table, rows: rows.slice(i * size, (i + 1) * size) }} />
      ))}
    </>
  );
}

function Band({ table: { columns, rows, described } }: { table: Tabled }): JSX.Element {
  const marked = (governs: boolean) => (governs ? "governing" : undefined);
  return (
    <div class="scrolling" tabIndex={0} role="group" aria-label={t`Table of steps`}>
      <table class="listing steps">
        <thead>
          <tr>
            <td />
            {rows.map((row, i) => (
              <th key={i} class={marked(row.governs)}>
                <Prose text={rowText(row)} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns.map(({ symbol, unit, description }, column) => (
            <tr key={symbol}>
              <th scope="row" title={description}>
                <Sign name={symbol} /> <span class="quiet">{unit}</span>
                {described && (
                  <div class="quiet">
                    <Prose text={description} />
                  </div>
                )}
              </th>
              {rows.map(({ values, governs }, i) => (
                <td key={i} class={marked(governs)}>
                  {valueText(values[column] ?? "–")}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
