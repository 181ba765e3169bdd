/** The order in which a sheet, a form and a report show a template's inputs. Those that decide the design come first. */
import type { RuleParameter } from "../compiler/program";
import { actingOf } from "../rules/kit/domain";

/** An office sets these once, and their defaults are safe. The rest of a template's first group chooses the member's strength. */
const STANDING = ["basis", "consequence_class", "k_cr", "system", "top_load_relief"];

const isLoad = (input: RuleParameter): boolean => (actingOf(input).action ?? "resistance") !== "resistance";

/**
 * The structure with its grade and its service class, then the loads, then the details, and last the basis.
 * @returns the groups, each under its heading
 */
function inputGroups<Input extends RuleParameter>(
  inputs: readonly Input[],
): { heading?: string; inputs: Input[] }[] {
  const groups: ReturnType<typeof inputGroups<Input>> = [];
  for (const input of inputs) {
    if (input.heading || groups.length === 0) groups.push({ heading: input.heading, inputs: [] });
    groups[groups.length - 1].inputs.push(input);
  }
  const [basis, structure, ...others] = groups;
  if (!structure || !basis.inputs.some(({ key }) => key === "service_class" || key === "grade"))
    return groups;
  const stands = ({ key }: Input) => STANDING.includes(key);
  return [
    { ...structure, inputs: [...basis.inputs.filter((input) => !stands(input)), ...structure.inputs] },
    ...others.filter((group) => group.inputs.some(isLoad)),
    ...others.filter((group) => !group.inputs.some(isLoad)),
    { ...basis, inputs: basis.inputs.filter(stands) },
  ].filter((group) => group.inputs.length > 0);
}

/** Each group's first input has its heading. */
export const inShownOrder = <Input extends RuleParameter>(inputs: readonly Input[]): Input[] =>
  inputGroups(inputs).flatMap((group) =>
    group.inputs.map((input, i) => ({ ...input, heading: i === 0 ? group.heading : undefined })),
  );
