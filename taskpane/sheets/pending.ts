/** The changes in the form of an inserted sheet, which are not on the sheet yet. They know what they were made over. */
import { templateRule } from "../../src/checking/catalogue";
import { anyRow } from "../../src/compiler/working";
import type { Entry } from "../../src/project/relink";
import { attempted } from "../../src/rules/kit/accept";
import { idle } from "../../src/rules/kit/domain";
import { readNumberText } from "../../src/rules/kit/numberText";
import { Refusal } from "../../src/rules/kit/refusal";
import { keyName, t } from "../../src/rules/kit/text";
import { isTexts } from "../kept/isTexts";
import { mapped, type Design } from "./design";
import { typedFormula, typedLink, type Changes } from "./form";
import { OTHER_CELL, type Inserted } from "./inserted";

export interface Pending {
  readonly changes: Changes;
  /** What the sheet held then: in those inputs, and in every row of a table whose rows they move. */
  readonly over: Changes;
  /** The names of those tables. */
  readonly moved: readonly string[];
}

export const NOTHING_PENDING: Pending = { changes: {}, over: {}, moved: [] };

export const isPending = ({ changes, over, moved }: Pending): boolean =>
  isTexts(changes) && isTexts(over) && Array.isArray(moved);

export function pendingOn({ id, base }: Inserted, changes: Changes, moved: readonly string[]): Pending {
  if (Object.keys(changes).length === 0) return NOTHING_PENDING;
  const keys = templateRule(id).parameters.flatMap(({ key, cell }) =>
    key in changes || (cell && moved.includes(cell.rows)) ? key : [],
  );
  return {
    changes,
    over: Object.fromEntries(keys.map((key) => [key, base[key] ?? null])),
    moved: [...new Set(moved)],
  };
}

/** Whatever the language, and whatever a formula gives at the moment. */
function entryIn(text?: string | null): unknown {
  const number = readNumberText(text ?? "");
  return typeof number === "number" ? number : (typedFormula(text)?.formula ?? text ?? null);
}

/** Without those that only spell the sheet's own value in another way. */
export const differing = ({ base }: Inserted, changes: Changes): Changes =>
  mapped(changes, (text, key) => (entryIn(text) === entryIn(base[key]) ? undefined : text));

/** The inputs that have since been given another value on the sheet. While there are any, the changes are set aside. */
export const overtaken = ({ base }: Inserted, { changes, over }: Pending): string[] =>
  Object.keys(over).filter((key) =>
    [over[key], ...(key in changes ? [changes[key]] : [])].every(
      (text) => entryIn(text) !== entryIn(base[key]),
    ),
  );

/** The user's formulas that the form holds: where each stands now, where it stood, and what it reads on its own sheet. */
export const formulasIn = ({ reads }: Inserted, { typed }: Design) =>
  Object.entries(typed).flatMap(([key, text]) => {
    const from = typedFormula(text)?.key;
    return from ? { key, from, reads: reads[from] ?? [] } : [];
  });

/** Refuses to move rows that a formula or another sheet reads by their place. */
function refuseMoving(sheet: Inserted, design: Design, moved: readonly string[], changed: Changes): void {
  const isMoved = (key: string) => moved.length > 0 && key in changed && anyRow(key) !== key;
  for (const { key, from, reads } of formulasIn(sheet, design))
    if (
      key === from
        ? reads.some((read) => isMoved(read) || (read === OTHER_CELL && moved.length > 0))
        : reads.length > 0
    )
      throw new Refusal(
        t`Rows would move, and your formula for ${keyName(from)} would then read the wrong cell. Type a value in its place, or make the change on the sheet.`,
      );
  const taker = sheet.takers.find(
    ({ key }) => isMoved(key) || (moved.includes("spans") && anyRow(key) !== key),
  );
  if (taker)
    throw new Refusal(
      t`Removing that row renumbers the later ones, and “${taker.sheet}” takes ${keyName(taker.key)} by its number. Choose Undo, type the new values into the rows, and then check the links of “${taker.sheet}”.`,
    );
}

/** What to write for each changed input. */
export function entriesFor(sheet: Inserted, design: Design, { moved }: Pending): Record<string, Entry> {
  const [{ parameters }, changed] = [templateRule(sheet.id), design.changesIn(design.typed)];
  refuseMoving(sheet, design, moved, changed);
  return mapped(changed, (text, key): Entry => {
    const [link, own] = [typedLink(text), typedFormula(text)];
    if (link || own || text === null) return { link, formula: own?.formula };
    const domain = parameters.find((input) => input.key === key)?.domain;
    return { value: (domain && attempted(key, idle(domain), text)) ?? text };
  });
}

/** The changes that lead back from a design to what it started with. */
export const reversed = ({ base }: Inserted, design: Design): Changes =>
  mapped(design.changesIn(design.typed), (_, key) => base[key] ?? null);
