/** functions.json: what Excel shows while a user types a function. */
import { argumentHelp, functionHelp } from "../compiler/help";
import type { FunctionRule, RuleParameter } from "../compiler/program";
import { VOCABULARIES as vocabularies } from "../generated/program";
import { inLanguage, keyName, t } from "../rules/kit/text";
import { SITE } from "./manifest";

export function metadata(functions: readonly FunctionRule[]): object {
  // Excel completes TRUE and FALSE by itself, and an enum cannot hold them.
  const enumOf = ({ domain }: RuleParameter) =>
    domain.kind === "word" && typeof domain.words.words[0] !== "boolean"
      ? Object.keys(vocabularies).find((name) => vocabularies[name] === domain.words)
      : undefined;
  const used = new Set(
    functions.flatMap(({ parameters }) => parameters.flatMap((parameter) => enumOf(parameter) ?? [])),
  );
  const named = functions.flatMap((rule) =>
    [rule.worksheet.id, rule.worksheet.former].flatMap((id) => (id ? [[id, rule] as const] : [])),
  );
  return {
    // An error in one cell of a range then reaches the function, and fails alone.
    allowErrorForDataTypeAny: true,
    functions: named.map(([id, rule]) => ({
      id,
      name: id,
      description:
        id === rule.worksheet.id
          ? functionHelp(rule)
          : `${t`The same as ${rule.worksheet.id}.`} ${functionHelp(rule, false)}`,
      helpUrl: new URL(`${inLanguage("help.html")}#${id}`, SITE).href,
      // "any", because with a narrower type Excel converts a blank, a grade or "1,5" before we see it.
      parameters: rule.parameters.map((parameter) => ({
        name: keyName(parameter.key),
        description: argumentHelp(parameter),
        type: "any",
        dimensionality: "matrix",
        optional: parameter.initial !== undefined || undefined,
        customEnumId: enumOf(parameter),
      })),
      result: { type: "any", dimensionality: "matrix" },
    })),
    enums: [...used].map((id) => {
      const { entries } = vocabularies[id];
      const type = typeof entries[0][0];
      return {
        id,
        type,
        values: entries.map(([word, tooltip]) => ({
          name: String(word),
          [`${type}Value`]: word,
          tooltip: t(tooltip),
        })),
      };
    }),
  };
}
