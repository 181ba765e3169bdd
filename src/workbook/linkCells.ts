/** How a calculation sheet shows and guards the inputs that it takes from other sheets. */
import type { Link } from "../checking/links";
import { excelLiteral } from "../compiler/excel";
import { PROJECT } from "../compiler/program";
import type { Input } from "../compiler/working";
import { t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import type { Cell } from "./model";

export interface Wired extends Link {
  /** The reference to its outlet. */
  readonly cell: string;
}

/** By the input's key. */
export type Wires = ReadonlyMap<string, Wired>;

export const sourceText = (key: string, link: Link): string =>
  link.sheet === PROJECT && link.key === key ? `← ${PROJECT}` : `← ${link.sheet}: ${link.key}`;

/** TRUE until the user types another value over the link. */
export const isTaken = (name: string, { cell }: Wired): string => `IFERROR(${name}=${cell},ISERROR(${name}))`;

/**
 * The row above the inputs. Its text names the links in tables, whose cells have no room to. Its remark comes before any input's
 * own, and catches an outlet that has been emptied, which a plain reference would read as 0.
 */
export function linkRow(
  inputs: readonly Input[],
  wires: Wires,
  nameOf: (key: string) => string,
): { text: Cell; remark: Cell } {
  const linked = inputs.flatMap(({ key, cell }) => {
    const wire = wires.get(key);
    return wire ? [{ key, wire, name: nameOf(key), inTable: !!cell }] : [];
  });
  const noted = linked.filter(({ inTable }) => inTable);
  const said = noted.map(({ key, wire }) => `${key} ${sourceText(key, wire)}.  `);
  const notes = noted.map(
    ({ key, name, wire }, i) =>
      `IF(${isTaken(name, wire)},${excelLiteral(said[i])},${excelLiteral(`${key}: ${t`entered`}.  `)})`,
  );
  const remarks = [...new Set(linked.map(({ wire }) => wire.sheet))].map((sheet) => {
    const lost = linked
      .filter(({ wire }) => wire.sheet === sheet)
      .map(({ name, wire }) => `IFERROR(${name}=IF(ISBLANK(${wire.cell}),0,"${NONE}"),TRUE)`);
    return `IF(OR(${lost}),${excelLiteral(`${lostText(sheet)} `)},"")`;
  });
  return {
    text: { style: "small", formula: notes.join("&") || undefined, value: said.join("") },
    remark: { style: "remark", formula: remarks.join("&") || undefined, value: "" },
  };
}

export const lostText = (sheet: string): string =>
  t`A value from “${sheet}” is missing: that sheet has bad input, does not give it, or is deleted.`;

/** A result has more digits than a cell has room for. */
export const linkedFormat = ({ domain }: Input): string | undefined =>
  domain.kind === "number" && domain.unit !== "mm" ? "0.0##" : undefined;
