import type { JSX } from "preact";
import { localFormula } from "../../src/calls/typedFormula";
import { signature } from "../../src/compiler/help";
import type { FunctionRule, RuleParameter } from "../../src/compiler/program";
import { valueText } from "../../src/explain/text";
import { t, wordByWord } from "../../src/rules/kit/text";
import { Field } from "../controls/Field";
import { HelpLink } from "../controls/HelpLink";
import { lazy } from "../controls/lazy";
import { numberText, Prose, Sign } from "../controls/Text";
import { UndoButtons, Unstored } from "../kept/UndoButtons";
import { isTexts } from "../kept/isTexts";
import { useKept } from "../kept/useKept";
import { typedValue, type Typed } from "../sheets/form";
import { FormulaAction } from "./FormulaAction";
import { tryFunction } from "./trial";

const FunctionWorking = lazy(
  async () => (await import(/* webpackChunkName: "working" */ "./FunctionWorking")).FunctionWorking,
);

export function FunctionForm({ rule }: { rule: FunctionRule }): JSX.Element {
  const { worksheet, parameters, summary, remarks, clause, result } = rule;
  const example = ({ domain, initial }: RuleParameter, i: number) => {
    const given = worksheet.example[i];
    return domain.kind === "word"
      ? String(domain.words.find(given ?? initial))
      : typedValue(domain, given ?? "");
  };
  const kept = useKept<Typed>(`function/${worksheet.id}`, {}, isTexts);
  const typed = parameters.map((parameter, i) => kept.now[parameter.key] ?? example(parameter, i));
  const trial = tryFunction(rule, typed);
  const refusal = "refusal" in trial ? trial.refusal : undefined;
  const formula = "formula" in trial ? trial.formula : "";
  return (
    <div class="narrow">
      <p>
        <Prose text={`${t(summary)}. ${t(remarks)}`} />
      </p>
      <p class="quiet">
        {wordByWord(clause)} <HelpLink id={worksheet.id}>{t`Help`}</HelpLink>
      </p>
      <p>
        <code>{signature(rule)}</code>
      </p>
      {parameters.map((parameter, i) => (
        <Field
          key={parameter.key}
          id={`argument-${parameter.key}`}
          parameter={parameter}
          value={typed[i]}
          placeholder={typedValue(parameter.domain, parameter.initial ?? "")}
          problem={refusal?.argument === parameter.key ? refusal.message : undefined}
          onChange={(value) => kept.set({ ...kept.now, [parameter.key]: value })}
        />
      ))}
      <button class="back" onClick={() => kept.set({})}>{t`Reset to the example`}</button>
      <Unstored of={kept} />
      <div class="answer" role="status">
        {"value" in trial && result.kind === "value" ? (
          <>
            <p>
              <Sign name={result.symbol} /> ={" "}
              <output>
                {typeof trial.value === "number" ? numberText(trial.value) : valueText(trial.value)}
              </output>{" "}
              {wordByWord(result.unit)}
            </p>
            <code>{localFormula(formula)}</code>
          </>
        ) : (
          <p class="problem">
            {parameters.some(({ key }) => key === refusal?.argument)
              ? t`Correct the marked argument.`
              : refusal?.message}
          </p>
        )}
      </div>
      <FormulaAction formula={formula}>
        <UndoButtons of={kept} />
      </FormulaAction>
      {"value" in trial && <FunctionWorking rule={rule} args={trial.args} />}
    </div>
  );
}
