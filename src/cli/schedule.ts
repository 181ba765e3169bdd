/** ec5 schedule: checks a table of members, and writes it. */
import { unknownInput } from "../checking/check";
import { templateId } from "../checking/templateId";
import { TEMPLATES } from "../generated/functions";
import { during } from "../rules/kit/progress";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { scheduleCsv } from "../schedule/csv";
import { pairsIn } from "../schedule/mapping";
import { byGravity, worstRows } from "../schedule/members";
import { schedule, tableNotes, type Schedule } from "../schedule/schedule";
import { utilisationText, type CheckedRow } from "../schedule/table";
import { scheduleXlsx } from "../schedule/xlsx";
import { endingOf, keepOriginal, readInput } from "./files";
import { EXIT, printTable, settings } from "./terminal";
import { deliver } from "./write";

const MOST_LISTED = 20;

function placeOf({ tables }: Schedule, row: CheckedRow): string {
  const { sheet } = tables.find(({ rows }) => rows.includes(row)) ?? {};
  return sheet ? `${sheet}, ${t`row ${row.line}`}` : t`Row ${row.line}`;
}

/** The worst members first. */
function printMembers(checked: Schedule, output: string): void {
  const worst = [...worstRows(checked.rows).values()].map((member) => member.worst);
  if (worst.length === 0) return;
  worst.sort(byGravity);
  console.log(t`The worst row of each member:`);
  printTable(
    worst
      .slice(0, MOST_LISTED)
      .map((row) => [row.name, row.verdict, utilisationText(row), row.governing, placeOf(checked, row)]),
  );
  if (worst.length > MOST_LISTED) console.log(t`${output} gives the further members.`);
}

function printProblems(checked: Schedule, output: string): void {
  for (const warning of checked.warnings) console.error(warning);
  const doubts = checked.tables.flatMap(({ sheet, doubts: own }) =>
    own.map(({ message }) => (sheet ? `${sheet}: ${message}` : message)),
  );
  for (const doubt of doubts) console.error(doubt);
  if (doubts.length > 0)
    console.error(
      t`Map a column with --map, as in --map "M3=My". Give a value for every row with --set, and choose sheets with --sheet.`,
    );
  const bad = checked.tables.flatMap((table) =>
    table.doubts.length > 0 ? [] : table.rows.filter(({ problem }) => problem),
  );
  for (const row of bad.slice(0, MOST_LISTED)) console.error(`${placeOf(checked, row)}: ${row.problem}`);
  if (bad.length > MOST_LISTED) console.error(t`${output} gives the cause of each further bad row.`);
}

export async function runSchedule(
  template: string,
  input: string,
  { output, map = [], set, sheet }: { output: string; map?: string[]; set?: string[]; sheet?: string[] },
): Promise<number> {
  const ending = endingOf(output, ".xlsx", ".csv");
  keepOriginal(input, output);
  const id = templateId(template);
  const keys = TEMPLATES[id].parameters.map(({ key }) => key);
  const values = Object.entries(settings(set));
  const stray = values.find(([key]) => !keys.includes(key));
  if (stray) throw new Refusal(unknownInput(stray[0], keys, id));
  const options = { mapping: [...map.flatMap(pairsIn), ...values], sheets: sheet };
  const checked = during(0, 0.3, () => schedule(id, readInput(input), options));
  deliver(
    output,
    ending === ".csv" ? during(0.3, 1, () => scheduleCsv(checked)) : await scheduleXlsx(checked),
  );
  const counts = Object.keys(EXIT).map(
    (wanted) => checked.rows.filter(({ verdict }) => verdict === wanted).length,
  );
  printTable(Object.keys(EXIT).map((verdict, i) => [verdict, `${counts[i]}`]));
  printMembers(checked, output);
  for (const note of tableNotes(checked)) console.log(note);
  printProblems(checked, output);
  return counts[2] > 0 ? EXIT["CHECK INPUT"] : counts[1] > 0 ? EXIT.FAIL : EXIT.OK;
}
