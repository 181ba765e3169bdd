/** A working as running text: for a terminal, and for pasting into a document. */
import { formulaRuns, plainText, symbolRuns, textRuns, type Run } from "../compiler/symbols";
import { decimal, t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import type { Explanation, Line, Quantity, Worked } from "./explanation";
import { rounded } from "./reasoning";
import type { Tabled } from "./tabled";

export const valueText = (value: Value): string =>
  typeof value === "number"
    ? decimal(rounded(value)).replace("-", "−")
    : typeof value === "boolean"
      ? shown(value)
      : t(value);

const words = (text: string): Run[] => [{ text }];

const amount = ({ value, unit }: Pick<Quantity, "value" | "unit">): string =>
  `${valueText(value)}${unit && ` ${unit}`}`;

/** An input shows as it was given. */
export const givenText = ({ value, unit }: Quantity): string =>
  `${typeof value === "number" ? shown(value) : valueText(value)}${unit && ` ${unit}`}`;

export interface Paragraph {
  readonly kind: "title" | "label" | "formula" | "note";
  readonly runs: readonly Run[];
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
      runs: [...symbolRuns(symbol), ...stages.flatMap((stage) => [...words(" = "), ...stage])],
    },
    ...(table ? [note(textRuns(table))] : []),
    ...because
      .map(both)
      .map(([symbols, numbers]) =>
        note([...words(`${t`since`} `), ...symbols, ...(numbers ? [...words(": "), ...numbers] : [])]),
      ),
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

export function paragraphs(explanation: Explanation): Paragraph[] {
  const { title, clause, inputs, steps, tables, problems } = explanation;
  return [
    { kind: "title", runs: textRuns(clause ? `${title} [${clause}]` : title) },
    ...inputs.map((input): Paragraph => ({
      kind: "formula",
      runs: [
        ...symbolRuns(input.symbol),
        ...words(` = ${givenText(input)}; `),
        ...textRuns(input.description),
      ],
    })),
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

/** Tags and no styles, which the pane's security policy would not let onto the clipboard. */
const MARKUP: Record<Paragraph["kind"], (inner: string) => string> = {
  title: (inner) => `<dt><b>${inner}</b></dt>`,
  label: (inner) => `<dt>${inner}</dt>`,
  formula: (inner) => `<dd>${inner}</dd>`,
  note: (inner) => `<dd><i>${inner}</i></dd>`,
};

/** With subscripts as such, which a word processor keeps. */
export function explanationHtml(explanation: Explanation): string {
  const run = ({ text, shift }: Run) =>
    shift ? `<${shift.slice(0, 3)}>${markupText(text)}</${shift.slice(0, 3)}>` : markupText(text);
  const items = paragraphs(explanation).map(({ kind, runs }) => MARKUP[kind](runs.map(run).join("")));
  return `<dl>${items.join("")}</dl>`;
}
