/** The sheets of a workbook, read by their names alone: from our own model, from a file or from Excel. */
import { parseA1Ref } from "@borgar/fx/xlsx";
import { TEMPLATE_RULES, workingOf } from "../checking/catalogue";
import type { Link } from "../checking/links";
import { offersOf, PROJECT_RULE } from "../checking/offers";
import { PROJECT, type TemplateRule } from "../compiler/program";
import { NONE } from "../workbook/dataSheet";
import { NAMED, namesOfSheet, outletName, REMARK } from "../workbook/draft";
import { guardedIn, type Wires } from "../workbook/linkCells";
import { address, onSheet, type Sheet } from "../workbook/model";
import { plainName, safeName, same } from "../workbook/names";
import { areaOf, heldText, type Area, type Held } from "../xlsx/package/cells";
import type { Source } from "./wiring";

export interface Content {
  readonly value: Held;
  /** Without its "=". */
  readonly formula?: string;
}

/** By each of a sheet's own names, in small letters. One whose cell has been deleted has no place. */
export type Places = ReadonlyMap<string, Area | undefined>;

export function placesOf(names: readonly (readonly [name: string, reference: string])[]): Places {
  const places = new Map<string, Area | undefined>();
  for (const [name, reference] of names) {
    const cell = /(?:^|(?<!#REF)!)(\$?[A-Z]+\$?\d+)$/.exec(reference)?.[1];
    places.set(name.toLowerCase(), cell ? areaOf(cell) : undefined);
  }
  return places;
}

export class SheetView {
  private cellNames?: ReadonlyMap<string, string>;

  /** @param height how many rows can be read */
  constructor(
    readonly name: string,
    readonly places: Places,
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

  /** Whether it was written with this name, even if the cell has since been deleted. */
  has(name: string): boolean {
    return this.places.has(name.toLowerCase());
  }

  named(name: string): Content | undefined {
    const place = this.place(name);
    return place && this.at(place.top, place.left);
  }

  /** As that cell shows it. Empty where there is none. */
  text(name: string): string {
    return heldText(this.named(name)?.value);
  }

  /** For a formula on another sheet. */
  reference(name: string): string | undefined {
    const place = this.place(name);
    return place && onSheet(this.name, address(place.top, place.left, true));
  }

  /** Nothing where it is neither a calculation sheet nor the project sheet. */
  get template(): TemplateRule | undefined {
    if (!this.has(NAMED.format)) return undefined;
    if (this.has(NAMED.above) && this.has(NAMED.below)) return PROJECT_RULE;
    const id = this.named(NAMED.template)?.value;
    return TEMPLATE_RULES.find(({ sheet }) => sheet.id === id);
  }

  /** What its formulas call the cell of an input or a step. */
  nameOf(key: string): string {
    this.cellNames ??= namesOfSheet(workingOf(this.template as TemplateRule));
    const name = this.cellNames.get(key) ?? key;
    return this.has(safeName(name)) ? safeName(name) : name;
  }
}

export const viewNamed = (views: readonly SheetView[], wanted: string): SheetView | undefined =>
  views.find(({ name }) => same(name, wanted));

/** Whatever its tab is called. Of a project sheet and its copy, it is the one with the usual name, or else the first. */
export function projectIn(views: readonly SheetView[]): SheetView | undefined {
  const found = views.filter(({ template }) => template === PROJECT_RULE);
  return viewNamed(found, PROJECT) ?? found[0];
}

/** The sheet that a link names. A link calls the project sheet "project". */
export const sourceNamed = (views: readonly SheetView[], wanted: string): SheetView | undefined =>
  (same(wanted, PROJECT) && projectIn(views)) || viewNamed(views, wanted);

/** What a link calls it. Nothing, where no link can mean it. */
function linkName(view: SheetView, views: readonly SheetView[]): string | undefined {
  const name = view.template === PROJECT_RULE ? PROJECT : view.name;
  return sourceNamed(views, name) === view ? name : undefined;
}

/** Two keys may differ in case alone, and their cells' names do not. */
const outletOf = (view: SheetView, key: string): string => outletName(view.nameOf(key));

/** A sheet from before there were links has no outlets, and is none. */
export const sourcesIn = (views: readonly SheetView[]): Source[] =>
  views.flatMap((view): Source[] => {
    const [name, { template }] = [linkName(view, views), view];
    if (!name || !template || !view.place(NAMED.links)) return [];
    const valueOf: Source["valueOf"] = ({ key }) => {
      const value = view.named(outletOf(view, key))?.value;
      return typeof value === "object" || value === NONE ? undefined : value;
    };
    return [{ name, template, valueOf }];
  });

export function heldBy({ sheet, key }: Link, views: readonly SheetView[]): Held {
  const view = sourceNamed(views, sheet);
  return view?.named(outletOf(view, key))?.value;
}

/** The links must have been found good. */
export const wiresOf = (links: Readonly<Record<string, Link>>, views: readonly SheetView[]): Wires =>
  new Map(
    Object.entries(links).map(([input, { sheet, key }]) => {
      const view = sourceNamed(views, sheet) as SheetView;
      const outlet = (offered: string) => view.reference(outletOf(view, offered));
      const [name, source] = [linkName(view, views) as string, view.template as TemplateRule];
      return [input, { sheet: name, key, cell: outlet(key) as string, source, outlet }];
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
  const sheet = linkName(view, views);
  return offer && sheet ? { sheet, key: offer.key } : undefined;
}

/** By the input's key. */
export const linksOf = (view: SheetView, views: readonly SheetView[]): Record<string, Link> =>
  Object.fromEntries(
    (view.template?.parameters ?? []).flatMap(({ key }) => {
      const link = linkIn(view.named(view.nameOf(key))?.formula, views);
      return link ? [[key, link]] : [];
    }),
  );

/** The same, with the links that a value has been typed over. */
export function linksEverOf(view: SheetView, views: readonly SheetView[]): Record<string, Link> {
  const row = view.place(NAMED.links)?.top;
  const guarded = guardedIn((row !== undefined && view.at(row, REMARK).formula) || "");
  const earlier = (view.template?.parameters ?? []).flatMap(({ key }) => {
    const own = guarded.find(([name]) => same(plainName(name), plainName(view.nameOf(key))));
    const link = linkIn(own?.[1], views);
    return link && view.place(view.nameOf(key)) ? [[key, link]] : [];
  });
  return { ...Object.fromEntries(earlier), ...linksOf(view, views) };
}
