import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import { Action, useTask, type Task } from "../controls/Action";
import { copy } from "../controls/copy";
import { handOver } from "../controls/handOver";
import { Banner } from "../controls/Text";
import { usePane } from "../pane";
import { inWorker } from "../work/inWorker";
import { selfTestReport } from "./report";

export function SelfTestTab(): JSX.Element {
  const { inExcel } = usePane();
  const [report, setReport] = useState<ReturnType<typeof selfTestReport>>();
  const { start, status } = useTask(report);
  const run: Task = async (progress) => {
    setReport(undefined);
    const { selfTest } = await import(/* webpackChunkName: "insert" */ "../excel/selfTest");
    setReport(selfTestReport(await selfTest(progress)));
    return t`The test's sheets have been removed.`;
  };
  return (
    <div class="narrow">
      <p>{t`Let your own Excel prove the add-in. The test calls every function with its documented example, inserts every sheet in both forms, compares the values and removes its sheets. It takes a few minutes: use an empty workbook.`}</p>
      {inExcel ? (
        <Action label={t`Run the self-test`} run={run} />
      ) : (
        <p class="caution">{t`The self-test runs only in Excel.`}</p>
      )}
      {report && (
        <>
          <Banner verdict={report.verdict}>{report.summary.join(" ")}</Banner>
          <textarea aria-label={t`Report`} readOnly rows={10} wrap="off" value={report.text} />
          <div class="buttons">
            <button
              class="secondary"
              onClick={() => start(async () => (await copy(report.text), t`Copied.`))}
            >
              {t`Copy`}
            </button>
          </div>
          {status}
        </>
      )}
      <p>{t`The validation workbook makes the same comparisons in native formulas, in any spreadsheet.`}</p>
      <Action
        secondary
        label={inExcel ? t`Open the validation workbook` : t`Download the validation workbook`}
        run={async (progress) =>
          handOver("EC5 validation", "xlsx", await inWorker(progress, "validation"), inExcel)
        }
      />
    </div>
  );
}
