import type { JSX } from "preact";
import { addInFunctions, type AddInFunction } from "../../src/calls/addInHelp";
import { FUNCTION_RULES } from "../../src/checking/catalogue";
import { subjectOf } from "../../src/checking/subjects";
import { t, wordByWord } from "../../src/rules/kit/text";
import { Browser, type Entry } from "../controls/Browser";
import { Prose } from "../controls/Text";
import { NAMESPACE } from "../site";
import { AddInHelp } from "./AddInHelp";
import { FunctionForm } from "./FunctionForm";

export function FunctionsTab(): JSX.Element {
  const entries = [...FUNCTION_RULES, ...addInFunctions()].map((rule): Entry => {
    const { worksheet, summary, clause } = rule;
    const title = `${NAMESPACE}.${worksheet.id}`;
    return {
      id: worksheet.id,
      title,
      subject: subjectOf(rule),
      card: () => (
        <>
          <strong>{title}</strong>
          <span>
            <Prose text={t(summary)} />
          </span>
          <span class="quiet">{wordByWord(clause)}</span>
        </>
      ),
      page: () =>
        "exampleText" in rule ? <AddInHelp rule={rule as AddInFunction} /> : <FunctionForm rule={rule} />,
    };
  });
  return (
    <Browser
      entries={entries}
      tab="functions"
      search={t`Search functions`}
      back={t`All functions`}
      hint={t`Search: bolt in double shear, k_mod, 6.3.2…`}
    />
  );
}
