import type { JSX } from "preact";
import { addInFunctions, type AddInFunction } from "../../src/calls/addInHelp";
import { FUNCTION_RULES } from "../../src/checking/catalogue";
import { subjectOf } from "../../src/checking/subjects";
import { symbolRuns } from "../../src/compiler/symbols";
import { t, wordByWord } from "../../src/rules/kit/text";
import { Browser, type Entry } from "../controls/Browser";
import { Prose } from "../controls/Text";
import { NAMESPACE } from "../site";
import { AddInHelp } from "./AddInHelp";
import { FunctionForm } from "./FunctionForm";

export function FunctionsTab(): JSX.Element {
  const entries = [...FUNCTION_RULES, ...addInFunctions()].map((rule): Entry => {
    const { worksheet, summary, remarks, clause, result, body } = rule;
    const title = `${NAMESPACE}.${worksheet.id}`;
    const symbol = result.kind === "value" ? result.symbol : "";
    const greek = symbolRuns(symbol).map(({ text }) => text);
    const innerClauses = body.map((statement) => (statement.kind === "const" ? statement.label.clause : ""));
    return {
      id: worksheet.id,
      keywords: [
        worksheet.id,
        worksheet.former ?? "",
        symbol,
        greek.join(""),
        title,
        t(summary),
        wordByWord(clause),
        summary,
        innerClauses.join(" "),
        t(remarks),
      ],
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
      recents="recent_functions"
      search={t`Search functions`}
      back={t`All functions`}
      hint={t`Search by name, symbol or clause`}
    />
  );
}
