/** Finds the rows whose forces are no design values: those of one load case, of a mode shape, or of the serviceability limit state. */
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import type { Column, Header } from "./columns";
import { cellText } from "./grid";
import { handleOf } from "./mapping";
import { isDesignForce, loose } from "./meanings";

/** Titles, as `loose` leaves them. */
const CASE =
  /case|comb|loading|limitstate|situation|steptype|tapaus|yhdistel|rajatila|lastfall|^(lc|co|ky|kt)(no)?$|^(load|kuorma)(name|type|pattern|nimi)?$/;
const COMBINATION_TITLE = /comb|yhdistel|^(co|ky)(no)?$/;

/** A row says that it is a combination. */
const DESIGN = /comb|yhdistel|envelope|\b(uls|mrt|gzt|str|co|ky)(?!\p{L})|\(c\)|\d[.,]\d+\s*[*·x]?\s*\p{L}/iu;
const ULTIMATE = /\b(uls|mrt|gzt|ultimate|murto)/i;

/** No combination for strength, whatever else the row says. */
const SERVICE =
  /\b(sls|krt|gzg)|servicea|käyttöraja|characteristic|ominais|unfactored|quasi.?perm|\bfrequent|\bmod(e|es|al)(?!\p{L})|eigen|\blin(mod|buckl)/iu;

/** The kinds of case in ETABS and SAP2000, RFEM's and SCIA's numbering, and an action by its name alone. */
const ONE_CASE =
  /^(lin|non)(static|respspec|moving)|^(linear static|load ?case|kuormitustapaus|lastfall)\b|^(lc|lf|kt) ?\d|^(super ?|superimposed )?(dead|live|imposed|snow|wind|self.?weight|own weight|s?dl|ll|sw|[gqsw]k?|oma ?paino|hyöty|lumi|tuuli)( ?load|kuorma)?[\s_\d+-]*([xy]|left|right|roof)?[\d+-]*$/i;

/** Whether a title above a table says that it holds such forces. */
export const statesNoDesign = (text: string): boolean =>
  !ULTIMATE.test(text) &&
  !/design (force|value)|mitoitus(voim|arvo)/i.test(text) &&
  (SERVICE.test(text) ||
    (!DESIGN.test(text) && /\b(lc|lf) ?\d|(load ?case|kuormitustapaus)\s*[:=\t]/i.test(text)));

/** Gives the reason why a row's forces cannot be checked, if there is one. */
export function caseObjection(header: Header): (cells: readonly unknown[]) => string | undefined {
  const forces = header.columns.filter(({ inputs }) => inputs.some(isDesignForce));
  const telling = header.columns.filter(
    ({ name, target }) => forces.length > 0 && !target && CASE.test(loose(name)),
  );
  // Our own keys say that they are design forces, and so does the title of a column of combinations.
  const factored = forces.every(({ by }) => by === "key" || by === "case");
  const naming = telling.filter(
    ({ name }) => !factored && (/case/i.test(name) || !COMBINATION_TITLE.test(loose(name))),
  );
  return (cells) => {
    const textOf = ({ index }: Column) => cellText(cells[index]).trim();
    const says = (pattern: RegExp) => (column: Column) => pattern.test(textOf(column));
    const column =
      (telling.some(says(ULTIMATE)) ? undefined : telling.find(says(SERVICE))) ??
      (telling.some(says(DESIGN)) ? undefined : naming.find(says(ONE_CASE)));
    return (
      column &&
      t`${shown(textOf(column))} in the column ${shown(column.title)} is no combination for strength, so its forces are no design values. Export the ULS combinations. If they are design values, map ${`${handleOf(column, header.titles)}=ignore`}.`
    );
  };
}
