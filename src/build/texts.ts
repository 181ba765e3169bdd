/** Every text that a user may see, by the file of src/language/fi that translates it. */
import { Project, SyntaxKind } from "ts-morph";
import { addInFunctions } from "../calls/addInHelp";
import { FUNCTION_RULES, TEMPLATE_RULES, workingOf } from "../checking/catalogue";
import { check } from "../checking/check";
import { PROJECT_RULE } from "../checking/offers";
import type { Rule, RuleParameter, Shape } from "../compiler/program";
import { isInWords } from "../compiler/symbols";
import { isInner } from "../compiler/working";
import { DIAGRAMS } from "../generated/diagrams";
import { RULES, TABLES, VOCABULARIES } from "../generated/program";
import { SKETCHES } from "../generated/sketches";
import { VARIANTS } from "../generated/variants";
import { exampleProse } from "../project/examples";
import type { Table } from "../rules/kit/table";
import { KEY_MARK, keyParts, SMALL_WORDS, TABLE_WORDS } from "../rules/kit/text";
import { viewsOf } from "../sketch/shapes";
import { FRAME_KEYS } from "../workbook/frameExamples";
import { wordsByKey } from "../workbook/overlays";
import { ROOT } from "./sources";

/** The keys of t`…`. */
function taggedTexts(): string[] {
  const files = new Project().addSourceFilesAtPaths([
    `${ROOT}/{src,functions,taskpane}/**/*.{ts,tsx}`,
    `!${ROOT}/src/generated/**`,
  ]);
  return files
    .filter((file) => file.getFullText().includes("t`"))
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.TaggedTemplateExpression))
    .filter((tagged) => tagged.getTag().getText() === "t")
    .map((tagged) => {
      const template = tagged.getTemplate();
      if (template.isKind(SyntaxKind.NoSubstitutionTemplateLiteral)) return template.getLiteralValue();
      const spans = template
        .getTemplateSpans()
        .map((span, i) => `{${i}}${span.getLiteral().getLiteralText()}`);
      return template.getHead().getLiteralText() + spans.join("");
    });
}

const valuesIn = (shape: Shape): RuleParameter[] =>
  "item" in shape
    ? valuesIn(shape.item)
    : "fields" in shape
      ? Object.values(shape.fields).flatMap(valuesIn)
      : "lambda" in shape
        ? []
        : [shape];

/** The titles of all rows, however deep they stand. */
const titlesIn = (node: unknown): string[] =>
  Object.entries(typeof node === "object" ? (node ?? {}) : {}).flatMap(([key, value]) =>
    key === "titles" ? value : key === "table" ? [] : titlesIn(value),
  );

/** A table of an analysis is headed by what the rule of its rows does. */
const ANALYSED = Object.values(RULES).flatMap((rule) =>
  rule.sheet ? (workingOf(rule).analysis?.grids ?? []) : [],
);
const headsTable = (name: string): boolean =>
  ANALYSED.some(({ subject }) => subject.toLowerCase().endsWith(RULES[name].summary.toLowerCase()));

function textsOf({
  name,
  summary,
  remarks,
  parameters,
  takes,
  body,
  result,
  worksheet,
  sheet,
}: Rule): (string | undefined)[] {
  return [
    result.kind === "value" || sheet || headsTable(name) ? summary : "",
    worksheet || RULES[name].analysis || name.endsWith("Utilisation") ? remarks : "",
    ...[...parameters, ...(takes ?? []).flatMap(({ shape }) => valuesIn(shape))].flatMap(
      ({ description, heading, domain, cell, followsInWords }) => [
        description,
        followsInWords,
        cell?.title,
        cell?.description,
        heading,
        domain.kind === "number" ? domain.otherwise : "",
      ],
    ),
    ...body.flatMap((statement) => [
      statement.heading,
      statement.kind === "const"
        ? statement.label.description
        : statement.kind === "bind"
          ? statement.subject
          : statement.allowed,
    ]),
    ...titlesIn([body, result]),
    ...(sheet ? [sheet.source, ...sheet.assumes, ...sheet.omits] : []),
  ];
}

function sketchTitles(): string[] {
  return Object.entries(SKETCHES).flatMap(([id, sketch]) => {
    const { inputs, results } = check(id);
    return viewsOf(sketch, { ...inputs, ...results }).map(({ title }) => title);
  });
}

/** A word in small letters is. Any other is a designation, such as C24. */
const isEnglish = (word: string): boolean => /^(EN |FI )?[a-z][a-z -]{2,}$/.test(word);

const workings = [...TEMPLATE_RULES, PROJECT_RULE, ...FUNCTION_RULES].map(workingOf);

/** The words that steps give, such as a failure mode. */
const resultWords = (): string[] =>
  workings
    .flatMap((working) => {
      const words = wordsByKey(working);
      return working.steps.flatMap(({ key }) => words.get(key) ?? []);
    })
    .filter(isEnglish);

/** The keys that are words, and no symbols. */
function wordedKeys(): string[] {
  const steps = workings.flatMap(({ steps: own, analysis }) => [...own, ...(analysis?.steps ?? [])]);
  return [
    ...[
      ...workings.flatMap(({ inputs }) => inputs),
      ...addInFunctions().flatMap(({ parameters }) => parameters),
    ].map(({ key }) => key),
    ...steps.flatMap(({ key, symbol }) => (isInner({ key }) ? [symbol] : [key, symbol])),
    ...workings
      .flatMap(({ grids, analysis }) => [...grids, ...(analysis?.grids ?? [])])
      .flatMap(({ columns }) => columns.map(({ symbol }) => symbol)),
  ]
    .filter((key) => isInWords(key) || key === "to")
    .concat(FRAME_KEYS)
    .map((key) => KEY_MARK + keyParts(key)[0]);
}

const tableWords = ({ rows, columns }: Table): string[] =>
  [...rows.keys(), ...columns, ...[...rows.values()].flat()].flatMap((text) =>
    typeof text === "string" ? (text.match(TABLE_WORDS) ?? []) : [],
  );

export function allTexts(): Record<string, string[]> {
  const rules = Object.values(RULES);
  const ofSheets = ({ place }: Rule) => place.includes("/templates/");
  const groups = {
    program: [...taggedTexts(), ...(JSON.stringify(rules.map(citations)).match(SMALL_WORDS) ?? [])],
    words: [
      ...Object.values(VOCABULARIES).flatMap(({ phrase, entries, own }) => [
        phrase,
        ...(own?.fields.flatMap(({ group, meaning }) => [group, meaning]) ?? []),
        ...entries.flatMap(([word, meaning]) => [isEnglish(`${word}`) ? `${word}` : "", meaning]),
      ]),
      ...TABLES.flatMap((table) => [table.title, table.source, ...tableWords(table)]),
      ...resultWords(),
    ],
    keys: wordedKeys(),
    rules: rules.filter((rule) => !ofSheets(rule)).flatMap(textsOf),
    sheets: [
      ...rules.filter(ofSheets).flatMap(textsOf),
      ...sketchTitles(),
      ...exampleProse(),
      ...Object.values(DIAGRAMS).flatMap((all) =>
        all.flatMap(({ title, lines }) => [title, ...lines.map(({ name }) => name)]),
      ),
      ...Object.values(VARIANTS).flatMap(({ title, rows }) => [title, ...rows.map(({ source }) => source)]),
    ],
  };
  const seen = new Set<string | undefined>([undefined, ""]);
  return Object.fromEntries(
    Object.entries(groups).map(([name, texts]) => [
      name,
      texts.filter((text) => !seen.has(text) && seen.add(text)) as string[],
    ]),
  );
}

/** A rule's clauses and units. */
export function citations({ clause, parameters, body, result }: Rule): string[] {
  return [
    clause,
    result.kind === "value" ? result.unit : "",
    ...parameters.map(({ domain }) => (domain.kind === "number" ? domain.unit : "")),
    ...body.flatMap((statement) =>
      statement.kind === "const" ? [statement.label.clause, statement.label.unit] : [],
    ),
  ];
}
