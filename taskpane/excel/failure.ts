/** Says what to do about an error from Excel. */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";

export const codeOf = (error: unknown): string | undefined => (error as { code?: string } | undefined)?.code;

/** A cell is being edited. Excel then takes no request, which says nothing of the workbook. */
export const isBusy = (error: unknown): boolean => codeOf(error) === "InvalidOperationInCellEditMode";

const advices = (): Readonly<Record<string, string>> => ({
  InvalidOperationInCellEditMode: t`A cell is being edited. Press Enter or Esc in Excel, then try again.`,
  AccessDenied: t`The sheet or the workbook is protected or read-only. Unprotect it on Excel's Review tab, then try again.`,
  ItemAlreadyExists: t`Someone has just added a sheet of the same name. Try again.`,
});

/** @param state what has become of the workbook */
export function explained(error: unknown, state: string): Refusal {
  if (error instanceof Refusal) return error;
  const advice = advices()[codeOf(error) ?? ""] ?? t`Excel reported: ${(error as Error).message} Try again.`;
  return Object.assign(new Refusal(`${advice} ${state}`), { cause: error });
}

/** One message, of the sentences that apply. */
export const told = (parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(" ");
