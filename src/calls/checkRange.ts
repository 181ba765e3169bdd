/** CHECK: a table in a range, with a row out for each row in, so that the results stand beside their members. */
import { templateId } from "../checking/templateId";
import { TEMPLATES } from "../generated/functions";
import { inRange } from "../rules/kit/domain";
import { t } from "../rules/kit/text";
import { verdictText } from "../rules/kit/value";
import { placesOf, readHeader, type Header } from "../schedule/columns";
import { fitted, isVoid, type Grid } from "../schedule/grid";
import { checkMapped, pairsInRange, readMapping } from "../schedule/mapping";
import { isSectionForce, isLoad, isSide } from "../schedule/meanings";
import { worstRows } from "../schedule/members";
import { utilisationKeys } from "../schedule/rows";
import {
  checkTable, defaultsText, readingNotes, utilisationText, warningsIn, type CheckedRow,
} from "../schedule/table";
import { HEAD_ROWS } from "../schedule/titles";
import { matrixOf } from "./ranges";

/** Makes blanks of the zeros of an empty row, and of those where a member's further row leaves its name or its section out. */
function withBlanks(grid: Grid, { body, columns, member, titles }: Header): Grid {
  const sides = placesOf(columns, isSide);
  const never = placesOf(columns, ({ domain }) =>
    domain.kind === "word" ? domain.words.find(0) === undefined : !inRange(domain, 0),
  );
  return grid.map((row, i) => {
    if (i < body || !row.includes(0)) return row;
    if (row.every(isVoid)) return member || never.length > 0 ? [] : row;
    // Elsewhere a 0 may be the size of a part that is not there.
    const further =
      sides.length > 0 ? sides.every((at) => isVoid(row[at])) : member && isVoid(row[member.index]);
    return row.map((cell, at) =>
      cell === 0 && (at === member?.index || !titles[at]?.title || (further && never.includes(at)))
        ? null
        : cell,
    );
  });
}

export function checkRange([template, table, mapped]: readonly unknown[]): unknown[][] {
  const ids = matrixOf(template).flat();
  const id = templateId(ids.length === 1 ? ids[0] : ids);
  const whole: Grid = Array.isArray(table) ? table : [];
  const pairs = Array.isArray(mapped) && `${mapped}` !== "none" ? pairsInRange(mapped) : [];
  const mapping = readMapping(pairs, id, TEMPLATES[id].parameters);

  let height = whole.length;
  while (height > 0 && whole[height - 1].every(isVoid)) height--;
  // A few rows of zeros may be typed, and are flagged. Many are the rest of a column.
  if (whole.length - height < HEAD_ROWS) while (whole[height]?.includes(0)) height++;
  const used = whole.slice(0, height);
  // No title is 0.
  const titled = used.map((row, i) =>
    i < HEAD_ROWS + 2 ? row.map((cell) => (cell === 0 ? null : cell)) : row,
  );
  const header = readHeader(titled, id, mapping);
  checkMapped(mapping, [header.titles]);

  const [forces, loads] = [placesOf(header.columns, isSectionForce), placesOf(header.columns, isLoad)];
  // A single load, such as the imposed one, is often 0.
  const watched = header.framed ? [] : forces.length > 0 ? forces : loads.length > 1 ? loads : [];
  const objection = (cells: readonly unknown[]) =>
    watched.length > 0 && watched.every((index) => cells[index] === 0)
      ? t`Every force is 0, and Excel may pass a blank as 0. Fill them in. If 0 is meant, type one of them as text: '0.`
      : undefined;
  const grid = withBlanks([...titled.slice(0, header.body), ...used.slice(header.body)], header);
  const { rows } = checkTable(grid, header, {
    objection,
    remedy: t`The mapping is the third argument of CHECK.`,
  });

  const members = worstRows(rows);
  const remark = (row: CheckedRow) => {
    const { worst, count = 1 } = members.get(row.name) ?? {};
    if (row.problem || !worst || count === 1) return row.problem;
    const found = `${verdictText(worst.verdict)} ${utilisationText(worst)}`.trim();
    return worst === row
      ? t`The worst of the ${count} rows of ${row.name}: ${found}.`
      : t`The worst of ${row.name} is row ${worst.line} of the table: ${found}.`;
  };
  const keys = utilisationKeys(TEMPLATES[id]);
  const spilled = Array<unknown[]>(used.length).fill(Array<string>(keys.length + 3).fill(""));
  const limit =
    !header.framed && rows.some(({ cells }) => loads.some((index) => cells[index] === 0))
      ? [t`Excel may pass a blank cell as 0: see that each 0 among the loads is typed.`]
      : [];
  spilled[header.row] = [
    ...keys,
    "governing",
    "verdict",
    fitted([...readingNotes(header), defaultsText(header), ...limit].join(" ")),
  ];
  const warnings = warningsIn(header);
  for (const row of rows) {
    const cells: unknown[] = keys.map((key) => row.results[key] ?? "");
    cells.push(row.governing, row.verdict, fitted([remark(row), ...warnings(row.cells)].join(" ").trim()));
    spilled[row.line - 1] = cells;
  }
  return spilled;
}
