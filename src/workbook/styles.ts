/** How cells look. Colours are RRGGBB. */
import { verdictText } from "../rules/kit/value";
import { isData, PEN_COLOURS, type DiagramPen } from "../sketch/diagrams";

export interface Colours {
  readonly ink?: string;
  readonly fill?: string;
}

export interface Style extends Colours {
  readonly size: number;
  readonly bold?: boolean;
  readonly align?: "center" | "right";
  readonly indent?: number;
  readonly wrap?: boolean;
  /** A text that is too long for one line is set smaller. */
  readonly shrink?: boolean;
  /** The colour of a line under the cell. */
  readonly rule?: string;
}

/**
 * A column's width is counted in digits of the default font. Verdana's are as wide as those of DejaVu Sans, which stands in for it
 * on Linux, so a sheet prints at one scale everywhere and its page breaks hold. At 8 points they are the usual 7 pixels.
 */
export const FONT = { name: "Verdana", size: 8 };

const [GREEN, GREY, LINE] = ["1F5A44", "595959", "E3E3E3"];

export const GOOD: Colours = { ink: "0B5C2B", fill: "D5F0DC" };
export const BAD: Colours = { ink: "A4160E", fill: "FBD9D5" };
export const DOUBTFUL: Colours = { ink: "7A4300", fill: "FFD98A" };

/** The number format that shows another text in place of a cell's own. Nothing where they are the same. */
export const overlay = (held: string, shown: string): string | undefined =>
  held === shown ? undefined : `;;;"${shown}"`;

/**
 * Conditional formats that colour a range by the verdict in a cell.
 * @param worded whether the range holds the verdicts themselves, which then show in the reader's language
 */
export const verdictColours = (
  range: string,
  cell: string,
  worded = true,
): (Colours & { range: string; formula: string; format?: string })[] =>
  Object.entries({ OK: GOOD, FAIL: BAD, "CHECK INPUT": DOUBTFUL }).map(([word, colours]) => ({
    range,
    formula: `${cell}="${word}"`,
    format: worded ? overlay(word, verdictText(word)) : undefined,
    ...colours,
  }));

export const UNUSED: Colours = { ink: "8C8C8C" };
export const GOVERNING: Colours = { ink: "000000", fill: "FDEFC8" };

const text: Style = { size: 8, wrap: true, rule: LINE };
const number: Style = { size: 8, align: "right", indent: 1, rule: LINE };
const band: Style = { size: 7.5, ink: GREY, fill: "E9F1ED" };
const typed: Colours = { ink: "0033CC", fill: "FFF9DB" };

export const STYLES = {
  title: { size: 13, bold: true, ink: GREEN, rule: GREEN },
  version: { size: 7.5, ink: GREY, align: "right", rule: GREEN },
  chapter: { size: 9, bold: true, ink: "FFFFFF", fill: GREEN },
  chapterNote: { size: 7.5, ink: "FFFFFF", fill: GREEN },
  heading: { ...band, size: 8, bold: true, ink: GREEN, wrap: true },
  column: band,
  tableHead: { ...band, align: "center", wrap: true },
  numberColumn: { ...band, align: "right", indent: 1 },
  text,
  symbol: { ...text, size: 9, indent: 1 },
  word: { ...text, size: 7.5, indent: 1 },
  symbols: { ...text, size: 9 },
  inner: { ...text, ink: GREY, indent: 1 },
  link: { ...text, bold: true, ink: "0B57A4", rule: undefined },
  listed: { ...text, size: 7.5, rule: undefined },
  listedNumber: { ...number, rule: undefined },
  listedStatus: { size: 8, bold: true, align: "center" },
  strong: { ...text, bold: true },
  small: { ...text, size: 7.5, ink: GREY },
  number,
  wordValue: { ...number, shrink: true },
  strongNumber: { ...number, bold: true },
  aside: { ...number, size: 7.5, ink: GREY },
  cell: { ...number, indent: 0 },
  cellHead: { ...band, size: 8, align: "right", wrap: true },
  itemHead: { ...band, align: "right", wrap: true },
  place: { size: 7.5, ink: GREY, indent: 1, rule: LINE, shrink: true },
  input: { ...number, ...typed },
  wordInput: { ...number, ...typed, shrink: true },
  textInput: { ...text, ...typed },
  bar: { size: 7.5, ink: "3E8E6B", rule: LINE },
  status: { size: 8, bold: true, align: "center", rule: LINE },
  verdict: { size: 14, bold: true, align: "center" },
  summary: { size: 9, wrap: true, indent: 1 },
  remark: { size: 8, bold: true, ink: BAD.ink, indent: 1 },
  note: { size: 7.5, ink: GREY },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

/** In points. */
export const CHART = {
  size: 7,
  support: 8,
  widthOf: (pen: DiagramPen): number => (isData(pen) ? 1 : 2),
  /** The line between the supports runs along the beam. */
  colourOf: (pen: DiagramPen): string => PEN_COLOURS[pen === "support" ? "beam" : pen],
};
