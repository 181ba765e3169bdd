/** The sheet that proves the functions and the templates in the user's own spreadsheet. */
import { TEMPLATE_RULES } from "../checking/catalogue";
import { excelLiteral } from "../compiler/excel";
import { NAMESPACE } from "../generated/product";
import { advance, during } from "../rules/kit/progress";
import { t } from "../rules/kit/text";
import { address, area, type Row, type Sheet } from "../workbook/model";
import { footer } from "../workbook/imprint";
import { ROW_HEIGHT } from "../workbook/page";
import { portableSheets } from "../xlsx/portable";
import { functionProofs, sheetProofs, type Proof } from "./proofs";
import { share } from "../share";
import { verdictColours } from "../workbook/styles";
import { xlsxFile } from "../xlsx/write";

const HEAD = 4;

/** Its comparisons have no cached values, so that only the reader's own calculation can show OK. */
function validationSheet(proofs: readonly Proof[]): Sheet {
  const row = (...cells: Row["cells"]): Row => ({ cells, height: ROW_HEIGHT });
  const results = area(HEAD, 3, HEAD + proofs.length - 1, 3);
  const agreeing = `COUNTIF(${results},"OK")`;
  const body = proofs.map(({ name, formula, expected, tolerance }, i) => {
    const [found, wanted] = [address(HEAD + i, 1), address(HEAD + i, 2)];
    const same =
      typeof expected === "number"
        ? `ABS(${found}-${wanted})<=${excelLiteral(tolerance)}`
        : `${found}=${wanted}`;
    return row(
      { style: "text", value: name },
      { style: "number", formula },
      { style: "number", value: expected },
      { style: "status", formula: `IF(IFERROR(${same},FALSE),"OK","FAIL")` },
    );
  });
  return {
    name: "validation",
    widths: [48, 18, 18, 10],
    rows: [
      { cells: [{ style: "title", value: t`Validation`, span: 4 }], height: 28 },
      {
        cells: [
          {
            style: "small",
            value: t`Each function's example and each sheet's checks, worked by this spreadsheet's own formulas. Recalculate everything before you read the result.`,
            span: 4,
          },
        ],
        height: 30,
      },
      row(
        { style: "strong", value: t`Values that agree, of ${proofs.length}` },
        { style: "strongNumber", formula: agreeing },
        { style: "text" },
        { style: "status", formula: `IF(${agreeing}=${proofs.length},"OK","FAIL")` },
      ),
      row(
        { style: "column" },
        { style: "numberColumn", value: t`Found` },
        { style: "numberColumn", value: t`Expected` },
        { style: "column" },
      ),
      ...body,
    ],
    names: new Map([["verdict", "$D$3"]]),
    validations: [],
    highlights: verdictColours(area(2, 3, HEAD + proofs.length - 1, 3), "D3"),
    print: { columns: 4, repeatedRows: HEAD, breaks: [], footer: footer() },
  };
}

/** The half of the self-test that needs no add-in. */
export async function validationWorkbook(): Promise<Uint8Array> {
  const ids = TEMPLATE_RULES.map(({ sheet }) => sheet.id);
  const sheets = during(0, 0.3, () => portableSheets(ids.map((id) => ({ id }))));
  const proofs = [
    ...functionProofs(NAMESPACE, false),
    ...sheets.flatMap((sheet) => (ids.includes(sheet.name) ? sheetProofs(sheet.name, sheet) : [])),
  ];
  const file = await xlsxFile([validationSheet(proofs), ...sheets]);
  return (await share(file, { onProgress: (done) => advance(0.6 + 0.4 * done) })).file;
}
