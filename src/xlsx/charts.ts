/** A sheet's diagrams as scatter charts, which follow their cells. */
import type { ChartSeries, SheetChart } from "hucre";
import { isData, PEN_COLOURS, type DiagramLine } from "../sketch/diagrams";
import { onSheet, type Chart, type Source } from "../workbook/model";
import { CHART, FONT } from "../workbook/styles";

function seriesOf({ name, x, y, pen }: DiagramLine<Source>): ChartSeries {
  const color = PEN_COLOURS[pen];
  return {
    name,
    categories: onSheet(x.sheet, x.range),
    values: onSheet(y.sheet, y.range),
    color: CHART.colourOf(pen),
    stroke: { width: CHART.widthOf(pen) },
    marker:
      pen === "support"
        ? { symbol: "triangle", size: CHART.support, fill: color, line: color }
        : { symbol: "none" },
  };
}

export function chartOf({ title, lines, downwards, onStructure, legend, from, to }: Chart): SheetChart {
  const labels = {
    labelFontSize: CHART.size,
    labelFontFamily: FONT.name,
    numberFormat: { formatCode: "General" },
    majorTickMark: "out",
    minorTickMark: "none",
  } as const;
  return {
    type: "scatter",
    scatterStyle: "lineMarker",
    anchor: { from, to },
    series: lines.map(seriesOf),
    title,
    altText: title,
    titleFontSize: CHART.size,
    titleFontFamily: FONT.name,
    titleBold: true,
    legend: legend ? "bottom" : false,
    legendFontSize: CHART.size,
    legendFontFamily: FONT.name,
    legendEntries: lines.flatMap(({ pen }, idx) => (isData(pen) ? [] : { idx, delete: true })),
    roundedCorners: false,
    axes: {
      x: { ...labels, scale: onStructure ? undefined : { min: 0 }, tickLblPos: downwards ? "high" : "low" },
      y: { ...labels, reverse: downwards, tickLblPos: "low" },
    },
  };
}
