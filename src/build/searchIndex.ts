/** The index of the sheets and the functions, for the pane and the help page. */
import MiniSearch from "minisearch";
import { addInFunctions } from "../calls/addInHelp";
import { FUNCTION_RULES, TEMPLATE_RULES, workingOf } from "../checking/catalogue";
import { checkedSteps } from "../checking/check";
import { isCommon } from "../checking/subjects";
import type { Rule } from "../compiler/program";
import { useLanguage } from "../language";
import { keyName, t } from "../rules/kit/text";
import { clauseTerms } from "../search/clauses";
import { conceptsIn } from "../search/concepts";
import { OPTIONS, squeezed, WRITTEN, type Indexed } from "../search/fields";
import { KEYWORDS } from "../search/keywords";
import { folded, stemsOf, wordsIn } from "../search/words";

const once = (terms: readonly string[]): string => [...new Set(terms)].join(" ");

const termsOf = (texts: readonly string[]): string[] =>
  texts
    .map(folded)
    .flatMap((text) => [
      ...wordsIn(text).flatMap((word) => [WRITTEN + word.text, ...stemsOf(word.text)]),
      ...conceptsIn(text).map(({ term }) => term),
    ]);

/** The parts of a citation that name no other document than EN 1995-1-1, or those that do. */
const citing = (clauses: readonly string[], ours: boolean): string[] =>
  clauses
    .flatMap((clause) => clause.split(/;|, (?=\p{Lu})/u))
    .filter((part) => !/\p{Lu}\p{L}/u.test(part.replace("EN 1995-1-1", "")) === ours)
    .flatMap((part) => clauseTerms(part, ours));

/** "Bending, without lateral buckling" is no answer to lateral buckling. */
const affirmed = (title: string): string => title.replace(/\b(without|ilman)\b[^,]*/, "");

/** In the language in use. */
function textsOf(rule: Rule) {
  const { summary, remarks, parameters, sheet } = rule;
  const words = parameters.flatMap(({ domain }) => (domain.kind === "word" ? domain.words.words : []));
  return {
    title: t(summary),
    inputs: [
      ...parameters.flatMap(({ key, description }) => [keyName(key), t(description)]),
      ...words.map((word) => t(`${word}`)),
      ...(sheet ? checkedSteps(workingOf(rule)).map(({ description }) => description) : []),
    ],
    remarks: [remarks, ...(sheet ? [sheet.source] : [])].map((text) => t(text)),
  };
}

/** A variant for bridges, of another method, or for a failure mode is asked for by name. */
const isRare = (id: string, { place }: Rule): boolean =>
  place.includes("/bridges/") || /^(RIL|DUCTILE)|MODE$/.test(id);

function indexed(rule: Rule, en: ReturnType<typeof textsOf>, fi: ReturnType<typeof textsOf>): Indexed {
  const { sheet, worksheet, result, body } = rule;
  const id = (sheet ?? worksheet)?.id as string;
  const ids = [id, ...(worksheet?.former ? [worksheet.former] : [])].map((name) => squeezed(folded(name)));
  const symbol = (result.kind === "value" && squeezed(folded(result.symbol))) || undefined;
  const keywords = KEYWORDS[id] ?? "";
  const [, leading = ""] = /^(.*):/.exec(keywords) ?? [];
  const firsts = leading.split(",").flatMap((query) => squeezed(folded(query).trim()) || []);
  const own = sheet ? checkedSteps(workingOf(rule)).map(({ clause }) => clause) : [rule.clause];
  const inner = body.flatMap((statement) => (statement.kind === "const" ? statement.label.clause : []));
  return {
    id,
    kind: sheet ? "sheet" : "function",
    ids,
    symbol,
    firsts,
    rank: (isCommon(id) ? 1.25 : 1) * (keywords ? 1.3 : 1) * (isRare(id, rule) ? 0.7 : 1),
    titles: { en: en.title, fi: fi.title },
    name: once([
      ...[...ids, ...(symbol ? [symbol] : []), ...firsts].map((name) => WRITTEN + name),
      ...(sheet ? termsOf([id]) : []),
    ]),
    title: once(termsOf([...[en.title, fi.title].map(affirmed), id])),
    keywords: once(termsOf(keywords.split(/[,;:]/))),
    leading: once([...clauseTerms(leading, true), ...termsOf(leading.split(","))]),
    clause: once(citing(own, true)),
    inputs: once([
      ...termsOf([...en.inputs, ...fi.inputs, ...own]),
      ...citing(own, false),
      ...citing(inner, true),
    ]),
    remarks: once(termsOf([...en.remarks, ...fi.remarks])),
  };
}

/** As JSON. It leaves English in use. */
export async function searchIndex(): Promise<string> {
  const listed = () => [...TEMPLATE_RULES, ...FUNCTION_RULES, ...addInFunctions()];
  await useLanguage("fi");
  const finnish = listed().map(textsOf);
  await useLanguage("en");
  const index = new MiniSearch(OPTIONS);
  index.addAll(listed().map((rule, i) => indexed(rule, textsOf(rule), finnish[i])));
  return JSON.stringify(index);
}
