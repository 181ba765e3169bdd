/** The sheets that a template makes: its calculation sheet, and its analysis and its table of variants if it has them. */
import { templateRule } from "../checking/catalogue";
import { check } from "../checking/check";
import { VARIANTS } from "../generated/variants";
import { t } from "../rules/kit/text";
import { calculationSheets, type SheetRequest } from "./calculationSheet";
import type { Data } from "./dataSheet";
import { onSheet, type Sheet } from "./model";
import { cellNames, freeSheetName } from "./names";
import { scheduleSheets } from "./scheduleSheet";
import { tableSheet } from "./tableSheet";

/** Rows that are ready to be filled. */
const SPARE_ROWS = 8;

/** @param taken the names of the workbook's other sheets */
export function templateSheets(
  request: SheetRequest,
  taken: readonly string[],
  data: Data,
  namespace?: string,
): Sheet[] {
  if (request.schedule) return scheduleSheets(request, taken, data, namespace);
  const template = templateRule(request.id);
  const { id } = template.sheet;
  const sheets = calculationSheets(request, taken, data, namespace);
  if (!Object.hasOwn(VARIANTS, id)) return sheets;
  const [sheet] = sheets;

  const { title, shown, rows } = VARIANTS[id];
  const inputColumns = Object.keys(rows[0].inputs);
  const { inputs } = check(id, request.inputs);
  const names = cellNames(Object.keys(inputs));
  const shared = Object.entries(inputs)
    .filter(([key]) => !inputColumns.includes(key))
    .map(
      ([key, value]) =>
        [
          key,
          { cell: onSheet(sheet.name, sheet.names.get(names.get(key) as string) as string), value },
        ] as const,
    );
  const table = {
    template,
    title: t(title),
    note: t`Each row is tried with the inputs of the sheet “${sheet.name}”. Fill in a yellow row, or copy a whole row for more. The working is to the right.`,
    textColumns: [t`Name`, t`Source`],
    inputColumns,
    shown,
    shared: new Map(shared),
    rows: [
      ...rows.map(({ name, source, inputs }) => ({ texts: [name, t(source)], inputs })),
      ...Array.from({ length: SPARE_ROWS }, () => ({ texts: ["", ""], inputs: {} })),
    ],
  };
  return [
    sheet,
    tableSheet(
      table,
      freeSheetName(`${request.sheetName ?? id} table`, [...taken, ...sheets.map(({ name }) => name)]),
      data,
      namespace,
    ),
    ...sheets.slice(1),
  ];
}
