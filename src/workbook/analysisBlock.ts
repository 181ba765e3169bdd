/** What a calculation sheet has of its analysis: the charts, and the proof that the analysis is its own. */
import { chartedCells } from "../checking/diagrams";
import { ref } from "../compiler/program";
import { excelLiteral } from "../compiler/excel";
import { t } from "../rules/kit/text";
import type { AnalysisSheet } from "./analysisSheet";
import { NAMED, prose, VALUE, type Draft, type DraftCell } from "./draft";
import type { Formulas } from "./formulas";
import type { Chart } from "./model";
import { PRINTED_WIDTHS } from "./page";

/** In points. */
const [CHART_HEIGHT, STRUCTURE_HEIGHT] = [130, 170];

/** The columns where the two charts of a row start, and where the second ends. */
const EDGES = [0, 3, PRINTED_WIDTHS.length];

export function addCharts(draft: Draft, id: string, { name, places, analysis }: AnalysisSheet): Chart[] {
  draft.chapter(
    t`Diagrams`,
    analysis.applies
      ? t`Lengths are in m. They follow the inputs while forces is loads.`
      : t`Over the length in m. They follow the inputs.`,
  );
  const top = draft.next;
  const charts = chartedCells(id, analysis, (keys) => {
    const { range } = places.rangeOf(keys) ?? {};
    if (!range) throw new Error(`A line of the diagrams of ${id} is no column of one table`);
    return { sheet: name, range };
  }).map((diagram, i) => {
    const row = top + Math.floor(i / 2);
    return { ...diagram, from: { row, col: EDGES[i % 2] }, to: { row: row + 1, col: EDGES[1 + (i % 2)] } };
  });
  for (let i = 0; i < charts.length; i += 2)
    draft.add([], charts[i].onStructure ? STRUCTURE_HEIGHT : CHART_HEIGHT);
  return charts;
}

/** A copy of the sheet alone would still read the analysis of the original, and show its forces for other inputs. */
export function addOwnership(draft: Draft, sheet: AnalysisSheet, formulas: Formulas): void {
  const [inputsOk, given, ok] = [NAMED.inputsOk, NAMED.given, NAMED.analysisOk];
  const all = Object.keys(sheet.inputs)
    .map((key) => formulas.print(ref(key)))
    .join('&"|"&');
  const foreign = t`This sheet's analysis is missing, or belongs to the sheet that it was copied from. Copy both worksheets together, or insert the sheet again.`;
  const add = (key: string, description: string, cell: DraftCell, remark?: DraftCell) => {
    const blank: DraftCell = { style: "small" };
    draft.define(
      key,
      draft.add([prose("inner", description, 3), undefined, undefined, cell, blank, blank, remark]),
      VALUE,
    );
  };
  add(given, t`The inputs in one text`, {
    style: "number",
    formula: `IFERROR(${all},"")`,
    value: Object.values(sheet.inputs).join("|"),
    format: ";;;",
  });
  const { applies } = sheet.analysis;
  const compared = `${given}=${sheet.given}`;
  const same = `IFERROR(${applies ? `IF(${formulas.print(applies)},${compared},TRUE)` : compared},FALSE)`;
  add(
    ok,
    t`The analysis is this sheet's own`,
    { style: "number", formula: `AND(${inputsOk},${same})`, value: true },
    { style: "remark", formula: `IF(${same},"",${excelLiteral(foreign)})`, value: "" },
  );
}
