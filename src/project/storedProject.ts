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
import { NAMED } from "../workbook/draft";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import { Book } from "../xlsx/package/book";
import { entriesOf, isCalculation, lapsesIn } from "./contents";
import type { Calculation, Project } from "./model";
import { verdictOf, type Solved } from "./solve";
import { linksOf, placesOf, projectIn, SheetView, viewNamed, type Content } from "./views";

export function viewsOf(file: Uint8Array): SheetView[] {
  const book = new Book(file, true);
  return book.sheets.map(({ name }) => {
    const own = book.names.filter(({ sheet }) => sheet === name);
    const places = placesOf(own.map(({ name: named, element }) => [named, element.text ?? ""]));
    const at = (row: number, column: number) => ({
      value: book.held(name, row, column),
      formula: book.contents(name).formulas.get(`${row} ${column}`),
    });
    return new SheetView(name, places, at, places.has(NAMED.format) ? book.contents(name).rows.length : 0);
  });
}

/** Without what spreadsheets change as they save. */
const bare = (formula = ""): string => formula.replace(/\s|\(\)/g, "").toLowerCase();

/** The sheet that a formula reads and the workbook lacks. */
function lostIn(formula = "", views: readonly SheetView[]): string | undefined {
  const read = [...formula.replace(/"[^"]*"/g, "").matchAll(/'((?:[^']|'')+)'!|(#REF|[\p{L}\d_.]+)!/gu)];
  return read
    .map(([, quoted, plain]) => quoted?.replaceAll("''", "'") ?? plain)
    .find((name) => !/^\[/.test(name) && !viewNamed(views, name));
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
  const [formulas, links] = [formulasByName(working, tables), linksOf(view, views)];
  // A sheet of an earlier release lacks the newer inputs. On any other, a name without a cell is a blank.
  const lacking: Content | undefined = view.place(NAMED.links) && { value: null };
  const own = working.inputs.flatMap((input) => {
    const content = view.named(view.nameOf(input.key)) ?? lacking;
    const follows = input.follows && bare(content?.formula) === bare(formulas.print(input.follows));
    return content && !follows && !links[input.key] ? [{ input, ...content }] : [];
  });
  const damages = own.map(({ input, value, formula }) => {
    const { key } = input;
    if (lostIn(formula, views)) return t`${key} reads a sheet or a cell that is deleted.`;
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
    damage: broken
      ? t`Its working reads something that is deleted, such as its analysis or its tables.`
      : damages.find(Boolean),
  };
}

/** @param file what to call it in a message */
export function storedProject(views: readonly SheetView[], file: string): Project {
  const project = projectIn(views);
  if (!project) throw new Refusal(t`${file} has no project sheet. It must be named “${PROJECT}”.`);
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
    const view = viewNamed(views, sheet) as SheetView;
    const place =
      key && view.template?.parameters.some((input) => input.key === key) && view.place(view.nameOf(key));
    return `${file} ${view.name}${place ? `!${address(place.top, place.left)}` : ""}`;
  };
  const { inputs: data, damage } = contentsOf(project, views, tables);
  if (damage) throw new Refusal(`${placeOf(PROJECT)}: ${damage}`);
  return { cover: { project: text(project, NAMED.project) }, data, calculations, placeOf };
}

/** A line of a summary that is not worked out again. */
export interface Saved {
  readonly name: string;
  readonly verdict: string;
  readonly reason: string;
}

/** What the workbook says itself, where that adds to the verdicts of its inputs. A saved verdict never improves one. */
export function savedIn(views: readonly SheetView[], solved: Solved): { saved: Saved[]; warnings: string[] } {
  const { missing, deleted } = lapsesIn(views);
  const warnings = missing.map((name) => t`“${name}” is missing from the contents. It is counted here.`);
  const saved: Saved[] = deleted.map((name) => ({
    name,
    verdict: "CHECK INPUT",
    reason: t`It is listed, but deleted.`,
  }));
  const compare = (name: string, verdict: string) => {
    const view = viewNamed(views, name);
    const [held, problem] = [NAMED.verdict, NAMED.problem].map((named) => view?.named(named)?.value);
    if (typeof held !== "string" || held === verdict) return;
    const reason = t`“${name}” was saved as ${held}, but its inputs give ${verdict}.`;
    const cause = (typeof problem === "string" && problem) || t`Recalculate it, or insert it again.`;
    if (verdict === "OK") saved.push({ name, verdict: "CHECK INPUT", reason: `${reason} ${cause}` });
    else warnings.push(reason);
  };
  for (const { name, verdict } of entriesOf(views, 1)) {
    const outcome = solved.calculations.find((worked) => worked.name === name)?.outcome;
    if (outcome) compare(name, outcome.verdict);
    else saved.push({ name, verdict: `${verdict.value}`, reason: t`As it was saved.` });
  }
  if (verdictOf(solved) === "OK" && saved.every(({ verdict }) => verdict === "OK")) compare(PROJECT, "OK");
  return { saved, warnings };
}
