/** A building's calculations, as a file describes them or a workbook holds them. */
import type { Link } from "../checking/links";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";

/** The lines of the cover, with the most characters of each. */
export const COVER = {
  project: 200,
  revision: 200,
  date: 200,
  author: 200,
  checker: 200,
  description: 1000,
  omits: 1000,
};

export type Cover = Readonly<Partial<Record<keyof typeof COVER, string>>>;

/** The most calculations that a project sheet lists. */
export const CAPACITY = 80;

export interface Calculation {
  /** The worksheet's. */
  readonly name: string;
  /** Its id. */
  readonly template: string;
  /** What it calculates, such as "Roof beam". */
  readonly part?: string;
  /** As typed. */
  readonly inputs: Readonly<Record<string, unknown>>;
  readonly links: Readonly<Record<string, Link>>;
  /** Of a file's calculation: the keys of the inputs that the file itself gives. */
  readonly entered?: readonly string[];
  /** Of a workbook's: why it has no verdict, whatever its inputs. */
  readonly damage?: string;
}

export interface Project {
  readonly cover: Cover;
  /** The inputs of the project sheet, as typed. Nothing, for a workbook that has none. */
  readonly data?: Readonly<Record<string, unknown>>;
  readonly calculations: readonly Calculation[];
  /** Where a sheet, or an input of it, stands: a line of a file, or a cell. */
  placeOf(sheet: string, key?: string): string;
}

/** So that a file full of faults does not scroll its first ones away. */
const MOST_SHOWN = 50;

export function refuseAny(faults: readonly string[]): void {
  const more = faults.length > MOST_SHOWN ? [t`… and ${faults.length - MOST_SHOWN} more.`] : [];
  if (faults.length > 0) throw new Refusal([...faults.slice(0, MOST_SHOWN), ...more].join("\n"));
}
