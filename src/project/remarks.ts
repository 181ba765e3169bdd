/** What a reader of a project's verdict should know besides. */
import { templateRule } from "../checking/catalogue";
import { actingOf, isForce, plays, unitOf } from "../rules/kit/domain";
import { keyName, t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import type { Solved, Worked } from "./solve";
import { comparedWithProject, linkText } from "./wiring";

/** The project's values that a calculation overrides, and the loads that its file leaves out. */
function remarksOnOne(
  { project, data }: Solved,
  { name, template, links, entered, outcome }: Worked,
): string[] {
  const { inputs, unused, following, problems } = outcome;
  const site = { ...data.inputs, ...data.results };
  const { parameters } = templateRule(template);
  const typed = parameters.filter(({ key }) => problems.length === 0 && !links[key] && !unused.includes(key));
  const listed = (kept: typeof typed) =>
    kept.map(({ key }) => `${keyName(key)} = ${shown(inputs[key])}`).join(", ");
  const overrides = typed.filter((input) => {
    const key = project.data && comparedWithProject(input);
    return key && site[key] !== inputs[input.key];
  });
  const left = typed.filter(
    (input) => entered && isForce(unitOf(input)) && ![...entered, ...following].includes(input.key),
  );
  const [preset, none] = [
    left.filter(({ key }) => inputs[key]),
    left.filter((input) => !inputs[input.key] && actingOf(input).action !== "resistance"),
  ];
  return [
    ...(overrides.length > 0 ? [t`“${name}” overrides the project: ${listed(overrides)}.`] : []),
    ...(preset.length > 0
      ? [t`“${name}” has loads that are not yours, but the new design's: ${listed(preset)}.`]
      : []),
    ...(none.length > 0 ? [t`“${name}” leaves loads out, which count as none: ${listed(none)}.`] : []),
  ];
}

/** A force of the wind that the walls take less than the whole of. A typed one is known by its value. */
function unsharedWinds(calculations: readonly Worked[]): string[] {
  const winds = new Map<string, { names: string[]; share: number }>();
  for (const { name, template, links, outcome } of calculations) {
    const { parameters } = templateRule(template);
    const [force = "", part = ""] = (["shared", "share"] as const).map(
      (role) => parameters.find((input) => plays(input, role))?.key,
    );
    const [F_w, k_share] = [outcome.inputs[force], outcome.inputs[part]];
    if (!F_w || typeof k_share !== "number") continue;
    const wind = links[force] ? linkText(links[force]).toLowerCase() : `${F_w}`;
    const { names = [], share = 0 } = winds.get(wind) ?? {};
    winds.set(wind, { names: [...names, `“${name}”`], share: share + k_share });
  }
  return [...winds.values()].flatMap(({ names, share }) => {
    const percent = Math.round(100 * share);
    return percent < 99
      ? t`The listed walls take ${percent} % of the wind's force F_w, by k_share on ${names.join(", ")}. Other walls must take the rest.`
      : [];
  });
}

export const remarksOn = (solved: Solved): string[] => [
  ...solved.calculations.flatMap((calculation) => remarksOnOne(solved, calculation)),
  ...unsharedWinds(solved.calculations),
];
