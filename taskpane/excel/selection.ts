/** What the user has selected, and what kind of sheet it is on. */
import { check } from "../../src/checking/check";
import { templateId } from "../../src/checking/templateId";
import { TEMPLATES } from "../../src/generated/functions";
import { Refusal } from "../../src/rules/kit/refusal";
import { keyName, t } from "../../src/rules/kit/text";
import { readHeader } from "../../src/schedule/columns";
import { cellText } from "../../src/schedule/grid";
import { inputReaders } from "../../src/schedule/rows";
import { UNRESOLVED } from "../../src/schedule/table";
import { addedInputs } from "../../src/workbook/corrections";
import { NAMED } from "../../src/workbook/draft";
import { area } from "../../src/workbook/model";
import { areaOf, type Area } from "../../src/xlsx/package/cells";
import { scheduledRule } from "../../src/workbook/scheduleSheet";
import { TABLE_HEAD } from "../../src/workbook/tableRows";
import { SCHEDULE_NAME } from "../../src/workbook/tableSheet";
import { explained } from "./failure";

export interface CellPlace {
  readonly sheet: string;
  readonly cell: string;
}

export interface Selection {
  readonly cell: Excel.Range;
  readonly sheet: Excel.Worksheet;
  /** With the sheet's name. */
  readonly address: string;
  readonly at: Area;
  readonly formula: string;
  /** The cells of the sheet's own names, in small letters. */
  readonly names: ReadonlyMap<string, Area>;
  /** Those of ranges too. */
  readonly ownNames: readonly string[];
}

export const placeIn = (reference: string): Area[] =>
  /!(\$?[A-Z]+\$?\d+)$/.exec(reference)?.slice(1).map(areaOf) ?? [];

/**
 * Runs a task that only reads the workbook.
 * @param place in place of the selected cell
 */
export async function withSelection<Result>(
  task: (selection: Selection, context: Excel.RequestContext) => Promise<Result>,
  place?: CellPlace,
): Promise<Result> {
  try {
    return await Excel.run(async (context) => {
      const { workbook } = context;
      const sheet = place
        ? workbook.worksheets.getItem(place.sheet)
        : workbook.worksheets.getActiveWorksheet();
      const cell = place ? sheet.getRange(place.cell) : workbook.getActiveCell();
      cell.load("address, formulas, values, valueTypes");
      sheet.names.load("items/name, items/formula");
      await context.sync();
      const names = new Map(
        sheet.names.items.flatMap(({ name, formula }) =>
          placeIn(`${formula}`).map((place) => [name.toLowerCase(), place] as const),
        ),
      );
      return await task(
        {
          cell,
          sheet,
          names,
          ownNames: sheet.names.items.map(({ name }) => name.toLowerCase()),
          address: cell.address,
          at: placeIn(cell.address)[0],
          formula: `${cell.formulas[0][0]}`,
        },
        context,
      );
    });
  } catch (error) {
    throw explained(error, t`Nothing was changed.`);
  }
}

/** Takes the user there. Excel refuses that for a hidden sheet. */
export const select = ({ sheet, cell }: CellPlace): Promise<void> =>
  Excel.run(async (context) => {
    const target = context.workbook.worksheets.getItem(sheet);
    target.activate();
    target.getRange(cell).select();
    await context.sync();
  });

export interface Member {
  readonly id: string;
  /** What the row's first text calls it. */
  readonly name: string;
  readonly inputs: Readonly<Record<string, unknown>>;
  /** The header of the selected column. */
  readonly column: string;
}

/** The selected row of a schedule. Nothing where it is none. */
export async function memberAt(
  { sheet, names, at }: Selection,
  context: Excel.RequestContext,
): Promise<Member | undefined> {
  const mark = names.get(SCHEDULE_NAME);
  if (!mark || at.top < mark.top + TABLE_HEAD) return undefined;
  const [head, own] = [
    area(mark.top, 0, mark.top + TABLE_HEAD - 1, mark.left),
    area(at.top, 0, at.top, mark.left),
  ].map((cells) => sheet.getRange(cells).load("values, formulas"));
  await context.sync();
  const id = templateId(head.values[0][mark.left]);
  const [titles, row] = [head.values[TABLE_HEAD - 1].slice(0, -1), own.values[0]];
  const header = readHeader([titles], id);
  const { columns, zeros, defaults } = header;
  const unresolved = cellText(row[titles.indexOf(UNRESOLVED)]);
  if (unresolved) throw new Refusal(unresolved);
  const newer = addedInputs(id, names.has(NAMED.revision));
  // A schedule may do without an analysis that is a choice, and without its inputs.
  const plain = scheduledRule(id, []).parameters.map(({ key }) => key);
  const whole = columns.some(({ inputs }) => inputs.some(({ key }) => !plain.includes(key)));
  const lost = [...zeros, ...defaults].find(
    ({ key }) => !newer.includes(key) && (whole || plain.includes(key)),
  );
  if (lost) throw new Refusal(t`The schedule has no column for ${keyName(lost.key)}. Restore its header.`);
  const readers = inputReaders(header);
  const given = TEMPLATES[id].parameters.flatMap((input, i) => {
    const column = columns.find(({ inputs }) => inputs.includes(input));
    return column ? [{ ...input, index: column.index, cell: readers[i](row) }] : [];
  });
  const inputsOf = (kept: typeof given) => Object.fromEntries(kept.map(({ key, cell }) => [key, cell]));
  // A formula that gives the default is ours, and the input goes on following.
  const follows = ({ key, index, leaders, cell }: (typeof given)[number]) => {
    if (!leaders || !`${own.formulas[0][index]}`.startsWith("=")) return false;
    const value = check(id, { ...inputsOf(given), [key]: undefined }).inputs[key];
    return typeof value === "number" ? Math.abs(Number(cell) - value) <= 1e-9 * value : cell === value;
  };
  return {
    id,
    name: `${row[header.member?.index ?? -1] ?? ""}`,
    inputs: inputsOf(given.filter((input) => !follows(input))),
    column: `${titles[at.left]}`,
  };
}

export const selectedMember = (): Promise<Member> =>
  withSelection(async (selection, context) => {
    const member = await memberAt(selection, context);
    if (!member) throw new Refusal(t`Select a member's row in a schedule, then try again.`);
    return member;
  });
