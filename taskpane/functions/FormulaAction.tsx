import type { JSX } from "preact";
import { t } from "../../src/rules/kit/text";
import { Action } from "../controls/Action";
import { copy } from "../controls/copy";
import { insertFormula } from "../excel/insertFormula";
import { usePane } from "../pane";

async function copyFormula(formula: string): Promise<string> {
  await copy(formula);
  return t`Copied. If your Excel separates arguments with semicolons, change the commas to those and the points to commas.`;
}

/** @param formula empty while there is none to give */
export function FormulaAction({ formula }: { formula: string }): JSX.Element {
  const { inExcel } = usePane();
  return (
    <div class="actions">
      <Action
        label={inExcel ? t`Insert in the selected cell` : t`Copy formula`}
        disabled={!formula}
        run={() => (inExcel ? insertFormula(formula) : copyFormula(formula))}
        about={formula}
      />
    </div>
  );
}
