import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../src/rules/kit/text";
import { logError } from "../settings";

/** Removes what a self-test left in the workbook when its pane was closed, and says so. */
export function LeftOverNotice(): JSX.Element | null {
  const [removed, setRemoved] = useState(0);
  useEffect(() => {
    import(/* webpackChunkName: "testSheets" */ "../excel/testSheets")
      .then(({ removeTestSheets }) => removeTestSheets())
      .then(setRemoved, logError);
  }, []);
  return removed > 0 ? (
    <p class="caution" role="status">{t`A self-test was broken off. Its sheets have now been removed.`}</p>
  ) : null;
}
