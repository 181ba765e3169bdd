import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { t } from "../../src/rules/kit/text";
import { byGravity, worstRows } from "../../src/schedule/members";
import { tableNotes, type Schedule } from "../../src/schedule/schedule";
import { utilisationText } from "../../src/schedule/table";
import { Prose } from "../controls/Text";

/** How many members are listed at first, and how many more at each request. */
const [FIRST, MORE] = [10, 100];

/** The verdict of the whole table, its worst members, and what was assumed. */
export function TableResult({ checked }: { checked: Schedule }): JSX.Element {
  const { id, tables, rows, warnings } = checked;
  const members = worstRows(rows);
  const worst = rows.filter((row) => (members.get(row.name)?.worst ?? row) === row).sort(byGravity);
  const doubts = [...new Set(tables.flatMap((table) => table.doubts.map(({ message }) => message)))];
  const { steps } = workingOf(templateRule(id));
  const passing = worst.filter(({ verdict }) => verdict === "OK").length;
  const [listed, setListed] = useState(FIRST);
  const rest = worst.slice(listed);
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
            {worst.slice(0, listed).map((row, i) => (
              <tr key={i} class={row.verdict === "OK" ? undefined : "problem"}>
                <th scope="row">
                  <span>{row.name || t`Row ${row.line}`}</span>
                </th>
                {row.problem ? (
                  <td colSpan={3}>{`${row.verdict}: ${row.problem}`}</td>
                ) : (
                  <>
                    <td>
                      <Prose text={steps.find(({ key }) => key === row.governing)?.description ?? ""} />
                    </td>
                    <td>{utilisationText(row)}</td>
                    <td>{row.verdict}</td>
                  </>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {doubts.length === 0 && rest.length > 0 && (
        <p class="unlisted">
          {t`Members that are not listed: ${rest.length}. Of them, ${rest.filter(({ verdict }) => verdict !== "OK").length} do not pass.`}{" "}
          <button class="back" onClick={() => setListed(listed + MORE)}>{t`Show more`}</button>
        </p>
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
