/** Rows of inputs that the user adds and removes. A row that is not there has `absent` in its first field. */
import type { RuleParameter } from "../../src/compiler/program";
import { attempted } from "../../src/rules/kit/accept";
import { mapped } from "./design";
import { presetOf, type Typed } from "./form";

export class InputRows {
  /** The fields of each row. */
  readonly rows: RuleParameter[][] = [];

  /** @param name of the template's rows */
  constructor(
    parameters: readonly RuleParameter[],
    name: string,
    private readonly typed: Typed,
  ) {
    for (const parameter of parameters)
      if (parameter.cell?.rows === name) (this.rows[parameter.cell.row] ??= []).push(parameter);
  }

  isThere(row: number): boolean {
    const [first] = this.rows[row];
    return attempted(first.key, first.domain, this.typed[first.key] ?? first.initial) !== first.cell?.absent;
  }

  get there(): number[] {
    return this.rows.flatMap((_, row) => (this.isThere(row) ? row : []));
  }

  /** The first that is free. Nothing where all are taken. */
  get next(): number | undefined {
    return [...this.rows.keys()].find((row) => !this.isThere(row));
  }

  /** A new row starts with the first word that is not `absent`, or with the number of the row before. */
  added(row: number): Typed {
    const [[{ key, domain, cell }], [before]] = [this.rows[row], this.rows[Math.max(0, row - 1)]];
    const start =
      domain.kind === "word"
        ? `${domain.words.words.find((word) => word !== cell?.absent)}`
        : ((row > 0 ? this.typed[before.key] : undefined) ?? presetOf(before));
    return { ...this.typed, [key]: start };
  }

  /** The later rows move up. */
  removed(row: number): Typed {
    const typed: Record<string, string | undefined> = { ...this.typed };
    this.rows.slice(row).forEach((fields, i) =>
      fields.forEach((input, field) => {
        const { key, cell, leaders } = input;
        const below = this.rows[row + i + 1]?.[field];
        const last = field === 0 && cell?.absent !== undefined ? `${cell.absent}` : undefined;
        const moved = below ? (this.typed[below.key] ?? (below.leaders ? undefined : presetOf(below))) : last;
        // What stays as it was is no change.
        if (leaders || (moved ?? presetOf(input)) !== (typed[key] ?? presetOf(input))) typed[key] = moved;
      }),
    );
    return mapped(typed, (value) => value);
  }
}
