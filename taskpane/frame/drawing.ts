/** Draws a plane frame three times: with its loads, with its moments, and deflected. */
import type { LoadedFrame } from "../../src/calls/frameLoads";
import { bowOf, sectionsOf } from "../../src/frame/along";
import { between, sizeOf, type FrameMember, type Support } from "../../src/frame/model";
import { solveFrame, type Solution } from "../../src/frame/statics";
import { decimal, t } from "../../src/rules/kit/text";
import type { Point } from "../../src/sketch/shapes";
import { structureSvg, type Sign, type Stroke } from "../../src/sketch/structure";

export interface Drawing {
  readonly title: string;
  readonly svg: string;
  readonly caption: string;
}

/** In pixels. */
const [WIDTH, HEIGHT] = [320, 240];

/** A larger frame has no room for names and numbers. */
const MOST_LABELS = 24;

/** The share of the frame's size that the largest load, moment or movement is drawn as. */
const REACH = 0.07;

const DIVISIONS = 12;

const SUPPORTS: Readonly<Record<Support, string>> = {
  free: "",
  pin: "l5 9h-10z",
  roller: "l4 7h-8zm-6 11h12",
  fixed: "m-7 0h14v5h-14z",
};

const HINGE = "m-1.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0";

const figure = (value: number): string => decimal(Number(value.toPrecision(3)));

const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

class Draughtsman {
  private readonly reach: number;
  private readonly labelled: boolean;

  constructor(
    private readonly frame: LoadedFrame,
    private readonly solution: Solution,
  ) {
    this.reach = REACH * sizeOf(frame.nodes);
    this.labelled = frame.nodes.length <= MOST_LABELS;
  }

  loads(): Drawing {
    const { nodes, members } = this.frame;
    const size = ({ along, across }: FrameMember, share: number) =>
      Math.hypot(between(along, share), between(across, share));
    const heaviest = largest(members.flatMap((member) => [size(member, 0), size(member, 1)]));
    const strongest = largest(nodes.map(({ force }) => Math.hypot(...force)));
    const [strokes, signs]: [Stroke[], Sign[]] = [[], []];
    const arrow = (tail: Point, head: Point) => {
      const length = Math.hypot(head[0] - tail[0], head[1] - tail[1]);
      const [x, y] = [(5 * (tail[0] - head[0])) / length, (5 * (head[1] - tail[1])) / length];
      strokes.push({ points: [tail, head], pen: "second", width: 0.8 });
      if (length > 0)
        signs.push({
          at: head,
          pen: "second",
          path: `l${x + y / 3} ${y - x / 3}l${(-2 * y) / 3} ${(2 * x) / 3}z`,
        });
    };
    for (const member of members.filter((each) => size(each, 0) + size(each, 1) > 0)) {
      const tail = (share: number): Point => {
        const scale =
          (-this.reach * (0.4 + (0.6 * size(member, share)) / heaviest)) / (size(member, share) || 1);
        return this.pointOn(
          member,
          share,
          scale * between(member.across, share),
          scale * between(member.along, share),
        );
      };
      strokes.push({
        points: [this.pointOn(member, 0), tail(0), tail(1), this.pointOn(member, 1)],
        pen: "second",
        width: 0.5,
        filled: true,
      });
      arrow(tail(0.5), this.pointOn(member, 0.5));
      if (members.length <= MOST_LABELS / 2)
        signs.push({ at: tail(0.5), pen: "second", text: figure(size(member, 0.5)), shift: [0, -3] });
    }
    for (const { x, y, force } of nodes.filter((node) => node.force.some(Boolean))) {
      const scale = (1.5 * this.reach) / Math.hypot(...force);
      const tail: Point = [x - scale * force[0], y - scale * force[1]];
      arrow(tail, [x, y]);
      if (this.labelled)
        signs.push({ at: tail, pen: "second", text: `${figure(Math.hypot(...force))} kN`, shift: [0, -3] });
    }
    if (this.labelled)
      signs.push(
        ...nodes.map(({ x, y, name }): Sign => ({ at: [x, y], text: name.slice(0, 8), shift: [10, 12] })),
      );
    const caption = t`Largest: ${figure(heaviest)} kN/m on a member, ${figure(strongest)} kN on a node.`;
    return this.drawing(t`Loads of the combination`, strokes, signs, caption);
  }

  moments(): Drawing {
    const { members } = this.frame;
    const all = members.map((member, i) => sectionsOf(member, this.solution.ends[i], DIVISIONS));
    const peaks = all.map((sections) => largest(sections.map(({ M }) => M)));
    const most = largest(peaks);
    const title = t`Moment, on the stretched side [kNm]`;
    if (most < 1e-6) return this.drawing(title, [], [], t`No member is bent.`);
    const drawn = members.map((member, i) =>
      all[i].map(({ share, M }) => this.pointOn(member, share, (-this.reach * M) / most)),
    );
    const strokes = members.map((member, i): Stroke => ({
      points: [this.pointOn(member, 0), ...drawn[i], this.pointOn(member, 1)],
      pen: "first",
      width: 1,
      filled: true,
    }));
    const worst = peaks.indexOf(most);
    const labelled =
      members.length <= MOST_LABELS / 4 ? [...members.keys()].filter((i) => peaks[i] > most / 10) : [worst];
    const signs = [...new Map(labelled.map((i) => [figure(peaks[i]), i]))].map(([text, i]): Sign => ({
      at: drawn[i][all[i].findIndex(({ M }) => Math.abs(M) === peaks[i])],
      text,
      shift: [0, -3],
    }));
    return this.drawing(title, strokes, signs, t`Largest: ${figure(most)} kNm in ${members[worst].name}.`);
  }

  deflected(): Drawing {
    const { members } = this.frame;
    const { moves, ends } = this.solution;
    const shifts = members.map((member, i) =>
      bowOf(member, ends[i], DIVISIONS).map((bow, k): Point => {
        const [x, y] = [0, 1].map((way) =>
          between([moves[3 * member.nodes[0] + way], moves[3 * member.nodes[1] + way]], k / DIVISIONS),
        );
        return [x - bow * member.sin, y + bow * member.cos];
      }),
    );
    const most = largest(shifts.flat().map((shift) => Math.hypot(...shift)));
    const scale = most > 1e-9 ? this.reach / most : 1;
    const strokes = members.map((member, i): Stroke => ({
      points: shifts[i].map(([right, up], k) => {
        const [x, y] = this.pointOn(member, k / DIVISIONS);
        return [x + scale * right, y + scale * up];
      }),
      pen: "first",
      width: 1.4,
    }));
    return this.drawing(
      t`Deflected shape`,
      strokes,
      [],
      t`Largest: ${figure(1e3 * most)} mm, drawn ${figure(scale)} times as large.`,
    );
  }

  private pointOn({ nodes, L, cos, sin }: FrameMember, share: number, left = 0, further = 0): Point {
    const [{ x, y }, along] = [this.frame.nodes[nodes[0]], share * L + further];
    return [x + along * cos - left * sin, y + along * sin + left * cos];
  }

  private drawing(
    title: string,
    strokes: readonly Stroke[],
    signs: readonly Sign[],
    caption: string,
  ): Drawing {
    const { nodes, members } = this.frame;
    const axes = members.map((member): Stroke => ({
      points: [this.pointOn(member, 0), this.pointOn(member, 1)],
      pen: "beam",
      width: 1.6,
    }));
    const supports = nodes.flatMap(({ x, y, support }): Sign | [] =>
      support === "free" ? [] : { at: [x, y], pen: "support", path: SUPPORTS[support] },
    );
    const hinges = members.flatMap((member) =>
      member.k.flatMap((spring, end): Sign | [] =>
        spring < Infinity
          ? {
              at: this.pointOn(member, end, 0, (1 - 2 * end) * Math.min(member.L / 4, this.reach / 4)),
              pen: spring ? "fourth" : undefined,
              path: HINGE,
            }
          : [],
      ),
    );
    const svg = structureSvg(
      title,
      [...axes, ...strokes],
      [...supports, ...(this.labelled ? hinges : []), ...signs],
      WIDTH,
      HEIGHT,
    );
    return { title, svg, caption };
  }
}

/** Refuses a frame that cannot be solved. */
export function drawingsOf(frame: LoadedFrame): Drawing[] {
  const draughtsman = new Draughtsman(frame, solveFrame(frame));
  return [draughtsman.loads(), draughtsman.moments(), draughtsman.deflected()];
}
