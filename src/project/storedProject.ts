/** Reads the project that a workbook holds, to work it through again from its inputs. */
import { workingOf } from "../checking/catalogue";
import { PROJECT_RULE } from "../checking/offers";
import { PROJECT, type TemplateRule } from "../compiler/program";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { formulasByName } from "../workbook/calculationSheet";
import { dataSheet } from "../workbook/dataSheet";
import { NAMED } from "../workbook/draft";
import { address } from "../workbook/model";
import { same } from "../workbook/names";
import { Book } from "../xlsx/package/book";
import { isCalculation } from "./contents";
import type { Project } from "./model";
import { linksOf, placesOf, projectIn, SheetView } from "./views";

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

/** The inputs that are neither linked nor left to follow others. Any other formula gives the value that was saved with it. */
function inputsOf(view: SheetView, linked: readonly string[]): Record<string, unknown> {
  const working = workingOf(view.template as TemplateRule);
  const formulas = formulasByName(working, dataSheet());
  // A sheet of an earlier release lacks the newer inputs. On any other, a name without a cell is a blank.
  const lacking = view.place(NAMED.links) ? { value: null } : undefined;
  return Object.fromEntries(
    working.inputs.flatMap(({ key, follows }) => {
      const content: { value: unknown; formula?: string } | undefined =
        view.named(view.nameOf(key)) ?? lacking;
      if (!content || linked.includes(key)) return [];
      if (follows && bare(content.formula) === bare(formulas.print(follows))) return [];
      return [[key, content.value === undefined || content.formula?.includes("#REF!") ? {} : content.value]];
    }),
  );
}

/** @param file what to call it in a message */
export function storedProject(views: readonly SheetView[], file: string): Project {
  const project = projectIn(views);
  if (!project) throw new Refusal(t`${file} has no project sheet.`);
  const text = (view: SheetView, name: string) => `${view.named(name)?.value ?? ""}`;
  const calculations = views
    .filter((view) => isCalculation(view) && view.template)
    .map((view) => {
      const links = linksOf(view, views);
      const template = (view.template as TemplateRule).sheet.id;
      return {
        name: view.name,
        template,
        part: text(view, NAMED.part),
        links,
        inputs: inputsOf(view, Object.keys(links)),
      };
    });
  const placeOf = (sheet: string, key?: string) => {
    const view = views.find(({ name }) => same(name, sheet)) as SheetView;
    const known = (sheet === PROJECT ? PROJECT_RULE : view.template)?.parameters.some(
      (input) => input.key === key,
    );
    const place = key && known && view.place(view.nameOf(key));
    return `${file} ${view.name}${place ? `!${address(place.top, place.left)}` : ""}`;
  };
  return {
    cover: { project: text(project, NAMED.project) },
    data: inputsOf(project, []),
    calculations,
    placeOf,
  };
}
