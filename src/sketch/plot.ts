/** Prints a diagram as SVG. */
import { decimal } from "../rules/kit/text";
import { isData, PEN_COLOURS, type Diagram, type DiagramLine } from "./diagrams";
import type { Point } from "./shapes";
import { structureSvg, type Stroke } from "./structure";
import { escaped, short } from "./svg";

/** In pixels. */
const [LEFT, RIGHT, TOP, BOTTOM, LEGEND] = [34, 22, 20, 24, 14];

/** Round values that reach from 0 past both ends. */
function ticks(least: number, most: number): number[] {
  const rough = (most - least || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((size) => size * power >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step + 1e-6), Math.max(1, Math.ceil(most / step - 1e-6))];
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}

const figure = (value: number): string => decimal(Number(value.toPrecision(4))).replace("-", "−");

const text = (x: number, y: number, anchor: string, words: string, more = ""): string =>
  `<text x="${short(x)}" y="${short(y)}" text-anchor="${anchor}"${more}>${escaped(words)}</text>`;

/** Each line is filled to the axis where that has a point for each of its own. */
function onItsStructure({ title, lines }: Diagram<number[]>, width: number, height: number): string {
  const pointsOf = ({ x, y }: DiagramLine<number[]>) => x.map((at, i): Point => [at, y[i]]);
  const [axis] = lines.filter(({ pen }) => !isData(pen)).map(pointsOf);
  const strokes = lines.map((line): Stroke => {
    const [{ pen }, points] = [line, pointsOf(line)];
    if (!isData(pen)) return { points, pen, width: 2 };
    return {
      points: points.length === axis.length ? [...points, ...[...axis].reverse()] : points,
      pen,
      width: 1.2,
      filled: true,
    };
  });
  return structureSvg(title, strokes, [], width, 1.6 * height);
}

export function plotSvg(diagram: Diagram<number[]>, width: number, height: number): string {
  if (diagram.onStructure) return onItsStructure(diagram, width, height);
  const { title, lines, downwards, legend } = diagram;
  const drawn = lines.filter(({ pen, y }) => !isData(pen) || y.some((value) => value !== 0));
  const values = drawn.flatMap(({ y }) => y);
  const length = Math.max(...drawn.flatMap(({ x }) => x));
  const levels = ticks(Math.min(0, ...values), Math.max(0, ...values));
  const [low, high, floor] = [levels[0], levels[levels.length - 1], height - BOTTOM - (legend ? LEGEND : 0)];
  const across = (x: number) => LEFT + ((width - LEFT - RIGHT) * x) / length;
  const down = (y: number) => TOP + ((floor - TOP) * (downwards ? y - low : high - y)) / (high - low);

  const grid = levels.map(
    (level) =>
      `<path d="M${LEFT} ${short(down(level))}H${width - RIGHT}" stroke="currentColor" stroke-opacity=".15"/>` +
      text(LEFT - 4, down(level) + 3, "end", figure(level)),
  );
  const marks = drawn.map(({ x, y, pen }) => {
    const colour = `#${PEN_COLOURS[pen]}`;
    if (pen === "support")
      return [...new Set(x)]
        .map((at) => `<path d="M${short(across(at))} ${short(down(0))}l5 9h-10z" fill="${colour}"/>`)
        .join("");
    const points = [[0, 0], ...x.map((at, i) => [at, y[i]]), [x[x.length - 1], 0]].map(
      ([at, value]) => `${short(across(at))},${short(down(value))}`,
    );
    return `<polyline points="${points.join(" ")}" fill="${colour}" fill-opacity=".13" stroke="${colour}" stroke-width="${isData(pen) ? 1.4 : 2.5}"/>`;
  });
  // From the right, so that the length is written even where the last support is close to the end.
  let taken = Infinity;
  const places = [0, ...drawn.flatMap(({ pen, x }) => (pen === "support" ? x : [])), length]
    .reverse()
    .flatMap((at) =>
      across(at) > taken - 36
        ? []
        : text((taken = across(at)), floor + 20, "middle", `${figure(at)}${at === length ? " m" : ""}`),
    );
  const names = (legend ? drawn.filter(({ pen }) => isData(pen)) : []).map(({ name, pen }, i) =>
    text(LEFT + (i * (width - LEFT)) / 4, height - 3, "start", `■ ${name}`, ` fill="#${PEN_COLOURS[pen]}"`),
  );
  const parts = [
    text(width / 2, 11, "middle", title, ' font-size="11"'),
    ...grid,
    ...marks,
    ...places,
    ...names,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" fill="currentColor" font-size="10" stroke-linejoin="round">${parts.join("")}</svg>`;
}
