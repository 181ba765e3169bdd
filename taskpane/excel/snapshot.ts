/** What has been read of a worksheet, as plain data that a worker can be sent. */
import { SheetView, type Content, type Places } from "../../src/project/views";
import type { Value } from "../../src/rules/kit/value";
import type { Area } from "../../src/xlsx/package/cells";

interface Block extends Area {
  readonly values: Value[][];
  readonly valueTypes: string[][];
  readonly formulas: Value[][];
}

export interface Snapshot {
  readonly name: string;
  readonly places: Places;
  readonly blocks: readonly Block[];
}

/** A cell that has not been read has no value. */
export function viewOf({ name, places, blocks }: Snapshot): SheetView {
  const at = (row: number, column: number): Content => {
    const block = blocks.find(
      ({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right,
    );
    if (!block) return { value: undefined };
    const [value, type, entry] = [block.values, block.valueTypes, block.formulas].map(
      (grid) => grid[row - block.top][column - block.left],
    );
    return {
      value: type === "Empty" ? null : type === "Error" ? { error: `${value}` } : value,
      formula: entry !== value && `${entry}`.startsWith("=") ? `${entry}`.slice(1) : undefined,
    };
  };
  return new SheetView(name, places, at);
}
