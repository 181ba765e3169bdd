/** How a calculation sheet shows and guards the inputs that it takes from other sheets. */
import { companionsOf, unsuitedText } from "../checking/companions";
import { kindsFor, type Link } from "../checking/links";
import { offersOf } from "../checking/offers";
import { excelLiteral } from "../compiler/excel";
import { PROJECT, type TemplateRule } from "../compiler/program";
import type { Input } from "../compiler/working";
import { isForce, unitOf } from "../rules/kit/domain";
import { Refusal } from "../rules/kit/refusal";
import { keyName, t } from "../rules/kit/text";
import { NONE } from "./dataSheet";
import { STATE } from "./draft";
import { all, type Formulas } from "./formulas";
import { address, LONGEST_FORMULA, type Cell } from "./model";
import { same } from "./names";

export interface Wired extends Link {
  /** The reference to its outlet. */
  readonly cell: string;
  readonly source: TemplateRule;
  /** The reference to another outlet of that sheet. */
  outlet(key: string): string | undefined;
}

/** The sheet that takes the values. */
export interface Taker {
  readonly inputs: readonly Input[];
  nameOf(key: string): string;
}

/** By the input's key. */
export type Wires = ReadonlyMap<string, Wired>;

/** What a reader calls the sheet that a link names. */
export const sourceName = (sheet: string): string => (sheet === PROJECT ? t`project` : sheet);

export const sourceText = (key: string, link: Link): string =>
  link.sheet === PROJECT && link.key === key
    ? `← ${sourceName(link.sheet)}`
    : `← ${sourceName(link.sheet)}: ${keyName(link.key)}`;

/** TRUE until the user types another value over the link. */
export const isTaken = (name: string, { cell }: Wired): string => `IFERROR(${name}=${cell},ISERROR(${name}))`;

/** A load that must count where it arrives. The project's values go to every sheet, used or not. */
export const carriesLoad = (input: Pick<Input, "domain">, { sheet }: Link): boolean =>
  isForce(unitOf(input)) && !same(sheet, PROJECT);

/**
 * The row above the inputs. Its text names the links in tables, whose cells have no room to. Its remark comes before any input's
 * own. It catches an outlet that has been emptied, which a plain reference would read as 0, and the loads that `idle` lists:
 * those that arrive but are not used, or count as another action. And it holds a load to its duration or its spacing.
 */
export function linkRow(
  taker: Taker,
  wires: Wires,
  formulas: Formulas,
  row: number,
): { text: Cell; remark: Cell; idle: Cell } {
  const { inputs, nameOf } = taker;
  const linked = inputs.flatMap((input) => {
    const wire = wires.get(input.key);
    return wire ? [{ input, key: input.key, wire, name: nameOf(input.key) }] : [];
  });
  const noted = linked.filter(({ input }) => input.cell);
  const said = noted.map(({ key, wire }) => `${keyName(key)} ${sourceText(key, wire)}.  `);
  const notes = noted.map(
    ({ key, name, wire }, i) =>
      `IF(${isTaken(name, wire)},${excelLiteral(said[i])},${excelLiteral(`${keyName(key)}: ${t`entered`}.  `)})`,
  );
  const remarks = [...new Set(linked.map(({ wire }) => wire.sheet))].map((sheet) => {
    const lost = linked
      .filter(({ wire }) => wire.sheet === sheet)
      .map(({ name, wire }) => `IFERROR(${name}=IF(ISBLANK(${wire.cell}),0,"${NONE}"),TRUE)`);
    return `IF(OR(${lost}),${excelLiteral(`${lostText(sheet)} `)},"")`;
  });
  const idle = linked.flatMap(({ input, key, name, wire }) => {
    const offer = offersOf(wire.source).find((other) => other.key === wire.key);
    const kinds = offer && kindsFor(input, inputs, offer);
    const counts = [
      ...(input.when ? [formulas.print(input.when)] : []),
      ...(kinds ? [`OR(${kinds.words.map((word) => `${nameOf(kinds.key)}=${excelLiteral(word)}`)})`] : []),
    ];
    return carriesLoad(input, wire) && counts.length > 0
      ? `IF(IFERROR(AND(${name}=${wire.cell},${name}<>0,NOT(${all(counts)})),FALSE),"${keyName(key)} ","")`
      : [];
  });
  const [listed, advice] = [
    address(row, STATE),
    t`is linked to a load, but is not used or is of another kind. Undo that change, or type 0 over the link.`,
  ];
  if (idle.length > 0) remarks.push(`IF(${listed}="","",${listed}&${excelLiteral(advice)})`);
  remarks.push(...companionRemarks(taker, wires));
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

/** One for each value that must come with a load, however many loads bring it. */
function companionRemarks({ inputs, nameOf }: Taker, wires: Wires): string[] {
  const guards = new Map<string, { taken: string[]; said: string }>();
  for (const [load, wire] of wires)
    for (const companion of companionsOf(load, inputs, wire.source, wire.key)) {
      const theirs = wire.outlet(companion.offer.key);
      if (!theirs) continue;
      const suited = `OR(${companion.keys.map((key) => companion.formula(nameOf(key), theirs))})`;
      const said = unsuitedText(load, wire.sheet, companion).map(excelLiteral).join(`&${theirs}&`);
      const guard = guards.get(suited) ?? { taken: [], said };
      guard.taken.push(`AND(${nameOf(load)}=${wire.cell},${nameOf(load)}<>0)`);
      guards.set(suited, guard);
    }
  return [...guards].map(
    ([suited, { taken, said }]) => `IF(IFERROR(AND(OR(${taken}),NOT(${suited})),FALSE),${said}&" ","")`,
  );
}

/** The names of the inputs that a sheet's remark guards, each with the reference that it was linked to. It outlasts a value typed over the link. */
export const guardedIn = (remark: string): [name: string, reference: string][] =>
  [...remark.matchAll(/([\w.]+)=IF\(ISBLANK\(((?:'(?:[^']|'')+'|[^'()!]+)!\$?[A-Z]+\$?\d+)\)/g)].map(
    ([, name, reference]) => [name, reference],
  );

const lostText = (sheet: string): string =>
  t`A value from “${sheet}” is missing: that sheet has bad input, does not give it, or is deleted.`;

/** A result has more digits than a cell has room for. */
export const linkedFormat = ({ domain }: Input): string | undefined =>
  domain.kind === "number" && domain.unit !== "mm" ? "0.0##" : undefined;
