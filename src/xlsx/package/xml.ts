/** Finds elements in XML with their places, so that a part can be edited without being written anew. */
import { SaxesParser } from "saxes";
import { damaged } from "./zip";

export interface Element {
  /** Without its prefix. */
  readonly name: string;
  /** Empty, or such as "x:". */
  readonly prefix: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  text: string;
  readonly start: number;
  end: number;
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const CHUNK = 1 << 16;

/** The elements of those names, each with all that is inside it. Nothing else is kept, so a long sheet takes little memory. */
export function* elements(xml: string, ...names: string[]): Generator<Element> {
  const parser = new SaxesParser();
  const open: Element[] = [];
  const closed: Element[] = [];
  const append = (text: string) => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on("opentag", ({ name: tag, attributes }) => {
    const prefix = tag.slice(0, tag.indexOf(":") + 1);
    const name = tag.slice(prefix.length);
    if (open.length === 0 && !names.includes(name)) return;
    const start = xml.lastIndexOf("<", parser.position - 1);
    const element = { name, prefix, attributes, children: [], text: "", start, end: 0 };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    const element = open.pop();
    if (element) element.end = parser.position;
    if (element && open.length === 0) closed.push(element);
  });
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("error", (error) => {
    throw damaged(error.message.replace(/\.$/, ""));
  });
  for (let at = 0; at < xml.length; at += CHUNK) {
    parser.write(xml.slice(at, at + CHUNK));
    yield* closed.splice(0);
  }
  parser.close();
}

export const child = (parent: Element, name: string): Element | undefined =>
  parent.children.find((element) => element.name === name);

export const descendants = (parent: Element): Element[] =>
  parent.children.flatMap((element) => [element, ...descendants(element)]);

export const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[sign] ?? "quot"};`);

/** An element as text. An attribute without a value is left out. */
export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  inner = "",
): string {
  let head = name;
  for (const key in attributes)
    if (attributes[key] !== undefined) head += ` ${key}="${escaped(`${attributes[key]}`)}"`;
  return inner ? `<${head}>${inner}</${name}>` : `<${head}/>`;
}

export const replacing = ({ start, end }: Element, text: string): Edit => ({ start, end, text });

export const inserting = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The pieces of a text with edits that do not overlap. */
export function* edited(text: string, edits: readonly Edit[]): Generator<string> {
  let at = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    yield text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  yield text.slice(at);
}
