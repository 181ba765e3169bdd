/** The user's own grade or basis as a worksheet: a labelled cell for each value, and the text that a calculation reads. */
import { excelLiteral } from "../compiler/excel";
import { ownGiven } from "../compiler/ownValues";
import type { Input } from "../compiler/working";
import { ownName, stem } from "../rules/kit/own";
import { allowedIn, cautionFor, isNumeric, pairsIn, type OwnField, type OwnForm } from "../rules/kit/ownForm";
import { t } from "../rules/kit/text";
import { alternatives, glossed, type Value } from "../rules/kit/value";
import { Draft, PRINTED, prose, SYMBOL, VALUE, type DraftCell } from "./draft";
import { FORMAT } from "./imprint";
import { editTexts } from "./layoutGuard";
import { address, area, onSheet, type Sheet, type Validation } from "./model";
import { wordsOver } from "./overlays";
import { pageHeight, PRINTED_WIDTHS } from "./page";
import { pageBreaks } from "./rows";
import { BAD } from "./styles";

const TEXT = "own_values";

/** The cell that holds its text. */
const ownReference = ({ name, names }: Sheet): string => onSheet(name, names.get(TEXT) as string);

function validationOf(field: OwnField, at: string): Validation {
  const common = { address: at, message: t`${field.key} must be ${allowedIn(field)}.` };
  return isNumeric(field)
    ? { ...common, kind: "decimal", min: field.min, max: field.max }
    : { ...common, kind: "words", words: field.words };
}

/** TRUE where a cell is out of range, or is empty and may not be. */
function faultIn(field: OwnField, at: string, start: string): string {
  if (!isNumeric(field)) return `NOT(OR(${["", ...field.words].map((word) => `EXACT(${at},"${word}")`)}))`;
  const { min, max, required, only } = field;
  const needed = only ? `${start}="${only}"` : excelLiteral(!!required);
  return `IF(${at}="",${needed},NOT(AND(ISNUMBER(${at}),${at}>=${min},${at}<=${max})))`;
}

/** @param text as it has been accepted */
function ownSheet(name: string, { subject, stems, fields }: OwnForm, text: string): Sheet {
  const draft = new Draft(new Map([[TEXT, TEXT]]));
  const given = new Map(pairsIn(text) as [string, string][]);
  const labelled = (label: string, cell: DraftCell) =>
    draft.add([prose("text", label), { ...cell, span: PRINTED - 1 }]);
  const title = subject === "grade" ? t`User's own grade` : t`User's own design basis`;
  draft.add(
    [
      { style: "title", value: title, span: PRINTED },
      ...Array<undefined>(PRINTED - 1),
      { style: "note", value: FORMAT },
    ],
    28,
  );
  const start = address(
    labelled(t`Starts from`, { style: "textInput", value: stem(text), format: "@" }),
    SYMBOL,
  );
  draft.validations.push({
    address: start,
    message: alternatives(stems.map(glossed)),
    kind: "words",
    words: stems,
  });
  draft.highlights.push(...wordsOver(start, stems, t));
  const named = address(
    labelled(t`Name and source`, { style: "textInput", value: ownName(text), format: "@" }),
    SYMBOL,
  );

  const parts: string[] = [];
  const rows: number[] = [];
  // A value that is cut away is still read, and one in an inserted row is not. The text is then no own values.
  const unread = () => {
    const [column, read] = [
      area(rows[0], VALUE, rows[rows.length - 1], VALUE),
      rows.map((row) => address(row, VALUE)),
    ];
    return `IF(ABS(SUM(${column})-SUM(${read}))>10^-9,${excelLiteral(`; ${editTexts().stray}`)},"")`;
  };
  const joined = labelled(t`For any grade or basis, refer to this cell`, {
    style: "small",
    formula: () =>
      [`${start}&"; "&SUBSTITUTE(SUBSTITUTE(${named},";",","),"=","")`, ...parts, unread()].join("&"),
    value: text,
  });
  draft.define(TEXT, joined, SYMBOL);

  draft.chapter(t`Values`, cautionFor(subject));
  fields.forEach((field, i) => {
    const { key, meaning, group } = field;
    if (group !== fields[i - 1]?.group) draft.section(t(group), ["", t`Value`, t`Unit`, t`Allowed`]);
    const typed = given.get(key);
    const row = draft.add([
      { style: "text", value: key },
      prose("text", t(meaning), 2),
      undefined,
      { style: "input", value: typed !== undefined && isNumeric(field) ? Number(typed) : typed },
      { style: "small", value: isNumeric(field) ? field.unit : "" },
      { style: "small", value: allowedIn(isNumeric(field) ? { ...field, unit: "" } : field) },
    ]);
    const at = address(row, VALUE);
    rows.push(row);
    draft.validations.push(validationOf(field, at));
    draft.highlights.push({ range: at, formula: faultIn(field, at, start), ...BAD });
    if (!isNumeric(field)) draft.highlights.push(...wordsOver(at, field.words, t));
    parts.push(`IF(${at}="","",${excelLiteral(`; ${key}=`)}&${at})`);
  });

  const breaks = pageBreaks(draft.heights(draft.next), draft.tied, 1, pageHeight(PRINTED_WIDTHS));
  return { ...draft.sheet(name, { repeatedRows: 1, breaks }), widths: [...PRINTED_WIDTHS, 12], own: true };
}

/** A sheet for each of these inputs that holds own values, and by its key the cell that the input reads. */
export function ownSheets(
  inputs: readonly Input[],
  values: Readonly<Record<string, Value>>,
  nameFor: (key: string) => string,
): { sheets: Sheet[]; cells: Map<string, string> } {
  const given = ownGiven(inputs, values);
  const sheets = given.map(({ key, form, text }) => ownSheet(nameFor(key), form, text));
  return { sheets, cells: new Map(given.map(({ key }, i) => [key, ownReference(sheets[i])])) };
}
