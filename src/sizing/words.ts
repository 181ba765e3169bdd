/** A sizing's result in words, for the pane and the command line. */
import { isCondition } from "../compiler/working";
import { decimal, keyName, t } from "../rules/kit/text";
import type { Choice, Sized } from "./size";

export const valuesText = ({ values }: Choice): string =>
  Object.entries(values)
    .map(([key, value]) => `${keyName(key)} = ${decimal(value)}`)
    .join(", ");

export function amountText({ amount }: Choice, { unit }: Sized): string {
  return unit === "fasteners" ? t`${amount} pcs` : `${decimal(Number(amount.toPrecision(4)))} ${unit}`;
}

export function reasonText({ governing, description, utilisation }: Choice): string {
  const shown = utilisation > 1 + 1e-9 ? Math.max(utilisation, 1.01) : utilisation;
  return isCondition(governing)
    ? `${t`Not met`}: ${description}`
    : `${description}: ${decimal(shown.toFixed(2))}`;
}

export const stoppedText = (closest: Choice): string =>
  t`Nothing passes. The closest is ${valuesText(closest)}, which is stopped by ${closest.governing}. ${reasonText(closest)}.`;

export const sizingCaution = (): string =>
  t`Only this sheet's checks count. A self-weight or a critical force that the size makes worse is listed with it. Forces that you entered stay as they are: see that they hold for the new size.`;
