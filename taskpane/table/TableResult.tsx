import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import { verdictText } from "../../src/rules/kit/value";
import { Banner, Prose } from "../controls/Text";
import type { Summary } from "./summary";

/** How many members are listed at first, and how many more at each request. */
const [FIRST, MORE] = [10, 100];

/** The verdict of the whole table, its worst members, and what was assumed. */
export function TableResult({ checked }: { checked: Summary }): JSX.Element {
  const { verdict, counts, worst, warnings, notes } = checked;
  const [wanted, setWanted] = useState(FIRST);
  const listed = worst.slice(0, wanted);
  const failing = Math.max(0, counts.members - counts.passing - listed.length);
  return (
    <>
      <Banner
        verdict={verdict}
      >{t`Members that pass: ${counts.passing} of ${counts.members}. Rows: ${counts.rows}.`}</Banner>
      {listed.length > 0 && (
        <table class="members">
          <caption class="quiet">{t`The worst row of each member, the worst first`}</caption>
          <tbody>
            {listed.map((row, i) => (
              <tr key={i} class={row.verdict === "OK" ? undefined : "problem"}>
                <th scope="row">
                  <span>{row.name}</span>
                </th>
                {row.problem ? (
                  <td colSpan={3}>{`${verdictText(row.verdict)}: ${row.problem}`}</td>
                ) : (
                  <>
                    <td>
                      <Prose text={row.governing} />
                    </td>
                    <td>{row.utilisation}</td>
                    <td>{verdictText(row.verdict)}</td>
                  </>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {listed.length > 0 && listed.length < counts.members && (
        <p class="unlisted">
          {t`Members that are not listed: ${counts.members - listed.length}. Of them, ${failing} do not pass.`}{" "}
          {wanted < worst.length && (
            <button class="back" data-repeats onClick={() => setWanted(wanted + MORE)}>{t`Show more`}</button>
          )}
        </p>
      )}
      <ul class="notes">
        {warnings.map((line) => (
          <li key={line} class="problem">
            {line}
          </li>
        ))}
        {notes.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </>
  );
}
