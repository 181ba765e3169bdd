/** What the pane shows of a checked table. It is small, however long the table is. */
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { t } from "../../src/rules/kit/text";
import type { Pair } from "../../src/schedule/mapping";
import { byGravity, worstRows } from "../../src/schedule/members";
import { tableNotes, type Schedule } from "../../src/schedule/schedule";
import { utilisationText } from "../../src/schedule/table";

/** The written table has the rest. */
const MOST_LISTED = 1000;

export interface Summary {
  readonly verdict: string;
  readonly counts: Readonly<Record<"rows" | "members" | "passing", number>>;
  /** The worst row of each member, the worst first. None while the table is in doubt. */
  readonly worst: readonly Readonly<
    Record<"name" | "verdict" | "problem" | "governing" | "utilisation", string>
  >[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  /** The values of the project or the office that every worksheet takes. */
  readonly premised: readonly Pair[];
}

export function summaryOf(checked: Schedule): Summary {
  const { id, tables, rows, warnings } = checked;
  const members = worstRows(rows);
  const worst = rows.filter((row) => (members.get(row.name)?.worst ?? row) === row).sort(byGravity);
  const doubts = [...new Set(tables.flatMap((table) => table.doubts.map(({ message }) => message)))];
  const { steps } = workingOf(templateRule(id));
  return {
    verdict: worst[0].verdict,
    counts: {
      rows: rows.length,
      members: worst.length,
      passing: worst.filter(({ verdict }) => verdict === "OK").length,
    },
    worst: worst.slice(0, doubts.length > 0 ? 0 : MOST_LISTED).map((row) => ({
      name: row.name || t`Row ${row.line}`,
      verdict: row.verdict,
      problem: row.problem,
      governing: steps.find(({ key }) => key === row.governing)?.description ?? "",
      utilisation: utilisationText(row),
    })),
    warnings: [...doubts, ...warnings],
    notes: tableNotes(checked),
    // A mapping serves every worksheet, and may not give what one of them has a column for.
    premised: tables[0].header.premised.flatMap(({ key, initial }): Pair[] =>
      tables.every(({ header }) => header.values.has(key)) ? [[key, `${initial}`]] : [],
    ),
  };
}
