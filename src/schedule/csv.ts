/** A checked schedule as CSV. */
import Papa from "papaparse";
import { templateRule, workingOf } from "../checking/catalogue";
import { evaluate } from "../compiler/evaluate";
import { TEMPLATES } from "../generated/functions";
import { readNumberText } from "../rules/kit/numberText";
import { advance } from "../rules/kit/progress";
import { decimal, language } from "../rules/kit/text";
import { encoded } from "../xlsx/package/zip";
import { isNumeric, type Header } from "./columns";
import { cellText } from "./grid";
import { worstRows } from "./members";
import { inputReaders, utilisationKeys } from "./rows";
import { unitedColumns, type Schedule } from "./schedule";
import { defaultList, readingNotes, type CheckedRow } from "./table";

/** A spreadsheet would run this as a formula. */
const inert = (text: string): string =>
  /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[-+]?\d+([.,]\d+)?$/.test(text) ? `'${text}` : text;

/** A row's defaults, with the values of those that follow its other inputs. */
function defaultsIn(header: Header): (row: CheckedRow) => string {
  const general = defaultList(header);
  if (!header.defaults.some(({ leaders }) => leaders)) return () => general;
  const inputsAlone = { ...workingOf(templateRule(header.id)), steps: [] };
  const readers = inputReaders(header);
  return ({ cells, problem }) => {
    if (problem) return general;
    const given = TEMPLATES[header.id].parameters.map(({ key }, i) => [key, readers[i](cells)]);
    const { values } = evaluate(inputsAlone, Object.fromEntries(given));
    return defaultList(header, (key) => {
      const value = values.get(key);
      return typeof value === "number" ? Number(value.toPrecision(12)) : value;
    });
  };
}

/** The header, and then a line for each row. Columns that are not always there come after `problem`. */
function* records(schedule: Schedule): Generator<string[]> {
  const { id, tables, rows, warnings } = schedule;
  const keys = utilisationKeys(TEMPLATES[id]);
  const united = unitedColumns(schedule, () => true);
  const valued = [...new Set(tables.flatMap(({ header }) => [...header.values.keys()]))];
  const members = worstRows(rows);
  const readings = tables.map(({ header }) => inert([...readingNotes(header), ...warnings].join(" ")));
  const [sheeted, grouped] = [tables.length > 1, members.size > 0];
  const defaulted = tables.some(({ header }) => defaultList(header));
  const only = <Item>(shown: boolean, ...items: Item[]) => (shown ? items : []);
  yield [
    ...only(sheeted, "sheet"),
    ...united.map(({ title }) => inert(title)),
    ...valued,
    ...keys,
    ...["governing", "verdict", "problem"],
    ...only(grouped, "worst", "member_verdict"),
    ...only(defaulted, "defaults"),
    ...only(readings.some(Boolean), "reading"),
  ];
  let written = 0;
  for (const [i, { sheet = "", header, rows: own }] of tables.entries()) {
    const defaults = defaultsIn(header);
    const values = valued.map((key) => header.values.get(key) ?? "");
    for (const row of own) {
      advance(written++ / rows.length);
      const { cells, results, governing, verdict, problem, held, name } = row;
      const worst = members.get(name)?.worst ?? row;
      yield [
        ...only(sheeted, inert(sheet)),
        ...united.map(({ columns: { [i]: column } }) => {
          const text = column ? cellText(cells[column.index]) : "";
          const number =
            column && isNumeric(column) && (!held || typeof cells[column.index] === "number")
              ? readNumberText(text)
              : undefined;
          return typeof number === "number" ? decimal(number) : inert(text);
        }),
        ...values.map((value) => (typeof value === "number" ? decimal(value) : `${value}`)),
        ...keys.map((key) => (key in results ? decimal(Number(Number(results[key]).toPrecision(12))) : "")),
        ...[governing, verdict, inert(problem)],
        ...only(grouped, worst === row ? "x" : "", worst.verdict),
        ...only(defaulted, defaults(row)),
        ...only(readings.some(Boolean), readings[i]),
      ];
    }
  }
}

/** With commas and decimal points, or in Finnish with semicolons and decimal commas. */
export function scheduleCsv(schedule: Schedule): Uint8Array {
  const delimiter = language() === "fi" ? ";" : ",";
  let ascii = true;
  function* lines(): Generator<string> {
    yield "\ufeff";
    for (const record of records(schedule)) {
      const line = `${Papa.unparse([record], { delimiter })}\r\n`;
      ascii &&= !/[^ -~\s]/.test(line);
      yield line;
    }
  }
  const file = encoded(lines());
  // Excel reads anything but ASCII right only after a byte-order mark.
  return ascii ? file.subarray(3) : file;
}
