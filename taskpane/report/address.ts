/** A report is the pane's page with its inputs after a #, which a browser sends to no server. */
import { language } from "../../src/rules/kit/text";
import type { SheetRequest } from "../../src/workbook/calculationSheet";

const PREFIX = "#report?";
const ABOUT = ["project", "author", "checker"] as const;

export interface ReportRequest extends Required<Pick<SheetRequest, "id" | "inputs" | "identification">> {
  readonly language: string;
}

/** Returns whether a window has opened. In Excel on the web it may be blocked. */
function openedInBrowser(address: string): boolean {
  try {
    if (Office.context.requirements?.isSetSupported("OpenBrowserWindowApi", "1.1")) {
      Office.context.ui.openBrowserWindow(address);
      return true;
    }
    // With "noopener", a window that opens could not be told from one that is blocked.
    const opened = window.open(address, "_blank");
    if (opened) opened.opener = null;
    return Boolean(opened);
  } catch {
    return false;
  }
}

/** Excel's pane cannot print everywhere, so from there the report opens in the browser, if it can. */
export function openReport({ id, inputs = {}, identification = {} }: SheetRequest, inExcel: boolean): void {
  const fields = [
    ["id", id],
    ["language", language()],
    ...ABOUT.map((key) => [key, identification[key] ?? ""]),
    ...Object.entries(inputs).map(([key, value]) => [`set.${key}`, `${value}`]),
  ];
  const hash = PREFIX + new URLSearchParams(fields).toString();
  const address = location.origin + location.pathname + hash;
  if (!inExcel || !openedInBrowser(address)) location.hash = hash;
}

/** Nothing where the address is no report's. */
export function reportAt(hash: string): ReportRequest | undefined {
  if (!hash.startsWith(PREFIX)) return undefined;
  const fields = new URLSearchParams(hash.slice(PREFIX.length));
  return {
    id: fields.get("id") ?? "",
    language: fields.get("language") ?? "",
    identification: Object.fromEntries(ABOUT.map((key) => [key, fields.get(key) ?? ""])),
    inputs: Object.fromEntries(
      [...fields].flatMap(([key, value]) => (key.startsWith("set.") ? [[key.slice(4), value]] : [])),
    ),
  };
}
