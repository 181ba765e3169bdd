/** Reads the spans and the loads of a beam from ranges. Their words and limits are those of the sheet `beam`. */
import { TEMPLATES } from "../generated/functions";
import type { BeamLoad } from "../rules/analysis/beam";
import { accept } from "../rules/kit/accept";
import type { Domain } from "../rules/kit/domain";
import { readNumberText } from "../rules/kit/numberText";
import { Refusal, refusal } from "../rules/kit/refusal";
import { keyName, t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { cellText, isVoid } from "../schedule/grid";
import { conversion } from "../schedule/units";
import { matrixOf } from "./ranges";

const [MOST_SPANS, MOST_LOADS, SHORTEST_SPAN] = [1000, 5000, 200];

const FIELDS = ["kind", "shape", "q", "q_end", "q_area", "spacing", "P", "from", "to"] as const;
type Field = (typeof FIELDS)[number];

const IN_FINNISH: Partial<Record<Field, string>> = {
  kind: "laji",
  shape: "muoto",
  spacing: "jako",
  from: "alkaen",
  to: "asti",
};

/** Titles of columns that only describe a load. */
const REMARKS = /^(|name|load|note|nimi|kuorma|huom)$/;

/** That of an input of the sheet, or of a field of its rows. */
export const domainOf = (name: string): Domain =>
  (TEMPLATES.beam.parameters.find(({ key }) => key === name || key === `${name}_1`) as { domain: Domain })
    .domain;

/** Blanks and zeros after the last are left out. */
export function readSpans(given: unknown): number[] {
  const grid = matrixOf(given);
  if (grid.length > 1 && grid[0].length > 1) throw refusal("spans", t`a table`, t`one row or one column`);
  const cells = grid.flat();
  while (cells.length > 1 && isVoid(cells.at(-1))) cells.pop();
  if (cells.length > MOST_SPANS)
    throw refusal("spans", t`${cells.length} cells long`, t`at most ${MOST_SPANS}`);
  const domain = { ...domainOf("L"), min: SHORTEST_SPAN };
  return cells.map((cell, i) => accept(t`${`L_${i + 1}`} in spans`, domain, cell) as number);
}

/** Where each field stands, and what its numbers are multiplied by. */
function readTitles(header: readonly unknown[]): Map<Field, [index: number, factor: number]> {
  const columns = new Map<Field, [number, number]>();
  const loose = (text: string) => text.toLowerCase().replace(/[\s_,]/g, "");
  header.forEach((cell, index) => {
    const [, name, unit = ""] = /^([^[(]*)(?:[[(]([^\])]*))?/.exec(
      cell === 0 ? "" : cellText(cell),
    ) as string[];
    if (REMARKS.test(loose(name))) return;
    const field = FIELDS.find((other) => [loose(other), IN_FINNISH[other]].includes(loose(name)));
    if (!field || columns.has(field))
      throw new Refusal(
        t`loads has the title ${shown(cellText(cell))}. Its first row must name the columns, each once: ${FIELDS.map(keyName).join(", ")} or name.`,
        "loads",
      );
    const domain = domainOf(field);
    const factor = domain.kind === "number" ? conversion(unit, domain.unit) : 1;
    if (factor === undefined) throw refusal(field, t`in ${unit}`, t`in ${(domain as { unit: string }).unit}`);
    columns.set(field, [index, factor]);
  });
  return columns;
}

/**
 * An area load becomes a uniform one. A row's unused cells may hold anything.
 * @param length of the beam
 */
export function readLoads(given: unknown, length: number): BeamLoad[] {
  const [header, ...rows] = matrixOf(given);
  const columns = readTitles(header);
  if (!columns.has("kind"))
    throw refusal("loads", t`without a column "kind"`, t`a range whose first row names its columns`);
  const loads = rows.flatMap((row, i): BeamLoad[] => {
    if ([...columns.values()].every(([index]) => isVoid(row[index]))) return [];
    const name = (field: Field) => t`${`${field}_${i + 1}`} in loads`;
    const read = <Type extends Value = number>(field: Field, domain = domainOf(field)) => {
      const [index, factor] = columns.get(field) ?? [];
      const cell = index === undefined ? undefined : (row[index] ?? null);
      const number = typeof cell === "string" && factor !== 1 ? readNumberText(cell) : cell;
      return accept(name(field), domain, typeof number === "number" ? number * (factor ?? 1) : cell) as Type;
    };
    const place = (field: Field) => {
      const at = read(field, { ...domainOf(field), max: Infinity } as Domain);
      if (at > length * (1 + 1e-12)) throw refusal(name(field), shown(at), t`at most the length of the beam`);
      if (at > 0 && 1e3 * at <= length)
        throw refusal(
          name(field),
          shown(at),
          t`in mm, not in metres: 0, or over a thousandth of the beam's length`,
        );
      return at;
    };
    const kind = read<BeamLoad["kind"]>("kind");
    if (kind === "none") return [];
    const shape = read<BeamLoad["shape"]>("shape");
    const blank = { kind, shape, q: 0, q_end: 0, q_area: 0, P: 0, from: 0, to: 0 };
    if (shape === "area")
      return [{ ...blank, shape: "uniform", q: (read("q_area") * read("spacing")) / 1e3 }];
    if (shape === "point") return [{ ...blank, P: read("P"), from: place("from") }];
    const q = read("q");
    if (shape === "uniform") return [{ ...blank, q }];
    const [from, to] = [place("from"), place("to")];
    if (to < from + 1) throw refusal(name("to"), shown(to), t`at least 1 mm beyond the load's start`);
    return [{ ...blank, q, q_end: columns.has("q_end") ? read("q_end") : q, from, to }];
  });
  if (loads.length > MOST_LOADS)
    throw refusal("loads", t`${loads.length} rows long`, t`at most ${MOST_LOADS}`);
  return loads;
}
