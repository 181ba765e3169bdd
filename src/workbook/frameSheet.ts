/** A plane frame as a worksheet: its tables under their names, and below them the functions that read them. */
import { keyName, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { DURATION } from "../rules/materials/classes";
import { NAMED } from "./draft";
import { FRAME_KEYS, FRAME_TABLES, type FrameExample } from "./frameExamples";
import { footer, FORMAT } from "./imprint";
import { address, area, type Cell, type Sheet } from "./model";
import { titleCell, wordsOver } from "./overlays";
import { ROW_HEIGHT } from "./page";
import { verdictColours } from "./styles";

export const FRAME_VERDICT = "frame_verdict";

/** Rows that are ready to be filled, under each table and each result. */
const SPARE = 4;

const [COLUMNS, WIDTH] = [18, 14];

/** What the members are checked with. */
interface Setting {
  readonly mapping: Pick<Cell, "value" | "formula">;
  /** In a project, the references to its basis and consequence class. */
  readonly cells?: ReadonlyMap<string, string>;
}

/** For the example's cases, a factor and a duration that follow the project. */
function followingCases(namespace: string, cells: Setting["cells"]): Record<string, (string | undefined)[]> {
  if (!cells?.size) return {};
  const [basis, consequence] = [cells.get("basis"), cells.get("consequence_class")];
  const withSnow = (G: number) =>
    `${namespace}.COMBSTR(${consequence},${G},1,"snow",0,"none",0,"none",0,"none",${basis})`;
  const duration = (load: string) => `${namespace}.LOADDURATION("${load}",${basis})`;
  return {
    G: [`${withSnow(1)}-${withSnow(0)}`],
    [t`snow`]: [withSnow(0), duration("snow")],
    [t`wind`]: [undefined, duration("wind")],
  };
}

/** @param utilisations how many columns CHECK gives before the check that governs */
export function frameSheet(
  { title, tables }: FrameExample,
  name: string,
  namespace: string,
  utilisations: number,
  { mapping, cells }: Setting = { mapping: { value: "basis=FI; service_class=1" } },
): Sheet {
  const rows: (Cell | undefined)[][] = [];
  const names = new Map<string, string>([[NAMED.format, address(0, COLUMNS - 1, true)]]);
  const call = (id: string) => `${namespace}.${id}(${FRAME_TABLES})`;
  const note = (value: string) => rows.push([{ style: "note", value }]);
  const chapter = (value: string, hint: string) =>
    rows.push(
      [],
      [
        { style: "chapter", value, span: 2 },
        undefined,
        { style: "chapterNote", value: hint, span: COLUMNS - 2 },
      ],
    );
  const labelled = (key: string, label: string, cell: Cell) => {
    names.set(key, address(rows.length, 2, true));
    return rows.push([{ style: "text", value: label, span: 2 }, undefined, cell]) - 1;
  };
  /** Room for a result to spill into, with a formula at the start of some columns. Its long notes run on to the right. */
  const spilled = (
    count: number,
    columns: number,
    formulas: Readonly<Record<number, string>>,
    noted = columns - 1,
  ) => {
    for (let row = 0; row <= count + SPARE; row++)
      rows.push(
        Array.from({ length: columns }, (_, column): Cell => ({
          style: column === noted ? "note" : row ? "wordValue" : "cellHead",
          formula: row ? undefined : formulas[column],
          format: "0.00",
        })),
      );
    return rows.length - 1 - count - SPARE;
  };

  rows.push([
    { style: "title", value: title, span: COLUMNS - 1 },
    ...Array<undefined>(COLUMNS - 2),
    { style: "note", value: FORMAT },
  ]);
  note(
    t`An example: change the yellow cells, and insert rows above a table's last one for more. These formulas need the add-in.`,
  );
  note(
    t`The verdict is for the members under this one combination. It leaves out joints, deflection, and tension across the grain in a curve.`,
  );
  const verdict = labelled(FRAME_VERDICT, t`Verdict`, { style: "status" });
  labelled("alpha_cr", t`Critical factor in plane`, {
    style: "number",
    formula: call("FRAMEBUCKLING"),
    format: "0.00",
  });
  labelled("mapping", t`For every member`, {
    style: "textInput",
    ...mapping,
    format: mapping.formula ? undefined : "@",
    span: 4,
  });

  const hints = {
    nodes: [t`Nodes`, t`y is upwards. Supports: free, pin, roller, fixed.`],
    members: [
      t`Members`,
      t`Joints: rigid, hinge, or kNm/rad. l_z and l_ef are the lengths in buckling out of plane and in lateral buckling.`,
    ],
    loads: [
      t`Loads`,
      t`Characteristic: kN on a node, kN/m on a member. Directions: down, up, right, left, down projected, normal, self-weight.`,
    ],
    combination: [
      t`Combination`,
      t`Design factors. The shortest case that acts gives k_mod. Try every combination that may govern.`,
    ],
  };
  for (const key of FRAME_TABLES) {
    const following = key === "combination" ? followingCases(namespace, cells) : {};
    const [head, ...body] = tables[key];
    chapter(hints[key][0], hints[key][1]);
    names.set(key, area(rows.length, 0, rows.length + body.length + SPARE, head.length - 1, true));
    rows.push(head.map((title) => titleCell("cellHead", `${title}`)));
    for (const row of [...body, ...Array.from({ length: SPARE }, (): Value[] => [])])
      rows.push(
        head.map((_, column): Cell => ({
          style: "input",
          value: row[column],
          formula: following[`${row[0]}`]?.[column - 1],
        })),
      );
  }

  const [nodes, members] = [tables.nodes.length - 1, tables.members.length - 1];
  chapter(t`Checks`, t`By the sheet member. The last heading lists what is taken by default.`);
  const checked = spilled(members, utilisations + 4, {
    0: `INDEX(${call("FRAMEFORCES")},0,1)`,
    1: `${namespace}.CHECK("member",${call("FRAMEFORCES")},mapping)`,
  });
  const verdicts = area(checked + 1, utilisations + 2, rows.length - 1, utilisations + 2, true);
  chapter(t`Forces`, t`Tension is positive. The columns after M_max are what CHECK reads.`);
  spilled(members, COLUMNS, { 0: call("FRAMEFORCES") });
  chapter(
    t`Reactions and displacements`,
    t`Positive to the right, up and anticlockwise, under the same combination.`,
  );
  spilled(nodes, 9, { 0: call("FRAMEREACTIONS"), 5: call("FRAMEDISPLACEMENTS") }, 4);

  // Every member must be counted, so that a result that cannot spill is never OK.
  const [count, ok] = ["COUNTA(INDEX(members,0,1))-1", `COUNTIF(${verdicts},"OK")`];
  // A load whose case is misspelt is in no combination.
  const [loaded, combined] = ["loads", "combination"].map((table) => `TRIM(INDEX(${table},0,1))`);
  const unlisted = `SUMPRODUCT((${loaded}<>"")*ISNA(MATCH(${loaded},${combined},0)))>0`;
  const remarks = area(checked + 1, utilisations + 3, checked + members + SPARE, utilisations + 3, true);
  rows[verdict][3] = {
    style: "remark",
    formula: `IFERROR(INDEX(${remarks},MATCH(TRUE,INDEX(${remarks}<>"",0),0)),"")`,
  };
  rows[verdict][2] = {
    style: "status",
    formula: `IF(OR(${count}<1,${unlisted},${ok}+COUNTIF(${verdicts},"FAIL")<>${count}),"CHECK INPUT",IF(${ok}=${count},"OK","FAIL"))`,
  };
  const tabled = area(verdict + 3, 0, rows.length - 1, COLUMNS - 1);
  const coloured = (range: string) => verdictColours(range, range.split(":")[0]);
  return {
    name,
    widths: Array<number>(COLUMNS).fill(WIDTH),
    rows: rows.map((cells, row) => ({ cells, height: row === 0 ? 28 : ROW_HEIGHT })),
    names,
    validations: [],
    highlights: [
      ...[address(verdict, 2), verdicts.replaceAll("$", "")].flatMap(coloured),
      ...wordsOver(tabled, FRAME_KEYS, keyName),
      ...wordsOver(tabled, DURATION.words, t),
    ],
    print: { columns: COLUMNS, repeatedRows: 1, landscape: true, breaks: [], footer: footer() },
  };
}
