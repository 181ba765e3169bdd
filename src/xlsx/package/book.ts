/** A workbook that someone else wrote: its sheets, names, tables and values. */
import { Refusal } from "../../rules/kit/refusal";
import { t } from "../../rules/kit/text";
import { same } from "../../workbook/names";
import { areaOf, heldIn, placer, stringOf, type Area, type Held } from "./cells";
import { child, edited, elements, type Edit, type Element } from "./xml";
import { damaged, encoded, notAWorkbook, unpack, type Parts } from "./zip";

export interface Link {
  /** The last word of the relationship's type. */
  readonly kind: string;
  readonly path: string;
  readonly element: Element;
}

export interface BookSheet {
  readonly name: string;
  readonly link: Link;
  readonly element: Element;
}

export interface DefinedName {
  readonly name: string;
  /** Set on a name that belongs to one sheet. */
  readonly sheet?: string;
  readonly element: Element;
}

export interface BookTable {
  readonly sheet: string;
  readonly path: string;
  readonly element: Element;
}

export interface Contents {
  /** With gaps where the sheet has no cell. */
  readonly rows: Held[][];
  /** The area of each array formula, by its first cell. */
  readonly arrays: Map<string, Area>;
  /** Likewise, if the book keeps them. One that is shared with an earlier cell is empty. */
  readonly formulas: Map<string, string>;
  readonly merges: Area[];
}

export const linksPath = (path: string): string => path.replace(/[^/]*$/, "_rels/$&.rels");

/** The id of the relationship that an element names, with the name of that attribute. */
export const linkId = ({ attributes }: Element): [attribute: string, id: string] =>
  Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? ["", ""];

export class Book {
  readonly parts: Parts;
  /** Of the workbook's own part. */
  readonly path: string;
  readonly sheets: readonly BookSheet[];
  /** With those of modules. */
  readonly sheetNames: readonly string[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly BookTable[];
  private readonly named = new Map<string, DefinedName>();
  private readonly read = new Map<string, Contents>();
  private strings?: string[];

  constructor(
    file: Uint8Array,
    private readonly keepsFormulas = false,
  ) {
    this.parts = unpack(file);
    this.path = this.links("").find(({ kind }) => kind === "officeDocument")?.path ?? "";
    if (this.path.endsWith(".bin"))
      throw new Refusal(t`The file is a binary workbook (.xlsb). Save it from Excel as .xlsx.`);
    const found = this.path ? [...elements(this.text(this.path), "sheet", "definedName")] : [];
    const links = this.links(this.path);
    const listed = found.filter(({ name }) => name === "sheet");
    // A macro module of an old Excel is listed as a sheet, but has no part.
    this.sheets = listed
      .filter((element) => linkId(element)[0] === "" || linkId(element)[1] !== "")
      .map((element) => {
        const link = links.find((other) => other.element.attributes.Id === linkId(element)[1]);
        if (!link?.kind || !element.attributes.name || !this.parts.has(link.path)) throw damaged(this.path);
        return { name: element.attributes.name, link, element };
      });
    this.sheetNames = listed.map(({ attributes }) => attributes.name);
    if (this.sheets.length === 0) throw notAWorkbook();
    this.names = found
      .filter(({ name, attributes }) => name === "definedName" && attributes.name)
      .map((element) => ({
        name: element.attributes.name,
        sheet: this.sheetNames[Number(element.attributes.localSheetId)],
        element,
      }));
    for (const name of this.names) this.named.set(`${name.sheet ?? ""}!${name.name}`.toLowerCase(), name);
    this.tables = this.sheets.flatMap(({ name: sheet, link }) =>
      this.links(link.path)
        .filter(({ kind }) => kind === "table")
        .flatMap(({ path }) =>
          [...elements(this.text(path), "table")].map((element) => ({ sheet, path, element })),
        ),
    );
  }

  text(path: string): string {
    try {
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
        this.parts.get(path) ?? new Uint8Array([255]),
      );
    } catch {
      throw damaged(path);
    }
  }

  /** What a part links to, or the file itself for "". */
  links(path: string): Link[] {
    if (!this.parts.has(linksPath(path))) return [];
    return [...elements(this.text(linksPath(path)), "Relationship")]
      .filter(({ attributes }) => attributes.TargetMode !== "External")
      .map((element) => {
        const { Type = "", Target = "" } = element.attributes;
        const steps = Target.startsWith("/") ? [] : path.split("/").slice(0, -1);
        for (const step of Target.split(/[/\\]/)) {
          if (step === "..") steps.pop();
          else if (step !== "." && step !== "") steps.push(step);
        }
        const wanted = steps.join("/");
        const stored = this.parts.has(wanted)
          ? wanted
          : [...this.parts.keys()].find((name) => same(name, wanted));
        return { kind: Type.slice(Type.lastIndexOf("/") + 1), path: stored ?? wanted, element };
      });
  }

  edit(path: string, edits: readonly Edit[]): void {
    if (edits.length > 0) this.parts.set(path, encoded(edited(this.text(path), edits)));
  }

  sheet(name?: string): BookSheet | undefined {
    return this.sheets.find((sheet) => same(sheet.name, name));
  }

  /** A name as a formula on that sheet sees it. */
  name(name: string, sheet = ""): DefinedName | undefined {
    return this.named.get(`${sheet}!${name}`.toLowerCase()) ?? this.named.get(`!${name}`.toLowerCase());
  }

  contents(name: string): Contents {
    const known = this.read.get(name);
    if (known) return known;
    const contents: Contents = { rows: [], arrays: new Map(), formulas: new Map(), merges: [] };
    const placed = placer();
    for (const element of elements(
      this.text((this.sheet(name) as BookSheet).link.path),
      "row",
      "mergeCell",
    )) {
      if (element.name === "mergeCell") {
        contents.merges.push(areaOf(element.attributes.ref));
        continue;
      }
      for (const { row, column, cell } of placed(element)) {
        const held = heldIn(cell, (index) => this.sharedStrings()[index]);
        if (held !== null) (contents.rows[row] ??= [])[column] = held;
        const formula = child(cell, "f");
        const { t: type, ref } = formula?.attributes ?? {};
        if (formula && this.keepsFormulas) contents.formulas.set(`${row} ${column}`, formula.text);
        if (type === "array" && ref) contents.arrays.set(`${row} ${column}`, areaOf(ref));
      }
    }
    this.read.set(name, contents);
    return contents;
  }

  held(sheet: string, row: number, column: number): Held {
    const cells = this.contents(sheet).rows[row];
    return cells && column in cells ? cells[column] : null;
  }

  private sharedStrings(): string[] {
    if (this.strings) return this.strings;
    const link = this.links(this.path).find(({ kind }) => kind === "sharedStrings");
    return (this.strings = link ? Array.from(elements(this.text(link.path), "si"), stringOf) : []);
  }
}
