/** Finds what a table states outside its columns: in a title above the header, or in a line between its members. */
import { attempted } from "../rules/kit/accept";
import type { Parameter } from "../rules/kit/guarded";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import type { Header } from "./columns";
import { cellText, isBlank, numbersIn, type Grid } from "./grid";
import { AXIAL, isForce, meaningOf } from "./meanings";
import { gradeIn } from "./timberText";
import { split } from "./titles";
import { isOtherForceUnit, unitsIn } from "./units";
import { signDoubt } from "./unreadColumn";

const COMPRESSION_POSITIVE =
  /(compr|purist)\p{L}*[\s:=(]*(is |on )?(\+|posit)|(\+|positive) ?(=|is|in|for) ?(compr|purist)|(tension|veto)\W+(is |on )?neg/iu;

/** Those that shorten a member's life. "Long" alone says too little. */
const LASTING = /\b(permanent|pysyv|long.term|pitkäaik)/i;

/** The input that a line gives another value than its default. */
function statedInput(text: string, { id, defaults }: Header): Parameter | undefined {
  // "b: 90" and "Material, C24", but in running text only whole words, as in "service class 3".
  const parts = text.split(/\s*[\t:=]\s*/).filter(Boolean);
  const words = text.split(/[\s:=(),]+/);
  const pairs = [
    ...parts.map((part, i) => [part, parts[i + 1]]),
    ...words.flatMap((word, i) =>
      [word, `${words[i - 1]} ${word}`].map((name) => [word.length > 3 ? name : "", words[i + 1]]),
    ),
  ];
  const stated = pairs.map(([title, next = ""]) => {
    const [name, unit] = split(title);
    return { target: meaningOf(name, id, defaults)?.target, unit, next };
  });
  return defaults.find(({ key, domain, initial }) => {
    if (key === "grade" && (gradeIn(text) ?? initial) !== initial) return true;
    if (key === "load_duration" && LASTING.test(text)) return true;
    if (key === "l_z" && /(buckling|nurjah).*\d/i.test(text)) return true;
    return stated.some(({ target, unit, next }) => {
      if (target !== key) return false;
      const value =
        attempted("", domain, next) ?? (domain.kind === "number" ? numbersIn([next])[0] : undefined);
      return value !== undefined && (value !== initial || unit);
    });
  });
}

export function statedDoubts(grid: Grid, header: Header): string[] {
  const { row, body, columns, member } = header;
  const unitless = columns.find(({ inputs, unit }) => !unit && inputs.some(isForce));
  const axial = columns.find(
    ({ target, by, inputs }) => target === AXIAL && by === "name" && inputs.length > 0,
  );
  const doubts = new Set<string>();
  grid.forEach((cells, line) => {
    // The row under the header may hold a remark on a column.
    const own = line <= body && axial ? cellText(cells[axial.index]) : "";
    if (axial && /compr|purist/i.test(own) && !/neg|tension|veto|[-−<]/i.test(own))
      doubts.add(signDoubt(axial, header));
    if (line >= row && (line < body || cells.length - cells.filter(isBlank).length > 1)) return;
    // The name of a member whose rows follow.
    if (line >= body && member && /^\w+$/.test(cellText(cells[member.index]).replace(LASTING, " "))) return;
    const text = cells.map(cellText).join("\t");
    const unit =
      unitsIn(text).find(isOtherForceUnit) ?? /(?:units?|\bin|yksik\S*)[\s:=[(]+(N)\b/i.exec(text)?.[1];
    if (axial && COMPRESSION_POSITIVE.test(text)) doubts.add(signDoubt(axial, header));
    if (unit && unitless)
      doubts.add(
        t`Row ${line + 1} names the unit ${unit}, but the column ${shown(unitless.title)} has none. Put its unit in its title.`,
      );
    const input = doubts.size < 5 && statedInput(text, header);
    if (input)
      doubts.add(
        t`Row ${line + 1} gives ${input.key} outside the columns, where it is not read. Give it a column, or a value for every row, as in ${`${input.key}=…`}.`,
      );
  });
  return [...doubts];
}
