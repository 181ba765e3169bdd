/** Works a saved schedule through again, row by row. */
import { TEMPLATE_RULES } from "../checking/catalogue";
import { outcomeOf, type Verdict } from "../checking/check";
import { t } from "../rules/kit/text";
import { scheduledRule } from "../workbook/scheduleSheet";
import { TABLE_HEAD } from "../workbook/tableRows";
import { SCHEDULE_NAME } from "../workbook/tableSheet";
import { heldText } from "../xlsx/package/cells";
import { worstOf } from "./solve";
import type { SheetView } from "./views";

/** Its worst row, by the inputs or as it was saved. Nothing where it is no schedule that can be read. */
export function scheduleIn(view: SheetView): { verdict: Verdict; reason: string } | undefined {
  const [mark, id] = [view.place(SCHEDULE_NAME), view.named(SCHEDULE_NAME)?.value];
  const whole = TEMPLATE_RULES.find(({ sheet }) => sheet.id === id);
  if (!mark || !whole) return undefined;
  const head = mark.top + TABLE_HEAD - 1;
  const titles = Array.from(
    { length: mark.left },
    (_, column) => heldText(view.at(head, column).value).split(" [")[0],
  );
  const columns = whole.parameters.flatMap((input) =>
    titles.includes(input.key) ? { ...input, column: titles.indexOf(input.key) } : [],
  );
  // It may do without an analysis that is a choice, and without its inputs.
  const plain = scheduledRule(whole.sheet.id, []);
  const template = columns.every(({ key }) => plain.parameters.some((input) => input.key === key))
    ? plain
    : whole;

  const rows = Array.from({ length: view.height - head - 1 }, (_, i) => head + 1 + i).flatMap((row) => {
    const cells = columns.map((input) => ({ ...input, ...view.at(row, input.column) }));
    const saved = view.at(row, mark.left - 1);
    const typed = cells.filter(({ follows, formula }) => !follows || formula === undefined);
    if (!saved.value && typed.every(({ value }) => value === null || value === "")) return [];
    if (saved.formula === undefined)
      return {
        verdict: "CHECK INPUT",
        reason: t`Row ${row + 1} has inputs, but no formulas. Copy a whole row for more.`,
      };
    const given = cells.filter((cell) => typed.includes(cell) || cell.value !== undefined);
    const { verdict } = outcomeOf(
      template,
      Object.fromEntries(given.map(({ key, value }) => [key, value ?? null])),
    );
    const worst = worstOf([verdict, ...(saved.value === undefined ? [] : [`${saved.value}`])]);
    return { verdict: worst, reason: t`Row ${row + 1} reads ${worst}.` };
  });
  const verdict = worstOf(rows.map((row) => row.verdict));
  const worst = verdict === "OK" ? undefined : rows.find((row) => row.verdict === verdict);
  return { verdict, reason: worst?.reason ?? t`Rows that are checked: ${rows.length}.` };
}
