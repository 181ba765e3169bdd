/** Has a worker check the table whenever it or its mapping changes. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { language } from "../../src/rules/kit/text";
import type { ScheduleOptions } from "../../src/schedule/schedule";
import { useTask } from "../controls/Action";
import { inWorker } from "../work/inWorker";
import type { Preview } from "./preview";
import { sourceAt, type Source } from "./sources";

/** In ms. A check that is no longer wanted may go on for so long, because a new worker must load the rules and unpack the file again. */
const GRACE = 1500;

interface Previewing {
  /** Nothing where the table is no longer kept. */
  readonly source?: Source;
  readonly shown?: Preview;
  /** What was found is for the table and the mapping as they are now. */
  readonly current: boolean;
  /** Set after the user has cancelled, or the check has broken off. */
  readonly again?: () => void;
  readonly status: JSX.Element;
}

/** @param read the table's key. Nothing, while none is chosen. */
export function usePreview(id: string, read: number | undefined, options: ScheduleOptions): Previewing {
  const asked = JSON.stringify([id, read, options, language()]);
  const [found, setFound] = useState<{ asked: string; table: string; source?: Source; shown?: Preview }>();
  const [[ended, stopped], setEnded] = useState(["", false]);
  const { start, cancel, status } = useTask(asked);
  const table = `${id} ${read}`;
  const checking = useRef<string>();
  useEffect(() => {
    if (checking.current === undefined && read !== undefined && ended !== asked)
      start(async (progress) => {
        checking.current = asked;
        let done = false;
        try {
          const source = await sourceAt(read);
          setFound({
            asked,
            table,
            source,
            shown: source && (await inWorker(progress, "preview", id, source, options)),
          });
          done = true;
          return "";
        } finally {
          // After the task has ended, so that the next can start.
          setTimeout(() => ((checking.current = undefined), setEnded([asked, !done])));
        }
      });
    const timer =
      checking.current !== undefined && checking.current !== asked ? setTimeout(cancel, GRACE) : undefined;
    return () => clearTimeout(timer);
  }, [asked, ended, stopped]);
  useEffect(() => cancel, []);
  return {
    ...(found?.table === table && found),
    current: found?.asked === asked,
    again: ended === asked && stopped && found?.asked !== asked ? () => setEnded(["", false]) : undefined,
    status,
  };
}
