/**
 * Stored settings and error logging. This is the only file that uses office-js-helpers, which Microsoft has archived.
 */
import { Storage, Utilities } from "@microsoft/office-js-helpers";

const FORMAT = 1;

const DEFAULTS = {
  project: "",
  author: "",
  checker: "",
  portable: false,
  /** The office's: the last that was chosen for a new design. */
  basis: "FI",
  /** Empty, to follow Office. */
  language: "",
  /** Empty, for the standard ones. */
  sections_glulam: "",
  sections_sawn: "",
  sections_LVL: "",
  /** The texts of own values that were last entered. A form starts from them when own values are chosen. */
  own_grade: "",
  own_basis: "",
  /** Ids with spaces between, the latest first. */
  recent_sheets: "",
  recent_functions: "",
};

export type Settings = typeof DEFAULTS;

const storage = () => new Storage<Record<string, unknown>>("ec5");

export function logError(error: unknown): void {
  Utilities.log(error instanceof Error ? error : String(error));
}

function stored(): Record<string, unknown> {
  try {
    const kept = storage().get("settings");
    return kept && typeof kept === "object" && !Array.isArray(kept) ? kept : {};
  } catch (error) {
    logError(error);
    return {};
  }
}

/** Whatever is missing, damaged or out of reach takes its default. */
export function loadSettings(): Settings {
  const kept = stored();
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([key, initial]) => [
      key,
      typeof kept[key] === typeof initial ? kept[key] : initial,
    ]),
  ) as Settings;
}

/** What another window or another release has stored besides is kept. */
export function saveSettings(changed: Partial<Settings>): void {
  try {
    storage().set("settings", { ...DEFAULTS, ...stored(), format: FORMAT, ...changed });
  } catch (error) {
    logError(error);
  }
}
