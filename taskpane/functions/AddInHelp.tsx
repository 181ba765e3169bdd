import { Fragment, type JSX } from "preact";
import type { AddInFunction } from "../../src/calls/addInHelp";
import { localFormula } from "../../src/calls/typedFormula";
import { argumentHelp, exampleFormula, functionHelp, signature } from "../../src/compiler/help";
import { keyName, t } from "../../src/rules/kit/text";
import { HelpLink } from "../controls/HelpLink";
import { Prose } from "../controls/Text";
import { NAMESPACE } from "../site";
import { FormulaAction } from "./FormulaAction";

/** A function that spills a table is described, and its example offered. */
export function AddInHelp({ rule }: { rule: AddInFunction }): JSX.Element {
  const example = exampleFormula(rule, NAMESPACE);
  return (
    <div class="narrow reference">
      <p>
        <Prose text={functionHelp(rule)} /> {t`In a shared copy it keeps its value, but is not live.`}{" "}
        <HelpLink id={rule.worksheet.id}>{t`Help`}</HelpLink>
      </p>
      <code>{signature(rule)}</code>
      <dl>
        {rule.parameters.map((parameter) => (
          <Fragment key={parameter.key}>
            <dt>{keyName(parameter.key)}</dt>
            <dd>
              <Prose text={argumentHelp(parameter)} />
            </dd>
          </Fragment>
        ))}
      </dl>
      <code>{localFormula(example)}</code>
      <FormulaAction formula={example} />
    </div>
  );
}
