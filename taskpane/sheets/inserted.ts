/** A calculation sheet of the workbook as a form holds it. */
import { parseA1Ref } from "@borgar/fx/xlsx";
import { tokensOf } from "../../src/calls/parse";
import { workingOf } from "../../src/checking/catalogue";
import type { Link } from "../../src/checking/links";
import type { TemplateRule } from "../../src/compiler/program";
import { sourcesFor } from "../../src/project/relink";
import { contentsOf, type Contents } from "../../src/project/sheetContents";
import { linksEverOf, linksOf, projectIn, type SheetView } from "../../src/project/views";
import type { Source } from "../../src/project/wiring";
import { isOwn } from "../../src/rules/kit/own";
import { dataSheet } from "../../src/workbook/dataSheet";
import { NAMED } from "../../src/workbook/draft";
import type { Identification } from "../../src/workbook/identification";
import { same } from "../../src/workbook/names";
import { heldText, type Held } from "../../src/xlsx/package/cells";
import { designOf, mapped, type Design } from "./design";
import { asTyped, formulaAsTyped, typedFormula, typedValues, type Changes, type Typed } from "./form";

export interface Inserted extends Pick<Contents, "damage" | "damaged"> {
  readonly name: string;
  /** The template's. */
  readonly id: string;
  readonly base: Typed;
  /** The links that it was given, even if a value has been typed over them since. */
  readonly linked: Typed;
  /** By the input that holds a formula of the user's: the inputs of this sheet that it reads, and `OTHER_CELL`. */
  readonly reads: Readonly<Record<string, readonly string[]>>;
  /** The sheets that take a value from it, each with the key of that value. */
  readonly takers: readonly Link[];
  /** The verdict of its project, if it has one. */
  readonly overall?: string;
  /** The sheets that it may take values from. */
  readonly sources: readonly Source[];
  readonly identification: Identification;
  readonly part: string;
  /** What its own cells show. */
  readonly shows: {
    readonly verdict: string;
    readonly problem: string;
    readonly checks: Readonly<Record<string, Held>>;
  };
  /** Excel calculates only when it is asked to. */
  readonly manual: boolean;
}

/** A cell of the sheet that is no input. It may depend on any of them. */
export const OTHER_CELL = "";

function readsOf(formula: string, view: SheetView, { parameters }: TemplateRule): string[] {
  return tokensOf(formula).flatMap(({ type, value }) => {
    const found = type.startsWith("range") ? parseA1Ref(value) : undefined;
    if (!found || found.workbookName || !same(found.sheetName || view.name, view.name)) return [];
    const read = "name" in found ? view.place(found.name) : found.range;
    if (!read) return [];
    const within = (at: number, from?: number | null, to?: number | null) =>
      at >= (from ?? 0) && at <= (to ?? at);
    const keys = parameters.flatMap(({ key }) => {
      const place = view.place(view.nameOf(key));
      return place && within(place.top, read.top, read.bottom) && within(place.left, read.left, read.right)
        ? key
        : [];
    });
    return keys.length > 0 && !value.includes(":") ? keys : [...keys, OTHER_CELL];
  });
}

/** @param view has been read whole */
export function insertedIn(view: SheetView, views: readonly SheetView[], manual: boolean): Inserted {
  const template = view.template as TemplateRule;
  const { inputs, links, formulas, damage, damaged } = contentsOf(view, views, dataSheet());
  const values = typedValues(
    template,
    mapped(inputs, (value, key) => {
      const domain = template.parameters.find((input) => input.key === key)?.domain;
      if (typeof value === "object") return heldText(value as Held);
      // A cell takes a word in any case.
      return (domain?.kind === "word" && !isOwn(`${value}`) && domain.words.find(`${value}`)) || value;
    }),
  );
  const checks = workingOf(template).results.map((key) => [key, view.named(view.nameOf(key))?.value]);
  return {
    name: view.name,
    id: template.sheet.id,
    base: {
      ...values,
      ...mapped(formulas, (formula, key) => formulaAsTyped({ key, value: values[key], formula })),
      ...mapped(links, asTyped),
    },
    linked: mapped(linksEverOf(view, views), asTyped),
    reads: mapped(formulas, (formula) => readsOf(formula, view, template)),
    takers: views.flatMap((other) =>
      Object.values(linksOf(other, views)).flatMap(({ sheet, key }) =>
        sheet === view.name ? { sheet: other.name, key } : [],
      ),
    ),
    overall: projectIn(views)?.text(NAMED.verdict) || undefined,
    damage,
    damaged,
    sources: sourcesFor(view, views),
    identification: {
      project: view.text(NAMED.project),
      author: view.text(NAMED.author),
      checker: view.text(NAMED.checker),
    },
    part: view.text(NAMED.part),
    shows: {
      verdict: view.text(NAMED.verdict),
      problem: view.text(NAMED.problem),
      checks: Object.fromEntries(checks),
    },
    manual,
  };
}

/** A damaged input is mended by a new value. A formula that the sheet already has gives the sheet's value, and not the one that was kept with it. */
export function designOn({ id, base, sources, damage, damaged }: Inserted, changes: Changes): Design {
  const isThere = (text: string | null, key: string) =>
    typedFormula(text) && typedFormula(text)?.formula === typedFormula(base[key])?.formula;
  const own = mapped(changes, (text, key) => (isThere(text, key) ? undefined : text));
  return designOf(id, base, own, sources, damaged && damaged in own ? undefined : damage);
}
