/** Reads the project that a workbook holds, to work it through again from its inputs. */
import { workingOf } from "../checking/catalogue";
import { mayHoldAnything, PROJECT, type TemplateRule } from "../compiler/program";
import type { Input } from "../compiler/working";
import { attempted } from "../rules/kit/accept";
import { isOwn } from "../rules/kit/own";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { formulasByName } from "../workbook/calculationSheet";
import { dataSheet, type Data } from "../workbook/dataSheet";
import { NAMED, standInKey } from "../workbook/draft";
import { REVISION } from "../workbook/imprint";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import { Book } from "../xlsx/package/book";
import { elements } from "../xlsx/package/xml";
import { isCalculation } from "./contents";
import { editIn } from "./edits";
import type { Calculation, Project } from "./model";
import { linksOf, placesOf, projectIn, SheetView, sourceNamed, viewNamed, type Content } from "./views";

/** What a saved workbook holds. */
export interface Stored {
  readonly views: readonly SheetView[];
  /** Excel calculates it only when it is asked to. */
  readonly manual: boolean;
}

export function storedIn(file: Uint8Array): Stored {
  const book = new Book(file, true);
  const views = book.sheets.map(({ name }) => {
    const own = book.names.filter(({ sheet }) => sheet === name);
    const places = placesOf(own.map(({ name: named, element }) => [named, element.text ?? ""]));
    const at = (row: number, column: number) => ({
      value: book.held(name, row, column),
      formula: book.contents(name).formulas.get(`${row} ${column}`),
    });
    return new SheetView(name, places, at, book.contents(name).rows.length);
  });
  const [settings] = elements(book.text(book.path), "calcPr");
  return { views, manual: settings?.attributes.calcMode === "manual" };
}

export const viewsOf = (file: Uint8Array): readonly SheetView[] => storedIn(file).views;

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

/** The inputs that are neither linked nor left to follow others. Any other formula gives the value that was saved with it. */
function contentsOf(
  view: SheetView,
  views: readonly SheetView[],
  tables: Data,
): Pick<Calculation, "inputs" | "links" | "damage"> {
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
  const current = view.has(NAMED.layout) && view.named(NAMED.revision)?.value === REVISION;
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
    if (lostIn(formula, views)) return t`${key} reads a sheet or a cell that is deleted.`;
    if (followsAnotherRow(input, formula))
      return t`${key} follows another row, as after a sort or a copy. Type its value, or insert the sheet again.`;
    if (value === undefined)
      return t`${key} holds a formula that has no saved value. Open the workbook in a spreadsheet, and save it.`;
    return isLoose(input, value) && !mayHoldAnything(input)
      ? t`${key} is the text ${shown(`${value}`)}. Type it as a number, or choose it from its list.`
      : undefined;
  });
  const broken = working.steps.some(({ key }) => lostIn(view.named(view.nameOf(key))?.formula, views));
  const inputs = own.map(({ input, value }) => [input.key, isLoose(input, value) ? null : (value ?? null)]);
  return {
    inputs: Object.fromEntries(inputs),
    links,
    damage:
      editIn(view, working) ??
      (broken
        ? t`Its working reads something that is deleted, such as its analysis or its tables.`
        : damages.find(Boolean)),
  };
}

/** @param file what to call it in a message */
export function storedProject(views: readonly SheetView[], file: string): Project {
  const project = projectIn(views);
  const namesake = viewNamed(views, PROJECT);
  if (namesake && namesake !== project && isCalculation(namesake))
    throw new Refusal(
      t`${file} has a calculation named “${PROJECT}”, which is the project sheet's name. Rename it.`,
    );
  const tables = dataSheet();
  const text = (view: SheetView, name: string) => `${view.named(name)?.value ?? ""}`;
  const calculations = views.flatMap((view) =>
    isCalculation(view) && view.template
      ? {
          name: view.name,
          template: view.template.sheet.id,
          part: text(view, NAMED.part),
          ...contentsOf(view, views, tables),
        }
      : [],
  );
  const placeOf = (sheet: string, key?: string) => {
    const view = sourceNamed(views, sheet) as SheetView;
    const place =
      key && view.template?.parameters.some((input) => input.key === key) && view.place(view.nameOf(key));
    return `${file} ${view.name}${place ? `!${address(place.top, place.left)}` : ""}`;
  };
  if (!project) return { cover: { project: file }, calculations, placeOf };
  const { inputs: data, damage } = contentsOf(project, views, tables);
  if (damage) throw new Refusal(`${placeOf(PROJECT)}: ${damage}`);
  return { cover: { project: text(project, NAMED.project) }, data, calculations, placeOf };
}
