/** The help of the functions that search or loop, and so have no native formula. Their code is in addInOnly.ts. */
import type { FunctionRule, Rule, RuleParameter } from "../compiler/program";
import { VERSION } from "../generated/product";
import { RULES } from "../generated/program";
import type { Parameter } from "../rules/kit/guarded";
import { t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { vocabulary } from "../rules/kit/vocabulary";
import { BEAM_PARAMETERS, DIVISIONS } from "./beamModel";

/** An argument whose own function reads it. */
const free = (key: string, description: string, allowed: string, initial?: Value): RuleParameter => ({
  key,
  description,
  initial,
  domain: { kind: "word", words: vocabulary<string>([], allowed) },
});

export interface AddInFunction extends FunctionRule {
  /** The arguments of its example, as a formula has them. `worksheet.expected` is the first cell of the result. */
  readonly exampleText: string;
}

function described(id: string, rule: Partial<Rule>, exampleText: string, expected: Value): AddInFunction {
  const result = { kind: "value", symbol: "", unit: "", term: { kind: "value", value: 0 } } as const;
  const blank = { summary: "", remarks: "", clause: "", parameters: [], body: [] };
  return {
    ...blank,
    ...rule,
    name: "",
    place: "src/calls/addInOnly",
    result,
    worksheet: { id, example: [], expected },
    exampleText,
  };
}

/** In the language in use. */
export function addInFunctions(): AddInFunction[] {
  const sections = free(
    "sections",
    t`Sections to choose from`,
    t`widths x depths in mm, such as 90 115 x 270 315 or 140 x 180..900/45`,
    "standard",
  );
  const search = ({ summary, remarks, clause, parameters }: Rule) => ({
    summary,
    remarks,
    clause,
    parameters: [...parameters.slice(2), sections],
  });
  const schedule = {
    summary: t`Checks of a whole table of members`,
    remarks: t`It spills a row for each of the table's: the utilisations, the check that governs, the verdict and any problem. It reads our keys, and titles such as N (tension positive), My, Vz, Section and Material. The last heading lists the defaults. Some versions of Excel pass a blank cell as 0, so a row whose forces are all 0 is flagged; one blank among other forces cannot be seen.`,
    clause: "EN 1995-1-1",
    parameters: [
      free("template", t`Calculation sheet`, t`the id of a template, such as simple-beam`),
      free("table", t`Members`, t`a range whose header names inputs, such as L [mm]`),
      free(
        "mapping",
        t`What other columns mean, and values for every row`,
        t`a text such as "P=N; M3=My; Cost=ignore; grade=C24", or a range of two columns`,
        "none",
      ),
    ],
  };
  const descriptions: Readonly<Record<string, string>> = {
    combination: t`Combinations for the forces`,
    divisions: t`Even divisions of each span`,
  };
  const ofBeam = (parameter: Parameter): RuleParameter => ({
    ...parameter,
    description:
      descriptions[parameter.key] ??
      RULES.beam.parameters.find(({ key }) => key === parameter.key)?.description,
  });
  const beam = [
    free("spans", t`Spans, from the left`, t`a row or a column of lengths in mm`),
    free(
      "loads",
      t`Characteristic loads, positive downwards`,
      t`a range with the titles kind, shape, q, q_end, P, from and to, as on the sheet beam`,
    ),
    ...BEAM_PARAMETERS.map(ofBeam),
  ];
  const forces = {
    summary: t`Envelopes of moment, shear and deflection along a continuous beam`,
    remarks: t`It spills a row for each station, with one on each side of a support and of a point load, and one at each peak. Sagging and downward are positive. The analysis and the combinations are those of the sheet beam, for any number of spans and loads.`,
    clause: "EN 1990 6.4.3, 6.5.3",
    parameters: [...beam, ofBeam(DIVISIONS)],
  };
  const reactions = {
    summary: t`Reactions of a continuous beam`,
    remarks: t`It spills a row for each support: the largest and the least reaction, the least in equilibrium, and each action's characteristic one. Negative lifts. Q1 and Q2 are the imposed categories, in the order of the loads.`,
    clause: "EN 1990 6.4.3",
    parameters: beam,
  };
  const example =
    '{6000,6000},{"kind","shape","q";"permanent","uniform",3;"A","uniform",5},115,360,"GL30c",1';
  return [
    described("BEAMFORCES", forces, example, "x [mm]"),
    described("BEAMREACTIONS", reactions, example, "support"),
    described("CHECK", schedule, '"simple-beam",{"L","h";6000,360}', "u_bearing"),
    described("SIZEBEAM", search(RULES.beamUtilisation), '6000,0.5,1.8,"GL30c",1,100', 90),
    described("SIZECOLUMN", search(RULES.columnUtilisation), '200,0,3000,3000,"GL30c",1,"medium"', 140),
    described("VERSION", { summary: t`Version of the functions that Excel has loaded` }, "", VERSION),
  ];
}
