import { useEffect, useRef } from "preact/hooks";
import { logError } from "../settings";
import { isWriting } from "./writing";

/** In ms. Excel's events would miss a change of the mode of calculation, and some hosts lack them. */
const PULSE = 1000;

/** Looks at the workbook again and again, while the pane is in sight and is not changing it. */
export function useWatch(look: (() => Promise<unknown>) | false | undefined): void {
  const latest = useRef(look);
  latest.current = look;
  useEffect(() => {
    let open = true;
    const watch = async () => {
      for (;;) {
        await new Promise((resume) => setTimeout(resume, PULSE));
        if (!open) return;
        if (latest.current && !document.hidden && !isWriting()) await latest.current().catch(logError);
      }
    };
    if (look) void watch();
    return () => void (open = false);
  }, [!look]);
}
