/** What a template with an analysis exports as `diagrams`: lines over its length. A sheet has them as charts, and a page as SVG. */

export type DiagramPen = "first" | "second" | "third" | "fourth" | "beam" | "support";

/** Whether it draws values, and not the beam or its supports. */
export const isData = (pen: DiagramPen): boolean => pen !== "beam" && pen !== "support";

export interface DiagramLine<Values = string> {
  readonly name: string;
  /** In a template, a path into what its analysis returns, through its rows: "bending.M.max". */
  readonly x: Values;
  readonly y: Values;
  readonly pen: DiagramPen;
}

export interface Diagram<Values = string> {
  readonly title: string;
  /** Positive values are drawn below the axis. */
  readonly downwards?: boolean;
  /** Its lines are places on a structure, so a page draws both ways to one scale and without axes. */
  readonly onStructure?: boolean;
  readonly legend?: boolean;
  /** The steps whose values a page gives under it. */
  readonly peaks?: readonly string[];
  readonly lines: readonly DiagramLine<Values>[];
}

export type Diagrams = readonly Diagram[];

/** RRGGBB. They tell apart on white, on the dark theme and in grey print. */
export const PEN_COLOURS: Readonly<Record<DiagramPen, string>> = {
  first: "2B78D0",
  second: "D9542F",
  third: "2FA79B",
  fourth: "A065C9",
  beam: "B98432",
  support: "777777",
};
