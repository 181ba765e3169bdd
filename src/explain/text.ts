/** A working as running text: for a terminal, and for pasting into a document. */
import { formulaRuns, plainText, symbolRuns, textRuns, type Run } from "../compiler/symbols";
import { decimal, t, tableText } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import type { Explanation } from "./explanation";
import type { Line, Quantity, Worked } from "./line";
import { rounded } from "./reasoning";
import type { Tabled } from "./tabled";

export const valueText = (value: Value): string =>
  typeof value === "number"
    ? decimal(rounded(value)).replace("-", "−")
    : typeof value === "boolean"
      ? shown(value)
      : tableText(value);

const words = (text: string): Run[] => [{ text }];

const amount = ({ value, unit }: Pick<Quantity, "value" | "unit">): string =>
  `${valueText(value)}${unit && ` ${unit}`}`;

/** An input shows as it was given. */
export const givenText = ({ value, unit }: Quantity): string =>
  `${typeof value === "number" ? shown(value) : valueText(value)}${unit && ` ${unit}`}`;

export interface Paragraph {
  readonly kind: "title" | "label" | "formula" | "note";
  readonly runs: readonly Run[];
  /** What it says, where that is an equation. */
  readonly line?: Line;
  readonly fact?: Worked;
}

function paragraphsOf(line: Line, { symbolOf }: Explanation): Paragraph[] {
  const { symbol, description, clause, formula, table, because, governing } = line;
  const both = ({ symbols, numbers }: Worked) =>
    [symbols, ...(numbers ? [numbers] : [])].map((expr) => formulaRuns(expr, symbolOf));
  const stages = [...(formula ? both(formula) : []), words(amount(line))];
  const note = (runs: Run[]): Paragraph => ({ kind: "note", runs });
  return [
    { kind: "label", runs: [...textRuns(description), ...words(clause && ` [${clause}]`)] },
    {
      kind: "formula",
      runs: [
        ...symbolRuns(symbol),
        ...stages.flatMap((stage, i) => [...words(symbol || i ? " = " : ""), ...stage]),
      ],
      line,
    },
    ...(table ? [note(textRuns(table))] : []),
    ...because.map((fact) => {
      const [symbols, numbers] = both(fact);
      return {
        ...note([...words(`${t`since`} `), ...symbols, ...(numbers ? [...words(": "), ...numbers] : [])]),
        fact,
      };
    }),
    ...(governing
      ? [
          note([
            ...words(`${t`Governs`}: `),
            ...symbolRuns(governing.symbol),
            ...textRuns(`, ${governing.description}`),
          ]),
        ]
      : []),
  ];
}

export const rowText = ({ title, governs }: Tabled["rows"][number]): string =>
  `${title}${governs ? ` (${t`governs`})` : ""}`;

function rowsOf({ columns, rows }: Tabled): Paragraph[] {
  return rows.flatMap((row): Paragraph[] => [
    { kind: "label", runs: textRuns(rowText(row)) },
    {
      kind: "formula",
      runs: row.values.flatMap((value, column) => {
        const { symbol, unit } = columns[column];
        return value === undefined
          ? []
          : [...symbolRuns(symbol), ...words(` = ${amount({ value, unit })}; `)];
      }),
    },
  ]);
}

const givenOf = (input: Quantity): Paragraph => ({
  kind: "formula",
  runs: [...symbolRuns(input.symbol), ...words(` = ${givenText(input)}; `), ...textRuns(input.description)],
});

export function paragraphs(explanation: Explanation): Paragraph[] {
  const { title, clause, inputs, situation = [], steps, tables, problems, note } = explanation;
  return [
    { kind: "title", runs: textRuns(clause ? `${title} [${clause}]` : title) },
    ...(note ? [{ kind: "label", runs: words(note) } as const] : []),
    ...inputs.map(givenOf),
    ...situation.flatMap(({ heading, text, quantities }): Paragraph[] => [
      { kind: "label", runs: textRuns(text ? `${heading}: ${text}` : heading) },
      ...quantities.map(givenOf),
    ]),
    ...steps.flatMap((line) => [
      ...paragraphsOf(line, explanation),
      ...tables.filter(({ after }) => after === line.key).flatMap(rowsOf),
    ]),
    ...problems.map((problem): Paragraph => ({ kind: "label", runs: words(problem) })),
  ];
}

const INDENT = { title: "", label: "\n", formula: "  ", note: "    " };

export const explanationText = (explanation: Explanation): string =>
  paragraphs(explanation)
    .map(({ kind, runs }) => INDENT[kind] + plainText(runs))
    .join("\n");

export const markupText = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
