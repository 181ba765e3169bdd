/** Works a project through, each calculation after those that it takes values from. */
import { templateRule } from "../checking/catalogue";
import { outcomeOf, unknownInput, type Outcome, type Verdict } from "../checking/check";
import { offered, PROJECT_RULE } from "../checking/offers";
import { PROJECT, type TemplateRule } from "../compiler/program";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { same } from "../workbook/names";
import { refuseAny, type Calculation, type Project } from "./model";
import { accompanied, wire, type Source, type Wiring } from "./wiring";

export type Worked = Calculation & Wiring;

export interface Solved {
  readonly project: Project;
  /** Of the project sheet's own inputs. */
  readonly data: Outcome;
  /** In the order of working. It is the project's own, as far as the links allow. */
  readonly calculations: readonly Worked[];
}

/** Bad input outranks a failure. */
export const worstOf = (verdicts: readonly string[]): Verdict =>
  verdicts.length === 0 || verdicts.some((verdict) => verdict !== "OK" && verdict !== "FAIL")
    ? "CHECK INPUT"
    : verdicts.includes("FAIL")
      ? "FAIL"
      : "OK";

/** @param others the verdicts of sheets that are not worked through */
export const verdictOf = ({ data, calculations }: Solved, others: readonly string[] = []): Verdict =>
  data.problems.length > 0
    ? "CHECK INPUT"
    : worstOf([...calculations.map(({ outcome }) => outcome.verdict), ...others]);

const cycleText = (names: readonly string[]): string =>
  t`The links form a cycle: ${names.join(" ← ")}. Enter one of these values as a number.`;

/** Refuses a cycle, at the link that closes it. */
function inOrder({ calculations, placeOf }: Project): Calculation[] {
  const done = new Set<Calculation>();
  const visit = (calculation: Calculation, path: readonly Calculation[]) => {
    if (done.has(calculation)) return;
    const longer = [...path, calculation];
    for (const [key, link] of Object.entries(calculation.links)) {
      const source = calculations.find(({ name }) => same(name, link.sheet));
      if (source && longer.includes(source)) {
        const names = [calculation, ...longer.slice(longer.indexOf(source))].map(({ name }) => name);
        throw new Refusal(`${placeOf(calculation.name, key)}: ${cycleText(names)}`);
      }
      if (source) visit(source, longer);
    }
    done.add(calculation);
  };
  for (const calculation of calculations) visit(calculation, []);
  return [...done];
}

/** Refuses a cycle only. */
function workedThrough(project: Project): Solved {
  const data = outcomeOf(PROJECT_RULE, project.data ?? {});
  const outcomes = new Map([[PROJECT, data]]);
  const sourceOf = (name: string, template: TemplateRule): Source => ({
    name,
    template,
    valueOf: (offer) => offered(offer, outcomes.get(name) as Outcome),
  });
  const sources = [
    sourceOf(PROJECT, PROJECT_RULE),
    ...project.calculations.map(({ name, template }) => sourceOf(name, templateRule(template))),
  ];
  const calculations = inOrder(project).map((described) => {
    const calculation = accompanied(described, sources);
    const wiring = wire(calculation, sources);
    outcomes.set(calculation.name, wiring.outcome);
    return { ...calculation, ...wiring };
  });
  return { project, data, calculations };
}

/** Each unknown key and each link that does not fit, with its place. */
function faultsOf({ project, calculations }: Solved): string[] {
  const known = PROJECT_RULE.parameters.map(({ key }) => key);
  return [
    ...Object.keys(project.data ?? {})
      .filter((key) => !known.includes(key))
      .map((key) => `${project.placeOf(PROJECT, key)}: ${unknownInput(key, known, PROJECT)}`),
    ...calculations.flatMap(({ name, faults }) =>
      faults.map(({ key, message }) => `${project.placeOf(name, key)}: ${message}`),
    ),
  ];
}

/** A project that is refused is told its bad values too, so that one round mends it. */
const mistakesOf = (solved: Solved): string[] => [...new Set([...faultsOf(solved), ...problemsOf(solved)])];

/** Refuses a cycle, an unknown key and a link that does not fit. A bad value alone is not refused: its sheet reads CHECK INPUT. */
export function solve(project: Project): Solved {
  const solved = workedThrough(project);
  if (faultsOf(solved).length > 0) refuseAny(mistakesOf(solved));
  return solved;
}

/** All that is wrong with a project, or else its cycle. */
export function mistakesIn(project: Project): string[] {
  try {
    return mistakesOf(workedThrough(project));
  } catch (error) {
    if (error instanceof Refusal) return [error.message];
    throw error;
  }
}

/** Each bad value with its place. What only follows from one is left out. */
export function problemsOf({ project, data, calculations }: Solved): string[] {
  const sheets = [{ name: PROJECT, links: {}, outcome: data }, ...calculations];
  const isBad = (name: string) =>
    sheets.some((sheet) => same(sheet.name, name) && sheet.outcome.problems.length > 0);
  return sheets.flatMap(({ name, links, outcome }) => {
    const following = Object.entries<{ sheet: string }>(links).filter(([, { sheet }]) => isBad(sheet));
    return outcome.problems
      .filter(({ key }) => !following.some(([linked]) => linked === key))
      .map(({ key, message }) => `${project.placeOf(name, key)}: ${message}`);
  });
}
