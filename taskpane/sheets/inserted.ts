/** A calculation sheet of the workbook as a form holds it, and what the form's changes mean for its cells. */
import { templateRule, workingOf } from "../../src/checking/catalogue";
import { tokensOf } from "../../src/calls/parse";
import type { TemplateRule } from "../../src/compiler/program";
import { sourcesFor, type Entry } from "../../src/project/relink";
import { contentsOf, type Contents } from "../../src/project/sheetContents";
import type { SheetView } from "../../src/project/views";
import type { Source } from "../../src/project/wiring";
import { attempted } from "../../src/rules/kit/accept";
import { idle } from "../../src/rules/kit/domain";
import { Refusal } from "../../src/rules/kit/refusal";
import { keyName, t } from "../../src/rules/kit/text";
import { dataSheet } from "../../src/workbook/dataSheet";
import { NAMED } from "../../src/workbook/draft";
import type { Identification } from "../../src/workbook/identification";
import { heldText, type Held } from "../../src/xlsx/package/cells";
import { designOf, mapped, type Design } from "./design";
import {
  asTyped, formulaAsTyped, typedFormula, typedLink, typedValues, type Changes, type Typed,
} from "./form";

export interface Inserted extends Pick<Contents, "damage" | "damaged"> {
  readonly name: string;
  /** The template's. */
  readonly id: string;
  readonly base: Typed;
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

/** @param view has been read whole */
export function insertedIn(view: SheetView, views: readonly SheetView[], manual: boolean): Inserted {
  const template = view.template as TemplateRule;
  const { inputs, links, formulas, damage, damaged } = contentsOf(view, views, dataSheet());
  const values = typedValues(
    template,
    mapped(inputs, (value) => (typeof value === "object" ? heldText(value as Held) : value)),
  );
  const text = (name: string) => heldText(view.named(name)?.value);
  const checks = workingOf(template).results.map((key) => [key, view.named(view.nameOf(key))?.value]);
  return {
    name: view.name,
    id: template.sheet.id,
    base: {
      ...values,
      ...mapped(formulas, (formula, key) => formulaAsTyped({ key, value: values[key], formula })),
      ...mapped(links, asTyped),
    },
    damage,
    damaged,
    sources: sourcesFor(view, views),
    identification: {
      project: text(NAMED.project),
      author: text(NAMED.author),
      checker: text(NAMED.checker),
    },
    part: text(NAMED.part),
    shows: { verdict: text(NAMED.verdict), problem: text(NAMED.problem), checks: Object.fromEntries(checks) },
    manual,
  };
}

/** A damaged input is mended by a new value. */
export const designOn = ({ id, base, sources, damage, damaged }: Inserted, changes: Changes): Design =>
  designOf(id, base, changes, sources, damaged && damaged in changes ? undefined : damage);

/** It reads a cell or a name without saying of which sheet. */
const readsOwnSheet = (formula: string): boolean =>
  tokensOf(formula).some(({ type, value }) => type.startsWith("range") && !value.includes("!"));

/** For each changed input. Refuses a formula that would read the wrong rows, because its own has moved. */
export function entriesFor({ id }: Inserted, design: Design): Record<string, Entry> {
  const { parameters } = templateRule(id);
  return mapped(design.changesIn(design.typed), (text, key): Entry => {
    const [link, own] = [typedLink(text), typedFormula(text)];
    if (own && own.key !== key && readsOwnSheet(own.formula))
      throw new Refusal(
        t`The formula of ${keyName(own.key)} would move to ${keyName(key)}, but it reads cells of its own sheet. Type a value in its place, or make the change on the sheet.`,
      );
    if (link || own || text === null) return { link, formula: own?.formula };
    const domain = parameters.find((input) => input.key === key)?.domain;
    return { value: (domain && attempted(key, idle(domain), text)) ?? text };
  });
}

/** The changes that lead back from a design to what it started with. */
export const reversed = ({ base }: Inserted, design: Design): Changes =>
  mapped(design.changesIn(design.typed), (_, key) => base[key] ?? null);
