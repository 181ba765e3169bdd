/** How a calculation sheet shows and guards the inputs that it takes from other sheets. */
import { kindsFor, type Link } from "../checking/links";
import { isForce } from "../checking/offers";
import { excelLiteral } from "../compiler/excel";
import { PROJECT } from "../compiler/program";
import type { Input } from "../compiler/working";
import { unitOf } from "../rules/kit/domain";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import { STATE } from "./draft";
import { all, type Formulas } from "./formulas";
import { address, LONGEST_FORMULA, type Cell } from "./model";
import { same } from "./names";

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

/** A load that must count where it arrives. The project's values go to every sheet, used or not. */
export const carriesLoad = (input: Pick<Input, "domain">, { sheet }: Link): boolean =>
  isForce(unitOf(input)) && !same(sheet, PROJECT);

/**
 * The row above the inputs. Its text names the links in tables, whose cells have no room to. Its remark comes before any input's
 * own. It catches an outlet that has been emptied, which a plain reference would read as 0, and the loads that `idle` lists:
 * those that arrive but are not used, or count as another action.
 */
export function linkRow(
  inputs: readonly Input[],
  wires: Wires,
  nameOf: (key: string) => string,
  formulas: Formulas,
  row: number,
): { text: Cell; remark: Cell; idle: Cell } {
  const linked = inputs.flatMap((input) => {
    const wire = wires.get(input.key);
    return wire ? [{ input, key: input.key, wire, name: nameOf(input.key) }] : [];
  });
  const noted = linked.filter(({ input }) => input.cell);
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
  const idle = linked.flatMap(({ input, key, name, wire }) => {
    const kinds = kindsFor(input, inputs, wire.key);
    const counts = [
      ...(input.when ? [formulas.print(input.when)] : []),
      ...(kinds ? [`OR(${kinds.words.map((word) => `${nameOf(kinds.key)}=${excelLiteral(word)}`)})`] : []),
    ];
    return carriesLoad(input, wire) && counts.length > 0
      ? `IF(IFERROR(AND(${name}=${wire.cell},${name}<>0,NOT(${all(counts)})),FALSE),"${key} ","")`
      : [];
  });
  const [listed, advice] = [
    address(row, STATE),
    t`is linked to a load, but is not used or is of another kind. Undo that change, or type 0 over the link.`,
  ];
  if (idle.length > 0) remarks.push(`IF(${listed}="","",${listed}&${excelLiteral(advice)})`);
  const [text, remark, list] = [notes, remarks, idle].map((parts) => parts.join("&") || undefined);
  if ([text, remark, list].some((formula = "") => `=${formula}`.length > LONGEST_FORMULA))
    throw new Refusal(
      t`${linked.length} links are more than one sheet can guard. Enter some of them as numbers.`,
    );
  return {
    text: { style: "small", formula: text, value: said.join("") },
    remark: { style: "remark", formula: remark, value: "" },
    idle: { style: "note", formula: list, value: "" },
  };
}

const lostText = (sheet: string): string =>
  t`A value from “${sheet}” is missing: that sheet has bad input, does not give it, or is deleted.`;

/** A result has more digits than a cell has room for. */
export const linkedFormat = ({ domain }: Input): string | undefined =>
  domain.kind === "number" && domain.unit !== "mm" ? "0.0##" : undefined;
