/** Finds the rows whose forces are no design values: those of one load case, of a mode shape, or of the serviceability limit state. */
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import type { Column, Header } from "./columns";
import { cellText } from "./grid";
import { handleOf } from "./mapping";
import { isDesignForce, loose } from "./meanings";

/** Titles, as `loose` leaves them. */
const CASE =
  /case|comb|loading|limitstate|situation|steptype|tapaus|yhdistel|rajatila|lastfall|^(lc|co|ky|kt)(no)?$|^(load|action|kuorma|kuormitus)(name|type|pattern|nimi)?$/;
const COMBINATION_TITLE = /comb|yhdistel|^(co|ky)(no)?$/;

/** A row says that it is a combination. */
const DESIGN = /comb|yhdistel|envelope|\b(uls|mrt|gzt|str|co|ky)(?!\p{L})|\(c\)|\d[.,]\d+\s*[*·x]?\s*\p{L}/iu;
const ULTIMATE = /\b(uls|mrt|gzt|ultimate|murto)/i;

/** No combination for strength, whatever else the row says. */
const SERVICE =
  /\b(sls|krt|gzg)|servicea|käyttöraja|characteristic|ominais|unfactored|\b(service|nominal|working) (load|force)|quasi.?perm|\bfrequent|\bmod(e|es|al)(?!\p{L})|eigen|\blin(mod|buckl)/iu;

/** The kinds of case in ETABS and SAP2000, and RFEM's and SCIA's numbering. */
const CASE_KIND =
  /^(lin|non)(static|respspec|moving)|^(linear static|load ?case|kuormitustapaus|lastfall)\b|^(lc|lf|kt) ?\d/i;

/** A word that names an action, and one that only says which part of it is meant. */
const ACTION =
  /^((super|s)?(dead|imposed)|live|snow|wind|self|own|weight|selfweight|s?dl|[lsw]l|sw|eq|[dl]|[gqsw]k?|oma|(oma)?paino|hyöty|lumi|kinos|tuuli|schnee|nutz)(load|kuorma|last)?[xy]?$/i;
const QUALIFIER =
  /^([xy]|super|loads?|left|right|roof|floor|drift(ed)?|even|up(lift)?|down|pressure|suction|kuorma|vasen|oikea|katto|imu|paine)$/i;

/** Of such a kind, or named by actions alone, as "2: Roof live" is. */
function isOneCase(text: string): boolean {
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !QUALIFIER.test(word));
  return CASE_KIND.test(text) || (words.length > 0 && words.every((word) => ACTION.test(word)));
}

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
      (telling.some(says(DESIGN)) ? undefined : naming.find((one) => isOneCase(textOf(one))));
    return (
      column &&
      t`${shown(textOf(column))} in the column ${shown(column.title)} is no combination for strength, so its forces are no design values. Export the ULS combinations. If they are design values, map ${`${handleOf(column, header.titles)}=ignore`}.`
    );
  };
}
