/** Reads a project's JSON file. Every fault is refused with its line. schema.ts describes the same format. */
import { closest } from "fastest-levenshtein";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { Link } from "../checking/links";
import { leftOutDesign } from "../checking/newDesign";
import { PROJECT_RULE } from "../checking/offers";
import { templateId } from "../checking/templateId";
import { PROJECT } from "../compiler/program";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { DATA_SHEET } from "../workbook/dataSheet";
import { same } from "../workbook/names";
import { CAPACITY, COVER, refuseAny, type Calculation, type Project } from "./model";
import { mistakesIn } from "./solve";
import { completed } from "./wiring";

export const FILE_FORMAT = 1;

/** No default is safe for these. */
export const REQUIRED_DATA = ["basis", "consequence_class", "service_class", "s_k", "terrain", "H"];

/** What Excel takes as a worksheet's name. */
export const SHEET_NAME = /^(?![' ])[^\\/?*:[\]]{0,30}[^\\/?*:[\]' ]$/;

const isDatum = (key: string): boolean => PROJECT_RULE.parameters.some((input) => input.key === key);

const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;

const RESERVED = [PROJECT, DATA_SHEET, "History"];

/** In bytes. A project has a few thousand. */
const LONGEST = 2e6;

export function tooLong(length: number, file: string): void {
  if (length > LONGEST) throw new Refusal(t`${file} is too large to be a project.`);
}

/** A node, and the keys that lead to it. */
interface At {
  readonly node: Node;
  readonly path: string;
}

/** A list or an object is of no use as a value, whatever it holds. */
const valueIn = ({ node }: At): unknown => (node.children ? {} : node.value);

class Reader {
  readonly faults: string[] = [];
  /** Of each line. */
  private starts?: number[];

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  lineOf(offset: number): string {
    const starts = (this.starts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
    let [line, after] = [0, starts.length];
    while (after - line > 1) {
      const middle = (line + after) >> 1;
      if (starts[middle] <= offset) line = middle;
      else after = middle;
    }
    return `${this.file}:${line + 1}:${offset - starts[line] + 1}`;
  }

  place({ node, path }: At): string {
    return [this.lineOf(node.offset), path].filter(Boolean).join(" ");
  }

  fault(at: At, message: string): undefined {
    this.faults.push(`${this.place(at)}: ${message}`);
    return undefined;
  }

  /** @param known the keys that it may have, if not any */
  fields(at: At | undefined, required: readonly string[] = [], known?: readonly string[]): Map<string, At> {
    const fields = new Map<string, At>();
    if (at?.node.type !== "object") {
      if (at) this.fault(at, t`This must be an object, in braces.`);
      return fields;
    }
    for (const { children: [{ value: key }, node] = [] } of at.node.children ?? []) {
      const field = { node, path: at.path ? `${at.path}.${key}` : key };
      if (fields.has(key)) this.fault(field, t`${shown(key)} is given twice.`);
      else if (known && !known.includes(key))
        this.fault(field, t`${shown(key)} is not a key here. Did you mean ${closest(key, [...known])}?`);
      fields.set(key, field);
    }
    for (const key of required) if (!fields.has(key)) this.fault(at, t`${key} is missing.`);
    return fields;
  }

  words(at: At | undefined, longest: number): string | undefined {
    if (!at) return undefined;
    if (at.node.type !== "string" || at.node.value.length > longest)
      return this.fault(at, t`This must be a text in quotes, of ${longest} characters at most.`);
    const [sign] = UNWRITABLE.exec(at.node.value) ?? [];
    if (!sign) return at.node.value;
    const code = `U+${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
    return this.fault(at, t`This text holds ${code}, which no workbook can. Remove it.`);
  }

  link(at: At): Link | undefined {
    const field = this.fields(at, ["link"], ["link"]).get("link");
    const [, sheet, key] =
      /^(.+)\.([^.]+)$/.exec(field?.node.type === "string" ? field.node.value : "") ?? [];
    if (key) return { sheet, key };
    return field && this.fault(field, t`A link must be a sheet and a key, such as "purlin.g_line".`);
  }

  template(at?: At): string | undefined {
    try {
      return at && templateId(valueIn(at));
    } catch (error) {
      if (!(error instanceof Refusal) || !at) throw error;
      return this.fault(at, error.message);
    }
  }

  name(at: At, name: unknown, earlier: readonly Calculation[]): string | undefined {
    if (
      typeof name !== "string" ||
      !SHEET_NAME.test(name) ||
      UNWRITABLE.test(name) ||
      /\p{Cc}|#REF|_x[\dA-F]{4}_/iu.test(name)
    )
      return this.fault(
        at,
        t`A name must be a text of 1 to 31 printable characters, without any of ${"\\ / ? * : [ ]"}, and with no space or apostrophe at its ends.`,
      );
    if ([...RESERVED, ...earlier.map((other) => other.name)].some((taken) => same(taken, name)))
      return this.fault(at, t`The name ${shown(name)} is taken. Give this calculation a name of its own.`);
    return name;
  }
}

function treeOf(text: string, reader: Reader, file: string): Node {
  tooLong(text.length, file);
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true });
  } catch {
    // Its brackets go deeper than the stack.
    tooLong(Infinity, file);
  }
  if (tree && errors.length === 0) return tree;
  const [{ offset, error }] = errors;
  throw new Refusal(
    `${reader.lineOf(offset)}: ${t`This is not JSON (${printParseErrorCode(error)}). Texts stand in quotes, items have commas between, and decimals have a point.`}`,
  );
}

/**
 * @param file what to call it in a message
 * @param changes values in place of the file's, as `s_k` or `purlin.h`
 */
export function readProject(
  text: string,
  file: string,
  changes: Readonly<Record<string, string>> = {},
): Project {
  const reader = new Reader(text, file);
  const root = { node: treeOf(text, reader, file), path: "" };
  const needed = ["format", "data", "calculations"];
  const top = reader.fields(root, needed, [...needed, "$schema", ...Object.keys(COVER)]);
  const format = top.get("format");
  if (format && format.node.value !== FILE_FORMAT)
    throw new Refusal(
      `${reader.place(format)}: ${t`This release reads format ${FILE_FORMAT} only, given as a number.`}`,
    );

  const places = new Map<string, At>([[`${PROJECT}.`, top.get("data") ?? root]]);
  const unclaimed = new Set(Object.keys(changes));
  const changed = new Set<string>();
  const valuesOf = (name: string, fields: Map<string, At>) => {
    const values = new Map([...fields].map(([key, at]) => [key, valueIn(at)]));
    for (const [key, at] of fields) places.set(`${name}.${key}`, at);
    for (const [set, value] of Object.entries(changes)) {
      const [, sheet = PROJECT, key] = /^(?:(.+)\.)?(.*)$/s.exec(set) ?? [];
      if (!same(sheet, name) || (name === PROJECT && !isDatum(key))) continue;
      values.set(key, value);
      fields.delete(key);
      unclaimed.delete(set);
      changed.add(`${name}.${key}`);
    }
    return values;
  };
  const data = Object.fromEntries(valuesOf(PROJECT, reader.fields(top.get("data"), REQUIRED_DATA)));

  const list = top.get("calculations");
  const nodes = list?.node.type === "array" ? (list.node.children ?? []) : undefined;
  if (list && (!nodes || nodes.length > CAPACITY))
    reader.fault(list, t`This must be a list, in brackets, of ${CAPACITY} calculations at most.`);
  const calculations: Calculation[] = [];
  const unread: string[] = [];
  nodes?.slice(0, CAPACITY).forEach((node, i) => {
    const at = { node, path: `calculations[${i}]` };
    const own = reader.fields(at, ["template"], ["name", "template", "part", "inputs"]);
    const [template, named] = [reader.template(own.get("template")), own.get("name")];
    const name = named
      ? reader.name(named, named.node.value, calculations)
      : template && reader.name(at, template, calculations);
    const [part, fields] = [reader.words(own.get("part"), COVER.project), reader.fields(own.get("inputs"))];
    if (!template || !name) return void unread.push(`${(named ?? own.get("template"))?.node.value}`);
    places.set(`${name}.`, at);
    const values = valuesOf(name, fields);
    const links = [...fields].flatMap(([key, field]) => {
      const link = field.node.type === "object" && values.delete(key) && reader.link(field);
      return link ? [[key, link] as const] : [];
    });
    const calculation = {
      name,
      template,
      part,
      inputs: Object.fromEntries(values),
      links: Object.fromEntries(links),
      entered: [...values.keys()],
    };
    calculations.push(completed(calculation, leftOutDesign(template), true));
  });

  const cover = Object.fromEntries(
    Object.entries(COVER).map(([key, most]) => [key, reader.words(top.get(key), most)]),
  );
  const placeOf = (sheet: string, key = "") =>
    changed.has(`${sheet}.${key}`)
      ? `--set ${sheet === PROJECT ? key : `${sheet}.${key}`}`
      : reader.place(places.get(`${sheet}.${key}`) ?? places.get(`${sheet}.`) ?? root);
  if (reader.faults.length > 0) {
    // What follows only from a calculation that could not be read is no mistake of its own.
    const readable = calculations.map((calculation) => ({
      ...calculation,
      links: Object.fromEntries(
        Object.entries(calculation.links).filter(
          ([, { sheet }]) => !unread.some((name) => same(name, sheet)),
        ),
      ),
    }));
    refuseAny([...reader.faults, ...mistakesIn({ cover, data, calculations: readable, placeOf })]);
  }
  refuseAny(
    [...unclaimed].map(
      (set) =>
        t`--set ${set} must be one of the project's inputs (${PROJECT_RULE.parameters.map(({ key }) => key).join(", ")}), or a calculation's, as in purlin.h.`,
    ),
  );
  return { cover, data, calculations, placeOf };
}
