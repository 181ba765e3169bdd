/** The sheets of a workbook, read by their names alone: from our own model, from a file or from Excel. */
import { parseA1Ref } from "@borgar/fx/xlsx";
import { TEMPLATE_RULES, workingOf } from "../checking/catalogue";
import type { Link } from "../checking/links";
import { offersOf, PROJECT_RULE } from "../checking/offers";
import { PROJECT, type TemplateRule } from "../compiler/program";
import { NONE } from "../workbook/dataSheet";
import { NAMED, namesOfSheet, outletName } from "../workbook/draft";
import type { Wires } from "../workbook/linkCells";
import { address, onSheet, type Sheet } from "../workbook/model";
import { same } from "../workbook/names";
import { areaOf, type Area, type Held } from "../xlsx/package/cells";
import type { Source } from "./wiring";

export interface Content {
  readonly value: Held;
  /** Without its "=". */
  readonly formula?: string;
}

/** The cells of a sheet's own names. */
export const placesOf = (names: readonly (readonly [name: string, reference: string])[]): Map<string, Area> =>
  new Map(
    names.flatMap(([name, reference]) => {
      const cell = /(?:^|(?<!#REF)!)(\$?[A-Z]+\$?\d+)$/.exec(reference)?.[1];
      return cell ? [[name.toLowerCase(), areaOf(cell)] as const] : [];
    }),
  );

export class SheetView {
  private cellNames?: ReadonlyMap<string, string>;

  /**
   * @param places by each name in small letters
   * @param height how many rows can be read
   */
  constructor(
    readonly name: string,
    readonly places: ReadonlyMap<string, Area>,
    readonly at: (row: number, column: number) => Content,
    readonly height = 0,
  ) {}

  static of({ name, names, rows }: Sheet): SheetView {
    const at = (row: number, column: number) => {
      const { value = null, formula } = rows[row]?.cells[column] ?? {};
      return { value, formula };
    };
    return new SheetView(name, placesOf([...names]), at, rows.length);
  }

  place(name: string): Area | undefined {
    return this.places.get(name.toLowerCase());
  }

  named(name: string): Content | undefined {
    const place = this.place(name);
    return place && this.at(place.top, place.left);
  }

  /** For a formula on another sheet. */
  reference(name: string): string | undefined {
    const place = this.place(name);
    return place && onSheet(this.name, address(place.top, place.left, true));
  }

  /** Nothing where it is neither a calculation sheet nor the project sheet. */
  get template(): TemplateRule | undefined {
    if (!this.place(NAMED.format)) return undefined;
    if (this.place(NAMED.above) && this.place(NAMED.below))
      return same(this.name, PROJECT) ? PROJECT_RULE : undefined;
    const id = this.named(NAMED.template)?.value;
    return TEMPLATE_RULES.find(({ sheet }) => sheet.id === id);
  }

  /** The name of an input's cell. */
  nameOf(key: string): string {
    this.cellNames ??= namesOfSheet(workingOf(this.template as TemplateRule));
    return this.cellNames.get(key) as string;
  }
}

export const viewNamed = (views: readonly SheetView[], wanted: string): SheetView | undefined =>
  views.find(({ name }) => same(name, wanted));

export const projectIn = (views: readonly SheetView[]): SheetView | undefined =>
  views.find(({ template }) => template === PROJECT_RULE);

/** Two keys may differ in case alone, and their cells' names do not. */
const outletOf = (view: SheetView, key: string): string => outletName(view.nameOf(key));

/** A sheet from before there were links has no outlets, and is none. */
export const sourcesIn = (views: readonly SheetView[]): Source[] =>
  views.flatMap((view): Source[] => {
    const { name, template } = view;
    if (!template || !view.place(NAMED.links)) return [];
    const valueOf: Source["valueOf"] = ({ key }) => {
      const value = view.named(outletOf(view, key))?.value;
      return typeof value === "object" || value === NONE ? undefined : value;
    };
    return [{ name, template, valueOf }];
  });

export function heldBy({ sheet, key }: Link, views: readonly SheetView[]): Held {
  const view = viewNamed(views, sheet);
  return view?.named(outletOf(view, key))?.value;
}

/** The links must have been found good. */
export const wiresOf = (links: Readonly<Record<string, Link>>, views: readonly SheetView[]): Wires =>
  new Map(
    Object.entries(links).map(([input, { sheet, key }]) => {
      const view = viewNamed(views, sheet) as SheetView;
      return [input, { sheet: view.name, key, cell: view.reference(outletOf(view, key)) as string }];
    }),
  );

/** The link that a formula is, if it is a plain reference to an outlet. */
function linkIn(formula: string | undefined, views: readonly SheetView[]): Link | undefined {
  const found = formula ? parseA1Ref(formula.trim(), { allowNamed: false }) : undefined;
  const view = found?.sheetName && !found.workbookName && viewNamed(views, found.sheetName);
  if (!view || !view.template || !("range" in found)) return undefined;
  const { top, left, bottom, right } = found.range;
  const offer = offersOf(view.template).find(({ key }) => {
    const place = view.place(outletOf(view, key));
    return place?.top === top && place?.left === left && top === bottom && left === right;
  });
  return offer && { sheet: view.name, key: offer.key };
}

/** By the input's key. */
export const linksOf = (view: SheetView, views: readonly SheetView[]): Record<string, Link> =>
  Object.fromEntries(
    (view.template?.parameters ?? []).flatMap(({ key }) => {
      const link = linkIn(view.named(view.nameOf(key))?.formula, views);
      return link ? [[key, link]] : [];
    }),
  );
