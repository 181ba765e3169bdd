import { t } from "../../src/rules/kit/text";

/** The browser may still be reading the file when the click returns. */
const KEEP_MS = 60_000;

const TYPES: Readonly<Record<string, string>> = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.12",
  csv: "text/csv;charset=utf-8",
};

/** Hands a file to a plain browser: in Excel, see handOver.ts. Returns what to tell the user. */
export function save(name: string, ending: string, content: Uint8Array): string {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: TYPES[ending] }));
  link.download = `${name.replace(/[\\/:*?"<>|\p{C}]/gu, "_").slice(0, 150)}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  return t`Downloaded ${link.download}.`;
}
