/** The charts of a worksheet, as far as Office.js documents them for scatter charts. */
const { colour, corners, must, oneOf, settable, text, truth, upTo } = require("./checks");

function column({ sheet, address }) {
  const { left, right } = corners(address);
  must(left === right, `${address} is not one column`);
  return { sheet, address };
}

const lettered = (checks, store) => ({
  ...settable(checks, store),
  Format: { Font: settable({ Size: upTo(409) }) },
});

function series(store) {
  const whole = (least, most) => (value) => Number.isInteger(value) && value >= least && value <= most;
  return {
    ...settable(
      {
        Name: text,
        MarkerStyle: oneOf("Triangle"),
        MarkerSize: whole(2, 72),
        MarkerBackgroundColor: colour,
        MarkerForegroundColor: colour,
      },
      store,
    ),
    SetXAxisValues: (range) => void (store.x = column(range)),
    SetValues: (range) => void (store.y = column(range)),
    Format: { Line: settable({ Color: colour, Weight: whole(1, 1584) }) },
  };
}

const axis = (store) => ({
  ...lettered(
    { Minimum: Number.isFinite, TickLabelPosition: oneOf("High", "Low"), ReversePlotOrder: truth },
    store,
  ),
  MajorGridlines: settable({ Visible: truth }),
});

const charts = (sheet) => ({
  Add(type, source, by) {
    must(type === "XYScatterLinesNoMarkers" && by === "Columns", `${type} by ${by} is not known here`);
    const chart = { series: [{ y: column(source) }], title: {}, values: {} };
    sheet.charts.push(chart);
    return {
      SetPosition: (from, to) => void (chart.place = corners(`${from}:${to}`)),
      Series: {
        GetItemAt: (i) => series(chart.series[i] ?? must(false, `There is no series ${i}`, "ItemNotFound")),
        Add: (Name) => series(chart.series[chart.series.push({ Name }) - 1]),
      },
      Title: lettered({ Text: text }, chart.title),
      Legend: lettered({ Visible: truth, Position: oneOf("Bottom") }),
      Axes: { CategoryAxis: axis({}), ValueAxis: axis(chart.values) },
    };
  },
});

module.exports = { charts };
