/** What a reader of a project's verdict should know besides. */
import { templateRule } from "../checking/catalogue";
import { isForce } from "../checking/offers";
import { unitOf } from "../rules/kit/domain";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import type { Solved } from "./solve";
import { comparedWithProject } from "./wiring";

/** The project's values that a calculation overrides, and the loads that its file leaves to the new design. */
export function remarksOn({ data, calculations }: Solved): string[] {
  const site = { ...data.inputs, ...data.results };
  return calculations.flatMap(
    ({ name, template, links, entered, outcome: { inputs, unused, following, problems } }) => {
      const { parameters, sheet } = templateRule(template);
      const typed = parameters.filter(
        ({ key }) => problems.length === 0 && !links[key] && !unused.includes(key),
      );
      const listed = (kept: typeof typed) =>
        kept.map(({ key }) => `${key} = ${shown(inputs[key])}`).join(", ");
      const overrides = typed.filter((input) => {
        const key = comparedWithProject(input, sheet.id);
        return key && site[key] !== inputs[input.key];
      });
      const left = typed.filter(
        (input) =>
          entered &&
          isForce(unitOf(input)) &&
          inputs[input.key] &&
          ![...entered, ...following].includes(input.key),
      );
      return [
        ...(overrides.length > 0 ? [t`“${name}” overrides the project: ${listed(overrides)}.`] : []),
        ...(left.length > 0
          ? [t`“${name}” has loads that are not yours, but the new design's: ${listed(left)}.`]
          : []),
      ];
    },
  );
}
