/** The subjects of the sheets and the functions, in the order of every list. A subject is the folder that a rule stands in. */
import { t } from "../rules/kit/text";

const subjects = (): Readonly<Record<string, string>> => ({
  "templates/beams": t`Beams`,
  "templates/house": t`Roofs, walls and floors of a house`,
  "templates/frames": t`Columns, frames and bracing`,
  "templates/joints": t`Joints`,
  "templates/roofs": t`Tapered and curved roof beams`,
  "templates/bridges": t`Bridges`,
  "templates/loads": t`Snow and wind`,
  "rules/materials": t`Materials`,
  "rules/actions": t`Actions`,
  "rules/climate": t`Snow and wind`,
  "rules/members": t`Members`,
  "rules/stability": t`Stability`,
  "rules/serviceability": t`Serviceability`,
  "rules/joints": t`Joints`,
  "rules/screws": t`Screws`,
  "rules/steel": t`Steel`,
  "rules/fire": t`Fire`,
  "rules/bridges": t`Bridges`,
  "calls/addInOnly": t`Design`,
});

/** These lead their subjects, in this order. The others follow by id. */
const COMMON = `
  beam simple-beam notched-beam beam-with-hole rafter purlin stud-wall shear-wall member column truss bolted-joint nailed-joint screw-selector axial-screws
  double-tapered-beam curved-beam pitched-cambered-beam footbridge bridge-girder
  KMOD GAMMAM TIMBER STRENGTH KDEF KHSIZE KCR COMBSTR GOVERNINGLOAD GOVERNINGDURATION PSI SNOWSHAPE SNOWLOAD PEAKPRESSURE
  BENDINGCHECK SHEARCHECK BEARINGCHECK COMPRESSIONCHECK TENSIONCHECK KCMEMBER KCRITMEMBER BUCKLINGCHECK
  DEFLECTIONUNIFORM DEFLECTIONFINAL FREQUENCY EMBEDMENT YIELDMOMENT JOHANSENTT JOHANSENST NEF
  SCREWPULLOUT SCREWCAPACITY BOLTSHEAR BOLTTENSION CHARDEPTH FIRESTRENGTH`
  .trim()
  .split(/\s+/);

export const isCommon = (id: string): boolean => COMMON.includes(id);

interface Listed {
  /** File and line. */
  readonly place: string;
  readonly sheet?: { readonly id: string };
  readonly worksheet?: { readonly id: string };
}

const folderOf = ({ place }: Listed): string => place.split("/").slice(1, 3).join("/");
const idOf = ({ sheet, worksheet }: Listed): string => (sheet ?? worksheet)?.id ?? "";

/** In the language in use. */
export function subjectOf(rule: Listed): string {
  const subject = subjects()[folderOf(rule)];
  if (!subject)
    throw new Error(`${rule.place}: add the subject ${folderOf(rule)} to src/checking/subjects.ts`);
  return subject;
}

export function inOrder<Item extends Listed>(items: readonly Item[]): Item[] {
  const folders = Object.keys(subjects());
  const rank = (item: Item) => (COMMON.includes(idOf(item)) ? COMMON.indexOf(idOf(item)) : COMMON.length);
  return [...items].sort(
    (a, b) =>
      folders.indexOf(folderOf(a)) - folders.indexOf(folderOf(b)) ||
      rank(a) - rank(b) ||
      idOf(a).localeCompare(idOf(b), "en"),
  );
}

/** @param items in order */
export function grouped<Item>(
  items: readonly Item[],
  titleOf: (item: Item) => string,
): [title: string, items: Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(titleOf(item), [...(groups.get(titleOf(item)) ?? []), item]);
  return [...groups];
}
