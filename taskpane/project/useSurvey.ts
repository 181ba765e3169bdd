/** What the open workbook offers to a new sheet, and the state of its project. */
import { useEffect, useRef, useState } from "preact/hooks";
import type { Survey } from "../excel/projectList";
import { useWatch } from "../excel/useWatch";
import { usePane, type Surveying } from "../pane";
import { logError } from "../settings";

/** For the pane as a whole, which reads the workbook as it opens. */
export function useSurvey(inExcel: boolean): Surveying {
  const [found, setFound] = useState<Survey & { unread?: boolean }>({ sources: [] });
  const latest = useRef(0);
  const look = async () => {
    if (!inExcel) return;
    const turn = ++latest.current;
    try {
      const { surveyed } = await import(/* webpackChunkName: "survey" */ "../excel/projectList");
      const survey = await surveyed();
      if (turn === latest.current) setFound(survey);
    } catch (error) {
      logError(error);
      if (turn === latest.current) setFound((before) => ({ ...before, unread: true }));
    }
  };
  useEffect(() => void look(), [inExcel]);
  return { ...found, look };
}

/** For a page that shows the workbook's values: they are read again as it opens, when the user comes back to the pane, and when its project changes. */
export function useFreshSurvey(): Surveying {
  const { inExcel, survey } = usePane();
  useEffect(() => {
    const look = () => void survey.look();
    look();
    window.addEventListener("focus", look);
    return () => window.removeEventListener("focus", look);
  }, [inExcel]);
  const { hasChanged, unread } = survey;
  useWatch(hasChanged && (async () => (unread || (await hasChanged())) && survey.look()));
  return survey;
}
