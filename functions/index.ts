/** functions.js: registers every worksheet function with Excel. */
import { FUNCTIONS } from "../src/generated/functions";
import { BUILD } from "../src/generated/product";
import { Refusal } from "../src/rules/kit/refusal";
import { ADD_IN_ONLY } from "../src/calls/addInOnly";
import { LOADED_BUILD } from "./loadedBuild";
import { overRanges } from "../src/calls/ranges";

const LONGEST_MESSAGE = 255;

const cellError = ({ message }: Refusal) =>
  new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message.slice(0, LONGEST_MESSAGE));

function worksheetFunction(spill: (given: readonly unknown[]) => unknown[][]) {
  return (...given: unknown[]): unknown[][] => {
    try {
      const results = spill(given);
      // Excel documents a message for an error that is thrown, so a lone one is.
      if (results.length === 1 && results[0].length === 1 && typeof results[0][0] === "object")
        throw results[0][0];
      return results;
    } catch (error) {
      throw error instanceof Refusal ? cellError(error) : error;
    }
  };
}

// The pane's page loads this file in a plain browser too, where there is nothing to register with.
if (typeof CustomFunctions !== "undefined") {
  for (const [id, rule] of Object.entries(FUNCTIONS))
    CustomFunctions.associate(
      id,
      worksheetFunction((given) => overRanges(rule, given, cellError)),
    );
  for (const [id, { spill }] of Object.entries(ADD_IN_ONLY))
    CustomFunctions.associate(
      id,
      worksheetFunction((given) =>
        spill(given).map((row) => row.map((value) => (value instanceof Refusal ? cellError(value) : value))),
      ),
    );
}
Object.assign(globalThis, { [LOADED_BUILD]: BUILD });
