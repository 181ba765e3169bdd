import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import type { Shared } from "../../src/share";
import { doubtfulNamespaces, shareReport } from "../../src/share/report";
import { useTask } from "../controls/Action";
import { handOver } from "../controls/handOver";
import { usePane } from "../pane";
import { NAMESPACE } from "../site";
import { inWorker } from "../work/inWorker";

type Original = () => Promise<{ name: string; file: Uint8Array }>;

const excel = () => import(/* webpackChunkName: "file" */ "../excel/workbookFile");

async function chosenFile(file: File): ReturnType<Original> {
  const { LARGEST_FILE, tooLarge } = await import(
    /* webpackChunkName: "file" */ "../../src/xlsx/package/zip"
  );
  if (file.size > LARGEST_FILE * 1e6) throw tooLarge();
  return { name: file.name, file: new Uint8Array(await file.arrayBuffer()) };
}

export function ShareTab(): JSX.Element {
  const { inExcel } = usePane();
  const [copy, setCopy] = useState<{ name: string; shared: Shared; again: () => void }>();
  const { start, status } = useTask();
  const convert = (original: Original, namespace = NAMESPACE): void =>
    start(async (progress) => {
      setCopy(undefined);
      const { name, file } = await original();
      const shared = await inWorker(progress, "share", file, namespace);
      const again = () =>
        convert(async () => ({ name, file }), [namespace, ...doubtfulNamespaces(shared)].join(","));
      setCopy({ name: name.replace(/\.xl[st].$/i, ""), shared, again });
      return shared.left.length > 0
        ? t`The original is unchanged.`
        : t`The copy is ready. The original is unchanged.`;
    });
  const choose = ({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>) => {
    const file = input.files?.[0];
    if (file) convert(() => chosenFile(file));
    // So that the same file can be chosen again.
    input.value = "";
  };
  const report = copy && shareReport(copy.shared);
  const doubtful = copy && doubtfulNamespaces(copy.shared).join(", ");
  return (
    <div class="narrow">
      <p>{t`Make a copy for a colleague or a checker who has no add-in. Every call of our functions becomes a live formula of Excel's own, with its working on a sheet of its own.`}</p>
      {inExcel && (
        <button class="primary" onClick={() => convert(async () => (await excel()).openWorkbook())}>
          {t`Make a copy of this workbook`}
        </button>
      )}
      <label class={inExcel ? "secondary picker" : "primary picker"}>
        {t`Choose a file…`}
        <input type="file" accept=".xlsx,.xlsm,.xltx,.xltm" onChange={choose} />
      </label>
      {status}
      {copy && report && (
        <>
          {report.left.length > 0 && (
            <p class="verdict notice" role="alert">
              {report.left[0]}
            </p>
          )}
          <ul class="notes">
            {report.done.map((line) => (
              <li key={line}>{line}</li>
            ))}
            {[...report.left.slice(1), ...report.kept].map((line) => (
              <li key={line} class="problem">
                {line}
              </li>
            ))}
          </ul>
          <div class="buttons">
            {doubtful && (
              <button class="primary" onClick={copy.again}>
                {t`${doubtful} is this add-in: convert them`}
              </button>
            )}
            <button
              class={report.left.length > 0 ? "secondary" : "primary"}
              onClick={() =>
                start(() =>
                  handOver(
                    t`${copy.name} (shared)`,
                    copy.shared.macros ? "xlsm" : "xlsx",
                    copy.shared.file,
                    inExcel,
                  ),
                )
              }
            >
              {inExcel ? t`Open it in Excel` : t`Download the copy`}
            </button>
          </div>
        </>
      )}
    </div>
  );
}
