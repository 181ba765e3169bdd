/** Queues a sheet's diagrams as scatter charts. */
import { PEN_COLOURS } from "../../src/sketch/diagrams";
import { address, type Chart, type Source } from "../../src/workbook/model";
import { CHART } from "../../src/workbook/styles";

export function writeChart(
  target: Excel.Worksheet,
  { title, lines, downwards, onStructure, legend, from, to }: Chart,
): void {
  const cells = ({ sheet, range }: Source) =>
    target.context.workbook.worksheets.getItem(sheet).getRange(range);
  // One column of numbers makes one series.
  const chart = target.charts.add("XYScatterLinesNoMarkers", cells(lines[0].y), "Columns");
  chart.setPosition(address(from.row, from.col), address(to.row - 1, to.col - 1));
  lines.forEach(({ name, x, y, pen }, i) => {
    const series = i === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    series.name = name;
    series.setXAxisValues(cells(x));
    series.setValues(cells(y));
    series.format.line.color = `#${CHART.colourOf(pen)}`;
    series.format.line.weight = CHART.widthOf(pen);
    if (pen !== "support") return;
    series.markerStyle = "Triangle";
    series.markerSize = CHART.support;
    series.markerBackgroundColor = series.markerForegroundColor = `#${PEN_COLOURS.support}`;
  });
  chart.title.text = title;
  chart.legend.visible = Boolean(legend);
  if (legend) chart.legend.position = "Bottom";
  const { categoryAxis, valueAxis } = chart.axes;
  if (onStructure) valueAxis.tickLabelPosition = "Low";
  else categoryAxis.minimum = 0;
  categoryAxis.tickLabelPosition = downwards ? "High" : "Low";
  valueAxis.reversePlotOrder = Boolean(downwards);
  for (const axis of [categoryAxis, valueAxis]) axis.majorGridlines.visible = false;
  for (const part of [chart.title, categoryAxis, valueAxis, ...(legend ? [chart.legend] : [])])
    part.format.font.size = CHART.size;
}
