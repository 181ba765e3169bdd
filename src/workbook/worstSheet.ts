/** Beside a schedule whose members have several rows: the worst row of each, found by name, so that sorting does no harm. */
import { excelLiteral } from "../compiler/excel";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { NONE } from "./dataSheet";
import { NAMED } from "./draft";
import { footer, FORMAT } from "./imprint";
import { address, area, onSheet, type Cell, type Row, type Sheet } from "./model";
import { ROW_HEIGHT } from "./page";
import { TABLE_HEAD, type TableColumns, type TableRequest } from "./tableRows";
import { verdictHighlights } from "./tableSheet";

/** The title, a note and the headings. */
const HEAD = 3;

/** The columns. The third is the utilisation. */
const [NAME, VERDICT, GOVERNING, COUNT, LINE, TEXTS] = [0, 1, 3, 4, 5, 6];

/** @param table the name of the schedule's sheet */
export function worstSheet(request: TableRequest, columns: TableColumns, table: string): Sheet {
  const { at } = columns;
  const rankAt = at.inputsOk + 2;
  const members = new Map<string, { count: number; index: number; values: (Value | undefined)[] }>();
  request.rows.forEach((row, index) => {
    const [values, known] = [columns.values(row), members.get(row.texts[0])];
    const worse = !known || Number(values[rankAt]) > Number(known.values[rankAt]);
    members.set(row.texts[0], { ...(worse ? { index, values } : known), count: (known?.count ?? 0) + 1 });
  });

  const down = (left: number, right = left) =>
    onSheet(table, area(TABLE_HEAD, left, TABLE_HEAD + request.rows.length - 1, right, true));
  const above = `ROW(${onSheet(table, address(TABLE_HEAD - 1, 0, true))})`;
  const texts = request.textColumns.slice(1, request.held ? -1 : undefined);
  const [printed, last] = [TEXTS + texts.length, HEAD + members.size - 1];
  const [rank, stale] = [printed, address(1, printed, true)];
  const verdicts = onSheet(
    table,
    `$${address(0, at.verdict).slice(0, -1)}:$${address(0, at.verdict).slice(0, -1)}`,
  );
  const judged = ["OK", "FAIL", "CHECK INPUT"].map((word) => `COUNTIF(${verdicts},"${word}")`).join("+");
  const note = t`For each member, the worst of its rows on the sheet ${table}. Change the inputs there.`;
  const outdated = t`The schedule has rows that are not counted here. Check the table again to bring this list up to date.`;

  const body = [...members].map(([name, { count, index, values }], i): Row => {
    const own = (column: number) => address(HEAD + i, column);
    const named = `EXACT(${down(0)},${own(NAME)})`;
    const picked = (left: number, right = left) =>
      `INDEX(${down(left, right)},${own(LINE)}-${above},${left === right ? 1 : 0})`;
    const utilisations = values.slice(at.shown, at.verdict - 1).filter((value) => typeof value === "number");
    const cells: Cell[] = [
      { style: "strong", value: name },
      {
        style: "status",
        formula: `IF(${stale},"CHECK INPUT",IFERROR(${picked(at.verdict)},"CHECK INPUT"))`,
        value: values[at.verdict],
      },
      {
        style: "strongNumber",
        formula: `IF(${own(VERDICT)}="CHECK INPUT",${excelLiteral(NONE)},MAX(${picked(at.shown, at.verdict - 2)}))`,
        value: utilisations.length > 0 ? Math.max(...utilisations) : NONE,
        format: "0.00",
      },
      { style: "small", formula: picked(at.verdict - 1), value: values[at.verdict - 1] },
      { style: "number", formula: `SUMPRODUCT(--${named})`, value: count },
      {
        style: "number",
        formula: `SUMPRODUCT(MATCH(1,${named}*(${down(rankAt)}=${own(rank)}),0))+${above}`,
        value: TABLE_HEAD + index + 1,
      },
      ...texts.map((_, column): Cell => ({
        style: "text",
        formula: `${picked(1 + column)}&""`,
        value: values[1 + column] ?? "",
      })),
      { style: "note", formula: `SUMPRODUCT(MAX(${named}*${down(rankAt)}))`, value: values[rankAt] },
    ];
    return { height: ROW_HEIGHT * 1.8, cells };
  });
  const headings = [
    t`Member`,
    t`Verdict`,
    t`Highest utilisation`,
    t`Governing check`,
    t`Rows`,
    t`Worst row`,
    ...texts,
    t`Rank among the member's rows`,
  ];
  const beyond = Array<undefined>(printed - 1);
  return {
    name: t`Worst rows`,
    widths: headings.map((_, column) =>
      column === GOVERNING ? 34 : column === NAME || column >= TEXTS ? 16 : 13,
    ),
    rows: [
      {
        height: 28,
        cells: [
          { style: "title", value: request.title, span: printed },
          ...beyond,
          { style: "note", value: FORMAT },
        ],
      },
      {
        height: 2 * ROW_HEIGHT,
        cells: [
          {
            style: "small",
            formula: `IF(${stale},${excelLiteral(outdated)},${excelLiteral(note)})`,
            value: note,
            span: printed,
          },
          ...beyond,
          { style: "note", formula: `${judged}<>SUM(${area(HEAD, COUNT, last, COUNT)})`, value: false },
        ],
      },
      { height: 38, cells: headings.map((value) => ({ style: "tableHead", value: value || undefined })) },
      ...body,
    ],
    names: new Map([[NAMED.format, address(0, printed, true)]]),
    validations: [],
    highlights: verdictHighlights(HEAD, last, VERDICT),
    frozen: { rows: HEAD, columns: 1 },
    print: { columns: printed, repeatedRows: HEAD, landscape: true, breaks: [], footer: footer() },
  };
}
