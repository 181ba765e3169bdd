/** Prints lines on a structure as SVG, both ways to one scale. */
import { PEN_COLOURS, type DiagramPen } from "./diagrams";
import type { Point } from "./shapes";
import { escaped, short } from "./svg";

export interface Stroke {
  readonly points: readonly Point[];
  readonly pen: DiagramPen;
  readonly width: number;
  readonly filled?: boolean;
}

/** What keeps its size in pixels. */
export interface Sign {
  readonly at: Point;
  readonly pen?: DiagramPen;
  readonly text?: string;
  /** Of a path that starts at `at`, with y downwards. */
  readonly path?: string;
  readonly shift?: Point;
}

/** In pixels. */
const [TITLE, SIDE, MARGIN] = [16, 28, 20];

/** It is `width` wide, and no higher than it need be or than `height`. */
export function structureSvg(
  title: string,
  strokes: readonly Stroke[],
  signs: readonly Sign[],
  width: number,
  height: number,
): string {
  const points = strokes.flatMap((stroke) => stroke.points);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) =>
      points.reduce((found, point) => pick(found, point[axis]), points[0][axis]),
    ),
  );
  const scale = Math.min((width - 2 * SIDE) / (right - left), (height - TITLE - 2 * MARGIN) / (top - bottom));
  const place = ([x, y]: Point, [across, down]: Point = [0, 0]) =>
    [width / 2 + (x - (left + right) / 2) * scale + across, TITLE + MARGIN + (top - y) * scale + down].map(
      short,
    );
  const colour = (pen?: DiagramPen) => (pen ? `#${PEN_COLOURS[pen]}` : "currentColor");
  const lines = strokes.map(
    ({ points: own, pen, width: thickness, filled }) =>
      `<polyline points="${own.map((point) => place(point)).join(" ")}" fill="${filled ? colour(pen) : "none"}" fill-opacity=".15" stroke="${colour(pen)}" stroke-width="${thickness}"/>`,
  );
  const marks = signs.map(({ at, pen, text, path, shift }) => {
    const [x, y] = place(at, shift);
    return path
      ? `<path d="M${x} ${y}${path}" fill="${colour(pen)}" stroke="${colour(pen)}"/>`
      : `<text x="${x}" y="${y}" fill="${colour(pen)}">${escaped(text ?? "")}</text>`;
  });
  const heading = `<text x="${width / 2}" y="11" font-size="11">${escaped(title)}</text>`;
  const full = short(TITLE + 2 * MARGIN + (top - bottom) * scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${full}" fill="currentColor" font-size="10" text-anchor="middle" stroke-linejoin="round">${[heading, ...lines, ...marks].join("")}</svg>`;
}
