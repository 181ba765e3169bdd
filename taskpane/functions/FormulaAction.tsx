import type { ComponentChildren, JSX } from "preact";
import { localFormula } from "../../src/calls/typedFormula";
import { t } from "../../src/rules/kit/text";
import { useTask } from "../controls/Action";
import { copy } from "../controls/copy";
import { insertFormula } from "../excel/insertFormula";
import { usePane } from "../pane";

/** As an Excel of the pane's language takes it. */
async function copyFormula(formula: string): Promise<string> {
  await copy(localFormula(formula));
  return t`Copied. If your Excel separates arguments with semicolons, change the commas to those and the points to commas.`;
}

/**
 * @param formula empty while there is none to give
 * @param children further buttons
 */
export function FormulaAction({
  formula,
  children,
}: {
  formula: string;
  children?: ComponentChildren;
}): JSX.Element {
  const { inExcel } = usePane();
  const { start, status } = useTask(formula);
  return (
    <div class="actions">
      <div class="buttons">
        <button
          class="primary"
          disabled={!formula}
          onClick={() => start(() => (inExcel ? insertFormula(formula) : copyFormula(formula)))}
        >
          {inExcel ? t`Insert in the selected cell` : t`Copy formula`}
        </button>
        {children}
      </div>
      {status}
    </div>
  );
}
