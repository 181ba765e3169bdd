/** Reads the project that a workbook holds, to work it through again from its inputs. */
import { PROJECT } from "../compiler/program";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { dataSheet } from "../workbook/dataSheet";
import { NAMED } from "../workbook/draft";
import { address } from "../workbook/model";
import { Book } from "../xlsx/package/book";
import { elements } from "../xlsx/package/xml";
import { isCalculation } from "./contents";
import type { Project } from "./model";
import { contentsOf } from "./sheetContents";
import { placesOf, projectIn, SheetView, sourceNamed, viewNamed } from "./views";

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

/** @param file what to call it in a message */
export function storedProject(views: readonly SheetView[], file: string): Project {
  const project = projectIn(views);
  const namesake = viewNamed(views, PROJECT);
  if (namesake && namesake !== project && isCalculation(namesake))
    throw new Refusal(
      t`${file} has a calculation named “${PROJECT}”, which is the project sheet's name. Rename it.`,
    );
  const tables = dataSheet();
  const calculations = views.flatMap((view) =>
    isCalculation(view) && view.template
      ? {
          name: view.name,
          template: view.template.sheet.id,
          part: view.text(NAMED.part),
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
  return { cover: { project: project.text(NAMED.project) }, data, calculations, placeOf };
}
