import { useEffect, useRef, useState } from "preact/hooks";
import { language } from "../../src/rules/kit/text";
import { insertedSheet, type Opened, type Unread } from "../excel/insertedSheet";
import { useWatch } from "../excel/useWatch";

/** Reads a calculation sheet of the workbook, and again whenever it changes. */
export function useInserted(name: string, watching: boolean) {
  const [found, setFound] = useState<Opened | Unread>();
  const turns = useRef({ asked: 0, shown: 0 }).current;
  /** Once it resolves, the form shows this reading or a later one. */
  const look = async () => {
    const turn = ++turns.asked;
    const sheet = await insertedSheet(name);
    if (turn > turns.shown) {
      turns.shown = turn;
      setFound((before) => ("busy" in sheet && sheet.busy && before ? before : sheet));
    }
    return sheet;
  };
  useEffect(() => {
    if (!watching) return undefined;
    void look();
    window.addEventListener("focus", look);
    return () => window.removeEventListener("focus", look);
  }, [watching, language()]);
  useWatch(watching && found && (async () => ("error" in found || (await found.hasChanged())) && look()));
  return { found, look };
}
