/** Reads the inputs that a calculation sheet holds. */
import { workingOf } from "../checking/catalogue";
import { mayHoldAnything, type TemplateRule } from "../compiler/program";
import type { Input } from "../compiler/working";
import { attempted } from "../rules/kit/accept";
import { isOwn } from "../rules/kit/own";
import { keyName, t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { formulasByName } from "../workbook/calculationSheet";
import type { Data } from "../workbook/dataSheet";
import { NAMED, standInKey } from "../workbook/draft";
import { REVISION } from "../workbook/imprint";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import { editIn } from "./edits";
import type { Calculation } from "./model";
import type { SheetView } from "./views";
import { linksOf, viewNamed, type Content } from "./views";

/** Without what spreadsheets change as they save. */
const bare = (formula = ""): string => formula.replace(/\s|\(\)/g, "").toLowerCase();

/** The sheet that a formula reads and the workbook lacks. */
function lostIn(formula = "", views: readonly SheetView[]): string | undefined {
  const read = [...formula.matchAll(/"[^"]*"|'((?:[^']|'')+)'!|((?:\[\d+\])?(?:#REF|[\p{L}\p{M}\d_.]+))!/gu)];
  return read
    .map(([, quoted, plain]) => quoted?.replaceAll("''", "'") ?? plain)
    .find((name) => name && !/^\[/.test(name) && !viewNamed(views, name));
}

/** A cell is stricter than a form: a number must be one, and a word be spelt as it is listed. */
function isLoose({ domain }: Input, value: unknown): boolean {
  if (typeof value !== "string" || attempted("", domain, value) === undefined) return false;
  return (
    domain.kind === "number" ||
    !(isOwn(value) || domain.words.words.some((word) => typeof word === "string" && same(word, value)))
  );
}

export interface Contents extends Pick<Calculation, "inputs" | "links" | "damage"> {
  /** The user's own, of those inputs that have one. */
  readonly formulas: Readonly<Record<string, string>>;
  /** The input that the damage is about, if it is about one. */
  readonly damaged?: string;
}

/** A sheet of an earlier release may lack inputs, and have other defaults. */
export const isCurrent = (view: SheetView): boolean =>
  view.has(NAMED.layout) && view.named(NAMED.revision)?.value === REVISION;

/** The inputs that are neither linked nor left to follow others. Any other formula gives the value that was saved with it. */
export function contentsOf(view: SheetView, views: readonly SheetView[], tables: Data): Contents {
  const working = workingOf(view.template as TemplateRule);
  const [formulas, links] = [
    formulasByName(working, tables, (key) => view.nameOf(key)),
    linksOf(view, views),
  ];
  const cellOf = (key: string) => {
    const place = view.place(view.nameOf(key));
    return place && address(place.top, place.left);
  };
  // An earlier release read a table's row by its names.
  const byName = ({ follows }: Input) => follows && formulas.print(follows);
  const isDefault = (input: Input, formula?: string) =>
    !!input.follows &&
    [byName(input), formulas.following(input, cellOf)].some((ours) => bare(ours) === bare(formula));
  // A sheet of an earlier release lacks the newer inputs. On any other, an input without a cell is a blank.
  const current = isCurrent(view);
  const own = working.inputs.flatMap((input) => {
    const content: Content | undefined =
      view.named(view.nameOf(input.key)) ?? (current ? { value: null } : undefined);
    return content && !isDefault(input, content.formula) && !links[input.key] ? [{ input, ...content }] : [];
  });
  const followsAnotherRow = ({ cell }: Input, formula = "") =>
    working.inputs.some(
      ({ key, cell: other }) =>
        cell && other?.rows === cell.rows && other.row !== cell.row && same(formula, standInKey(key)),
    );
  const damages = own.map(({ input, value, formula }) => {
    const { key } = input;
    if (lostIn(formula, views)) return t`${keyName(key)} reads a sheet or a cell that is deleted.`;
    if (followsAnotherRow(input, formula))
      return t`${keyName(key)} follows another row, as after a sort or a copy. Type its value, or insert the sheet again.`;
    if (value === undefined)
      return t`${keyName(key)} holds a formula that has no saved value. Open the workbook in a spreadsheet, and save it.`;
    return isLoose(input, value) && !mayHoldAnything(input)
      ? t`${keyName(key)} is the text ${shown(`${value}`)}. Type it as a number, or choose it from its list.`
      : undefined;
  });
  const broken = working.steps.some(({ key }) => lostIn(view.named(view.nameOf(key))?.formula, views));
  const inputs = own.map(({ input, value }) => [input.key, isLoose(input, value) ? null : (value ?? null)]);
  const ofSheet =
    editIn(view, working) ??
    (broken
      ? t`Its working reads something that is deleted, such as its analysis or its tables.`
      : undefined);
  return {
    inputs: Object.fromEntries(inputs),
    links,
    formulas: Object.fromEntries(
      own.flatMap(({ input, formula }) => (formula ? [[input.key, formula]] : [])),
    ),
    damage: ofSheet ?? damages.find(Boolean),
    damaged: ofSheet ? undefined : own[damages.findIndex(Boolean)]?.input.key,
  };
}
