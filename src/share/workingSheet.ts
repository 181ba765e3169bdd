/** Lays out the working of a copy: what kept its value, then a table for each function. */
import type { FunctionRule } from "../compiler/program";
import { t } from "../rules/kit/text";
import { address, area, onSheet } from "../workbook/model";
import { FORMAT, PRODUCT } from "../workbook/imprint";
import { MARK, resultOf, valuesOf, type Call } from "./calls";
import { AT_RESULT, givenColumns, legend, resultRows } from "./functionTable";
import type { PlainRow } from "./plainSheet";
import type { Tables } from "./tablesSheet";

export const WORKING_SHEET = "EC5 working";

/** A cell or a name that could not stay live. */
export interface Kept {
  readonly place: string;
  readonly reason: string;
}

export interface WorkingSheet {
  readonly height: number;
  /** Puts addresses in place of a formula's marks. */
  settle(formula: string): string;
  rows(): Generator<PlainRow>;
}

function head(kept: readonly Kept[]): PlainRow[] {
  const note = (value: string) => [{ value }];
  return [
    [{ runs: [{ text: WORKING_SHEET }], bold: true }, { value: FORMAT }, { value: PRODUCT }],
    note(
      t`Each row works out, in Excel's own formulas, what a function of the add-in gave in the cell that it names. Change the inputs there, not here.`,
    ),
    note(
      t`A formula that is copied or sorted to other inputs, or whose range has grown, shows #N/A. Make such a change in the original, and share it again.`,
    ),
    ...(kept.length > 0
      ? [[], [{ runs: [{ text: t`NOT LIVE: these no longer follow their inputs` }], bold: true }]]
      : []),
    ...kept.map(({ place, reason }) => [{ value: place }, { value: reason }]),
  ];
}

export function workingSheet(
  name: string,
  calls: readonly Call[],
  kept: readonly Kept[],
  tables: Tables,
): WorkingSheet {
  const groups = new Map<FunctionRule, Call[]>();
  for (const call of calls) (groups.get(call.rule) ?? groups.set(call.rule, []).get(call.rule))?.push(call);

  const heading = head(kept);
  const tops = new Map<Call, number>();
  let height = heading.length;
  for (const [rule, own] of groups) {
    height += legend(rule, own).length;
    for (const call of own) {
      tops.set(call, height);
      height += call.size[0] * call.size[1];
    }
  }
  // A result of several columns is put back in its shape, below the tables.
  const grids = new Map<Call, number>();
  for (const call of calls.filter(({ size }) => size[1] > 1)) {
    grids.set(call, height + 1);
    height += 1 + call.size[0];
  }

  const given = new Map([...groups].map(([rule, own]) => [rule, givenColumns(rule, own)]));
  const settle = (formula: string) =>
    formula.replace(MARK, (_, kind: string, index: string) => {
      const call = calls[Number(index)];
      const [rows, columns] = call.size;
      const top = grids.get(call) ?? (tops.get(call) as number);
      if (kind !== "result")
        return onSheet(name, address(tops.get(call) as number, given.get(call.rule)?.[kind] as number, true));
      return onSheet(
        name,
        rows * columns > 1
          ? area(top, AT_RESULT, top + rows - 1, AT_RESULT + columns - 1, true)
          : address(top, AT_RESULT, true),
      );
    });

  function* rows(): Generator<PlainRow> {
    yield* heading;
    let shared = 0;
    for (const [rule, own] of groups) {
      yield* legend(rule, own);
      for (const cells of resultRows(rule, own, tops.get(own[0]) as number, tables, () => shared++))
        yield cells.map((cell) => (cell?.formula ? { ...cell, formula: settle(cell.formula) } : cell));
    }
    for (const call of grids.keys()) {
      const [top, [count, columns]] = [tops.get(call) as number, call.size];
      yield [];
      for (let y = 0; y < count; y++) {
        const cells = Array.from({ length: columns }, (_, x) => ({
          formula: address(top + y * columns + x, AT_RESULT),
          value: resultOf(valuesOf(call, y, x)),
        }));
        yield [{ value: call.label }, ...cells];
      }
    }
  }
  return { height, settle, rows };
}
