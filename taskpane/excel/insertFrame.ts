/** Inserts an example of a plane frame. */
import type { Link } from "../../src/checking/links";
import { TEMPLATES } from "../../src/generated/functions";
import { t } from "../../src/rules/kit/text";
import { mappingText, type Pair } from "../../src/schedule/mapping";
import { utilisationKeys } from "../../src/schedule/rows";
import type { FrameExample } from "../../src/workbook/frameExamples";
import { frameSheet } from "../../src/workbook/frameSheet";
import { freeSheetName } from "../../src/workbook/names";
import { NAMESPACE } from "../site";
import { insertOne } from "./insertSheet";
import { mappingFormula, projectCells } from "./projectCells";

/**
 * Resolves to what to tell the user.
 * @param links the premises that it takes from a project
 */
export async function insertFrame(
  example: FrameExample,
  links: Readonly<Record<string, Link>>,
): Promise<string> {
  const cells = await projectCells(links);
  const pairs = (["basis", "service_class"] as const).map((key): Pair => [key, `${example.premises[key]}`]);
  const mapping = {
    value: mappingText(pairs),
    formula: cells.size > 0 ? mappingFormula(pairs, cells) : undefined,
  };
  const utilisations = utilisationKeys(TEMPLATES.member).length;
  return insertOne(
    (taken) =>
      frameSheet(example, freeSheetName(example.id, taken), NAMESPACE, utilisations, { mapping, cells }),
    t`It needs the add-in, and an Excel whose formulas spill.`,
  );
}
