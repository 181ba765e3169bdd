import type { JSX } from "preact";
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { t } from "../../src/rules/kit/text";
import { byGravity, worstRows } from "../../src/schedule/members";
import { tableNotes, type Schedule } from "../../src/schedule/schedule";
import { utilisationText } from "../../src/schedule/table";
import { Prose } from "../controls/Text";

const MOST_LISTED = 10;

/** The verdict of the whole table, its worst members, and what was assumed. */
export function TableResult({ checked }: { checked: Schedule }): JSX.Element {
  const { id, tables, rows, warnings } = checked;
  const members = worstRows(rows);
  const worst = rows.filter((row) => (members.get(row.name)?.worst ?? row) === row).sort(byGravity);
  const doubts = [...new Set(tables.flatMap((table) => table.doubts.map(({ message }) => message)))];
  const { steps } = workingOf(templateRule(id));
  const passing = worst.filter(({ verdict }) => verdict === "OK").length;
  return (
    <>
      <p class="verdict notice" data-verdict={worst[0].verdict}>
        <strong>{worst[0].verdict}</strong>
        <span>{t`Members that pass: ${passing} of ${worst.length}. Rows: ${rows.length}.`}</span>
      </p>
      {doubts.length === 0 && (
        <table class="members">
          <caption class="quiet">{t`The worst row of each member, the worst first`}</caption>
          <tbody>
            {worst.slice(0, MOST_LISTED).map((row, i) => (
              <tr key={i} class={row.verdict === "OK" ? undefined : "problem"}>
                <th scope="row">{row.name || t`Row ${row.line}`}</th>
                <td>
                  {row.problem || (
                    <Prose text={steps.find(({ key }) => key === row.governing)?.description ?? ""} />
                  )}
                </td>
                <td>{utilisationText(row)}</td>
                <td>{row.verdict}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <ul class="notes">
        {[...doubts, ...warnings].map((line) => (
          <li key={line} class="problem">
            {line}
          </li>
        ))}
        {tableNotes(checked).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </>
  );
}
