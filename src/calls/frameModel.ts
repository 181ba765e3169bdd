/** Reads the nodes and the members of a plane frame from ranges. */
import { sizeOf, type Frame, type FrameMember, type FrameNode, type Support } from "../frame/model";
import { timberProperty } from "../generated/guarded";
import { attempted } from "../rules/kit/accept";
import type { Domain } from "../rules/kit/domain";
import { Refusal, refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";
import { vocabulary } from "../rules/kit/vocabulary";
import { SERVICE_CLASS } from "../rules/materials/classes";
import { GRADE, type Grade } from "../rules/materials/grades";
import { cellText, isBlank, isVoid } from "../schedule/grid";
import { sidesIn } from "../schedule/timberText";
import { joinWarnings } from "./frameJoins";
import { FrameTable, within } from "./frameTable";

export const MOST_MEMBERS = 5000;

const NODES = {
  node: { titles: /^(node|name|joint|point|solmu|nimi)(no|id|name)?$|^(no|id)$/ },
  x: { titles: /^x$/, unit: "mm" },
  y: { titles: /^y$/, unit: "mm" },
  support: { titles: /^(support|restraint|tuki|tuenta)$/ },
};

const MEMBERS = {
  member: { titles: /^(member|name|bar|element|sauva|nimi)(no|id|name)?$|^(no|id)$/ },
  start: { titles: /^(start|from|alku)(node|solmu)?$/ },
  end: { titles: /^(end|to|loppu)(node|solmu)?$/ },
  grade: { titles: /^(grade|material|strengthclass|lujuusluokka|materiaali)$/ },
  b: { titles: /^(b|width|leveys)$/, unit: "mm", optional: true },
  h: { titles: /^(h|hstart|depth|korkeus)$/, unit: "mm", optional: true },
  section: { titles: /^(section|poikkileikkaus)(bxh)?$|^bxh$/, optional: true },
  h_end: { titles: /^h(end|loppu)$/, unit: "mm", optional: true },
  k_start: { titles: /^k(start|alku)$/, unit: "kNm/rad", optional: true },
  k_end: { titles: /^k(end|loppu)$/, unit: "kNm/rad", optional: true },
  l_y: { titles: /^l(cr?)?y$/, unit: "mm", optional: true },
  l_z: { titles: /^l(cr?)?z$/, unit: "mm", optional: true },
  l_ef: { titles: /^lef$/, unit: "mm", optional: true },
  service_class: { titles: /^(serviceclass|kayttoluokka)$/, optional: true },
};

type Members = FrameTable<keyof typeof MEMBERS>;

const SUPPORT = vocabulary([
  ["free", "", "none", "no", "-", "vapaa"],
  ["pin", "", "pinned", "hinge", "hinged", "nivel", "niveltuki"],
  ["roller", "", "rulla", "rullatuki"],
  ["fixed", "", "rigid", "clamped", "jäykkä"],
]);

const JOINT = vocabulary([
  ["rigid", "", "fixed", "jäykkä"],
  ["hinge", "", "hinged", "pin", "pinned", "nivel"],
]);

const [PLACE, SIDE, LENGTH] = [within(-1e7, 1e7, "mm"), within(20, 5000, "mm"), within(100, 150_000, "mm")];
const SPRING = within(1e-3, 1e15, "kNm/rad");
const [GRADES, CLASSES] = [GRADE, SERVICE_CLASS].map((words): Domain => ({ kind: "word", words }));

/** In m. */
const SHORTEST = 1e-3;

export interface TimberMember extends FrameMember {
  readonly grade: Grade;
  /** What the table gives for its checks alone. Lengths are in mm. */
  readonly given: Readonly<Partial<Record<"l_y" | "l_z" | "l_ef" | "service_class", number>>>;
}

export interface TimberFrame extends Frame<TimberMember> {
  /** The places of the nodes and of the members, by name in small letters. */
  readonly places: Readonly<Record<"node" | "member", ReadonlyMap<string, number>>>;
  /** For each member, what may be wrong with its joints. */
  readonly joins: readonly (string | undefined)[];
}

function supportOf(table: FrameTable<keyof typeof NODES>, row: number): Support {
  const cell = table.cell(row, "support");
  const support = isVoid(cell) ? "free" : SUPPORT.find(cellText(cell));
  if (support) return support;
  throw refusal(
    table.place(row, "support"),
    shown(cellText(cell)),
    t`free, pin (holds x and y), roller (holds y alone) or fixed`,
    t`To hold x alone, add a level member with hinges, from that node to a pin.`,
  );
}

function springOf(table: Members, row: number, key: "k_start" | "k_end"): number {
  const cell = table.cell(row, key);
  const joint = isBlank(cell) ? "rigid" : JOINT.find(cell as Value);
  const spring = joint ? (joint === "hinge" ? 0 : Infinity) : attempted(key, SPRING, cell);
  if (spring !== undefined) return spring as number;
  const hint = cell === 0 ? t`Excel may pass a blank cell as 0.` : "";
  throw refusal(
    table.place(row, key),
    shown(cellText(cell)),
    t`rigid, hinge, or a spring above 0 in kNm/rad`,
    hint,
  );
}

/** Width and depth, in mm. */
function sidesOf(table: Members, row: number): number[] {
  if (!table.has("section")) return [table.read(row, "b", SIDE), table.read(row, "h", SIDE)];
  const text = cellText(table.cell(row, "section"));
  const sides = sidesIn(text);
  if (table.has("b") || table.has("h"))
    throw new Refusal(t`members has both a section and b or h. Remove one of them.`, "members");
  if (sides?.every((side) => attempted("", SIDE, side))) return sides;
  throw refusal(table.place(row, "section"), shown(text), t`a solid rectangle, such as 48x198`);
}

/** In kN/m². */
function moduliOf(grade: Grade): Pick<FrameMember, "mean" | "low"> {
  const [E, G, E_05, G_05] = (["E_0_mean", "G_mean", "E_0_05", "G_05"] as const).map(
    (property) => 1e3 * timberProperty(grade, property),
  );
  return { mean: { E, G }, low: { E: E_05, G: G_05 } };
}

/** Without loads. */
export function readFrame(givenNodes: unknown, givenMembers: unknown): TimberFrame {
  const table: Members = new FrameTable("members", givenMembers, MEMBERS, MOST_MEMBERS);
  const points = new FrameTable("nodes", givenNodes, NODES, 2 * MOST_MEMBERS);
  points.alike("x", "y");
  if (table.rows.length === 0) throw refusal("members", t`empty`, t`a header and a row for each member`);
  const places = { node: points.byName("node"), member: table.byName("member") };
  const nodes = points.rows.map((row): FrameNode => ({
    name: points.name(row, "node"),
    x: points.read(row, "x", PLACE) / 1e3,
    y: points.read(row, "y", PLACE) / 1e3,
    support: supportOf(points, row),
    force: [0, 0],
  }));

  const joined = new Uint8Array(nodes.length);
  const nodeAt = (row: number, key: "start" | "end") => {
    const name = table.name(row, key);
    const node = places.node.get(name.toLowerCase());
    if (node === undefined) throw refusal(table.place(row, key), shown(name), t`the name of a node`);
    joined[node] = 1;
    return node;
  };
  const moduli = new Map<Grade, ReturnType<typeof moduliOf>>();
  const members = table.rows.map((row): TimberMember => {
    const name = table.name(row, "member");
    const start = nodeAt(row, "start");
    const end = nodeAt(row, "end");
    const right = nodes[end].x - nodes[start].x;
    const up = nodes[end].y - nodes[start].y;
    const L = Math.sqrt(right * right + up * up);
    if (L < SHORTEST)
      throw new Refusal(
        t`Member ${shown(name)} in row ${row + 1} of members has no length: its nodes ${shown(nodes[start].name)} and ${shown(nodes[end].name)} are less than 1 mm apart.`,
        "members",
      );
    const grade = table.read<Grade>(row, "grade", GRADES);
    const { mean, low } = moduli.get(grade) ?? (moduli.set(grade, moduliOf(grade)).get(grade) as FrameMember);
    const [b, h] = sidesOf(table, row);
    return {
      name,
      nodes: [start, end],
      L,
      cos: right / L,
      sin: up / L,
      b: b / 1e3,
      h: [h / 1e3, (table.optional(row, "h_end", SIDE) ?? h) / 1e3],
      k: [springOf(table, row, "k_start"), springOf(table, row, "k_end")],
      mean,
      low,
      along: [0, 0],
      across: [0, 0],
      grade,
      given: {
        l_y: table.optional(row, "l_y", LENGTH),
        l_z: table.optional(row, "l_z", LENGTH),
        l_ef: table.optional(row, "l_ef", LENGTH),
        service_class: table.optional(row, "service_class", CLASSES),
      },
    };
  });

  const loose = joined.indexOf(0);
  if (loose >= 0)
    throw new Refusal(
      t`Node ${shown(nodes[loose].name)} in row ${points.rows[loose] + 1} of nodes is loose: no member starts or ends there.`,
      "nodes",
    );
  const size = sizeOf(nodes);
  const deep = members.find(({ h }) => h[0] > size);
  if (deep)
    throw new Refusal(
      t`Member ${shown(deep.name)} is deeper than the whole frame is wide. Give x and y in mm, or title them x [m] and y [m].`,
      "nodes",
    );
  return { nodes, members, places, joins: joinWarnings({ nodes, members }) };
}
