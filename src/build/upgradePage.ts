/** docs/upgrading.md: what to do with workbooks from before the rules were corrected. */
import { corrections } from "../workbook/corrections";
import { REVISION } from "../workbook/imprint";

const STEPS = `# Upgrading

A saved sheet keeps the formulas that it was inserted with. It still opens and calculates, but **it may read OK for a design
that fails**. A sheet's cell \`rules_revision\` says which rules it has: today's are revision ${REVISION}, and a sheet without
that cell has revision 0. In Excel, the pane names each sheet and schedule of the open workbook that is affected.

1. Insert each such sheet again, and enter your inputs. Leave alone those that read _default_, unless you have values of
   your own: they follow the others.
2. For a schedule, insert a new one and copy your rows' inputs under the same titles. Or give the old file to
   \`ec5 schedule\`. A column that holds an old default counts as entered, so leave out those that the table below names.
3. Make shared copies and reports again.

\`npm run docs\` writes this page from the list that the pane shows.`;

/** The results of these change by themselves where the add-in is loaded. */
const FUNCTIONS = [
  [
    "RILCOACHSCREW RILCOACHSCREWMODE",
    "At most what the thinner member embeds. The mode may read `embedment`.",
  ],
  ["SCREWEMBEDMENT", "Above 6 mm, a `predrilled` that is given as FALSE has the strength of (8.15)."],
  ["STEEL FILLETWELD", "S355 has f_u = 490 MPa; it had 510."],
  ["KCRITMEMBER SIZEBEAM", "Solid softwood takes (6.32). `SIZEBEAM` weighs a dense grade by its density."],
  [
    "SIZEBEAM SIZECOLUMN",
    "LVL that is wider than deep lies flat. `SIZEBEAM` tries the imposed point load Q_k too.",
  ],
  [
    "FRAMEFORCES FRAMEREACTIONS FRAMEDISPLACEMENTS FRAMEBUCKLING",
    "They refuse a node that lies on a member without being joined to it, two members between the same places, and a load in the wrong unit.",
  ],
  [
    "FRAMEFORCES",
    "Without a load duration, its forces are checked as permanent, or as medium-term where a case is named for snow or wind. An entered `l_y` is lengthened on a taper, and where the frame buckles sooner. It may spill the further columns `assumed_duration` and `warning`.",
  ],
  ["FREQUENCY SPANFREQUENCY", "A stiffness in Nm² is refused."],
];

const row = (cells: readonly (string | number)[]) => `| ${cells.join(" | ")} |`;
const codes = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(", ");

export function upgradeMarkdown(): string {
  return [
    STEPS,
    "## Sheets to insert again",
    [
      row(["Before revision", "Sheets", "What a new sheet does"]),
      row(["---", "---", "---"]),
      ...corrections().map(({ revision, sheets, reason }) =>
        row([revision, codes(sheets), reason.replaceAll("_", "\\_")]),
      ),
    ].join("\n"),
    "## Corrected functions",
    "A cell that calls one of these changes when it is next calculated. A shared copy keeps the old formula.",
    [
      row(["Functions", "What they give now"]),
      row(["---", "---"]),
      ...FUNCTIONS.map(([names, change]) => row([codes(names.split(" ")), change])),
    ].join("\n"),
    "Three functions need an argument that an old formula lacks. Give `material` to `BEARINGLENGTH` and `ANGLEBEARINGLENGTH` for LVL, and `x` to `NOTCHFORCE`.",
    "## Projects",
    "A linked design force now holds its sheet to the right load duration, and a linked line load to its spacing, so a project may turn FAIL or CHECK INPUT. An input that a project's file leaves out takes its corrected default, but never another size. The new designs of `truss`, `column`, `curved-beam` and `pitched-cambered-beam` have other sections than before.",
    "## Edited sheets, frames and names",
    "Only a new sheet notices that its rows have been sorted, copied or deleted, so run `ec5 check` on a workbook with older ones. Insert a plane frame again too: the new sheet follows its project, and reads CHECK INPUT for a load whose case is in no combination. A file that is written in Finnish has no name `s`: use `_s`. On `beam`, the moments and the shears that govern keep their names, and now have the unit kNm or the unit kN.",
    "## Tables",
    "Check a table again if it gave only some of the forces, or had columns that were not read. The example's values stood in for them. Now a missing force is 0, and a column in doubt [withholds the verdict](tables.md#nothing-is-guessed) until it is mapped. So does a place beyond the member's length, a row of a single load case or of service loads, a member called a column that is never in compression, and a title that belies the sign of N.\n",
  ].join("\n\n");
}
