/** A schedule: any template as a table, one row a member. */
import { templateRule, workingOf } from "../checking/catalogue";
import { methodKey, withoutMethod } from "../compiler/method";
import type { TemplateRule } from "../compiler/program";
import { isLarge } from "../compiler/working";
import { t } from "../rules/kit/text";
import { goodOutcome, type SheetRequest } from "./calculationSheet";
import type { Data } from "./dataSheet";
import type { Sheet } from "./model";
import { freeSheetName } from "./names";
import type { TableRequest, TableRow } from "./tableRows";
import { tableSheet } from "./tableSheet";

/** Rows that are ready to be filled. A row with an analysis has some 16,000 formulas, and Excel on the web takes only one at a time. */
const SPARE_ROWS = 11;

/** Without an analysis that is a choice, if every row leaves that choice and its inputs as they are. */
export function scheduledRule(id: string, rows: readonly TableRow[]): TemplateRule {
  const whole = templateRule(id);
  const method = methodKey(workingOf(whole));
  if (!method) return whole;
  const plain = withoutMethod(whole, method);
  const left = whole.parameters.filter(({ key }) => !plain.parameters.some((kept) => kept.key === key));
  const untouched = ({ inputs }: TableRow) =>
    left.every(({ key, initial }) => (inputs[key] ?? initial) === initial);
  return rows.every(untouched) ? plain : whole;
}

export function scheduleRequest(
  id: string,
  textColumns: readonly string[],
  rows: readonly TableRow[],
): TableRequest {
  const template = scheduledRule(id, rows);
  // A default that follows the choice alone is a plain one here. A row without inputs stays empty.
  const cut = ({ texts, inputs }: TableRow): TableRow => ({
    texts,
    inputs: Object.fromEntries(
      template.parameters.flatMap(({ key, follows, initial }) => {
        const value = inputs[key] ?? (follows || Object.keys(inputs).length === 0 ? undefined : initial);
        return value === undefined ? [] : [[key, value]];
      }),
    ),
  });
  return {
    template,
    title: `${t`Schedule`}: ${t(template.summary)}`,
    note:
      t`One row a member. Copy a whole row for more. The working is to the right, and the calculation sheet lists what is assumed and not checked.` +
      ` ${t`An amber grade or basis is the user's own.`}`,
    textColumns,
    inputColumns: template.parameters.map(({ key }) => key),
    shown: template.sheet.gives,
    shared: new Map(),
    rows: template === templateRule(id) ? rows : rows.map(cut),
  };
}

/** A schedule to fill in, with the request's inputs as its first row. */
export function scheduleSheets(
  request: SheetRequest,
  taken: readonly string[],
  data: Data,
  namespace?: string,
): Sheet[] {
  const { id, inputs: read, following } = goodOutcome(request);
  const inputs = Object.fromEntries(Object.entries(read).filter(([key]) => !following.includes(key)));
  const first = { texts: ["1"], inputs };
  const rows = [
    first,
    ...Array.from({ length: isLarge(workingOf(scheduledRule(id, [first]))) ? 0 : SPARE_ROWS }, () => ({
      texts: [""],
      inputs: {},
    })),
  ];
  return [
    tableSheet(
      scheduleRequest(id, [t`Member`], rows),
      freeSheetName(`${id} schedule`, taken),
      data,
      namespace,
    ),
  ];
}
