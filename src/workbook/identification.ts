/** Whose a calculation is. */
import { t } from "../rules/kit/text";

export type Identification = Readonly<Partial<Record<"project" | "author" | "checker" | "date", string>>>;

export const identificationLabels = () => ({
  project: t`Project`,
  author: t`Author`,
  checker: t`Checker`,
  date: t`Date`,
});

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** What a sheet has from the project that it is a part of. */
export interface Within {
  /** What the sheet calculates, such as "Roof beam". */
  readonly part: string;
  readonly revision: string;
  /** The references to the project sheet's lines. */
  readonly cells: Readonly<Partial<Record<keyof Identification | "revision", string>>>;
}
