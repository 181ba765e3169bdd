/** The plane frame that the selected cell works out. */
import { ADD_IN_ONLY } from "../../src/calls/addInOnly";
import { operand, readFormula } from "../../src/calls/evaluate";
import { argumentsOf, ourCalls } from "../../src/calls/parse";
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { FRAME_TABLES } from "../../src/workbook/frameExamples";
import { NAMESPACE } from "../site";
import { cellsIn, readReferences } from "./references";
import { withSelection } from "./selection";

const frameCall = (formula: string) =>
  /FRAME/i.test(formula) && formula.startsWith("=")
    ? ourCalls(readFormula(formula), [NAMESPACE]).find(({ id }) => ADD_IN_ONLY[id]?.ofFrame)?.call
    : undefined;

/** The arguments of its frame function. On a sheet that has named its tables, as an example has, any cell will do. */
export const selectedFrame = (): Promise<{ place: string; given: unknown[] }> =>
  withSelection(async (selection, context) => {
    const { formula, ownNames, address } = selection;
    const named = FRAME_TABLES.every((name) => ownNames.includes(name));
    const own = frameCall(formula);
    const call = own ?? (named ? frameCall(`=${NAMESPACE}.FRAMEFORCES(${FRAME_TABLES})`) : undefined);
    if (!call)
      throw new Refusal(
        t`${address} calls no frame function. Select the first cell of one, such as FRAMEFORCES.`,
      );
    const cells = cellsIn(await readReferences(call, selection, context));
    return {
      place: own ? address : address.slice(0, address.lastIndexOf("!")),
      given: argumentsOf(call).map(
        (argument) => argument && operand(argument, { namespace: NAMESPACE, cells }),
      ),
    };
  });
