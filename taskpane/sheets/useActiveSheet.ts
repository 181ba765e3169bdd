/** The pane follows the calculation sheet that the user turns to in Excel. */
import { useEffect, useRef, useState } from "preact/hooks";
import { addressOf, go } from "../address";
import { useWatch } from "../excel/useWatch";
import { writings } from "../excel/writing";
import { usePane } from "../pane";
import { logError } from "../settings";

const PAGE = "workbook/";

export const insertedPage = (name: string): string => PAGE + new URLSearchParams({ name }).toString();

/** The name of the worksheet that a page is of. Nothing for another kind of page. */
export const insertedAt = (page = ""): string | undefined =>
  (page.startsWith(PAGE) && new URLSearchParams(page.slice(PAGE.length)).get("name")) || undefined;

/**
 * Returns its name. Its form opens by itself, unless the user is at work on a new design or a tool, or the pane has just inserted
 * the sheet and has something to say of that.
 */
export function useActiveSheet(shown: boolean): string | undefined {
  const { inExcel } = usePane();
  const [active, setActive] = useState<string>();
  const seen = useRef<{ name?: string; writings: number }>();
  const look = async () => {
    const name = await (await import(/* webpackChunkName: "survey" */ "../excel/activeSheet")).activeSheet();
    const [before, { hash }] = [seen.current, location];
    seen.current = { name, writings: writings() };
    setActive(name);
    const free = ["", addressOf("sheets")].includes(hash) || hash.startsWith(addressOf("sheets", PAGE));
    // A reload keeps to its page.
    const turned = before ? name !== before.name && before.writings === writings() && free : hash === "";
    if (name !== undefined && turned) go("sheets", insertedPage(name));
  };
  useEffect(() => void (inExcel && shown && look().catch(logError)), [inExcel, shown]);
  useWatch(inExcel && shown && look);
  return active;
}
