/** Models to start from, for the functions of a plane frame. */
import { combinations, inStrength, loadDuration, loadFactors, snowfall } from "../generated/guarded";
import type { BuildingBasis } from "../rules/bases";
import type { ConsequenceClass } from "../rules/actions/loads";
import { significant } from "../rules/kit/math";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";

/** In the order of the functions' arguments. */
export const FRAME_TABLES = ["nodes", "members", "loads", "combination"] as const;

export interface FramePremises {
  readonly basis: BuildingBasis;
  readonly consequence_class: ConsequenceClass;
  readonly service_class: number;
}

export const USUAL_PREMISES: FramePremises = { basis: "FI", consequence_class: "CC2", service_class: 1 };

export interface FrameExample {
  readonly premises: FramePremises;
  readonly id: string;
  readonly title: string;
  readonly tables: Readonly<Record<(typeof FRAME_TABLES)[number], Value[][]>>;
}

type Row = Value[];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** The members lie between lateral restraints at `l_z`. */
const member = (
  start: string,
  end: string,
  [b, h, h_end]: number[],
  l_z: number,
  k_start = "rigid",
  k_end = k_start,
): Row => [
  ...[`${start}-${end}`, start, end, "GL30c", b, h, h_end ?? h, k_start, k_end],
  ...[l_z, l_z + 2 * Math.max(h, h_end ?? h)],
];

/** Under snow leading. */
function example(
  premises: FramePremises,
  id: string,
  title: string,
  nodes: Row[],
  members: Row[],
  loads: Row[],
): FrameExample {
  const { basis, consequence_class } = premises;
  const { S: snowed } = combinations(
    { S: snowfall("adds") },
    { ...inStrength(loadFactors(consequence_class, basis), basis), timed: true },
  );
  return {
    premises,
    id,
    title,
    tables: {
      nodes: [["node", "x [mm]", "y [mm]", "support"], ...nodes],
      members: [
        [
          "member",
          "start",
          "end",
          "grade",
          "b [mm]",
          "h [mm]",
          "h_end [mm]",
          "k_start",
          "k_end",
          "l_z [mm]",
          "l_ef [mm]",
        ],
        ...members,
      ],
      loads: [["case", "on", "direction", "value"], ["G", "all", "self-weight", 1], ...loads],
      combination: [
        ["case", "factor", "load_duration"],
        ["G", significant(snowed.f_G), "permanent"],
        [t`snow`, significant(snowed.f_S), loadDuration("snow", basis)],
        ...(loads.some(([name]) => name === t`wind`) ? [[t`wind`, 0, loadDuration("wind", basis)]] : []),
      ],
    },
  };
}

const roofed = (members: readonly Row[], g: number, snow: (i: number) => number): Row[] => [
  ...members.map(([name]) => ["G", name, "down", g]),
  ...members.map(([name], i) => [t`snow`, name, "down projected", snow(i)]),
];

function portal(premises: FramePremises): FrameExample {
  const rafters = [
    member("B", "C", [215, 1260, 585], 2400, "rigid", "hinge"),
    member("C", "D", [215, 585, 1260], 2400),
  ];
  // prettier-ignore
  const nodes = [["A", 0, 0, "pin"], ["B", 0, 5000, "free"], ["C", 9000, 7400, "free"], ["D", 18000, 5000, "free"], ["E", 18000, 0, "pin"]];
  return example(
    premises,
    "plane frame",
    t`Three-hinged portal`,
    nodes,
    [member("A", "B", [215, 720, 1260], 5000), ...rafters, member("D", "E", [215, 1260, 720], 5000)],
    [...roofed(rafters, 2.5, () => 8), [t`wind`, "A-B", "right", 2.4], [t`wind`, "D-E", "right", 1.2]],
  );
}

function truss(premises: FramePremises): FrameExample {
  const panels = upTo(6);
  const nodes = upTo(7).flatMap((i) => [
    [`L${i}`, 3000 * i, 0, i === 0 ? "pin" : i === 6 ? "roller" : "free"],
    [`U${i}`, 3000 * i, 2200 - 200 * Math.abs(i - 3), "free"],
  ]);
  const top = panels.map((i) => member(`U${i}`, `U${i + 1}`, [165, 315], 3000, "hinge"));
  const members = [
    ...top,
    ...panels.map((i) => member(`L${i}`, `L${i + 1}`, [165, 225], 18000, "hinge")),
    ...upTo(7).map((i) => member(`L${i}`, `U${i}`, [165, 135], 2200, "hinge")),
    ...panels.map((i) => member(`U${i < 3 ? i : i + 1}`, `L${i < 3 ? i + 1 : i}`, [165, 180], 3700, "hinge")),
  ];
  return example(
    premises,
    "plane truss",
    t`Pratt truss`,
    nodes,
    members,
    roofed(top, 2.5, () => 8),
  );
}

function arch(premises: FramePremises): FrameExample {
  const [span, rise, pieces] = [30_000, 6000, 12];
  const radius = span ** 2 / (8 * rise) + rise / 2;
  const nodes = upTo(pieces + 1).map((i) => {
    const angle = Math.asin(span / 2 / radius) * ((2 * i) / pieces - 1);
    const [x, y] = [span / 2 + radius * Math.sin(angle), rise - radius * (1 - Math.cos(angle))];
    return [`N${i}`, Math.round(x) + 0, Math.abs(Math.round(y)), i % pieces ? "free" : "pin"];
  });
  const members = upTo(pieces).map((i) =>
    member(`N${i}`, `N${i + 1}`, [190, 810], 2800, "rigid", i + 1 === pieces / 2 ? "hinge" : "rigid"),
  );
  return example(
    premises,
    "plane arch",
    t`Three-hinged arch`,
    nodes,
    members,
    roofed(members, 2.5, (i) => (i < pieces / 2 ? 10 : 5)),
  );
}

/** In the language in use. */
export const frameExamples = (premises = USUAL_PREMISES): FrameExample[] =>
  [portal, truss, arch].map((make) => make(premises));

/** The titles and the words of a frame's tables and results. A table takes their translations too. */
export const FRAME_KEYS = [
  ..."node support member start end grade case on direction value factor load_duration note governing verdict".split(
    " ",
  ),
  ..."free pin roller fixed rigid hinge all down up right left normal self-weight".split(" "),
  "down projected",
];
