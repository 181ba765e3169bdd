/** The words that describe a worksheet function, for Excel, the pane, the help page and the docs. */
import { allowedText, inRange } from "../rules/kit/domain";
import { keyName, t, wordByWord } from "../rules/kit/text";
import { glossed, shown } from "../rules/kit/value";
import { excelLiteral } from "./excel";
import type { Expr, FunctionRule, RuleParameter } from "./program";
import { formulaRuns, textRuns, type Run } from "./symbols";

/** `KHSIZE(material, h)`, with optional arguments in brackets. */
export function signature({ worksheet, parameters }: FunctionRule): string {
  return `${worksheet.id}(${parameters.map(({ key, initial }) => (initial === undefined ? keyName(key) : `[${keyName(key)}]`)).join(", ")})`;
}

export function exampleFormula(
  { worksheet, exampleText }: FunctionRule & { exampleText?: string },
  namespace: string,
): string {
  return `=${namespace}.${worksheet.id}(${exampleText ?? worksheet.example.map(excelLiteral).join(",")})`;
}

export function functionHelp(
  { summary, remarks, clause, result, worksheet }: FunctionRule,
  withFormer = true,
): string {
  const [symbol, unit] = result.kind === "value" ? [keyName(result.symbol), wordByWord(result.unit)] : [];
  return [
    `${t(summary)}${symbol && ` (${symbol}${unit ? `, ${unit}` : ""})`}.`,
    t(remarks),
    clause && `${wordByWord(clause)}.`,
    withFormer && worksheet.former && t`Its short name ${worksheet.former} works too.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function argumentHelp({ description, domain, initial }: RuleParameter): string {
  const allowed = allowedText(domain);
  const unitless = domain.kind === "number" && !domain.unit && !description.includes("unit");
  const signed = domain.kind === "number" && domain.unit && domain.min === -Infinity;
  const takesZero = domain.kind === "number" ? inRange(domain, 0) : domain.words.find(0) !== undefined;
  return [
    `${t(description)}: ${unitless ? t`${allowed}, without a unit` : signed ? t`${allowed} in ${domain.unit}` : allowed}.`,
    initial !== undefined &&
      t`If omitted, ${typeof initial === "string" && t(initial) !== initial ? glossed(initial) : shown(initial)}.`,
    takesZero && t`Some versions of Excel pass a blank cell as 0.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const note = (label: string, expr: Expr): Run[] => [
  { text: `${label} ` },
  ...formulaRuns(expr, (key) => key),
];

export const leadersText = (leaders: readonly string[]): string =>
  leaders
    .map(keyName)
    .join(", ")
    .replace(/([\p{L}\w]+[_ ])1(?:, \1\d+)+, (\1\d+)/gu, (_, name, last) => `${name}1…${last}`);

export const followsText = (leaders: readonly string[]): string => t`follows ${leadersText(leaders)}`;

/** What a template's input follows, and when it is used. */
export const dependenceNotes = ({ follows, followsInWords, when }: RuleParameter): Run[][] => [
  ...(follows
    ? [followsInWords ? textRuns(`${t`Default:`} ${t(followsInWords)}`) : note(t`Default:`, follows)]
    : []),
  ...(when ? [note(t`Used only if`, when)] : []),
];
