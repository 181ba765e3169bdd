/** Inserts an example of a plane frame. */
import { utilisationKeys } from "../../src/schedule/rows";
import { TEMPLATES } from "../../src/generated/functions";
import { t } from "../../src/rules/kit/text";
import type { FrameExample } from "../../src/workbook/frameExamples";
import { frameSheet } from "../../src/workbook/frameSheet";
import { freeSheetName } from "../../src/workbook/names";
import { NAMESPACE } from "../site";
import { insertOne } from "./insertSheet";

/** Resolves to what to tell the user. */
export const insertFrame = (example: FrameExample): Promise<string> =>
  insertOne(
    (taken) =>
      frameSheet(
        example,
        freeSheetName(example.id, taken),
        NAMESPACE,
        utilisationKeys(TEMPLATES.member).length,
      ),
    t`It needs the add-in, and an Excel whose formulas spill.`,
  );
